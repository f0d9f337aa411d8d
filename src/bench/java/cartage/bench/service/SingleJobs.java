package cartage.bench.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartage.bench.CannotMeasure;
import cartage.bench.Flags;
import cartage.bench.MarkdownTable;
import cartage.bench.Suite;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** A pipeline that posts a job at a time on each of its connections, each with its own key. */
public final class SingleJobs implements Suite {
  private static final int JOBS = 6400;
  private static final int CONNECTIONS = 64;

  /** The statistics lag by up to ten seconds, which this counter of transactions does not. */
  private static final String COMMITS = "select pg_snapshot_xmax(pg_current_snapshot())::text";

  @Override
  public String name() {
    return "single-jobs";
  }

  @Override
  public String summary() {
    return "single jobs from 64 connections, and how many share a commit";
  }

  @Override
  public void run(Flags flags) throws Exception {
    // By default Java keeps five connections alive.
    System.setProperty("http.maxConnections", Integer.toString(CONNECTIONS));
    try (Deployment service = new Deployment("all")) {
      List<String> requests =
          Files.readAllLines(Workloads.smallBatch(service.file("jobs.ndjson"), JOBS));
      postAll(service, "?wait=60", CONNECTIONS, requests);
      MarkdownTable table =
          new MarkdownTable(
              "Connections",
              "Each waits for",
              "Jobs a second",
              "Jobs in a submission's commit",
              "Commits for each job");
      for (int connections : List.of(1, CONNECTIONS)) {
        List<String> some = requests.subList(0, connections == 1 ? JOBS / 4 : JOBS);
        row(table, service, connections, true, some);
        row(table, service, connections, false, some);
      }
    }
  }

  /** The time runs until the last job has succeeded. */
  private static void row(
      MarkdownTable table,
      Deployment service,
      int connections,
      boolean waits,
      List<String> requests)
      throws Exception {
    String submissions = "select count(distinct submitted_at) from job";
    double submissionsBefore = service.query(submissions);
    double commitsBefore = service.query(COMMITS);
    long start = System.nanoTime();
    postAll(service, waits ? "?wait=60" : "", connections, requests);
    for (String status : List.of("queued", "running")) {
      while (!service.client().read("/v1/jobs?limit=1&status=" + status).path("items").isEmpty()) {
        Thread.sleep(20);
      }
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (service.query("select count(*) from job where outcome is distinct from 'optimal'") > 0) {
      throw new CannotMeasure("Some jobs did not end optimal.");
    }
    table.row(
        connections,
        waits ? "The ending" : "The 202",
        requests.size() / seconds,
        requests.size() / (service.query(submissions) - submissionsBefore),
        (service.query(COMMITS) - commitsBefore) / requests.size());
  }

  private static void postAll(
      Deployment service, String query, int connections, List<String> requests) throws Exception {
    URL url = service.client().base().resolve("/v1/jobs" + query).toURL();
    ExecutorService clients = Executors.newFixedThreadPool(connections);
    try {
      List<Future<byte[]>> replies =
          requests.stream().map(request -> clients.submit(() -> post(url, request))).toList();
      for (Future<byte[]> reply : replies) {
        reply.get();
      }
    } finally {
      clients.shutdownNow();
    }
  }

  /** HttpClient would take a good part of a core from the service. */
  private static byte[] post(URL url, String request) throws IOException {
    var post = (HttpURLConnection) url.openConnection();
    post.setRequestProperty("Content-Type", "application/json");
    post.setRequestProperty("Idempotency-Key", UUID.randomUUID().toString());
    post.setDoOutput(true);
    try (OutputStream body = post.getOutputStream()) {
      body.write(request.getBytes(UTF_8));
    }
    try (InputStream reply = post.getInputStream()) {
      return reply.readAllBytes();
    }
  }
}
