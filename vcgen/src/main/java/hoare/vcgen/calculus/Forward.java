package hoare.vcgen.calculus;

import hoare.parser.tree.Command;
import hoare.parser.tree.Expr;
import hoare.parser.tree.Expr.Apply;
import hoare.parser.tree.Operator;
import hoare.parser.tree.Program;
import hoare.parser.tree.Sort;
import hoare.parser.tree.Substitution;
import hoare.parser.tree.Trees;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The strongest postcondition, as a list of conjuncts. After a loop it is the invariant, the false
 * guard, and the loop's frame: what was known of the variables that it leaves alone.
 */
public final class Forward {
  private static final int MAX_COMPARED = 30;

  private final Calculus calculus;
  private final Function<Command.Loop, List<Expr>> atEachTurn;
  private final IdentityHashMap<Command.Loop, List<Expr>> frames = new IdentityHashMap<>();

  /** {@code atEachTurn} gives more facts for the start of a loop's body. */
  public Forward(Calculus calculus, Function<Command.Loop, List<Expr>> atEachTurn) {
    this.calculus = calculus;
    this.atEachTurn = atEachTurn;
  }

  public Expr postcondition(Program program) {
    List<Expr> facts =
        new ArrayList<>(Trees.conjuncts(program.precondition().orElse(Expr.Literal.TRUE)));
    // No quantifier ranges over arrays or sequences, so their earlier values need a name.
    for (Expr.Variable changed : Trees.assigned(program.body())) {
      if ((changed.sort() == Sort.ARRAY || changed.sort() == Sort.SEQUENCE)
          && !Elimination.isDetermined(changed, facts)) {
        facts.add(calculus.isAsAtStart(changed));
      }
    }
    facts.addAll(calculus.startFacts());
    return Trees.join(Operator.AND, after(program.body(), tidied(facts)));
  }

  /** Of a loop that {@link #postcondition} has passed. */
  public List<Expr> frame(Command.Loop loop) {
    return frames.getOrDefault(loop, List.of());
  }

  /** Also uses each equation {@code x = t} in the other facts, where that makes them shorter. */
  private static List<Expr> tidied(List<Expr> untidy) {
    List<Expr> facts = new ArrayList<>(Trees.conjuncts(Tidy.of(Trees.join(Operator.AND, untidy))));
    for (int i = 0; i < facts.size() && facts.size() <= MAX_COMPARED; i++) {
      Expr equation = facts.get(i);
      if (equation.is(Operator.EQUAL)
          && equation.operands().get(0) instanceof Expr.Variable variable
          && variable.sort() == Sort.NUMBER) {
        Map<String, Expr> value = Map.of(variable.name(), equation.operands().get(1));
        facts.replaceAll(
            fact ->
                fact.equals(equation)
                    ? fact
                    : Tidy.shorter(fact, Tidy.of(Substitution.apply(fact, value, Map.of()))));
      }
    }
    return Trees.conjuncts(Tidy.of(Trees.join(Operator.AND, facts)));
  }

  private static List<Expr> plus(List<Expr> facts, List<Expr> more) {
    return Stream.concat(facts.stream(), more.stream())
        .flatMap(fact -> Trees.conjuncts(fact).stream())
        .toList();
  }

  private List<Expr> after(Command command, List<Expr> before) {
    List<Expr> facts = before;
    if (command instanceof Command.Sequence) {
      for (Command part : command.parts()) {
        facts = after(part, facts);
      }
    } else if (command instanceof Command.If conditional) {
      facts =
          Elimination.either(
              List.of(
                  after(
                      conditional.then(),
                      after(Calculus.test(conditional.condition(), true), before)),
                  after(
                      conditional.otherwise(),
                      after(Calculus.test(conditional.condition(), false), before))));
    } else if (command instanceof Command.Choice) {
      facts =
          Elimination.either(
              command.parts().stream().map(branch -> after(branch, before)).toList());
    } else if (command instanceof Command.Loop loop) {
      facts = afterLoop(loop, before);
    } else {
      facts =
          command instanceof Command.Assert check
              ? plus(before, check.assertions())
              : afterSimple(command, before);
    }
    Calculus.bounded(Trees.join(Operator.AND, facts), command);
    return facts;
  }

  private List<Expr> afterLoop(Command.Loop loop, List<Expr> before) {
    List<Expr> frame = before;
    for (Expr.Variable changed : Trees.assigned(loop)) {
      frame = tidied(forget(changed, frame));
    }
    frames.put(loop, frame);
    List<Expr> atHead = tidied(plus(loop.invariants(), frame));
    List<Expr> atTurn = plus(atHead, atEachTurn.apply(loop));
    if (loop instanceof Command.While guarded) {
      after(loop.body(), after(Calculus.test(guarded.condition(), true), atTurn));
      return after(Calculus.test(guarded.condition(), false), atHead);
    }
    after(loop.body(), atTurn);
    return atHead;
  }

  private Expr.Variable earlier(Expr.Variable variable, List<Expr> facts) {
    return calculus.fresh(variable.name() + "₀", variable.sort(), Trees.freeVariables(facts));
  }

  private List<Expr> forget(Expr.Variable variable, List<Expr> facts) {
    Expr.Variable name = earlier(variable, facts);
    return Elimination.of(
        name,
        facts.stream()
            .map(fact -> Substitution.apply(fact, Map.of(variable.name(), name), Map.of()))
            .toList());
  }

  /** Floyd's axiom: {@code ∃x₀. Q[x₀/x] ∧ x = t[x₀/x]}. */
  private List<Expr> afterSimple(Command command, List<Expr> before) {
    Transition transition = calculus.transition(command, before);
    Map<String, Expr.Variable> earlier = new LinkedHashMap<>();
    transition
        .values()
        .keySet()
        .forEach(
            variable ->
                earlier.put(
                    variable.name(),
                    earlier(variable, plus(before, List.copyOf(earlier.values())))));
    UnaryOperator<Expr> then = expr -> Substitution.apply(expr, earlier, Map.of());
    List<Expr> facts =
        new ArrayList<>(
            plus(plus(before, transition.safe()), transition.guard().stream().toList()).stream()
                .map(then)
                .toList());
    transition
        .values()
        .forEach(
            (variable, value) ->
                facts.add(
                    Apply.of(
                        variable.sort() == Sort.TRUTH ? Operator.IFF : Operator.EQUAL,
                        variable,
                        then.apply(value))));
    List<Expr> result = facts;
    for (Expr.Variable hidden :
        Stream.concat(earlier.values().stream(), transition.chosen().stream()).toList()) {
      result = Elimination.of(hidden, result);
    }
    return tidied(result);
  }
}
