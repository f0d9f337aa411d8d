package cartage.format.sheet;

import cartage.cache.RereadableBytes;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;

/** The parts of a zipped workbook, each checked against its size and checksum as it is read. */
final class ZipParts implements Closeable {
  /** Reads one part. */
  interface PartReader {
    void read(XmlCursor xml) throws IOException, XMLStreamException;
  }

  private final ZipFile zip;
  private final WorkbookLimits limits;
  private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
  private long unpacked;

  ZipParts(RereadableBytes file, WorkbookLimits limits) throws IOException {
    this.limits = limits;
    Path path = file.file();
    if (path != null) {
      zip = ZipFile.builder().setPath(path).get();
    } else {
      try (InputStream bytes = file.open()) {
        zip = ZipFile.builder().setByteArray(bytes.readAllBytes()).get();
      }
    }
    Collections.list(zip.getEntries()).forEach(entry -> entries.put(key(entry.getName()), entry));
  }

  /** Refuses the archive by the sizes that it declares, before anything is unpacked. */
  void check() {
    long declared = 0;
    for (ZipArchiveEntry entry : entries.values()) {
      if (entry.getGeneralPurposeBit().usesEncryption()) {
        throw Unreadable.locked();
      }
      limits.requireUnpacked(entry.getSize());
      declared += entry.getSize();
      limits.requireUnpacked(declared);
    }
  }

  boolean has(String part) {
    return entries.containsKey(key(part));
  }

  void read(String part, PartReader reader) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = entries.get(key(part));
    if (entry == null || entry.getSize() < 0) {
      throw Unreadable.archive();
    }
    // Many sheets may name one part.
    unpacked += entry.getSize();
    limits.requireUnpacked(unpacked);
    // The declared size may be a lie, so no more than that is unpacked.
    try (CheckedInputStream content =
        new CheckedInputStream(
            BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(entry.getSize())
                .get(),
            new CRC32())) {
      reader.read(new XmlCursor(content));
      content.transferTo(OutputStream.nullOutputStream());
      if (content.getChecksum().getValue() != entry.getCrc()) {
        throw Unreadable.archive();
      }
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static String key(String part) {
    String path = part.replace('\\', '/').toLowerCase(Locale.ROOT);
    return path.startsWith("/") ? path.substring(1) : path;
  }
}
