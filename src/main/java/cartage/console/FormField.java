package cartage.console;

import cartage.format.RequestFiles;
import cartage.format.input.OptionFields;
import cartage.problem.Choice;
import cartage.problem.Method;
import cartage.problem.Option;
import cartage.problem.OptionCatalog;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An option as a form shows it.
 *
 * @param entries what there is to pick from; null if the value is typed
 * @param when the condition on which it shows, as "option=value,value"
 * @param optional whether it is left out, and not reset, while it is empty
 */
public record FormField(
    String name,
    String label,
    @Nullable List<Pick> entries,
    boolean numeric,
    @Nullable String value,
    @Nullable String placeholder,
    @Nullable String when,
    boolean optional) {
  /** The form's three groups of fields, by the names that its template has for them. */
  static final Map<String, Object> GROUPS = groups();

  /** One entry of a list to pick from. */
  public record Pick(String value, String label, boolean selected) {}

  /** The same list, with a first entry that leaves the option to the file. */
  FormField unsetAtFirst(String unsetLabel) {
    List<Pick> picks = new ArrayList<>(List.of(new Pick("", unsetLabel, true)));
    Objects.requireNonNull(entries)
        .forEach(entry -> picks.add(new Pick(entry.value(), entry.label(), false)));
    return new FormField(name, label, picks, numeric, value, placeholder, when, true);
  }

  private static Map<String, Object> groups() {
    List<FormField> prominent = new ArrayList<>();
    List<FormField> more = new ArrayList<>(List.of(of(RequestFiles.NAME)));
    OptionCatalog.ALL.forEach(
        option -> (option.control().prominent() ? prominent : more).add(of(option)));
    return Map.of(
        "prominent", List.copyOf(prominent),
        "more", List.copyOf(more),
        "reading", RequestFiles.READING.stream().map(FormField::of).toList());
  }

  static FormField of(Option<?> option) {
    Option.Control<?> control = option.control();
    Option.Condition condition = option.condition();
    Object example = control.example();
    Object usual = option.defaultValue();
    return new FormField(
        option.name(),
        control.label(),
        entries(option),
        option.kind() == Option.ValueType.NUMBER || option.kind() == Option.ValueType.SECONDS,
        example == null ? null : OptionFields.text(example),
        usual == null ? control.unsetLabel() : OptionFields.text(usual),
        condition == null
            ? null
            : condition.values().stream()
                .map(Choice::id)
                .collect(Collectors.joining(",", condition.option().name() + "=", "")),
        !OptionCatalog.ALL.contains(option));
  }

  private static @Nullable List<Pick> entries(Option<?> option) {
    if (option.defaultValue() instanceof Method) {
      // The page's script lists the methods, by family and with their summaries.
      return List.of();
    }
    Map<String, String> labels = new LinkedHashMap<>();
    option
        .control()
        .valueLabels()
        .forEach((key, label) -> labels.put(OptionFields.text(key), label));
    (option.kind() == Option.ValueType.BOOLEAN ? List.of("false", "true") : option.choiceIds())
        .forEach(id -> labels.putIfAbsent(id, id));
    if (labels.isEmpty()) {
      return null;
    }
    List<Pick> entries = new ArrayList<>();
    String unset = option.control().unsetLabel();
    Object usual = unset == null ? option.defaultValue() : null;
    if (usual == null) {
      entries.add(new Pick("", Objects.requireNonNullElse(unset, "Leave it out"), true));
    }
    labels.forEach(
        (value, label) ->
            entries.add(
                new Pick(value, label, usual != null && value.equals(OptionFields.text(usual)))));
    return entries;
  }
}
