package hoare.server.lsp;

import hoare.verifier.Options;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The open documents. They are known only by what the editor sends: no file is read. */
final class Documents implements TextDocumentService {
  private final Editor editor;
  private final Options options;
  private final Scheduler scheduler;
  private final Map<String, DocumentVersion> open = new ConcurrentHashMap<>();

  Documents(Editor editor, Options options, Scheduler scheduler) {
    this.editor = editor;
    this.options = options;
    this.scheduler = scheduler;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams opened) {
    TextDocumentItem document = opened.getTextDocument();
    replace(document.getUri(), document.getVersion(), document.getText());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams change) {
    change
        .getContentChanges()
        .forEach(
            whole ->
                replace(
                    change.getTextDocument().getUri(),
                    Objects.requireNonNullElse(change.getTextDocument().getVersion(), 0),
                    whole.getText()));
  }

  private void replace(String uri, int version, String text) {
    DocumentVersion revision = new DocumentVersion(uri, version, text, options, editor);
    Optional<DocumentVersion> older = Optional.ofNullable(open.put(uri, revision));
    older.ifPresent(DocumentVersion::retire);
    revision.start(scheduler, older.map(DocumentVersion::shown).orElse(List.of()));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams saved) {}

  @Override
  public void didClose(DidCloseTextDocumentParams closed) {
    DocumentVersion last = open.remove(closed.getTextDocument().getUri());
    if (last != null) {
      last.retire();
      editor.publish(last.uri(), last.version(), List.of());
    }
  }

  void closeAll() {
    open.values().forEach(DocumentVersion::retire);
    open.clear();
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams asked) {
    Optional<DocumentVersion> revision =
        Optional.ofNullable(open.get(asked.getTextDocument().getUri()));
    return scheduler.<@Nullable Hover>answer(
        () ->
            revision
                .flatMap(
                    known -> known.draft().requiredBefore(LspPositions.read(asked.getPosition())))
                .map(this::hover)
                .orElse(null));
  }

  private Hover hover(String formula) {
    String heading = "Before this command, this must hold:\n";
    return new Hover(
        editor.readsMarkdown()
            ? new MarkupContent(MarkupKind.MARKDOWN, heading + "```hoare\n" + formula + "\n```")
            : new MarkupContent(MarkupKind.PLAINTEXT, heading + formula));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams asked) {
    DocumentVersion revision = open.get(asked.getTextDocument().getUri());
    return scheduler.answer(
        () -> revision == null ? List.of() : DocumentOutline.of(revision, editor.nestsSymbols()));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams asked) {
    DocumentVersion revision = open.get(asked.getTextDocument().getUri());
    return scheduler.answer(
        () ->
            revision == null
                ? List.of()
                : new QuickFixes(revision)
                    .at(asked.getRange(), editor.resolvesEdits()).stream()
                        .map(Either::<Command, CodeAction>forRight)
                        .toList());
  }

  @Override
  public CompletableFuture<CodeAction> resolveCodeAction(CodeAction picked) {
    return scheduler.answer(
        () -> QuickFixes.resolved(picked, uri -> Optional.ofNullable(open.get(uri))));
  }
}
