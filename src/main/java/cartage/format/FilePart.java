package cartage.format;

import cartage.format.cell.FileOptions;
import cartage.format.input.InvalidValueException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One of the files that together hold a problem.
 *
 * @param path an ordinary file that has the same bytes, if there is one, so that they need no copy
 */
public record FilePart(
    InputStream bytes,
    @Nullable String contentType,
    @Nullable String fileName,
    @Nullable Path path) {
  private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset=\"?([\\w.:-]+)");
  private static final Pattern NO_DATA =
      Pattern.compile(
          "(?is)(\\.|~\\$).*|(read[ _-]?me|licen[cs]e|copying|notice|changelog)(\\.(txt|md))?");

  public FilePart(InputStream bytes, @Nullable String contentType, @Nullable String fileName) {
    this(bytes, contentType, fileName, null);
  }

  /** Whether a file in a folder or an archive is hidden, or is there for people to read. */
  public static boolean isPassedOver(String fileName) {
    return NO_DATA.matcher(fileName).matches();
  }

  /** Whether it is named as the model of AMPL, GNU MathProg or OPL is. */
  boolean isModel() {
    return shortName().matches("(?is).*\\.mod");
  }

  /** The file's name without its folders, or empty. */
  String shortName() {
    return fileName == null
        ? ""
        : fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
  }

  /** The one that its content type declares. */
  @Nullable Charset charset() {
    Matcher declared = CHARSET.matcher(contentType == null ? "" : contentType);
    try {
      return declared.find() ? FileOptions.charset(declared.group(1)) : null;
    } catch (InvalidValueException unknown) {
      return null;
    }
  }
}
