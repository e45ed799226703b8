package hoare.verifier.inference;

import hoare.semantics.evaluation.Observation;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import hoare.verifier.inference.arrays.ArrayFacts;
import hoare.verifier.inference.arrays.ArrayRuns;
import hoare.verifier.inference.arrays.Miniature;
import hoare.verifier.kernel.budget.Budget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** All that an array program's loop may take its invariant from. */
final class ArrayOffer {
  private final Site site;
  private final Miniature miniature;
  private final ArrayFacts facts;
  private final Specification specification;
  private final Map<Boolean, List<Expr>> made = new HashMap<>();

  /** For a loop that some of the runs have reached. */
  ArrayOffer(Site site, Miniature miniature, ArrayRuns runs, Budget budget) {
    this.site = site;
    this.miniature = miniature;
    Command.Loop loop =
        Trees.loops(miniature.program().body()).stream()
            .filter(one -> one.id().equals(site.loop().id()))
            .findFirst()
            .orElseThrow();
    Site small = new Site(miniature.program(), loop, budget);
    for (Observation state : runs.at(loop.id())) {
      Sample.of(state.world(), state.state(), state.start(), small.quantities())
          .ifPresent(small.samples()::add);
    }
    specification = new Specification(small);
    facts = new ArrayFacts(runs, loop, budget);
  }

  /** As {@link Conjectures} asks. */
  List<Expr> formulas(boolean spare) {
    return made.computeIfAbsent(
        spare, key -> (spare ? spare() : likely()).distinct().map(miniature::restored).toList());
  }

  private Stream<Expr> likely() {
    return Stream.of(
            facts.likely().stream(),
            specification.asWritten().stream().filter(specification.formulas()::contains),
            generalised().filter(formula -> !isInequality(formula)))
        .flatMap(all -> all);
  }

  private Stream<Expr> spare() {
    return Stream.of(
            site.established().stream(),
            facts.spare().stream(),
            specification.asWritten().stream(),
            generalised().filter(ArrayOffer::isInequality))
        .flatMap(all -> all);
  }

  /** A plain ∀ is left to the stretches, which know more ends for it. */
  private Stream<Expr> generalised() {
    return specification.generalised().stream()
        .filter(
            formula ->
                !(formula instanceof Expr.Binding all && all.binder() == Expr.Binder.FORALL));
  }

  /** Most ways to put a counter into one are true, but too weak to be invariant. */
  private static boolean isInequality(Expr formula) {
    return formula.comparesNumbers() && !formula.is(Operator.EQUAL);
  }
}
