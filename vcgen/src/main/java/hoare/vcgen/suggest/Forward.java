package hoare.vcgen.suggest;

import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.FirstValues;
import hoare.syntax.Flow;
import hoare.syntax.Local;
import hoare.syntax.LoopId;
import hoare.syntax.Operator;
import hoare.syntax.ProcedureCall;
import hoare.syntax.Program;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import hoare.vcgen.Formulas;
import hoare.vcgen.Transition;
import hoare.vcgen.proof.Calculus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The strongest postcondition, as a list of conjuncts. After a loop it is the invariant, the false
 * guard, and the loop's frame: what was known of the variables that it leaves alone.
 */
public final class Forward implements Flow<List<Expr>, List<Expr>> {
  private static final int MAX_COMPARED = 30;

  private final Calculus calculus;
  private final Function<Command.Loop, List<Expr>> atEachTurn;
  private final Map<LoopId, List<Expr>> frames = new HashMap<>();
  private boolean lossy;

  /** {@code atEachTurn} gives more facts for the start of a loop's body. */
  public Forward(Calculus calculus, Function<Command.Loop, List<Expr>> atEachTurn) {
    this.calculus = calculus;
    this.atEachTurn = atEachTurn;
  }

  public Expr postcondition(Program program) {
    List<Expr> facts = new ArrayList<>(Trees.conjuncts(program.pre()));
    // No quantifier ranges over arrays or sequences, so their earlier values need a name.
    Set<Expr.Variable> assigned = Trees.assigned(program.body());
    Predicate<Expr> stays = value -> !value.mentionsAny(assigned);
    for (Expr.Variable changed : assigned) {
      if ((changed.sort().hasCells() || changed.sort() == Sort.SEQUENCE)
          && (calculus.isSized(changed.name())
              || !new Elimination(changed, stays).isDetermined(facts))) {
        facts.add(Formulas.isAsAtStart(changed));
      }
    }
    facts.addAll(calculus.startFacts());
    return Trees.and(after(program.body(), tidied(facts)));
  }

  /** Whether {@link #postcondition} had to drop facts about an array or a sequence. */
  public boolean wasLossy() {
    return lossy;
  }

  /** Of a loop that {@link #postcondition} has passed. */
  public List<Expr> frame(Command.Loop loop) {
    return frames.getOrDefault(loop.id(), List.of());
  }

  /** Also uses each equation {@code x = t} in the other facts, where that makes them shorter. */
  private static List<Expr> tidied(List<Expr> untidy) {
    List<Expr> facts = new ArrayList<>(Trees.conjuncts(Tidy.of(Trees.and(untidy))));
    for (int i = 0; i < facts.size() && facts.size() <= MAX_COMPARED; i++) {
      Expr equation = facts.get(i);
      if (equation.is(Operator.EQUAL)
          && equation.operand(0) instanceof Expr.Variable variable
          && variable.sort() == Sort.NUMBER) {
        Map<String, Expr> value = Map.of(variable.name(), equation.operand(1));
        facts.replaceAll(
            fact ->
                fact.equals(equation)
                    ? fact
                    : Tidy.shorter(fact, Tidy.of(Substitution.apply(fact, value))));
      }
    }
    return Trees.conjuncts(Tidy.of(Trees.and(facts)));
  }

  private static List<Expr> plus(List<Expr> facts, List<Expr> more) {
    return Stream.concat(facts.stream(), more.stream())
        .flatMap(fact -> Trees.conjuncts(fact).stream())
        .toList();
  }

  private List<Expr> after(Command command, List<Expr> before) {
    List<Expr> facts = command.flow(this, before);
    Calculus.bounded(Trees.and(facts), command);
    return facts;
  }

  private List<Expr> after(Optional<? extends Command> command, List<Expr> before) {
    return command.map(present -> after(present, before)).orElse(before);
  }

  @Override
  public List<Expr> row(List<Command> parts, List<Expr> before) {
    List<Expr> facts = before;
    for (Command part : parts) {
      facts = after(part, facts);
    }
    return facts;
  }

  @Override
  public List<Expr> fork(Command command, List<Branch> branches, List<Expr> before) {
    return Elimination.either(
        branches.stream().map(one -> after(one.body(), after(one.guard(), before))).toList());
  }

  @Override
  public List<Expr> loop(Command.Loop loop, List<Expr> before) {
    List<Expr> frame = before;
    for (Expr.Variable changed : Trees.assigned(loop)) {
      frame = tidied(forget(changed, frame));
    }
    frames.put(loop.id(), frame);
    List<Expr> atHead = tidied(plus(loop.invariants(), frame));
    List<Expr> atTest = after(loop.beforeTest(), atHead);
    List<Expr> more = atEachTurn.apply(loop);
    // The turn comes last, so that the frames of inner loops have what it knows besides.
    List<Expr> inTurn =
        more.isEmpty() ? plus(atTest, more) : after(loop.beforeTest(), plus(atHead, more));
    after(loop.body(), after(loop.test(true), inTurn));
    return after(loop.test(false), atTest);
  }

  /** Nothing is known of a variable after its scope. */
  @Override
  public List<Expr> derived(Command.Derived command, List<Expr> before) {
    List<String> own =
        command instanceof Local block
            ? block.names()
            : command instanceof ProcedureCall call ? call.temporaries() : List.of();
    List<Expr> facts = command.lowered().flow(this, before);
    for (Expr.Variable variable : Trees.freeVariables(facts)) {
      facts = own.contains(variable.name()) ? tidied(forget(variable, facts)) : facts;
    }
    return facts;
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
            .map(fact -> Substitution.apply(fact, Map.of(variable.name(), name)))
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
                .anyMatch(part -> Trees.freeVariables(part).contains(earlier));
    List<String> versions = List.of(variable, FirstValues.nameOf(variable));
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
  @Override
  public List<Expr> basic(Command.Basic command, List<Expr> before) {
    Transition transition = calculus.transition(command, before);
    if (!transition.claims().isEmpty()) {
      return plus(before, transition.claims());
    }
    Map<String, Expr.Variable> earlier = new LinkedHashMap<>();
    transition
        .values()
        .keySet()
        .forEach(
            variable ->
                earlier.put(
                    variable.name(),
                    earlier(variable, plus(before, List.copyOf(earlier.values())))));
    UnaryOperator<Expr> then = expr -> Substitution.apply(expr, earlier);
    List<Expr> facts =
        new ArrayList<>(
            plus(plus(before, transition.safe()), transition.guards()).stream().map(then).toList());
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
