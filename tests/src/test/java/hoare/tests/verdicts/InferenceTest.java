package hoare.tests.verdicts;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.tests.support.Processes;
import hoare.verifier.Finding;
import hoare.verifier.Hoare;
import hoare.verifier.Options;
import hoare.verifier.ProofStyle;
import hoare.verifier.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What inference prints can be pasted, and does not depend on what it should not. */
class InferenceTest {
  private static final String SQUARES =
      "{ n >= 0 } i := 0; t := 0; while i < n %s do t := t + 2 * i + 1; i := i + 1 od { t = n * n }";

  private static String clause(String text, String id) {
    Finding note =
        Hoare.verify(text, Options.DEFAULT).get(0).findings().stream()
            .filter(finding -> finding.id().equals(id))
            .findFirst()
            .orElseThrow();
    return note.message().split("`", -1)[1];
  }

  private static Verdict withoutInference(String text) {
    return Hoare.verify(text, Options.DEFAULT.withInference(false)).get(0).verdict();
  }

  @Test
  void theInferredClausesAreSmallAndCanBePasted() {
    String total = SQUARES.replace('{', '[').replace('}', ']');
    String found = clause(total.formatted(""), "invariant.inferred");
    assertThat(found).hasSizeLessThan(50);
    assertThat(withoutInference(total.formatted(""))).isEqualTo(Verdict.UNKNOWN);
    assertThat(withoutInference(total.formatted(found))).isEqualTo(Verdict.VERIFIED);
  }

  @Test
  void theSuggestedRepairWorks() {
    String weak = "invariant t = i * i ";
    String missing = clause(SQUARES.formatted(weak), "invariant.suggested");
    assertThat(missing).isEqualTo("invariant i ≤ n");
    assertThat(withoutInference(SQUARES.formatted(weak + missing))).isEqualTo(Verdict.VERIFIED);
  }

  @Test
  void namesAndUnusedDefinitionsMakeNoDifference() {
    UnaryOperator<String> renamed =
        text ->
            text.replaceAll("\\bi\\b", "zz")
                .replaceAll("\\bt\\b", "a")
                .replaceAll("\\bn\\b", "Größe");
    String plain = SQUARES.formatted("");
    assertThat(clause("function spare(k) = 77 * k\n" + renamed.apply(plain), "invariant.inferred"))
        .isEqualTo(renamed.apply(clause(plain, "invariant.inferred")));
  }

  @Test
  void anInvariantAboutCellsCanBePastedAndDoesNotDependOnNames() {
    String clamp =
        "{ true } i := 0; while i < n %s do"
            + " if a[i] > 9 then a[i] := 9 fi; if a[i] < 0 then a[i] := 0 fi; i := i + 1 od"
            + " { (∀k. 0 <= k < n → a[k] <= 9) ∧ (∀k. 0 <= k < n → a[k] >= 0) }";
    UnaryOperator<String> renamed =
        text -> text.replaceAll("\\ba\\b", "zz").replaceAll("\\bi\\b", "a");
    String found = clause(clamp.formatted(""), "invariant.inferred");
    assertThat(found).containsOnlyOnce("∀").hasSizeLessThan(55);
    assertThat(withoutInference(clamp.formatted(found))).isEqualTo(Verdict.VERIFIED);
    assertThat(clause(renamed.apply(clamp.formatted("")), "invariant.inferred"))
        .isEqualTo(renamed.apply(found));
  }

  @Test
  void proveUsesWhatWasFoundAndCheckDoesNot() {
    String bare = SQUARES.formatted("");
    String proof =
        ProofStyle.OUTLINE.document(Hoare.prove(bare, ProofStyle.OUTLINE, Options.DEFAULT));
    assertThat(Hoare.check(proof, Options.DEFAULT.withExactSteps(true)).get(0).verdict())
        .isEqualTo(Verdict.ACCEPTED);
    assertThat(Hoare.check(bare, Options.DEFAULT).get(0).verdict()).isEqualTo(Verdict.REJECTED);
  }

  @Test
  void falsifyLoadsNoSolverAndCountsItsRuns(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path spec =
        Files.writeString(folder.resolve("a.while"), "{ x > 9 ∧ y = x + 1 } skip { y != 12 }");
    String output =
        Processes.run(Processes.hoare("-verbose:class", "falsify", spec.toString())).output();
    assertThat(output)
        .contains("hoare.semantics.interpreter.Interpreter")
        .doesNotContain("com.microsoft.z3", "org.sosy_lab")
        .containsPattern("(\\d+) of \\1 runs met the precondition");
  }
}
