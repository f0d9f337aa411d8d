package cartage.format.json;

import cartage.fuzzy.Trapezoid;
import cartage.number.Rational;
import cartage.problem.step.Working;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes what a method looked at as one or more fields of its step. */
final class WorkingWriter {
  private WorkingWriter() {}

  static void write(JsonOutput out, Working working) throws IOException {
    if (working instanceof Working.Leaving leaving) {
      out.field("leaving", leaving.lane());
    } else if (working instanceof Working.ReducedCost reduced) {
      out.field("reducedCost", reduced.value());
    } else if (working instanceof Working.Loop loop) {
      loop(out, loop);
    } else if (working instanceof Working.FuzzyQuantity quantity) {
      out.field("fuzzyQuantity", quantity.value().points());
    } else if (working instanceof Working.Headings headings) {
      sides(out, headings.sources(), headings.destinations());
    } else if (working instanceof Working.LineFigures figures) {
      out.object(
          fieldName(figures.figure()),
          inner -> sides(out, figures.sources(), figures.destinations()));
    } else if (working instanceof Working.CellFigures figures) {
      out.field(fieldName(figures.figure()), figures.rows());
    } else if (working instanceof Working.Lines lines) {
      out.object(
          fieldName(lines.mark()), inner -> sides(out, lines.sources(), lines.destinations()));
    } else if (working instanceof Working.Loops loops) {
      out.objects("loops", loops.loops(), priced -> pricedLoop(out, priced));
    } else if (working instanceof Working.FuzzyPrices prices) {
      out.object(
          "fuzzyPrices",
          inner -> sides(out, points(prices.sources()), points(prices.destinations())));
      out.field(
          "fuzzyReducedCosts", prices.reducedCosts().stream().map(WorkingWriter::points).toList());
    } else if (working instanceof Working.Tableau tableau) {
      out.object("tableau", inner -> tableau(out, tableau));
    } else {
      throw new IllegalArgumentException("There is no JSON form for " + working.getClass());
    }
  }

  /** {@code REDUCED_COSTS} is {@code reducedCosts}. */
  private static String fieldName(Enum<?> constant) {
    StringBuilder name = new StringBuilder(constant.name().toLowerCase(Locale.ROOT));
    for (int gap = name.indexOf("_"); gap >= 0; gap = name.indexOf("_")) {
      name.deleteCharAt(gap).setCharAt(gap, Character.toUpperCase(name.charAt(gap)));
    }
    return name.toString();
  }

  private static void sides(JsonOutput out, Object sources, Object destinations)
      throws IOException {
    out.field("sources", sources);
    out.field("destinations", destinations);
  }

  private static void loop(JsonOutput out, Working.Loop loop) throws IOException {
    out.objects(
        "loop",
        loop.corners(),
        corner -> {
          out.ends(corner.lane().from(), corner.lane().to());
          out.field("sign", corner.gains() ? "+" : "-");
        });
  }

  private static void pricedLoop(JsonOutput out, Working.PricedLoop priced) throws IOException {
    loop(out, priced.loop());
    out.field("change", priced.change());
  }

  private static List<@Nullable List<Rational>> points(List<? extends @Nullable Trapezoid> values) {
    List<@Nullable List<Rational>> points = new ArrayList<>();
    for (Trapezoid value : values) {
      points.add(value == null ? null : value.points());
    }
    return points;
  }

  private static void tableau(JsonOutput out, Working.Tableau tableau) throws IOException {
    out.field("cost", tableau.cost());
    out.field("quantity", tableau.quantity());
    out.field("supplyLeft", tableau.supplyLeft());
    out.field("demandLeft", tableau.demandLeft());
  }
}
