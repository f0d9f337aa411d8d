package cartage.format.json;

import cartage.format.input.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/** The encodings that JSON comes in: UTF-8, and the UTF-16 that Windows tools write. */
public final class JsonText {
  static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

  private JsonText() {}

  /** The same bytes, unless they are UTF-16, which is turned into UTF-8. */
  public static InputStream asUtf8(InputStream in) throws IOException {
    PushbackInputStream peeking = new PushbackInputStream(in, 2);
    byte[] start = peeking.readNBytes(2);
    peeking.unread(start);
    Charset wide = utf16(start);
    if (wide == null) {
      return peeking;
    }
    Reader text = new InputStreamReader(peeking, wide.newDecoder());
    return new ProxyInputStream(
        ReaderInputStream.builder().setReader(text).setCharset(StandardCharsets.UTF_8).get()) {
      @Override
      protected void handleIOException(IOException failure) throws IOException {
        if (failure instanceof CharacterCodingException) {
          throw InputException.malformed(
              "", "The JSON starts as UTF-16 but does not go on so. Save it as UTF-8.");
        }
        throw failure;
      }
    };
  }

  /** The text as UTF-8, less any byte-order mark. */
  static InputStream content(InputStream in) throws IOException {
    PushbackInputStream peeking = new PushbackInputStream(asUtf8(in), BYTE_ORDER_MARK.length);
    byte[] start = peeking.readNBytes(BYTE_ORDER_MARK.length);
    if (!Arrays.equals(start, BYTE_ORDER_MARK)) {
      peeking.unread(start);
    }
    return peeking;
  }

  /** JSON starts with an ASCII character, so UTF-16 shows in two bytes even without a mark. */
  private static @Nullable Charset utf16(byte[] start) {
    if (start.length < 2) {
      return null;
    }
    if (start[1] == 0 || (start[0] == (byte) 0xFF && start[1] == (byte) 0xFE)) {
      return StandardCharsets.UTF_16LE;
    }
    return start[0] == 0 || (start[0] == (byte) 0xFE && start[1] == (byte) 0xFF)
        ? StandardCharsets.UTF_16BE
        : null;
  }
}
