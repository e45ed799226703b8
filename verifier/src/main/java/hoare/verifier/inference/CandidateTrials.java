package hoare.verifier.inference;

import static java.util.Objects.requireNonNull;

import hoare.syntax.Annotations;
import hoare.syntax.Clauses;
import hoare.syntax.Expr;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.Condition;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.Daring;
import hoare.verifier.kernel.proving.Failure;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Prover;
import hoare.verifier.kernel.smt.Answer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts candidates on the loops, and asks the solver about them. */
record CandidateTrials(
    Program program, List<Site> sites, Predicate<Condition> counts, Prover prover) {
  /** Some candidates for one loop, which make one condition on entry and one for the body. */
  record Group(Site site, List<Expr> candidates) {}

  /** The program with candidates, of which some are only assumed. */
  record Annotated(Program program, Set<Expr> assumed, IdentityHashMap<Expr, Group> groups) {
    boolean counts(Condition condition) {
      return !assumed.contains(condition.subject());
    }
  }

  /** The linear ones among {@code checked} make one group, and each other is a group by itself. */
  Annotated annotate(
      Function<Site, List<Expr>> assumed,
      Function<Site, List<Expr>> checked,
      List<Clauses> variants) {
    Set<Expr> unchecked = Collections.newSetFromMap(new IdentityHashMap<>());
    IdentityHashMap<Expr, Group> groups = new IdentityHashMap<>();
    List<Clauses> added = new ArrayList<>(variants);
    for (Site site : sites) {
      List<Expr> all = new ArrayList<>();
      Expr known = Trees.asOne(assumed.apply(site));
      unchecked.add(known);
      all.add(known);
      Map<Boolean, List<Expr>> linear =
          checked.apply(site).stream().collect(Collectors.partitioningBy(Linearity::isLinear));
      Stream.concat(
              Stream.of(requireNonNull(linear.get(true))),
              requireNonNull(linear.get(false)).stream().map(List::of))
          .filter(candidates -> !candidates.isEmpty())
          .forEach(
              candidates -> {
                Expr one = Trees.asOne(candidates);
                groups.put(one, new Group(site, candidates));
                all.add(one);
              });
      added.add(new Clauses(site.loop().id(), all, List.of()));
    }
    return new Annotated(Annotations.NONE.plus(added).addTo(program), unchecked, groups);
  }

  /** Whether all the conditions that count can be proved by probes. */
  boolean proves(Annotated annotated, Daring daring, Budget budget) {
    // Only a whole attempt knows that inner loops do not raise their variants.
    ProofAttempt attempt = new ProofAttempt(annotated.program(), prover);
    return attempt.essential().stream()
        .filter(counts.and(annotated::counts))
        .allMatch(condition -> attempt.isProvedByProbe(condition, daring, budget));
  }

  /** The answer for the first wanted condition that is not proved; "impossible" if all are. */
  Answer<Failure> firstOpen(Annotated annotated, Predicate<Condition> wanted, Budget budget) {
    ProofAttempt obligations =
        new ProofAttempt(annotated.program(), counts.and(annotated::counts).and(wanted), prover);
    for (Condition condition : obligations.essential()) {
      Answer<Failure> probed = obligations.probe(condition, false, budget);
      Answer<Failure> answer =
          probed.isDecided() ? probed : obligations.decide(condition, 0, budget);
      if (!answer.impossible()) {
        return answer;
      }
    }
    return Answer.unsatisfiable();
  }
}
