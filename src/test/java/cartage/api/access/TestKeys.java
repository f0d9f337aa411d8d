package cartage.api.access;

import cartage.api.Client;
import cartage.jobs.access.ApiKeys;
import cartage.jobs.sql.Database;
import jakarta.inject.Singleton;

/**
 * Makes keys in the service that the tests share. Clear them afterwards, or it asks every test for
 * one.
 */
@Singleton
public final class TestKeys {
  private final Database database;

  TestKeys(Database database) {
    this.database = database;
  }

  public String create(String tenant) {
    return new ApiKeys(database).create(tenant, "");
  }

  /** A client that sends a new key of the tenant with every request. */
  public Client clientOf(String tenant) {
    return Client.ofTestService().withKey(create(tenant));
  }

  public void clear() {
    database.call(sql -> sql.execute("delete from api_key; delete from quota"));
  }
}
