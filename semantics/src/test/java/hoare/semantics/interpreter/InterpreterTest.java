package hoare.semantics.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.parser.Parser;
import hoare.parser.text.Source;
import hoare.semantics.Value;
import hoare.semantics.evaluation.Backtracking;
import hoare.semantics.evaluation.Chooser;
import hoare.semantics.evaluation.Ending;
import hoare.semantics.evaluation.Meter;
import hoare.semantics.evaluation.Oracle;
import hoare.semantics.evaluation.Run;
import hoare.semantics.evaluation.Trace;
import hoare.semantics.evaluation.World;
import hoare.syntax.Fault;
import hoare.syntax.Program;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What programs do. */
class InterpreterTest {
  private static World world(String text) {
    Program program = Parser.parse(new Source(text)).get(0).program().orElseThrow();
    return new World(program, Optional.empty(), Oracle.NONE, Meter.UNLIMITED);
  }

  private static Run run(String text, RunSettings settings) {
    return Interpreter.run(world(text), Map.of(), Chooser.following(List.of()), settings);
  }

  private static Run run(String text) {
    return run(text, new RunSettings(10_000, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "x := (7 / 2, -7 / 2, 7 / -2, -7 / -2) § (3, -4, -3, 4)",
        "x := (7 mod 2, -7 mod 2, 7 mod -2, -7 mod -2) § (1, 1, 1, 1)",
        "x := 3037000500; x := x * x * x § 28011385488055777750125000000",
        "x := 2^61 - 1; x := x + x + x + x + x - 5 * x § 0",
        "x := 1; again: x := 2x; if x < 9 then goto again § 16",
        "x := 2^64 + 0^0 + 5! § 18446744073709551737",
        "x := (gcd(-12, 18), gcd(0, 0), abs(-3), min(1, 2), max(1, 2)) § (6, 0, 3, 1, 2)",
        "x := (sum(k = 1 .. 4, k), product(k = 3 .. 2, k)) § (10, 1)",
        "s := 1 . (2, 3); x := tl s . hd s . Σ s . len(s) . s[2] § (2, 3, 1, 6, 3, 3)",
        "i := 0; i, a[i] := 1, 5; x := a[0] + i § 6",
        "x := 1 = 0 ∧ 1 / 0 = 0 § false",
        "a[0] := 1; a[1] := 2; x := ∀p q. 0 <= p < q < 2 → a[p] < a[q] § true",
        "assert ¬(1 / 0 = 0) ∧ ¬(1 / 0 != 0); x := 1 § 1"
      })
  void computes(String program, String x) {
    Run run = run(program);
    assertThat(run.ending()).isInstanceOf(Ending.Finished.class);
    assertThat(run.state().get("x")).hasToString(x);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "x := 1 mod 0 § DIVISION",
        "read x § INPUT",
        "x := y § UNSET",
        "a[0] := 1; x := a[1] § UNSET",
        "x := (1, 2)[2] § INDEX",
        "x := (-1)! § UNDEFINED"
      })
  void faults(String program, Fault fault) {
    assertThat(run(program).ending())
        .isInstanceOfSatisfying(
            Ending.Faulted.class, faulted -> assertThat(faulted.fault()).isEqualTo(fault));
  }

  /** A traced run is never compiled. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "s := (s + i * i) mod 1009 - abs(-i) / -7; s, t := t, max(s, min(i, 5)) § 900000",
        "if ¬(i mod 3 = 0) ∧ i >= 5 ∨ (s != t → i <= 9) then s := s + 1 else t := t - 1 fi § 900000",
        "if (s > t ↔ true) then t := t + 2 fi; s := s + 1 § 123457",
        "j := 0; while j < i mod 4 do j++; s := s + j od § 333333",
        "if i > 30000 then s := 3 * s + 1 fi; if i > 30100 then s := 0 fi § 900000",
        "j := 0; repeat j++; s := s + j until j > i mod 3 § 444444",
        "do { t-- } while (t mod 3 != 0) § 900000",
        "s := s + i * i * i * i § 900000",
        "s := s + 1000 / (31000 - i) § 900000",
        "if i = 35000 then s := unset fi § 900000"
      })
  void aCompiledLoopEndsAsAnInterpretedOne(String body, long maxSteps) {
    String text = "i := 0; s := 0; t := 0; while i < 40000 do " + body + "; i++ od";
    assertThat(run(text, new RunSettings(maxSteps, 0)))
        .usingRecursiveComparison()
        .ignoringFields("trace")
        .isEqualTo(run(text, new RunSettings(maxSteps, 1)));
  }

  @Test
  void stopsAtTheStepLimitAndKeepsBothEndsOfTheTrace() {
    Run run = run("x := 0; while true do x := x + 1 od", new RunSettings(101, 2));
    assertThat(run.ending()).isInstanceOf(Ending.Unfinished.class);
    assertThat(run.trace().first())
        .extracting(Trace.Step::effect)
        .containsExactly("x = 0", "true is true");
    assertThat(run.trace().omitted()).isEqualTo(97);
    assertThat(run.trace().last()).extracting(Trace.Step::effect).endsWith("x = 50");
  }

  @Test
  void noticesALongCycleButNotALongRun() {
    RunSettings watchful = new RunSettings(100_000, 0, true);
    assertThat(run("x := 0; while true do x := (x + 1) mod 1000 od", watchful).ending())
        .isInstanceOfSatisfying(
            Ending.Repeated.class,
            cycle -> assertThat(cycle.turns() - cycle.earlierTurns()).isEqualTo(1000));
    assertThat(run("x := 0; while x < 5000 do x := x + 1 od", watchful).ending())
        .isInstanceOf(Ending.Finished.class);
  }

  @Test
  void goesBackOnAChoiceThatBlocks() {
    Run run =
        Backtracking.run(
            chooser ->
                Interpreter.run(
                    world("(x := 1) + (x := 2) + (x := 3); (x = 2)?"),
                    Map.of(),
                    chooser,
                    new RunSettings(100, 0)),
            List.of(),
            100);
    assertThat(run.state().get("x")).isEqualTo(Value.of(2));
    assertThat(run.choices()).containsExactly(BigInteger.TWO);
  }
}
