package translab.editor.dap;

import java.io.BufferedInputStream;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.debug.DebugLauncher;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import translab.support.cli.DeepStack;
import translab.support.cli.Terminal;
import translab.support.debug.DebuggerException;

/**
 * One thread reads requests and puts them in a queue. A second thread, the worker, does everything
 * else, so nothing needs a lock. Work that a request adds to the queue comes after its response.
 */
final class Connection {
  private final ExecutorService reader = Executors.newSingleThreadExecutor(DeepStack::newDaemon);
  private final ExecutorService worker = Executors.newSingleThreadExecutor(DeepStack::newDaemon);
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private final Launcher<IDebugProtocolClient> launcher;

  Connection(Loader loader, Terminal terminal) {
    Adapter adapter = new Adapter(loader, this);
    launcher =
        new DebugLauncher.Builder<IDebugProtocolClient>()
            .setLocalService(adapter)
            .setRemoteInterface(IDebugProtocolClient.class)
            .setInput(new BufferedInputStream(terminal.in()))
            .setOutput(terminal.out())
            .setExecutorService(reader)
            .wrapMessages(consumer -> queueRequests(giveErrorsABody(consumer)))
            .setExceptionHandler(Connection::describe)
            .create();
  }

  /** Returns when the editor disconnects, or closes the input. */
  void serve() {
    var unused = launcher.startListening();
    reader.execute(this::end); // the thread reaches this when the input has ended
    ended.join();
  }

  IDebugProtocolClient client() {
    return launcher.getRemoteProxy();
  }

  /** Does some work after the response to the current request, and after any waiting requests. */
  void later(Runnable work) {
    if (!ended.isDone()) {
      worker.execute(work);
    }
  }

  void end() {
    later(() -> ended.complete(null));
  }

  private MessageConsumer queueRequests(MessageConsumer consumer) {
    return message -> {
      if (message instanceof RequestMessage) {
        later(() -> consumer.consume(message));
      } else {
        consumer.consume(message);
      }
    };
  }

  /** The protocol demands a body in every error response. LSP4J writes the error's data there. */
  private static MessageConsumer giveErrorsABody(MessageConsumer consumer) {
    return message -> {
      if (message instanceof ResponseMessage response && response.getError() != null) {
        response.getError().setData(Map.of());
      }
      consumer.consume(message);
    };
  }

  private static ResponseError describe(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message =
        cause instanceof DebuggerException
            ? cause.getMessage()
            : cause instanceof UnsupportedOperationException
                ? "translab does not support this request"
                : "the request failed: " + cause;
    return new ResponseError(ResponseErrorCode.RequestFailed, message, null);
  }
}
