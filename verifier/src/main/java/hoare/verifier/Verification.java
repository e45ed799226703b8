package hoare.verifier;

import hoare.parser.print.ExprPrinter;
import hoare.parser.text.Severity;
import hoare.parser.tree.Program;
import hoare.verifier.invariants.Readings;
import hoare.verifier.proving.Deadline;
import hoare.verifier.proving.Failure;
import hoare.verifier.proving.Obligations;
import hoare.verifier.proving.Prover;
import hoare.verifier.search.Breach;
import hoare.verifier.search.Search;
import hoare.verifier.search.Target;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Reaches the verdict on one triple: prove it, or else look for a run that breaks it. */
final class Verification {
  /**
   * The search for a counterexample gets this part of the timeout, and more if nothing else helps.
   */
  private static final int SEARCH_SHARE = 7;

  private static final int MAX_TURNS = 128;

  private final Findings findings;
  private final Options options;
  private final Prover prover;
  private final Deadline deadline;
  private final Search search;
  private final Breaches breaches;
  private final Readings.Reading reading;

  Verification(Inquiry inquiry) {
    Program program = inquiry.program();
    findings = inquiry.findings();
    options = inquiry.options();
    prover = inquiry.prover();
    deadline = inquiry.deadline();
    search = new Search(program, prover, Target.violation(program));
    breaches = new Breaches(program, findings, prover);
    reading = inquiry.reading();
  }

  /** The program with the invariants that the proof uses. */
  Program annotated() {
    return reading.obligations().program();
  }

  /** The verdict with its reasons, warnings and notes. */
  Outcome outcome() {
    Outcome outcome = verdict();
    Warnings warnings = new Warnings(reading.obligations(), prover, findings, deadline);
    if (outcome.verdict() == Verdict.VERIFIED) {
      outcome = outcome.plus(inferred(reading)).plus(warnings.emptyProof().stream().toList());
    }
    return outcome.plus(warnings.faults(breaches));
  }

  private List<Finding> inferred(Readings.Reading reading) {
    return reading.inferred().entrySet().stream()
        .map(
            loop ->
                findings.make(
                    "invariant.inferred",
                    Severity.NOTE,
                    loop.getKey(),
                    "this loop has no invariant of its own; the proof uses `"
                        + ExprPrinter.print(loop.getValue())
                        + "`"))
        .toList();
  }

  /** The verdict with its reasons alone. */
  Outcome verdict() {
    Obligations obligations = reading.obligations();
    if (obligations.proveAll(deadline)) {
      return Outcome.of(Verdict.VERIFIED, List.of());
    }
    Duration share = options.timeout().dividedBy(SEARCH_SHARE);
    Optional<Breach> breach = search.briefly(obligations.failures(), deadline);
    for (int effort = 0;
        breach.isEmpty() && effort <= Prover.MAX_EFFORT && !deadline.isOver();
        effort++) {
      obligations.decideAll(
          effort, effort == 0 ? deadline.within(share.multipliedBy(3)) : deadline);
      List<Failure> failures = obligations.failures();
      if (failures.isEmpty() && obligations.undecided().isEmpty()) {
        return Outcome.of(Verdict.VERIFIED, List.of());
      }
      Duration time =
          failures.stream().allMatch(Gaps::lacksAnnotation) ? share.multipliedBy(2) : share;
      breach = search.thoroughly(failures, MAX_TURNS, deadline.within(time));
      if (!failures.isEmpty()) {
        break;
      }
    }
    return breach
        .map(found -> Outcome.of(Verdict.REFUTED, breaches.violation(found)))
        .orElseGet(
            () -> new Gaps(obligations, prover, findings, deadline).outcome(options.timeout()));
  }
}
