package cartage.jobs.access;

import cartage.jobs.sql.Database;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * Makes, checks and revokes API keys. A key has 256 random bits, so a plain hash protects it.
 * Nothing is cached: a new or revoked key counts from the next request, in every process.
 */
public final class ApiKeys {
  private static final String PREFIX = "cartage_";
  private static final Pattern FORM = Pattern.compile(PREFIX + "([0-9a-f]+)_.*");
  private static final int ID_BYTES = 6;
  private static final int SECRET_BYTES = 32;

  /** What is known of a key, which is never the key itself. */
  public record KeyDescription(
      String id, String tenant, String note, Instant createdAt, boolean revoked) {}

  /**
   * The result of checking a key.
   *
   * @param keyed whether a key has ever been made, so that revoking the last one opens nothing
   * @param tenant whose key it is, if it is in force
   */
  public record KeyCheck(boolean keyed, @Nullable String tenant) {}

  private final Database database;

  public ApiKeys(Database database) {
    this.database = database;
  }

  /** The id inside a key. Other text is taken for an id already. */
  public static String idOf(String keyOrId) {
    Matcher key = FORM.matcher(keyOrId);
    return key.matches() ? key.group(1) : keyOrId;
  }

  /** Returns the new key, which cannot be had again. */
  public String create(String tenant, String note) {
    String key = PREFIX + randomHex(ID_BYTES) + "_" + randomHex(SECRET_BYTES);
    database.call(
        sql ->
            sql.execute(
                "insert into api_key (id, hash, tenant, note) values (?, ?, ?, ?)",
                idOf(key),
                DigestUtils.sha256(key),
                tenant,
                note));
    return key;
  }

  /** Returns whether there is such a key. Revoking it again changes nothing. */
  public boolean revoke(String id) {
    return database.call(
            sql ->
                sql.execute(
                    "update api_key set revoked_at = coalesce(revoked_at, now()) where id = ?", id))
        > 0;
  }

  public List<KeyDescription> list() {
    return database.call(
        sql ->
            sql.list(
                "select id, tenant, note, created_at, revoked_at is not null from api_key order by tenant, created_at",
                row ->
                    new KeyDescription(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        row.getObject(4, OffsetDateTime.class).toInstant(),
                        row.getBoolean(5))));
  }

  public KeyCheck check(@Nullable String key) {
    return database
        .call(
            sql ->
                sql.reusingPlans()
                    .first(
                        "select exists (select from api_key), (select tenant from api_key where hash = ? and revoked_at is null)",
                        row -> new KeyCheck(row.getBoolean(1), row.getString(2)),
                        DigestUtils.sha256(Objects.requireNonNullElse(key, ""))))
        .orElseThrow();
  }

  private static String randomHex(int count) {
    byte[] bytes = new byte[count];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
