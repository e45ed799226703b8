package hoare.tests.editors;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.tests.support.Samples;
import hoare.verifier.Assessment;
import hoare.verifier.Draft;
import hoare.verifier.Entry;
import hoare.verifier.Fix;
import hoare.verifier.Hoare;
import hoare.verifier.Obligation;
import hoare.verifier.Options;
import hoare.verifier.Position;
import hoare.verifier.Range;
import hoare.verifier.Result;
import hoare.verifier.Review;
import hoare.verifier.Verdict;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the editors are given. */
class DraftTest {

  private static int index(String text, Position position) {
    int start = 0;
    for (int line = 0; line < position.line(); line++) {
      start = text.indexOf('\n', start) + 1;
    }
    return start + position.character();
  }

  private static String applied(String text, Fix fix) {
    StringBuilder changed = new StringBuilder(text);
    fix.edits().stream()
        .sorted(Comparator.comparingInt(edit -> -index(text, edit.range().start())))
        .forEach(
            edit ->
                changed.replace(
                    index(text, edit.range().start()),
                    index(text, edit.range().end()),
                    edit.text()));
    return changed.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "\uFEFF",
        "/* 😀 */ ",
        "/* e\u0301e\u0301 */ ",
        "// a\r\n\r\n\t",
        "/* a\u2028b */"
      })
  void aFindingLiesOnItsOwnTextWhateverComesBefore(String before) {
    String text = before + "{ true } 𝑥 := 1 { 𝑥 = 2 }";
    Draft draft = new Draft(text, Options.DEFAULT);
    Range range =
        draft.range(
            draft.assess(draft.entries().get(0)).result().orElseThrow().findings().get(0).place());
    assertThat(text.substring(index(text, range.start()), index(text, range.end())))
        .isEqualTo("𝑥 = 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ n >= 0 } i := 0; while i < n do i := i + 1 od { i = n }",
        "[ n >= 0 ] i = 0;\r\nwhile (i < n) {\r\n  i++;\r\n}\r\n[ i = n ]",
        "{ n >= 0 } i := 0; t := 0;\nwhile i < n\n  invariant t = 2 * i // twice\ndo i++; t += 2 od { t = 2 * n }",
        "{ n >= 0 } i := 0; t := 0; {inv: t = 2 * i} while i < n do i++; t += 2 od { t = 2 * n }",
        "{ n >= 0 } i := 0; ((i < n)?; i := i + 1)*; (i >= n)? { i = n }",
        "{ n >= 0 } i := 0; while i < n do i++ od; j := 0; while j < i do j++ od { j = n }"
      })
  void aFixMakesTheProofComplete(String text) {
    Draft draft = new Draft(text, Options.DEFAULT);
    List<Fix> fixes = draft.assess(draft.entries().get(0)).fixes();
    assertThat(fixes).hasSize(1);
    String fixed = applied(text, fixes.get(0));
    assertThat(Hoare.verify(fixed, Options.DEFAULT.withInference(false)))
        .as(fixed)
        .map(Result::verdict)
        .containsExactly(Verdict.VERIFIED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          tex § So $\\{n > 0\\}\\ i := 0; \\mathbf{while}\\ i < n\\ \\mathbf{do}\\ i := i + 1\\ \\{i = n\\}$. § \\ensuremath{\\ \\mathbf{invariant}\\ i \\le n}
          md  § So $\\{n > 0\\}\\ i := 0; \\mathbf{while}\\ i < n\\ \\mathbf{do}\\ i := i + 1\\ \\{i = n\\}$. § i < n\\ \\mathbf{invariant}\\ i \\le n
          tex § So \\verb|{n > 0} i := 0; while i < n do i++ od {i = n}|. § i < n invariant i <= n
          """)
  void aFixIsSpelledAsItsDocumentNeeds(String suffix, String text, String wanted) {
    Options options = Options.DEFAULT.forFile("sheet." + suffix);
    Draft draft = new Draft(text, options);
    String fixed = applied(text, draft.assess(draft.entries().get(0)).fixes().get(0));
    assertThat(fixed).contains(wanted);
    assertThat(Hoare.verify(fixed, options.withInference(false)))
        .map(Result::verdict)
        .containsExactly(Verdict.VERIFIED);
    assertThat(draft.outline(draft.entries().get(0))).isEmpty();
  }

  @Test
  void anOutlineInALatexListingIsAscii() {
    String text =
        "So:\n\\begin{verbatim}\n{n > 0} i := 0; while i < n do i++ od {i = n}\n\\end{verbatim}\n";
    Options options = Options.DEFAULT.forFile("sheet.tex").withExactSteps(true);
    Draft draft = new Draft(text, options);
    String fixed = applied(text, draft.outline(draft.entries().get(0)).orElseThrow());
    assertThat(fixed).isASCII();
    assertThat(Hoare.check(fixed, options)).map(Result::verdict).containsExactly(Verdict.ACCEPTED);
  }

  @Test
  void theQuestionsOfASheetAreNotJudgedAsProofs() {
    Draft draft =
        new Draft(
            """
            Complete `{?} y := 1 {y = 1}`.

            Then prove `{x > 0} x := x + 1 {x > 0}`, as in this answer:

            ```
            {x > 0} {x + 1 > 0} x := x + 1 {x > 0}
            ```
            """,
            Options.DEFAULT.forFile("sheet.md").withExactSteps(true));
    assertThat(draft.entries())
        .map(entry -> draft.check(entry).result().orElseThrow().verdict())
        .containsExactly(Verdict.VERIFIED, Verdict.ACCEPTED);
  }

  @Test
  void theOutlineKeepsTheNameTheCommentsAndTheOtherItems() {
    String text =
        "function d(k) = 2 * k\n\nspec one\n{ true } x := d(y) // doubled\n{ x = y + y }\n\n{ true } skip { false }\n";
    Draft draft = new Draft(text, Options.DEFAULT);
    String fixed = applied(text, draft.outline(draft.entries().get(0)).orElseThrow());
    assertThat(fixed).contains("// doubled", "spec one");
    assertThat(Hoare.check(fixed, Options.DEFAULT))
        .as(fixed)
        .map(Result::verdict)
        .containsExactly(Verdict.ACCEPTED, Verdict.REJECTED);
    assertThat(draft.outline(draft.entries().get(1))).isEmpty();
  }

  @Test
  void aCommandInALoopNeedsTheInvariantOnceThatIsKnown() {
    Draft draft =
        new Draft("{ n >= 0 } i := 0; while i < n do\ni := i + 1 od { i = n }", Options.DEFAULT);
    assertThat(draft.requiredBefore(new Position(1, 3))).isEmpty();
    draft.assess(draft.entries().get(0));
    assertThat(draft.requiredBefore(new Position(1, 3))).contains("i < n");
  }

  @Test
  void framesFollowTheCounterexample() {
    Draft draft = new Draft("{ x = 1 }\nx := x + 1;\nx := x * 3\n{ x = 5 }", Options.DEFAULT);
    Entry entry = draft.entries().get(0);
    assertThat(
            draft.frames(
                entry, draft.assess(entry).result().orElseThrow().execution().orElseThrow()))
        .map(frame -> frame.line() + ": " + frame.values())
        .containsExactly("1: {x=1}", "2: {x=2}", "3: {x=6}");
  }

  @Test
  void eachConditionHasItsAnswer() {
    Draft draft =
        new Draft(
            "{ n >= 0 } i := 0; while i < n invariant i >= 0 do i++ od { i = n }", Options.DEFAULT);
    assertThat(draft.conditions(draft.entries().get(0)))
        .map(Obligation::mark)
        .containsExactly(Review.Mark.RIGHT, Review.Mark.RIGHT, Review.Mark.WRONG);
  }

  /** The timeout only ends a test that hangs. */
  @Test
  @Timeout(120)
  void anInterruptEndsTheWork() throws Exception {
    Draft draft = new Draft(Samples.ENDLESS, Options.DEFAULT.withTimeout(Duration.ofHours(1)));
    FutureTask<Assessment> work = new FutureTask<>(() -> draft.assess(draft.entries().get(0)));
    Thread asker = new Thread(work);
    Set<Thread> earlier = Thread.getAllStackTraces().keySet();
    asker.start();
    Thread.sleep(500);
    asker.interrupt();
    assertThat(work.get().result().orElseThrow().verdict()).isEqualTo(Verdict.UNKNOWN);
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("hoare") && !earlier.contains(thread)) {
        thread.join();
      }
    }
  }
}
