package hoare.syntax;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Puts logical variables in the place of {@code old(x)}, so that the parts of a program make sense
 * by themselves.
 */
public final class FirstValues {
  private FirstValues() {}

  /**
   * Where the program evaluates {@code old(t)}, the {@code old} stays around {@code t}, because
   * nothing inside it faults.
   */
  public static Command named(Command program, Map<String, Expr.Variable> names) {
    Set<Expr> evaluated = Collections.newSetFromMap(new IdentityHashMap<>());
    Trees.commands(program).forEach(command -> evaluated.addAll(command.terms()));
    return program.accept(
        Rewriter.ofExpressions(
            expr -> evaluated.contains(expr) ? evaluated(expr, names) : named(expr, names)));
  }

  public static Expr named(Expr assertion, Map<String, Expr.Variable> names) {
    return Substitution.apply(assertion, Map.of(), names);
  }

  /** The inside of an {@code old} as it was written: there, {@code x} is {@code old(x)} anyway. */
  public static Expr unnamed(Expr inside) {
    if (inside instanceof Expr.Variable variable) {
      return new Expr.Variable(
          variable.name().replaceFirst("^old\\((.*)\\)$", "$1"),
          variable.sort(),
          variable.origin());
    }
    return Trees.withOperands(
        inside, inside.operands().stream().map(FirstValues::unnamed).toList());
  }

  private static Expr evaluated(Expr term, Map<String, Expr.Variable> names) {
    if (term.is(Operator.OLD)) {
      Expr inside = named(term, names);
      return inside instanceof Expr.Variable ? inside : Trees.withOperands(term, List.of(inside));
    }
    return term instanceof Expr.Binding
        ? named(term, names)
        : Trees.withOperands(
            term, term.operands().stream().map(part -> evaluated(part, names)).toList());
  }
}
