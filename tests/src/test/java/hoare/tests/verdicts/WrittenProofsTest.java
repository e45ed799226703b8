package hoare.tests.verdicts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hoare.semantics.evaluation.Ending;
import hoare.semantics.evaluation.Meter;
import hoare.semantics.evaluation.Observation;
import hoare.semantics.evaluation.Oracle;
import hoare.semantics.evaluation.World;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.print.ExprPrinter;
import hoare.syntax.print.ProgramPrinter;
import hoare.tests.generators.Box;
import hoare.tests.generators.RandomPrograms;
import hoare.tests.generators.SharpTriple;
import hoare.tests.support.Invocation;
import hoare.tests.support.Processes;
import hoare.tests.support.Samples;
import hoare.verifier.Finding;
import hoare.verifier.Hoare;
import hoare.verifier.Options;
import hoare.verifier.ProofStyle;
import hoare.verifier.Result;
import hoare.verifier.Task;
import hoare.verifier.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What {@code prove}, {@code wp} and {@code sp} write is right, and {@code check} notices when it
 * is not.
 */
class WrittenProofsTest {
  // False guesses after a call use up their part of the effort, which outlasts the usual timeout
  // on a busy machine.
  private static final Options OPTIONS =
      Options.DEFAULT.withEffort(3).withTimeout(Duration.ofMinutes(5));
  private static final Options EXACT = OPTIONS.withExactSteps(true);

  static List<Path> verifiedSpecs() throws IOException {
    List<Path> verified = new ArrayList<>();
    for (Path spec : Samples.specs()) {
      String text = Files.readString(spec);
      if (text.contains("// expect: verified") && !text.contains("// args:")) {
        verified.add(spec);
      }
    }
    return verified;
  }

  private static void checkAccepts(String text, ProofStyle style, long count) {
    List<Result> written = Hoare.prove(text, style, OPTIONS);
    String proofs = style.document(written);
    assertThat(written.stream().filter(result -> result.text().isPresent()))
        .as("%s%n%s", text, written)
        .hasSize((int) count);
    List<Result> checked = Hoare.check(proofs, EXACT);
    assertThat(checked).as(proofs).hasSize((int) count);
    checked.forEach(
        result ->
            assertThat(result.verdict())
                .as("%s%n%s", proofs, result.findings())
                .isEqualTo(Verdict.ACCEPTED));
    if (count == written.size()) {
      assertThat(new Task(text, EXACT).grade(proofs).verdict())
          .as("%s%n%s", text, proofs)
          .isEqualTo(Verdict.ACCEPTED);
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("verifiedSpecs")
  @Tag("slow")
  void theExactCheckAcceptsTheProofOfEverySpec(Path spec) throws IOException {
    String text = Files.readString(spec);
    long count = text.lines().filter(line -> line.startsWith("// expect: verified")).count();
    checkAccepts(text, ProofStyle.OUTLINE, count);
    checkAccepts(text, ProofStyle.LINES, count);
  }

  @Test
  void aCallThatIsWrittenOutGetsAProof() {
    String inlined =
        "proc larger(a, b) returns (m) is if a > b then m := a else m := b fi end\n\n{ true } m := larger(x, y); m := larger(m, z) { m >= x }";
    assertThat(
            Hoare.check(
                ProofStyle.LINES.document(Hoare.prove(inlined, ProofStyle.LINES, OPTIONS)), EXACT))
        .map(Result::verdict)
        .containsExactly(Verdict.ACCEPTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[ n >= 0 ∧ s = 0 ] for i := 1 to n invariant s = i - 1 do n++; s++ od [ s = old(n) ]",
        "[ n >= 0 ] for (i = 0, j = n; i < j; i++, j--) invariant i + j = n variant j - i { skip; } [ i + j = n ]",
        "{ x = 0 } begin local t := 0; while t < 3 invariant t <= 3 ∧ x = t do t++; x++ od end { x = 3 }"
      })
  void whatALoweringAddsNeedsNoAssertions(String triple) {
    checkAccepts(triple, ProofStyle.OUTLINE, 1);
    checkAccepts(triple, ProofStyle.LINES, 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--int-bits 8\n[ x < 9 ] y := x + 1 [ y > x ]",
        "--naturals --int-bits 8\n[ x < 9 ] y := x + 1 [ y > x ]",
        "--naturals --int-bits 8\n[ x < 9 ] y := x - z [ y < 9 ]",
        "--naturals\n{ true } x := * { x + 1 > 0 }",
        "--naturals --int-bits 5\nprocedure p(y) ensures a = old(a[0 ↦ y]) is a[0] := y end\n\n{ x < 9 } p(x mod 4 - 1); p(a[0]) { x < 9 }",
        "--naturals\n{ i = 0 } repeat i := i + 5 until i + 5 > 1 { i > 0 }",
        "--naturals --int-bits 8\n[ x = 1 ] x := old(a[0 ↦ 9 * x])[0] [ x = 9 ]",
        "--naturals\n{ true } x := y - 1 { max(x, 0) < y + 1 }",
        "--naturals\n[ i = 0 ] while i <= n do i := i + 1 od [ i = n + 1 ]",
        "--naturals\n[ i = 0 ] repeat i := i + 1 until i >= 2 [ i = 2 ]",
        "--naturals\nprocedure p() returns (r) ensures r < 2 is r := 1 end\n\n{ true } x := p() { x * x = x }"
      })
  void aProofNamesItsConventionsAndReadsBackUnderThem(String text) {
    String proof =
        ProofStyle.OUTLINE.document(Hoare.prove("// hoare: " + text, ProofStyle.OUTLINE, EXACT));
    assertThat(proof).startsWith("// hoare: " + text.lines().findFirst().orElseThrow() + "\n");
    assertThat(Hoare.check(proof, EXACT)).map(Result::verdict).containsOnly(Verdict.ACCEPTED);
  }

  @Test
  void amongNaturalsTheLeastMachineIntegerIsOnlyABound() {
    assertThat(
            Hoare.verify("// hoare: --naturals --int-bits 8\n{ true } y := -128 { true }", EXACT))
        .map(Result::verdict)
        .containsExactly(Verdict.ERROR);
  }

  @Test
  void aCallThatChangesASequenceIsCrossedBothWays() {
    String say = "proc say(k) ensures output = old(output) . k is output k end\n\n";
    String text = say + "{ output = ε } say(1); say(x) { output = (1, x) }";
    checkAccepts(text, ProofStyle.OUTLINE, 2);
    assertThat(Hoare.strongestPostcondition(text, OPTIONS).get(1).text())
        .contains("output = (1, x)");
    assertThat(Hoare.weakestPrecondition(text, OPTIONS).get(1).text())
        .contains("output . 1 . x = (1, x)");
  }

  @Test
  void aCallThatReadsIsCrossedBackwards() {
    String text =
        "proc get() returns (r) ensures old(input) = r . input is read r end\n\n{?} x := get(); y := get() { x < y }";
    String wp = Hoare.weakestPrecondition(text, OPTIONS).get(1).text().orElseThrow();
    assertThat(
            Hoare.verify(
                "{ input = (1, 2) } skip { %s }\n\n{ input = (2, 1) } skip { %s }"
                    .formatted(wp, wp),
                OPTIONS))
        .map(Result::verdict)
        .containsExactly(Verdict.VERIFIED, Verdict.REFUTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "a = old(a)[0 ↦ k] § a[0] > a[1] § y > a[1]",
        "a[0] = k § a[0] = y ∧ z > 0 § z > 0",
        "a[0] = k § z > 0 § z > 0",
        "a[0] = k § a[1] > 0 § unsupported"
      })
  void anArrayIsCrossedBackwardsWhereTheContractSaysEnough(String ensures, String post, String wp) {
    String text =
        "proc put(var a, k) ensures %s is a[0] := k end\n\n{?} put(a, y) { %s }"
            .formatted(ensures, post);
    Result result = Hoare.weakestPrecondition(text, OPTIONS).get(1);
    assertThat(result.text().orElseGet(() -> result.findings().get(0).id())).isEqualTo(wp);
  }

  private static Optional<String> verifiedTriple(Random seeds) {
    SharpTriple triple = SharpTriple.from(seeds);
    return Optional.of(triple.text())
        .filter(
            text ->
                !triple.broken()
                    && text.length() < 1_200
                    && Hoare.verify(text, OPTIONS).get(0).verdict() == Verdict.VERIFIED);
  }

  @net.jqwik.api.Tag("slow")
  @Property(tries = 50, seed = "3", shrinking = ShrinkingMode.OFF)
  void theExactCheckAcceptsTheProofOfARandomTriple(@ForAll Random seeds) {
    Optional<String> text = verifiedTriple(seeds);
    Assume.that(text.isPresent());
    checkAccepts(text.get(), ProofStyle.OUTLINE, 1);
    checkAccepts(text.get(), ProofStyle.LINES, 1);
  }

  /**
   * One assertion gets a conjunct about a new variable, which nothing above it implies. Where some
   * state takes that step, as the interpreter shows, the step is false.
   */
  @net.jqwik.api.Tag("slow")
  @Property(tries = 80, seed = "4", shrinking = ShrinkingMode.OFF)
  void aStepThatIsMadeFalseIsRejectedThere(@ForAll Random seeds) {
    Optional<String> text = verifiedTriple(seeds);
    Assume.that(text.isPresent());
    List<String> lines =
        new ArrayList<>(
            ProofStyle.OUTLINE
                .document(Hoare.prove(text.get(), ProofStyle.OUTLINE, OPTIONS))
                .lines()
                .toList());
    int[] assertions =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).matches("\\s*(⇒ )?[{\\[] .* [}\\]]"))
            .skip(1)
            .toArray();
    int changed = assertions[seeds.nextInt(assertions.length)];
    lines.set(
        changed,
        lines.get(changed).replaceFirst("([{\\[]) (.*) ([}\\]])$", "$1 ($2) ∧ stray = 7 $3"));
    String proof = String.join("\n", lines);
    Result result = Hoare.check(proof, OPTIONS).get(0);
    boolean reached = isReached(proof);
    Statistics.collect(reached);
    Statistics.coverage(share -> share.check(true).percentage(percent -> percent > 50));
    if (reached) {
      assertThat(result.verdict()).as(proof).isEqualTo(Verdict.REJECTED);
      assertThat(result.findings())
          .as(proof)
          .anyMatch(
              finding ->
                  finding.id().equals("step.invalid") && finding.place().line() == changed + 1);
    }
  }

  private static boolean isReached(String proof) {
    Program program = SharpTriple.parse(proof);
    Predicate<Expr> stray = conjunct -> ExprPrinter.print(conjunct).equals("stray = 7");
    Command body =
        Command.sequence(
            List.of(
                program.body(),
                new Command.Assertion(program.postcondition().orElseThrow(), Origin.NONE)),
            Origin.NONE);
    return new Box(program.with(body), Optional.empty())
        .runs(stray).stream()
            .anyMatch(trial -> trial.run().ending() instanceof Ending.AnnotationFailed);
  }

  /** The weakest precondition holds exactly where no run breaks the postcondition. */
  @Property(tries = 120, seed = "5", shrinking = ShrinkingMode.OFF)
  void theWeakestPreconditionAgreesWithTheRuns(@ForAll Random seeds) {
    SharpTriple triple = SharpTriple.from(seeds);
    Assume.that(!triple.hasLoop() && !triple.text().contains("y := *"));
    Result result = Hoare.weakestPrecondition(triple.text(), OPTIONS).get(0);
    Assume.that(result.findings().stream().noneMatch(finding -> finding.id().equals("limit")));
    Program program = SharpTriple.parse(triple.text());
    Box box = new Box(program, Optional.empty());
    Program withWp =
        SharpTriple.parse(SharpTriple.triple(false, "skip", result.text().orElseThrow()));
    Assume.that(!result.text().orElseThrow().contains("∀v"));
    box.runs().stream()
        .collect(Collectors.groupingBy(Box.Trial::start))
        .forEach(
            (start, trials) -> {
              boolean fine = trials.stream().noneMatch(box::breaks);
              Observation first =
                  new Observation(
                      new World(withWp, Optional.empty(), Oracle.NONE, Meter.UNLIMITED),
                      start,
                      start);
              assertThat(first.is(fine, withWp.postcondition().orElseThrow()))
                  .as("%s%n%s%n%s", triple.text(), result.text(), start)
                  .isTrue();
            });
  }

  /** The strongest postcondition is one, and implies every other. */
  @Property(tries = 100, seed = "6", shrinking = ShrinkingMode.OFF)
  void theStrongestPostconditionLiesBetween(@ForAll Random seeds) {
    Optional<String> text =
        verifiedTriple(seeds).filter(one -> !one.contains("invariant") && !one.contains("old("));
    Assume.that(text.isPresent());
    String sp = Hoare.strongestPostcondition(text.get(), OPTIONS).get(0).text().orElseThrow();
    Program program = SharpTriple.parse(text.get());
    String command = ProgramPrinter.onOneLine(program.body(), Map.of());
    String implication =
        "{ "
            + sp.replaceAll("old\\((\\w+)\\)", "first_$1")
            + " } skip { "
            + ExprPrinter.print(program.postcondition().orElseThrow())
            + " }";
    for (String claim :
        List.of(SharpTriple.triple(false, command, sp), RandomPrograms.DEFINITIONS + implication)) {
      assertThat(Hoare.verify(claim, Options.DEFAULT.withEffort(0.1)).get(0).verdict())
          .as("%s%n%s", text.get(), claim)
          .isIn(Verdict.VERIFIED, Verdict.UNKNOWN);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "wp § {?} x := x + 1; y := 2 * x {y > 10} § 2 * x > 8",
        "wp § if x > y then m := x else m := y fi {m >= x} § x ≤ y → y ≥ x",
        "wp § <?> t := x; x := y; y := t <x = B ∧ y = A> § y = B ∧ x = A",
        "wp § [?] y := 10 / x [y > 1] § 10 / x > 1 ∧ x ≠ 0",
        "wp § {?} a[i] := 1; a[j] := 2 {a[i] = 1} § (if i = j then 2 else 1) = 1",
        "sp § {x > 0} x := x + 1 {?} § x > 1",
        "sp § {x = A ∧ y = B} x := x + y; y := x - y; x := x - y § y = A ∧ x = B",
        "sp § {x > 0} x := 2 * x {?} § ∃x₀. x₀ > 0 ∧ x = 2 * x₀",
        "sp § {input = (4, 5) ∧ output = ε} read x; output x + 1 § x = 4 ∧ input = (5) ∧ output = (5)"
      })
  void formulasAreTidy(String command, String text, String formula) {
    assertThat(Invocation.withInput(text, command, "-").out()).isEqualTo(formula + "\n");
  }

  @Test
  void aProofWrittenInAsciiIsReadBack() {
    String proof =
        Invocation.on(
                false,
                true,
                "{ Σ input = größe ∧ Σ tl input ≥ 0 ∧ output = ε } skip { ∀k. Σ input ≠ größe → ¬(k ≤ 0) }",
                "prove",
                "-")
            .out();
    assertThat(proof.replace("größe", "")).matches("\\p{ASCII}+");
    assertThat(Hoare.check(proof, EXACT).get(0).verdict()).as(proof).isEqualTo(Verdict.ACCEPTED);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("verifiedSpecs")
  @Tag("slow")
  void theTreeInLatexIsAccepted(Path spec) throws IOException {
    List<Result> proofs = trees(spec);
    String document = ProofStyle.LATEX.document(proofs);
    List<Result> checked = Hoare.check(document, OPTIONS);
    assertThat(checked)
        .as(
            "%s",
            checked.stream()
                .flatMap(result -> result.findings().stream())
                .map(Finding::message)
                .toList())
        .hasSameSizeAs(proofs.stream().filter(proof -> proof.text().isPresent()).toList())
        .allMatch(result -> result.verdict() == Verdict.ACCEPTED);
  }

  private static final Map<Path, List<Result>> TREES = new ConcurrentHashMap<>();

  private static List<Result> trees(Path spec) throws IOException {
    String text = Files.readString(spec);
    return TREES.computeIfAbsent(spec, any -> Hoare.prove(text, ProofStyle.LATEX, OPTIONS));
  }

  @Test
  @Tag("slow")
  void theLatexCompilesAndFitsItsPage(@TempDir Path folder)
      throws IOException, InterruptedException {
    assumeTrue(Invocation.isInstalled("pdflatex"), "pdflatex is not on the PATH");
    List<Result> proofs =
        new ArrayList<>(
            Hoare.prove(
                "spec größe_1\n{ 合計 = α₀' } a_b := 合計^(n! + 1) { true }",
                ProofStyle.LATEX,
                OPTIONS));
    for (Path spec : verifiedSpecs()) {
      proofs.addAll(trees(spec));
    }
    Files.writeString(folder.resolve("proofs.tex"), ProofStyle.LATEX.document(proofs));
    Processes.Ended latex =
        Processes.run(
            folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "proofs.tex");
    assertThat(latex.status()).as(latex.output()).isZero();
    assertThat(latex.output()).contains("Output written").doesNotContain("Overfull");
  }
}
