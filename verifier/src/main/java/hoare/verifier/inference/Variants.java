package hoare.verifier.inference;

import hoare.syntax.Clauses;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import hoare.vcgen.Condition;
import hoare.vcgen.suggest.Tidy;
import hoare.verifier.kernel.budget.Budget;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Guesses variants for the loops of a total triple that have none. */
final class Variants {
  private static final int MAX_IN_PAIRS = 5;

  private Variants() {}

  /**
   * The variant of each loop that has none, given what is established; nothing if one is not found.
   */
  static Optional<List<Clauses>> find(CandidateTrials attempts, Budget budget) {
    List<Clauses> found = new ArrayList<>();
    for (Command.Loop loop :
        attempts.program().total()
            ? Trees.loops(attempts.program().body())
            : List.<Command.Loop>of()) {
      Predicate<Condition> own = condition -> condition.isAboutVariantOf(loop.id());
      Optional<Clauses> variant =
          (loop.variant().isEmpty()
                  ? guesses(new Site(attempts.program(), loop, budget))
                  : Stream.of(loop.variant()))
              .takeWhile(guess -> !budget.isSpent())
              .map(
                  guess ->
                      new Clauses(
                          loop.id(), List.of(), loop.variant().isEmpty() ? guess : List.of()))
              .filter(
                  guess ->
                      attempts.proves(
                          attempts.annotate(Site::established, site -> List.of(), List.of(guess)),
                          own,
                          true,
                          budget))
              .findFirst();
      if (variant.isEmpty()) {
        return Optional.empty();
      }
      found.add(variant.get());
    }
    return Optional.of(found);
  }

  /** How far each test is from turning, then the counters themselves, then pairs of these. */
  private static Stream<List<Expr>> guesses(Site site) {
    Set<Expr> likely = new LinkedHashSet<>();
    Set<Expr> others = new LinkedHashSet<>();
    Trees.evaluated(site.loop())
        .filter(expr -> expr.comparesNumbers() && expr.isPure())
        .map(Apply.class::cast)
        .forEach(
            test -> {
              Expr up = Tidy.of(test.operand(1).minus(test.operand(0)));
              Expr down = Tidy.of(test.operand(0).minus(test.operand(1)));
              likely.add(test.operator().direction() > 0 ? up : down);
              others.addAll(List.of(up, down, Apply.of(Operator.ABS, down)));
            });
    List<Expr> counters = site.quantities().stream().filter(site::changes).toList();
    likely.addAll(counters);
    counters.stream().reduce(Expr::plus).ifPresent(others::add);
    for (Expr counter : counters) {
      site.quantities().stream()
          .filter(other -> !other.equals(counter))
          .forEach(
              other ->
                  others.add(
                      Apply.of(
                          site.changes(other) ? Operator.ADD : Operator.SUBTRACT, other, counter)));
    }
    likely.removeIf(term -> !site.changes(term));
    Stream<List<Expr>> pairs = Measures.pairs(likely, MAX_IN_PAIRS);
    Stream<List<Expr>> singles =
        Stream.concat(likely.stream(), others.stream().filter(site::changes))
            .distinct()
            .map(List::of);
    return Stream.of(singles, pairs, Stream.of(List.<Expr>of())).flatMap(all -> all);
  }
}
