package cartage.console;

import cartage.format.cell.FileOptions;
import cartage.format.heading.Roles;
import cartage.format.heading.Vocabulary;
import cartage.problem.OptionCatalog;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What the Import page lets a user say about a file. */
final class ImportForm {
  /** Words that a title may say, and that no range can be. */
  private static final Set<String> NOT_OF_CELLS = Set.of(Roles.MAXIMISE, Roles.MINIMISE);

  /** The roles and the fields, by the names that the template has for them. */
  static final Map<String, Object> DATA =
      Map.of(
          "roles",
          Vocabulary.roles().stream()
              .filter(role -> !NOT_OF_CELLS.contains(role))
              .map(role -> new RolePick(role, Roles.isFigure(role)))
              .toList(),
          "hints",
          Stream.concat(
                  Stream.of(FormField.of(OptionCatalog.SENSE).unsetAtFirst(FileOptions.UNSET)),
                  FileOptions.HINTS.stream().map(FormField::of))
              .toList());

  /** A role, and whether its cells hold figures. */
  public record RolePick(String name, boolean figures) {}

  private ImportForm() {}
}
