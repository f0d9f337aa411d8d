package cartage.engine.text;

import cartage.number.Rational;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Puts lists into sentences. A long one is cut short, and only what is shown is named. */
public final class Listing {
  private static final int BRIEF = 5;
  private static final int MAX_AMOUNTS = 12;

  private Listing() {}

  /** All of one or more, as in "a, b or c". */
  public static String of(List<String> words, String conjunction) {
    int last = words.size() - 1;
    return last == 0
        ? words.get(0)
        : String.join(", ", words.subList(0, last)) + " " + conjunction + " " + words.get(last);
  }

  /** The first few of so many: "a, b and c" if those are all, and else "a, b and 7 more". */
  public static String firstOf(List<String> named, int count) {
    return count > named.size() ? cutShort(named, count) : of(named, "and");
  }

  /** Such as "A, B and C", or "A, B, C, D and 7 more". */
  public static <T> String brief(List<T> items, Function<T, String> name) {
    int shown = items.size() > BRIEF ? BRIEF - 1 : items.size();
    return firstOf(items.stream().limit(shown).map(name).toList(), items.size());
  }

  /** For items that may hold an "and" themselves: "a, b, c", or "a, b and 7 more". */
  public static String withCommas(int count, int most, IntFunction<String> name) {
    List<String> named = IntStream.range(0, Math.min(count, most)).mapToObj(name).toList();
    return count > most ? cutShort(named, count) : String.join(", ", named);
  }

  /** Such as "S1 6, S2 8". */
  public static String amounts(List<?> names, List<Rational> amounts) {
    return withCommas(names.size(), MAX_AMOUNTS, k -> names.get(k) + " " + amounts.get(k));
  }

  private static String cutShort(List<String> named, int count) {
    return String.join(", ", named) + " and " + (count - named.size()) + " more";
  }
}
