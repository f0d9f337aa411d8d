package cartage.cli;

import cartage.cli.text.TextTable;
import cartage.jobs.access.Quotas;
import cartage.jobs.sql.Database;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "quota",
    description = {
      "Set how many jobs a tenant may have queued.",
      "With no arguments, list the tenants that have a quota of their own."
    },
    footer = {"  cartage quota acme 50000", "  cartage quota acme default"})
final class QuotaCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "TENANT",
      description = "The tenant's name.")
  private @Nullable String name;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "JOBS",
      defaultValue = "",
      description = "A number, or 'default' for the setting cartage.access.quota.")
  private String jobs;

  @Mixin private DataFlag data;

  QuotaCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (name == null) {
      AdminDatabase.run(terminal, data, this::list);
      return;
    }
    String tenant = AdminDatabase.tenant(name);
    if (!jobs.matches("default|\\d{1,9}")) {
      throw CommandFailure.usage(
          "The quota is '%s'. Give a number up to 999999999, or default.".formatted(jobs));
    }
    Integer quota = jobs.equals("default") ? null : Integer.valueOf(jobs);
    AdminDatabase.run(
        terminal, data, database -> database.transact(sql -> Quotas.set(sql, tenant, quota)));
    terminal.tell(
        "The quota of %s is now %s."
            .formatted(tenant, quota == null ? "the default" : jobs + " queued jobs"));
  }

  private void list(Database database) {
    var quotas = database.call(Quotas::list);
    if (quotas.isEmpty()) {
      terminal.tell("Every tenant has the default quota.");
    }
    var table = new TextTable(1, "Tenant", "Queued jobs");
    quotas.forEach(quota -> table.add(quota.getKey(), quota.getValue().toString()));
    table.print(terminal.out(), "");
  }
}
