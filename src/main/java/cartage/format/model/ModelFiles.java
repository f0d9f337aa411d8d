package cartage.format.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import cartage.cache.RereadableBytes;
import cartage.engine.Engine;
import cartage.format.input.InputException;
import cartage.format.input.InputFaults;
import cartage.format.input.Limits;
import cartage.format.sheet.Encoding;
import cartage.problem.Choice;
import cartage.problem.Instance;
import cartage.problem.Network;
import cartage.problem.Option;
import cartage.problem.Options;
import cartage.problem.PlainTable;
import cartage.problem.result.Warning;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a model file from other text by its content, and reads it. */
public final class ModelFiles {
  public static final Option<String> WAREHOUSE_CAPACITY =
      Option.text("warehouseCapacity")
          .describedAs(
              "The capacity of every warehouse in an OR-Library file: a number, or unlimited.")
          .help("Each capacity in an OR-Library file, or unlimited.")
          .placeholder("N")
          .unsetLabel("As the file says")
          .build();

  public static final Option<WarehouseSourcing> SOURCING =
      Option.choice("warehouseSourcing", WarehouseSourcing.class)
          .describedAs(
              "Whether a customer of a warehouse file is served from one warehouse, or may be from several.")
          .help("How a warehouse file's customers are served: {choices}.")
          .unsetLabel("As its collection has it")
          .label(WarehouseSourcing.SINGLE, "Each from one warehouse")
          .label(WarehouseSourcing.SPLIT, "From any number")
          .build();

  /** From how many warehouses a customer may be served. */
  public enum WarehouseSourcing implements Choice {
    SINGLE,
    SPLIT
  }

  /** The code of a warning that says what each part of a model file was taken for. */
  static final String READING = "model-file";

  private static final int PREVIEW = 1 << 16;
  private static final Pattern COMMENTS =
      Pattern.compile("(?s)/\\*.*?(?:\\*/|\\z)|(?:(?<![\\]>])#(?![\\[<])|//)[^\\r\\n]*+");
  private static final Pattern DIMACS_COMMENT =
      Pattern.compile("(?i)(?<![^\\r\\n])[ \\t]*+c[^\\r\\n]*+");
  private static final Pattern DIMACS =
      Pattern.compile(
          "(?i)\\s*+p[ \\t]++[a-z]++[ \\t]++\\d++[ \\t]++\\d++[ \\t]*+[\\r\\n]\\s*+[na][ \\t]");
  private static final Pattern AMPL =
      Pattern.compile(
          "\\s*+(?:(?:data|model|reset)\\s*+;\\s*+){0,3}(?:set\\s|param[\\s:]|var\\s|option\\s)");
  private static final Pattern AMPL_STATEMENT = Pattern.compile(":=|\\bparam\\s++\\w++\\s*+\\{");
  private static final Pattern OPL =
      Pattern.compile(
          "\\s*+(?:SheetConnection\\s|(?:\\w++\\s*+=\\s*+(?:[-\\w.]++|\"[^\"]*+\")\\s*+;\\s*+){0,100}+\\w++\\s*+=\\s*+(?:#?[\\[<]|\\{))");
  private static final Pattern WAREHOUSES =
      Pattern.compile(
          "\\s*+\\d{1,7}[ \\t]++\\d{1,7}[ \\t]*+[\\r\\n]\\s*+\\S{1,40}[ \\t]++\\S{1,40}[ \\t]*+[\\r\\n]");
  private static final Pattern WAREHOUSE_NAME =
      Pattern.compile("(?i)(?:^|[/\\\\])cap(?:\\d++|[abc])(?:\\.txt)?$");

  private static final Pattern GAMS =
      Pattern.compile(
          "(?im)^[ \\t]*+solve[ \\t]++\\w++[ \\t]++(?:using|minimizing|maximizing|min|max)[ \\t]++\\w++[ \\t]++\\w++[ \\t]++\\w++[ \\t]*+;");

  private enum ModelFormat {
    DIMACS,
    AMPL,
    OPL,
    WAREHOUSES
  }

  /** A checked problem, with the options that its file implies beneath the user's own. */
  public record ParsedModel(Instance instance, Options options, List<Warning> warnings) {}

  private final RereadableBytes file;
  private final Encoding encoding;
  private final ModelFormat format;
  private final @Nullable Declarations model;

  /** A model in a file of its own. */
  private record Declarations(RereadableBytes file, String name) {}

  private ModelFiles(
      RereadableBytes file, Encoding encoding, ModelFormat format, @Nullable Declarations model) {
    this.model = model;
    this.file = file;
    this.encoding = encoding;
    this.format = format;
  }

  /** Null if the text is no model file. The character sets are as for {@link Encoding#detect}. */
  public static @Nullable ModelFiles recognise(
      RereadableBytes file,
      @Nullable String fileName,
      @Nullable Charset chosen,
      @Nullable Charset declared)
      throws IOException {
    // Telling the encoding takes a pass over the file, which a large table is spared.
    String start;
    try (InputStream bytes = file.open()) {
      start =
          new String(bytes.readNBytes(PREVIEW), ISO_8859_1)
              .replace("\0", "")
              .replaceFirst("^[\\xEF\\xBB\\xBF\\xFE\\xFF]+", "");
    }
    ModelFormat format = format(start);
    if (format == null) {
      return null;
    }
    ModelFiles model = new ModelFiles(file, Encoding.detect(file, chosen, declared), format, null);
    if (format != ModelFormat.WAREHOUSES) {
      return model;
    }
    try (Reader text = model.text()) {
      return WarehouseReader.fits(text, fileName != null && WAREHOUSE_NAME.matcher(fileName).find())
          ? model
          : null;
    } catch (InputException | CharacterCodingException | NumberFormatException other) {
      return null;
    }
  }

  /** These data with the model that they are for, or null if they are neither AMPL's nor OPL's. */
  public @Nullable ModelFiles withModel(RereadableBytes declarations, String name) {
    return format == ModelFormat.AMPL || format == ModelFormat.OPL
        ? new ModelFiles(file, encoding, format, new Declarations(declarations, name))
        : null;
  }

  private static @Nullable ModelFormat format(String start) {
    // The plain searches spare most tables the patterns.
    if ((start.contains("p ") || start.contains("p\t") || start.contains("P "))
        && DIMACS.matcher(DIMACS_COMMENT.matcher(start).replaceAll("")).lookingAt()) {
      return ModelFormat.DIMACS;
    }
    String bare =
        start.contains("=") || start.contains("{") || start.contains("SheetConnection")
            ? COMMENTS.matcher(start).replaceAll(" ")
            : "";
    if (!bare.isEmpty() && GAMS.matcher(bare).find()) {
      throw InputException.malformed(
          "",
          "The file is a GAMS model, which is not read. Give its tables as CSV files or as sheets of a workbook.");
    }
    if (AMPL.matcher(bare).lookingAt() && AMPL_STATEMENT.matcher(bare).find()) {
      return ModelFormat.AMPL;
    }
    if (OPL.matcher(bare).lookingAt()) {
      return ModelFormat.OPL;
    }
    return WAREHOUSES.matcher(start).lookingAt() ? ModelFormat.WAREHOUSES : null;
  }

  /**
   * @param parameters as the user gave them
   * @param options those of the parameters that are for solving
   */
  public ParsedModel read(Limits limits, Map<String, String> parameters, Options options)
      throws IOException {
    ModelContext context = new ModelContext(limits, parameters, options);
    Network network = parse(context);
    limits.requirePlaces(network.places().size(), "");
    limits.requireLanes(network, "");
    InputFaults faults = new InputFaults();
    faults.addAll(Engine.check(network, context.options()));
    faults.refuseIfAny();
    PlainTable plain =
        format == ModelFormat.DIMACS
                || !network.products().isEmpty()
                || !network.periods().isEmpty()
            ? null
            : PlainTable.of(network);
    return new ParsedModel(
        plain == null ? network : plain.table(), context.options(), context.warnings());
  }

  /** The network as the file states it, before it is checked. */
  Network parse(ModelContext context) throws IOException {
    try (Reader text = text()) {
      if (model != null) {
        return new NetworkAssembly(readFor(model, text, context), context).build();
      }
      return switch (format) {
        case DIMACS -> new DimacsReader(text, context).read();
        case WAREHOUSES -> new WarehouseReader(text, context).read();
        case AMPL -> new NetworkAssembly(readAmpl(text, context), context).build();
        case OPL -> new NetworkAssembly(new OplParser(text, context).read(), context).build();
      };
    } catch (CharacterCodingException failure) {
      throw InputException.malformed(
          "", "The file is not text in " + encoding.charset().name() + ". Save it as UTF-8.");
    }
  }

  private ModelData readFor(Declarations given, Reader text, ModelContext context)
      throws IOException {
    try (Reader declared =
        new BufferedReader(Encoding.detect(given.file(), null, null).open(given.file()))) {
      if (format == ModelFormat.AMPL) {
        return new AmplParser(text, context)
            .readFor(new Tokenizer(declared, Tokenizer.Syntax.AMPL_MODEL, given.name()));
      }
      ModelData data = new OplParser(text, context).read();
      data.setModel(
          new OplModel(new Tokenizer(declared, Tokenizer.Syntax.OPL, given.name()), context));
      return data;
    }
  }

  private ModelData readAmpl(Reader text, ModelContext context) throws IOException {
    try (Reader preview = text()) {
      return new AmplParser(text, context).read(AmplModel.comesFirst(preview));
    }
  }

  private Reader text() throws IOException {
    return new BufferedReader(encoding.open(file));
  }
}
