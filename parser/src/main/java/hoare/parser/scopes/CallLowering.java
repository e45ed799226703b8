package hoare.parser.scopes;

import static java.util.Objects.requireNonNull;

import hoare.parser.text.Names;
import hoare.syntax.Command;
import hoare.syntax.Content;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Procedure;
import hoare.syntax.ProcedureCall;
import hoare.syntax.ProofRule;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives each call of a sorted item the commands that its procedure's contract stands for. */
public final class CallLowering {
  private final Map<String, Procedure> procedures;
  private final Footprints footprints;
  private final Map<String, Expr.Variable> variables = new HashMap<>();
  private final Set<String> taken;

  private CallLowering(Content item, Footprints footprints) {
    procedures = item.procedures();
    this.footprints = footprints;
    taken = LocalScopes.names(item.expressionsWithCallees());
    Stream.concat(
            Stream.of(Expr.Variable.INPUT, Expr.Variable.OUTPUT),
            Trees.freeVariables(item.expressionsWithCallees()).stream())
        .forEach(
            variable ->
                variables.put(variable.name(), Expr.Variable.of(variable.name(), variable.sort())));
  }

  public static Content of(Content item, Footprints footprints) {
    if (item.procedures().isEmpty()) {
      return item;
    }
    CallLowering calls = new CallLowering(item, footprints);
    Map<String, Procedure> procedures = new LinkedHashMap<>(item.procedures());
    procedures.replaceAll(
        (name, procedure) ->
            procedure.with(ProcedureCall.replacedIn(procedure.body(), calls::lowered)));
    return item.map(
        program ->
            program
                .with(ProcedureCall.replacedIn(program.body(), calls::lowered))
                .withProcedures(procedures));
  }

  /** The same in each call, since none outlives its call. */
  private Expr.Variable temporary(ProcedureCall call, String role, Expr.Variable variable) {
    String key = call.name() + " " + role + variable.name();
    return variables.computeIfAbsent(
        key,
        none -> {
          String name = Names.fresh(call.name() + "_" + role + variable.name(), taken);
          taken.add(name);
          return Expr.Variable.of(name, variable.sort());
        });
  }

  private Expr.Variable variable(String name) {
    return requireNonNull(variables.get(name));
  }

  private Command lowered(ProcedureCall call) {
    Procedure callee = requireNonNull(procedures.get(call.name()));
    Map<Expr, Expr> copies = new LinkedHashMap<>();
    Map<String, Expr> before = new HashMap<>();
    Map<String, Expr> after = new HashMap<>();
    for (int i = 0; i < callee.parameters().size(); i++) {
      Expr.Variable parameter = callee.parameters().get(i);
      Expr copy = temporary(call, "", parameter);
      copies.put(copy, call.arguments().get(i));
      before.put(parameter.name(), copy);
      after.put(
          parameter.name(), callee.byReference().contains(i) ? call.arguments().get(i) : copy);
    }
    // This also makes a variable that the callee only reads one of the caller's.
    for (String global : footprints.usedBy(call)) {
      before.put(global, temporary(call, "old_", variable(global)));
      copies.put(temporary(call, "old_", variable(global)), variable(global));
    }
    List<Expr> results =
        callee.results().stream().<Expr>map(result -> temporary(call, "", result)).toList();
    IntStream.range(0, results.size())
        .forEach(i -> after.put(callee.results().get(i).name(), results.get(i)));
    List<Expr> changed =
        Stream.concat(footprints.changedBy(call).stream().map(this::variable), results.stream())
            .toList();

    List<Command> commands =
        new ArrayList<>(
            assigning(List.copyOf(copies.keySet()), List.copyOf(copies.values()), call));
    callee.written().precondition().ifPresent(pre -> commands.add(required(pre, callee, call)));
    commands.addAll(
        assigning(
            changed,
            changed.stream()
                .<Expr>map(
                    variable -> new Expr.Apply(Operator.ANY_LIKE, List.of(variable), call.origin()))
                .toList(),
            call));
    commands.add(
        new Command.Assume(
            Substitution.apply(callee.written().post(), after, before), call.origin()));
    commands.addAll(assigning(call.targets(), results, call));
    return call.meaning(
        Stream.concat(copies.keySet().stream(), results.stream())
            .map(own -> ((Expr.Variable) own).name())
            .toList(),
        commands);
  }

  private static List<Command> assigning(
      List<Expr> targets, List<Expr> values, ProcedureCall call) {
    return targets.isEmpty()
        ? List.of()
        : List.of(new Command.Assign(targets, values, call.origin()));
  }

  private static Command required(Expr pre, Procedure callee, ProcedureCall call) {
    Map<String, Expr> arguments = callee.bind(call.arguments());
    return call.check(Substitution.apply(pre, arguments, arguments), ProofRule.CALL);
  }
}
