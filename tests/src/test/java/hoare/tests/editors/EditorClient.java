package hoare.tests.editors;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** An editor with one document, at the other end of a language server's streams. */
public final class EditorClient implements LanguageClient {
  static final String ADDRESS = "untitled:draft.while";
  static final TextDocumentIdentifier DOCUMENT = new TextDocumentIdentifier(ADDRESS);

  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final BlockingQueue<MessageParams> messages = new LinkedBlockingQueue<>();
  private LanguageServer server;
  private String language = "hoare";
  private int version;

  @SuppressWarnings("FutureReturnValueIgnored") // It listens until the stream ends.
  public static EditorClient connect(InputStream in, OutputStream out, ClientCapabilities abilities)
      throws InterruptedException, ExecutionException {
    EditorClient client = new EditorClient();
    Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(client, in, out);
    client.server = launcher.getRemoteProxy();
    launcher.startListening();
    InitializeParams greeting = new InitializeParams();
    greeting.setCapabilities(abilities);
    client.server.initialize(greeting).get();
    return client;
  }

  LanguageServer server() {
    return server;
  }

  /** Before the first text. */
  EditorClient editing(String other) {
    language = other;
    return this;
  }

  MessageParams nextMessage() throws InterruptedException {
    return messages.take();
  }

  void type(String text) {
    if (++version == 1) {
      server
          .getTextDocumentService()
          .didOpen(
              new DidOpenTextDocumentParams(
                  new TextDocumentItem(ADDRESS, language, version, text)));
    } else {
      server
          .getTextDocumentService()
          .didChange(
              new DidChangeTextDocumentParams(
                  new VersionedTextDocumentIdentifier(ADDRESS, version),
                  List.of(new TextDocumentContentChangeEvent(text))));
    }
  }

  PublishDiagnosticsParams next() throws InterruptedException {
    return published.take();
  }

  /** The first marks that the server shows for this text. A slow verdict first clears the old. */
  public List<Diagnostic> marks(String text) throws InterruptedException {
    List<Diagnostic> marks = firstShown(text);
    return marks.isEmpty() ? next().getDiagnostics() : marks;
  }

  List<Diagnostic> firstShown(String text) throws InterruptedException {
    type(text);
    while (true) {
      PublishDiagnosticsParams shown = next();
      if (shown.getVersion() == version) {
        return shown.getDiagnostics();
      }
    }
  }

  public void leave() throws InterruptedException, ExecutionException {
    server.shutdown().get();
    server.exit();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams shown) {
    published.add(shown);
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {
    messages.add(message);
  }

  @Override
  public void logMessage(MessageParams message) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }
}
