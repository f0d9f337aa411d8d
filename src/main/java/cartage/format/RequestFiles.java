package cartage.format;

import cartage.cache.RereadableBytes;
import cartage.format.cell.FileOptions;
import cartage.format.cell.Grid;
import cartage.format.cell.StandIns;
import cartage.format.heading.Roles;
import cartage.format.input.BoundedInput;
import cartage.format.input.InputException;
import cartage.format.input.InputFaults;
import cartage.format.input.InvalidValueException;
import cartage.format.input.Limits;
import cartage.format.input.MessageText;
import cartage.format.input.NameRules;
import cartage.format.input.OptionFields;
import cartage.format.json.RequestReader;
import cartage.format.json.RequestWriter;
import cartage.format.model.ModelFiles;
import cartage.problem.Option;
import cartage.problem.OptionCatalog;
import cartage.problem.Options;
import cartage.problem.Request;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a request from JSON, delimited text, a workbook or a model file, gzipped or not. Bad input
 * raises {@link InputException} and nothing else. Threads may share a reader, and it closes no
 * stream.
 */
public final class RequestFiles {
  public static final Option<String> NAME =
      Option.text("name")
          .describedAs("The job's name; a file's own name by default.")
          .placeholder("TEXT")
          .help("The problem's name. Default: its own, or its file's.")
          .build();

  /** The parameters for reading a file, of whatever kind. */
  public static final List<Option<?>> READING =
      Stream.concat(
              FileOptions.ALL.stream(),
              Stream.<Option<?>>of(ModelFiles.WAREHOUSE_CAPACITY, ModelFiles.SOURCING))
          .toList();

  /** Every parameter: the options for solving, the job's name, and those for reading a file. */
  public static final List<Option<?>> DECLARED =
      Stream.of(OptionCatalog.ALL, List.<Option<?>>of(NAME), READING)
          .flatMap(List::stream)
          .toList();

  /** The names of the {@link #DECLARED} parameters. */
  public static final List<String> PARAMETERS = DECLARED.stream().map(Option::name).toList();

  private static final Pattern MAPPING_FILE = Pattern.compile("(?is).*mapping.*\\.json");
  public static final int MAX_MAPPING_BYTES = 1 << 16;

  /** The parameters, with those for solving and for reading picked out. */
  private record Reading(
      Map<String, String> parameters, Map<String, String> solving, FileOptions how) {}

  private final Limits limits;
  private final RequestReader json;

  public RequestFiles(Limits limits) {
    this.limits = limits;
    this.json = new RequestReader(limits);
  }

  /**
   * Reads and checks one request.
   *
   * @param fileName also names the job of a table, unless a parameter does
   * @param parameters any of {@link #PARAMETERS}; they override what a JSON request says
   */
  public ParsedRequest read(
      InputStream in,
      @Nullable String contentType,
      @Nullable String fileName,
      Map<String, String> parameters)
      throws IOException {
    return read(List.of(new FilePart(in, contentType, fileName)), parameters);
  }

  /** Reads one request from one file, or from several sheets' files and perhaps their mapping. */
  public ParsedRequest read(List<FilePart> files, Map<String, String> parameters)
      throws IOException {
    return read(files, parameters, null);
  }

  /**
   * The JSON of a request whose bad cells are still as they were written. Other faults refuse it as
   * usual. Null if a bad cell has no place of its own in it.
   *
   * @param files opens them for each of two readings. These have different stand-ins, and so differ
   *     if a figure is worked out from a bad cell whose text another cell has too.
   */
  public byte @Nullable [] draft(Supplier<List<FilePart>> files, Map<String, String> parameters)
      throws IOException {
    byte[] json = draftOnce(files.get(), parameters);
    return json != null && Arrays.equals(json, draftOnce(files.get(), parameters)) ? json : null;
  }

  private byte @Nullable [] draftOnce(List<FilePart> files, Map<String, String> parameters)
      throws IOException {
    StandIns standIns = new StandIns();
    return standIns.putBack(RequestWriter.toBytes(read(files, parameters, standIns).request()));
  }

  private ParsedRequest read(
      List<FilePart> files, Map<String, String> parameters, @Nullable StandIns standIns)
      throws IOException {
    Reading reading = reading(withMapping(files, parameters));
    List<FilePart> parts = withoutMapping(files);
    String name = reading.parameters().getOrDefault(NAME.name(), nameOf(parts));
    try (SheetFiles sheets = new SheetFiles(limits, reading.how())) {
      if (areModelAndData(parts)) {
        return readPair(parts, sheets, reading);
      }
      for (FilePart part : parts) {
        ParsedRequest whole = add(part, sheets, reading, parts.size() == 1, false);
        if (whole != null) {
          return whole;
        }
      }
      return new SheetReader(limits, reading.how(), reading.solving(), standIns).read(sheets, name);
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  /**
   * Whether a file is only part of a problem, as a list of supplies is. A whole problem is not,
   * even if it has faults.
   */
  public boolean isPart(FilePart file, Map<String, String> parameters) throws IOException {
    try {
      read(List.of(file), parameters);
      return false;
    } catch (InputException refusal) {
      Set<String> roles =
          refusal.blocks().stream()
              .map(block -> String.valueOf(block.role()))
              .collect(Collectors.toSet());
      boolean isWhole =
          Roles.COSTS.stream().anyMatch(roles::contains)
              && roles.contains(Roles.SUPPLY)
              && roles.contains(Roles.DEMAND);
      return isMapping(file) || (refusal.isOfSheets() && !isWhole);
    }
  }

  /** Whether the files are a model, whose name ends in .mod, and one file of its data. */
  public static boolean areModelAndData(List<FilePart> files) {
    return files.size() == 2 && files.stream().filter(FilePart::isModel).count() == 1;
  }

  private ParsedRequest readPair(List<FilePart> pair, SheetFiles sheets, Reading reading)
      throws IOException {
    FilePart model = pair.get(pair.get(0).isModel() ? 0 : 1);
    FilePart data = pair.get(pair.get(0).isModel() ? 1 : 0);
    ModelFiles alone =
        ModelFiles.recognise(
            sheets.spool(new BoundedInput(data.bytes(), limits)),
            data.fileName(),
            reading.how().encoding(),
            data.charset());
    ModelFiles both =
        alone == null
            ? null
            : alone.withModel(
                sheets.spool(new BoundedInput(model.bytes(), limits)), model.shortName());
    if (both == null) {
      throw InputException.invalid(
          "",
          MessageText.format(
              "%s is a model, but %s is not plain AMPL or OPL data. Give the model's data file, or leave the model out.",
              MessageText.quote(model.shortName()), MessageText.quote(data.shortName())));
    }
    return readModel(both, data, reading);
  }

  /** Refuses the parameters that {@link #read} would, with no file to hand. */
  public void check(Map<String, String> parameters) {
    reading(parameters);
  }

  /**
   * Opens the files as sheets, whether or not they make a problem. What is no sheet, or cannot be
   * opened, is left out, and {@link #read} says why.
   *
   * @param look what it returns must not hold a grid
   */
  public <T> T inspectSheets(
      List<FilePart> files, Map<String, String> parameters, Function<List<Grid>, T> look)
      throws IOException {
    FileOptions how = FileOptions.of(parameters, new InputFaults());
    try (SheetFiles sheets = new SheetFiles(limits, how)) {
      for (FilePart part : withoutMapping(files)) {
        try {
          add(part, sheets, new Reading(parameters, Map.of(), how), false, false);
        } catch (InputException unreadable) {
          if (unreadable.kind() == InputException.Kind.TOO_LARGE) {
            return look.apply(List.of());
          }
        }
      }
      return look.apply(sheets.readableGrids());
    }
  }

  /**
   * Adds a file to the sheets, or if it is of another kind and stands alone, returns its request.
   */
  private @Nullable ParsedRequest add(
      FilePart part, SheetFiles sheets, Reading reading, boolean isAlone, boolean unzipped)
      throws IOException {
    PushbackInputStream bytes =
        new PushbackInputStream(new BoundedInput(part.bytes(), limits), FileKind.SIGNATURE);
    byte[] signature = bytes.readNBytes(FileKind.SIGNATURE);
    bytes.unread(signature);
    FileKind kind = FileKind.of(signature, part.contentType(), part.fileName());
    if (kind == FileKind.GZIP) {
      if (unzipped) {
        throw InputException.malformed("", "The file is compressed twice. Unpack it first.");
      }
      try (InputStream plain = new GZIPInputStream(alwaysAvailable(bytes))) {
        return add(
            new FilePart(plain, part.contentType(), part.fileName()),
            sheets,
            reading,
            isAlone,
            true);
      } catch (ZipException | EOFException damage) {
        throw InputException.malformed("", "The gzip file is damaged or cut short. Make it again.");
      }
    }
    RereadableBytes file = kind == FileKind.JSON ? null : sheets.keep(bytes, part.path());
    ModelFiles model =
        file != null && kind == FileKind.TEXT
            ? ModelFiles.recognise(file, part.fileName(), reading.how().encoding(), part.charset())
            : null;
    if (file != null && model == null) {
      sheets.add(file, part, kind);
      return null;
    }
    if (!isAlone) {
      throw InputException.malformed(
          "",
          MessageText.quote(part.shortName())
              + " is a whole problem, and cannot be joined to other files. Send it by itself, or all of them as a batch.");
    }
    return model == null ? readJson(bytes, reading) : readModel(model, part, reading);
  }

  private ParsedRequest readJson(InputStream bytes, Reading reading) throws IOException {
    Request request =
        json.read(bytes, options -> OptionFields.apply(options, reading.solving(), limits));
    String name = reading.parameters().get(NAME.name());
    ParsedRequest parsed = new ParsedRequest(request, List.of());
    return name == null ? parsed : parsed.named(name);
  }

  private ParsedRequest readModel(ModelFiles model, FilePart part, Reading reading)
      throws IOException {
    ModelFiles.ParsedModel read =
        model.read(
            limits,
            reading.parameters(),
            OptionFields.apply(Options.DEFAULTS, reading.solving(), limits));
    String name = reading.parameters().getOrDefault(NAME.name(), nameOf(List.of(part)));
    return new ParsedRequest(
        new Request(name, Map.of(), read.instance(), read.options()), read.warnings());
  }

  private static boolean isMapping(FilePart file) {
    return MAPPING_FILE.matcher(file.shortName()).matches();
  }

  private static List<FilePart> withoutMapping(List<FilePart> files) {
    List<FilePart> others = files.stream().filter(file -> !isMapping(file)).toList();
    return others.isEmpty() ? files : others;
  }

  /** A JSON file with "mapping" in its name, beside others, stands for that parameter. */
  private static Map<String, String> withMapping(
      List<FilePart> files, Map<String, String> parameters) throws IOException {
    Map<String, String> all = new LinkedHashMap<>(parameters);
    for (FilePart file : files) {
      if (isMapping(file)
          && withoutMapping(files).size() < files.size()
          && all.getOrDefault(FileOptions.MAPPING.name(), "").isEmpty()) {
        all.put(
            FileOptions.MAPPING.name(),
            new String(file.bytes().readNBytes(MAX_MAPPING_BYTES), StandardCharsets.UTF_8));
      }
    }
    return all;
  }

  /**
   * Java 17 drops the rest of a gzip file of several members if none of it is at hand just then.
   */
  private static InputStream alwaysAvailable(InputStream bytes) {
    return new FilterInputStream(bytes) {
      @Override
      public int available() {
        return 1;
      }
    };
  }

  /** Checks the parameters before a byte is read. */
  private Reading reading(Map<String, String> parameters) {
    InputFaults faults = new InputFaults();
    Map<String, String> solving = new LinkedHashMap<>();
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      String key = parameter.getKey();
      try {
        if (OptionFields.NAMES.contains(key)) {
          OptionFields.override(Options.builder(), key, parameter.getValue(), limits);
          solving.put(key, parameter.getValue());
        } else if (key.equals("name")) {
          NameRules.text(parameter.getValue(), limits);
        } else if (!PARAMETERS.contains(key)) {
          throw new InvalidValueException(
              "There is no option %s. %s",
              MessageText.quote(key), MessageText.suggest(key, PARAMETERS));
        }
      } catch (InvalidValueException bad) {
        faults.add(key.equals("name") ? "/name" : OptionFields.pointer(key), bad.getMessage());
      }
    }
    FileOptions reading = FileOptions.of(parameters, faults);
    faults.refuseIfAny();
    return new Reading(parameters, solving, reading);
  }

  /** The first file's name, if that is fit to name a job. */
  private @Nullable String nameOf(List<FilePart> files) {
    try {
      return NameRules.name(files.get(0).shortName(), limits);
    } catch (InvalidValueException unfit) {
      return null;
    }
  }
}
