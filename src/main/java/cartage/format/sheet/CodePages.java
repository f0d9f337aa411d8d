package cartage.format.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartage.cache.RereadableBytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the code page of text that is not Unicode. */
final class CodePages {
  static final Charset WESTERN = Charset.forName("windows-1252");

  private static final Charset CENTRAL = Charset.forName("windows-1250");
  private static final int SAMPLE = 1 << 16;

  /** Signs that stand inside no Western word. Their bytes are Polish and Czech letters. */
  private static final Pattern NOT_WESTERN =
      Pattern.compile("[£³¹¿¯¥¼¾Ÿ\\uFFFD][a-zó]|[a-zó][¹¿Ÿ\\uFFFD]");

  /** A word of another script is a run of high bytes, where Latin words have one here and there. */
  private static final Pattern OTHER_SCRIPT =
      Pattern.compile("[^\\p{ASCII}]{4}|([^\\p{ASCII}]{1,3}[@-~]){4}");

  private static final String JAPANESE = "windows-31j";
  private static final Pattern KANA = Pattern.compile("[ぁ-ヶ]{2}");

  /** What Windows writes where the detector names a close relative. */
  private static final Map<String, String> WINDOWS_FORMS =
      Map.of("MACCYRILLIC", "windows-1251", "SHIFT_JIS", JAPANESE, "EUC-KR", "x-windows-949");

  private CodePages() {}

  /** A sample of the words that are not ASCII. The numbers between them would drown them out. */
  static byte[] foreignWords(RereadableBytes file) throws IOException {
    ByteArrayOutputStream words = new ByteArrayOutputStream();
    ByteArrayOutputStream word = new ByteArrayOutputStream();
    boolean foreign = false;
    try (InputStream in = file.open()) {
      for (byte[] block = in.readNBytes(SAMPLE);
          block.length > 0 && words.size() < SAMPLE;
          block = in.readNBytes(SAMPLE)) {
        for (byte next : block) {
          if ((next < 0 || next >= '@') && word.size() < SAMPLE) {
            word.write(next);
            foreign |= next < 0;
            continue;
          }
          if (foreign) {
            word.writeTo(words);
            words.write(' ');
          }
          word.reset();
          foreign = false;
        }
      }
    }
    word.writeTo(words);
    return words.toByteArray();
  }

  static boolean isMostlyUtf8(byte[] words) {
    String text = new String(words, UTF_8);
    long broken = text.chars().filter(c -> c == '\uFFFD').count();
    return text.chars().filter(c -> c >= 0x80).count() >= 2 * broken;
  }

  /** The detector is not asked about Latin words, since a few names lead it astray. */
  static Charset guess(byte[] words) {
    String western = new String(words, WESTERN);
    if (OTHER_SCRIPT.matcher(western).find()) {
      UniversalDetector detector = new UniversalDetector();
      detector.handleData(words);
      detector.dataEnd();
      String name = detector.getDetectedCharset();
      name = name == null ? null : WINDOWS_FORMS.getOrDefault(name, name);
      if (name == null && KANA.matcher(new String(words, Charset.forName(JAPANESE))).find()) {
        name = JAPANESE;
      }
      if (name != null && Charset.isSupported(name)) {
        return Charset.forName(name);
      }
    }
    return NOT_WESTERN.matcher(western).find() ? CENTRAL : WESTERN;
  }
}
