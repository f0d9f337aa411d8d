package cartage.format.role;

import cartage.format.block.Block;
import cartage.format.cell.CellRef;
import cartage.format.cell.Diagnostics;
import cartage.format.heading.Roles;
import cartage.format.input.InputException;
import java.util.List;

/** Says why no block gives the costs, by the nearest thing to them that the file has. */
record MissingCosts(
    List<LaneHeader> lists,
    List<SheetTable> tables,
    List<Block> blocks,
    boolean hasRates,
    Diagnostics diagnostics) {
  InputException refusal() {
    for (SheetTable table : tables) {
      table.margins().forEach(vector -> vector.explain(diagnostics));
      if (table.size() > 0) {
        diagnostics.explain(
            table.range(),
            table.title(),
            table.claim.role(),
            table.claim.role().isEmpty() ? "Nothing says what it is." : table.claim.reason());
      }
    }
    lists.forEach(
        list ->
            diagnostics.explain(
                list.block().range(),
                list.block().corner().text(),
                Roles.UNKNOWN,
                "It lists lanes, with no costs."));
    if (hasRates) {
      return diagnostics.refusal(
          blocks.get(0).corner(),
          "There is a cost for each unit of distance, but no distances. Give the places Latitude and Longitude columns, or the lanes a Distance column. If it is the cost of a unit, name it with the option \"costs\".");
    }
    if (!lists.isEmpty()) {
      return diagnostics.refusal(
          lists.get(0).cell(lists.get(0).block().left()),
          "This header has From and To, but no column of costs. Head one Cost or Profit, or name it with the option \"costs\".");
    }
    for (SheetTable table : tables) {
      if (table.size() > 0 && table.claim.isExact()) {
        return diagnostics.refusal(
            table.corner(),
            "%s is read as the %s, and no block has the costs. %s Add the costs, or if these are they, set the option \"costs\" to %1$s.",
            table.range(),
            table.claim.is(Roles.PLAN) ? "old plan" : Roles.inWords(table.claim.role()),
            table.claim.reason());
      }
      if (table.columns.stream().anyMatch(Band::isCoordinate)) {
        return diagnostics.refusal(
            table.corner(),
            "The places have coordinates, but there are no lanes or rates. Add a row with Cost per km and its figure, or set the option \"mapping\" to \"perDistance=1\".");
      }
      if (table.marginColumns.stream().anyMatch(column -> column.is(Roles.COST))) {
        return diagnostics.refusal(
            table.corner(),
            "This header has Cost, but only one end of the lanes. Head one column From and another To, or name them with the option \"sources\" and the option \"destinations\".");
      }
    }
    if (tables.stream().anyMatch(table -> table.hasAmounts(true) || table.hasAmounts(false))) {
      return diagnostics.refusal(
          tables.get(0).corner(),
          "No column of costs stands beside the amounts. Add a table of costs or a list headed From, To and Cost, here or in a further file.");
    }
    CellRef first = blocks.get(0).corner();
    return diagnostics.refusal(
        first,
        "No problem starts at or below %s. Give a table with a Supply column and a Demand row, or columns headed From, To and Cost. If the cells were cut wrongly, set the option \"delimiter\".",
        first.quoted());
  }
}
