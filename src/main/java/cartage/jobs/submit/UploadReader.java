package cartage.jobs.submit;

import cartage.format.FilePart;
import cartage.format.ParsedRequest;
import cartage.format.RequestFiles;
import cartage.format.cell.Grid;
import cartage.format.json.RequestReader;
import cartage.jobs.Settings;
import cartage.jobs.memory.Spool;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads one problem from the uploads that hold it, in any format. The caller has reserved memory
 * for it.
 */
@Singleton
final class UploadReader {
  private final RequestReader json;
  private final RequestFiles files;

  UploadReader(Settings settings) {
    this.json = new RequestReader(settings.limits().forReaders());
    this.files = new RequestFiles(settings.limits().forReaders());
  }

  ParsedRequest read(List<Upload> uploads, Map<String, String> parameters) throws IOException {
    return isVerbatim(uploads, parameters)
        ? new ParsedRequest(json.read(uploads.get(0).content().open()), List.of())
        : files.read(parts(uploads), parameters);
  }

  /**
   * JSON is stored as it came. Anything else is stored as the JSON of what was understood, written
   * to the spool.
   */
  NewJob readJob(List<Upload> uploads, Map<String, String> parameters, Spool spool)
      throws IOException {
    ParsedRequest parsed = read(uploads, parameters);
    return isVerbatim(uploads, parameters)
        ? NewJob.of(parsed.request(), uploads.get(0).content())
        : NewJob.written(parsed.request(), parsed.warnings(), spool);
  }

  byte @Nullable [] draft(List<Upload> uploads, Map<String, String> parameters) throws IOException {
    return files.draft(() -> parts(uploads), parameters);
  }

  <T> T inspectSheets(
      List<Upload> uploads, Map<String, String> parameters, Function<List<Grid>, T> look)
      throws IOException {
    return files.inspectSheets(parts(uploads), parameters, look);
  }

  boolean areParts(List<Upload> uploads, Map<String, String> parameters) throws IOException {
    List<FilePart> parts = parts(uploads);
    if (RequestFiles.areModelAndData(parts)) {
      return true;
    }
    for (FilePart part : parts) {
      if (!files.isPart(part, parameters)) {
        return false;
      }
    }
    return true;
  }

  private static List<FilePart> parts(List<Upload> uploads) {
    return uploads.stream()
        .map(upload -> new FilePart(upload.content().open(), upload.mediaType(), upload.fileName()))
        .toList();
  }

  private static boolean isVerbatim(List<Upload> uploads, Map<String, String> parameters) {
    return uploads.size() == 1 && parameters.isEmpty() && uploads.get(0).isPlainJson();
  }
}
