package hoare.vcgen.suggest;

import hoare.parser.tree.Sort;
import hoare.syntax.Anatomy;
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
import hoare.vcgen.proof.CallRule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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
  private final IdentityHashMap<ProcedureCall, Around> calls = new IdentityHashMap<>();
  private final Predicate<Program> isValid;
  private final Set<Expr> hints = new LinkedHashSet<>();
  private boolean lossy;

  /** The assertions of an instance of the {@link CallRule}. */
  record Around(Expr above, Expr below) {}

  /**
   * {@code atEachTurn} gives more facts for the start of a loop's body. {@code isValid} is asked
   * which facts hold after a call that changes an array or a sequence.
   */
  public Forward(
      Calculus calculus,
      Function<Command.Loop, List<Expr>> atEachTurn,
      Predicate<Program> isValid) {
    this.calculus = calculus;
    this.atEachTurn = atEachTurn;
    this.isValid = isValid;
  }

  /** Lets it try whether the program's own assertions hold after such a call. */
  void takeHintsFrom(Program program) {
    hints.addAll(Trees.conjuncts(program.post()));
    Trees.commands(program.body()).stream()
        .flatMap(command -> Anatomy.of(command).annotations().stream())
        .filter(annotation -> annotation.sort() == Sort.TRUTH)
        .forEach(annotation -> hints.addAll(Trees.conjuncts(annotation)));
  }

  /** For each call without a backward form that {@link #postcondition} has passed. */
  Map<ProcedureCall, Around> calls() {
    return calls;
  }

  public Expr postcondition(Program program) {
    List<Expr> facts = new ArrayList<>(Trees.conjuncts(program.pre()));
    // No quantifier ranges over arrays or sequences, so their earlier values need a name.
    Set<Expr.Variable> assigned = Trees.assigned(program.body());
    for (ProcedureCall call : ProcedureCall.in(program.body())) {
      assigned.removeIf(variable -> call.temporaries().contains(variable.name()));
    }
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
  private List<Expr> tidied(List<Expr> untidy) {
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
    return Trees.conjuncts(Tidy.of(Trees.and(facts), calculus));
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
    List<Expr> frame = forgetAll(Trees.assigned(loop), before);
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

  @Override
  public List<Expr> derived(Command.Derived command, List<Expr> before) {
    return command instanceof ProcedureCall call && !CallRule.hasBackwardForm(call)
        ? afterCall(call, before)
        : inScope(command, before);
  }

  /**
   * Where an earlier array has no name, what is said of it is replaced by facts that are proved.
   */
  private List<Expr> afterCall(ProcedureCall call, List<Expr> before) {
    CallRule plain = new CallRule(calculus, call, Trees.and(before));
    List<Expr> known = plus(before, plain.required());
    Expr above = distinct(plus(known, forgetAll(plain.changed(), known)));
    CallRule rule = new CallRule(calculus, call, above);
    List<Expr> facts = new ArrayList<>(Trees.conjuncts(rule.below()));
    if (rule.isOpen()) {
      facts.addAll(inScope(call, before));
      for (Expr guess :
          new LinkedHashSet<>(plus(plus(before, rule.storedCells()), List.copyOf(hints)))) {
        if (guess.mentionsAny(rule.changed())
            && !facts.contains(guess)
            && isValid.test(calculus.triple(above, call, guess, false))) {
          facts.add(guess);
        }
      }
    }
    calls.put(call, new Around(above, distinct(facts)));
    return tidied(facts);
  }

  private static Expr distinct(List<Expr> facts) {
    return Trees.and(
        facts.stream().filter(fact -> !fact.equals(Expr.Literal.TRUE)).distinct().toList());
  }

  private List<Expr> forgetAll(Collection<Expr.Variable> variables, List<Expr> before) {
    List<Expr> facts = before;
    for (Expr.Variable variable : variables) {
      facts = tidied(forget(variable, facts));
    }
    return facts;
  }

  /** Nothing is known of a variable after its scope. */
  private List<Expr> inScope(Command.Derived command, List<Expr> before) {
    List<String> own =
        command instanceof Local block
            ? block.names()
            : command instanceof ProcedureCall call ? call.temporaries() : List.of();
    List<Expr> facts = command.lowered().flow(this, before);
    return forgetAll(
        Trees.freeVariables(facts).stream()
            .filter(variable -> own.contains(variable.name()))
            .toList(),
        facts);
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
    if (!CallRule.forgottenBy(command).isEmpty()) {
      return forgetAll(CallRule.forgottenBy(command), before);
    }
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
