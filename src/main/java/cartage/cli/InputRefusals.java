package cartage.cli;

import cartage.cli.text.BlockText;
import cartage.format.RequestFiles;
import cartage.format.input.InputException;
import cartage.problem.Fault;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a reader or a service says of an input, in the command line's terms. */
final class InputRefusals {
  private static final Pattern OPTION = Pattern.compile("the option \"(\\w+)\"");

  private InputRefusals() {}

  static CommandFailure of(String what, InputException refusal) {
    // How the sheet was read explains nothing if only options for solving are at odds.
    boolean wasRead =
        refusal.faults().stream()
            .allMatch(
                fault -> fault.pointer().startsWith("/options/") && !isAboutCells(fault.detail()));
    return new CommandFailure(
        ExitStatus.BAD_INPUT,
        "Cannot use " + what + ".",
        Stream.concat(
                refusal.faults().stream().map(InputRefusals::describe),
                wasRead ? Stream.empty() : BlockText.afterFaults(refusal.blocks()).stream())
            .toList());
  }

  /** A fault in a spreadsheet names its cell, which says more than a pointer into JSON would. */
  static String describe(Fault fault) {
    String detail = withFlags(fault.detail());
    return fault.pointer().isEmpty() || !detail.equals(fault.detail()) || isAboutCells(detail)
        ? detail
        : fault.pointer() + ": " + detail;
  }

  private static boolean isAboutCells(String detail) {
    return detail.matches("(?s)(Cell|Row|Sheet|Column) .*");
  }

  /** The words, with each option that they name as its flag. */
  static String withFlags(String words) {
    return OPTION
        .matcher(words)
        .replaceAll(
            option ->
                RequestFiles.DECLARED.stream()
                    .filter(each -> each.name().equals(option.group(1)))
                    .map(each -> each.flag().name())
                    .findFirst()
                    .orElse(option.group()));
  }
}
