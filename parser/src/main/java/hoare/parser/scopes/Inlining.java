package hoare.parser.scopes;

import static java.util.Objects.requireNonNull;

import hoare.parser.text.Limits;
import hoare.parser.text.Names;
import hoare.parser.text.Rejection;
import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Local;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Procedure;
import hoare.syntax.ProcedureCall;
import hoare.syntax.Rewriter;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Writes out the calls of procedures without a contract, which stand for their bodies. */
final class Inlining {
  private final Map<String, Procedure> procedures;
  private final Set<String> taken;
  private final Set<String> open = new HashSet<>();
  private final Map<String, String> firstValues = new HashMap<>();
  private int size;

  /** New names join {@code taken}. */
  Inlining(Map<String, Procedure> procedures, Set<String> taken) {
    this.procedures = procedures;
    this.taken = taken;
  }

  Command in(Command command) {
    return ProcedureCall.replacedIn(
        command,
        call -> {
          Procedure callee = requireNonNull(procedures.get(call.name()));
          return callee.hasContract() ? call : writtenOut(call, callee);
        });
  }

  private Command writtenOut(ProcedureCall call, Procedure callee) {
    if (!open.add(call.name())) {
      throw new Rejection(
          call.span(),
          "`" + call.name() + "` calls itself, so it needs a contract",
          "say what it does with `ensures`; to run it, `ensures true` will do");
    }
    size += Trees.commands(callee.body()).size();
    if (size > Limits.PHRASE_TOKENS) {
      throw Rejection.limit(
          call.span(),
          "written out, the calls have more than " + Limits.PHRASE_TOKENS + " commands",
          "give the procedures contracts");
    }
    Map<Expr, Expr> copies = new LinkedHashMap<>();
    Command body = in(passing(call, callee, copies));
    open.remove(call.name());
    List<Command> all = new ArrayList<>();
    if (!copies.isEmpty()) {
      all.add(
          new Command.Assign(
              List.copyOf(copies.keySet()), List.copyOf(copies.values()), call.origin()));
    }
    List<Command> rest = new ArrayList<>(List.of(Rewriter.withNewLoops(body)));
    if (!call.targets().isEmpty()) {
      rest.add(new Command.Assign(call.targets(), List.copyOf(callee.results()), call.origin()));
    }
    for (Expr.Variable result : callee.results()) {
      if (FirstUse.mayRead(Command.sequence(rest, Origin.NONE), result)) {
        all.add(
            new Command.Assign(
                List.of(result),
                List.of(new Expr.Apply(Operator.ANY, List.of(), result.origin())),
                result.origin()));
      }
    }
    all.addAll(rest);
    List<String> own =
        Stream.concat(copies.keySet().stream(), callee.results().stream())
            .map(variable -> ((Expr.Variable) variable).name())
            .toList();
    Command whole = Command.sequence(all, call.origin());
    return own.isEmpty() ? whole : new Local(own, whole, call.origin());
  }

  /** The body, said of the arguments. What must be copied first goes to {@code copies}. */
  private Command passing(ProcedureCall call, Procedure callee, Map<Expr, Expr> copies) {

    Map<String, Expr> arguments = callee.bind(call.arguments());
    Map<String, Expr> now = new HashMap<>();
    for (int i = 0; i < callee.parameters().size(); i++) {
      Expr.Variable parameter = callee.parameters().get(i);
      Expr argument = call.arguments().get(i);
      // An array with a length cannot be copied, and need not be if neither side changes.
      boolean shared =
          argument instanceof Expr.Variable
              && !Trees.assigned(call).contains(argument)
              && !Trees.assigned(callee.body()).contains(parameter);
      if (callee.byReference().contains(i) || shared) {
        now.put(parameter.name(), argument);
      } else {
        copies.put(parameter, argument);
      }
    }
    Map<String, Expr> atStart = new HashMap<>();
    for (Expr.Variable variable : Trees.underOld(callee.written().expressions())) {
      Expr first =
          Expr.Variable.of(
              firstValues.computeIfAbsent(
                  call.name() + " " + variable.name(), key -> fresh("old_" + variable.name())),
              Sort.NUMBER);
      atStart.put(variable.name(), first);
      copies.put(first, arguments.getOrDefault(variable.name(), variable));
    }
    UnaryOperator<Expr> change = expr -> Substitution.apply(expr, now, atStart);
    return callee.body().accept(new Rewriter(change, change));
  }

  private String fresh(String stem) {
    String name = Names.fresh(stem, taken);
    taken.add(name);
    return name;
  }
}
