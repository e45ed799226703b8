package hoare.cli.reports;

import hoare.semantics.Transcript;
import hoare.semantics.Value;
import hoare.verifier.Difference;
import hoare.verifier.Execution;
import hoare.verifier.Finding;
import hoare.verifier.Result;
import hoare.verifier.Review;
import hoare.verifier.TypedTerm;
import hoare.verifier.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The JSON report. Its fields are a contract: add to them, but never rename or remove one. */
public final class JsonReport extends WholeReport {
  private static final int VERSION = 1;

  public JsonReport(Terminal terminal) {
    super(terminal);
  }

  @Override
  public void finish() {
    of(all().toList(), solverWarning).print(terminal);
  }

  public static JsonObject of(List<Reported> all, Optional<String> solverWarning) {
    // Each result is built only when it is written.
    Iterable<JsonObject> results = () -> all.stream().map(JsonReport::result).iterator();
    return JsonObject.of("version", VERSION)
        .with("solverWarning", solverWarning)
        .with("results", results);
  }

  private static JsonObject result(Reported item) {
    Result result = item.result();
    JsonObject json =
        JsonObject.of("file", item.file())
            .with("name", result.name().orElse(null))
            .with("line", result.line())
            .with("verdict", result.verdict())
            .with("reason", result.reason())
            .with(
                "findings",
                result.findings().stream().map(finding -> finding(finding, item)).toList());
    result.review().ifPresent(review -> review(review, json));
    json.with("text", result.text());
    result.term().ifPresent(term -> term(term, json));
    if (List.of(Verdict.REFUTED, Verdict.REJECTED, Verdict.DIFFERENT).contains(result.verdict())) {
      json.with("counterexample", result.execution().map(run -> counterexample(run, item)));
    } else {
      result.execution().ifPresent(run -> execution(run, json));
    }
    return result.runs().isEmpty()
        ? json
        : json.with("finals", result.runs().stream().map(run -> state(run.last())).toList());
  }

  private static void term(TypedTerm term, JsonObject json) {
    List<JsonObject> tables =
        term.approximants().stream()
            .map(
                table ->
                    JsonObject.of("name", table.name())
                        .with("transformation", table.transformation())
                        .with("arguments", table.arguments())
                        .with("rows", table.rows()))
            .toList();
    json.with("term", term.text())
        .with("type", term.type())
        .with("approximants", Optional.of(tables).filter(all -> !all.isEmpty()));
  }

  private static void review(Review review, JsonObject json) {
    Function<Review.Step, JsonObject> row =
        step ->
            JsonObject.of("line", step.line())
                .with("rule", step.rule())
                .with("mark", step.mark())
                .with("text", step.text());
    json.with("rightSteps", review.rightSteps())
        .with("allSteps", review.steps().size())
        .with("steps", review.steps().stream().map(row).toList())
        .with("triple", review.triple());
  }

  private static JsonObject finding(Finding finding, Reported item) {
    return JsonObject.of("id", finding.id())
        .with("severity", finding.severity())
        .with("line", finding.place().line())
        .with("column", finding.place().column())
        .with("length", finding.place().length())
        .with("rule", finding.rule().orElse(null))
        .with("message", finding.message())
        .with("label", finding.label())
        .with("notes", finding.notes())
        .with("state", finding.state().map(state -> state(state.values())))
        .with("run", finding.execution().map(run -> counterexample(run, item)));
  }

  private static JsonObject counterexample(Execution run, Reported item) {
    JsonObject json = execution(run, new JsonObject());
    // `hoare run` takes no λ terms.
    return item.result().term().isPresent() ? json : json.with("replay", item.replay(run, false));
  }

  private static JsonObject execution(Execution run, JsonObject json) {
    Map<String, Object> initial = state(run.initial());
    initial.putIfAbsent("input", List.of());
    List<JsonObject> trace = new ArrayList<>();
    run.firstSteps().forEach(step -> trace.add(step(step)));
    if (run.omittedSteps() > 0) {
      trace.add(JsonObject.of("omitted", run.omittedSteps()));
    }
    run.lastSteps().forEach(step -> trace.add(step(step)));
    return json.with("initial", initial)
        .with("final", state(run.last()))
        .with("choices", run.choices())
        .with("trace", trace)
        .with("semantics", run.transcript().map(Transcript::semantics))
        .with("code", run.transcript().map(Transcript::code))
        .with("names", run.transcript().map(Transcript::names))
        .with("side", run.difference().map(Difference::witness))
        .with("left", run.difference().map(sides -> behaviour(sides.left())))
        .with("right", run.difference().map(sides -> behaviour(sides.right())));
  }

  private static JsonObject behaviour(Difference.Behaviour side) {
    return JsonObject.of("outcome", side.outcome())
        .with("description", side.description())
        .with("finals", side.finals().stream().map(JsonReport::state).toList());
  }

  private static JsonObject step(Execution.Step step) {
    return JsonObject.of("line", step.line())
        .with("effect", step.effect())
        .with("rule", Optional.of(step.rule()).filter(rule -> !rule.isEmpty()))
        .with("depth", Optional.of(step.depth()).filter(depth -> depth > 0));
  }

  private static Map<String, Object> state(Map<String, Value> state) {
    Map<String, Object> json = new LinkedHashMap<>();
    state.forEach((name, value) -> json.put(name, value(value)));
    return json;
  }

  private static Object value(Value value) {
    if (value instanceof Value.Sequence sequence) {
      return sequence.elements().stream().map(JsonReport::value).toList();
    }
    if (value.sort().hasCells()) {
      Value.Array array =
          value instanceof Value.Matrix matrix ? matrix.numbered() : (Value.Array) value;
      JsonObject json = new JsonObject();
      (value instanceof Value.Matrix matrix ? matrix.cells() : array.cells())
          .forEach((index, cell) -> json.with(index.toString(), cell));
      return json.with("default", array.others().filter(others -> others.signum() != 0))
          .with("length", array.length());
    }
    return value instanceof Value.Int number ? number.value() : ((Value.Truth) value).value();
  }
}
