package cartage.format.model;

import cartage.format.input.DecimalScanner;
import cartage.format.input.InputException;
import cartage.format.input.InvalidValueException;
import cartage.format.input.Limits;
import cartage.format.input.MessageText;
import cartage.format.input.NameRules;
import cartage.fuzzy.Trapezoid;
import cartage.number.Rational;
import cartage.problem.Option;
import cartage.problem.Options;
import cartage.problem.result.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the readers of one model file share: the limits, the user's choices, and the warnings. */
final class ModelContext {
  /** About what a value or a lane takes, as objects, while the file is read. */
  private static final long ITEM_BYTES = 400;

  private static final int MAX_CACHED = 1 << 16;

  private final Limits limits;
  private final Map<String, String> parameters;
  private final Options.Builder options;
  private final List<Warning> warnings = new ArrayList<>();
  private final Map<String, Trapezoid> numbers = new HashMap<>();
  private long items;

  ModelContext(Limits limits, Map<String, String> parameters, Options options) {
    this.limits = limits;
    this.parameters = parameters;
    this.options = options.toBuilder();
  }

  Limits limits() {
    return limits;
  }

  /** What the user gave for a parameter, or else empty. */
  String given(String parameter) {
    return parameters.getOrDefault(parameter, "").strip();
  }

  boolean gives(Option<?> option) {
    return !given(option.name()).isEmpty();
  }

  /** Sets an option as the file implies, unless the user has set it. */
  <T> void imply(Option<T> option, T value) {
    if (!gives(option)) {
      options.set(option, value);
    }
  }

  Options options() {
    return options.build();
  }

  void warn(String code, String pattern, Object... values) {
    warnings.add(new Warning(code, MessageText.format(pattern, values)));
  }

  /** The subject ends in its verb, as in "constraints were". */
  void warnOfUnreadConstraints(String subject) {
    warn(
        ModelFiles.READING,
        "The model's %s not read. Each supply was taken as the most that can be sent, and each demand as what is to be delivered.",
        subject);
  }

  List<Warning> warnings() {
    return warnings;
  }

  /** Refuses the file before so many more values or lanes could fill the heap. */
  void count(long more) {
    items += more;
    limits.requireLanes(items / 4, "");
    if (items > Runtime.getRuntime().maxMemory() / ITEM_BYTES) {
      throw InputException.tooLarge(
          "",
          "The model file needs more memory than there is. Give its table as CSV, or give Java a larger heap.");
    }
  }

  Rational number(Token token) {
    return crisp(token).a();
  }

  boolean isZero(@Nullable Token value) {
    return value != null && value.isFinite() && number(value).isZero();
  }

  /** Equal numbers share an object, as most of a large file's are equal. */
  Trapezoid crisp(Token token) {
    Trapezoid known = token.type() == Token.Type.WORD ? numbers.get(token.text()) : null;
    if (known != null) {
      return known;
    }
    if (!token.isFinite()) {
      throw token.unexpected("a number");
    }
    try {
      // Fortran writes an exponent with D.
      Trapezoid value =
          Trapezoid.crisp(
              DecimalScanner.parse(token.text().replace('d', 'e').replace('D', 'e'), limits));
      if (numbers.size() < MAX_CACHED) {
        numbers.put(token.text(), value);
      }
      return value;
    } catch (InvalidValueException bad) {
      throw token.invalid("%s", bad.getMessage());
    }
  }

  int whole(Token token, int least, int most, String what) {
    Rational value = number(token);
    if (!value.isWhole() || value.isBelow(Rational.of(least)) || value.isAbove(Rational.of(most))) {
      throw token.invalid(
          "%s is %s. Give a whole number from %d to %d.", what, token.quoted(), least, most);
    }
    return value.floor().intValueExact();
  }

  String name(Token token) {
    try {
      return NameRules.name(token.text(), limits);
    } catch (InvalidValueException bad) {
      throw token.invalid("%s", bad.getMessage());
    }
  }
}
