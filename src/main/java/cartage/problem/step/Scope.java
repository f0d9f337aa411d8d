package cartage.problem.step;

import cartage.number.Rational;
import org.jspecify.annotations.Nullable;

/** The part of a model that a step belongs to. Each field is null where it does not apply. */
public record Scope(@Nullable Integer stage, @Nullable String objective, @Nullable Rational alpha) {
  public static final Scope WHOLE = new Scope(null, null, null);
}
