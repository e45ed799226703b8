package hoare.vcgen.suggest;

import hoare.parser.text.Rejection;
import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.ProcedureCall;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import hoare.vcgen.proof.Backward;
import hoare.vcgen.proof.Calculus;
import hoare.vcgen.proof.CallRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Also crosses a call that changes an array or a sequence, over which no quantifier ranges. The
 * contract must give its new value by an equation, or say all that is wanted of it.
 */
public final class BackwardAcrossCalls extends Backward {
  public BackwardAcrossCalls(Calculus calculus, Calculus.Faults faults) {
    super(calculus, faults, Tidy::of);
  }

  @Override
  public Expr derived(Command.Derived command, Expr post) {
    if (!(command instanceof ProcedureCall call) || CallRule.hasBackwardForm(call)) {
      return command.lowered().flow(this, post);
    }
    List<Command> row = Trees.row(call.lowered());
    int assume = row.size() - (call.targets().isEmpty() ? 1 : 2);
    List<Expr> ensured =
        Trees.conjuncts(((Command.Assume) row.get(assume)).formula()).stream()
            .flatMap(BackwardAcrossCalls::headsApart)
            .toList();
    List<Expr.Variable> forgotten = CallRule.forgottenBy(row.get(assume - 1));
    Map<String, Expr> arguments = unchangedArguments(row.get(0), forgotten);
    List<Expr> wanted =
        new ArrayList<>(Trees.conjuncts(row(row.subList(assume + 1, row.size()), post)));
    ensured.forEach(fact -> wanted.remove(Substitution.apply(fact, arguments)));
    Expr goal = Trees.and(wanted);
    List<Command> rest = new ArrayList<>(row.subList(0, assume - 1));
    for (Expr.Variable changed : forgotten) {
      if (changed.sort() == Sort.NUMBER || changed.sort() == Sort.TRUTH) {
        rest.add(
            new Command.Assign(
                List.of(changed),
                List.of(Expr.Apply.of(Operator.ANY_LIKE, changed)),
                call.origin()));
      } else {
        Elimination elimination = new Elimination(changed, any -> true);
        goal = without(changed, elimination.valueIn(ensured), goal, call);
        ensured = elimination.from(ensured);
      }
    }
    rest.add(new Command.Assume(Trees.and(ensured), call.origin()));
    return row(rest, goal);
  }

  /** What the call's copies still equal after it. */
  private static Map<String, Expr> unchangedArguments(Command first, List<Expr.Variable> changed) {
    Map<String, Expr> arguments = new HashMap<>();
    if (first instanceof Command.Assign copy) {
      for (int i = 0; i < copy.targets().size(); i++) {
        if (!copy.values().get(i).mentionsAny(Set.copyOf(changed))) {
          arguments.put(Trees.variableOf(copy.targets().get(i)).name(), copy.values().get(i));
        }
      }
    }
    return arguments;
  }

  /** {@code s = x . t} is {@code x = hd s ∧ t = tl s}, which gives the input that is left. */
  private static Stream<Expr> headsApart(Expr fact) {
    for (int side = 0; side < 2 && fact.is(Operator.EQUAL); side++) {
      List<Expr> parts = Trees.joined(Operator.CONCAT, fact.operand(side));
      List<Expr> heads = parts.subList(0, parts.size() - 1);
      Expr last = parts.get(heads.size());
      if (!heads.isEmpty()
          && last.equals(Expr.Variable.INPUT)
          && heads.stream().allMatch(head -> head.is(Operator.SEQUENCE))) {
        List<Expr> facts = new ArrayList<>();
        Expr rest = fact.operand(1 - side);
        for (Expr head : heads.stream().flatMap(listed -> listed.operands().stream()).toList()) {
          facts.add(head.equalTo(Expr.Apply.of(Operator.HEAD, rest)));
          rest = Expr.Apply.of(Operator.TAIL, rest);
        }
        facts.add(last.equalTo(rest));
        return facts.stream();
      }
    }
    return Stream.of(fact);
  }

  private static Expr without(
      Expr.Variable changed, Optional<Expr> value, Expr goal, ProcedureCall call) {
    if (value.isEmpty() && Trees.freeVariables(goal).contains(changed)) {
      throw Rejection.unsupported(
          call.span(),
          "no weakest precondition can be written, since the contract of `%s` has no equation for %s that it changes"
              .formatted(call.name(), changed.sort().description()),
          "quantifiers range over numbers only; `hoare sp` and `hoare prove` take such a call");
    }
    return value.map(known -> Substitution.apply(goal, Map.of(changed.name(), known))).orElse(goal);
  }
}
