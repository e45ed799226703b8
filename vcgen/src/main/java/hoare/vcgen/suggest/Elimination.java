package hoare.vcgen.suggest;

import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import hoare.vcgen.Definedness;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** {@code ∃x. facts}, without the quantifier wherever an equation gives the value of {@code x}. */
final class Elimination {
  private static final int MAX_DISTRIBUTED = 400;

  private final Expr.Variable variable;
  private final Predicate<Expr> mayReplace;
  private boolean lossy;

  /** {@code mayReplace} says which values, if they equal the variable, can also stand for it. */
  Elimination(Expr.Variable variable, Predicate<Expr> mayReplace) {
    this.variable = variable;
    this.mayReplace = mayReplace;
  }

  /** Whether facts had to be dropped. */
  boolean wasLossy() {
    return lossy;
  }

  private boolean mentions(Expr expr) {
    return Trees.freeVariables(expr).contains(variable);
  }

  boolean isDetermined(List<Expr> facts) {
    return valueIn(facts).isPresent();
  }

  Optional<Expr> valueIn(List<Expr> facts) {
    return facts.stream().flatMap(fact -> solve(fact).stream()).findFirst();
  }

  /**
   * What the facts say of the other variables. Of an array or sequence without an equation, less.
   */
  List<Expr> from(List<Expr> facts) {
    for (Expr fact : facts) {
      Optional<Expr> value = solve(fact);
      if (value.isPresent()) {
        List<Expr> rest = new ArrayList<>(facts);
        rest.remove(fact);
        rest.replaceAll(other -> with(value.get(), other));
        rest.addAll(Definedness.conditions(value.get()));
        return rest;
      }
    }
    List<Expr> about = facts.stream().filter(fact -> mentions(fact)).toList();
    List<Expr> rest = new ArrayList<>(facts);
    rest.removeAll(about);
    rest.addAll(about.isEmpty() ? List.of() : withoutEquation(about));
    return rest;
  }

  private List<Expr> withoutEquation(List<Expr> about) {
    Expr all = Trees.and(about);
    Optional<Expr> cases =
        about.stream()
            .filter(fact -> fact.is(Operator.OR) && all.size() < MAX_DISTRIBUTED)
            .filter(fact -> fact.subterms().anyMatch(part -> solve(part).isPresent()))
            .findFirst();
    if (cases.isPresent()) {
      List<Expr> others = about.stream().filter(fact -> !fact.equals(cases.get())).toList();
      return either(
          Trees.joined(Operator.OR, cases.get()).stream()
              .map(
                  one ->
                      from(Stream.concat(Trees.conjuncts(one).stream(), others.stream()).toList()))
              .toList());
    }
    return switch (variable.sort()) {
      case NUMBER ->
          List.of(
              new Expr.Binding(Expr.Binder.EXISTS, variable.name(), List.of(), all, Origin.NONE));
      case TRUTH -> List.of(with(Expr.Literal.TRUE, all).or(with(Expr.Literal.FALSE, all)));
      case ARRAY, MATRIX, SEQUENCE -> underExists(about);
    };
  }

  /** No quantifier ranges over these sorts, but an equation may lie under one for a number. */
  private List<Expr> underExists(List<Expr> about) {
    for (Expr fact : about) {
      List<Expr> others = about.stream().filter(other -> !other.equals(fact)).toList();
      if (fact instanceof Expr.Binding some
          && some.binder() == Expr.Binder.EXISTS
          && Trees.freeVariables(others).stream().noneMatch(free -> free.name().equals(some.name()))
          && fact.subterms().anyMatch(part -> solve(part).isPresent())) {
        List<Expr> inside =
            from(Stream.concat(Trees.conjuncts(some.body()).stream(), others.stream()).toList());
        return List.of(Trees.withOperands(fact, List.of(Trees.and(inside))));
      }
    }
    lossy = true;
    return List.of();
  }

  private Expr with(Expr value, Expr formula) {
    return Substitution.apply(formula, Map.of(variable.name(), value));
  }

  /** The disjunction of the cases, with what they share in front. */
  static List<Expr> either(List<List<Expr>> cases) {
    List<Expr> facts = new ArrayList<>(cases.get(0));
    cases.forEach(facts::retainAll);
    Expr rest =
        Trees.join(
            Operator.OR,
            cases.stream()
                .map(one -> Trees.and(one.stream().filter(fact -> !facts.contains(fact)).toList()))
                .toList());
    facts.add(rest);
    return Trees.conjuncts(Tidy.of(Trees.and(facts)));
  }

  private Optional<Expr> solve(Expr fact) {
    if (!fact.is(Operator.EQUAL) && !fact.is(Operator.IFF)) {
      return Optional.empty();
    }
    Expr left = fact.operand(0);
    Expr right = fact.operand(1);
    if (mentions(left) == mentions(right)) {
      return Optional.empty();
    }
    return mentions(left) ? isolate(left, right) : isolate(right, left);
  }

  /** Solves {@code side = value}, undoing additions and subtractions. */
  private Optional<Expr> isolate(Expr side, Expr value) {
    if (side.equals(variable)) {
      return Optional.of(value).filter(mayReplace);
    }
    if (side.is(Operator.NEGATE)) {
      return isolate(side.operand(0), Apply.of(Operator.NEGATE, value));
    }
    if (!side.is(Operator.ADD) && !side.is(Operator.SUBTRACT)) {
      return Optional.empty();
    }
    Expr first = side.operand(0);
    Expr second = side.operand(1);
    boolean adds = side.is(Operator.ADD);
    if (!mentions(second)) {
      return isolate(first, Apply.of(adds ? Operator.SUBTRACT : Operator.ADD, value, second));
    }
    return mentions(first)
        ? Optional.empty()
        : isolate(second, adds ? value.minus(first) : first.minus(value));
  }
}
