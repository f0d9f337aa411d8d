package cartage.jobs.document;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * A chunk of a document as it is stored. Only a small document is encoded, so none of its chunks
 * depends on another. PostgreSQL compresses the large ones itself, if it has LZ4.
 *
 * @param encoding null if the content is the bytes themselves
 */
@SuppressWarnings("ArrayRecordComponent") // It is only carried, never compared.
public record StoredChunk(@Nullable String encoding, byte[] content) {
  private static final String DIGITS = "digits";
  private static final String PHRASES = "phrases";

  static StoredChunk ofSmall(DocumentKind kind, byte[] document) {
    byte[] shorter =
        switch (kind) {
          case RESULT -> ResultPhrases.shorten(document);
          case REQUEST -> PackedDigits.pack(document);
          default -> null;
        };
    return shorter == null
        ? new StoredChunk(null, document)
        : new StoredChunk(kind == DocumentKind.RESULT ? PHRASES : DIGITS, shorter);
  }

  /**
   * From a row with the columns {@code encoding} and {@code content}. Null if it has no content.
   */
  public static @Nullable StoredChunk read(ResultSet row) throws SQLException {
    byte[] content = row.getBytes("content");
    return content == null ? null : new StoredChunk(row.getString("encoding"), content);
  }

  public byte[] decode() {
    if (encoding == null) {
      return content;
    }
    return encoding.equals(PHRASES) ? ResultPhrases.expand(content) : PackedDigits.unpack(content);
  }
}
