package hoare.verifier.engine;

import hoare.syntax.Annotations;
import hoare.syntax.Command;
import hoare.syntax.Item;
import hoare.verifier.Review;
import hoare.verifier.Verdict;
import hoare.verifier.kernel.Kernel;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.report.Outcome;
import hoare.verifier.report.Reporter;
import hoare.verifier.report.StepFindings;
import java.time.Duration;
import java.util.Optional;

/** Checks one written proof. */
public final class Checking {
  private static final Duration FOR_TRUTH = Duration.ofSeconds(4);

  private Checking() {}

  public static Outcome of(Item item, Reporter reporter, Configuration options) {
    return ItemSession.ofTriple(item, reporter, options, session -> check(session, false));
  }

  private static Outcome check(ItemSession session, boolean withTruth) {
    Kernel.CheckedProof checked =
        session.kernel().check(session.options().exact(), session.deadline());
    Outcome outcome =
        new StepFindings(
                session.item(),
                checked,
                session.prover(),
                session.reporter(),
                session.options().timeout())
            .outcome();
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
    Outcome checked =
        ItemSession.ofTriple(item, reporter, options, session -> check(session, true));
    if (checked.verdict() != Verdict.REJECTED) {
      return checked;
    }
    Configuration brief =
        options.timeout().compareTo(FOR_TRUTH) < 0 ? options : options.withTimeout(FOR_TRUTH);
    Outcome truth = ItemSession.ofTriple(item, reporter, brief, Checking::truth);
    if (truth.verdict() == Verdict.REFUTED) {
      return saying(Verdict.REFUTED, checked)
          .withExecution(truth.execution())
          .plus(truth.findings().get(0).asNote("triple.false", "the triple itself is false: "));
    }
    return truth.isProved() ? saying(truth.verdict(), checked) : checked;
  }

  /** Of the wrong proof only the invariants are used, and if they fail, not even those. */
  private static Outcome truth(ItemSession session) {
    Annotations adjacent = session.adjacentInvariants();
    boolean usable =
        !session.options().inference()
            || session
                .kernel()
                .verify(Kernel.Written.CLAUSES, adjacent)
                .attempt()
                .proveAll(session.deadline().half());
    return (usable
            ? new Verification(session, Kernel.Written.CLAUSES, adjacent, early -> {})
            : new Verification(session, Kernel.Written.NOTHING, Annotations.NONE, early -> {}))
        .verdict();
  }
}
