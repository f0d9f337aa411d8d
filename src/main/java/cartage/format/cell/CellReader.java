package cartage.format.cell;

import cartage.format.cell.FileOptions.RoundBrackets;
import cartage.format.heading.Roles;
import cartage.format.input.InvalidValueException;
import cartage.format.input.Limits;
import cartage.format.input.MessageText;
import cartage.format.input.NameRules;
import cartage.format.input.OptionalValues;
import cartage.format.input.ValueBuffer;
import cartage.format.input.ValueShapes;
import cartage.fuzzy.FuzzyNumber;
import cartage.number.Rational;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads cells as costs, amounts, names and fields. A bad one is a fault, unless it has a stand-in.
 */
public final class CellReader {
  /** An interval from 1 to 200, or an accountant's minus 1200. */
  private static final Pattern LIKE_A_DEBIT =
      Pattern.compile("\\(\\p{Sc}?\\d{1,3},\\d{3}(\\.\\d+)?\\)");

  private final NumberNotation notation;
  private final @Nullable RoundBrackets round;
  private final Diagnostics diagnostics;
  private final Limits limits;
  private final @Nullable StandIns standIns;
  private final ValueBuffer value;
  private final PlainPoints plainPoints;
  private final boolean plainIsInRange;
  private @Nullable CellRef likeADebit;
  private int column;

  public CellReader(
      NumberNotation notation,
      @Nullable RoundBrackets round,
      Diagnostics diagnostics,
      Limits limits,
      @Nullable StandIns standIns) {
    this.standIns = standIns;
    this.round = round;
    this.notation = notation;
    this.diagnostics = diagnostics;
    this.limits = limits;
    this.value = new ValueBuffer(limits);
    this.plainPoints = new PlainPoints(notation, value);
    this.plainIsInRange =
        limits.digits() >= CellStore.MAX_DECIMAL_LENGTH
            && limits.exponent() >= CellStore.MAX_DECIMAL_LENGTH;
  }

  public Diagnostics diagnostics() {
    return diagnostics;
  }

  public Limits limits() {
    return limits;
  }

  /** Null unless a draft is being read. */
  public @Nullable StandIns standIns() {
    return standIns;
  }

  /** Adds a lane's figure, or none for a blank or a mark. The pointer is made only for a fault. */
  public void add(
      Grid grid,
      int row,
      PointColumns columns,
      String role,
      OptionalValues values,
      Supplier<String> pointer) {
    // A capacity has yet to be checked for its sign.
    if (columns.size() == 1
        && !role.equals(Roles.CAPACITY)
        && takePlain(grid, grid.code(row, columns.first()))) {
      values.add(value);
      return;
    }
    if (!columns.areFilled(grid, row)) {
      if (role.equals(Roles.COST) && !columns.haveMark(grid, row)) {
        diagnostics.warn(
            Diagnostics.Topic.EMPTY_COST,
            () ->
                new CellRef(grid, row, columns.first())
                    .says(
                        "There is no cost, so the lane is closed. Write - to close a lane on purpose, or 0 if it is free."));
      }
      values.addNone();
      return;
    }
    try {
      points(grid, row, columns);
      if (role.equals(Roles.CAPACITY)) {
        value.checkCapacity();
      }
    } catch (InvalidValueException bad) {
      refuse(bad, grid, row, columns, role.equals(Roles.CAPACITY), pointer.get());
    }
    values.add(value);
  }

  /**
   * Adds the plain decimals of a row from this column on, as {@link #add} would any figures but
   * capacities, and returns where they end: at the limit, if not before.
   */
  public int addPlain(Grid grid, int row, int first, int limit, OptionalValues values) {
    return grid.endOfRun(
        row,
        first,
        limit,
        code -> {
          boolean isPlain = takePlain(grid, code);
          if (isPlain) {
            values.add(value);
          }
          return isPlain;
        });
  }

  /** The number in cells that are filled. */
  public FuzzyNumber number(Grid grid, int row, PointColumns columns, String pointer) {
    try {
      points(grid, row, columns);
    } catch (InvalidValueException bad) {
      refuse(bad, grid, row, columns, false, pointer);
    }
    return value.toNumber();
  }

  /** Null for a blank, or for anything else that is not a yes or a no, which is a fault. */
  public @Nullable Boolean truth(CellRef cell) {
    if (cell.grid().isEmpty(cell.row(), cell.column())) {
      return null;
    }
    try {
      return TypedCell.truth(cell.text());
    } catch (InvalidValueException bad) {
      if (cell.grid().isFilled(cell.row(), cell.column())) {
        if (standIns != null) {
          return standIns.flagFor(cell);
        }
        diagnostics.fault("", cell, "%s", bad.getMessage());
      }
      return null;
    }
  }

  public String name(CellRef cell, String pointer) {
    try {
      NameRules.text(cell.text(), limits);
    } catch (InvalidValueException bad) {
      diagnostics.fault(pointer, cell, "%s", bad.getMessage());
    }
    return cell.text();
  }

  /** Counts a value that was worked out, and is kept as an object, against the limit on those. */
  public void countObject() {
    value.countObject();
  }

  /** Says what only the whole file can show. */
  public void finish() {
    notation.finish(diagnostics);
    CellRef doubt = likeADebit;
    if (doubt != null && round == null && notation.groupsWithCommas()) {
      diagnostics.assume(
          doubt,
          "%s was read as an interval. If it is a negative number, set the option \"brackets\" to negative.",
          doubt.text());
    }
  }

  private void points(Grid grid, int row, PointColumns columns) throws InvalidValueException {
    int alone = columns.standingAlone(grid, row);
    value.clear();
    if (alone >= 0) {
      cell(grid, row, alone);
      return;
    }
    for (int k = 0; k < columns.countIn(grid, row); k++) {
      column = columns.get(k);
      if (grid.isEmpty(row, column)) {
        throw new InvalidValueException(
            "This point of the value is missing. Fill in all of its columns.");
      }
      notation.addPoint(text(grid, row, column), new CellRef(grid, row, column), value);
    }
    column = columns.first();
    value.check();
  }

  private void cell(Grid grid, int row, int at) throws InvalidValueException {
    column = at;
    if (takePlain(grid, grid.code(row, at))) {
      return;
    }
    CellRef cell = new CellRef(grid, row, at);
    String text = text(grid, row, at);
    if (BracketedFuzzy.opens(text)) {
      bracketed(text, cell);
      return;
    }
    List<String> ends = grid.isValue(row, at) ? NumberText.interval(text) : null;
    addPoints(ends == null ? List.of(text) : ends, cell);
  }

  private void addPoints(List<String> points, CellRef cell) throws InvalidValueException {
    for (String point : points) {
      notation.addPoint(point, cell, value);
    }
    value.check();
  }

  /** Most cells of most files are plain decimals, whose digits the grid already has. */
  private boolean takePlain(Grid grid, long code) {
    boolean isPlain =
        plainIsInRange
            && CellStore.isDecimal(code)
            && (CellStore.scale(code) == 0
                || CellStore.isTyped(code)
                || (notation.isMarkSettled(grid)
                    && CellStore.hasComma(code) == notation.hasDecimalComma()));
    if (isPlain) {
      value.clear();
      value.addPoint(grid.digits(code), CellStore.scale(code));
    }
    return isPlain;
  }

  private void bracketed(String text, CellRef cell) throws InvalidValueException {
    if (plainIsInRange && plainPoints.read(text, cell.grid())) {
      value.check();
      noteDebit(text, cell);
      return;
    }
    BracketedFuzzy brackets = BracketedFuzzy.of(text, notation);
    if (round == null
        && brackets.points().size() == 1
        && text.startsWith("(")
        && cell.grid().isValue(cell.row(), cell.column())) {
      throw new InvalidValueException(
          "%s may be one number, or a negative one as accountants write it. Set the option \"brackets\" to fuzzy or negative.",
          MessageText.quote(text));
    }
    addPoints(brackets.points(), cell);
    if (brackets.height() != null) {
      lower(brackets.height(), cell);
    } else if (!brackets.outer().isEmpty()) {
      widen(brackets.outer(), cell);
    } else if (brackets.looksIntuitionistic()) {
      diagnostics.assume(
          cell,
          "%s was read as an interval. If it is an intuitionistic number, part its points with a comma and a space.",
          cell.text());
    } else {
      noteDebit(text, cell);
    }
  }

  private void noteDebit(String text, CellRef cell) {
    if (likeADebit == null && value.pointCount() == 2 && LIKE_A_DEBIT.matcher(text).matches()) {
      likeADebit = cell;
    }
  }

  private String text(Grid grid, int row, int at) {
    String text = NumberText.ascii(grid.text(row, at));
    boolean isDebit = round == RoundBrackets.NEGATIVE && text.startsWith("(") && text.endsWith(")");
    return isDebit ? "-" + text.substring(1, text.length() - 1) : text;
  }

  private void lower(String writtenHeight, CellRef cell) throws InvalidValueException {
    FuzzyNumber points = value.toNumber();
    value.clear();
    notation.addPoint(writtenHeight, cell, value);
    Rational height = value.toNumber().outline().a();
    value.set(ValueShapes.generalized(points, height, Rational.ONE, Rational.ONE));
  }

  private void widen(List<String> outer, CellRef cell) throws InvalidValueException {
    FuzzyNumber inner = value.toNumber();
    value.clear();
    addPoints(outer, cell);
    value.set(ValueShapes.intuitionistic(inner, value.toNumber()));
  }

  private void refuse(
      InvalidValueException bad,
      Grid grid,
      int row,
      PointColumns columns,
      boolean isCapacity,
      String pointer) {
    value.clear();
    String text = columns.text(grid, row);
    if (standIns != null && staysBad(text, isCapacity)) {
      value.addPoint(standIns.numberFor(text), 0);
    } else {
      diagnostics.fault(pointer, new CellRef(grid, row, column), "%s", bad.getMessage());
    }
  }

  /** Not if only the file's notation is against it, for an editor would take it without a word. */
  private boolean staysBad(String text, boolean isCapacity) {
    try {
      String json = TypedCell.toJson(text, TypedCell.Expected.VALUE, limits);
      // Negative or fuzzy.
      return isCapacity && "-[{".indexOf(json.charAt(0)) >= 0;
    } catch (InvalidValueException bad) {
      return true;
    }
  }
}
