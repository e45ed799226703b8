package hoare.verifier.report;

import hoare.parser.tree.Sort;
import hoare.syntax.Definition;
import hoare.syntax.ProofRule;
import hoare.vcgen.Claim;
import hoare.vcgen.Condition;
import hoare.verifier.Verdict;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.Failure;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Prover;
import hoare.verifier.kernel.proving.Termination;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Explains a proof that did not go through, when no run was found that breaks the triple. */
public final class UnprovedReport {
  private static final int MAX_UNDECIDED = 3;

  private final ProofAttempt attempt;
  private final Reporter reporter;
  private final FalseConditions falseConditions;

  public UnprovedReport(ProofAttempt attempt, Prover prover, Reporter reporter, Budget budget) {
    this.attempt = attempt;
    this.reporter = reporter;
    falseConditions = new FalseConditions(attempt.program(), prover, reporter, budget);
  }

  /** Whether the failure may be due to an annotation that is missing, rather than a wrong one. */
  public static boolean lacksAnnotation(Failure failure) {
    return failure.condition().claim() == Claim.Spec.NO_VARIANT
        || failure.condition().point().bareLoop().isPresent();
  }

  public Outcome outcome(boolean inferred) {
    List<Failure> failures = attempt.failures();
    List<Remark> wrong =
        failures.stream()
            .filter(failure -> !lacksAnnotation(failure))
            .map(falseConditions::explain)
            .toList();
    // No invariant can help a variant that fails on a real run.
    Optional<Remark> variant =
        failures.stream()
            .filter(
                failure ->
                    lacksAnnotation(failure)
                        && failure.condition().claim().isAboutVariant()
                        && failure.condition().loop().clauses().hasWrittenVariant())
            .sorted(
                Comparator.comparing(
                    failure -> failure.condition().claim() != Claim.Spec.VARIANT_DECREASES))
            .flatMap(failure -> falseConditions.onARealRun(failure).stream())
            .findFirst();
    if (variant.isPresent()) {
      return Outcome.of(Verdict.UNPROVED, wrong).plus(variant.get());
    }
    List<Remark> missing =
        failures.stream()
            .filter(UnprovedReport::lacksAnnotation)
            .map(failure -> missing(failure, inferred ? ", and none was found" : ""))
            .distinct()
            .toList();
    if (failures.isEmpty()) {
      return Outcome.of(
          Verdict.UNKNOWN,
          attempt.undecided().stream().limit(MAX_UNDECIDED).map(this::undecided).toList());
    }
    return Outcome.of(wrong.isEmpty() ? Verdict.UNKNOWN : Verdict.UNPROVED, wrong).plus(missing);
  }

  private Remark missing(Failure failure, String tried) {
    Condition condition = failure.condition();
    if (condition.claim() == Claim.Spec.NO_VARIANT) {
      return reporter
          .error(
              "invariant.missing",
              condition.span(),
              "this loop needs a variant to show that it ends" + tried)
          .withRule(condition.rule())
          .withNote(
              "add `variant t`, with a term that each turn lowers and that is not negative before a turn");
    }
    return reporter
        .error(
            "invariant.missing",
            condition.point().bareLoop().orElseThrow().span(),
            "this loop needs an invariant" + tried)
        .withRule(ProofRule.WHILE)
        .withNote("no run that was tried breaks the triple")
        .withNote(
            "add `invariant I` before the body: I must hold when the loop is reached and after each turn, and say enough for what follows");
  }

  private Remark undecided(Condition condition) {
    return reporter
        .error(
            "solver.unknown",
            condition.span(),
            "the solver could not decide whether " + condition.claim().description())
        .withRule(condition.rule())
        .withNote("no run that was tried breaks the triple")
        .withNote("an assertion that gives a step on the way may help");
  }

  public static Remark endless(Termination.Doubt doubt, Reporter reporter) {
    Definition function = doubt.definition();
    List<String> arguments =
        function.parameters().stream()
            .filter(
                parameter ->
                    !parameter.sort().hasCells() && doubt.arguments().containsKey(parameter.name()))
            .map(parameter -> parameter.name() + " = " + doubt.arguments().get(parameter.name()))
            .toList();
    String call = "the call " + reporter.quote(doubt.call().span());
    String when = arguments.isEmpty() ? "" : ", for example when " + Reporter.enumerate(arguments);
    Remark finding =
        reporter.error(
            "function.termination",
            function.origin().span(),
            "`"
                + function.name()
                + "` is not proved to end"
                + (function.domain().isPresent() ? " where its `requires` holds" : "")
                + ", so it cannot be used");
    if (function.writtenBody().subterms().noneMatch(part -> part.sort() == Sort.TRUTH)) {
      return finding.withNote(
          call
              + " is made whatever the arguments are: give the function a base case, as in `if n <= 0 then 1 else …`");
    }
    return function.measure().isEmpty()
        ? finding
            .withNote(call + " may come no closer to a base case" + when)
            .withNote(
                "say with `requires` for which arguments it is meant, or end the definition with `decreases t`, a term that each call lowers and that is not negative")
        : finding.withNote(
            "at " + call + " the `decreases` term is negative or does not get smaller" + when);
  }
}
