package hoare.verifier.inference;

import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Trees;
import hoare.vcgen.proof.Calculus;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** For a variable that the program multiplies or divides by a constant: which power of it it is. */
final class Powers {

  private final Site site;

  Powers(Site site) {
    this.site = site;
  }

  List<Expr> candidates() {
    List<Expr> all = new ArrayList<>();
    for (Expr variable : site.quantities()) {
      bases(variable).forEach(base -> all.addAll(powers(variable, base)));
    }
    return all;
  }

  private Stream<Expr> scalings(Expr variable) {
    return Trees.commands(site.program().body()).stream()
        .flatMap(
            command ->
                command instanceof Command.Assign assign && assign.targets().contains(variable)
                    ? Stream.of(assign.values().get(assign.targets().indexOf(variable)))
                    : Stream.empty())
        .filter(
            value ->
                (value.is(Operator.MULTIPLY) || value.is(Operator.DIVIDE))
                    && value.operands().contains(variable));
  }

  private Stream<Expr> bases(Expr variable) {
    return scalings(variable)
        .map(value -> value.operand(value.operand(0).equals(variable) ? 1 : 0))
        .filter(
            base ->
                !site.changes(base)
                    && (base instanceof Expr.Numeral || site.quantities().contains(base)))
        .distinct();
  }

  /**
   * By a counter of the program if there is one. Else only a division needs to know, to be exact.
   */
  private List<Expr> powers(Expr variable, Expr base) {
    List<Expr> starts =
        Stream.concat(
                Stream.of(Expr.Numeral.of(1)),
                site.quantities().stream()
                    .filter(other -> !other.equals(variable) && !site.changes(other)))
            .toList();
    List<Expr> counted =
        site.counters().stream()
            .filter(counter -> !counter.equals(variable))
            .flatMap(
                counter ->
                    starts.stream().map(start -> variable.equalTo(times(start, base, counter))))
            .filter(site.plausible())
            .filter(site::fits)
            .limit(1)
            .toList();
    List<Expr> rounded =
        site.counters().stream()
            .filter(counter -> !counter.equals(variable))
            .flatMap(
                counter ->
                    starts.stream()
                        .skip(1)
                        .<Expr>map(
                            start ->
                                times(variable, base, counter)
                                    .atMost(start)
                                    .and(
                                        start.lessThan(
                                            times(
                                                variable.plus(Expr.Numeral.of(1)),
                                                base,
                                                counter)))))
            .filter(site.plausible())
            .filter(site::fits)
            .limit(1)
            .toList();
    if (counted.isEmpty() && !rounded.isEmpty()) {
      return Trees.conjuncts(rounded.get(0));
    }
    if (!counted.isEmpty() || scalings(variable).noneMatch(value -> value.is(Operator.DIVIDE))) {
      return counted;
    }
    Expr.Variable k =
        new Calculus(site.program(), Optional.empty()).fresh("k", Sort.NUMBER, List.of());
    return starts.stream()
        .<Expr>map(
            start ->
                new Expr.Binding(
                    Expr.Binder.EXISTS,
                    k.name(),
                    List.of(),
                    // The upper bound follows from the rest, and lets the interpreter evaluate the
                    // formula.
                    Expr.Numeral.of(0)
                        .atMost(k)
                        .and(k.lessThan(variable))
                        .and(variable.equalTo(times(start, base, k))),
                    Origin.NONE))
        .filter(site.plausible())
        .limit(1)
        .toList();
  }

  private static Expr times(Expr start, Expr base, Expr exponent) {
    Expr power = Apply.of(Operator.POWER, base, exponent);
    return start instanceof Expr.Numeral ? power : start.times(power);
  }
}
