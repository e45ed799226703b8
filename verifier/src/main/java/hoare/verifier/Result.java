package hoare.verifier;

import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.verifier.report.Reporter;
import java.util.List;
import java.util.Optional;

/**
 * What was found out about one item.
 *
 * @param execution a run that shows the triple false, or the run that was asked for
 * @param review the steps of a proof that was checked
 * @param text the proof, conditions or formula that was asked for
 * @param runs one for each final state, if all were asked for
 * @param reason present exactly if the verdict is {@link Verdict#UNKNOWN}
 * @param term of an item of the λ calculus that could be read
 */
public record Result(
    Optional<String> name,
    int line,
    Verdict verdict,
    List<Finding> findings,
    Optional<Execution> execution,
    Optional<Review> review,
    Optional<String> text,
    List<Execution> runs,
    Optional<Reason> reason,
    Optional<TypedTerm> term) {
  public Result(
      Optional<String> name,
      int line,
      Verdict verdict,
      List<Finding> findings,
      Optional<Execution> execution,
      Optional<Review> review,
      Optional<String> text,
      List<Execution> runs,
      Optional<Reason> reason) {
    this(name, line, verdict, findings, execution, review, text, runs, reason, Optional.empty());
  }

  public Result(
      Optional<String> name,
      int line,
      Verdict verdict,
      List<Finding> findings,
      Optional<Execution> execution,
      Optional<Review> review,
      Optional<String> text,
      List<Execution> runs) {
    this(name, line, verdict, findings, execution, review, text, runs, Optional.empty());
  }

  public Result(
      Optional<String> name,
      int line,
      Verdict verdict,
      List<Finding> findings,
      Optional<Execution> execution,
      Optional<Review> review,
      Optional<String> text) {
    this(name, line, verdict, findings, execution, review, text, List.of());
  }

  /** For a file that has no item to speak of. */
  public static Result error(String id, String message) {
    Finding finding = new Reporter(new Source("")).error(id, Span.NONE, message).finding();
    return new Result(
        Optional.empty(),
        1,
        Verdict.ERROR,
        List.of(finding),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }
}
