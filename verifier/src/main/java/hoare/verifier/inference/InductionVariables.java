package hoare.verifier.inference;

import hoare.verifier.kernel.encoding.Lemmas;
import hoare.verifier.kernel.encoding.Symbolic;
import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Rewriting;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.logic.Type;
import hoare.verifier.kernel.proving.Induction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Guesses what a formula calls for induction on: a number that is passed to a function, or a
 * witness's index.
 */
public final class InductionVariables {
  private static final int MAX_VARIABLES = 3;

  private final Term formula;
  private final TermFactory terms;

  /** Of each comparison of closed numbers, the difference of its sides. */
  private final List<Term> differences;

  private InductionVariables(Term formula) {
    this.formula = formula;
    terms = formula.terms();
    differences = differences(formula.subterms().stream());
  }

  public static List<Induction> guesses(Term formula) {
    InductionVariables guess = new InductionVariables(formula);
    List<Term> passed =
        numbersIn(Lemmas.arguments(formula).stream()).stream()
            .filter(number -> !number.name().endsWith(Symbolic.OFFSET))
            .toList();
    List<Term> indices =
        formula.hasQuantifier()
            ? numbersIn(
                formula.subterms().stream()
                    .filter(term -> term.is(Kind.SELECT) && term.isClosed())
                    .map(cell -> cell.argument(1)))
            : List.of();
    // The witnesses of the goal are the latest constants.
    List<Term> variables =
        Stream.concat(
                indices.stream()
                    .sorted(Comparator.comparingInt(Term::id).reversed())
                    .limit(passed.isEmpty() ? 2 : 0),
                passed.stream())
            .limit(MAX_VARIABLES)
            .toList();
    List<Induction> all = new ArrayList<>();
    passed.stream().flatMap(length -> guess.toTail(length).stream()).limit(2).forEach(all::add);
    for (List<Integer> strides :
        passed.isEmpty()
            ? List.of(List.of(-1), List.of(1))
            : List.of(List.of(-1), List.of(1), List.of(-1, -2))) {
      variables.forEach(variable -> all.add(guess.along(List.of(variable), strides)));
    }
    variables.stream()
        .map(guess::withEquals)
        .filter(together -> together.size() > 1)
        .limit(1)
        .forEach(together -> all.add(guess.along(together, List.of(-1))));
    return all;
  }

  /** If the number is the length of a sequence. */
  private Optional<Induction> toTail(Term length) {
    Term offset =
        terms.constant(length.name().replace(Symbolic.LENGTH, "") + Symbolic.OFFSET, Type.INTEGER);
    return formula.subterms().contains(offset)
        ? Optional.of(
            new Induction(length, List.of(Map.of(length, length.plus(-1), offset, offset.plus(1)))))
        : Optional.empty();
  }

  private static List<Term> numbersIn(Stream<Term> roots) {
    return roots
        .flatMap(root -> root.subterms().stream())
        .filter(term -> term.isConstant() && term.type() == Type.INTEGER)
        .distinct()
        .toList();
  }

  private static List<Term> differences(Stream<Term> formulas) {
    return formulas
        .filter(
            term ->
                (term.is(Kind.EQUAL) || term.is(Kind.AT_MOST))
                    && term.isClosed()
                    && term.argument(0).type() == Type.INTEGER)
        .map(test -> test.argument(0).minus(test.argument(1)))
        .toList();
  }

  /** The value of the variable that makes the difference 0, if that is plain. */
  private static Optional<Term> solved(Term difference, Term variable) {
    return Stream.of(variable.minus(difference), variable.plus(difference))
        .filter(value -> !value.subterms().contains(variable))
        .findFirst();
  }

  /** A counter that has reached its bound moves only together with it. */
  private List<Term> withEquals(Term variable) {
    return Stream.concat(
            Stream.of(variable),
            differences.stream()
                .flatMap(difference -> solved(difference, variable).stream())
                .filter(Term::isConstant))
        .distinct()
        .toList();
  }

  private Induction along(List<Term> variables, List<Integer> strides) {
    Term variable = variables.get(0);
    List<Map<Term, Term>> steps = strides.stream().map(stride -> step(variables, stride)).toList();
    boolean down = strides.get(0) < 0;
    // The furthest term that it is compared with will do as the bound, since beyond that it is not
    // needed.
    Term bound =
        differences.stream()
            .flatMap(difference -> solved(difference, variable).stream())
            .filter(limit -> Collections.disjoint(limit.subterms(), steps.get(0).keySet()))
            .distinct()
            .reduce(
                terms.number(0),
                (one, other) -> one.atMost(other).choose(down ? one : other, down ? other : one));
    return new Induction(down ? variable.minus(bound) : bound.minus(variable), steps);
  }

  /** A constant that an equation defines by the variables moves along with them. */
  private Map<Term, Term> step(List<Term> variables, int stride) {
    Map<Term, Term> step = new LinkedHashMap<>();
    variables.forEach(variable -> step.put(variable, variable.plus(stride)));
    for (Term difference :
        differences(Induction.conjuncts(formula).stream().filter(fact -> fact.is(Kind.EQUAL)))) {
      numbersIn(Stream.of(difference)).stream()
          .filter(
              other ->
                  !step.containsKey(other)
                      && !Collections.disjoint(difference.subterms(), step.keySet()))
          .flatMap(
              other ->
                  solved(difference, other)
                      .map(value -> Map.entry(other, Rewriting.substitute(value, step)))
                      .stream())
          .findFirst()
          .ifPresent(defined -> step.put(defined.getKey(), defined.getValue()));
    }
    return step;
  }
}
