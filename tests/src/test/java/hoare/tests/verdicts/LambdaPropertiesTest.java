package hoare.tests.verdicts;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.tests.generators.RandomLambdaTerms;
import hoare.tests.support.Expectations;
import hoare.verifier.Execution;
import hoare.verifier.LambdaCalculus;
import hoare.verifier.Options;
import hoare.verifier.Result;
import hoare.verifier.Strategy;
import hoare.verifier.Verdict;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** What the λ calculus promises of every term, tried on random ones. */
class LambdaPropertiesTest {
  private static final LambdaCalculus TRACING =
      LambdaCalculus.TYPED.withTrace(100).withMaxSteps(100);

  private record Drawn(String type, String term) {
    static Drawn from(Random random) {
      RandomLambdaTerms terms = new RandomLambdaTerms(random);
      RandomLambdaTerms.Shape shape = terms.shape(2);
      return new Drawn(shape.toString(), terms.term(shape, 3));
    }
  }

  private static Result reduced(LambdaCalculus calculus, String term) {
    Result result = calculus.reduce(RandomLambdaTerms.DEFINITIONS + term).get(0);
    assertThat(result.verdict()).as("%s%n%s", term, result.findings()).isNotEqualTo(Verdict.ERROR);
    return result;
  }

  private static List<Execution.Step> trace(Strategy strategy, String term) {
    List<Execution.Step> lines =
        reduced(TRACING.withStrategy(strategy), term).execution().orElseThrow().firstSteps();
    Assume.that(lines.size() > 1 && lines.stream().noneMatch(line -> line.effect().contains("…")));
    return lines;
  }

  private static Result checked(String chain) {
    return LambdaCalculus.TYPED
        .check(RandomLambdaTerms.DEFINITIONS + chain, Options.DEFAULT.withExactSteps(true))
        .get(0);
  }

  private static void assertAccepted(String chain) {
    Result result = checked(chain);
    assertThat(result.verdict()).as("%s%n%s", chain, result.findings()).isEqualTo(Verdict.ACCEPTED);
  }

  @Property(tries = 100, seed = "1", shrinking = ShrinkingMode.OFF)
  void reductionKeepsTheType(@ForAll Random random, @ForAll Strategy strategy) {
    Drawn drawn = Drawn.from(random);
    String typed =
        trace(strategy, drawn.term).stream()
            .map(line -> "(λ(x : Int) (y : Int). (" + line.effect() + " : " + drawn.type + "))")
            .collect(Collectors.joining("\n\n"));
    List<Result> results =
        LambdaCalculus.TYPED.withMaxSteps(0).reduce(RandomLambdaTerms.DEFINITIONS + typed);
    assertThat(results).as(typed).noneMatch(result -> result.verdict() == Verdict.ERROR);
    assertThat(results.stream().map(result -> result.term().orElseThrow().type()).distinct())
        .as(typed)
        .hasSize(1);
  }

  @Property(tries = 200, seed = "2", shrinking = ShrinkingMode.OFF)
  void theStrategiesAgreeWhereBothEnd(@ForAll Random random) {
    String term = Drawn.from(random).term;
    List<String> forms =
        Stream.of(Strategy.values())
            .flatMap(
                strategy ->
                    reduced(LambdaCalculus.TYPED.withStrategy(strategy).withMaxSteps(1_000), term)
                        .text()
                        .stream())
            .toList();
    Assume.that(forms.size() == 2);
    assertAccepted("(" + forms.get(0) + ") →α " + forms.get(1));
  }

  @Property(tries = 200, seed = "3", shrinking = ShrinkingMode.OFF)
  void printingReadsBack(@ForAll Random random) {
    String term = Drawn.from(random).term;
    String printed =
        reduced(TRACING.withMaxSteps(0), term)
            .execution()
            .orElseThrow()
            .firstSteps()
            .get(0)
            .effect();
    Assume.that(!printed.contains("…"));
    assertAccepted(term + " →α " + printed);
  }

  @Property(tries = 100, seed = "4", shrinking = ShrinkingMode.OFF)
  void checkAcceptsEveryTrace(@ForAll Random random, @ForAll Strategy strategy) {
    String term = Drawn.from(random).term;
    List<Execution.Step> lines = trace(strategy, term);
    assertAccepted(
        term
            + lines.stream()
                .skip(1)
                .map(line -> "\n→" + line.rule() + " " + line.effect())
                .collect(Collectors.joining()));
    String leap = term + "\n→* " + lines.get(random.nextInt(lines.size())).effect();
    assertAccepted(leap);
    assertThat(
            LambdaCalculus.TYPED
                .equiv(RandomLambdaTerms.DEFINITIONS + leap.replace("→*", "~"), Options.DEFAULT)
                .get(0)
                .verdict())
        .as(leap)
        .isEqualTo(Verdict.EQUIVALENT);
  }

  @Property(tries = 150, seed = "5", shrinking = ShrinkingMode.OFF)
  void damagedTextGetsResultsAtItsOwnLines(@ForAll Random random) {
    String[] slips =
        "λ . ( ) < > ⟨ ⟩ { , → →β →* ~ = := : ; _ - ⋈ π₀ not mod spec if \n \n\n /* 😀 Int* x"
            .split(" ", -1);
    StringBuilder text =
        new StringBuilder(
            "K : a → b → a\n"
                + RandomLambdaTerms.DEFINITIONS
                + new RandomLambdaTerms(random).term(new RandomLambdaTerms(random).shape(1), 1));
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(at, at + random.nextInt(3), slips[random.nextInt(slips.length)]);
    }
    LambdaCalculus calculus =
        (random.nextBoolean() ? LambdaCalculus.TYPED : LambdaCalculus.UNTYPED)
            .withMaxSteps(50)
            .withTrace(5);
    Options brief = Options.DEFAULT.withEffort(0.001);
    String damaged = text.toString();
    for (List<Result> results :
        List.of(
            calculus.reduce(damaged),
            calculus.check(damaged, brief),
            calculus.equiv(damaged, brief))) {
      assertThat(results)
          .as(damaged)
          .isNotEmpty()
          .allSatisfy(
              result -> {
                assertThat(result.verdict() != Verdict.ERROR || !result.findings().isEmpty())
                    .isTrue();
                assertThat(result.findings())
                    .allMatch(
                        finding ->
                            finding.place().line() <= damaged.lines().count()
                                && Expectations.DESCRIBED.contains(finding.id()));
              });
    }
  }
}
