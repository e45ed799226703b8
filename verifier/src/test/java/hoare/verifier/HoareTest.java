package hoare.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.semantics.Value;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Java API, as a program that embeds hoare uses it. */
class HoareTest {
  private static List<Result> verify(String text) {
    return Hoare.verify(text, Options.DEFAULT);
  }

  @Test
  void aCounterexampleIsSmallAndReplays() {
    String text = "{ x > 100 } t := *; y := x + t { y != 500 ∨ t < 0 }";
    Execution run = verify(text).get(0).execution().orElseThrow();
    assertThat(run.unused()).containsExactlyInAnyOrder("t", "y");
    Result replay =
        Hoare.run(
                text,
                Start.EMPTY.withValues(run.start()).withChoices(run.choices()),
                Options.DEFAULT)
            .get(0);
    assertThat(replay.execution().orElseThrow().last())
        .isEqualTo(run.last())
        .containsEntry("y", Value.of(500));
    assertThat(verify("{ x > 100 } skip { x < y }").get(0).execution().orElseThrow().initial())
        .isEqualTo(Map.of("x", Value.of(101), "y", Value.of(0)));
  }

  @Test
  void anUnprovedResultSaysWhetherARunReachesItsState() {
    String loop = "{ n >= 0 } i := 0; while i < n invariant %s do i := i + 1 od { i = n }";
    Finding weak = verify(loop.formatted("i >= 0")).get(0).findings().get(0);
    assertThat(weak.message()).contains("too weak");
    assertThat(weak.execution()).isEmpty();
    assertThat(weak.state().orElseThrow().values())
        .isEqualTo(Map.of("i", Value.of(1), "n", Value.of(0)));
    Finding wrong = verify(loop.formatted("i <= n ∧ i < 3")).get(0).findings().get(0);
    assertThat(wrong.message()).contains("false after 3 turns");
    assertThat(wrong.execution().orElseThrow().start()).isEqualTo(Map.of("n", Value.of(3)));
  }

  @Test
  void theItemAfterATimeoutStillGetsItsVerdict() {
    String text =
        "{ a > 0 ∧ b > 0 ∧ c > 0 } skip { a^3 + b^3 != c^3 }\n\n{ true } x := 1 { x = 1 }";
    assertThat(
            Hoare.verify(
                text, Options.DEFAULT.withEffort(1_000).withTimeout(Duration.ofSeconds(1))))
        .extracting(Result::verdict)
        .containsExactly(Verdict.UNKNOWN, Verdict.VERIFIED);
  }

  @Test
  void aLongProgramVerifies() {
    String branches =
        IntStream.range(0, 1_000)
            .mapToObj(
                i ->
                    "if y < %1$d then y := %1$d - y else y := y - %1$d fi;".formatted(i * 37 % 101))
            .collect(Collectors.joining("\n"));
    assertThat(verify("{ true }" + branches + "{ y >= 0 }"))
        .extracting(Result::verdict)
        .containsExactly(Verdict.VERIFIED);
  }

  @ParameterizedTest
  @CsvSource({
    "m >= 0, m >= 0, VERIFIED",
    "true, m >= old(m) ∧ m >= c7 ∧ m >= c290, VERIFIED",
    "low <= m ∧ low > 0, m > 0, VERIFIED",
    "m >= 0, m > 0, REFUTED",
    "m >= 0, m >= 0 ∧ m >= other, REFUTED"
  })
  void aLongRowOfConditionalsIsDecided(String pre, String post, Verdict verdict) {
    String row =
        IntStream.range(0, 300)
            .mapToObj("if c%1$d > m then m := c%1$d fi"::formatted)
            .collect(Collectors.joining(";\n"));
    assertThat(verify("{ %s } %s { %s }".formatted(pre, row, post)))
        .extracting(Result::verdict)
        .containsExactly(verdict);
  }

  @Test
  void aVeryLongTermCrashesNoCommand() {
    String text = "{ true } x := y" + " + y".repeat(14_999) + " { x = 15000 * y }";
    assertThat(Hoare.check(text, Options.DEFAULT).get(0).verdict()).isEqualTo(Verdict.ACCEPTED);
    assertThat(Hoare.prove(text, ProofStyle.LINES, Options.DEFAULT).get(0).findings())
        .extracting(Finding::id)
        .containsExactly("limit");
  }
}
