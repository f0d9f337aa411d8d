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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A caller's name for a submission, with a digest of what was submitted under it. The IETF's draft
 * writes a key in quotes and most clients write it bare, and the two are one key.
 */
public final class IdempotencyKey {
  /** A string of RFC 8941. */
  private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"\\\\]|\\\\[\"\\\\])++)\"");

  private final String key;
  private final String stored;
  private final byte[] fingerprint;

  private IdempotencyKey(String key, String stored, byte[] fingerprint) {
    this.key = key;
    this.stored = stored;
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
      return new IdempotencyKey(key, key, digest.digest());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256.", e);
    }
  }

  /** The key without its quotes. Quotes within quotes stay, or two keys would be stored alike. */
  public static String bare(String key) {
    Matcher quoted = QUOTED.matcher(key);
    String inner = quoted.matches() ? quoted.group(1).replaceAll("\\\\(.)", "$1") : key;
    return QUOTED.matcher(inner).matches() ? key : inner;
  }

  /** This key, to be stored bare if it is new, so that its two forms race for one row. */
  public IdempotencyKey storedBare() {
    return new IdempotencyKey(key, bare(key), fingerprint);
  }

  /** The same for both forms. */
  String name() {
    return bare(key);
  }

  /**
   * Binds the key to {@code id} unless it is bound already, and returns the id it is bound to. In a
   * race the insert waits for the other transaction, so only one of them wins. Version 0.1.0 stored
   * a key as it came, and may have stored both forms, so the form that was sent is preferred.
   */
  UUID bind(Sql sql, String tenant, UUID id) {
    String upsert =
        """
        insert into idempotency_key (tenant, key, fingerprint, resource_id)
        values (?, coalesce((select key from idempotency_key where tenant = ? and key in (?, ?) order by key = ? desc limit 1), ?), ?, ?)
        on conflict (tenant, key) do update set key = excluded.key
            where idempotency_key.fingerprint = excluded.fingerprint
        returning resource_id""";
    String bare = bare(key);
    String quoted =
        QUOTED.matcher(bare).matches() ? bare : '"' + bare.replaceAll("[\"\\\\]", "\\\\$0") + '"';
    return sql.ids(upsert, tenant, tenant, bare, quoted, key, stored, fingerprint, id).stream()
        .findFirst()
        .orElseThrow(
            () ->
                new JobException(
                    JobException.Reason.KEY_REUSED,
                    "The Idempotency-Key \""
                        + bare
                        + "\" was used for another request. Send the same request, or use a new key."));
  }
}
