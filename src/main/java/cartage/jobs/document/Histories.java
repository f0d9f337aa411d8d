package cartage.jobs.document;

import cartage.jobs.sql.Database;
import cartage.jobs.sql.Sql;
import jakarta.inject.Singleton;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;

/**
 * Stores histories in pages of many steps, since a row for each step would cost more than the
 * solve.
 */
@Singleton
public final class Histories {
  private final Database database;

  Histories(Database database) {
    this.database = database;
  }

  public void write(Sql sql, List<StepPage> pages) {
    sql.insert(
        "job_step_page (job_id, last_index, job_steps, thinned, content)",
        pages.size() <= Sql.FEW_ROWS
            && pages.stream().map(StepPage::content).allMatch(Documents::isSmall),
        rows -> {
          for (StepPage page : pages) {
            rows.add(
                page.jobId(),
                page.lastIndex(),
                page.jobSteps(),
                page.thinned(),
                page.content().head(Integer.MAX_VALUE));
          }
        });
  }

  /**
   * Up to {@code limit} steps with an index above {@code after}, from the one stored page that has
   * the first of them. The caller has checked the job's owner.
   */
  public StepRange read(UUID jobId, long after, int limit) {
    // In either form of a line, the first digits are its index.
    String query =
        """
        select steps, reached, last_index, job_steps, thinned
        from (select last_index, job_steps, thinned from job_step_page
              where job_id = ? order by last_index desc limit 1) last,
             (select array_agg(step_json(line) order by index) as steps, max(index) as reached
              from (select line, index
                    from (select content from job_step_page
                          where job_id = ? and last_index > ? order by last_index limit 1) page,
                         string_to_table(convert_from(content, 'UTF8'), E'\\n') line,
                         cast(substring(line from '[0-9]+') as bigint) index
                    where index > ? order by index limit ?) wanted) range""";
    return database
        .call(sql -> sql.first(query, Histories::range, jobId, jobId, after, after, limit))
        .orElse(new StepRange(List.of(), null, 0, false));
  }

  private static StepRange range(ResultSet row) throws SQLException {
    Array steps = row.getArray("steps");
    long reached = row.getLong("reached");
    return new StepRange(
        steps == null ? List.of() : List.of((String[]) steps.getArray()),
        steps != null && reached < row.getLong("last_index") ? reached : null,
        row.getInt("job_steps"),
        row.getBoolean("thinned"));
  }
}
