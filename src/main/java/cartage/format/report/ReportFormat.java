package cartage.format.report;

import cartage.problem.Choice;

/** The kinds of file that a report can be. */
public enum ReportFormat implements Choice {
  /** One part, in UTF-8 with the byte-order mark that Excel needs. */
  CSV("text/csv"),
  /** A sheet for each part. */
  XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

  private final String mediaType;

  ReportFormat(String mediaType) {
    this.mediaType = mediaType;
  }

  public String mediaType() {
    return mediaType;
  }

  /** Without the dot. */
  public String extension() {
    return id();
  }
}
