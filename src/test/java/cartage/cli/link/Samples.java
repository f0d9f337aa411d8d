package cartage.cli.link;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Each kind of lambda and of record field, with what comes of using them. */
public final class Samples implements Supplier<List<Object>> {
  private final String secret = "secret";

  private record All(
      boolean z,
      char c,
      byte b,
      short s,
      int i,
      long j,
      float f,
      double d,
      String text,
      int[] array) {}

  private record None() {}

  private record Own(int value) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Own;
    }

    @Override
    public int hashCode() {
      return 7;
    }
  }

  private interface Named {
    String name();

    default Supplier<String> greeting() {
      return () -> "to " + name();
    }
  }

  private static class Base {
    Supplier<String> who() {
      return () -> "base of " + getClass().getSimpleName();
    }
  }

  /** Its lambda's body has the same name as its parent's, and must not override that. */
  private static final class Derived extends Base {
    @Override
    Supplier<String> who() {
      Supplier<String> parent = super.who();
      return () -> hidden() + parent.get();
    }

    private String hidden() {
      return "derived from ";
    }
  }

  @Override
  public List<Object> get() {
    List<Object> seen = new ArrayList<>();
    long wide = seen.size() + (1L << 40);
    double half = seen.size() + 0.5;
    LongBinaryOperator sum = (one, other) -> one - other + wide;
    DoubleUnaryOperator scaled = x -> x * half + wide + secret.length();
    Consumer<Object> dropsResult = seen::add;
    Function<String, StringBuilder> constructs = StringBuilder::new;
    BiFunction<String, String, String> unbound = String::concat;
    UnaryOperator<String> bound = secret::concat;
    IntFunction<int[]> array = int[]::new;
    Supplier<String> ofNestmate = new Derived()::hidden;
    Named named = () -> secret;
    dropsResult.accept(
        List.of(
            sum.applyAsLong(9, 2),
            scaled.applyAsDouble(3),
            constructs.apply("ab").reverse().toString(),
            unbound.apply("a", "b"),
            bound.apply("!"),
            array.apply(3).length,
            ofNestmate.get(),
            named.greeting().get(),
            new Derived().who().get()));
    seen.add(leftToJava());
    seen.add(records());
    return seen;
  }

  private static List<Object> leftToJava() {
    IntUnaryOperator unboxes = List.of(4, 5)::get;
    Function<String, Integer> boxes = String::length;
    IntFunction<Long> widens = Long::valueOf;
    Supplier<String> serializable = (Supplier<String> & Serializable) () -> "kept";
    return List.of(unboxes.applyAsInt(1), boxes.apply("abc"), widens.apply(6), serializable.get());
  }

  private static List<Object> records() {
    byte b = 1;
    short s = 2;
    List<Object> records =
        List.of(
            new All(true, 'c', b, s, 3, 1L << 40, 0f, Double.NaN, "t", null),
            new All(true, 'c', b, s, 3, 1L << 40, 0f, Double.NaN, new String("t"), null),
            new All(false, 'c', b, s, 3, 1L << 40, 0f, Double.NaN, "t", null),
            new All(true, 'd', b, s, 3, 1L << 40, 0f, Double.NaN, "t", null),
            new All(true, 'c', (byte) -1, s, 3, 1L << 40, 0f, Double.NaN, "t", null),
            new All(true, 'c', b, b, 3, 1L << 40, 0f, Double.NaN, "t", null),
            new All(true, 'c', b, s, 4, 1L << 40, 0f, Double.NaN, "t", null),
            new All(true, 'c', b, s, 3, 1L << 41, 0f, Double.NaN, "t", null),
            new All(true, 'c', b, s, 3, 1L << 40, -0f, Double.NaN, "t", null),
            new All(true, 'c', b, s, 3, 1L << 40, 0f, 1, "t", null),
            new All(true, 'c', b, s, 3, 1L << 40, 0f, Double.NaN, null, null),
            new None(),
            new None(),
            new Own(1),
            new Own(2));
    List<Object> seen = new ArrayList<>();
    for (Object one : records) {
      seen.add(one + " " + one.hashCode() + " " + one.equals(null));
      records.forEach(other -> seen.add(one.equals(other)));
    }
    var withArray = new All(true, 'c', b, s, 3, 4, 5, 6, "t", new int[0]);
    seen.add(withArray.equals(new All(true, 'c', b, s, 3, 4, 5, 6, "t", new int[0])));
    return seen;
  }
}
