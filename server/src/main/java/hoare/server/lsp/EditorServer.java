package hoare.server.lsp;

import hoare.verifier.Options;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** One editor's connection, from {@code initialize} to {@code exit}. */
public final class EditorServer implements LanguageServer {
  /**
   * LSP4J would log a stack trace for each malformed message. The field keeps the setting alive.
   */
  private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");

  private final String version;
  private final Editor editor = new Editor();
  private final Documents documents;
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile boolean isShutDown;

  private EditorServer(String version, Options options, Scheduler scheduler) {
    this.version = version;
    documents = new Documents(editor, options, scheduler);
  }

  /**
   * Answers until the editor leaves, and tells whether it asked to shut down first, as the protocol
   * demands.
   */
  public static boolean serve(InputStream in, OutputStream out, String version, Options options)
      throws InterruptedException {
    LIBRARY_LOG.setLevel(Level.OFF);
    try (Scheduler scheduler = new Scheduler()) {
      EditorServer server = new EditorServer(version, options, scheduler);
      Launcher<LanguageClient> launcher =
          LSPLauncher.createServerLauncher(
              server, in, out, scheduler.threads(), UnaryOperator.identity());
      server.editor.connect(launcher.getRemoteProxy());
      Future<Void> listening = launcher.startListening();
      scheduler.threads().execute(() -> server.endAfter(listening));
      server.ended.await();
      return server.isShutDown;
    }
  }

  private void endAfter(Future<Void> listening) {
    try {
      listening.get();
    } catch (InterruptedException | ExecutionException broken) {
      // However the connection ends, nobody is left to tell.
    }
    exit();
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams greeting) {
    editor.learn(greeting.getCapabilities());
    CodeActionOptions actions = new CodeActionOptions(List.of(CodeActionKind.QuickFix));
    actions.setResolveProvider(true);
    ServerCapabilities offered = new ServerCapabilities();
    offered.setTextDocumentSync(TextDocumentSyncKind.Full);
    offered.setHoverProvider(true);
    offered.setDocumentSymbolProvider(true);
    offered.setCodeActionProvider(actions);
    return CompletableFuture.completedFuture(
        new InitializeResult(offered, new ServerInfo("hoare", version)));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    isShutDown = true;
    documents.closeAll();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.countDown();
  }

  @Override
  public void setTrace(SetTraceParams level) {}

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  /** A verdict depends on its own file alone. */
  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceService() {
      @Override
      public void didChangeConfiguration(DidChangeConfigurationParams settings) {}

      @Override
      public void didChangeWatchedFiles(DidChangeWatchedFilesParams files) {}
    };
  }
}
