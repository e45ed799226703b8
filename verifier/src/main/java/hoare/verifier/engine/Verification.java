package hoare.verifier.engine;

import hoare.syntax.Annotations;
import hoare.syntax.Clauses;
import hoare.syntax.Expr;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.verifier.Verdict;
import hoare.verifier.inference.Inference;
import hoare.verifier.kernel.Kernel;
import hoare.verifier.kernel.proving.Deadline;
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
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reaches the verdict on one triple: prove it, or else look for a run that breaks it. */
public final class Verification {
  /**
   * The search for a counterexample gets this part of the timeout, and more if nothing else helps.
   */
  private static final int SEARCH_SHARE = 7;

  private static final int FEW_TURNS = 4;
  private static final int MAX_TURNS = 128;

  private final ItemSession session;
  private final Kernel.Written kept;
  private final Program program;
  private final Prover prover;
  private final Deadline deadline;
  private final Duration share;
  private final Search search;
  private final BreachFindings breaches;
  private final Consumer<Outcome> meanwhile;
  private Annotations annotations;
  private Kernel.TripleProof proof;
  private List<ProposedClauses> proposed = List.of();

  public Verification(ItemSession session) {
    this(session, early -> {});
  }

  /**
   * {@code meanwhile} learns that the triple is unproved, before the long search for a run that
   * refutes it.
   */
  public Verification(ItemSession session, Consumer<Outcome> meanwhile) {
    this(session, Kernel.Written.ALL, session.adjacentInvariants(), meanwhile);
  }

  /** {@code given} is added to what is kept of the written proof. Inference starts without it. */
  public Verification(
      ItemSession session, Kernel.Written kept, Annotations given, Consumer<Outcome> meanwhile) {
    this.session = session;
    this.kept = kept;
    this.meanwhile = meanwhile;
    program = session.kernel().triple(kept);
    prover = session.prover();
    deadline = session.deadline();
    share = session.options().timeout().dividedBy(SEARCH_SHARE);
    search = new Search(program, prover, Target.violation(program));
    breaches =
        new BreachFindings(program, session.reporter(), until -> prover.world(program, until));
    annotations = given;
    proof = session.kernel().verify(kept, annotations);
  }

  /** After the verdict: the invariants and variants that the proof uses besides those written. */
  public Annotations annotations() {
    return annotations;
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
              .plus(warnings.emptyProof().stream().toList());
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

  /** The verdict with its reasons alone. */
  Outcome verdict() {
    Optional<Breach> breach = Optional.empty();
    if (!proof.attempt().proveAll(deadline)) {
      boolean lacking =
          Trees.loops(program.body()).stream()
              .anyMatch(
                  loop ->
                      loop.invariants().isEmpty() || (program.total() && loop.variant().isEmpty()));
      breach =
          session.options().inference() && lacking
              ? infer()
              : search.briefly(proof.attempt().failures(), deadline);
    }
    for (int effort = 0; breach.isEmpty() && effort <= Prover.MAX_EFFORT; effort++) {
      proof
          .attempt()
          .decideAll(effort, effort == 0 ? deadline.within(share.multipliedBy(3)) : deadline);
      Optional<Verdict> verdict = proof.verdict();
      if (verdict.isPresent()) {
        return Outcome.of(verdict.get(), List.of());
      }
      List<Failure> failures = proof.attempt().failures();
      List<Remark> wrong =
          failures.stream()
              .filter(failure -> !UnprovedReport.lacksAnnotation(failure))
              .map(failure -> FalseConditions.unexplained(failure.condition(), session.reporter()))
              .toList();
      if (!wrong.isEmpty()) {
        meanwhile.accept(Outcome.of(Verdict.UNPROVED, wrong));
      }
      Duration time = wrong.isEmpty() ? share.multipliedBy(2) : share;
      breach = search.thoroughly(failures, MAX_TURNS, deadline.within(time));
      if (!failures.isEmpty() || deadline.isOver()) {
        break;
      }
    }
    return breach
        .map(found -> Outcome.of(Verdict.REFUTED, breaches.violation(found)))
        .orElseGet(
            () ->
                new UnprovedReport(proof.attempt(), prover, session.reporter(), deadline)
                    .outcome(session.options().inference(), session.options().timeout()));
  }

  /** Takes turns with a short search, since no invariant will prove a false triple. */
  private Optional<Breach> infer() {
    Deadline end = deadline.within(deadline.remaining().minus(share));
    Inference inference =
        new Inference(program, loop -> loop.invariants().isEmpty(), prover, deadline);
    Optional<Annotations> found = inference.cheaply(end.within(share));
    Optional<Breach> breach =
        found.isPresent()
            ? Optional.empty()
            : search.thoroughly(inference.suspicions(), FEW_TURNS, end.within(share.dividedBy(3)));
    if (found.isEmpty() && breach.isEmpty()) {
      found = inference.thoroughly(end.within(share.multipliedBy(4)));
    }
    if (found.isEmpty() && breach.isEmpty()) {
      breach = search.patiently(inference.suspicions(), end.within(share.multipliedBy(3)));
    }
    if (breach.isEmpty()) {
      found.or(() -> inference.atLength(end)).ifPresent(this::adopt);
    }
    return breach;
  }

  private void adopt(Annotations found) {
    Kernel.TripleProof adopted = session.kernel().verify(kept, found);
    if (adopted.attempt().proveAllPatiently(deadline)) {
      annotations = found;
      proof = adopted;
      proposed = ProposedClauses.all(program, found);
    }
  }

  /** What to add to the written invariants so that the triple is proved. */
  private List<ProposedClauses> repair() {
    Deadline end = deadline.within(share.multipliedBy(3).dividedBy(2));
    return new Inference(proof.attempt().program(), loop -> true, prover, end)
        .byAllMeans(end)
        .filter(
            found ->
                session
                    .kernel()
                    .verify(kept, annotations.plus(found.all()))
                    .attempt()
                    .proveAll(deadline))
        .map(
            found ->
                ProposedClauses.all(
                    program,
                    Annotations.NONE.plus(found.all().stream().map(this::withAdjacent).toList())))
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
