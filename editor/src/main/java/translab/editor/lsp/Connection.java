package translab.editor.lsp;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import translab.editor.Translators;
import translab.support.cli.DeepStack;
import translab.support.cli.Status;
import translab.support.cli.Terminal;

/** One session. A single thread reads the editor's messages and answers each in turn. */
final class Connection {
  private final Documents documents;
  private final Server server;
  private final ExecutorService thread = Executors.newSingleThreadExecutor(DeepStack::newDaemon);
  private final Launcher<LanguageClient> launcher;

  Connection(Translators translators, Terminal terminal) {
    documents = new Documents(translators);
    server = new Server(documents);
    launcher =
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(new BufferedInputStream(new Input(terminal.in())))
            .setOutput(terminal.out())
            .setExecutorService(thread)
            .wrapMessages(this::inTurn)
            .create();
  }

  /** Returns when the editor says "exit", or closes the input. */
  Status serve() {
    var unused = launcher.startListening();
    thread.execute(server::exit); // the thread reaches this when the input has ended
    Status status = server.ended.join();
    thread.shutdown();
    return status;
  }

  /** Out of turn, a request gets an error and a notification is dropped. */
  private MessageConsumer inTurn(MessageConsumer consumer) {
    return message -> {
      if (message instanceof RequestMessage request) {
        Optional<MessageIssue> objection = server.objectionTo(request.getMethod());
        if (objection.isPresent()) {
          throw new MessageIssueException(request, objection.get());
        }
      } else if (message instanceof NotificationMessage notification
          && server.objectionTo(notification.getMethod()).isPresent()) {
        return;
      }
      consumer.consume(message);
    };
  }

  /** A student's changed translator may crash. The session goes on. */
  private void publish() {
    LanguageClient client = launcher.getRemoteProxy();
    try {
      documents.publish(client);
    } catch (RuntimeException | StackOverflowError crash) {
      client.logMessage(new MessageParams(MessageType.Error, "the translator failed: " + crash));
    }
  }

  /** Publishes only when no input is waiting, so that fast typing skips the versions between. */
  private final class Input extends FilterInputStream {
    Input(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (available() == 0) {
        publish();
      }
      return super.read(bytes, offset, length);
    }
  }
}
