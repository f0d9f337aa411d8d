package cartage.format.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartage.cache.RereadableBytes;
import cartage.number.Rational;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Rows that wait for their sheet's turn, outside the heap if they are many. */
final class RowBuffer implements Closeable {
  private final RereadableBytes spool = new RereadableBytes();
  private final DataOutputStream out = new DataOutputStream(new BufferedOutputStream(spool.sink()));
  private long count;

  void add(List<?> row) throws IOException {
    out.writeInt(row.size());
    for (Object cell : row) {
      byte[] text = cell.toString().getBytes(UTF_8);
      out.writeBoolean(cell instanceof Rational);
      out.writeInt(text.length);
      out.write(text);
    }
    count++;
  }

  long rows() {
    return count;
  }

  void writeTo(XlsxSheets sheets) throws IOException {
    out.flush();
    try (DataInputStream in = new DataInputStream(spool.open())) {
      for (long done = 0; done < count; done++) {
        List<Object> row = new ArrayList<>();
        for (int cells = in.readInt(); cells > 0; cells--) {
          boolean isNumber = in.readBoolean();
          String text = new String(in.readNBytes(in.readInt()), UTF_8);
          row.add(isNumber ? Rational.parse(text) : text);
        }
        sheets.add(row);
      }
    }
    sheets.finish();
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
