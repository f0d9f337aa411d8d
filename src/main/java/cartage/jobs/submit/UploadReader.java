package cartage.jobs.submit;

import cartage.format.input.Limits;
import cartage.format.input.OptionFields;
import cartage.format.json.RequestReader;
import cartage.jobs.Settings;
import cartage.jobs.memory.Spool;
import cartage.problem.Request;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Reads one problem from an upload. The caller has made room for it. */
@Singleton
final class UploadReader {
  private final Limits limits;
  private final RequestReader json;

  UploadReader(Settings settings) {
    this.limits = settings.limits().forReaders();
    this.json = new RequestReader(limits);
  }

  Request read(Upload upload, Map<String, String> parameters) throws IOException {
    return json.read(
        upload.content().open(), options -> OptionFields.apply(options, parameters, limits));
  }

  /**
   * JSON is stored as it came. Anything else is stored as the JSON of what was understood, written
   * to the spool.
   */
  NewJob readJob(Upload upload, Map<String, String> parameters, Spool spool) throws IOException {
    Request request = read(upload, parameters);
    return parameters.isEmpty() && upload.isPlainJson()
        ? NewJob.of(request, upload.content())
        : NewJob.written(request, List.of(), spool);
  }
}
