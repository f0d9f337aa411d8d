package cartage.format.report;

import cartage.problem.Choice;

/** The tables of a report. */
public enum ReportPart implements Choice {
  /** A row for each shipment. */
  PLAN,
  /** For a job, a row for each figure of the result. For a batch, a row for each job. */
  SUMMARY,
  /** A row for each place, with its dual price. */
  PRICES
}
