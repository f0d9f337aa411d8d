package cartage.api.http;

import cartage.jobs.JobException;
import cartage.jobs.query.Paging;
import cartage.jobs.submit.BatchIntake;
import jakarta.ws.rs.core.UriInfo;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestResponse.StatusCode;
import org.jspecify.annotations.Nullable;

/** Reads path and query parameters, and refuses a bad one by name. */
public final class Parameters {
  private static final int MAX_WAIT_SECONDS = 60;
  private static final int DEFAULT_LIMIT = 100;
  private static final int HIGHEST_LIMIT = 1000;
  private static final Pattern UUID_FORM =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
  private static final Pattern SECONDS_FORM = Pattern.compile("\\d{1,9}(\\.\\d{1,9})?");
  private static final Pattern COUNT_FORM = Pattern.compile("\\d{1,18}");

  private static final Pattern TRUTH_FORM = Pattern.compile("true|false");
  private static final Pattern TIME_FORM = Pattern.compile("\\d{4}-.*");

  private Parameters() {}

  /** The id in a path. One that is not a UUID is unknown like any other. */
  public static UUID id(String what, String text) {
    if (!UUID_FORM.matcher(text).matches()) {
      throw JobException.notFound(what, text);
    }
    return UUID.fromString(text);
  }

  public static @Nullable UUID optionalId(String name, @Nullable String text) {
    return isAbsent(text)
        ? null
        : UUID.fromString(matching(UUID_FORM, name, text, "an id from an earlier reply"));
  }

  /** How long to hold a reply: no time unless asked, and a minute at most. */
  public static Duration waitTime(@Nullable String text) {
    if (isAbsent(text)) {
      return Duration.ZERO;
    }
    double seconds =
        Double.parseDouble(
            matching(SECONDS_FORM, "wait", text, "a number of seconds, up to " + MAX_WAIT_SECONDS));
    return Duration.ofMillis(Math.round(1000 * Math.min(seconds, MAX_WAIT_SECONDS)));
  }

  public static int limit(@Nullable String text) {
    if (isAbsent(text)) {
      return DEFAULT_LIMIT;
    }
    String wanted = "a whole number from 1 to " + HIGHEST_LIMIT;
    long limit = Long.parseLong(matching(COUNT_FORM, "limit", text, wanted));
    if (limit == 0) {
      throw bad("limit", text, wanted);
    }
    return (int) Math.min(limit, HIGHEST_LIMIT);
  }

  public static long count(String name, @Nullable String text, long fallback) {
    return isAbsent(text)
        ? fallback
        : Long.parseLong(matching(COUNT_FORM, name, text, "a whole number that is not negative"));
  }

  public static Paging paging(
      @Nullable String after, @Nullable String limit, @Nullable String order) {
    return new Paging(
        optionalId("after", after),
        limit(limit),
        choice("order", order, Order.OLDEST) == Order.NEWEST);
  }

  /** The constant of the fallback's enum whose name, in lower case, is the text. */
  public static <E extends Enum<E>> E choice(String name, @Nullable String text, E fallback) {
    return isAbsent(text) ? fallback : constant(name, text, fallback.getDeclaringClass());
  }

  /** The constants that a parameter names, whether it is repeated or has commas. */
  public static <E extends Enum<E>> Set<E> choices(String name, List<String> texts, Class<E> type) {
    return texts.stream()
        .flatMap(text -> Arrays.stream(text.split(",")))
        .filter(text -> !text.isEmpty())
        .map(text -> constant(name, text, type))
        .collect(Collectors.toSet());
  }

  public static @Nullable Boolean truth(String name, @Nullable String text) {
    return isAbsent(text)
        ? null
        : Boolean.valueOf(matching(TRUTH_FORM, name, text, "true or false"));
  }

  /** Text that PostgreSQL can hold, or null if it is empty. */
  public static @Nullable String text(String name, @Nullable String text) {
    if (text != null && text.indexOf(0) >= 0) {
      throw bad(name, text, "text without the character U+0000");
    }
    return isAbsent(text) ? null : text;
  }

  /** An RFC 3339 time, or a date, which stands for its start in UTC. */
  public static @Nullable Instant instant(String name, @Nullable String text) {
    if (isAbsent(text)) {
      return null;
    }
    String wanted = "a date or a time with its offset, such as 2026-03-01 or 2026-03-01T08:30:00Z";
    // A plus sign that was not escaped arrives as a space, and strftime's %z has no colon.
    String time =
        matching(TIME_FORM, name, text, wanted)
            .replaceFirst(" (\\d\\d:?\\d\\d)$", "+$1")
            .replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2");
    try {
      return OffsetDateTime.parse(time.contains(":") ? time : time + "T00:00Z").toInstant();
    } catch (DateTimeParseException e) {
      throw bad(name, text, wanted);
    }
  }

  /** Refuses a parameter that would otherwise be ignored, and change the answer without a word. */
  public static void refuseUnknown(UriInfo uri, String... known) {
    for (String name : uri.getQueryParameters().keySet()) {
      if (!name.isEmpty() && !List.of(known).contains(name)) {
        throw new HttpProblem(
            StatusCode.BAD_REQUEST,
            "There is no parameter \"%s\" here. %s"
                .formatted(
                    name,
                    known.length == 0
                        ? "This route takes none."
                        : "Use " + String.join(", ", known) + "."));
      }
    }
  }

  public static HttpProblem bad(String name, @Nullable String text, String wanted) {
    return new HttpProblem(
        StatusCode.BAD_REQUEST,
        "The parameter %s is \"%s\". Give %s.".formatted(name, text, wanted));
  }

  private static <E extends Enum<E>> E constant(String name, @Nullable String text, Class<E> type) {
    Map<String, E> choices = new LinkedHashMap<>();
    EnumSet.allOf(type).forEach(value -> choices.put(value.name().toLowerCase(Locale.ROOT), value));
    return Optional.ofNullable(choices.get(text))
        .orElseThrow(() -> bad(name, text, "one of " + String.join(", ", choices.keySet())));
  }

  private static boolean isAbsent(@Nullable String text) {
    return text == null || text.isEmpty();
  }

  private static String matching(Pattern form, String name, @Nullable String text, String wanted) {
    if (text == null || !form.matcher(text).matches()) {
      throw bad(name, text, wanted);
    }
    return text;
  }

  private enum Order {
    OLDEST,
    NEWEST
  }

  public static BatchIntake.OnInvalid onInvalid(@Nullable String value) {
    return choice("onInvalid", value, BatchIntake.OnInvalid.REFUSE);
  }
}
