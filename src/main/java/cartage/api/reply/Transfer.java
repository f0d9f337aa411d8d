package cartage.api.reply;

import cartage.cache.TemporaryFileException;
import cartage.jobs.JobException;
import cartage.jobs.sql.StorageException;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.handler.codec.http2.Http2Error;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.net.impl.ConnectionBase;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Sends a body. The next piece is made only once the socket has taken the last, and no thread waits
 * for that. A body that cannot be finished is broken off, so no client takes a part for the whole.
 */
final class Transfer {
  private static final Logger LOG = Logger.getLogger(Transfer.class);

  private final ReplyBody body;
  private final HttpServerRequest request;
  private final HttpServerResponse response;
  private final Executor threads;
  private final Duration timeout;
  private final Runnable whenOver;

  Transfer(
      ReplyBody body,
      HttpServerRequest request,
      Executor threads,
      Duration timeout,
      Runnable whenOver) {
    this.body = body;
    this.request = request;
    this.response = request.response();
    this.threads = threads;
    this.timeout = timeout;
    this.whenOver = whenOver;
  }

  void start() {
    body.length()
        .ifPresentOrElse(
            length -> response.putHeader(HttpHeaders.CONTENT_LENGTH, Long.toString(length)),
            () -> response.setChunked(true));
    sendNext();
  }

  private void sendNext() {
    try {
      Buffer piece = Buffer.buffer(body.take());
      boolean more = body.hasMore();
      (more ? response.write(piece) : response.end(piece))
          .toCompletionStage()
          .toCompletableFuture()
          .orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS)
          .whenCompleteAsync((unused, failure) -> afterPiece(more, failure), threads);
    } catch (IOException | RuntimeException | Error e) {
      if (e instanceof JobException
          || StorageException.isOutage(e)
          || TemporaryFileException.behind(e).isPresent()) {
        LOG.infof("The reply to %s was broken off: %s", request.path(), e.getMessage());
      } else if (!response.closed()) {
        LOG.errorf(e, "The reply to %s was broken off", request.path());
      }
      breakOff(false);
    }
  }

  private void afterPiece(boolean more, @Nullable Throwable failure) {
    if (failure instanceof TimeoutException) {
      LOG.infof(
          "The reply to %s was broken off: its client took nothing for %d s (cartage.download-timeout)",
          request.path(), timeout.toSeconds());
    }
    if (failure != null) {
      breakOff(failure instanceof TimeoutException);
    } else if (more) {
      sendNext();
    } else {
      finish();
    }
  }

  /**
   * Vert.x closes a connection only after what is queued has been sent, which a stalled client
   * never allows, so the channel is closed directly. It is reset, since HTTP/1.0 takes a close for
   * the end.
   */
  private void breakOff(boolean stalled) {
    try {
      ChannelHandlerContext socket =
          ((ConnectionBase) request.connection()).channelHandlerContext();
      // HTTP/2's other streams are spared, unless the socket itself is what has stalled.
      if (request.version() == HttpVersion.HTTP_2 && (!stalled || socket.channel().isWritable())) {
        response.reset(Http2Error.INTERNAL_ERROR.code());
      } else {
        socket
            .executor()
            .execute(
                () -> {
                  if (socket.channel().isActive()) {
                    socket.channel().config().setOption(ChannelOption.SO_LINGER, 0);
                    socket.pipeline().firstContext().close();
                  }
                });
      }
    } finally {
      finish();
    }
  }

  private void finish() {
    try {
      body.close();
    } finally {
      whenOver.run();
    }
  }
}
