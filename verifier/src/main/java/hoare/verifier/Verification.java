package hoare.verifier;

import hoare.parser.text.Severity;
import hoare.parser.text.Span;
import hoare.syntax.Expr;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.verifier.inference.Inference;
import hoare.verifier.kernel.proving.Deadline;
import hoare.verifier.kernel.proving.Failure;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Prover;
import hoare.verifier.search.Breach;
import hoare.verifier.search.Search;
import hoare.verifier.search.Target;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reaches the verdict on one triple: prove it, or else look for a run that breaks it. */
final class Verification {
  /**
   * The search for a counterexample gets this part of the timeout, and more if nothing else helps.
   */
  private static final int SEARCH_SHARE = 7;

  private static final int FEW_TURNS = 4;
  private static final int MAX_TURNS = 128;

  private final Program program;
  private final Reporter findings;
  private final Options options;
  private final Prover prover;
  private final Deadline deadline;
  private final Duration share;
  private final Search search;
  private final BreachFindings breaches;
  private final Consumer<Outcome> meanwhile;
  private ProofAttempt obligations;
  private List<Inference.Addition> proposed = List.of();

  Verification(ItemSession inquiry) {
    this(inquiry, early -> {});
  }

  /**
   * {@code meanwhile} learns that the triple is unproved, before the long search for a run that
   * refutes it.
   */
  Verification(ItemSession inquiry, Consumer<Outcome> meanwhile) {
    this.meanwhile = meanwhile;
    program = inquiry.program();
    findings = inquiry.findings();
    options = inquiry.options();
    prover = inquiry.prover();
    deadline = inquiry.deadline();
    share = options.timeout().dividedBy(SEARCH_SHARE);
    search = new Search(program, prover, Target.violation(program));
    breaches = new BreachFindings(program, findings, until -> prover.world(program, until));
    obligations = inquiry.obligations();
  }

  /** After the verdict: the program with the invariants and variants that the proof uses. */
  Program annotated() {
    return obligations.program();
  }

  /** After the outcome: the clauses that were inferred, or are suggested. */
  List<Inference.Addition> proposed() {
    return proposed;
  }

  /** The verdict with its reasons, warnings and notes. */
  Outcome outcome() {
    Outcome outcome = verdict();
    Warnings warnings = new Warnings(obligations, prover, findings, deadline);
    if (outcome.verdict() == Verdict.VERIFIED) {
      outcome =
          outcome
              .plus(notes("invariant.inferred", "the proof uses %s"))
              .plus(warnings.emptyProof().stream().toList());
    } else if (outcome.verdict() == Verdict.UNPROVED
        && options.inference()
        && outcome.findings().stream().allMatch(finding -> finding.execution().isEmpty())) {
      proposed = repair();
      outcome = outcome.plus(notes("invariant.suggested", "add %s, and the triple is verified"));
    }
    return outcome.plus(warnings.faults(breaches));
  }

  private List<Finding> notes(String id, String message) {
    String others = proposed.size() > 1 ? " here, with those of the other loops" : "";
    return proposed.stream()
        .map(
            addition ->
                findings.make(
                    id,
                    Severity.NOTE,
                    addition.loop(),
                    message.formatted("`" + addition.clauses() + "`" + others)))
        .toList();
  }

  /** The verdict with its reasons alone. */
  Outcome verdict() {
    Optional<Breach> breach = Optional.empty();
    if (!obligations.proveAll(deadline)) {
      boolean lacking =
          Trees.loops(program.body()).stream()
              .anyMatch(
                  loop ->
                      loop.invariants().isEmpty() || (program.total() && loop.variant().isEmpty()));
      breach =
          options.inference() && lacking
              ? infer()
              : search.briefly(obligations.failures(), deadline);
    }
    for (int effort = 0; breach.isEmpty() && effort <= Prover.MAX_EFFORT; effort++) {
      obligations.decideAll(
          effort, effort == 0 ? deadline.within(share.multipliedBy(3)) : deadline);
      List<Failure> failures = obligations.failures();
      if (failures.isEmpty() && obligations.undecided().isEmpty()) {
        return Outcome.of(Verdict.VERIFIED, List.of());
      }
      List<Finding> wrong =
          failures.stream()
              .filter(failure -> !UnprovedReport.lacksAnnotation(failure))
              .map(failure -> FalseConditions.unexplained(failure.condition(), findings))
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
            () -> new UnprovedReport(obligations, prover, findings, deadline).outcome(options));
  }

  /** Takes turns with a short search, since no invariant will prove a false triple. */
  private Optional<Breach> infer() {
    Deadline end = deadline.within(deadline.remaining().minus(share));
    Inference inference =
        new Inference(program, loop -> loop.invariants().isEmpty(), prover, deadline);
    Optional<Inference.Found> found = inference.cheaply(end.within(share));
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

  private void adopt(Inference.Found found) {
    ProofAttempt adopted = new ProofAttempt(found.program(), prover);
    if (adopted.proveAllPatiently(deadline)) {
      obligations = adopted;
      proposed = found.additions();
    }
  }

  /** What to add to the written invariants so that the triple is proved. */
  private List<Inference.Addition> repair() {
    Deadline end = deadline.within(share.multipliedBy(3).dividedBy(2));
    Inference inference = new Inference(obligations.program(), loop -> true, prover, end);
    return inference
        .cheaply(end)
        .or(() -> inference.thoroughly(end))
        .filter(found -> new ProofAttempt(found.program(), prover).proveAll(deadline))
        .map(found -> found.additions().stream().map(this::withReading).toList())
        .orElse(List.of());
  }

  /**
   * Once a loop has a clause, the assertion beside it no longer counts as its invariant, so the
   * clause must repeat it.
   */
  private Inference.Addition withReading(Inference.Addition addition) {
    if (addition.invariants().isEmpty() || !invariants(program, addition.loop()).isEmpty()) {
      return addition;
    }
    return new Inference.Addition(
        addition.loop(),
        Stream.concat(
                invariants(obligations.program(), addition.loop()).stream(),
                addition.invariants().stream())
            .distinct()
            .toList(),
        addition.variant());
  }

  private static List<Expr> invariants(Program program, Span loop) {
    return Trees.loops(program.body()).stream()
        .filter(one -> one.span().equals(loop))
        .findFirst()
        .orElseThrow()
        .invariants();
  }
}
