package hoare.verifier.inference.arrays;

import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.Origin;
import hoare.syntax.Trees;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts terms in the place of others, which need not be variables. */
final class Subterms {
  private Subterms() {}

  /** Also inside {@code old}, as suits a bound variable. */
  static Expr replaced(Expr expr, Map<? extends Expr, ? extends Expr> replacements) {
    Expr replacement = replacements.get(expr);
    if (replacement != null) {
      return replacement;
    }
    if (expr instanceof Expr.Binding binding) {
      Set<Expr.Variable> entering = Trees.freeVariables(List.<Expr>copyOf(replacements.values()));
      entering.addAll(Trees.freeVariables(List.<Expr>copyOf(replacements.keySet())));
      if (entering.contains(binding.variable())) {
        Expr.Variable other = unused(binding, entering);
        Expr body = replaced(binding.body(), Map.of(binding.variable(), other));
        return replaced(
            new Expr.Binding(binding.binder(), other.name(), binding.range(), body, Origin.NONE),
            replacements);
      }
    }
    return expr.operands().isEmpty()
        ? expr
        : Trees.mapOperands(expr, operand -> replaced(operand, replacements));
  }

  private static Expr.Variable unused(Expr.Binding binding, Set<Expr.Variable> entering) {
    Set<String> taken = new HashSet<>();
    entering.forEach(variable -> taken.add(variable.name()));
    binding
        .subterms()
        .forEach(
            part -> {
              if (part instanceof Expr.Variable variable) {
                taken.add(variable.name());
              }
            });
    String name = "l";
    for (int i = 1; taken.contains(name); i++) {
      name = "l" + i;
    }
    return Expr.Variable.of(name, Sort.NUMBER);
  }
}
