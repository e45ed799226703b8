package hoare.verifier.report;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Severity;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.semantics.Transcript;
import hoare.semantics.Value;
import hoare.semantics.evaluation.Run;
import hoare.semantics.evaluation.Trace;
import hoare.syntax.Content;
import hoare.syntax.Expr;
import hoare.syntax.Item;
import hoare.syntax.Local;
import hoare.verifier.Difference;
import hoare.verifier.Execution;
import hoare.verifier.Finding;
import hoare.verifier.Place;
import hoare.verifier.Result;
import hoare.verifier.TypedTerm;
import hoare.verifier.Verdict;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Makes findings and results for one source: it turns spans into lines and columns. */
public record Reporter(Source source) {

  public int line(Span span) {
    return source.lineInFile(span);
  }

  String quote(Span span) {
    return source.quote(span);
  }

  public Remark make(String id, Severity severity, Span read, String message) {
    Source file = source.file();
    Span span = source.inFile(read);
    Span line = file.lineSpan(line(read));
    Place place =
        new Place(
            line(read),
            file.column(span.start()),
            Math.min(span.end(), line.end()) - span.start(),
            file.text(line));
    return new Remark(
        id,
        severity,
        place,
        Optional.empty(),
        message,
        "",
        List.of(),
        Optional.empty(),
        Optional.empty());
  }

  public Remark error(String id, Span span, String message) {
    return make(id, Severity.ERROR, span, message);
  }

  public Remark warning(String id, Span span, String message) {
    return make(id, Severity.WARNING, span, message);
  }

  public Remark note(String id, Span span, String message) {
    return make(id, Severity.NOTE, span, message);
  }

  public Outcome refusal(Diagnostic error) {
    return Outcome.of(Verdict.ERROR, of(error));
  }

  /** Phrases such as {@code x = 1}, as the label "here x = 1 and y = 2". */
  static String here(List<String> phrases) {
    return phrases.isEmpty() ? "" : "here " + enumerate(phrases);
  }

  public static String enumerate(List<String> phrases) {
    int last = phrases.size() - 1;
    return last < 1
        ? String.join("", phrases)
        : String.join(", ", phrases.subList(0, last)) + " and " + phrases.get(last);
  }

  /** The run, with the input and the output only if the program or the start has them. */
  public Execution execution(
      Content program, Map<String, Value> start, Set<String> unused, Run run) {
    return execution(program, start, unused, run, Optional.empty());
  }

  Execution execution(
      Content program,
      Map<String, Value> start,
      Set<String> unused,
      Run run,
      Optional<Difference> difference) {

    Trace trace = run.trace();
    Map<String, Value> initial = new TreeMap<>(start);
    initial.keySet().removeAll(Local.namesIn(program));
    return new Execution(
        initial,
        unused,
        List.copyOf(run.choices()),
        last(program, start, run),
        run.steps(),
        steps(trace.first()),
        trace.omitted(),
        steps(trace.last()),
        Optional.empty(),
        difference);
  }

  static Map<String, Value> last(Content program, Map<String, Value> start, Run run) {
    Map<String, Value> last = new TreeMap<>(run.state());
    Set<Expr.Variable> variables = program.variables();
    Stream.of(Expr.Variable.INPUT, Expr.Variable.OUTPUT)
        .filter(stream -> !variables.contains(stream) && !start.containsKey(stream.name()))
        .forEach(stream -> last.remove(stream.name()));
    last.keySet().removeAll(Local.namesIn(program));
    return last;
  }

  /** With the transcript's lines as its steps. One without a place gets that of the item. */
  public Execution transcribed(Execution run, Transcript lines, Span item) {
    Function<Transcript.Line, Execution.Step> step =
        line ->
            new Execution.Step(
                line(line.span().equals(Span.NONE) ? item : line.span()),
                line.withRemark().strip(),
                line.rule(),
                line.depth());
    return new Execution(
        run.initial(),
        run.unused(),
        run.choices(),
        run.last(),
        run.steps(),
        lines.first().stream().map(step).toList(),
        lines.omitted(),
        lines.last().stream().map(step).toList(),
        Optional.of(lines),
        run.difference());
  }

  private List<Execution.Step> steps(List<Trace.Step> steps) {
    return steps.stream()
        .map(step -> new Execution.Step(line(step.span()), step.effect()))
        .toList();
  }

  public Remark of(Diagnostic diagnostic) {
    return make(diagnostic.id(), diagnostic.severity(), diagnostic.span(), diagnostic.message())
        .withNote(diagnostic.help());
  }

  /** A lemma is judged as a triple, but has no program to speak of. */
  private static Finding aboutALemma(Finding found) {
    UnaryOperator<String> words =
        text ->
            text.replace(
                    "the postcondition fails on a real run", "the lemma is false for these values")
                .replace(
                    "no run that was tried breaks the triple",
                    "it holds for all values that were tried")
                .replace("an assertion that gives", "a lemma before it that gives")
                .replace("the postcondition", "the lemma");
    return new Finding(
        found.id(),
        found.severity(),
        found.place(),
        found.rule(),
        words.apply(found.message()),
        found.label(),
        found.notes().stream().map(words).toList(),
        found.state(),
        found.execution());
  }

  /** For an item of the λ calculus. */
  public Result result(
      Optional<String> name,
      Span span,
      List<Diagnostic> diagnostics,
      Outcome outcome,
      Optional<TypedTerm> term) {
    return new Result(
        name,
        line(span),
        outcome.verdict(),
        Stream.concat(outcome.findings().stream(), diagnostics.stream().map(this::of))
            .map(Remark::finding)
            .toList(),
        outcome.execution(),
        outcome.review(),
        outcome.text(),
        outcome.runs(),
        outcome.reason(),
        term);
  }

  public Result result(Item item, Outcome outcome) {
    List<Finding> all =
        Stream.concat(
                outcome.findings().stream(),
                item.diagnostics().stream().filter(Diagnostic::isShown).map(this::of))
            .map(Remark::finding)
            .map(finding -> item.isLemma() ? aboutALemma(finding) : finding)
            .toList();
    return new Result(
        item.name(),
        line(item.span()),
        outcome.verdict(),
        all,
        outcome.execution(),
        outcome.review(),
        outcome.text(),
        outcome.runs(),
        outcome.reason());
  }
}
