package hoare.verifier.inference.ranking;

import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.Definedness;
import hoare.vcgen.suggest.Sum;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.proving.Prover;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tries the shapes that a variant of one loop may have, the simplest first. */
public final class RankingFunctions {
  private static final int MAX_TESTS = 7;
  private static final int MAX_IN_PAIRS = 3;
  private static final int MAX_TURNS_LEFT = 8;

  /** {@code turns} in a row lower the variant, if {@code more} turns follow the first. */
  private record Shape(Features features, int turns, int more) {}

  private final Command.Loop loop;
  private final Prover prover;
  private final TurnRelation turn;
  private final SeveralTurns ahead;
  private final Features plain;
  private final Set<Expr.Variable> changed;
  private final Map<Shape, RankingSearch> searches = new HashMap<>();

  /**
   * @param program total, in core commands, and with all that is known as invariants
   * @param quantities the numbers that a variant may mention
   */
  public RankingFunctions(
      Program program, Command.Loop loop, List<Expr> quantities, Prover prover) {
    this.loop = loop;
    this.prover = prover;
    changed = Trees.assigned(loop);
    turn = new TurnRelation(program, loop.id(), prover);
    ahead = new SeveralTurns(loop);
    Stream<Expr> flags =
        Trees.variables(loop).stream()
            .filter(flag -> flag.sort() == Sort.TRUTH && changed.contains(flag))
            .map(Features::indicator);
    Stream<Expr> compared =
        loop.terms().stream()
            .flatMap(Expr::subterms)
            .filter(RankingFunctions::isUsable)
            .flatMap(test -> Sum.ofSides(test).terms().stream())
            .filter(Definedness::isAlwaysDefined);
    plain =
        new Features(quantities, Optional.empty()).plus(Stream.concat(compared, flags).toList());
  }

  private static boolean isUsable(Expr test) {
    return test.comparesNumbers() && test.isPure();
  }

  /** Each is likely to be a variant, and none of its components is ever negative. */
  public Stream<List<Expr>> candidates(Budget budget) {
    List<Features> pieces = pieces();
    List<Features> cases =
        tests().stream().map(test -> new Features(plain.terms(), Optional.of(test))).toList();
    List<Supplier<Optional<List<Expr>>>> tries = new ArrayList<>();
    BiConsumer<Shape, Integer> add =
        (shape, functions) -> tries.add(() -> find(shape, functions, budget.within(Allowance.TRY)));
    BiConsumer<List<Features>, Integer> each =
        (all, functions) -> all.forEach(one -> add.accept(new Shape(one, 1, 0), functions));
    each.accept(List.of(plain), 1);
    each.accept(List.of(plain), 2);
    each.accept(pieces, 1);
    each.accept(List.of(plain), 3);
    add.accept(new Shape(plain, 1, 1), 1);
    tries.add(() -> fewTurns(budget.within(Allowance.GLANCE)));
    each.accept(cases, 1);
    each.accept(pieces, 2);
    add.accept(new Shape(plain, 1, 1), 2);
    add.accept(new Shape(plain, 2, 2), 1);
    add.accept(new Shape(plain, 2, 2), 2);
    each.accept(List.of(plain), 4);
    each.accept(cases, 2);
    add.accept(new Shape(plain, 2, 3), 3);
    add.accept(new Shape(plain, 3, 4), 2);
    add.accept(new Shape(plain, 4, 4), 2);
    each.accept(bySigns(), 1);
    each.accept(shiftedPieces(), 1);
    each.accept(pieces, 3);
    return tries.stream().takeWhile(one -> !budget.isSpent()).flatMap(one -> one.get().stream());
  }

  private Optional<List<Expr>> find(Shape shape, int functions, Budget budget) {
    Optional<List<Expr>> guards = ahead.guards(shape.more);
    List<Expr> features = shape.features.all();
    List<Term> after =
        features.stream()
            .flatMap(feature -> ahead.after(shape.turns - 1, feature).stream())
            .map(turn::after)
            .toList();
    if (guards.isEmpty() || after.size() < features.size()) {
      return Optional.empty();
    }
    return searches
        .computeIfAbsent(
            shape,
            key ->
                new RankingSearch(
                    goesOn(guards.get()),
                    features.stream().map(turn::before).toList(),
                    after,
                    prover))
        .find(functions, budget)
        .map(
            found -> {
              List<Expr> variant =
                  new ArrayList<>(
                      shape.more == 0 ? List.of() : List.of(SeveralTurns.countdown(guards.get())));
              found.forEach(
                  function -> variant.add(overTurns(shape.features.sum(function), shape.turns)));
              return variant;
            });
  }

  private Term goesOn(List<Expr> guards) {
    return turn.formula().and(turn.after(Trees.and(guards)));
  }

  /** If so many turns lower a term, then each lowers the sum of its values before those turns. */
  private Expr overTurns(Expr term, int turns) {
    return IntStream.range(0, turns)
        .mapToObj(later -> notNegative(ahead.after(later, term).orElse(term)))
        .reduce(Expr::plus)
        .orElseThrow();
  }

  private static Expr notNegative(Expr term) {
    return Expr.Apply.of(Operator.MAX, term, Expr.Numeral.of(0));
  }

  private Optional<List<Expr>> fewTurns(Budget budget) {
    return IntStream.rangeClosed(1, MAX_TURNS_LEFT)
        .mapToObj(ahead::guards)
        .takeWhile(Optional::isPresent)
        .flatMap(Optional::stream)
        .filter(guards -> prover.model(goesOn(guards), budget, model -> true).impossible())
        .findFirst()
        .map(guards -> List.of(SeveralTurns.countdown(guards)));
  }

  /** The loop's tests that speak of its features alone. One for equality stands for an order. */
  private List<Expr> tests() {
    return Trees.evaluated(loop)
        .filter(
            test ->
                (test instanceof Expr.Variable && test.sort() == Sort.TRUTH)
                    || (isUsable(test) && plain.terms().containsAll(Sum.ofSides(test).terms()))
                    || (isUsable(test)
                        && test.operand(0).is(Operator.MOD)
                        && Definedness.isAlwaysDefined(test)))
        .sorted(
            Comparator.comparing(
                test ->
                    loop.terms().stream().anyMatch(guard -> guard.subterms().anyMatch(test::equals))
                        && !test.is(Operator.UNEQUAL)))
        .flatMap(
            test ->
                (test.is(Operator.EQUAL) || test.is(Operator.UNEQUAL))
                        && !test.operand(0).is(Operator.MOD)
                    ? Stream.of(
                        test.operand(0).equalTo(test.operand(1)),
                        test.operand(0).lessThan(test.operand(1)),
                        test.operand(0).atMost(test.operand(1)))
                    : Stream.of(test))
        .distinct()
        .limit(MAX_TESTS)
        .toList();
  }

  /**
   * With the larger, the smaller and the distance of two terms that are compared or that change.
   */
  private List<Features> pieces() {
    List<Expr> moving = moving();
    Set<List<Expr>> pairs = new LinkedHashSet<>();
    tests().stream()
        .filter(
            test ->
                test.comparesNumbers()
                    && test.mentionsAny(changed)
                    && !test.operand(0).is(Operator.MOD))
        .forEach(test -> pairs.add(test.operands()));
    for (int i = 0; i < moving.size(); i++) {
      for (Expr other : moving.subList(i + 1, moving.size())) {
        if (!pairs.contains(List.of(other, moving.get(i)))) {
          pairs.add(List.of(moving.get(i), other));
        }
      }
    }
    List<Features> all = new ArrayList<>();
    for (List<Expr> pair : pairs) {
      all.add(
          plain.plus(
              List.of(
                  new Expr.Apply(Operator.MAX, pair, Origin.NONE),
                  new Expr.Apply(Operator.MIN, pair, Origin.NONE),
                  Expr.Apply.of(Operator.ABS, Sum.difference(pair.get(0), pair.get(1)).term()))));
    }
    all.add(
        plain.plus(moving.stream().<Expr>map(term -> Expr.Apply.of(Operator.ABS, term)).toList()));
    return all;
  }

  private List<Expr> moving() {
    return plain.terms().stream()
        .filter(term -> term instanceof Expr.Variable && term.mentionsAny(changed))
        .limit(MAX_IN_PAIRS)
        .toList();
  }

  /**
   * Split by the sign of a variable that the loop only reads, such as the direction of its steps.
   */
  private List<Features> bySigns() {
    return Trees.variables(loop).stream()
        .filter(variable -> plain.terms().contains(variable) && !changed.contains(variable))
        .limit(MAX_IN_PAIRS)
        .map(
            variable ->
                new Features(plain.terms(), Optional.of(Expr.Numeral.of(0).lessThan(variable))))
        .toList();
  }

  /** With the larger of two variables after small shifts, for a loop that exchanges them. */
  private List<Features> shiftedPieces() {
    List<Expr> moving = moving();
    return IntStream.range(0, moving.size())
        .boxed()
        .flatMap(
            i ->
                moving.subList(0, i).stream()
                    .map(
                        other ->
                            plain.plus(
                                IntStream.rangeClosed(-2, 2)
                                    .<Expr>mapToObj(
                                        shift ->
                                            Expr.Apply.of(
                                                Operator.MAX,
                                                Sum.shifted(other, shift),
                                                moving.get(i)))
                                    .toList())))
        .toList();
  }
}
