package cartage.api;

import cartage.api.http.Caller;
import cartage.api.http.HttpProblem;
import cartage.api.http.LongPolling;
import cartage.api.http.Parameters;
import cartage.api.reply.ReplyBody;
import cartage.api.reply.ReplySource;
import cartage.api.reply.ReplyThreads;
import cartage.format.report.ReportFormat;
import cartage.format.report.SummaryPart;
import cartage.format.report.SummaryReport;
import cartage.jobs.query.BatchReading;
import cartage.jobs.query.BatchResults;
import cartage.jobs.query.BatchSummaries;
import cartage.jobs.query.ResultFilter;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BooleanSupplier;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse.StatusCode;
import org.jspecify.annotations.Nullable;

/** A batch's results, and what they come to. */
@Path("/v1/batches")
@Blocking
public final class BatchResultsResource {

  private enum ResultOrder {
    SUBMITTED,
    FINISHED
  }

  private final Caller caller;
  private final BatchResults results;
  private final BatchSummaries summaries;
  private final LongPolling longPolling;
  private final ReplyThreads threads;
  private final ObjectMapper mapper;

  BatchResultsResource(
      Caller caller,
      BatchResults results,
      BatchSummaries summaries,
      LongPolling longPolling,
      ReplyThreads threads,
      ObjectMapper mapper) {
    this.caller = caller;
    this.results = results;
    this.summaries = summaries;
    this.longPolling = longPolling;
    this.threads = threads;
    this.mapper = mapper;
  }

  @GET
  @Path("{id}/results")
  public CompletionStage<Response> results(
      @RestPath String id,
      @RestQuery @Nullable String wait,
      @RestQuery @Nullable String format,
      @RestQuery @Nullable String part,
      @RestQuery List<String> status,
      @RestQuery List<String> outcome,
      @RestQuery @Nullable String shortage,
      @RestQuery @Nullable String order,
      @RestQuery @Nullable String after,
      HttpHeaders headers,
      RoutingContext exchange) {
    Download download = Download.choose(headers, format, part);
    boolean asArray = Download.prefersArray(headers);
    ResultFilter filter = FilterParameters.standing(status, outcome, shortage);
    String tenant = caller.tenant();
    UUID batchId = Parameters.id("batch", id);
    Duration timeout = Parameters.waitTime(wait);
    String cursor = Parameters.text("after", after);
    CompletionStage<BatchReading> reading;
    if (Parameters.choice("order", order, ResultOrder.SUBMITTED) == ResultOrder.FINISHED) {
      if (download.spreadsheet() != null) {
        throw new HttpProblem(
            StatusCode.BAD_REQUEST,
            "A spreadsheet has no cursors, so order=finished is for NDJSON only. Leave out the order, or ask for NDJSON.");
      }
      reading =
          longPolling.forEndings(
              batchId, results.byEnding(tenant, batchId, filter, cursor), timeout);
    } else if (cursor != null) {
      throw new HttpProblem(
          StatusCode.BAD_REQUEST,
          "The parameter after needs order=finished. Add that, or leave it out.");
    } else {
      reading =
          longPolling
              .forBatch(tenant, batchId, timeout)
              .thenApply(batch -> results.bySubmission(tenant, batchId, filter));
    }
    return reading
        .thenCompose(open -> body(open, download, asArray, exchange.response()::closed))
        .thenApply(
            body ->
                download.reply(asArray ? Download.RESULT_ARRAY : Download.NDJSON, batchId, body));
  }

  @GET
  @Path("{id}/summary")
  public CompletionStage<Response> summary(
      @RestPath String id,
      @RestQuery @Nullable String wait,
      @RestQuery @Nullable String format,
      @RestQuery @Nullable String part,
      HttpHeaders headers) {
    Download download = Download.choose(headers, format, null);
    SummaryPart table = Parameters.choice("part", part, SummaryPart.SUMMARY);
    String tenant = caller.tenant();
    return longPolling
        .forBatch(tenant, Parameters.id("batch", id), Parameters.waitTime(wait))
        .thenApply(
            batch -> {
              ReplySource summary =
                  out -> {
                    byte[] json = summaries.json(tenant, batch);
                    if (download.spreadsheet() == null) {
                      out.write(json);
                    } else {
                      SummaryReport.write(download.spreadsheet(), table, json, out);
                    }
                    return false;
                  };
              return download.reply(
                  MediaType.APPLICATION_JSON, batch.id(), ReplyBody.start(summary));
            });
  }

  private CompletionStage<ReplyBody> body(
      BatchReading reading, Download download, boolean asArray, BooleanSupplier abandoned) {
    ReportFormat format = download.spreadsheet();
    ReplySource source =
        format == null
            ? new BatchLines(reading, mapper, asArray)
            : new BatchRows(reading, format, download.part());
    return format == ReportFormat.XLSX
        ? threads.makeWhole(abandoned, source)
        : CompletableFuture.completedFuture(ReplyBody.start(source));
  }
}
