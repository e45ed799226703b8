package hoare.tests.editors;

import static hoare.tests.editors.EditorClient.DOCUMENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hoare.server.lsp.EditorServer;
import hoare.tests.support.Invocation;
import hoare.tests.support.Samples;
import hoare.verifier.Options;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeActionResolveSupportCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** {@code hoare lsp}, as an editor sees it. The timeout only ends a test that hangs. */
@Timeout(120)
class LanguageServerTest {
  private static final String COUNTING =
      "{ n >= 0 }\ni := 0;\nwhile i < n do\n  i := i + 1\nod\n{ i = n }\n";

  private FutureTask<Boolean> serving;
  private OutputStream toServer;

  /** It comes only at the end, and must hold nothing up. */
  private final CompletableFuture<Optional<String>> warning = new CompletableFuture<>();

  private EditorClient connect(ClientCapabilities abilities) throws Exception {
    Pipe up = Pipe.open();
    Pipe down = Pipe.open();
    toServer = Channels.newOutputStream(up.sink());

    serving =
        new FutureTask<>(
            () ->
                EditorServer.serve(
                    Channels.newInputStream(up.source()),
                    Channels.newOutputStream(down.sink()),
                    "test",
                    Options.DEFAULT.withTimeout(Duration.ofHours(1)),
                    warning::join));
    new Thread(serving).start();
    return EditorClient.connect(Channels.newInputStream(down.source()), toServer, abilities);
  }

  private EditorClient connect() throws Exception {
    return connect(new ClientCapabilities());
  }

  @AfterEach
  void hangUp() throws Exception {
    warning.complete(Optional.empty());
    if (serving != null) {
      toServer.close();
      serving.get();
    }
  }

  private static Range range(int line, int from, int to) {
    return new Range(new Position(line, from), new Position(line, to));
  }

  private static List<String> codes(List<Diagnostic> marks) {
    return marks.stream().map(mark -> mark.getCode().getLeft()).toList();
  }

  private static List<CodeAction> actions(EditorClient editor, int line) throws Exception {
    return actions(editor, range(line, 0, 0), null);
  }

  private static List<CodeAction> actions(EditorClient editor, Range range, List<String> only)
      throws Exception {
    return editor
        .server()
        .getTextDocumentService()
        .codeAction(new CodeActionParams(DOCUMENT, range, new CodeActionContext(List.of(), only)))
        .get()
        .stream()
        .map(Either::getRight)
        .toList();
  }

  private static List<TextEdit> edits(CodeAction action) {
    return action.getEdit().getChanges().get(EditorClient.ADDRESS);
  }

  @Test
  void aCounterexampleIsRelatedInformationAndPositionsCountUtf16() throws Exception {
    Diagnostic mark =
        connect().marks("{ x = 1 }\r\n/* 😀😀 */ x := x + 1 { /* 𝑥 */ x = 1 }").get(0);
    assertThat(mark.getRange()).isEqualTo(range(1, 33, 38));
    assertThat(mark.getSeverity()).isEqualTo(DiagnosticSeverity.Error);
    assertThat(mark.getMessage()).startsWith("refuted: ").contains("start: x = 1");
    assertThat(mark.getRelatedInformation())
        .map(step -> step.getLocation().getRange().getStart().getLine() + ": " + step.getMessage())
        .containsExactly("0: start: x = 1", "1: x = 2");
  }

  @Test
  void marksFollowTheTextAndGoWhenItCloses() throws Exception {
    EditorClient editor = connect();
    assertThat(codes(editor.marks("{ true } x := { x = 1 }"))).containsExactly("syntax");
    assertThat(codes(editor.marks("{ true } x := 1 { x = 1 }"))).containsExactly("verified");
    assertThat(codes(editor.marks("x + x ~ 2 * x"))).containsExactly("equivalent");
    assertThat(editor.firstShown("x := 1")).isEmpty();
    assertThat(editor.firstShown("")).isEmpty();
    editor.marks("{ true } skip { false }");
    editor.server().getTextDocumentService().didClose(new DidCloseTextDocumentParams(DOCUMENT));
    assertThat(editor.next().getDiagnostics()).isEmpty();
    editor.leave();
    assertThat(serving.get()).isTrue();
  }

  @Test
  void aFailingAnnotationIsShownBeforeItIsExplained() throws Exception {
    EditorClient editor = connect();
    assertThat(editor.marks(COUNTING.replace("do", "invariant i >= 0 do")).get(0).getMessage())
        .startsWith("unproved: ")
        .contains("still looking");
    assertThat(codes(editor.next().getDiagnostics()))
        .containsExactly("postcondition.unproved", "invariant.suggested");
    assertThat(edits(actions(editor, 2).get(0)).get(0).getNewText()).isEqualTo(" invariant i ≤ n");
  }

  @Test
  void aSlowItemKeepsNoOlderVerdictInSight() throws Exception {
    EditorClient editor = connect();
    assertThat(codes(editor.marks("{ true } skip { true }"))).containsExactly("verified");
    assertThat(codes(editor.marks("{ true } skip { false }\n\n" + Samples.ENDLESS)))
        .containsExactly("postcondition.violated");
    assertThat(editor.firstShown(Samples.ENDLESS)).isEmpty();
  }

  /** Without cancellation the endless questions would take every thread. */
  @Test
  void aNewerEditCancelsTheOlderWork() throws Exception {
    EditorClient editor = connect();
    for (int i = 0; i < Runtime.getRuntime().availableProcessors() + 2; i++) {
      editor.type(Samples.ENDLESS);
      Thread.sleep(300);
    }
    editor.type("{ true } skip { true }");
    assertThat(codes(editor.next().getDiagnostics())).containsExactly("verified");
  }

  @Test
  void hoverShowsWhatMustHoldBeforeACommand() throws Exception {
    EditorClient editor = connect();
    editor.type("{ true } /* 😀 */ y := 2; x := y + 1 { x > 2 }");
    assertThat(
            editor
                .server()
                .getTextDocumentService()
                .hover(new HoverParams(DOCUMENT, new Position(0, 26)))
                .get()
                .getContents()
                .getRight()
                .getValue())
        .endsWith("\ny > 1");
    assertThat(
            editor
                .server()
                .getTextDocumentService()
                .hover(new HoverParams(DOCUMENT, new Position(9, 0)))
                .get())
        .isNull();
  }

  @Test
  void quickFixesInsertAnInvariantOrTheOutline() throws Exception {
    EditorClient editor = connect();
    editor.type(COUNTING);
    List<CodeAction> actions = actions(editor, 2);
    assertThat(actions).hasSize(2);
    assertThat(edits(actions.get(0)))
        .containsExactly(new TextEdit(range(2, 11, 11), " invariant i ≤ n"));
    assertThat(
            Invocation.withInput(
                    edits(actions.get(1)).get(0).getNewText(), "check", "--format", "json", "-")
                .verdicts())
        .containsExactly("accepted");
  }

  @Test
  void anOutlineIsWrittenOnlyWhenPickedIfTheEditorAllowsThat() throws Exception {
    ClientCapabilities abilities = new ClientCapabilities();
    abilities.setTextDocument(new TextDocumentClientCapabilities());
    abilities.getTextDocument().setCodeAction(new CodeActionCapabilities());
    abilities
        .getTextDocument()
        .getCodeAction()
        .setResolveSupport(new CodeActionResolveSupportCapabilities(List.of("edit")));
    EditorClient editor = connect(abilities);
    editor.type(COUNTING);
    CodeAction outline = actions(editor, 0).get(1);
    assertThat(outline.getEdit()).isNull();
    assertThat(
            edits(editor.server().getTextDocumentService().resolveCodeAction(outline).get())
                .get(0)
                .getNewText())
        .contains("{ i + 1 ≤ n }");
    editor.type("\n" + COUNTING);
    assertThatThrownBy(
            () -> editor.server().getTextDocumentService().resolveCodeAction(outline).get())
        .hasMessageContaining("the text has changed");
  }

  @Test
  void itemsAreSymbols() throws Exception {
    ClientCapabilities abilities = new ClientCapabilities();
    abilities.setTextDocument(new TextDocumentClientCapabilities());
    abilities.getTextDocument().setDocumentSymbol(new DocumentSymbolCapabilities());
    abilities.getTextDocument().getDocumentSymbol().setHierarchicalDocumentSymbolSupport(true);
    EditorClient editor = connect(abilities);
    editor.type("{ true } skip { true }\n\nspec counting\n" + COUNTING);
    assertThat(
            editor
                .server()
                .getTextDocumentService()
                .documentSymbol(new DocumentSymbolParams(DOCUMENT))
                .get())
        .map(
            symbol ->
                symbol.getRight().getName()
                    + " to "
                    + symbol.getRight().getRange().getEnd().getLine())
        .containsExactly("triple 1 to 0", "counting to 8");
  }

  @Test
  void onlyTheKindsAskedForAreOffered() throws Exception {
    EditorClient editor = connect();
    editor.type(COUNTING);
    assertThat(actions(editor, range(2, 0, 0), List.of("refactor", "quickfix"))).hasSize(2);
    // An editor asks this on saving, so it must not wait for a verdict.
    editor.type(Samples.ENDLESS);
    assertThat(actions(editor, range(0, 0, 0), List.of("source.fixAll", "quickfix.x"))).isEmpty();
  }

  @Test
  void withoutZ3TheUserIsWarnedBeforeAnyText() throws Exception {
    Process server = Serving.withoutZ3("lsp");
    try {
      MessageParams warning =
          EditorClient.connect(
                  server.getInputStream(), server.getOutputStream(), new ClientCapabilities())
              .nextMessage();
      assertThat(warning.getType()).isEqualTo(MessageType.Warning);
      assertThat(warning.getMessage()).startsWith("Z3 could not be loaded");
    } finally {
      server.destroy();
    }
  }

  @Test
  void eachTripleOfAMarkdownSheetHasItsOwnMarksAndFixes() throws Exception {
    EditorClient editor = connect().editing("markdown");
    String loop = "`{n >= 0} i := 0; while i < n do i++ od {i = n}`";
    editor.type("# Sheet\n\nNot `{x > 0} x := x - 1 {x > 0}` but " + loop + ".\n");
    assertThat(actions(editor, range(2, 10, 10), null)).isEmpty();
    assertThat(actions(editor, range(2, 40, 40), null))
        .as("an outline would not fit into inline code")
        .map(CodeAction::getTitle)
        .containsExactly("Insert invariant i ≤ n");
    List<Diagnostic> marks;
    do {
      marks = editor.next().getDiagnostics();
    } while (marks.isEmpty());
    assertThat(marks.get(0).getRange()).isEqualTo(range(2, 25, 30));
    assertThat(marks.get(0).getRelatedInformation())
        .map(step -> step.getLocation().getRange())
        .containsOnly(range(2, 5, 31));
  }

  @Test
  void aLatexSheetHasMarksAndHoversInsideItsMacros() throws Exception {
    EditorClient editor = connect().editing("latex");
    String sheet =
        """
        \\newcommand{\\triple}[3]{\\{#1\\}\\ #2\\ \\{#3\\}}
        Is $\\triple{x > 0}{x := x - 1}{x > 0}$ true?
        """;
    assertThat(editor.marks(sheet)).map(Diagnostic::getRange).containsExactly(range(1, 31, 36));
    HoverParams asked = new HoverParams(DOCUMENT, new Position(1, 21));
    assertThat(
            editor
                .server()
                .getTextDocumentService()
                .hover(asked)
                .get()
                .getContents()
                .getRight()
                .getValue())
        .endsWith("\nx > 1");
  }

  @Test
  void aDocumentIsLeftAloneUntilItHasHadATriple() throws Exception {
    EditorClient editor = connect().editing("markdown");
    String broken = "Is `{x > 0} x := x + {x > 1}` true?";
    for (String text : List.of("# Notes on Sunday", broken)) {
      editor.type(text);
      assertThat(actions(editor, 0)).isEmpty();
      assertThat(symbols(editor)).isEmpty();
    }
    assertThat(editor.firstShown(broken)).isEmpty();
    assertThat(codes(editor.marks(broken.replace("+", "+ 1")))).containsExactly("verified");
    assertThat(codes(editor.marks(broken))).containsExactly("syntax");
    editor.type("# Notes on Sunday");
    assertThat(symbols(editor)).isEmpty();
  }

  @Test
  void aDocumentThatNamesHoareGetsItsErrorsAtOnce() throws Exception {
    assertThat(
            codes(
                connect()
                    .editing("markdown")
                    .marks("# Hoare logic\n\nIs `{x > 0} x := x + {x > 1}` true?")))
        .containsExactly("syntax");
  }

  private static List<?> symbols(EditorClient editor) throws Exception {
    return editor
        .server()
        .getTextDocumentService()
        .documentSymbol(new DocumentSymbolParams(DOCUMENT))
        .get();
  }
}
