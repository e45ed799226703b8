package hoare.syntax;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Logical variables, named {@code old(x)}, for the first values of some variables. With them the
 * parts of a program make sense by themselves.
 */
public final class FirstValues {
  private final Map<String, Expr.Variable> names = new LinkedHashMap<>();

  public FirstValues(Collection<Expr.Variable> variables) {
    variables.forEach(variable -> names.put(variable.name(), of(variable)));
  }

  public static String nameOf(String variable) {
    return "old(" + variable + ")";
  }

  public static Expr.Variable of(Expr.Variable variable) {
    return Expr.Variable.of(nameOf(variable.name()), variable.sort());
  }

  public Collection<Expr.Variable> variables() {
    return Collections.unmodifiableCollection(names.values());
  }

  /** The program with these variables in the place of {@code old}. A first array has its bounds. */
  public Program named(Program program) {
    Set<String> sized = new HashSet<>(program.sizedArrays());
    program.sizedArrays().stream()
        .filter(names::containsKey)
        .forEach(array -> sized.add(nameOf(array)));
    return program.rewritten(this::evaluated, this::named).withSized(sized);
  }

  private Expr named(Expr assertion) {
    return Substitution.apply(assertion, Map.of(), names);
  }

  /**
   * Where the program evaluates {@code old(t)}, the {@code old} stays: nothing inside it faults.
   */
  private Expr evaluated(Expr term) {
    if (term.is(Operator.OLD)) {
      Expr inside = named(term);
      return inside instanceof Expr.Variable ? inside : Trees.withOperands(term, List.of(inside));
    }
    return term instanceof Expr.Binding ? named(term) : Trees.mapOperands(term, this::evaluated);
  }

  /** The formula for the start, where {@code old(x)} is {@code x}. */
  public Expr atStart(Expr formula) {
    Map<String, Expr> plain = new HashMap<>();
    names.forEach((name, old) -> plain.put(old.name(), Expr.Variable.of(name, old.sort())));
    return Substitution.apply(formula, plain);
  }

  /** The inside of an {@code old} as it was written: there, {@code x} is {@code old(x)} anyway. */
  public static Expr unnamed(Expr inside) {
    if (inside instanceof Expr.Variable variable) {
      String name = variable.name().replaceFirst("^old\\((.*)\\)$", "$1");
      return new Expr.Variable(name, variable.sort(), variable.origin());
    }
    return Trees.mapOperands(inside, FirstValues::unnamed);
  }
}
