package hoare.cli.reports;

import hoare.parser.text.Severity;
import hoare.verifier.Finding;
import hoare.verifier.Result;
import hoare.verifier.Review;
import hoare.verifier.Verdict;
import java.util.Optional;

/** One row of a class's results. */
record Grade(
    String submission,
    Verdict verdict,
    long rightSteps,
    int allSteps,
    Optional<Finding> firstMistake) {
  static Grade of(String submission, Result result) {
    return new Grade(
        submission,
        result.verdict(),
        result.review().map(Review::rightSteps).orElse(0L),
        result.review().map(review -> review.steps().size()).orElse(0),
        result.findings().stream()
            .filter(finding -> finding.severity() == Severity.ERROR)
            .findFirst());
  }

  /** Empty if the mistake has no place in the text. */
  String line() {
    return firstMistake
        .map(Finding::place)
        .filter(place -> !place.lineText().isEmpty())
        .map(place -> String.valueOf(place.line()))
        .orElse("");
  }

  String message() {
    return firstMistake.map(Finding::message).orElse("");
  }
}
