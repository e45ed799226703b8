package hoare.vcgen.proof;

import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.FirstValues;
import hoare.syntax.Operator;
import hoare.syntax.ProcedureCall;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The rule for a call, read forwards: {@code {P[t/x] ∧ F} y := p(t) {R[t/x, y/r] ∧ F}}, where the
 * frame {@code F} mentions nothing that changes. For what {@code R} says of an earlier value, the
 * assertion above needs an equation such as {@code a = A}.
 */
public final class CallRule {
  private final ProcedureCall call;
  private final List<Expr> above;
  private final Set<Expr.Variable> changed;

  /** The conjuncts of {@code ensures}. A value without a name is left to a temporary. */
  private final List<Expr> ensured;

  public CallRule(Calculus calculus, ProcedureCall call, Expr above) {
    this.call = call;
    this.above = Trees.conjuncts(above);
    changed = new LinkedHashSet<>(Trees.assigned(call));
    changed.removeIf(variable -> call.temporaries().contains(variable.name()));
    Map<String, Expr> earlier = new HashMap<>();
    for (Expr.Variable variable : changed) {
      earlier.put(variable.name(), valueAbove(calculus, variable).orElse(nameless(variable)));
    }
    Map<String, Expr> after = new HashMap<>();
    Set<Expr.Variable> byCallee = new HashSet<>();
    List<Command> row = Trees.row(call.lowered());
    int assume = row.size() - (call.targets().isEmpty() ? 1 : 2);
    for (Command command : row.subList(0, assume)) {
      byCallee.addAll(forgottenBy(command));
      if (command instanceof Command.Assign copy && forgottenBy(copy).isEmpty()) {
        for (int i = 0; i < copy.targets().size(); i++) {
          after.put(name(copy.targets().get(i)), Substitution.apply(copy.values().get(i), earlier));
        }
      }
    }
    for (int i = 0; i < call.targets().size(); i++) {
      Expr target = call.targets().get(i);
      Expr.Variable whole = Trees.variableOf(target);
      after.put(
          whole.name(), byCallee.contains(whole) ? nameless(whole) : earlier.get(whole.name()));
      if (target.equals(whole)) {
        after.put(name(((Command.Assign) row.get(assume + 1)).values().get(i)), target);
      }
    }
    ensured = facts(Substitution.apply(((Command.Assume) row.get(assume)).formula(), after));
  }

  private static String name(Expr target) {
    return Trees.variableOf(target).name();
  }

  private static Expr nameless(Expr.Variable variable) {
    return Expr.Variable.of("", variable.sort());
  }

  private static List<Expr> facts(Expr formula) {
    return Trees.conjuncts(formula).stream().filter(one -> !one.equals(Expr.Literal.TRUE)).toList();
  }

  /** Those that a command of a call's lowering gives any value. */
  public static List<Expr.Variable> forgottenBy(Command command) {
    return command instanceof Command.Assign assign && assign.values().get(0).is(Operator.ANY_LIKE)
        ? assign.targets().stream().map(Trees::variableOf).toList()
        : List.of();
  }

  /** The backward form quantifies over all that changes, but quantifiers range over numbers. */
  public static boolean hasBackwardForm(ProcedureCall call) {
    return Trees.row(call.lowered()).stream()
        .flatMap(command -> forgottenBy(command).stream())
        .noneMatch(variable -> variable.sort().hasCells() || variable.sort() == Sort.SEQUENCE);
  }

  /** Equal arrays may differ in length, unless the one is the other's first value. */
  private Optional<Expr> valueAbove(Calculus calculus, Expr.Variable variable) {
    return above.stream()
        .filter(fact -> fact.is(Operator.EQUAL) || fact.is(Operator.IFF))
        .filter(equation -> equation.operands().contains(variable))
        .flatMap(equation -> equation.operands().stream())
        .filter(value -> !value.mentionsAny(changed))
        .filter(
            value ->
                !calculus.isSized(variable.name())
                    || Trees.arrayOf(value)
                        .equals(Optional.of(FirstValues.nameOf(variable.name()))))
        .findFirst();
  }

  /** The caller's variables that the call may change. */
  public Set<Expr.Variable> changed() {
    return changed;
  }

  public List<Expr> required() {
    return call.precondition().map(check -> facts(check.formula())).orElse(List.of());
  }

  public List<Expr> frame() {
    return above.stream()
        .filter(fact -> !fact.equals(Expr.Literal.TRUE) && !fact.mentionsAny(changed))
        .toList();
  }

  /** What can be written of {@code ensures}. */
  public List<Expr> promised() {
    return ensured.stream().filter(this::canBeWritten).toList();
  }

  /** What an equation such as {@code a = old(a)[i ↦ v]} says without the earlier array. */
  public List<Expr> storedCells() {
    return ensured.stream()
        .filter(fact -> fact.is(Operator.EQUAL) && fact.operand(1).is(Operator.STORE))
        .<Expr>map(
            fact ->
                fact.operand(0).at(fact.operand(1).operand(1)).equalTo(fact.operand(1).operand(2)))
        .filter(this::canBeWritten)
        .toList();
  }

  private boolean canBeWritten(Expr fact) {
    return Trees.freeVariables(fact).stream()
        .noneMatch(free -> free.name().isEmpty() || call.temporaries().contains(free.name()));
  }

  private boolean losesNothing() {
    return ensured.stream().allMatch(this::canBeWritten)
        && call.targets().stream().allMatch(Expr.Variable.class::isInstance);
  }

  /** Whether neither form can say all that is known, so that any true fact may be added below. */
  public boolean isOpen() {
    return !losesNothing() && !hasBackwardForm(call);
  }

  /** What the rule gives below the call. */
  public Expr below() {
    return Trees.and(Stream.concat(promised().stream(), frame().stream()).distinct().toList());
  }

  boolean allows(Expr below) {
    return required().stream().allMatch(fact -> Forms.includes(Trees.and(above), fact))
        && promised().stream().allMatch(fact -> Forms.includes(below, fact))
        && (isOpen()
            || (losesNothing()
                && facts(below).stream().allMatch(fact -> Forms.includes(below(), fact))));
  }
}
