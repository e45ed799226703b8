package hoare.vcgen.proof;

import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a command without parts does, in terms of the state before it.
 *
 * @param chosen names for its free choices
 * @param safe it faults unless these hold
 * @param guard it blocks unless this holds
 * @param values the variables that it changes, with their new values
 */
public record Transition(
    List<Expr.Variable> chosen,
    List<Expr> safe,
    Optional<Expr> guard,
    Map<Expr.Variable, Expr> values) {
  static Transition of(Command command, Effects effects) {
    Map<Expr.Variable, Expr> values = new LinkedHashMap<>();
    Optional<Expr> guard = Optional.empty();
    if (command instanceof Command.Assign assign) {
      assign(assign, effects, values);
    } else if (command instanceof Command.Read read) {
      assign(read.asAssignment(), effects, values);
    } else if (command instanceof Command.Output output) {
      Expr value = effects.pure(output.value());
      Expr written =
          value.sort() == Sort.SEQUENCE ? value : Expr.Apply.of(Operator.SEQUENCE, value);
      values.put(
          Expr.Variable.OUTPUT, Expr.Apply.of(Operator.CONCAT, Expr.Variable.OUTPUT, written));
    } else if (command instanceof Command.Test test) {
      guard = Optional.of(effects.pure(test.condition()));
    } else if (command instanceof Command.Assume assume) {
      guard = Optional.of(assume.formula());
    }
    if (!effects.input().equals(Expr.Variable.INPUT)) {
      values.putIfAbsent(Expr.Variable.INPUT, effects.input());
    }
    return new Transition(effects.chosen(), effects.safe(), guard, values);
  }

  private static void assign(
      Command.Assign assign, Effects effects, Map<Expr.Variable, Expr> values) {
    List<Expr> targets =
        assign.targets().stream()
            .map(target -> target.is(Operator.INDEX) ? effects.pure(target) : target)
            .toList();
    for (int i = 0; i < targets.size(); i++) {
      Expr target = targets.get(i);
      Expr.Variable variable = Trees.variableOf(target);
      Expr value = effects.pure(assign.values().get(i));
      values.put(
          variable,
          target.is(Operator.INDEX)
              ? Expr.Apply.of(
                  Operator.STORE,
                  values.getOrDefault(variable, variable),
                  target.operands().get(1),
                  value)
              : value);
    }
  }

  /** {@code Q[t/x]}. */
  Expr substitute(Expr formula) {
    Map<String, Expr> byName = new HashMap<>();
    values.forEach((variable, value) -> byName.put(variable.name(), value));
    return Substitution.apply(formula, byName, Map.of());
  }
}
