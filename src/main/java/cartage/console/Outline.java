package cartage.console;

import cartage.format.input.OptionFields;
import cartage.problem.Network;
import cartage.problem.Options;
import cartage.problem.Request;
import java.util.Map;
import java.util.TreeMap;

/** A request as far as a page can show it. */
public sealed interface Outline permits TableOutline, NetworkOutline {
  /** How many entries of a list a page shows. */
  int SHOWN = 60;

  static Outline of(Request request) {
    return request.instance() instanceof Network network
        ? NetworkOutline.of(request, network)
        : TableOutline.of(request);
  }

  /** The options that differ from the defaults, as query parameters spell them. */
  static Map<String, String> changed(Options options) {
    Map<String, String> texts = new TreeMap<>();
    OptionFields.changed(options)
        .forEach((name, value) -> texts.put(name, OptionFields.text(value)));
    return texts;
  }
}
