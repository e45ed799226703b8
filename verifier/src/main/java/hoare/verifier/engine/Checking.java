package hoare.verifier.engine;

import hoare.syntax.Annotations;
import hoare.syntax.Command;
import hoare.syntax.Item;
import hoare.verifier.Review;
import hoare.verifier.Verdict;
import hoare.verifier.kernel.Kernel;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.report.Outcome;
import hoare.verifier.report.Reporter;
import hoare.verifier.report.StepFindings;
import java.util.List;
import java.util.Optional;

/** Checks one written proof. */
public final class Checking {

  private Checking() {}

  public static Outcome of(Item item, Reporter reporter, Configuration options) {
    return ItemSession.ofTriple(item, reporter, options, session -> check(session, false));
  }

  private static Outcome check(ItemSession session, boolean withTruth) {
    Kernel.CheckedProof checked =
        session
            .kernel()
            .check(session.options().exact() && !session.item().isLemma(), session.budget());
    Outcome outcome =
        new StepFindings(
                session.item(), checked, session.prover(), session.reporter(), session.budget())
            .outcome();
    outcome =
        outcome.plus(session.contracts().failure(session).map(Outcome::findings).orElse(List.of()));
    if (outcome.isProved() && Warnings.hasVariants(session.program())) {
      outcome = outcome.plus(new Warnings(session.attempt(), session).variants());
    }
    if (!withTruth) {
      return outcome;
    }
    ProofAttempt start =
        new ProofAttempt(session.program().with(Command.Skip.NOWHERE), session.prover());
    return saying(checked.triple().orElse(Verdict.UNKNOWN), outcome)
        .plus(new Warnings(start, session).emptyProof().stream().toList());
  }

  private static Outcome saying(Verdict triple, Outcome checked) {
    return checked.withReview(
        new Review(checked.review().orElseThrow().steps(), Optional.of(triple)));
  }

  /** Also says whether the triple itself is true. */
  public static Outcome withTruth(Item item, Reporter reporter, Configuration options) {
    return ItemSession.ofTriple(
        item, reporter, options, session -> addTruth(check(session, true), session));
  }

  private static Outcome addTruth(Outcome checked, ItemSession session) {
    // Right steps prove nothing if they use a contract that is not kept.
    if (checked.verdict() != Verdict.REJECTED && session.contracts().failure(session).isEmpty()) {
      return checked;
    }
    Budget brief =
        session.budget().atLeast(Allowance.SEARCH).within(Allowance.STANDARD.times(0.75));
    Outcome truth = session.about(session.item(), brief, Checking::truth);
    if (truth.verdict() == Verdict.REFUTED) {
      return saying(Verdict.REFUTED, checked)
          .withExecution(truth.execution())
          .plus(truth.findings().get(0).asNote("triple.false", "the triple itself is false: "));
    }
    return truth.isProved() ? saying(truth.verdict(), checked) : checked;
  }

  /** Of the wrong proof only the invariants are used, and if they fail, not even those. */
  private static Outcome truth(ItemSession session) {
    Annotations adjacent = session.adjacentInvariants(session.budget().half());
    boolean usable =
        !session.options().inference()
            || session
                .kernel()
                .verify(Kernel.Written.CLAUSES, adjacent)
                .attempt()
                .proveAll(session.budget().half());
    return (usable
            ? new Verification(session, Kernel.Written.CLAUSES, budget -> adjacent, early -> {})
            : new Verification(
                session, Kernel.Written.NOTHING, budget -> Annotations.NONE, early -> {}))
        .verdict();
  }
}
