package hoare.server.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import hoare.verifier.Assessment;
import hoare.verifier.Entry;
import hoare.verifier.Fix;
import hoare.verifier.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The verifier's fixes, as code actions. */
record QuickFixes(DocumentVersion revision) {
  /** What an action carries in place of its edit. */
  record Deferred(String uri, int version, int entry) {}

  /**
   * It waits for the verdicts of the entries there. Editors ask at each move of the cursor, so an
   * outline is {@code deferred} until it is picked, where the editor allows that.
   */
  List<CodeAction> at(Range range, boolean deferred)
      throws InterruptedException, ExecutionException {
    List<CodeAction> actions = new ArrayList<>();
    for (Entry entry : revision.draft().entries()) {
      if (!LspPositions.shareALine(range, entry.range())) {
        continue;
      }
      Optional<Assessment> assessment = revision.assessment(entry).get();
      for (Fix fix : assessment.map(Assessment::fixes).orElse(List.of())) {
        CodeAction action = action(fix);
        action.setIsPreferred(true);
        actions.add(action);
      }
      if (entry.kind() == Entry.Kind.TRIPLE
          && assessment
              .flatMap(Assessment::result)
              .filter(result -> result.verdict() == Verdict.VERIFIED)
              .isPresent()) {
        (deferred ? Optional.of(deferredOutline(entry)) : outline(entry)).ifPresent(actions::add);
      }
    }
    return actions;
  }

  private Optional<CodeAction> outline(Entry entry) {
    return revision.draft().outline(entry).map(this::action);
  }

  private CodeAction deferredOutline(Entry entry) {
    CodeAction action = new CodeAction(Fix.OUTLINE);
    action.setKind(CodeActionKind.QuickFix);
    action.setData(new Deferred(revision.uri(), revision.version(), entry.index()));
    return action;
  }

  static CodeAction resolved(
      CodeAction picked, Function<String, Optional<DocumentVersion>> documents) {
    if (!(picked.getData() instanceof JsonElement data) || !data.isJsonObject()) {
      return picked;
    }
    Deferred wanted = new Gson().fromJson(data, Deferred.class);
    DocumentVersion revision =
        documents
            .apply(wanted.uri())
            .filter(current -> current.version() == wanted.version())
            .orElseThrow(
                () ->
                    refusal(
                        ResponseErrorCode.ContentModified,
                        "the text has changed; ask for the fix again"));
    return new QuickFixes(revision)
        .outline(revision.draft().entries().get(wanted.entry()))
        .orElseThrow(
            () ->
                refusal(
                    ResponseErrorCode.RequestFailed,
                    "no outline can be written here; `hoare prove` says why"));
  }

  private static ResponseErrorException refusal(ResponseErrorCode code, String reason) {
    return new ResponseErrorException(new ResponseError(code, reason, null));
  }

  private CodeAction action(Fix fix) {
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setEdit(
        new WorkspaceEdit(
            Map.of(
                revision.uri(),
                fix.edits().stream()
                    .map(edit -> new TextEdit(LspPositions.write(edit.range()), edit.text()))
                    .toList())));
    return action;
  }
}
