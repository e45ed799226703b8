package hoare.verifier.report;

import hoare.parser.text.Numbers;
import hoare.parser.text.Severity;
import hoare.semantics.evaluation.Ending;
import hoare.semantics.evaluation.Observation;
import hoare.semantics.evaluation.World;
import hoare.syntax.Expr;
import hoare.syntax.Program;
import hoare.syntax.ProofRule;
import hoare.syntax.Trees;
import hoare.syntax.print.ExprPrinter;
import hoare.verifier.Execution;
import hoare.verifier.inference.recurrence.Divergence;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.search.Breach;
import hoare.verifier.search.Target;
import java.util.List;
import java.util.function.Function;

/** Puts into words what a real run shows. */
public record BreachFindings(
    Program program, Reporter reporter, Function<Budget, World> worlds, Budget budget) {

  private World world() {
    return worlds.apply(budget.reserve(Allowance.ROUND));
  }

  /** The values that decide the expression where the run ended. */
  String label(Expr expr, Breach breach) {
    return Reporter.here(
        new Observation(world(), breach.run().state(), breach.start()).valuesIn(expr));
  }

  Remark shownBy(Breach breach, Remark finding) {
    return finding.withExecution(
        reporter.execution(program, breach.start(), breach.unused(), breach.run()));
  }

  /** For a run that shows the triple false. */
  public Remark violation(Breach breach) {
    Ending ending = breach.run().ending();
    if (ending instanceof Ending.Faulted) {
      return fault(breach, Severity.ERROR)
          .withNote("a total triple, `[Q] c [R]`, claims that no run faults");
    }
    if (ending instanceof Ending.Repeated cycle) {
      return shownBy(
          breach,
          reporter
              .error("termination.violated", cycle.span(), "this loop never ends on a real run")
              .withRule(ProofRule.WHILE)
              .withLabel(repetition(cycle)));
    }
    if (ending instanceof Ending.AssertFailed failed && failed.rule() == ProofRule.CALL) {
      return failing(
              "precondition.violated",
              "the procedure's `requires`",
              ProofRule.CALL,
              failed.conjunct(),
              breach)
          .withNote(needs(failed));
    }
    if (ending instanceof Ending.AssertFailed failed && failed.rule() == ProofRule.RECURSION) {
      return reporter.error(
          "variant.decreases",
          failed.span(),
          "this call does not lower a variant that is not negative");
    }
    if (ending instanceof Ending.AssertFailed failed) {
      return failing("assert.violated", "the assert", ProofRule.ASSERT, failed.conjunct(), breach);
    }
    Expr conjunct =
        Target.brokenPostcondition(world(), breach).or(program::postcondition).orElseThrow();
    return failing(
        "postcondition.violated", "the postcondition", ProofRule.CONSEQUENCE, conjunct, breach);
  }

  /** For a run that has reached a loop in a state from which it can go on for ever. */
  public Remark divergence(Divergence found) {
    Expr set = found.set().formula();
    long turns = ((Ending.AnnotationFailed) found.run().run().ending()).turns();
    Remark finding =
        reporter
            .error(
                "termination.violated",
                found.set().loop().span(),
                "this loop "
                    + (found.strategy().isEmpty() && found.set().loop().guard().isPresent()
                        ? "never ends"
                        : "can go on for ever")
                    + " on a real run")
            .withRule(ProofRule.WHILE)
            .withLabel(
                (turns == 0 ? "" : "after " + Numbers.count(turns, "turn") + " ")
                    + label(set, found.run())
                        .replaceFirst("^here ", turns == 0 ? "it is reached with " : ""))
            .withNote(
                set instanceof Expr.Literal
                    ? found.set().loop().guard().isPresent()
                        ? "its condition is always true"
                        : "nothing makes it stop: it may always take another turn"
                    : "from there on "
                        + ExprPrinter.quote(set)
                        + " holds for ever: it lets a turn start, and each turn keeps it true");
    List<String> choices =
        found.strategy().entrySet().stream()
            .map(
                choice ->
                    (choice.getKey().branches().isEmpty()
                            ? "the `*` on line %d is %s"
                            : "the choice on line %d takes branch %s")
                        .formatted(
                            reporter.line(choice.getKey().span()),
                            ExprPrinter.quote(choice.getValue())))
            .toList();
    List<String> unchanged =
        Trees.freeVariables(found.set().loop().terms()).stream().map(ExprPrinter::quote).toList();
    boolean forgotten =
        found.set().loop().terms().stream()
            .allMatch(
                guard -> guard.isPure() && !guard.mentionsAny(Trees.assigned(found.set().loop())));
    Execution run =
        reporter.execution(program, found.run().start(), found.run().unused(), found.run().run());
    return finding
        .withNote(
            choices.isEmpty() ? "" : "that is so if in each turn " + Reporter.enumerate(choices))
        .withNote(
            forgotten && !unchanged.isEmpty()
                ? "the loop changes nothing that its condition tests: is an assignment to "
                    + String.join(" or ", unchanged)
                    + " missing?"
                : "")
        .withExecution(found.chooses() ? run.stoppedThere() : run);
  }

  static String needs(Ending.AssertFailed failed) {
    return "this call needs " + ExprPrinter.quote(failed.conjunct());
  }

  static String repetition(Ending.Repeated cycle) {
    return "after %s it is back in the state that it had %s"
        .formatted(
            Numbers.count(cycle.turns(), "turn"),
            cycle.earlierTurns() == 0
                ? "at first"
                : "after " + Numbers.count(cycle.earlierTurns(), "turn"));
  }

  private Remark failing(String id, String what, ProofRule rule, Expr conjunct, Breach breach) {
    return shownBy(
        breach,
        reporter
            .error(id, conjunct.span(), what + " fails on a real run")
            .withRule(rule)
            .withLabel(label(conjunct, breach)));
  }

  public Remark fault(Breach breach, Severity severity) {
    Ending.Faulted fault = (Ending.Faulted) breach.run().ending();
    // What a term has read is gone from the state, so its values could mislead.
    String label =
        Trees.evaluated(program.body())
            .filter(term -> term.span().equals(fault.span()) && term.isPure())
            .findFirst()
            .map(term -> values(term, breach))
            .orElse("");
    return shownBy(
        breach,
        reporter
            .make(
                fault.fault().id(),
                severity,
                fault.span(),
                "a real run faults here: " + fault.reason())
            .withLabel(label));
  }

  private String values(Expr operation, Breach breach) {
    Observation end = new Observation(world(), breach.run().state(), breach.start());
    return Reporter.here(
        operation.operands().stream()
            .filter(operand -> !operand.sort().hasCells())
            .flatMap(operand -> end.valuesIn(operand).stream())
            .distinct()
            .toList());
  }
}
