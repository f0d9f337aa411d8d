package cartage.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import cartage.format.input.InputException;
import cartage.problem.Fault;
import java.util.List;
import org.junit.jupiter.api.function.Executable;

/** Asserts that reading is refused, and in what way. */
public final class Refusals {
  private Refusals() {}

  public static List<Fault> faults(InputException.Kind kind, Executable reading) {
    InputException refusal = assertThrows(InputException.class, reading);
    assertThat(refusal.kind()).as(refusal.getMessage()).isEqualTo(kind);
    return refusal.faults();
  }

  public static Fault onlyFault(InputException.Kind kind, Executable reading) {
    List<Fault> faults = faults(kind, reading);
    assertThat(faults).hasSize(1);
    return faults.get(0);
  }
}
