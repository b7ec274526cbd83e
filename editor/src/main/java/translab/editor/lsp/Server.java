package translab.editor.lsp;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.WorkspaceService;
import translab.support.cli.Help;
import translab.support.cli.Status;

/** The start and the end of a session, and what the server offers. */
final class Server implements LanguageServer {
  /** Completed when the session is over. */
  final CompletableFuture<Status> ended = new CompletableFuture<>();

  private final Documents documents;
  private boolean isInitialised;
  private boolean isShutDown;

  Server(Documents documents) {
    this.documents = documents;
  }

  /** Why a message with this method is out of turn, if it is. The protocol fixes the codes. */
  Optional<MessageIssue> objectionTo(String method) {
    if (method.equals("exit")) {
      return Optional.empty();
    } else if (isShutDown) {
      return objection("the server has been shut down", ResponseErrorCode.InvalidRequest);
    } else if (isInitialised && method.equals("initialize")) {
      return objection("the server is already initialised", ResponseErrorCode.InvalidRequest);
    } else if (!isInitialised && !method.equals("initialize")) {
      return objection("the server is not initialised yet", ResponseErrorCode.ServerNotInitialized);
    }
    return Optional.empty();
  }

  private static Optional<MessageIssue> objection(String text, ResponseErrorCode code) {
    return Optional.of(new MessageIssue(text, code.getValue()));
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    isInitialised = true;
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Full);
    sync.setSave(true);
    ServerCapabilities offers = new ServerCapabilities();
    offers.setTextDocumentSync(sync);
    offers.setHoverProvider(true);
    offers.setDefinitionProvider(true);
    offers.setReferencesProvider(true);
    offers.setDocumentSymbolProvider(true);
    offers.setCodeActionProvider(true);
    offers.setDocumentFormattingProvider(true);
    offers.setDocumentRangeFormattingProvider(true);
    offers.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Colouring.LEGEND, /* full= */ true));
    return completedFuture(
        new InitializeResult(offers, new ServerInfo("translab", Help.version())));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    isShutDown = true;
    return completedFuture(null);
  }

  /** The protocol asks for status 1 if the editor did not ask for a shutdown first. */
  @Override
  public void exit() {
    ended.complete(isShutDown ? Status.SUCCESS : Status.INPUT_ERRORS);
  }

  @Override
  public Documents getTextDocumentService() {
    return documents;
  }

  /** The server has no settings, and watches no files. */
  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceService() {
      @Override
      public void didChangeConfiguration(DidChangeConfigurationParams params) {}

      @Override
      public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {}
    };
  }

  @Override
  public void setTrace(SetTraceParams params) {}
}
