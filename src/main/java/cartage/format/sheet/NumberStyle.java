package cartage.format.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a workbook's number format means for a stored number.
 *
 * @param date whether it shows a date or a time. Such a cell is no number: it is what a spreadsheet
 *     makes of 3.5 or 1-2 in some locales.
 * @param digits how many digits a format such as 00000 pads a code to, or else 0
 */
record NumberStyle(boolean date, int digits) {
  static final NumberStyle GENERAL = new NumberStyle(false, 0);
  private static final NumberStyle DATE = new NumberStyle(true, 0);

  /** The first and last ids of each run of built-in date formats: Western, East Asian and Thai. */
  private static final int[][] DATE_IDS = {{14, 22}, {27, 36}, {45, 47}, {50, 58}, {71, 81}};

  /** Excel keeps 15 digits of what is typed, and stores 2.3 as 2.2999999999999998. */
  private static final MathContext TYPED = new MathContext(15);

  private static final int MAX_PLAIN_PLACES = 30;
  private static final int MAX_NUMBER_LENGTH = 1000;
  private static final int MAX_CODE_LENGTH = 1000;
  private static final double LAST_DAY = 2_958_465;
  private static final long SECONDS_A_DAY = 86_400;

  /** Excel counts a 29 February 1900, which never was. */
  private static final int FALSE_LEAP_DAY = 60;

  private static final Pattern ELAPSED = Pattern.compile("(?i)\\[(h+|m+|s+)\\]");
  private static final Pattern LITERALS =
      Pattern.compile("(?i)\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].|general|am/pm|a/p");
  private static final Pattern DATE_PART =
      Pattern.compile("(?i)dd|mm|yy|ss|hh|[\u0e27\u0e14\u0e1b]{2}");
  private static final Pattern FRACTION_OF_SECOND = Pattern.compile("(?i)(?<=s)[.,]0+");
  private static final Pattern DIGIT_PLACE = Pattern.compile("[0#?]");

  /** The letters that stand for a part of a date, an era or a weekday, and no others. */
  private static final Pattern DATE_LETTERS =
      Pattern.compile("(?i)[^a-z]*+[dmyhsegbar][dmyhsegbar[^a-z]]*+");

  private static final Pattern PADDING = Pattern.compile("0{2,30}");

  /** The code is that which the workbook gives for the id, if it gives one. */
  static NumberStyle of(int id, @Nullable String code) {
    if (code == null || code.isEmpty()) {
      return Arrays.stream(DATE_IDS).anyMatch(run -> id >= run[0] && id <= run[1]) ? DATE : GENERAL;
    }
    WorkbookLimits.requireOrdinary(code.length() <= MAX_CODE_LENGTH);
    if (PADDING.matcher(code).matches()) {
      return new NumberStyle(false, code.length());
    }
    String bare = LITERALS.matcher(ELAPSED.matcher(code).replaceAll("$1")).replaceAll(" ");
    return Arrays.stream(bare.split(";")).anyMatch(NumberStyle::showsDate) ? DATE : GENERAL;
  }

  /** A cell may name a style that the workbook lacks. */
  static NumberStyle at(List<NumberStyle> styles, int index) {
    return index >= 0 && index < styles.size() ? styles.get(index) : GENERAL;
  }

  private static boolean showsDate(String section) {
    return !DIGIT_PLACE.matcher(FRACTION_OF_SECOND.matcher(section).replaceAll("")).find()
        && (DATE_PART.matcher(section).find() || DATE_LETTERS.matcher(section).matches());
  }

  /** The cell as whoever typed it would expect. What is no number after all is text. */
  CellValue read(String stored, boolean from1904) {
    if (!date && digits == 0 && isAsTyped(stored)) {
      return new CellValue(CellKind.NUMBER, stored);
    }
    WorkbookLimits.requireOrdinary(stored.length() <= MAX_NUMBER_LENGTH);
    BigDecimal number;
    try {
      number = new BigDecimal(stored.strip());
    } catch (NumberFormatException other) {
      return CellValue.text(stored);
    }
    if (Math.abs((long) number.scale()) > MAX_PLAIN_PLACES) {
      return new CellValue(CellKind.NUMBER, number.toString());
    }
    if (date && Math.abs(number.doubleValue()) <= LAST_DAY) {
      return new CellValue(CellKind.DATE, day(number.doubleValue(), from1904));
    }
    String text =
        (number.scale() <= 0 ? number : number.round(TYPED).stripTrailingZeros()).toPlainString();
    boolean padded = text.length() < digits && text.chars().allMatch(Character::isDigit);
    return new CellValue(
        CellKind.NUMBER, padded ? "0".repeat(digits - text.length()) + text : text);
  }

  /** Whether it is a short plain decimal with no zero to spare, as nearly all are. */
  private static boolean isAsTyped(String stored) {
    int length = stored.length();
    int point = stored.indexOf('.');
    boolean plain = length > 0 && length <= TYPED.getPrecision() && point != 0;
    for (int at = 0; plain && at < length; at++) {
      plain = at == point || (stored.charAt(at) >= '0' && stored.charAt(at) <= '9');
    }
    return plain
        && (stored.charAt(0) != '0' || length == 1 || point == 1)
        && (point < 0 || stored.charAt(length - 1) > '0');
  }

  private static String day(double serial, boolean from1904) {
    LocalDate zero =
        from1904
            ? LocalDate.of(1904, 1, 1)
            : LocalDate.of(1899, 12, serial < FALSE_LEAP_DAY ? 31 : 30);
    LocalDateTime time = zero.atStartOfDay().plusSeconds(Math.round(serial * SECONDS_A_DAY));
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString();
  }
}
