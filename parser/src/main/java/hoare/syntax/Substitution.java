package hoare.syntax;

import hoare.parser.tree.Sort;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Expr.Binding;
import hoare.syntax.Expr.Call;
import hoare.syntax.Expr.Literal;
import hoare.syntax.Expr.Numeral;
import hoare.syntax.Expr.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** {@code Q[t/x]}, for several variables at once, renaming bound names to avoid capture. */
public final class Substitution implements Expr.Visitor<Expr> {
  private final Map<String, ? extends Expr> now;
  private final Map<String, ? extends Expr> atStart;
  private final Map<String, Expr> bound;

  private final boolean keepOld;

  private Substitution(
      Map<String, ? extends Expr> now,
      Map<String, ? extends Expr> atStart,
      Map<String, Expr> bound,
      boolean keepOld) {
    this.keepOld = keepOld;
    this.now = now;
    this.atStart = atStart;
    this.bound = bound;
  }

  /** Replaces variables from {@code now}, and those inside {@code old(…)} from {@code atStart}. */
  public static Expr apply(
      Expr expr, Map<String, ? extends Expr> now, Map<String, ? extends Expr> atStart) {
    return expr.accept(new Substitution(now, atStart, Map.of(), false));
  }

  /** The same, with {@code old(x)} becoming {@code x}. */
  public static Expr apply(Expr expr, Map<String, ? extends Expr> now) {
    return apply(expr, now, Map.of());
  }

  /** Leaves {@code old(…)} and its variables as they are. */
  public static Expr keepingOld(Expr expr, Map<String, ? extends Expr> now) {
    return expr.accept(new Substitution(now, Map.of(), Map.of(), true));
  }

  @Override
  public Expr visit(Numeral numeral) {
    return numeral;
  }

  @Override
  public Expr visit(Literal literal) {
    return literal;
  }

  @Override
  public Expr visit(Variable variable) {
    Expr replacement =
        bound.containsKey(variable.name()) ? bound.get(variable.name()) : now.get(variable.name());
    return replacement == null ? variable : replacement;
  }

  @Override
  public Expr visit(Apply apply) {
    if (apply.is(Operator.OLD)) {
      Expr inside = apply.operand(0).accept(new Substitution(atStart, atStart, bound, keepOld));
      return keepOld ? new Apply(Operator.OLD, List.of(inside), apply.origin()) : inside;
    }
    return new Apply(apply.operator(), all(apply.operands()), apply.origin());
  }

  @Override
  public Expr visit(Call call) {
    return new Call(call.name(), all(call.operands()), call.sort(), call.origin());
  }

  @Override
  public Expr visit(Binding binding) {
    Set<String> taken = namesEntering(binding);
    String name = binding.name();
    // Printed under a binder of x, the variable old(x) would read as the bound one.
    while (taken.contains(name) || taken.contains(FirstValues.nameOf(name))) {
      name += "'";
    }
    Map<String, Expr> inner = new HashMap<>(bound);
    inner.put(binding.name(), new Variable(name, Sort.NUMBER, Origin.NONE));
    Expr body = binding.body().accept(new Substitution(now, atStart, inner, keepOld));
    return new Binding(binding.binder(), name, all(binding.range()), body, binding.origin());
  }

  /** The names that will be free in the binding's body, other than the one that it binds. */
  private Set<String> namesEntering(Binding binding) {
    List<Expr> entering = new ArrayList<>();
    for (Variable free : Trees.freeVariables(binding.body())) {
      if (!free.name().equals(binding.name())) {
        entering.add(visit(free));
        entering.add(new Substitution(atStart, atStart, bound, keepOld).visit(free));
      }
    }
    return Trees.freeVariables(entering).stream().map(Variable::name).collect(Collectors.toSet());
  }

  private List<Expr> all(List<Expr> operands) {
    List<Expr> all = new ArrayList<>(operands.size());
    for (Expr operand : operands) {
      all.add(operand.accept(this));
    }
    return List.copyOf(all);
  }
}
