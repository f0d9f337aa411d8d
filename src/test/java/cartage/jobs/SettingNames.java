package cartage.jobs;

import io.smallrye.config.WithDefault;
import java.lang.reflect.Method;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The settings that {@link Settings} declares. */
public final class SettingNames {
  private SettingNames() {}

  /** Each setting's default by its name, or "" if it has none. */
  public static Map<String, String> withDefaults() {
    var settings = new TreeMap<String, String>();
    collect("cartage", Settings.class, settings);
    return settings;
  }

  private static void collect(String prefix, Class<?> group, Map<String, String> settings) {
    for (Method method : group.getDeclaredMethods()) {
      String name =
          prefix + "." + method.getName().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
      WithDefault usual = method.getAnnotation(WithDefault.class);
      if (method.getReturnType().getDeclaringClass() == Settings.class) {
        collect(name, method.getReturnType(), settings);
      } else if (!method.isDefault()) {
        settings.put(name, usual == null ? "" : usual.value());
      }
    }
  }
}
