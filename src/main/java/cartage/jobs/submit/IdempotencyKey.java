package cartage.jobs.submit;

import cartage.jobs.JobException;
import cartage.jobs.memory.Content;
import cartage.jobs.sql.Sql;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

/** A caller's name for a submission, with a digest of what was submitted under it. */
public final class IdempotencyKey {
  private final String key;
  private final byte[] fingerprint;

  private IdempotencyKey(String key, byte[] fingerprint) {
    this.key = key;
    this.fingerprint = fingerprint;
  }

  /** A key for the given bodies, sent to a route with the parameters that shape the submission. */
  public static IdempotencyKey of(
      String key, String route, Map<String, String> parameters, List<? extends Content> bodies) {
    String action = route.replaceFirst("/+$", "") + new TreeMap<>(parameters);
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(action.getBytes(StandardCharsets.UTF_8));
      for (Content body : bodies) {
        digest.update(ByteBuffer.allocate(Long.BYTES).putLong(body.size()).array());
        try (InputStream in = new DigestInputStream(body.open(), digest)) {
          in.transferTo(OutputStream.nullOutputStream());
        }
      }
      return new IdempotencyKey(key, digest.digest());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256.", e);
    }
  }

  /**
   * Binds the key to {@code id} unless it is bound already, and returns the id it is bound to. In a
   * race the insert waits for the other transaction, so only one of them wins.
   */
  UUID bind(Sql sql, String tenant, UUID id) {
    String upsert =
        """
        insert into idempotency_key (tenant, key, fingerprint, resource_id) values (?, ?, ?, ?)
        on conflict (tenant, key) do update set key = excluded.key
            where idempotency_key.fingerprint = excluded.fingerprint
        returning resource_id""";
    return sql.ids(upsert, tenant, key, fingerprint, id).stream()
        .findFirst()
        .orElseThrow(
            () ->
                new JobException(
                    JobException.Reason.KEY_REUSED,
                    "The Idempotency-Key \""
                        + key
                        + "\" was used for another request. Send the same request, or use a new key."));
  }
}
