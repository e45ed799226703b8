package hoare.parser.scopes;

import hoare.parser.phrases.Exit;
import hoare.parser.text.Numbers;
import hoare.parser.text.Rejection;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Procedure;
import hoare.syntax.ProcedureCall;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Rejects the procedures and calls that have no meaning. */
public final class CallChecks {
  private CallChecks() {}

  public static void ofDeclaration(Procedure procedure) {
    Trees.commands(procedure.body()).stream()
        .filter(command -> command instanceof Command.Jump && Exit.as(command).isEmpty())
        .findFirst()
        .ifPresent(
            jump -> {
              throw Rejection.unsupported(
                  jump.span(),
                  "a procedure cannot have labels and `goto`",
                  "write the loop with `while`, and leave with `return`");
            });
    List<Expr> early = new ArrayList<>(procedure.variant());
    early.add(procedure.written().pre());
    Trees.expressions(procedure.written().expressions()).stream()
        .filter(expr -> expr.is(Operator.OLD))
        .forEach(early::add);
    Trees.freeVariables(early).stream()
        .filter(procedure.results()::contains)
        .findFirst()
        .ifPresent(
            result -> {
              throw new Rejection(
                  result.span(),
                  "the result `" + result.name() + "` has no value when the procedure is called",
                  "pass the value as a parameter");
            });
  }

  static void ofCounts(ProcedureCall call, Procedure callee) {
    if (call.arguments().size() != callee.parameters().size()) {
      throw new Rejection(
          call.span(),
          "`%s` takes %s, but is given %d"
              .formatted(
                  call.name(),
                  Numbers.count(callee.parameters().size(), "argument"),
                  call.arguments().size()),
          "");
    }
    if (!call.targets().isEmpty() && call.targets().size() != callee.results().size()) {
      throw new Rejection(
          call.span(),
          "`%s` has %s, but this assigns %d"
              .formatted(
                  call.name(),
                  Numbers.count(callee.results().size(), "result"),
                  call.targets().size()),
          "");
    }
    for (int i : new TreeSet<>(callee.byReference())) {
      if (!(call.arguments().get(i) instanceof Expr.Variable)) {
        throw new Rejection(
            call.arguments().get(i).span(),
            "a `var` parameter takes a whole variable",
            "for a cell, pass the array and the index");
      }
    }
  }

  static void ofAliasing(ProcedureCall call, Procedure callee, Set<String> globals) {
    Set<String> passed = new HashSet<>();
    for (int i : new TreeSet<>(callee.byReference())) {
      Expr.Variable variable = (Expr.Variable) call.arguments().get(i);
      if (!passed.add(variable.name()) || globals.contains(variable.name())) {
        throw new Rejection(
            variable.span(),
            "`%s` would have two names inside `%s`".formatted(variable.name(), call.name()),
            globals.contains(variable.name())
                ? "the procedure also uses it as a global variable; pass another one"
                : "pass different variables to `var` parameters");
      }
    }
  }
}
