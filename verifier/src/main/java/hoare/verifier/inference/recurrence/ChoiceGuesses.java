package hoare.verifier.inference.recurrence;

import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.RecurrenceRule;
import hoare.vcgen.suggest.Sum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Guesses how a loop's choices could keep it going: a term for each. */
final class ChoiceGuesses {
  private static final int MAX_STRATEGIES = 80;

  private ChoiceGuesses() {}

  /** First the one that leaves all choices open, and then those with the likeliest terms. */
  static List<Map<Integer, Expr>> of(RecurrenceRule rule) {
    List<List<Expr>> options =
        rule.choices().stream().map(point -> options(point, rule.loop())).toList();
    Set<Map<Integer, Expr>> all = new LinkedHashSet<>(List.of(Map.of()));
    int most = options.stream().mapToInt(List::size).sum();
    for (int rank = 0; rank <= most && all.size() < MAX_STRATEGIES; rank++) {
      combine(options, rank, new TreeMap<>(), all);
    }
    return List.copyOf(all);
  }

  /** Adds those whose options' positions add up to the rank. */
  private static void combine(
      List<List<Expr>> options, int rank, Map<Integer, Expr> made, Set<Map<Integer, Expr>> all) {
    int point = made.size();
    int room = options.stream().skip(point).mapToInt(own -> own.size() - 1).sum();
    if (rank > room || all.size() >= MAX_STRATEGIES) {
      return;
    }
    if (point == options.size()) {
      all.add(new TreeMap<>(made));
      return;
    }
    for (int i = 0; i <= rank && i < options.get(point).size(); i++) {
      made.put(point, options.get(point).get(i));
      combine(options, rank - i, made, all);
      made.remove(point);
    }
  }

  private static List<Expr> options(RecurrenceRule.ChoicePoint point, Command.Loop loop) {
    if (point.sort() == Sort.TRUTH) {
      return List.of(Expr.Literal.TRUE, Expr.Literal.FALSE);
    }
    if (!point.branches().isEmpty()) {
      return Stream.concat(
              firstOpen(point.branches()).stream(),
              IntStream.rangeClosed(1, point.branches().size()).mapToObj(Expr.Numeral::of))
          .toList();
    }
    Set<Expr> terms = new LinkedHashSet<>();
    Optional<Expr> target = target(point, loop);
    target.ifPresent(variable -> terms.addAll(limits(variable, loop)));
    Stream.of(0, 1, -1).map(Expr.Numeral::of).forEach(terms::add);
    Trees.freeVariables(Program.of(loop).terms()).stream()
        .filter(variable -> variable.sort() == Sort.NUMBER)
        .forEach(variable -> terms.addAll(near(variable)));
    Set<Expr.Variable> known = Program.of(loop).programVariables();
    return terms.stream().filter(term -> known.containsAll(Trees.freeVariables(term))).toList();
  }

  /** The number of the first branch whose opening test is true. */
  private static Optional<Expr> firstOpen(List<Command> branches) {
    Expr number = Expr.Numeral.of(branches.size());
    for (int i = branches.size() - 1; i > 0; i--) {
      if (!(Trees.row(branches.get(i - 1)).get(0) instanceof Command.Test test
          && test.condition().isPure())) {
        return Optional.empty();
      }
      number = Expr.Apply.of(Operator.IF, test.condition(), Expr.Numeral.of(i), number);
    }
    return Optional.of(number);
  }

  private static Optional<Expr> target(RecurrenceRule.ChoicePoint point, Command.Loop loop) {
    return Trees.commands(loop).stream()
        .flatMap(
            command ->
                command instanceof Command.Assign assign
                    ? IntStream.range(0, assign.values().size())
                        .filter(
                            i ->
                                assign.values().get(i).is(Operator.ANY)
                                    && assign.values().get(i).span().equals(point.span()))
                        .mapToObj(assign.targets()::get)
                    : Stream.empty())
        .findFirst();
  }

  /** The values of the variable at which one of the loop's comparisons turns. */
  private static List<Expr> limits(Expr variable, Command.Loop loop) {
    List<Expr> limits = new ArrayList<>();
    for (Expr test : Trees.expressions(Program.of(loop).expressions())) {
      if (test.comparesNumbers() && test.isPure()) {
        Sum difference = Sum.ofSides(test);
        BigInteger factor = difference.factor(variable);
        if (factor.signum() != 0) {
          Expr rest =
              Sum.zero()
                  .plus(
                      BigInteger.valueOf(-factor.signum()),
                      difference.plus(factor.negate(), variable).term())
                  .term();
          limits.addAll(
              near(
                  factor.abs().equals(BigInteger.ONE)
                      ? rest
                      : Expr.Apply.of(Operator.DIVIDE, rest, Expr.Numeral.of(factor.abs()))));
        }
      }
    }
    return limits;
  }

  private static List<Expr> near(Expr term) {
    return Stream.of(0, 1, -1).map(offset -> Sum.shifted(term, offset)).toList();
  }
}
