package hoare.tests.verdicts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import hoare.tests.support.Expectations;
import hoare.tests.support.Invocation;
import hoare.tests.support.Processes;
import hoare.verifier.Finding;
import hoare.verifier.LambdaCalculus;
import hoare.verifier.Options;
import hoare.verifier.Reason;
import hoare.verifier.Result;
import hoare.verifier.Strategy;
import hoare.verifier.Verdict;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The commands for λ terms: their cases, messages, reports and limits. */
class LambdaTest {
  private static final String FACTORIAL = "fac n = n = 0 → 1, n * fac (n - 1)\n\n";

  static List<Path> files() throws IOException {
    try (Stream<Path> specs = Files.list(Invocation.ROOT.resolve("specs/lambda"));
        Stream<Path> cases = Files.list(Path.of("src/test/resources/cases/lambda"))) {
      return Stream.concat(specs, cases).sorted().toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("files")
  void hasItsExpectedResults(Path file) throws IOException {
    Expectations.check(Files.readString(file), file.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "(λx y. x + y) y →β λy. y + y § `y` is captured: it is free in the argument",
        "(λx y. x y) y →β λy. y y § `y` is captured: it is free in the argument",
        "(λx y. x + y) y →* λy. y + y § `y` is captured",
        "λx. x + y →α λy. y + y § `y` is captured: after the renaming",
        "λx y. x →α λy y. y § `x` is captured: after the renaming",
        "λx. x + y →α λx. x + z § `y` is free, so it cannot be renamed",
        "λx. x →α λy. x § leaves `x` free",
        "λx. f x x →η f x § η does not apply: `x` is free in `f x`",
        "λ(x, y). f y ⟨x, y⟩ → f y § η does not apply: `y` is free",
        "1 + 2 →β 3 § this step is γ, not β",
        "(λx. x) 1 →α 1 § this step is β, not α",
        "λx. f x →β f § this step is η, not β",
        "(λx. x) 1 →β (λy. y) 1 § nothing is reduced",
        "(λx. x + 1) 2 →β* 3 § not all β",
        "(λx y. x) 1 2 → 1 § more than one step",
        "3 →γ 1 + 2 § goes backwards",
        "1 + 2 →γ 4 § no γ step gives this term",
        "1 + 2 →β 4 § has no β redex",
        "3 → 4 § is in normal form",
        "(λx. x + 1) 2 →* 4 § does not reduce to this one",
        "1 + 2 →* 2 + 1 § does not reduce to this one"
      })
  void namesTheMistake(String chain, String message) {
    Result result = LambdaCalculus.TYPED.check(chain, Options.DEFAULT).get(0);
    assertThat(result.verdict()).isEqualTo(Verdict.REJECTED);
    assertThat(result.findings())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.id()).isEqualTo("step.invalid");
              assertThat(finding.message()).contains(message);
            });
  }

  @Test
  void exactStepsRenameOnTheirOwn() {
    String chain = "(λx y. x + y) y →β λz. y + z";
    assertThat(Invocation.withInput(chain, "check", "--lambda", "-").status()).isZero();
    assertThat(Invocation.withInput(chain, "check", "--lambda", "--exact", "-").out())
        .contains("rejected: this step renames `y` as well");
  }

  @Test
  void aLeapThatIsNeitherFoundNorRuledOutIsUnknown() {
    Result result =
        LambdaCalculus.TYPED.check("fix (λx. x + 1) →* 5", Options.DEFAULT.withEffort(0.01)).get(0);
    assertThat(result.reason()).contains(Reason.EFFORT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "curry § (a × b → c) → a → b → c",
        "λf g. f ∘ g § (a → b) → (c → a) → c → b",
        "cond § a × a → Bool → a",
        "λl. ⟨hd l, π₃ l⟩ § a* → a × a",
        "π₂ § a × b × … → b",
        "⟨⟨1⟩, ⟨1, 2⟩, ⟨⟩⟩ ++ ⟨⟩ § Int**",
        "λb. b → ⊥, Fehler § Bool → a",
        "λt. t ⋈ λn z. ⟨n + 1, z⟩ § (a → Int × b) → a → Int × b"
      })
  void infersTheMostGeneralType(String term, String type) {
    assertThat(LambdaCalculus.TYPED.reduce(term).get(0).term().orElseThrow().type()).contains(type);
  }

  @Test
  void theApplicativeOrderReducesEveryArgumentButNoBranch() {
    String terms = FACTORIAL + "(λx. 1) (fix (λx. x + 1))\n\ncond ⟨fac 5, fix (λx. x + 1)⟩ true";
    LambdaCalculus calculus = LambdaCalculus.TYPED.withMaxSteps(1_000);
    assertThat(calculus.reduce(terms))
        .extracting(Result::text)
        .containsExactly(Optional.of("1"), Optional.of("120"));
    assertThat(calculus.withStrategy(Strategy.APPLICATIVE).reduce(terms))
        .extracting(Result::text)
        .containsExactly(Optional.empty(), Optional.of("120"));
  }

  @Test
  void aRecursiveDefinitionAloneHasItsApproximants() {
    JsonNode result =
        Invocation.withInput(FACTORIAL, "reduce", "--approximants", "2", "--format", "json", "-")
            .results()
            .get(0);
    assertThat(result.at("/approximants/0/rows/2").valueStream().map(JsonNode::asText))
        .containsExactly("1", "1", "⊥", "⊥", "⊥");
  }

  @Test
  void aTraceInAsciiIsAChain() {
    String term = "(((λx y. ⟨x, y⟩) y ⋈ λa b. ¬(a ≠ b) → π₁ ⟨a, ⊥⟩, 0) ∘ (λn. neg n)) 2";
    String chain =
        Invocation.on(false, true, term, "reduce", "--trace", "-")
            .out()
            .split("-:1: finished", 2)[0];
    assertThat(chain).matches("\\p{ASCII}+").contains("->alpha", "_|_");
    assertThat(Invocation.withInput(chain, "check", "--lambda", "-").status()).as(chain).isZero();
  }

  @Test
  void aFolderGivesEachCommandItsFiles(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("a.lam"),
        "\uFEFFK x y = x\r\n\r\nK 1 2\r\n→* 1\r\n",
        StandardCharsets.UTF_16LE);
    Files.writeString(folder.resolve("b.lam"), "(");
    Files.writeString(folder.resolve("c.while"), "{ true } skip { true }");
    assertThat(Invocation.of("check", "--format", "json", folder.toString()).verdicts())
        .containsExactly("accepted", "error", "accepted");
    assertThat(Invocation.of("verify", "--format", "json", folder.toString()).verdicts())
        .containsExactly("verified");
    assertThat(Invocation.of("reduce", "--format", "json", folder.toString()).verdicts())
        .hasSize(2);
    assertThat(Invocation.of("verify", folder.resolve("a.lam").toString()).out())
        .contains("hoare reduce");
  }

  static Stream<Arguments> pastALimit() {
    String doubling =
        IntStream.range(0, 40)
            .mapToObj(i -> "f%d x = f%d (f%d x)\n".formatted(i + 1, i, i))
            .collect(Collectors.joining());
    return Stream.of(
        Arguments.of("(".repeat(2_000) + "1" + ")".repeat(2_000), "nested more than"),
        Arguments.of("1" + " + 1".repeat(20_000), "more than 40000 symbols"),
        Arguments.of("f0 x = x\n" + doubling + "\nf40 1", "definitions written out"),
        Arguments.of("⟨" + "π₉₉₉₉, ".repeat(100) + "1⟩", "too large to work out"),
        Arguments.of("fix (λx. x + 1)", "levels deep"),
        Arguments.of("fix (λf x. f (x + x)) 1", "grew past 1000000 symbols"),
        Arguments.of("2 ^ 2 ^ 100", "a number grew"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource
  void pastALimit(String text, String message) {
    Finding finding = LambdaCalculus.TYPED.reduce(text).get(0).findings().get(0);
    assertThat(finding.id()).isEqualTo("limit");
    assertThat(finding.message()).contains(message);
  }

  @Test
  void theLatexCompiles(@TempDir Path folder) throws IOException, InterruptedException {
    String text =
        FACTORIAL
            + "spec a&b\\x\n(λinput größe_1 _. ⟨input ^ größe_1, fac 1 % 2, ⊥⟩) größe_1 名\n\n(id ⋈ id ∘ π₁) ⟨1 ≤ 2 ∧ true, ⟨⟩ ++ ⟨⟩⟩";
    String latex =
        Invocation.withInput(text, "reduce", "--format", "latex", "--approximants", "2", "-").out();
    assertThat(latex)
        .contains("\\underline", "\\to_{\\ensuremath{\\alpha}}", "tabular")
        .doesNotContain("\\input", "a&b");
    assumeTrue(Invocation.isInstalled("pdflatex"), "pdflatex is not installed");
    Files.writeString(folder.resolve("terms.tex"), latex);
    Processes.Ended ended =
        Processes.run(
            folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "terms.tex");
    assertThat(ended.status()).as(ended.output()).isZero();
  }
}
