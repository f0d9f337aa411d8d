package cartage.jobs.sql;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;

/** Writes rows in PostgreSQL's binary COPY format. */
final class CopyRows implements Sql.RowSink {
  private static final byte[] SIGNATURE =
      "PGCOPY\n\377\r\n\0".getBytes(StandardCharsets.ISO_8859_1);
  private static final int BUFFER_BYTES = 32 * 1024;
  private static final int END_OF_ROWS = -1;
  private static final int NULL_LENGTH = -1;

  private final DataOutputStream out;

  private CopyRows(OutputStream out) {
    this.out = new DataOutputStream(out);
  }

  static void send(PGConnection connection, String tableAndColumns, Sql.RowProducer source)
      throws SQLException {
    var stream =
        new PGCopyOutputStream(
            connection, "copy " + tableAndColumns + " from stdin (format binary)", BUFFER_BYTES);
    try {
      CopyRows rows = new CopyRows(stream);
      rows.out.write(SIGNATURE);
      rows.out.writeLong(0); // No flags and no header extension.
      source.writeTo(rows);
      rows.out.writeShort(END_OF_ROWS);
      stream.endCopy();
    } catch (IOException e) {
      if (e.getCause() instanceof SQLException cause) {
        throw cause;
      }
      throw new UncheckedIOException(e);
    } finally {
      cancelIfActive(stream);
    }
  }

  private static void cancelIfActive(PGCopyOutputStream stream) {
    try {
      if (stream.isActive()) {
        stream.cancelCopy();
      }
    } catch (SQLException e) {
      // The failure that left it active is on its way up, and names the true cause.
    }
  }

  @Override
  public void add(@Nullable Object... fields) throws IOException {
    out.writeShort(fields.length);
    for (Object field : fields) {
      write(field);
    }
  }

  private void write(@Nullable Object field) throws IOException {
    if (field == null) {
      out.writeInt(NULL_LENGTH);
    } else if (field instanceof UUID id) {
      out.writeInt(2 * Long.BYTES);
      out.writeLong(id.getMostSignificantBits());
      out.writeLong(id.getLeastSignificantBits());
    } else if (field instanceof Integer number) {
      out.writeInt(Integer.BYTES);
      out.writeInt(number);
    } else if (field instanceof Long number) {
      out.writeInt(Long.BYTES);
      out.writeLong(number);
    } else if (field instanceof Boolean truth) {
      out.writeInt(1);
      out.writeBoolean(truth);
    } else {
      byte[] bytes =
          field instanceof String text ? text.getBytes(StandardCharsets.UTF_8) : (byte[]) field;
      out.writeInt(bytes.length);
      out.write(bytes);
    }
  }
}
