package cartage.embedded;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;

/** PostgreSQL's files in a data directory, and the password that opens them. */
record PostgresCluster(Path path, Path passwordFile) {
  static final String USER = "cartage";
  static final String DATABASE = "cartage";

  private static final String ACCESS = "host all all 127.0.0.1/32 scram-sha-256\n";
  private static final String TUNING =
      """
      shared_buffers = 256MB
      max_wal_size = 2GB
      log_checkpoints = off
      """;

  static PostgresCluster in(Path data) {
    return new PostgresCluster(data.resolve("postgres"), data.resolve("postgres.password"));
  }

  /** Finds the cluster, or creates it so that a crash leaves either all of it or none. */
  static PostgresCluster open(DataDirectory data, PostgresTools tools) throws IOException {
    PostgresCluster cluster = in(data.path());
    if (!Files.exists(cluster.path)) {
      cluster.generatePassword();
      cluster.create(tools, data.durable());
    } else if (!Files.exists(cluster.passwordFile)) {
      throw new StartException(
          "%s is missing, and %s cannot be opened without it. Restore it, or name another --data."
              .formatted(cluster.passwordFile, cluster.path));
    }
    return cluster;
  }

  String password() throws IOException {
    return Files.readString(passwordFile).strip();
  }

  private void generatePassword() throws IOException {
    byte[] secret = new byte[24];
    new SecureRandom().nextBytes(secret);
    Files.deleteIfExists(passwordFile);
    Files.createFile(
        passwordFile,
        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    Files.writeString(passwordFile, HexFormat.of().formatHex(secret) + "\n", WRITE, SYNC);
  }

  private void create(PostgresTools tools, boolean durable) throws IOException {
    PartialFolder folder = PartialFolder.of(path);
    Path partial = folder.path();
    tools.account().give(Files.createDirectory(partial));
    tools.run(
        partial,
        "",
        "initdb",
        "--username=" + USER,
        "--auth=reject",
        "--encoding=UTF8",
        "--locale=C",
        "--no-sync");
    Files.writeString(partial.resolve("postgresql.conf"), TUNING, APPEND);
    Files.writeString(partial.resolve("pg_hba.conf"), ACCESS);
    // The password goes by standard input, where no other user can see it.
    String setUp =
        "ALTER ROLE " + USER + " PASSWORD '" + password() + "'\nCREATE DATABASE " + DATABASE + "\n";
    tools.run(partial, setUp, "postgres", "--single", "-F", "--exit_on_error=on", "postgres");
    if (durable) {
      tools.run(partial, "", "initdb", "--sync-only");
    }
    folder.complete();
  }
}
