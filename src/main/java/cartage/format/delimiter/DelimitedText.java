package cartage.format.delimiter;

import cartage.cache.RereadableBytes;
import cartage.format.cell.FileOptions.Delimiter;
import cartage.format.input.Limits;
import cartage.format.sheet.CsvSheet;
import cartage.format.sheet.Encoding;
import cartage.format.sheet.Sheet;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A text file as a sheet, with the character that parts its cells. */
public record DelimitedText(Sheet sheet, char delimiter) {
  /** The user's choice decides, then the file's own first line, and then its cells. */
  public static DelimitedText of(
      RereadableBytes file, Encoding encoding, @Nullable Delimiter chosen, Limits limits)
      throws IOException {
    CommentedNumbers numbers = chosen == null ? CommentedNumbers.of(file, encoding) : null;
    if (numbers != null) {
      return new DelimitedText(numbers, numbers.delimiter());
    }
    Optional<Character> known =
        chosen != null
            ? Optional.of(chosen.character())
            : CsvSheet.declaredDelimiter(file, encoding);
    char delimiter =
        known.isPresent() ? known.get() : DelimiterDetector.detect(file, encoding, limits);
    CsvSheet text = new CsvSheet(file, encoding, delimiter, limits);
    return new DelimitedText(delimiter == ' ' ? SpacedText.of(text) : text, delimiter);
  }
}
