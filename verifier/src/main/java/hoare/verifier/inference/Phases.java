package hoare.verifier.inference;

import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.suggest.Tidy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Linear facts for each side of each test that the program makes: for loops with phases and flags.
 */
final class Phases implements Proposer {
  private static final int MAX_TESTS = 12;
  private static final int MAX_FLAGS = 2;

  private final Map<Expr, Proposer> cases = new LinkedHashMap<>();

  Phases(Site site) {
    NumericBounds.Forms forms = NumericBounds.Forms.of(site, false);
    for (Expr test : tests(site)) {
      List<Expr> sides = new ArrayList<>(List.of(test, Tidy.of(Apply.of(Operator.NOT, test))));
      if ((test.is(Operator.EQUAL) || test.is(Operator.UNEQUAL))
          && test.subterms().noneMatch(part -> part.is(Operator.MOD))) {
        Stream.of(Operator.LESS, Operator.GREATER)
            .forEach(order -> sides.add(new Apply(order, test.operands(), Origin.NONE)));
      }
      sides.forEach(
          side ->
              cases.computeIfAbsent(
                  side,
                  key ->
                      Proposer.all(
                          List.of(
                              PolynomialEquations.linear(site, false), new NumericBounds(forms)))));
    }
  }

  /** For a loop whose turns alternate: equations for each remainder of a counter, and each flag. */
  static Phases byParity(Site site) {
    Phases phases = new Phases();
    List<Expr> flags =
        Trees.evaluated(site.loop().body())
            .filter(tests(site)::contains)
            .distinct()
            .limit(MAX_FLAGS)
            .flatMap(test -> Stream.of(test, Tidy.of(Apply.of(Operator.NOT, test))))
            .toList();
    site.counters().stream()
        .filter(counter -> site.steps(counter).equals(List.of(Expr.Numeral.of(1))))
        .filter(
            counter ->
                site.loop().terms().stream()
                    .anyMatch(guard -> guard.subterms().anyMatch(counter::equals)))
        .forEach(
            counter ->
                IntStream.range(0, 2)
                    .forEach(
                        rest -> {
                          Expr parity =
                              Apply.of(Operator.MOD, counter, Expr.Numeral.of(2))
                                  .equalTo(Expr.Numeral.of(rest));
                          Stream.concat(Stream.of(parity), flags.stream().map(parity::and))
                              .forEach(
                                  side ->
                                      phases.cases.put(
                                          side, PolynomialEquations.linear(site, true)));
                        }));
    return phases;
  }

  private Phases() {}

  /** Those in the loop first. That a variable still has its first value is one too. */
  private static List<Expr> tests(Site site) {
    Stream<Expr> inLoop = Trees.expressions(Program.of(site.loop()).expressions()).stream();
    Stream<Expr> initial =
        Trees.commands(site.program().body()).stream()
            .filter(
                command ->
                    command instanceof Command.Assign assign
                        && assign.targets().size() == 1
                        && assign.values().get(0) instanceof Expr.Numeral)
            .<Expr>map(command -> new Apply(Operator.EQUAL, command.terms(), Origin.NONE))
            .filter(site::changes);
    Set<Expr.Variable> known = Trees.freeVariables(site.quantities());
    return Stream.of(inLoop, site.expressions(), initial)
        .flatMap(all -> all)
        .filter(expr -> expr.sort() == Sort.TRUTH)
        .filter(
            expr ->
                expr instanceof Expr.Variable
                    || (expr.comparesNumbers()
                        && Linearity.isLinear(expr)
                        && known.containsAll(Trees.freeVariables(expr))
                        && !Trees.freeVariables(expr).isEmpty()))
        .distinct()
        .limit(MAX_TESTS)
        .toList();
  }

  @Override
  public void observe(Sample sample) {
    cases.forEach(
        (side, facts) -> {
          if (sample.satisfies(side)) {
            facts.observe(sample);
          }
        });
  }

  @Override
  public List<Expr> candidates() {
    List<Expr> all = new ArrayList<>();
    cases.forEach(
        (side, facts) ->
            facts
                .candidates()
                .forEach(
                    fact ->
                        all.add(
                            fact instanceof Expr.Literal
                                ? Tidy.of(Apply.of(Operator.NOT, side))
                                : side.implies(fact))));
    return all;
  }
}
