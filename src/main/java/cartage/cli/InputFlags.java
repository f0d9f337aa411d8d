package cartage.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;

/** Decides which files a command reads, and whether they make a batch. */
final class InputFlags {
  @Option(
      names = "--batch",
      description = "Read FILE as NDJSON or a JSON array of problems, whatever its name.")
  private boolean batch;

  List<InputFile> files(List<Path> paths) {
    return InputFile.allIn(paths).stream()
        .map(file -> batch ? new InputFile(file.path(), true) : file)
        .toList();
  }

  boolean isBatch(List<Path> paths) {
    return paths.size() > 1 || Files.isDirectory(paths.get(0)) || files(paths).get(0).isBatch();
  }
}
