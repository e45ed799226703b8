package hoare.verifier;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Limits;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.syntax.Item;
import hoare.syntax.Program;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** An exercise: triples that each submission must prove. Any thread may grade with it. */
public final class Task {
  private final List<Program> triples = new ArrayList<>();
  private final List<Result> errors = new ArrayList<>();
  private final Options options;
  private final TaskFunctions functions;

  /** Reads the task. Its own invariants and assertions, if it has any, bind nobody. */
  public Task(String text, Options options) {
    this.options = options;
    Source source = new Source(text);
    Reporter findings = new Reporter(source);
    for (Item item : Admission.read(source)) {
      Outcome read =
          Limits.onDeepStack(
              () ->
                  ItemSession.ofTriple(
                      item, findings, options, inquiry -> Outcome.of(Verdict.WRITTEN, List.of())));
      if (read.verdict() == Verdict.WRITTEN) {
        triples.add(item.program().orElseThrow());
      } else {
        errors.add(findings.result(item, Outcome.of(Verdict.ERROR, read.findings())));
      }
    }
    functions = TaskFunctions.of(source, triples);
  }

  /** What is wrong with the task itself. Unless this is empty, nothing can be graded. */
  public List<Result> errors() {
    return List.copyOf(errors);
  }

  /** One result for the whole submission. It is accepted if it proves every triple of the task. */
  public Result grade(String submission) {
    if (!errors.isEmpty()) {
      throw new IllegalStateException("the task has errors");
    }
    Source source =
        new Source(submission + Limits.onDeepStack(() -> functions.omittedFrom(submission)));
    List<Item> items = Admission.read(source);
    Reporter findings = new Reporter(source);
    return Limits.onDeepStack(
        () -> merged(triples.stream().map(triple -> grade(triple, items, findings)).toList()));
  }

  private Result grade(Program triple, List<Item> items, Reporter findings) {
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
      return findings.result(answer.get(), Checking.of(answer.get(), findings, options));
    }
    Optional<Item> broken = items.stream().filter(item -> item.program().isEmpty()).findFirst();
    if (broken.isPresent()) {
      return findings.result(broken.get(), Outcome.of(Verdict.ERROR, List.of()));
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
    return findings.result(
        nearest,
        Outcome.of(
            Verdict.REJECTED,
            reasons.stream().map(reason -> findings.of(reason).withNote(split)).toList()));
  }

  private static Result merged(List<Result> parts) {
    List<Verdict> worstLast =
        List.of(Verdict.ACCEPTED, Verdict.UNKNOWN, Verdict.REJECTED, Verdict.ERROR);
    return new Result(
        parts.size() == 1 ? parts.get(0).name() : Optional.empty(),
        parts.get(0).line(),
        Collections.max(
            parts.stream().map(Result::verdict).toList(),
            Comparator.comparingInt(worstLast::indexOf)),
        parts.stream().flatMap(part -> part.findings().stream()).distinct().toList(),
        Optional.empty(),
        Optional.of(
            new Review(
                parts.stream()
                    .flatMap(part -> part.review().stream())
                    .flatMap(review -> review.steps().stream())
                    .toList(),
                Optional.empty())),
        Optional.empty());
  }
}
