package hoare.verifier.lambda;

import hoare.lambda.reading.LambdaItem;
import hoare.lambda.rewriting.Reducer;
import hoare.lambda.rewriting.StepLines;
import hoare.lambda.terms.Fuel;
import hoare.lambda.terms.LambdaPrinter;
import hoare.lambda.terms.LambdaTerm;
import hoare.lambda.terms.Predefined;
import hoare.parser.text.Numbers;
import hoare.semantics.Value;
import hoare.semantics.evaluation.Ends;
import hoare.verifier.Execution;
import hoare.verifier.Verdict;
import hoare.verifier.report.Outcome;
import hoare.verifier.report.Remark;
import hoare.verifier.report.Reporter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reduces one term, and says how that ended. */
record TermReduction(Reporter reporter, LambdaItem item) {
  private static final int ROOM = 1_000_000;
  private static final long WORK = 50_000_000;
  private static final long WORK_FOR_A_STEP = 50;

  /** JSON parsers, and writers, refuse what is nested much deeper. */
  private static final int MAX_DATA_DEPTH = 200;

  Outcome outcome(ReductionRequest request) {
    Ends<Execution.Step> lines = new Ends<>(request.traceLines());
    int line = reporter.line(item.span());
    StepLines trace =
        new StepLines(
            item.first(),
            (rule, term) -> lines.add(() -> new Execution.Step(line, term.get(), rule, 0)));
    Fuel fuel =
        new Fuel(
            WORK
                + WORK_FOR_A_STEP
                    * Math.min(request.maxSteps(), Long.MAX_VALUE / 2 / WORK_FOR_A_STEP));
    Reducer reducer = Reducer.of(request.argumentsFirst(), request.maxSteps(), fuel, trace);
    Outcome outcome;
    Map<String, Value> last = Map.of();
    try {
      LambdaTerm normal = reducer.normalize(item.first());
      String text = LambdaPrinter.writtenOut(normal, ROOM);
      outcome = Outcome.of(Verdict.FINISHED, List.of()).withText(text);
      last = text.length() > ROOM ? last : state(Map.of("value", normal));
    } catch (Fuel.Exhausted limit) {
      outcome = Outcome.of(Verdict.UNFINISHED, unfinished(limit, reducer.steps(), request));
    }
    trace.close();
    return outcome.withExecution(
        Optional.of(
            new Execution(
                Map.of(),
                Set.of(),
                List.of(),
                last,
                reducer.steps(),
                lines.first(),
                lines.omitted(),
                lines.last())));
  }

  private Remark unfinished(Fuel.Exhausted limit, long steps, ReductionRequest request) {
    boolean wantsSteps =
        limit.resource() == Fuel.Resource.STEPS || limit.resource() == Fuel.Resource.WORK;
    boolean isOpen =
        !item.first().free().isEmpty()
            || item.typing().filter(typing -> !typing.type().parameters().isEmpty()).isPresent();
    return reporter
        .error(
            "limit",
            item.span(),
            "no normal form after "
                + Numbers.count(steps, "step")
                + (limit.resource() == Fuel.Resource.STEPS ? "" : ": " + limit.reason()))
        .withNote(
            isOpen ? "a recursive function unfolds for ever, unless it is applied to data" : "")
        .withNote(wantsSteps ? "if the term has one, raise --max-steps" : "")
        .withNote(
            isOpen || limit.resource() == Fuel.Resource.BITS
                ? ""
                : request.argumentsFirst()
                    ? "`--strategy normal` passes over arguments that are not needed"
                    : "`--strategy applicative` reduces each argument once, and may take fewer steps");
  }

  /** Those of the terms that are numbers, truth values, or tuples of such. */
  static Map<String, Value> state(Map<String, LambdaTerm> terms) {
    Map<String, Value> state = new LinkedHashMap<>();
    terms.forEach(
        (name, term) ->
            Optional.of(term)
                .filter(data -> data.depth() <= MAX_DATA_DEPTH)
                .flatMap(TermReduction::value)
                .ifPresent(value -> state.put(name, value)));
    return state;
  }

  private static Optional<Value> value(LambdaTerm term) {
    if (term.unfolded() instanceof LambdaTerm.Tuple) {
      List<Value> parts = term.parts().stream().flatMap(part -> value(part).stream()).toList();
      return parts.size() == term.parts().size()
          ? Optional.of(new Value.Sequence(parts))
          : Optional.empty();
    }
    return term.is(Predefined.TRUE) || term.is(Predefined.FALSE)
        ? Optional.of(new Value.Truth(term.is(Predefined.TRUE)))
        : term.number().map(Value.Int::new);
  }
}
