package hoare.verifier.inference;

import static java.util.Objects.requireNonNull;

import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Program;
import hoare.vcgen.Claim;
import hoare.vcgen.Condition;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.budget.Work;
import hoare.verifier.kernel.proving.Failure;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.smt.Answer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Houdini, in which a proposer is shown the state in which it failed, and may offer something
 * weaker.
 */
final class Weakening implements Houdini {
  private static final int TURNS_FOLLOWED = 12;
  private static final int SMALL_BITS = 5;

  private final CandidateTrials attempts;
  private final Sampling sampling;
  private final Map<Site, Proposer> proposers = new HashMap<>();
  private final Map<Site, Set<Expr>> dropped = new HashMap<>();

  private final Budget budget;
  private final Map<Site, List<Expr>> current = new HashMap<>();
  private IdentityHashMap<Expr, CandidateTrials.Group> groups = new IdentityHashMap<>();
  private final Set<Question> passed = new HashSet<>();
  private boolean weakened;

  private record Question(CandidateTrials.Group group, Claim claim) {}

  Weakening(
      CandidateTrials attempts,
      Sampling sampling,
      Function<Site, Proposer> proposing,
      Budget budget) {
    this.budget = budget;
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
                    && !(one.is(Operator.IMPLIES) && site.established().contains(one.operand(1))))
        .toList();
  }

  /** Adds what is invariant to each site's established facts, and says whether there was any. */
  boolean establish() {
    if (!stabilise(attempts.prover(), budget)) {
      return false;
    }
    current.forEach((site, facts) -> site.established().addAll(facts));
    return current.values().stream().anyMatch(facts -> !facts.isEmpty());
  }

  @Override
  public Program annotated() {
    attempts.sites().forEach(site -> current.put(site, candidates(site)));
    CandidateTrials.Annotated annotated =
        attempts.annotate(Site::established, site -> requireNonNull(current.get(site)), List.of());
    groups = annotated.groups();
    weakened = false;
    current.values().forEach(candidates -> budget.count(Work.CANDIDATE, candidates.size()));
    return annotated.program();
  }

  @Override
  public boolean weaken(ProofAttempt attempt, Condition condition) {
    CandidateTrials.Group group = groups.get(condition.subject());
    if (group == null || (weakened && waits(group, condition))) {
      return false;
    }
    BitSet doubted = new BitSet();
    Answer<Failure> answer =
        group.candidates().size() > 1
            ? attempt.probe(condition, group.candidates(), doubted, budget)
            : attempt.probe(condition, isPolynomialEquation(group), budget);
    if (!answer.isDecided() && !doubted.isEmpty()) {
      doubted.stream().forEach(i -> dropped(group.site()).add(group.candidates().get(i)));
    } else if (!answer.impossible()) {
      blame(group, answer.witness());
    }
    if (answer.impossible()) {
      passed.add(new Question(group, condition.claim()));
    }
    weakened |= !answer.impossible();
    return !answer.impossible();
  }

  /**
   * Another round will come. A group waits for it if it has lost a member, or has passed before.
   */
  private boolean waits(CandidateTrials.Group group, Condition condition) {
    return passed.contains(new Question(group, condition.claim()))
        || !new HashSet<>(candidates(group.site())).containsAll(group.candidates());
  }

  /** One that fits all samples is rarely false, unless it needs large coefficients to do so. */
  private static boolean isPolynomialEquation(CandidateTrials.Group group) {
    return group.candidates().stream()
        .allMatch(
            one ->
                one.is(Operator.EQUAL)
                    && !Linearity.isLinear(one)
                    && one.subterms()
                        .noneMatch(
                            part ->
                                part instanceof Expr.Numeral factor
                                    && factor.value().bitLength() > SMALL_BITS));
  }

  private void blame(CandidateTrials.Group group, Optional<Failure> failure) {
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
            .filter(one -> one.subterms().anyMatch(part -> part.is(Operator.MOD)))
            .toList();
    dropped(site)
        .addAll(
            !broken.isEmpty() ? broken : !remainders.isEmpty() ? remainders : group.candidates());
  }
}
