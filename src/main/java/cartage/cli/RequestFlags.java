package cartage.cli;

import cartage.format.RequestFiles;
import cartage.format.cell.FileOptions;
import cartage.format.input.InputException;
import cartage.format.input.Limits;
import cartage.format.input.OptionFields;
import cartage.problem.Fault;
import cartage.problem.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The flags that say how to read a file and how to solve it: the API's parameters, by other names.
 */
final class RequestFlags {
  private final Map<String, OptionSpec> flags = new LinkedHashMap<>();

  RequestFlags() {
    RequestFiles.DECLARED.forEach(option -> flags.put(option.name(), flag(option)));
  }

  /** The command with these flags, but for any that it has no use for. */
  CommandLine addTo(Object command, String... unwanted) {
    var line = new CommandLine(command);
    CommandSpec spec = line.getCommandSpec();
    flags.keySet().removeAll(List.of(unwanted));
    for (OptionSpec flag : flags.values()) {
      spec.addOption(flag);
    }
    return line;
  }

  Set<String> parameterNames() {
    return Set.copyOf(flags.keySet());
  }

  /** The flags that were given, by the names that the API has for them. */
  Map<String, String> parameters() {
    var given = new LinkedHashMap<String, String>();
    flags.forEach(
        (parameter, flag) -> {
          Object value = flag.getValue();
          if (value != null) {
            given.put(parameter, value.toString());
          }
        });
    given.computeIfPresent(FileOptions.MAPPING.name(), (name, value) -> mapping(value));
    try {
      new RequestFiles(Limits.DEFAULTS).check(given);
    } catch (InputException e) {
      List<String> details = e.faults().stream().map(this::describe).toList();
      throw new CommandFailure(ExitStatus.USAGE, "An option is wrong.", details);
    }
    return given;
  }

  /** The flag may name a JSON file, which the parameter cannot. */
  private static String mapping(String value) {
    if (value.contains("=") || value.strip().startsWith("{") || value.isEmpty()) {
      return value;
    }
    try {
      return Files.readString(Path.of(value));
    } catch (IOException e) {
      throw CommandFailure.cannot("read the mapping " + value, e);
    }
  }

  private String describe(Fault fault) {
    OptionSpec flag = flags.get(fault.pointer().replaceFirst("^/(options/)?([^/]*).*", "$2"));
    return flag == null ? fault.detail() : flag.longestName() + ": " + fault.detail();
  }

  /** Leaves out the parameters that are about reading a file. */
  static Map<String, String> optionsAmong(Map<String, String> parameters) {
    var options = new LinkedHashMap<>(parameters);
    options.keySet().retainAll(OptionFields.NAMES);
    return options;
  }

  private static OptionSpec flag(Option<?> option) {
    OptionSpec.Builder flag =
        OptionSpec.builder(option.flag().name()).description(option.flag().help());
    if (option.kind() == Option.ValueType.BOOLEAN) {
      return flag.type(Boolean.class).build();
    }
    if (option.kind() == Option.ValueType.CHOICE) {
      flag.completionCandidates(option.choiceIds());
    }
    return flag.type(String.class).paramLabel(option.flag().placeholder()).build();
  }
}
