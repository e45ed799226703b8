package hoare.verifier.inference.arrays;

import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import hoare.vcgen.suggest.Tidy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A quantified formula of the specification, as a ∀ without its range.
 *
 * @param premises those that do not just bound a variable
 * @param denied whether the formula is a ∃, and so says that this is not always so
 */
record Quantified(
    List<Expr.Variable> variables, List<Expr> premises, Expr conclusion, boolean denied) {
  /** The outermost ones in the formula. */
  static Stream<Quantified> in(Expr formula, IndexTerms positions) {
    if (formula instanceof Expr.Binding binding && binding.binder().isQuantifier()) {
      return Stream.of(of(binding, positions));
    }
    return formula.operands().stream().flatMap(operand -> in(operand, positions));
  }

  private static Quantified of(Expr.Binding formula, IndexTerms positions) {
    boolean denied = formula.binder() == Expr.Binder.EXISTS;
    List<Expr.Variable> variables = new ArrayList<>();
    List<Expr> premises = new ArrayList<>();
    Expr rest = formula;
    while (true) {
      if (rest instanceof Expr.Binding inner && inner.binder() == formula.binder()) {
        variables.add(inner.variable());
        rest = inner.body();
      } else if (rest.is(denied ? Operator.AND : Operator.IMPLIES)) {
        premises.addAll(Trees.conjuncts(rest.operand(0)));
        rest = rest.operand(1);
      } else {
        break;
      }
    }
    Predicate<Expr> bounds =
        test ->
            positions.includes(test)
                && test.subterms()
                    .noneMatch(
                        part ->
                            part.is(Operator.MOD)
                                || part.is(Operator.EQUAL)
                                || part.is(Operator.UNEQUAL))
                && Trees.freeVariables(test).stream().filter(variables::contains).count() == 1;
    List<Expr> cases =
        new ArrayList<>(Trees.joined(Operator.OR, denied ? Tidy.of(rest.not()) : rest));
    premises.removeIf(bounds);
    if (!cases.stream().allMatch(bounds) || denied) {
      cases.removeIf(bounds);
    }
    return new Quantified(variables, premises, Trees.join(Operator.OR, cases), denied);
  }

  /** One for each conjunct of the conclusion. */
  Stream<Quantified> split() {
    return Trees.conjuncts(conclusion).stream()
        .map(part -> new Quantified(variables, premises, part, denied));
  }

  /** With these terms for its variables. */
  Expr at(Expr... values) {
    return named(Tidy.of(Trees.and(premises).implies(conclusion)), values);
  }

  Expr named(Expr part, Expr... values) {
    Map<Expr, Expr> names = new HashMap<>();
    IntStream.range(0, values.length).forEach(i -> names.put(variables.get(i), values[i]));
    return Subterms.replaced(part, names);
  }

  /** What a counterexample satisfies. */
  Expr counterexample(Expr... values) {
    return named(Tidy.of(Trees.and(premises).and(conclusion.not())), values);
  }
}
