package hoare.verifier.inference.arrays;

import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes facts about the same cells under one quantifier, as a person would. */
public final class SharedRanges {
  private SharedRanges() {}

  /** Their conjunction is equivalent to that of the facts. */
  public static List<Expr> joined(List<Expr> facts) {
    Map<Expr, List<Expr>> groups = new LinkedHashMap<>();
    facts.forEach(fact -> groups.computeIfAbsent(frame(fact), none -> new ArrayList<>()).add(fact));
    return groups.values().stream().map(SharedRanges::asOne).toList();
  }

  private static boolean hasRange(Expr fact) {
    return fact instanceof Expr.Binding all
        && all.binder() == Expr.Binder.FORALL
        && all.range().isEmpty()
        && all.body().is(Operator.IMPLIES);
  }

  private static Expr frame(Expr fact) {
    return hasRange(fact) ? concluding(fact, Expr.Literal.TRUE) : fact;
  }

  private static Expr asOne(List<Expr> group) {
    Expr first = group.get(0);
    return hasRange(first)
        ? concluding(
            first, Trees.and(group.stream().map(fact -> fact.operand(0).operand(1)).toList()))
        : first;
  }

  private static Expr concluding(Expr fact, Expr conclusion) {
    return Trees.withOperands(fact, List.of(fact.operand(0).operand(0).implies(conclusion)));
  }
}
