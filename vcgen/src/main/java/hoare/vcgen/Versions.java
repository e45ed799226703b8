package hoare.vcgen;

import hoare.parser.text.Numbers;
import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Makes the names x₁, x₂, … for the values of a variable, avoiding every name in use. */
public final class Versions {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> counts = new HashMap<>();

  public Versions(Collection<Expr.Variable> inUse) {
    inUse.forEach(variable -> taken.add(variable.name()));
  }

  public Expr.Variable next(String name, Sort sort) {
    String version;
    do {
      version = name + Numbers.subscript(counts.merge(name, 1, Integer::sum));
    } while (!taken.add(version));
    return Expr.Variable.of(version, sort);
  }
}
