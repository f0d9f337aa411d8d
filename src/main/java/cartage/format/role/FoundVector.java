package cartage.format.role;

/** A vector, with the table that it came from. */
record FoundVector(SheetTable table, Vector vector) {
  String role() {
    return vector.role();
  }

  boolean isAmount() {
    return vector.isAmount();
  }

  boolean isMapped() {
    return vector.isMapped() || table.titles.mapping().roleOf(vector.line().name()) != null;
  }
}
