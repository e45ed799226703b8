package hoare.vcgen.proof;

import hoare.parser.text.Rejection;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Trees;
import hoare.syntax.print.ExprPrinter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Says whether a step has the very form of its rule, and what that form is. */
final class Instances {
  private final Calculus calculus;
  private final boolean total;

  Instances(Calculus calculus, boolean total) {
    this.calculus = calculus;
    this.total = total;
  }

  static String quote(Expr formula) {
    return "`" + ExprPrinter.print(formula) + "`";
  }

  /** Whether the path, of at most one command, is an instance of a rule with this below it. */
  boolean fits(Path path, Expr below) {
    if (path.free() || path.isConsequence()) {
      return true;
    }
    // It may also say that its guards do not fault, and what it knows besides.
    List<Expr> optional = new ArrayList<>(path.extra());
    path.extra()
        .forEach(
            fact ->
                optional.add(
                    Apply.of(Operator.EQUAL, fact.operands().get(1), fact.operands().get(0))));
    path.guards().forEach(guard -> optional.addAll(calculus.safety(guard.condition())));
    if (path.commands().isEmpty()) {
      return agree(path.known(), below, optional);
    }
    Command command = path.commands().get(0);
    return command.parts().isEmpty()
        && (isForward(path.known(), command, below)
            || Arrays.stream(Calculus.Faults.values())
                .anyMatch(
                    faults ->
                        agree(path.known(), calculus.axiom(command, below, faults), optional)));
  }

  private static boolean agree(Expr given, Expr written, List<Expr> optional) {
    return Forms.same(given, written)
        || (Forms.without(given, written).isEmpty()
            && Forms.without(written, given).stream()
                .allMatch(more -> Forms.includes(Trees.join(Operator.AND, optional), more)));
  }

  /**
   * {@code {Q} assume P {Q ∧ P}}, and {@code {Q ∧ P} assert P {Q ∧ P}}, are as usual as the
   * backward forms.
   */
  private static boolean isForward(Expr above, Command command, Expr below) {
    if (command instanceof Command.Assert check) {
      return Forms.includes(above, check.formula()) && Forms.same(above, below);
    }
    List<Expr> passed =
        command instanceof Command.Assume
            ? command.assertions()
            : command instanceof Command.Test ? command.terms() : List.of();
    return passed.stream()
        .anyMatch(
            formula ->
                Forms.same(Apply.of(Operator.AND, above, formula), below)
                    || formula.equals(new Expr.Literal(false, Origin.NONE)));
  }

  /** What the rule would have given, in words. */
  String expected(Path path, Expr below) {
    String rule = path.rule().label();
    if (path.isConsequence()) {
      return "rule A.8 needs " + quote(path.above()) + " to imply " + quote(below);
    }
    if (path.commands().isEmpty()) {
      return "rule " + rule + " gives " + quote(path.known()) + " here";
    }
    try {
      Backward backward =
          new Backward(
              calculus,
              total ? Calculus.Faults.EXCLUDED : Calculus.Faults.IGNORED,
              UnaryOperator.identity());
      return "rule %s gives %s above the %s"
          .formatted(
              rule,
              quote(backward.precondition(Command.sequence(path.commands(), Origin.NONE), below)),
              path.commands().size() == 1 ? "command" : "commands");
    } catch (Rejection tooLong) {
      return "";
    }
  }
}
