package cartage.deploy;

import cartage.api.Client;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.yaml.snakeyaml.Yaml;

/** What docker-compose.yml says. */
public final class Compose {
  private Compose() {}

  /** The variables of one of its services. */
  public static Map<String, String> environment(String service) {
    var variables = new TreeMap<String, String>();
    documents("docker-compose.yml")
        .get(0)
        .at("/services/" + service + "/environment")
        .properties()
        .forEach(variable -> variables.put(variable.getKey(), variable.getValue().asText()));
    return variables;
  }

  /** The documents of a YAML file, with their anchors merged in. */
  public static List<JsonNode> documents(String file) {
    try {
      List<JsonNode> documents = new ArrayList<>();
      new Yaml()
          .loadAll(Files.readString(Path.of(file)))
          .forEach(document -> documents.add(Client.JSON.valueToTree(document)));
      return documents;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
