package hoare.verifier.inference;

import hoare.parser.tree.Sort;
import hoare.syntax.Definition;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Guesses what a recursive call makes smaller. A guess is only ever used once it is proved. */
public final class Measures {
  private static final int MAX_IN_PAIRS = 6;

  private Measures() {}

  /** For each guess, a tuple for each function of the group; the likeliest first. */
  public static List<Map<String, List<Expr>>> guesses(List<Definition> group) {
    List<List<List<Expr>>> each = group.stream().map(Measures::tuples).toList();
    int count = each.stream().mapToInt(List::size).max().orElse(0);
    Set<Map<String, List<Expr>>> all = new LinkedHashSet<>();
    // Between functions, a call may keep the measure if it goes to a function of lower rank.
    for (int direction : group.size() == 1 ? List.of(0) : List.of(0, 1, -1)) {
      for (int guess = 0; guess < count; guess++) {
        Map<String, List<Expr>> measures = new HashMap<>();
        for (int i = 0; i < group.size(); i++) {
          List<Expr> tuple = new ArrayList<>(each.get(i).get(guess % each.get(i).size()));
          if (direction != 0) {
            tuple.add(Expr.Numeral.of(group.size() + (long) direction * i));
          }
          measures.put(group.get(i).name(), tuple);
        }
        all.add(padded(measures));
      }
    }
    return List.copyOf(all);
  }

  private static Map<String, List<Expr>> padded(Map<String, List<Expr>> measures) {
    int length = measures.values().stream().mapToInt(List::size).max().orElse(0);
    measures
        .values()
        .forEach(
            tuple -> tuple.addAll(Collections.nCopies(length - tuple.size(), Expr.Numeral.of(0))));
    return measures;
  }

  private static List<List<Expr>> tuples(Definition definition) {
    if (!definition.measure().isEmpty()) {
      return List.of(definition.measure());
    }
    List<Expr> sizes = new ArrayList<>();
    for (Expr.Variable parameter : definition.parameters()) {
      if (parameter.sort() == Sort.NUMBER) {
        sizes.add(parameter);
      } else if (parameter.sort() == Sort.SEQUENCE) {
        sizes.add(parameter.length());
      }
    }
    Set<Expr> likely = new LinkedHashSet<>(sizes);
    likely.addAll(distances(definition));
    Set<Expr> singles = new LinkedHashSet<>(likely);
    sizes.forEach(size -> singles.add(Apply.of(Operator.ABS, size)));
    singles.add(sizes.stream().reduce(Expr.Numeral.of(0), Expr::plus));
    List<List<Expr>> all = new ArrayList<>();
    singles.forEach(single -> all.add(List.of(single)));
    pairs(likely, MAX_IN_PAIRS).forEach(all::add);
    all.add(sizes.isEmpty() ? List.of(Expr.Numeral.of(0)) : sizes);
    return all;
  }

  /** The lexicographic pairs of the first so many. */
  private static Stream<List<Expr>> pairs(Set<Expr> terms, int limit) {
    List<Expr> few = terms.stream().limit(limit).toList();
    return few.stream()
        .flatMap(a -> few.stream().filter(b -> !a.equals(b)).map(b -> List.of(a, b)));
  }

  /** How far each comparison in the body is from turning, in both directions. */
  private static List<Expr> distances(Definition definition) {
    List<Expr> distances = new ArrayList<>();
    for (Expr expr : Trees.expressions(definition.body())) {
      if (expr.comparesNumbers()
          && Trees.calledIn(List.of(expr)).isEmpty()
          && definition.parameters().containsAll(Trees.freeVariables(expr))) {
        distances.add(expr.operand(0).minus(expr.operand(1)));
        distances.add(expr.operand(1).minus(expr.operand(0)));
      }
    }
    return distances;
  }
}
