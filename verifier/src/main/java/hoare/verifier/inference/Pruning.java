package hoare.verifier.inference;

import hoare.syntax.Clauses;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.Daring;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Keeps only those of the established facts that the proof needs, and the simplest that will do.
 */
final class Pruning {
  private record Fact(Site site, Expr formula) {}

  private final CandidateTrials attempts;
  private final List<Clauses> variants;
  private final Budget budget;
  private Daring daring = Daring.BRIEF;
  private final List<Fact> spare = new ArrayList<>();
  private final List<Fact> needed = new ArrayList<>();

  private Pruning(CandidateTrials attempts, List<Clauses> variants, Budget budget) {
    this.attempts = attempts;
    this.variants = variants;
    this.budget = budget;
    attempts
        .sites()
        .forEach(site -> site.established().forEach(formula -> spare.add(new Fact(site, formula))));
    spare.sort(Comparator.comparingInt(fact -> weight(fact.formula())));
  }

  static List<Clauses> needed(CandidateTrials attempts, List<Clauses> variants, Budget budget) {
    List<Fact> facts = new Pruning(attempts, variants, budget).prune();
    return attempts.sites().stream()
        .map(
            site ->
                new Clauses(
                    site.loop().id(),
                    site.established().stream()
                        .filter(formula -> facts.contains(new Fact(site, formula)))
                        .toList(),
                    List.of()))
        .toList();
  }

  /** An equation is worth two bounds. */
  private static int weight(Expr formula) {
    int size = formula.size();
    return formula.is(Operator.EQUAL) && Linearity.isLinear(formula) ? size / 2 : size;
  }

  private static Function<Site, List<Expr>> bySite(List<Fact> facts) {
    return site ->
        facts.stream().filter(fact -> fact.site().equals(site)).map(Fact::formula).toList();
  }

  private boolean suffice(List<Fact> checked, List<Fact> assumed) {
    return attempts.proves(
        attempts.annotate(bySite(assumed), bySite(checked), variants), daring, budget);
  }

  /** Each round finds, by bisection, the first spare fact with which those before it are enough. */
  private List<Fact> prune() {
    // Most trials fail, and a failure costs as much as it is given.
    while (daring != Daring.BOLD
        && !Linearity.isLinear(attempts.program())
        && !suffice(spare, List.of())) {
      daring = daring == Daring.BRIEF ? Daring.CAREFUL : Daring.BOLD;
    }
    while (!spare.isEmpty() && !suffice(needed, List.of())) {
      int tooFew = 0;
      int enough = spare.size();
      while (enough - tooFew > 1) {
        int middle = Math.min(2 * tooFew + 4, (tooFew + enough) / 2);
        if (suffice(needed, spare.subList(0, middle))) {
          enough = middle;
        } else {
          tooFew = middle;
        }
      }
      if (budget.isSpent()) {
        return Stream.concat(needed.stream(), spare.stream()).toList();
      }
      needed.add(spare.remove(enough - 1));
    }
    for (Fact fact :
        needed.size() > 1 ? List.copyOf(needed.subList(0, needed.size() - 1)) : List.<Fact>of()) {
      if (suffice(needed.stream().filter(other -> !other.equals(fact)).toList(), List.of())) {
        needed.remove(fact);
      }
    }
    return needed;
  }
}
