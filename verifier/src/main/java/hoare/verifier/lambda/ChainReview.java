package hoare.verifier.lambda;

import hoare.lambda.questions.ChainCheck;
import hoare.lambda.reading.LambdaItem;
import hoare.lambda.terms.LambdaPrinter;
import hoare.verifier.Reason;
import hoare.verifier.Review;
import hoare.verifier.Verdict;
import hoare.verifier.report.Outcome;
import hoare.verifier.report.Remark;
import hoare.verifier.report.Reporter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Marks the steps of one chain, and gives its verdict. */
record ChainReview(Reporter reporter, LambdaItem item) {
  private static final int MAX_FINDINGS = 100;

  Outcome outcome(boolean exact, long work) {
    List<ChainCheck.Judged> judged = ChainCheck.of(item, exact, work);
    List<Review.Step> steps = new ArrayList<>();
    List<Remark> findings = new ArrayList<>();
    for (int i = 0; i < judged.size(); i++) {
      LambdaItem.Arrow arrow = item.arrows().get(i);
      LambdaItem.Written term = item.terms().get(i + 1);
      ChainCheck.Judged step = judged.get(i);
      Review.Mark mark =
          switch (step.mark()) {
            case RIGHT -> Review.Mark.RIGHT;
            case WRONG, INEXACT -> Review.Mark.WRONG;
            case UNDECIDED -> Review.Mark.UNKNOWN;
          };
      steps.add(
          new Review.Step(
              reporter.line(arrow.span()), arrow.label(), mark, LambdaPrinter.brief(term.term())));
      if (mark != Review.Mark.RIGHT && findings.size() < MAX_FINDINGS) {
        String id =
            mark == Review.Mark.UNKNOWN
                ? "reduction.unknown"
                : step.mark() == ChainCheck.Mark.INEXACT ? "step.inexact" : "step.invalid";
        findings.add(
            reporter.error(id, arrow.span().to(term.span()), step.message()).withNote(step.help()));
      }
    }
    boolean isWrong = steps.stream().anyMatch(step -> step.mark() == Review.Mark.WRONG);
    Outcome outcome =
        isWrong || findings.isEmpty()
            ? Outcome.of(isWrong ? Verdict.REJECTED : Verdict.ACCEPTED, findings)
            : Outcome.unknown(Reason.EFFORT, findings);
    return outcome.withReview(new Review(steps, Optional.empty()));
  }
}
