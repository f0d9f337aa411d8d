package cartage.jobs.document;

/** The documents that a job can have. */
public enum DocumentKind {
  REQUEST("request"),
  /** What the reader of an uploaded file warned of, to be repeated in the result. */
  WARNINGS("warnings"),
  RESULT("result"),
  /** The basis and the exact plan, for a what-if to start from and be compared with. */
  BASELINE("baseline"),
  /** A what-if's own copy of its parent's baseline, so that it outlives the parent. */
  PARENT_BASELINE("parent-baseline");

  private final String id;

  DocumentKind(String id) {
    this.id = id;
  }

  String id() {
    return id;
  }
}
