package hoare.vcgen.suggest;

import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.syntax.Program;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import hoare.vcgen.Formulas;
import hoare.vcgen.proof.Calculus;
import hoare.vcgen.proof.Transition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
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
  private boolean lossy;

  /** {@code atEachTurn} gives more facts for the start of a loop's body. */
  public Forward(Calculus calculus, Function<Command.Loop, List<Expr>> atEachTurn) {
    this.calculus = calculus;
    this.atEachTurn = atEachTurn;
  }

  public Expr postcondition(Program program) {
    List<Expr> facts =
        new ArrayList<>(Trees.conjuncts(program.precondition().orElse(Expr.Literal.TRUE)));
    // No quantifier ranges over arrays or sequences, so their earlier values need a name.
    Set<Expr.Variable> assigned = Trees.assigned(program.body());
    Predicate<Expr> stays =
        value -> Collections.disjoint(assigned, Trees.freeVariables(List.of(value)));
    for (Expr.Variable changed : assigned) {
      if ((changed.sort() == Sort.ARRAY || changed.sort() == Sort.SEQUENCE)
          && (calculus.isSized(changed.name())
              || !new Elimination(changed, stays).isDetermined(facts))) {
        facts.add(calculus.isAsAtStart(changed));
      }
    }
    facts.addAll(calculus.startFacts());
    return Trees.join(Operator.AND, after(program.body(), tidied(facts)));
  }

  /** Whether {@link #postcondition} had to drop facts about an array or a sequence. */
  public boolean wasLossy() {
    return lossy;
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
    return hide(
        name,
        variable.name(),
        facts.stream()
            .map(fact -> Substitution.apply(fact, Map.of(variable.name(), name), Map.of()))
            .toList());
  }

  /**
   * Equal arrays may differ in length. So where a length may count, only a version of the same
   * array can stand for an earlier value.
   */
  private List<Expr> hide(Expr.Variable earlier, String variable, List<Expr> facts) {
    boolean measured =
        calculus.isSized(variable)
            && Trees.expressions(facts).stream()
                .filter(part -> part.is(Operator.LENGTH) || part instanceof Expr.Call)
                .anyMatch(part -> Trees.freeVariables(List.of(part)).contains(earlier));
    List<String> versions = List.of(variable, Expr.Variable.old(variable));
    Elimination elimination =
        new Elimination(
            earlier,
            value -> !measured || Trees.arrayOf(value).filter(versions::contains).isPresent());
    List<Expr> rest = elimination.from(plus(facts, inRange(earlier, facts)));
    lossy |= elimination.wasLossy();
    return rest;
  }

  /** That the program's variables are in range goes without saying, but not for a hidden value. */
  private List<Expr> inRange(Expr.Variable hidden, List<Expr> facts) {
    return calculus
        .range()
        .filter(
            range -> hidden.sort() == Sort.NUMBER && Trees.freeVariables(facts).contains(hidden))
        .map(range -> Formulas.fits(hidden, range, false))
        .stream()
        .toList();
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
    for (Map.Entry<String, Expr.Variable> hidden : earlier.entrySet()) {
      result = hide(hidden.getValue(), hidden.getKey(), result);
    }
    for (Expr.Variable choice : transition.chosen()) {
      result = hide(choice, choice.name(), result);
    }
    return tidied(result);
  }
}
