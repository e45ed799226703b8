package hoare.verifier.report;

import hoare.parser.text.Numbers;
import hoare.parser.text.Span;
import hoare.semantics.Value;
import hoare.semantics.evaluation.Ending;
import hoare.semantics.evaluation.Observation;
import hoare.semantics.evaluation.World;
import hoare.syntax.ProcedureCall;
import hoare.syntax.Program;
import hoare.vcgen.Claim;
import hoare.vcgen.Condition;
import hoare.vcgen.Premise;
import hoare.verifier.Finding;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.Failure;
import hoare.verifier.kernel.proving.Prover;
import hoare.verifier.search.Breach;
import hoare.verifier.search.Candidate;
import hoare.verifier.search.Search;
import hoare.verifier.search.Shrinker;
import hoare.verifier.search.Target;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Explains a false condition: is the annotation false on a real run, or only too weak? */
public final class FalseConditions {

  private static final int MAX_TURNS = 16;

  private final Program program;
  private final Prover prover;
  private final Reporter reporter;
  private final BreachFindings breaches;
  private final Budget budget;

  /**
   * It gets a little even when the item's budget is spent, since the verdict is already reached.
   */
  FalseConditions(Program program, Prover prover, Reporter reporter, Budget item) {
    this.program = program;
    this.prover = prover;
    this.reporter = reporter;
    breaches = new BreachFindings(program, reporter, until -> prover.world(program, until), item);
    budget = item.atLeast(Allowance.SEARCH).within(Allowance.ROUND);
  }

  Remark explain(Failure found) {
    Failure failure = Shrinker.simplest(found, prover, program, budget);
    return onARealRun(failure)
        .orElseGet(
            () ->
                afterCalls(failure.condition(), unreached(failure))
                    .withRule(failure.condition().rule()));
  }

  /** Present if a run is found on which the annotation fails. */
  Optional<Remark> onARealRun(Failure failure) {
    Condition condition = failure.condition();
    return target(condition)
        .flatMap(
            target ->
                new Search(program, prover, target)
                    .thoroughly(List.of(failure), MAX_TURNS, budget.within(Allowance.SEARCH)))
        .map(run -> reached(condition, run).withState(state(failure)).withRule(condition.rule()));
  }

  /** What is known before any search. It asks no solver. */
  public static Remark unexplained(Condition condition, Reporter reporter) {
    return reporter
        .error(
            id(condition.claim()),
            condition.span(),
            "it does not follow from the annotations that " + condition.claim().description())
        .withRule(condition.rule())
        .withNote("still looking for a run that shows why");
  }

  /** A run that breaks any other kind of claim would have refuted the triple. */
  private static Optional<Target> target(Condition condition) {
    if (!(condition.claim() instanceof Claim.Spec claim)) {
      return Optional.empty();
    }
    return switch (claim) {
      case INVARIANT_ENTRY ->
          Optional.of(Target.annotation(condition.subject(), turns -> turns == 0));
      case INVARIANT_PRESERVED ->
          Optional.of(Target.annotation(condition.subject(), turns -> turns > 0));
      case ASSERTION -> Optional.of(Target.annotation(condition.subject(), turns -> true));
      case VARIANT_BOUNDED, VARIANT_DECREASES ->
          Optional.of(Target.variant(condition.loop(), claim == Claim.Spec.VARIANT_DECREASES));
      case POSTCONDITION, PRECONDITION, ASSERT, NO_VARIANT, MEASURE_DECREASES -> Optional.empty();
    };
  }

  private static String id(Claim claim) {
    if (claim instanceof Claim.Safety safety) {
      return safety.fault().id();
    }
    return switch ((Claim.Spec) claim) {
      case POSTCONDITION -> "postcondition.unproved";
      case PRECONDITION -> "precondition.unproved";
      case ASSERT, ASSERTION -> "assertion.unproved";
      case INVARIANT_ENTRY -> "invariant.entry";
      case INVARIANT_PRESERVED -> "invariant.preserved";
      case VARIANT_BOUNDED -> "variant.bounded";
      case VARIANT_DECREASES, NO_VARIANT, MEASURE_DECREASES -> "variant.decreases";
    };
  }

  private Remark reached(Condition condition, Breach breach) {
    Ending ending = breach.run().ending();
    String message;
    String label;
    if (ending instanceof Ending.VariantFailed turn) {
      message =
          condition.claim() == Claim.Spec.VARIANT_DECREASES
              ? "the variant does not decrease in turn " + turn.turn() + " of a real run"
              : "the variant is negative before turn " + turn.turn() + " of a real run";
      label = change(turn.before(), turn.after());
    } else {
      long turns = ((Ending.AnnotationFailed) ending).turns();
      message =
          condition.claim() == Claim.Spec.ASSERTION
              ? "the assertion is false on a real run"
              : "the invariant is false "
                  + (turns == 0
                      ? "when a real run reaches the loop"
                      : "after " + Numbers.count(turns, "turn") + " of a real run");
      label = breaches.label(condition.subject(), breach);
    }
    return breaches.shownBy(
        breach,
        reporter
            .error(id(condition.claim()), condition.span(), message)
            .withLabel(label)
            .withNote(
                condition.claim() == Claim.Spec.VARIANT_DECREASES
                    ? "if this run ends, choose another variant; if it goes on for ever, the program or the precondition is wrong"
                    : "no run that was tried breaks the triple itself, so look at this annotation first"));
  }

  private static String change(List<?> before, List<?> after) {
    return "it goes from " + tuple(before) + " to " + tuple(after);
  }

  private static String tuple(List<?> values) {
    String text = values.stream().map(String::valueOf).collect(Collectors.joining(", "));
    return values.size() == 1 ? text : "(" + text + ")";
  }

  private Remark afterCalls(Condition condition, Remark finding) {
    List<Span> passed =
        condition.context().unknowns().stream()
            .filter(any -> any.freedom() == Premise.Freedom.CALL)
            .map(Premise.Arbitrary::span)
            .toList();
    List<String> callees =
        ProcedureCall.in(program.body()).stream()
            .filter(call -> passed.contains(call.span()))
            .map(call -> "`" + call.name() + "`")
            .distinct()
            .toList();
    return callees.isEmpty()
        ? finding
        : finding.withNote(
            "a caller knows only the contract, not the body: the `ensures` of "
                + Reporter.enumerate(callees)
                + " may be too weak");
  }

  private Remark unreached(Failure failure) {
    Condition condition = failure.condition();
    Optional<Integer> loop = condition.point().lastLoop().map(last -> reporter.line(last.span()));
    String message =
        condition.claim() == Claim.Spec.INVARIANT_PRESERVED
            ? "the invariant is too weak to show that the body preserves it"
            : (loop.isPresent()
                    ? "the invariant is too weak to show that "
                    : "it does not follow that ")
                + condition.claim().description();
    if (condition.claim() == Claim.Spec.INVARIANT_ENTRY && loop.isPresent()) {
      message = "what is known here is too weak to show that this invariant holds on entry";
    }
    return reporter
        .error(id(condition.claim()), condition.span(), message)
        .withLabel(label(failure, prover.world(program, budget.reserve(Allowance.TRY))))
        .withState(state(failure))
        .withNote(
            loop.map(
                    line ->
                        "the invariant of the loop on line "
                            + line
                            + " allows this state, but no run that was tried reaches it: add to the invariant what rules it out")
                .orElse("no run that was tried reaches this state"));
  }

  /** The values that make the condition false. */
  static String label(Failure failure, World world) {
    Condition condition = failure.condition();
    Observation here = new Observation(world, failure.state(), failure.unknowns());
    if (condition.claim() == Claim.Spec.VARIANT_BOUNDED
        || condition.claim() == Claim.Spec.VARIANT_DECREASES) {
      Condition.Head head = condition.point().enclosing().orElseThrow();
      Observation before = new Observation(world, failure.state(head.names()), failure.unknowns());
      Function<Observation, List<String>> variant =
          when ->
              head.loop().variant().stream()
                  .map(part -> when.value(part).map(Value::toString).orElse("undefined"))
                  .toList();
      return "in a turn from the state below, "
          + change(variant.apply(before), variant.apply(here));
    }
    List<String> values = here.valuesIn(condition.subject());
    return condition.claim() == Claim.Spec.INVARIANT_PRESERVED && !values.isEmpty()
        ? "false after a turn from the state below, with " + Reporter.enumerate(values)
        : values.isEmpty() ? "" : "false with " + Reporter.enumerate(values);
  }

  private Finding.State state(Failure failure) {
    String where =
        failure
            .condition()
            .point()
            .lastLoop()
            .map(loop -> "at the loop on line " + reporter.line(loop.span()))
            .orElse("at the start");
    return new Finding.State(where, variables(failure, program));
  }

  /** The program's variables in the state from which the condition fails. */
  static Map<String, Value> variables(Failure failure, Program program) {
    Map<String, Value> known = failure.stateAtLastLoop();
    Map<String, Value> values = new TreeMap<>(Candidate.of(program, known, List.of()).start());
    values.keySet().retainAll(known.keySet());
    ProcedureCall.in(program.body()).forEach(call -> call.temporaries().forEach(values::remove));
    return values;
  }
}
