package cartage.cli;

import cartage.engine.Engine;
import cartage.format.FilePart;
import cartage.format.ParsedRequest;
import cartage.format.RequestFiles;
import cartage.format.input.InputException;
import cartage.format.input.Limits;
import cartage.format.input.OptionFields;
import cartage.format.json.BatchCursor;
import cartage.format.json.BatchItem;
import cartage.format.json.BatchReader;
import cartage.problem.Fault;
import cartage.problem.Options;
import cartage.problem.Request;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOUtils;

/**
 * A file of one problem or of a batch, or several that together hold one problem. Standard input is
 * named {@code -}.
 */
record InputFile(List<Path> paths, boolean isBatch) {
  private static final List<String> BATCHES = List.of("ndjson", "jsonl");
  private static final List<String> PROBLEMS =
      List.of("json", "csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods", "min", "dat", "mod");

  /** Endings that other programs use too, or that an older copy of a workbook has. */
  private static final List<String> RARE = List.of("xlsm", "xls", "ods", "min", "dat", "mod");

  /** Takes each problem as it is read, so that a batch is never whole in memory. */
  interface RequestHandler {
    void accept(ParsedRequest parsed) throws IOException;
  }

  InputFile(Path path) {
    this(List.of(path), BATCHES.contains(extension(path)));
  }

  /** The files named, and those in the folders named, as one problem. */
  static InputFile joined(List<Path> paths) {
    return new InputFile(allIn(paths).stream().map(InputFile::path).toList(), false);
  }

  /** The files named, with each folder replaced by the problem files directly in it. */
  static List<InputFile> allIn(List<Path> paths) {
    var files = new ArrayList<InputFile>();
    for (Path path : paths) {
      files.addAll(Files.isDirectory(path) ? inFolder(path) : List.of(new InputFile(path)));
    }
    return files;
  }

  private static List<InputFile> inFolder(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      List<InputFile> files =
          entries.sorted().map(InputFile::new).filter(InputFile::looksLikeInput).toList();
      if (files.isEmpty()) {
        throw new CommandFailure(
            ExitStatus.BAD_INPUT,
            "%s has no file ending in %s or ndjson."
                .formatted(folder, String.join(", ", PROBLEMS)));
      }
      return files;
    } catch (IOException e) {
      throw CommandFailure.cannot("read " + folder, e);
    }
  }

  /**
   * Hidden files are passed over, and so are a README and those that Excel keeps beside an open
   * workbook.
   */
  private boolean looksLikeInput() {
    return Files.isRegularFile(path())
        && !FilePart.isPassedOver(fileName())
        && (isBatch() || PROBLEMS.contains(extension(path())));
  }

  boolean isRare() {
    return RARE.contains(extension());
  }

  String extension() {
    return extension(path());
  }

  String stem() {
    return FilenameUtils.getBaseName(fileName());
  }

  static String extension(Path path) {
    return FilenameUtils.getExtension(path.toString()).toLowerCase(Locale.ROOT);
  }

  /** Reads the file's one problem. */
  ParsedRequest read(Terminal terminal, Map<String, String> parameters) {
    List<FilePart> parts = new ArrayList<>();
    try {
      paths.forEach(path -> parts.add(new InputFile(path).part(terminal)));
      return named(new RequestFiles(Limits.DEFAULTS).read(parts, parameters));
    } catch (InputException e) {
      throw InputRefusals.of(toString(), e);
    } catch (IOException e) {
      throw CommandFailure.cannot("read " + this, e);
    } finally {
      parts.forEach(part -> IOUtils.closeQuietly(part.bytes()));
    }
  }

  /** As {@link #read}, and prints its warnings at once. */
  ParsedRequest readAndWarn(Terminal terminal, Map<String, String> parameters) {
    ParsedRequest parsed = read(terminal, parameters);
    parsed.warnings().forEach(warning -> terminal.warn(warning.message()));
    return parsed;
  }

  /** Whether the file is no problem by itself, but may be with others. */
  boolean isPart(Terminal terminal, Map<String, String> parameters) {
    if (isBatch || isStandardInput()) {
      return false;
    }
    FilePart file = part(terminal);
    try {
      return new RequestFiles(Limits.DEFAULTS).isPart(file, parameters);
    } catch (IOException e) {
      throw CommandFailure.cannot("read " + this, e);
    } finally {
      IOUtils.closeQuietly(file.bytes());
    }
  }

  private FilePart part(Terminal terminal) {
    if (isStandardInput()) {
      return new FilePart(terminal.in(), null, null);
    }
    // A pipe can be read only once, and a link such as /dev/stdin may share its position.
    boolean isOrdinary = Files.isRegularFile(path(), LinkOption.NOFOLLOW_LINKS);
    return new FilePart(open(terminal), null, fileName(), isOrdinary ? path() : null);
  }

  private Path path() {
    return paths.get(0);
  }

  /**
   * Reads every problem in the file, prints its warnings, and stops at the first that is refused.
   */
  void readEach(Terminal terminal, Map<String, String> parameters, RequestHandler receiver)
      throws IOException {
    if (!isBatch()) {
      ParsedRequest parsed = read(terminal, parameters);
      parsed.warnings().forEach(warning -> terminal.warn(this + ": " + warning.message()));
      receiver.accept(parsed);
      return;
    }
    Map<String, String> options = RequestFlags.optionsAmong(parameters);
    try (InputStream in = open(terminal)) {
      BatchCursor batch = new BatchReader(Limits.DEFAULTS).open(in);
      for (BatchItem item = batch.next(); item != null; item = batch.next()) {
        receiver.accept(new ParsedRequest(withOptions(item, options), List.of()));
      }
    } catch (InputException e) {
      throw InputRefusals.of(toString(), e);
    }
  }

  private Request withOptions(BatchItem item, Map<String, String> values) {
    InputException refusal;
    if (item instanceof BatchItem.Refused refused) {
      refusal = refused.refusal();
    } else {
      Request request = ((BatchItem.Valid) item).request();
      try {
        Options options = OptionFields.apply(request.options(), values, Limits.DEFAULTS);
        Limits.DEFAULTS.requireRoom(request.instance(), options, "/rates");
        List<Fault> faults = Engine.check(request.instance(), options);
        if (faults.isEmpty()) {
          return new Request(request.name(), request.labels(), request.instance(), options);
        }
        refusal = new InputException(InputException.Kind.INVALID, faults).inItem(item.index());
      } catch (InputException e) {
        refusal = e.inItem(item.index());
      }
    }
    throw InputRefusals.of("problem " + (item.index() + 1) + " of " + this, refusal);
  }

  private ParsedRequest named(ParsedRequest parsed) {
    return parsed.request().name() != null || isStandardInput() ? parsed : parsed.named(fileName());
  }

  void refuseSharedInput(InputFile whatIfs) {
    if (whatIfs.isStandardInput() && paths.contains(whatIfs.path())) {
      throw CommandFailure.usage("Standard input holds the problem or the what-ifs, not both.");
    }
  }

  /** All of a file that is no problem, and so is small. */
  byte[] bytes(Terminal terminal) {
    try (InputStream in = open(terminal)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw CommandFailure.cannot("read " + this, e);
    }
  }

  private InputStream open(Terminal terminal) {
    try {
      return isStandardInput() ? terminal.in() : Files.newInputStream(path());
    } catch (IOException e) {
      throw CommandFailure.cannot("read " + this, e);
    }
  }

  private boolean isStandardInput() {
    return path().toString().equals("-");
  }

  private String fileName() {
    return String.valueOf(path().getFileName());
  }

  @Override
  public String toString() {
    return isStandardInput()
        ? "standard input"
        : paths.stream().map(Path::toString).collect(Collectors.joining(", "));
  }
}
