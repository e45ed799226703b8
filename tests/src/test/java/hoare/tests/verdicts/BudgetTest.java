package hoare.tests.verdicts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import hoare.parser.Parser;
import hoare.parser.text.Markup;
import hoare.parser.text.Source;
import hoare.syntax.Conventions;
import hoare.syntax.Item;
import hoare.tests.support.Invocation;
import hoare.verifier.Hoare;
import hoare.verifier.Options;
import hoare.verifier.Reason;
import hoare.verifier.Result;
import hoare.verifier.Verdict;
import hoare.verifier.engine.Configuration;
import hoare.verifier.engine.ItemSession;
import hoare.verifier.engine.Verification;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.smt.Backend;
import hoare.verifier.report.Reporter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Work is counted, so a report does not depend on the machine; and an {@code unknown} says why. */
class BudgetTest {
  private static final String CUBES = "{ a > 0 ∧ b > 0 ∧ c > 0 } skip { a^3 + b^3 != c^3 }";
  private static final String SUM =
      "{ n >= 0 } i := 0; s := 0; while i < n do i++; s += i od { 2 * s = n * (n + 1) }";

  /** Between them they use every kind of question, and run out in every stage. */
  private static final List<String> HARD =
      List.of(
          CUBES,
          SUM,
          "{ n >= 0 } r := 1; b := x; e := n; while e > 0 do if e mod 2 = 1 then r := r * b fi; b := b * b; e := e / 2 od { r = x^n }",
          "{ n >= 0 } i := 0; while i < n do a[i] := 0; i++ od { ∀k. 0 <= k < n → a[k] = 0 }",
          "{ n > 0 } i := 0; s := 0; while i < n invariant s = sum(k = 0 .. i - 1, a[k]) do s += a[i]; i++ od { i = n }",
          "{ x = 0 ∧ y = 50 } while x < 100 do x++; if x > 50 then y++ fi od { y = 100 }",
          "{ a > 100 ∧ b > 100 ∧ c > 0 } skip { a * a + b * b != c * c }",
          "[ n > 0 ] while n != 1 do if n mod 2 = 0 then n := n / 2 else n := 3 * n + 1 fi od [ n = 1 ]");

  /** A result, and the work that it took. */
  private record Counted(Result result, long work) {}

  private static Counted verify(String text, double effort, Duration timeout, LongSupplier clock) {
    Source source = new Source(text);
    Reporter reporter = new Reporter(source);
    Item item = Parser.parse(source).get(0);
    Configuration options =
        new Configuration(
            effort,
            timeout,
            clock,
            Conventions.PLAIN,
            Markup.NONE,
            true,
            false,
            Backend.Z3,
            List.of());
    return ItemSession.ofTriple(
        item,
        reporter,
        options,
        session ->
            new Counted(
                reporter.result(item, session.explained(new Verification(session).outcome())),
                session.budget().spent()),
        failed -> new Counted(reporter.result(item, failed), 0));
  }

  private static JsonNode json(String text, String command) {
    return Invocation.withInput(text, (command + " --format json -").split(" ", -1))
        .results()
        .get(0);
  }

  @Test
  void neitherTheClockNorTheOtherItemsChangeAResultOrItsWork() {
    List<Counted> frozen =
        HARD.stream().map(text -> verify(text, 0.2, Duration.ofDays(365), () -> 0)).toList();
    assertThat(frozen)
        .extracting(one -> one.result().verdict())
        .containsOnly(Verdict.VERIFIED, Verdict.REFUTED, Verdict.UNPROVED, Verdict.UNKNOWN);

    AtomicLong racing = new AtomicLong();
    List<Counted> hurried =
        IntStream.range(0, HARD.size())
            .parallel()
            .mapToObj(
                i ->
                    verify(
                        HARD.get(HARD.size() - 1 - i),
                        0.2,
                        Duration.ofDays(365),
                        () -> racing.addAndGet(Duration.ofMinutes(1).toNanos())))
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.reverse(hurried);
    assertThat(hurried).isEqualTo(frozen);
  }

  @Test
  void theBackstopSaysThatTheResultDependsOnTheMachine() {
    AtomicLong looks = new AtomicLong();
    Result stopped =
        verify(
                CUBES,
                1e6,
                Duration.ofSeconds(60),
                () -> looks.incrementAndGet() < 10 ? 0 : Duration.ofSeconds(60).toNanos())
            .result();
    assertThat(stopped.reason()).contains(Reason.CLOCK);
    assertThat(stopped.findings().get(0).notes())
        .last()
        .asString()
        .contains("depends on the machine", "--timeout 240");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "verify § " + SUM + " § verified",
        "verify § function f(n) = if n <= 0 then 0 else f(n - 1) + 1 { n = 3 } skip { f(n) = 3 } § verified",
        "falsify § { true } skip { x != 77 } § refuted",
        "check § { x > 0 } x := x + 1 { x > 0 } § accepted",
        "equiv § x := abs(x) ~ x := max(x, 0) - min(x, 0) § equivalent",
        "prove § " + SUM + " § verified"
      })
  void whereEffortIsTheReasonMoreHelps(String command, String text, String verdict) {
    JsonNode starved = json(text, command + " --effort 0.000001");
    assertThat(starved.get("verdict").asText()).isEqualTo("unknown");
    assertThat(starved.get("reason").asText()).isEqualTo("effort");
    assertThat(starved.toString()).contains("`--effort 1`");

    JsonNode decided = json(text, command);
    assertThat(decided.get("verdict").asText()).isEqualTo(verdict);
    assertThat(decided.has("reason")).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "verify § { true } v := 7^(8^(7^8)) { v = 1 }",
        "verify § { n >= 0 } skip { gcd(2^n, 3^n) = 1 }",
        "verify --no-infer § " + SUM,
        "falsify § { x > 0 } x := x + 1 { x > 1 }"
      })
  void whereItIsNotMoreChangesNothing(String command, String text) {
    JsonNode result = json(text, command);
    assertThat(result.get("reason").asText()).isEqualTo("incomplete");
    assertThat(result.toString()).contains("more --effort will not help");
    assertThat(json(text, command + " --effort 1000")).isEqualTo(result);
  }

  @Test
  void aTimeoutSetsTheEffortUnlessThatIsGiven() {
    Duration hour = Duration.ofHours(1);
    for (Options options :
        List.of(
            Options.DEFAULT.withEffort(1e-6).withTimeout(hour),
            Options.DEFAULT.withTimeout(hour).withEffort(1e-6))) {
      assertThat(Hoare.verify(SUM, options).get(0).reason()).contains(Reason.EFFORT);
    }
    assertThat(Options.DEFAULT.timeout()).hasSeconds(60);
    assertThat(json(CUBES, "verify --timeout 0.5").toString()).containsPattern("effort 0.05 ");
  }

  @Test
  void hardConditionsDoNotStarveTheTests() {
    String text =
        "{ a > 0 ∧ b > 0 ∧ c > 0 }" + "assert a^3 + b^3 != c^3; a++;".repeat(5) + "{ a + b != 9 }";
    Counted refuted = verify(text, 1, Duration.ofNanos(1), () -> 0);
    assertThat(refuted.result().verdict()).isEqualTo(Verdict.REFUTED);
    assertThat(refuted.work()).isLessThan(Allowance.SEARCH.steps());
  }

  @Test
  void hardStepsDoNotHideAWrongOne() {
    String text =
        """
        { a > 0 ∧ b > 0 ∧ c > 0 }
        { a > 0 ∧ b > 0 ∧ c > 0 ∧ a^3 + b^3 != c^3 }
        { a > 0 ∧ b > 0 ∧ c > 0 ∧ a^4 + b^4 != c^4 }
        a := a - 1
        { a > 0 }
        """;
    assertThat(json(text, "check --effort 0.1").findValuesAsText("mark"))
        .containsExactly("unknown", "unknown", "wrong");
  }
}
