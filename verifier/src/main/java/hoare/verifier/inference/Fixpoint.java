package hoare.verifier.inference;

import static java.util.Objects.requireNonNull;

import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import hoare.vcgen.Condition;
import hoare.verifier.kernel.proving.Deadline;
import hoare.verifier.kernel.proving.Failure;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.smt.Answer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Weakens the proposals until they are invariants together. This is Houdini (Flanagan and Leino,
 * FME 2001), except that a proposer is shown the state in which it failed, and may offer something
 * weaker.
 */
final class Fixpoint {
  private static final int TURNS_FOLLOWED = 12;

  private final CandidateTrials attempts;
  private final Sampling sampling;
  private final Map<Site, Proposer> proposers = new HashMap<>();
  private final Map<Site, Set<Expr>> dropped = new HashMap<>();

  Fixpoint(CandidateTrials attempts, Sampling sampling, Function<Site, Proposer> proposing) {
    this.attempts = attempts;
    this.sampling = sampling;
    for (Site site : attempts.sites()) {
      proposers.put(site, proposing.apply(site));
      dropped.put(site, new HashSet<>(site.established()));
    }
  }

  private Set<Expr> dropped(Site site) {
    return requireNonNull(dropped.get(site));
  }

  private List<Expr> candidates(Site site) {
    Set<Expr> useless = dropped(site);
    return requireNonNull(proposers.get(site)).candidates().stream()
        .filter(
            one ->
                !useless.contains(one)
                    && !(one.is(Operator.IMPLIES)
                        && site.established().contains(one.operands().get(1))))
        .toList();
  }

  /** Adds what is invariant to each site's established facts, and says whether there was any. */
  boolean establish(Deadline deadline) {
    while (!deadline.isOver()) {
      Map<Site, List<Expr>> current = new HashMap<>();
      attempts.sites().forEach(site -> current.put(site, candidates(site)));
      if (isStable(
              attempts.annotate(
                  Site::established, site -> requireNonNull(current.get(site)), Map.of()),
              deadline)
          && !deadline.isOver()) {
        current.forEach((site, facts) -> site.established().addAll(facts));
        return current.values().stream().anyMatch(facts -> !facts.isEmpty());
      }
    }
    return false;
  }

  private boolean isStable(CandidateTrials.Annotated annotated, Deadline deadline) {
    ProofAttempt obligations =
        new ProofAttempt(
            annotated.program(),
            condition -> annotated.group(condition).isPresent(),
            attempts.prover());
    boolean stable = true;
    for (Condition condition : obligations.essential()) {
      CandidateTrials.Group group = annotated.group(condition).orElseThrow();
      if (!stable && !candidates(group.site()).containsAll(group.candidates())) {
        continue;
      }
      Answer<Failure> answer = obligations.probe(condition, deadline);
      if (!answer.impossible()) {
        stable = false;
        weaken(group, answer.witness());
      }
    }
    return stable;
  }

  private void weaken(CandidateTrials.Group group, Optional<Failure> failure) {
    Site site = group.site();
    List<Sample> states =
        failure
            .map(
                found ->
                    sampling.from(site, found, group.candidates().size() > 1 ? TURNS_FOLLOWED : 1))
            .orElse(List.of());
    states.forEach(requireNonNull(proposers.get(site))::observe);
    List<Expr> broken =
        group.candidates().stream()
            .filter(one -> !states.isEmpty() && !states.get(0).satisfies(one))
            .toList();
    // With no state to blame, remainders are the likeliest to have stopped the solver.
    List<Expr> remainders =
        group.candidates().stream()
            .filter(one -> Trees.expressions(one).stream().anyMatch(part -> part.is(Operator.MOD)))
            .toList();
    dropped(site)
        .addAll(
            !broken.isEmpty() ? broken : !remainders.isEmpty() ? remainders : group.candidates());
  }
}
