package hoare.verifier.inference;

import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import hoare.vcgen.suggest.Sum;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Equations for the terms of the assertions that are beyond polynomials, such as {@code n!} or
 * {@code gcd(A, B)}: a variable holds the part that is done, or makes the goal together with the
 * part that is left.
 */
final class TailInvariants {
  private final Site site;
  private final Specification specification;
  private final List<Expr> counters;

  TailInvariants(Site site, Specification specification) {
    this.site = site;
    this.specification = specification;
    counters = site.counters();
  }

  Stream<Expr> candidates() {
    Set<Expr.Variable> variables = site.program().variables();
    return specification.formulas().stream()
        .flatMap(Expr::subterms)
        .filter(
            term ->
                term.sort() == Sort.NUMBER
                    && isApplication(term)
                    && variables.containsAll(Trees.freeVariables(term)))
        .distinct()
        .flatMap(this::equations);
  }

  private static boolean isApplication(Expr term) {
    return term instanceof Expr.Call
        || term instanceof Expr.Binding
        || term.is(Operator.FACTORIAL)
        || term.is(Operator.GCD)
        || term.is(Operator.TOTAL)
        || isExponential(term);
  }

  private static boolean isExponential(Expr term) {
    return term.is(Operator.POWER) && !(term.operand(1) instanceof Expr.Numeral);
  }

  private Stream<Expr> equations(Expr whole) {
    List<Expr> goals = goals(whole);
    List<Expr> scales = scales(whole);
    return parts(whole)
        .flatMap(
            part ->
                Stream.concat(
                    Stream.of(part.equalTo(whole)).filter(same -> !part.equals(whole)),
                    counters.stream()
                        .filter(result -> part.subterms().noneMatch(result::equals))
                        .flatMap(
                            result ->
                                goals.stream()
                                    .flatMap(
                                        goal -> equations(result, part, whole, goal, scales)))));
  }

  private static Stream<Expr> equations(
      Expr result, Expr part, Expr whole, Expr goal, List<Expr> scales) {
    Expr left = Sum.zero().plus(Sum.of(goal).factor(whole), part).term();
    return Stream.concat(
        Stream.of(
            result.equalTo(Specification.replaced(goal, whole, part)),
            result.plus(left).equalTo(goal),
            result.times(part).equalTo(goal)),
        scales.stream().map(scale -> result.times(scale).plus(part).equalTo(goal)));
  }

  /** The term itself, and each side of an equation that has it. */
  private List<Expr> goals(Expr whole) {
    Stream<Expr> sides =
        specification.formulas().stream()
            .filter(formula -> formula.is(Operator.EQUAL) && formula.comparesNumbers())
            .flatMap(equation -> equation.operands().stream())
            .filter(side -> !site.changes(side) && side.subterms().anyMatch(whole::equals));
    return Stream.concat(Stream.of(whole), sides).distinct().toList();
  }

  /**
   * The term with counters for one or two of its operands, or with the turns that have been made.
   */
  private Stream<Expr> parts(Expr whole) {
    Stream<Expr> twice =
        Specification.once(whole, part -> specification.options(part, counters))
            .flatMap(
                first ->
                    Specification.once(
                        first,
                        part ->
                            site.changes(part)
                                ? Stream.empty()
                                : specification.options(part, counters)));
    Stream<Expr> turns =
        Specification.once(
            whole,
            part ->
                site.quantities().contains(part) && !site.changes(part)
                    ? counters.stream()
                        .filter(counter -> site.steps(counter).contains(Expr.Numeral.of(1)))
                        .map(part::minus)
                    : Stream.empty());
    Set<Set<Expr>> pairs = new HashSet<>();
    return Stream.of(Stream.of(whole), specification.withCounter(whole), turns, twice)
        .flatMap(all -> all)
        .distinct()
        .filter(part -> !part.is(Operator.GCD) || pairs.add(new HashSet<>(part.operands())));
  }

  /** In a sum of multiples of powers, what is done lacks the power of the terms that are left. */
  private List<Expr> scales(Expr whole) {
    return whole instanceof Expr.Binding
        ? whole
            .subterms()
            .filter(TailInvariants::isExponential)
            .map(power -> power.operand(0))
            .distinct()
            .flatMap(
                base ->
                    counters.stream()
                        .filter(counter -> site.steps(counter).contains(Expr.Numeral.of(1)))
                        .flatMap(counter -> Stream.of(counter, counter.plus(Expr.Numeral.of(1))))
                        .<Expr>map(exponent -> Apply.of(Operator.POWER, base, exponent)))
            .toList()
        : List.of();
  }
}
