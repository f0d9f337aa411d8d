package cartage.jobs;

import io.smallrye.config.ConfigMappings;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The names of Cartage's settings: those in {@link Settings}, and those read before Quarkus starts.
 */
public final class SettingNames {
  public static final String DATA = "CARTAGE_DATA";
  public static final String DATABASE_URL = "CARTAGE_DATABASE_URL";
  public static final String DATABASE_USER = "CARTAGE_DATABASE_USER";
  public static final String DATABASE_PASSWORD = "CARTAGE_DATABASE_PASSWORD";
  public static final String DATABASE_SCHEMA = "CARTAGE_DATABASE_SCHEMA";
  public static final String KAFKA_SERVERS = "CARTAGE_KAFKA_SERVERS";

  private SettingNames() {}

  /** The default of each setting in {@link Settings} by its name, or "" if it has none. */
  public static Map<String, String> withDefaults() {
    var settings = new TreeMap<String, String>();
    ConfigMappings.getProperties(ConfigMappings.ConfigClass.configClass(Settings.class))
        .forEach(
            (name, property) ->
                settings.put(
                    name.replace("[*]", ""),
                    property.hasDefaultValue() ? property.getDefaultValue() : ""));
    return settings;
  }

  /** The environment variable of every setting. */
  public static List<String> variables() {
    return Stream.concat(
            Stream.of(
                DATA,
                DATABASE_URL,
                DATABASE_USER,
                DATABASE_PASSWORD,
                DATABASE_SCHEMA,
                KAFKA_SERVERS),
            withDefaults().keySet().stream().map(SettingNames::variableOf))
        .toList();
  }

  /** The environment variable that gives a setting. */
  public static String variableOf(String setting) {
    return setting.replaceAll("[.-]", "_").toUpperCase(Locale.ROOT);
  }
}
