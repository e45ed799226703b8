package hoare.vcgen.proof;

import static hoare.syntax.print.ExprPrinter.quote;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Rejection;
import hoare.parser.text.Span;
import hoare.syntax.Anatomy;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.ProcedureCall;
import hoare.syntax.ProofRule;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Says whether a step has the very form of its rule, and what that form is. */
record Instances(Calculus calculus, boolean total) {

  Goal goal(Path path, Expr below, String failure) {
    return goal(path, below, failure, () -> expected(path, below));
  }

  Goal goal(Path path, Expr below, String failure, Supplier<String> expected) {
    return new Goal(path.triple(calculus, below, total), failure, path.above().span(), expected);
  }

  /**
   * That the path, of at most one command, is an instance of a rule with none of these below it.
   */
  Optional<Diagnostic> flaw(
      Path path, List<Expr> forms, Span place, ProofRule rule, Supplier<String> expected) {
    if (forms.stream().anyMatch(form -> fits(path, form))) {
      return Optional.empty();
    }
    String help = expected.get();
    return Optional.of(
        Diagnostic.error(
            "step.inexact",
            place,
            "this is true, but it is not an instance of rule " + rule.label(),
            help.isEmpty()
                ? ""
                : help + "; a consequence step can lead from one form to the other"));
  }

  /** Whether the path, of at most one command, is an instance of a rule with this below it. */
  boolean fits(Path path, Expr below) {
    if (path.free() || path.isConsequence()) {
      return true;
    }
    // It may also say that its guards do not fault, and what it knows besides.
    List<Expr> optional = new ArrayList<>(path.extra());
    path.extra().forEach(fact -> optional.add(fact.operand(1).equalTo(fact.operand(0))));
    path.guards().forEach(guard -> optional.addAll(calculus.safety(guard)));
    if (path.commands().isEmpty()) {
      return agree(path.known(), below, optional);
    }
    if (path.call().isPresent()) {
      return fitsCall(path, path.call().get(), below, optional);
    }
    if (path.axiom().isEmpty()) {
      return false;
    }
    Command.Basic command = path.axiom().get();
    return isForward(path.known(), command, below)
        || Arrays.stream(Calculus.Faults.values())
            .anyMatch(
                faults -> agree(path.known(), calculus.axiom(command, below, faults), optional));
  }

  private boolean fitsCall(Path path, ProcedureCall call, Expr below, List<Expr> optional) {
    return Stream.of(path.known(), path.known().and(Trees.and(path.extra())))
            .anyMatch(above -> new CallRule(calculus, call, above).allows(below))
        || (CallRule.hasBackwardForm(call)
            && Arrays.stream(Calculus.Faults.values())
                .map(faults -> new Backward(calculus, faults, UnaryOperator.identity()))
                .anyMatch(backward -> agree(path.known(), call.flow(backward, below), optional)));
  }

  private static boolean agree(Expr given, Expr written, List<Expr> optional) {
    return Forms.same(given, written)
        || (Forms.without(given, written).isEmpty()
            && Forms.without(written, given).stream()
                .allMatch(more -> Forms.includes(Trees.and(optional), more)));
  }

  /**
   * {@code {Q} assume P {Q ∧ P}}, and {@code {Q ∧ P} assert P {Q ∧ P}}, are as usual as the
   * backward forms.
   */
  private static boolean isForward(Expr above, Command command, Expr below) {
    Optional<Expr> guard = Anatomy.of(command).guard();
    if (guard.isEmpty() || command.rule() == ProofRule.ASSERT) {
      return guard
          .filter(claim -> Forms.includes(above, claim) && Forms.same(above, below))
          .isPresent();
    }
    return Forms.same(above.and(guard.get()), below) || guard.get().equals(Expr.Literal.FALSE);
  }

  /** What the rule would have given, in words. */
  String expected(Path path, Expr below) {
    String rule = path.rule().label();
    if (path.isConsequence()) {
      return "rule A.8 needs " + quote(path.above()) + " to imply " + quote(below);
    }
    if (path.commands().isEmpty() || path.counterBounds().isPresent()) {
      Expr known = path.counterBounds().map(path.known()::and).orElse(path.known());
      return "rule " + rule + " gives " + quote(known) + " here";
    }
    if (path.call().filter(call -> !CallRule.hasBackwardForm(call)).isPresent()) {
      CallRule forward = new CallRule(calculus, path.call().get(), path.known());
      return "rule %s %sgives %s below the call"
          .formatted(
              rule,
              forward.required().isEmpty()
                  ? ""
                  : "needs " + quote(Trees.and(forward.required())) + " above, and ",
              quote(forward.below()));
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
              quote(backward.row(path.commands(), below)),
              path.commands().size() == 1 ? "command" : "commands");
    } catch (Rejection tooLong) {
      return "";
    }
  }
}
