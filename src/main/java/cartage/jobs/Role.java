package cartage.jobs;

/** What a process does: answer HTTP, solve jobs, or both. */
public enum Role {
  ALL,
  API,
  WORKER;

  public boolean servesApi() {
    return this != WORKER;
  }

  public boolean solves() {
    return this != API;
  }
}
