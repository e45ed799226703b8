package hoare.verifier.grading;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.syntax.Item;
import hoare.syntax.Program;
import hoare.verifier.Reason;
import hoare.verifier.Result;
import hoare.verifier.Review;
import hoare.verifier.Verdict;
import hoare.verifier.engine.Admission;
import hoare.verifier.engine.Checking;
import hoare.verifier.engine.Configuration;
import hoare.verifier.engine.ItemSession;
import hoare.verifier.report.Outcome;
import hoare.verifier.report.Reporter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Grades submissions against the triples of one task. */
public final class Grader {
  private final List<Program> triples = new ArrayList<>();
  private final List<Result> errors = new ArrayList<>();
  private final Configuration options;
  private final TaskFunctions functions;

  public Grader(String text, Configuration options) {
    this.options = options;
    Source source = new Source(text);
    Reporter reporter = new Reporter(source);
    for (Item item : Admission.read(source)) {
      Outcome read = ItemSession.ofTriple(item, reporter, options, session -> Outcome.written(""));
      if (read.verdict() == Verdict.WRITTEN) {
        triples.add(item.program().orElseThrow());
      } else {
        errors.add(reporter.result(item, Outcome.of(Verdict.ERROR, read.findings())));
      }
    }
    functions = TaskFunctions.of(source, triples);
  }

  public List<Result> errors() {
    return List.copyOf(errors);
  }

  public Result grade(String submission) {
    if (!errors.isEmpty()) {
      throw new IllegalStateException("the task has errors");
    }
    Source source = new Source(submission + functions.omittedFrom(submission));
    List<Item> items = Admission.read(source);
    Reporter reporter = new Reporter(source);
    return merged(triples.stream().map(triple -> grade(triple, items, reporter)).toList());
  }

  private Result grade(Program triple, List<Item> items, Reporter reporter) {
    List<Item> readable = items.stream().filter(item -> item.program().isPresent()).toList();
    Function<Item, List<Diagnostic>> differences =
        item ->
            TaskChanges.between(triple, item.program().orElseThrow(), item.span(), options.range());
    // Of several tries at one triple, the last counts.
    Optional<Item> answer =
        readable.stream()
            .filter(item -> differences.apply(item).isEmpty())
            .reduce((earlier, later) -> later);
    if (answer.isPresent()) {
      return reporter.result(answer.get(), Checking.of(answer.get(), reporter, options));
    }
    Optional<Item> broken = items.stream().filter(item -> item.program().isEmpty()).findFirst();
    if (broken.isPresent()) {
      return reporter.result(broken.get(), Outcome.UNREADABLE);
    }
    Item nearest =
        Collections.min(readable, Comparator.comparingInt(item -> differences.apply(item).size()));
    boolean answersAnother =
        triples.stream()
            .anyMatch(
                other ->
                    TaskChanges.between(
                            other, nearest.program().orElseThrow(), nearest.span(), options.range())
                        .isEmpty());
    List<Diagnostic> reasons =
        answersAnother
            ? List.of(
                Diagnostic.error(
                    TaskChanges.ID,
                    Span.NONE,
                    "there is no proof of triple "
                        + (triples.indexOf(triple) + 1)
                        + " of the task"))
            : differences.apply(nearest);
    String split =
        items.size() > triples.size()
            ? "this file is read as "
                + items.size()
                + " triples: a blank line between two assertions starts a new one"
            : "";
    return reporter.result(
        nearest,
        Outcome.of(
            Verdict.REJECTED,
            reasons.stream().map(reason -> reporter.of(reason).withNote(split)).toList()));
  }

  /** It has the worst verdict of its parts, so it is accepted only if each is. */
  private static Result merged(List<Result> parts) {
    List<Verdict> worstLast = List.of(Verdict.UNKNOWN, Verdict.REJECTED, Verdict.ERROR);
    Verdict verdict =
        Collections.max(
            parts.stream().map(Result::verdict).toList(),
            Comparator.comparingInt(worstLast::indexOf));
    List<Reason> gravestLast = List.of(Reason.EFFORT, Reason.INCOMPLETE, Reason.CLOCK);
    return new Result(
        parts.size() == 1 ? parts.get(0).name() : Optional.empty(),
        parts.get(0).line(),
        verdict,
        parts.stream().flatMap(part -> part.findings().stream()).distinct().toList(),
        Optional.empty(),
        Optional.of(
            new Review(
                parts.stream()
                    .flatMap(part -> part.review().stream())
                    .flatMap(review -> review.steps().stream())
                    .toList(),
                Optional.empty())),
        Optional.empty(),
        List.of(),
        parts.stream()
            .flatMap(part -> part.reason().stream())
            .max(Comparator.comparingInt(gravestLast::indexOf))
            .filter(reason -> verdict == Verdict.UNKNOWN));
  }
}
