package hoare.verifier.inference;

import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import hoare.vcgen.proof.Calculus;
import hoare.vcgen.suggest.Tidy;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Quantified candidates: that something holds all along a stretch between two counters. */
final class Segments {
  private static final int WINDOW = 16;
  private static final int MAX_PROPERTIES = 60;
  private static final int MAX_RESTRICTED = 24;

  /** A stretch, with the indices that it has in each example as a set of bits. */
  private record Stretch(Expr from, Expr until, List<Integer> indices) {
    boolean isWithin(List<Integer> others) {
      return IntStream.range(0, indices.size())
          .allMatch(i -> (indices.get(i) & ~others.get(i)) == 0);
    }
  }

  private final Site site;
  private final Specification specification;
  private final List<Sample> examples;
  private final Expr.Variable k;

  Segments(Site site, Specification specification) {
    this.site = site;
    this.specification = specification;
    examples = site.examples();
    k = new Calculus(site.program(), Optional.empty()).fresh("k", Sort.NUMBER, List.of());
  }

  List<Expr> candidates() {
    List<Stretch> stretches = stretches();
    List<Expr> all = new ArrayList<>();
    Map<Stretch, List<Expr>> found = new HashMap<>();
    for (Expr property : properties()) {
      List<Integer> holds =
          examples.stream()
              .map(
                  example -> bits(index -> example.satisfies(at(property, Expr.Numeral.of(index)))))
              .toList();
      List<Stretch> fitting =
          stretches.stream().filter(stretch -> stretch.isWithin(holds)).toList();
      for (Stretch stretch : fitting) {
        boolean longest =
            fitting.stream()
                .noneMatch(
                    other ->
                        stretch.isWithin(other.indices()) && !other.isWithin(stretch.indices()));
        List<Expr> earlier = found.computeIfAbsent(stretch, key -> new ArrayList<>());
        if (longest && earlier.stream().noneMatch(stronger -> implies(stronger, property))) {
          earlier.add(property);
          Expr inside = stretch.from().atMost(k).and(Tidy.of(k.lessThan(stretch.until())));
          all.add(
              new Expr.Binding(
                  Expr.Binder.FORALL, k.name(), List.of(), inside.implies(property), Origin.NONE));
        }
      }
    }
    all.addAll(restricted());
    return all.stream().filter(site::changes).distinct().toList();
  }

  /** The strict comparisons and equality are tried first. */
  private static boolean implies(Expr earlier, Expr later) {
    return earlier.operands().equals(later.operands());
  }

  private static int bits(IntPredicate has) {
    return IntStream.range(0, WINDOW).filter(has).map(index -> 1 << index).sum();
  }

  private Expr at(Expr property, Expr index) {
    return Substitution.keepingOld(property, Map.of(k.name(), index));
  }

  private List<Stretch> stretches() {
    Set<Expr> ends =
        new LinkedHashSet<>(List.of(Expr.Numeral.of(0), Expr.Numeral.of(1), Expr.Numeral.of(2)));
    site.quantities().stream().filter(term -> !term.is(Operator.OLD)).forEach(ends::add);
    site.counters().forEach(counter -> ends.add(counter.plus(Expr.Numeral.of(1))));
    List<Stretch> stretches = new ArrayList<>();
    Set<List<Integer>> different = new HashSet<>();
    for (Expr from : ends) {
      for (Expr until : ends) {
        List<Integer> indices =
            examples.stream()
                .map(
                    example -> {
                      BigInteger first = example.number(from).orElseThrow();
                      BigInteger end = example.number(until).orElseThrow();
                      // The top bit stands for the negative indices, of which nothing is known.
                      return bits(
                              index ->
                                  first.compareTo(BigInteger.valueOf(index)) <= 0
                                      && end.compareTo(BigInteger.valueOf(index)) > 0)
                          | (first.signum() < 0 && first.compareTo(end) < 0 ? 1 << WINDOW : 0);
                    })
                .toList();
        if (indices.stream().anyMatch(set -> Integer.bitCount(set) > 1)
            && !(until instanceof Expr.Numeral)
            && different.add(indices)) {
          stretches.add(new Stretch(from, until, indices));
        }
      }
    }
    return stretches;
  }

  /**
   * The program's tests and assignments of cells, with {@code k} in the place of a counter or an
   * index.
   */
  private List<Expr> properties() {
    List<List<Expr>> pairs = new ArrayList<>();
    List<Command> commands = Trees.commands(site.program().body());
    for (Command command : commands) {
      if (command instanceof Command.Assign assign
          && assign.targets().size() == 1
          && assign.targets().get(0).is(Operator.INDEX)) {
        pairs.add(command.terms());
      }
      Trees.expressions(command.terms()).stream()
          .filter(expr -> expr.comparesNumbers() && !Specification.isLinear(expr))
          .forEach(test -> pairs.add(test.operands()));
    }
    Set<Expr> properties = new LinkedHashSet<>();
    for (List<Expr> sides :
        pairs.stream()
            .filter(pair -> pair.stream().allMatch(Expr::isPure))
            .flatMap(this::generalised)
            .distinct()
            .toList()) {
      Stream.of(
              Operator.EQUAL,
              Operator.LESS,
              Operator.GREATER,
              Operator.AT_MOST,
              Operator.AT_LEAST,
              Operator.UNEQUAL)
          .forEach(comparison -> properties.add(new Apply(comparison, sides, Origin.NONE)));
    }
    site.expressions()
        .filter(expr -> expr.is(Operator.OLD) && expr.sort() == Sort.ARRAY)
        .forEach(old -> properties.add(old.operand(0).at(k).equalTo(old.at(k))));
    Set<Expr.Variable> known = Trees.freeVariables(site.quantities());
    known.add(k);
    return properties.stream()
        .filter(
            property ->
                Trees.freeVariables(property).stream()
                    .allMatch(free -> free.sort() != Sort.NUMBER || known.contains(free)))
        .limit(MAX_PROPERTIES)
        .toList();
  }

  private Stream<List<Expr>> generalised(List<Expr> sides) {
    Stream<List<Expr>> byIndex =
        IntStream.range(0, 2)
            .filter(
                i ->
                    sides.get(i).is(Operator.INDEX)
                        && sides.get(i).operand(1).sort() == Sort.NUMBER)
            .mapToObj(i -> List.of(sides.get(i).operand(0).at(k), sides.get(1 - i)));
    Stream<List<Expr>> byCounter =
        site.counters().stream()
            .filter(
                counter ->
                    counter instanceof Expr.Variable variable
                        && Trees.freeVariables(sides).contains(variable))
            .map(
                counter ->
                    sides.stream()
                        .map(
                            side ->
                                Substitution.keepingOld(
                                    side, Map.of(((Expr.Variable) counter).name(), k)))
                        .toList());
    return Stream.concat(byIndex, byCounter);
  }

  /** The spec's quantified formulas, with one variable kept to one side of a counter. */
  private List<Expr> restricted() {
    Predicate<Expr> plausible = site.plausible();
    List<Expr> bases =
        new ArrayList<>(specification.formulas().stream().filter(Segments::isUniversal).toList());
    for (Expr base : List.copyOf(bases)) {
      for (Expr.Variable bound : Trees.freeVariables(base)) {
        site.counters().stream()
            .filter(counter -> bound.sort() == Sort.NUMBER && !site.changes(counter))
            .forEach(
                outer ->
                    bases.add(
                        Tidy.of(
                            Substitution.keepingOld(
                                base, Map.of(bound.name(), outer.plus(Expr.Numeral.of(1)))))));
      }
    }
    List<Expr> found = new ArrayList<>();
    for (Expr base : bases.stream().filter(plausible.negate()).toList()) {
      for (Expr inner = base; isUniversal(inner); inner = ((Expr.Binding) inner).body()) {
        Expr.Variable bound = ((Expr.Binding) inner).variable();
        for (Expr counter : site.counters()) {
          Function<List<Operator>, Optional<Expr>> weakest =
              order ->
                  order.stream()
                      .map(operator -> restrict(base, Apply.of(operator, bound, counter)))
                      .filter(plausible)
                      .findFirst();
          weakest
              .apply(List.of(Operator.UNEQUAL, Operator.AT_MOST, Operator.LESS))
              .ifPresent(found::add);
          weakest
              .apply(List.of(Operator.UNEQUAL, Operator.AT_LEAST, Operator.GREATER))
              .ifPresent(found::add);
        }
      }
    }
    return found.stream().distinct().limit(MAX_RESTRICTED).toList();
  }

  private static boolean isUniversal(Expr formula) {
    return formula instanceof Expr.Binding binding && binding.binder() == Expr.Binder.FORALL;
  }

  private static Expr restrict(Expr formula, Expr limit) {
    List<Expr> parts = formula.operands();
    if (isUniversal(formula)) {
      return Trees.withOperands(formula, List.of(restrict(parts.get(0), limit)));
    }
    return formula.is(Operator.IMPLIES)
        ? parts.get(0).and(limit).implies(parts.get(1))
        : limit.implies(formula);
  }
}
