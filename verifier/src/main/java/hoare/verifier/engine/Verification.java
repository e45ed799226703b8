package hoare.verifier.engine;

import hoare.syntax.Annotations;
import hoare.syntax.Clauses;
import hoare.syntax.Expr;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.verifier.Verdict;
import hoare.verifier.inference.Inference;
import hoare.verifier.inference.JoinFacts;
import hoare.verifier.inference.NaturalClauses;
import hoare.verifier.inference.recurrence.Divergence;
import hoare.verifier.inference.recurrence.DivergenceSearch;
import hoare.verifier.kernel.Kernel;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.Failure;
import hoare.verifier.kernel.proving.Prover;
import hoare.verifier.report.BreachFindings;
import hoare.verifier.report.FalseConditions;
import hoare.verifier.report.Outcome;
import hoare.verifier.report.ProposedClauses;
import hoare.verifier.report.Remark;
import hoare.verifier.report.UnprovedReport;
import hoare.verifier.search.Breach;
import hoare.verifier.search.Search;
import hoare.verifier.search.Target;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reaches the verdict on one triple: prove it, or else look for a run that breaks it. */
public final class Verification {
  /** The stages get multiples of this part of the budget. */
  private static final double SHARE = 1 / 7.0;

  private static final int FEW_TURNS = 4;
  private static final int MAX_TURNS = 128;

  private final ItemSession session;
  private final Kernel.Written kept;
  private final Program program;
  private final Prover prover;
  private final Budget budget;
  private final Allowance share;
  private final Function<Budget, Annotations> given;
  private final long shortagesAtStart;
  private final Search search;
  private final BreachFindings breaches;
  private final Consumer<Outcome> meanwhile;
  private Annotations annotations;
  private Kernel.TripleProof proof;
  private List<ProposedClauses> proposed = List.of();
  private Optional<Consumer<Kernel.Theorem>> premise = Optional.empty();

  public Verification(ItemSession session) {
    this(session, early -> {});
  }

  /**
   * {@code meanwhile} learns that the triple is unproved, before the long search for a run that
   * refutes it.
   */
  public Verification(ItemSession session, Consumer<Outcome> meanwhile) {
    this(session, Kernel.Written.ALL, session::adjacentInvariants, meanwhile);
  }

  /** {@code given} is added to what is kept of the written proof. Inference starts without it. */
  public Verification(
      ItemSession session,
      Kernel.Written kept,
      Function<Budget, Annotations> given,
      Consumer<Outcome> meanwhile) {
    this.session = session;
    this.kept = kept;
    this.meanwhile = meanwhile;
    program = session.kernel().triple(kept);
    prover = session.prover();
    budget = session.budget();
    share = budget.left().times(SHARE);
    this.given = given;
    search = new Search(program, prover, Target.violation(program));
    breaches =
        new BreachFindings(
            program, session.reporter(), until -> prover.world(program, until), budget);
    shortagesAtStart = budget.shortages();
    annotations = given.apply(glance());
    proof = session.kernel().verify(kept, annotations);
  }

  /** After the verdict: the invariants and variants that the proof uses besides those written. */
  public Annotations annotations() {
    return annotations;
  }

  /** After the verdict on a lemma. */
  Optional<Kernel.Theorem> theorem() {
    return proof.theorem();
  }

  /** After the outcome: the clauses that were inferred, or are suggested. */
  public List<ProposedClauses> proposed() {
    return proposed;
  }

  /** The verdict with its reasons, warnings and notes. */
  public Outcome outcome() {
    Outcome outcome = verdict();
    Warnings warnings = new Warnings(proof.attempt(), session);
    if (outcome.isProved()) {
      outcome =
          outcome
              .plus(notes("invariant.inferred", "the proof uses %s"))
              .plus(warnings.emptyProof().stream().toList())
              .plus(warnings.variants());
    } else if (outcome.verdict() == Verdict.UNPROVED
        && session.options().inference()
        && outcome.findings().stream().allMatch(finding -> finding.execution().isEmpty())) {
      proposed = repair();
      outcome = outcome.plus(notes("invariant.suggested", "add %s, and the triple is verified"));
    }
    return outcome.plus(warnings.faults(breaches));
  }

  private List<Remark> notes(String id, String message) {
    String others = proposed.size() > 1 ? " here, with those of the other loops" : "";
    return proposed.stream()
        .map(
            addition ->
                session
                    .reporter()
                    .note(
                        id,
                        addition.loop(),
                        message.formatted("`" + addition.clauses() + "`" + others)))
        .toList();
  }

  /** A part of the budget too small to hold up the tests. */
  private Budget glance() {
    return budget.within(share).within(Allowance.GLANCE);
  }

  /** The verdict with its reasons alone. */
  Outcome verdict() {
    return kept == Kernel.Written.ALL && TerminationOutlines.takesSnapshot(session.item())
        ? TerminationOutlines.verify(session, this::afresh)
        : byConditions();
  }

  /** Without the assertions of an outline. */
  static Verification byClauses(ItemSession session) {
    return new Verification(
        session, Kernel.Written.CLAUSES, until -> Annotations.NONE, early -> {});
  }

  private Outcome afresh() {
    Verification plain = byClauses(session);
    Outcome outcome = plain.byConditions();
    annotations = plain.annotations;
    proof = plain.proof;
    proposed = plain.proposed;
    return outcome;
  }

  private Outcome byConditions() {
    Optional<Kernel.TripleProof> inSteps = JoinFacts.suit(program) ? inSteps() : Optional.empty();
    if (inSteps.isPresent()) {
      return concluded(inSteps.get());
    }
    Optional<Breach> breach = cheaply();
    boolean lacking =
        Trees.loops(program.body()).stream()
            .anyMatch(
                loop ->
                    loop.invariants().isEmpty() || (program.total() && loop.variant().isEmpty()));
    Optional<Divergence> divergence =
        breach.isEmpty() && mayNotEnd()
            ? DivergenceSearch.find(session.kernel(), budget.within(share))
            : Optional.empty();
    if (divergence.isPresent()) {
      return Outcome.of(Verdict.REFUTED, breaches.divergence(divergence.get()));
    }
    if (breach.isEmpty()
        && lacking
        && session.options().inference()
        && !proof.attempt().proveAll(budget.within(share))) {
      breach = infer();
    }
    for (int level = 0; breach.isEmpty() && level <= Prover.MAX_LEVEL; level++) {
      proof.attempt().decideAll(level, level == 0 ? budget.within(share.times(3)) : budget);
      if (level == 0 && proof.attempt().failures().isEmpty()) {
        proof.attempt().byInduction(budget.within(share));
      }
      if (proof.attempt().isProved()) {
        return concluded(proof);
      }
      List<Failure> failures = proof.attempt().failures();
      if (!failures.isEmpty()) {
        breach = searchFrom(failures);
        break;
      }
      if (level == 0 && !Trees.loops(program.body()).isEmpty()) {
        breach = search.thoroughly(failures, MAX_TURNS, budget.within(share));
      }
    }
    return breach
        .map(found -> Outcome.of(Verdict.REFUTED, breaches.violation(found)))
        .orElseGet(
            () ->
                new UnprovedReport(proof.attempt(), prover, session.reporter(), budget)
                    .outcome(session.options().inference()));
  }

  /** Whether a total triple has loops, and a glance does not prove it. */
  private boolean mayNotEnd() {
    return program.total()
        && !Trees.loops(program.body()).isEmpty()
        && !proof.attempt().proveAll(glance());
  }

  /** The conditions are proved, but a contract that they assume may be false. */
  private Outcome concluded(Kernel.TripleProof proved) {
    if (premise.isPresent()) {
      proved.theorem().ifPresent(premise.get());
      return Outcome.of(Verdict.UNKNOWN, List.of());
    }
    return proved
        .verdict()
        .map(verdict -> Outcome.of(verdict, List.of()))
        .orElseGet(
            () -> {
              Budget rest = budget.atLeast(Allowance.SEARCH).within(share);
              return search
                  .byTesting(rest)
                  .map(found -> Outcome.of(Verdict.REFUTED, breaches.violation(found)))
                  .or(() -> session.contracts().failure(session))
                  .orElseThrow();
            });
  }

  /** Proves the triple from the contracts of its calls. The outcome matters only if that fails. */
  Outcome asPremise(Consumer<Kernel.Theorem> proved) {
    premise = Optional.of(proved);
    return TerminationOutlines.takesSnapshot(session.item()) && kept == Kernel.Written.ALL
        ? byClauses(session).asPremise(proved)
        : byConditions();
  }

  /** For a long row of conditionals, which the solver should not get whole. */
  private Optional<Kernel.TripleProof> inSteps() {
    Budget part = budget.half();
    if (proof.attempt().proveNearby(part)) {
      return Optional.of(proof);
    }
    Kernel.TripleProof stepwise =
        session
            .kernel()
            .verify(kept, annotations, JoinFacts.of(proof.attempt().program(), prover, part));
    stepwise.attempt().proveNearby(part);
    return Optional.of(stepwise).filter(found -> found.attempt().isProved());
  }

  /** A glance at the conditions, which is enough for most triples, and then the tests. */
  private Optional<Breach> cheaply() {
    // If the glance did not do for choosing the invariants, they are chosen again after the tests.
    boolean settled = budget.shortages() == shortagesAtStart;
    if (settled
        && (proof.attempt().proveTogether(glance()) || proof.attempt().proveAll(glance()))) {
      return Optional.empty();
    }
    List<Failure> failures = proof.attempt().failures();
    Optional<Breach> breach =
        search
            .briefly(failures, budget.within(share))
            .or(
                () ->
                    failures.isEmpty()
                        ? search.byTesting(budget.within(share).within(Allowance.TRY))
                        : Optional.empty());
    if (breach.isEmpty() && !settled) {
      annotations = given.apply(budget.half());
      proof = session.kernel().verify(kept, annotations);
    }
    return breach;
  }

  private Optional<Breach> searchFrom(List<Failure> failures) {
    List<Remark> wrong =
        failures.stream()
            .filter(failure -> !UnprovedReport.lacksAnnotation(failure))
            .map(failure -> FalseConditions.unexplained(failure.condition(), session.reporter()))
            .toList();
    if (!wrong.isEmpty()) {
      meanwhile.accept(Outcome.of(Verdict.UNPROVED, wrong));
      return search.thoroughly(failures, MAX_TURNS, budget.atLeast(share).within(share.times(2)));
    }
    // Without inference no effort would prove the triple, so the search does not ask for more.
    return search.thoroughly(
        failures,
        MAX_TURNS,
        budget.within(
            session.options().inference() ? share.times(3) : Allowance.STANDARD.times(0.4)));
  }

  /** Takes turns with a short search, since no invariant will prove a false triple. */
  private Optional<Breach> infer() {
    Budget end = budget.part(1 - SHARE);
    Inference inference =
        new Inference(program, loop -> loop.invariants().isEmpty(), prover, budget);
    Optional<Annotations> found = inference.cheaply(end.within(share.times(2)));
    Optional<Breach> breach =
        found.isPresent()
            ? Optional.empty()
            : search.thoroughly(inference.suspicions(), FEW_TURNS, end.within(share.times(0.5)));
    if (found.isEmpty() && breach.isEmpty()) {
      found = inference.thoroughly(end.within(share.times(5)));
    }
    if (found.isEmpty() && breach.isEmpty()) {
      breach = search.patiently(inference.suspicions(), end.within(share.times(4)));
    }
    if (breach.isEmpty()) {
      found.or(() -> inference.atLength(end)).ifPresent(this::adopt);
    }
    return breach;
  }

  private void adopt(Annotations found) {
    for (Annotations wording : wordings(found).toList()) {
      Kernel.TripleProof adopted = session.kernel().verify(kept, wording);
      if (adopted.attempt().proveAllPatiently(wording.equals(found) ? budget : budget.half())) {
        annotations = wording;
        proof = adopted;
        proposed = ProposedClauses.all(program, wording);
        return;
      }
    }
  }

  /** Those that can be pasted among naturals come first. */
  private Stream<Annotations> wordings(Annotations found) {
    return Stream.concat(
        program.naturals() ? NaturalClauses.wordings(found) : Stream.empty(), Stream.of(found));
  }

  /** What to add to the written invariants so that the triple is proved. */
  private List<ProposedClauses> repair() {
    Budget end = budget.within(share.times(3));
    return new Inference(proof.attempt().program(), loop -> true, prover, end)
        .byAllMeans(end).stream()
            .flatMap(this::wordings)
            .filter(
                found ->
                    session
                        .kernel()
                        .verify(kept, annotations.plus(found.all()))
                        .attempt()
                        .proveAll(budget))
            .findFirst()
            .map(
                found ->
                    ProposedClauses.all(
                        program,
                        Annotations.NONE.plus(
                            found.all().stream().map(this::withAdjacent).toList())))
            .orElse(List.of());
  }

  /**
   * Once a loop has a clause, the assertion beside it no longer counts as its invariant, so the
   * clause must repeat it.
   */
  private Clauses withAdjacent(Clauses found) {
    Stream<Expr> adjacent = annotations.of(found.loop()).invariants().stream();
    return found.invariants().isEmpty()
        ? found
        : found.withInvariants(
            Stream.concat(adjacent, found.invariants().stream()).distinct().toList());
  }
}
