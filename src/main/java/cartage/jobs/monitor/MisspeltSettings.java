package cartage.jobs.monitor;

import cartage.engine.text.Spelling;
import cartage.jobs.SettingNames;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jboss.logging.Logger;

/**
 * Warns of a variable that is nearly a setting's. Others with the prefix are left alone, since
 * Kubernetes makes several for each service.
 */
@Singleton
final class MisspeltSettings {
  void warn(@Observes StartupEvent event) {
    among(System.getenv().keySet()).forEach(Logger.getLogger(MisspeltSettings.class)::warn);
  }

  static List<String> among(Collection<String> variables) {
    List<String> known =
        SettingNames.variables().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    return variables.stream()
        .filter(variable -> !known.contains(variable.toLowerCase(Locale.ROOT)))
        .flatMap(
            variable ->
                known.stream()
                    .filter(
                        setting ->
                            Spelling.isTypoOf(variable, setting)
                                && !variable.equals("CARTAGE_HOME"))
                    .limit(1)
                    .map(
                        setting ->
                            "%s is no setting, and is ignored. Did you mean %s?"
                                .formatted(variable, setting.toUpperCase(Locale.ROOT))))
        .toList();
  }
}
