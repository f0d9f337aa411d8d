package cartage.format.role;

import cartage.format.block.Block;
import cartage.format.cell.CellRef;
import cartage.format.cell.Diagnostics;
import cartage.format.cell.Grid;
import cartage.format.heading.Heading;
import cartage.format.heading.Roles;
import cartage.format.heading.Vocabulary;
import cartage.format.input.MessageText;
import cartage.problem.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides which of the vectors that were found belong to the problem, and says why of each. */
final class VectorChoice {
  /** The figures that a place has no use for, and that may have been meant as something else. */
  private static final Set<String> UNREAD = Set.of(Roles.UNKNOWN, Roles.DISTANCE, Roles.PROFIT);

  private final List<FoundVector> found;
  private final PlaceNames places;
  private final RoleContext context;
  private final Diagnostics diagnostics;

  /** What is not chosen is taken out of the list. */
  VectorChoice(List<FoundVector> found, PlaceNames places, RoleContext context) {
    this.found = found;
    this.places = places;
    this.context = context;
    this.diagnostics = context.diagnostics();
  }

  List<Vector> choose(MatrixRoles matrices, List<SheetTable> tables) {
    dropStrangers(matrices, tables);
    dropOutranked(matrices.costs());
    found.removeIf(each -> !isUsable(each));
    return new ArrayList<>(found.stream().map(FoundVector::vector).toList());
  }

  /** Leaves out the tables that are about none of the problem's places. */
  private void dropStrangers(MatrixRoles matrices, List<SheetTable> tables) {
    List<SheetTable> costs = matrices.costs();
    Axes axes = costs.size() == 1 ? new Axes(costs.get(0), diagnostics) : null;
    Set<SheetTable> related = new HashSet<>(tables.stream().filter(matrices::includes).toList());
    Set<String> given = new HashSet<>();
    for (FoundVector each : found) {
      if (isAboutPlaces(each, axes)) {
        related.add(each.table());
        given.add(each.role());
      }
    }
    // Amounts under other names are kept if they are needed, so that the names can be faulted.
    for (FoundVector each : found) {
      Vector vector = each.vector();
      boolean isPlain = vector.is(Roles.SUPPLY) || vector.is(Roles.DEMAND);
      boolean isListed =
          costs.isEmpty() && !Band.areUnnamed(vector.places()) && !vector.line().name().isEmpty();
      if ((isPlain && (isListed || !given.contains(each.role())))
          || (places.isEmpty() && isListed && each.isAmount())) {
        related.add(each.table());
      }
    }
    Set<Grid> inUse = related.stream().map(table -> table.grid).collect(Collectors.toSet());
    for (SheetTable table : tables) {
      if (!related.contains(table) && table.block != null) {
        leaveOut(table.block, inUse.contains(table.grid));
      }
    }
    found.removeIf(each -> !related.contains(each.table()));
  }

  private boolean isAboutPlaces(FoundVector each, @Nullable Axes axes) {
    Vector vector = each.vector();
    boolean fits =
        places.count(vector.places()) > 0 || (axes != null && axes.fit(vector) != Axes.Fit.NEITHER);
    boolean isStrayCell =
        vector.role().isEmpty() && !each.table().isGrid() && vector.places().size() < 2;
    return (fits && !isStrayCell) || each.isMapped() || Roles.COORDINATES.contains(vector.role());
  }

  /** A sheet of which nothing is read gets one warning, and not one for each block. */
  private void leaveOut(Block block, boolean sheetIsRead) {
    context.leaveOut(block, "It names none of the places.");
    boolean isTotal =
        block.rows().size() == 1
            && Heading.suggestsTotal(block.firstCell(block.rows().get(0)).text());
    if (sheetIsRead && !isTotal) {
      diagnostics.warn(
          Diagnostics.Topic.IGNORED_BLOCK,
          block.range(),
          () -> block.corner().says("The block %s is not read.", block.range()));
    }
  }

  /**
   * Drops each vector for which another says the same with more right: one that is mapped, one on
   * the sheet of the costs, or a plainer word in the same table.
   */
  private void dropOutranked(List<SheetTable> costs) {
    Map<String, List<FoundVector>> byRole =
        found.stream()
            .filter(each -> Roles.isFigure(each.role()))
            .collect(Collectors.groupingBy(FoundVector::role));
    boolean hasCapacities =
        byRole.getOrDefault(Roles.CAPACITY, List.of()).stream().anyMatch(each -> !isSum(each));
    Map<FoundVector, String> reasons = new IdentityHashMap<>();
    byRole.forEach(
        (role, rivals) -> {
          if (rivals.stream().anyMatch(FoundVector::isMapped)) {
            rivals.stream()
                .filter(each -> !each.isMapped() && isDisplaced(each, rivals))
                .forEach(each -> reasons.put(each, "The mapping gives its role to other cells."));
          } else {
            compare(
                rivals, home(rivals, costs), hasCapacities && !role.equals(Roles.DEMAND), reasons);
          }
        });
    for (FoundVector each : found) {
      String reason = reasons.get(each);
      if (reason != null) {
        explain(each.vector().as(Roles.UNKNOWN, reason));
      }
    }
    found.removeIf(reasons::containsKey);
  }

  /** Mapped amounts are the only ones. Any other figure is displaced only at the same places. */
  private static boolean isDisplaced(FoundVector each, List<FoundVector> rivals) {
    List<Band> own = each.vector().places();
    return each.isAmount()
        || Band.areUnnamed(own)
        || rivals.stream()
            .filter(FoundVector::isMapped)
            .map(rival -> rival.vector().places())
            .anyMatch(
                mapped ->
                    Band.areUnnamed(mapped) || PlaceNames.of(Band.names(mapped)).count(own) > 0);
  }

  /** The sheet of the costs, or the chosen one, if it has amounts of the rivals' role. */
  private @Nullable Grid home(List<FoundVector> rivals, List<SheetTable> costs) {
    return rivals.stream()
        .filter(each -> each.isAmount() && costs.size() < 2)
        .filter(each -> costs.contains(each.table()) || each.table().grid == context.chosen())
        .map(each -> each.table().grid)
        .findFirst()
        .orElse(null);
  }

  /** Adds a reason for each of the vectors of one role that is to be dropped. */
  private void compare(
      List<FoundVector> rivals,
      @Nullable Grid home,
      boolean capacitiesServe,
      Map<FoundVector, String> reasons) {
    boolean sumsAreSpare = capacitiesServe || rivals.stream().anyMatch(each -> !isSum(each));
    Map<SheetTable, List<FoundVector>> byTable =
        rivals.stream().collect(Collectors.groupingBy(FoundVector::table));
    for (FoundVector each : rivals) {
      Vector vector = each.vector();
      if (isSum(each) && sumsAreSpare) {
        reasons.put(each, "It only adds up the plan.");
      } else if (home != null && each.table().grid != home) {
        reasons.put(each, "The sheet of the costs has its own.");
        diagnostics.warn(
            Diagnostics.Topic.IGNORED_BLOCK,
            vector.range(),
            () ->
                vector
                    .line()
                    .label()
                    .says(
                        "The %s in %s is not read, since the sheet of the costs has its own.",
                        Roles.inWords(vector.role()), vector.range()));
      } else if (!vector.is(Roles.TOTAL)
          && Objects.requireNonNull(byTable.get(each.table())).stream()
              .anyMatch(other -> outranks(other, each))) {
        reasons.put(each, "Another heading says it more plainly.");
        warnOfUnread(vector);
      }
    }
  }

  private static boolean isSum(FoundVector each) {
    return each.table().sumsOfPlan.contains(each.vector().line());
  }

  private static boolean outranks(FoundVector one, FoundVector other) {
    String name = one.vector().line().name();
    String otherName = other.vector().line().name();
    return one.vector().runsDown() == other.vector().runsDown()
        && !isSum(one)
        && !otherName.equalsIgnoreCase(other.role())
        && (name.equalsIgnoreCase(one.role())
            || (Heading.isFallback(otherName) && !Heading.isFallback(name)));
  }

  /** Whether a vector can go into a problem. If not, says so. */
  private boolean isUsable(FoundVector each) {
    Vector vector = each.vector();
    boolean isUnheaded = vector.role().isEmpty() && vector.line().name().isEmpty();
    if (isUnheaded
        && vector.runsDown()
        && vector.grid().isText()
        && each.table().hasAmounts(true)) {
      TableChecks.refuseUnheaded(vector, diagnostics);
    } else if (UNREAD.contains(vector.role())) {
      warnOfUnread(vector);
    }
    String unusable =
        switch (vector.role()) {
          case Roles.UNKNOWN -> "Its heading is not known.";
          case Roles.IGNORE -> "The mapping leaves it out.";
          case Roles.PLAN, Roles.DISTANCE, Roles.PROFIT -> "The problem has no use for it.";
          case Roles.TOTAL -> "It is a total.";
          case Roles.COST -> Heading.suggestsTotal(vector.line().name()) ? "It is a total." : null;
          default -> null;
        };
    if (unusable == null) {
      checkMeaning(each);
    } else {
      explain(vector.as(Roles.UNKNOWN, unusable));
    }
    return unusable == null;
  }

  /** Some headings have a role, and yet may mean something else. */
  private void checkMeaning(FoundVector each) {
    Vector vector = each.vector();
    Band line = vector.line();
    if (line.columns().size() == 2
        && each.isAmount()
        && Vocabulary.words(line.name()).stream().anyMatch(word -> Vocabulary.is("bound", word))) {
      checkRange(vector);
    } else if (vector.is(Roles.SUPPLY)
        && line.columns().size() == 1
        && Heading.of(line.name()).point() == Heading.Point.LOW
        && !each.isMapped()) {
      diagnostics.fault(
          "",
          line.label(),
          "%s alone is a least amount to send, which a place cannot have. Remove it, or name it in the option \"ignore\".",
          line.label().quoted());
    } else if (vector.is(Roles.COST) && !Heading.isPerUnit(line.name())) {
      diagnostics.fault(
          "",
          line.label(),
          "%s beside a place may be the cost of each unit, or of opening the place. Set the option \"mapping\" to \"supplyCost=%s\" or \"fixedCost=%2$s\", or name it in the option \"ignore\".",
          line.label().quoted(),
          line.name().isEmpty() ? vector.range() : MessageText.excerpt(line.name()));
    }
  }

  /**
   * "Min supply" and "Max supply" may be an uncertain supply. From 0, or of an output, they are
   * likelier bounds.
   */
  private void checkRange(Vector vector) {
    CellRef label = vector.line().label();
    if (vector.is(Roles.DEMAND)
        || (Vocabulary.words(label.text()).contains(Roles.SUPPLY)
            && Arrays.stream(vector.estimates()).noneMatch(low -> low == 0))) {
      diagnostics.assume(
          label,
          "%s and the column beside it were read as the ends of an uncertain %s, which is ranked to one figure. If they are bounds, name the lower in the option \"ignore\".",
          label.quoted(),
          Roles.inWords(vector.role()));
    } else {
      diagnostics.fault(
          "",
          label,
          "%s and the column beside it may be bounds on what is sent, or the ends of an uncertain supply. A place can have no lower bound: name it in the option \"ignore\". For an uncertain supply, head them Supply low and Supply high.",
          label.quoted());
    }
  }

  /** The example of a role for it is one that its heading mentions, if a place can have that. */
  private void warnOfUnread(Vector vector) {
    CellRef label = vector.line().label();
    String example =
        Heading.rolesIn(label.text()).stream()
            .filter(role -> Roles.isFigure(role) && Roles.field(Site.EMPTY, role) != null)
            .findFirst()
            .orElse(Roles.SUPPLY_COST);
    if (vector.runsDown()) {
      diagnostics.unreadNumbers(label, example);
    } else {
      diagnostics.ignoredRow(label);
    }
  }

  void explain(Vector vector) {
    if (!vector.places().isEmpty()) {
      vector.explain(diagnostics);
    }
  }
}
