package cartage.format;

import cartage.engine.Engine;
import cartage.format.assembly.Assembled;
import cartage.format.assembly.Assembler;
import cartage.format.cell.CellRange;
import cartage.format.cell.CellReader;
import cartage.format.cell.Diagnostics;
import cartage.format.cell.FileOptions;
import cartage.format.cell.FileOptions.SheetLayout;
import cartage.format.cell.Grid;
import cartage.format.cell.NumberNotation;
import cartage.format.cell.StandIns;
import cartage.format.heading.Roles;
import cartage.format.input.InputException;
import cartage.format.input.Limits;
import cartage.format.input.MessageText;
import cartage.format.input.OptionFields;
import cartage.format.role.RoleAssigner;
import cartage.format.role.SheetRoles;
import cartage.format.sheet.Encoding;
import cartage.format.solver.SolverModel;
import cartage.problem.Instance;
import cartage.problem.Network;
import cartage.problem.Options;
import cartage.problem.Place;
import cartage.problem.PlainTable;
import cartage.problem.Problem;
import cartage.problem.Request;
import cartage.problem.result.Warning;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes sheets through the stages of reading, and has the engine check what comes of them.
 *
 * <pre>cells → blocks → roles → problem, or cells → Solver model → problem</pre>
 *
 * @param solving the options for solving, as parameters; they override what a sheet implies
 * @param standIns for a draft, which the engine does not check
 */
record SheetReader(
    Limits limits, FileOptions how, Map<String, String> solving, @Nullable StandIns standIns) {
  ParsedRequest read(SheetFiles files, @Nullable String name) {
    List<Grid> grids = files.grids();
    boolean commaSeparated = grids.stream().allMatch(grid -> grid.origin().delimiter() == ',');
    try {
      return read(files, name, NumberNotation.start(how.decimal(), commaSeparated));
    } catch (NumberNotation.CommaFound comma) {
      if (standIns != null) {
        standIns.clear();
      }
      return read(files, name, comma.restart());
    }
  }

  private ParsedRequest read(SheetFiles files, @Nullable String name, NumberNotation notation) {
    Diagnostics diagnostics = new Diagnostics();
    try {
      Map<String, String> implied = new LinkedHashMap<>();
      SheetFiles.Opened model = solverSheet(files);
      Assembled read =
          model != null
              ? byModel(files, model, implied, diagnostics)
              : byBlocks(
                  files,
                  new CellReader(notation, how.brackets(), diagnostics, limits, standIns),
                  implied);
      implied.putAll(solving);
      Options options = OptionFields.apply(Options.DEFAULTS, implied, limits);
      limits.requireRoom(read.instance(), options, "");
      if (standIns == null) {
        diagnostics
            .faults()
            .addAll(Engine.check(read.instance(), options).stream().map(read::locate).toList());
      } else {
        standIns.locateBy(read.cells());
      }
      diagnostics.faults().refuseIfAny();
      List<Warning> warnings =
          Stream.concat(
                  guess(read.instance(), files.guessedEncoding()),
                  diagnostics.warnings().stream()
                      .filter(
                          warning ->
                              options.sense() == Options.Sense.MAX
                                  || !warning.code().equals("sense")))
              .toList();
      return new ParsedRequest(
          new Request(name, Map.of(), read.instance(), options), warnings, diagnostics.blocks());
    } catch (InputException refusal) {
      throw refusal.withBlocks(diagnostics.blocks());
    }
  }

  private boolean wantsPlan() {
    return OptionFields.apply(Options.DEFAULTS, solving, limits).usesPlan();
  }

  /** The sheet whose Solver model is the problem. A layout or a mapping of roles comes first. */
  private SheetFiles.@Nullable Opened solverSheet(SheetFiles files) {
    SheetFiles.Opened chosen = files.chosen();
    if (how.layout() != null
        || how.mapping().stream().anyMatch(entry -> !entry.role().equals(Roles.IGNORE))) {
      return null;
    }
    List<SheetFiles.Opened> models =
        (chosen == null ? files.sheets() : List.of(chosen))
            .stream()
                .filter(
                    each ->
                        each.book() != null
                            && SolverModel.isOn(each.book(), each.sheet())
                            && how.mapping().stream()
                                .noneMatch(
                                    entry -> entry.where().equalsIgnoreCase(each.sheet().name())))
                .toList();
    if (models.size() > 1) {
      throw InputException.invalid(
          "/options/sheet",
          MessageText.format(
              "The problem could be on any of the sheets %s, which each have a Solver model. Name one with the option \"sheet\".",
              models.stream()
                  .map(each -> MessageText.quote(each.sheet().name()))
                  .collect(Collectors.joining(", "))));
    }
    return models.isEmpty() ? null : models.get(0);
  }

  private Assembled byModel(
      SheetFiles files,
      SheetFiles.Opened sheet,
      Map<String, String> implied,
      Diagnostics diagnostics) {
    List<CellRange> ignored =
        how.mapping().stream()
            .map(entry -> CellRange.parse(entry.where()))
            .filter(Objects::nonNull)
            .toList();
    SolverModel.Stated stated =
        SolverModel.read(
            Objects.requireNonNull(sheet.book()),
            sheet.sheet(),
            files::grid,
            ignored,
            wantsPlan(),
            diagnostics);
    implied.putAll(stated.options());
    for (Grid other : files.grids()) {
      if (how.sheet() == null && other != files.grid(sheet.sheet()) && other.height() > 0) {
        diagnostics.warn(
            Diagnostics.Topic.IGNORED_SHEET,
            other.origin().label(),
            () ->
                "The sheet "
                    + MessageText.quote(other.origin().label())
                    + " is read only where the Solver model refers to it.");
      }
    }
    Network network = stated.network();
    diagnostics.faults().addAll(Engine.check(network.withPlan(null), Options.DEFAULTS));
    diagnostics.faults().refuseIfAny();
    PlainTable table = PlainTable.of(network);
    return new Assembled(table == null ? network : table.table(), pointer -> null);
  }

  private Assembled byBlocks(SheetFiles files, CellReader cells, Map<String, String> implied) {
    SheetFiles.Opened opened = files.chosen();
    Grid chosen = opened == null ? null : files.grid(opened.sheet());
    List<Grid> grids = files.grids();
    if (chosen != null
        ? chosen.height() == 0
        : grids.stream().allMatch(grid -> grid.height() == 0)) {
      throw InputException.invalid(
          "",
          (chosen == null ? "The file" : "The sheet")
              + " is empty. Give a table of costs, or a list of lanes.");
    }

    SheetRoles roles =
        new RoleAssigner(how, chosen, solving.containsKey("sense"), cells.diagnostics())
            .assign(grids);
    if (roles.maximises()) {
      implied.put("sense", "max");
    }
    return new Assembler(roles, cells, wantsPlan()).assemble(how.layout() == SheetLayout.NETWORK);
  }

  /** A wrong guess shows only in the names, so it gets a warning only if one is not ASCII. */
  private static Stream<Warning> guess(Instance instance, @Nullable Encoding encoding) {
    if (encoding == null) {
      return Stream.empty();
    }
    String charset = encoding.mixed() ? "UTF-8 mixed with windows-1252" : encoding.charset().name();
    Stream<Place> places =
        instance instanceof Problem table
            ? Stream.concat(table.sources().stream(), table.destinations().stream())
            : ((Network) instance).names().stream();
    return places
        .map(Place::name)
        .filter(name -> name.chars().anyMatch(c -> c >= 0x80))
        .limit(1)
        .map(
            name ->
                new Warning(
                    "encoding",
                    MessageText.format(
                        "The file does not say its encoding, and was read as %s. If a name such as %s looks wrong, set the option \"encoding\".",
                        charset, MessageText.quote(name))));
  }
}
