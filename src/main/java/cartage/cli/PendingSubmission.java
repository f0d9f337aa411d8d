package cartage.cli;

import cartage.cache.TemporaryFiles;
import cartage.format.json.RequestWriter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Problems on their way to a service. All are read before any is sent, so a mistake is reported by
 * file and cell and nothing is submitted, and every retry sends the same bytes.
 */
record PendingSubmission(List<InputFile> files, Map<String, String> parameters, boolean batch) {

  RemoteWork send(ServiceClient client, String idempotencyKey, Terminal terminal)
      throws IOException {
    Path body = TemporaryFiles.create(".upload");
    body.toFile().deleteOnExit();
    try {
      writeTo(body, terminal);
      String route = batch ? RemoteWork.BATCHES : RemoteWork.JOBS;
      String type = batch ? "application/x-ndjson" : "application/json";
      return new RemoteWork(
          client, route, client.post(route, BodyPublishers.ofFile(body), type, idempotencyKey));
    } finally {
      Files.deleteIfExists(body);
    }
  }

  private void writeTo(Path body, Terminal terminal) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(body))) {
      for (InputFile file : files) {
        file.readEach(
            terminal,
            parameters,
            parsed -> {
              RequestWriter.write(parsed.request(), out);
              out.write('\n');
            });
      }
    }
  }
}
