package cartage.jobs;

import cartage.format.input.InputException;
import cartage.problem.Fault;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;

/** Why a job failed. {@code errors} has the places of the faults when its request was at fault. */
public record JobError(
    String code, String message, @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Fault> errors) {
  public JobError {
    errors = errors == null ? List.of() : List.copyOf(errors);
  }

  public static JobError invalid(InputException refusal) {
    return new JobError("invalid", String.valueOf(refusal.getMessage()), refusal.faults());
  }

  public static JobError of(String code, String message) {
    return new JobError(code, message, List.of());
  }
}
