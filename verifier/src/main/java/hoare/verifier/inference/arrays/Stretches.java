package hoare.verifier.inference.arrays;

import static java.util.Objects.requireNonNull;

import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import hoare.vcgen.suggest.Sum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ranges of indices between two of a loop's pointers and bounds. */
final class Stretches {
  private static final int MAX_ENDS = 14;
  private static final int MAX_LONGEST = 4;
  private static final int MIN_STATES = 3;

  /** From one end up to, but without, the other. An end that is missing is infinite. */
  record Stretch(Optional<Expr> from, Optional<Expr> until, Region region) {
    List<Expr> bounds(Expr index) {
      return Stream.concat(
              from.stream()
                  .map(end -> isNext(end) ? end.operand(0).lessThan(index) : end.atMost(index)),
              until.stream()
                  .map(end -> isNext(end) ? index.atMost(end.operand(0)) : index.lessThan(end)))
          .toList();
    }

    private static boolean isNext(Expr end) {
      return end.is(Operator.ADD) && end.operand(1).equals(Expr.Numeral.of(1));
    }
  }

  private final LoopHead head;
  private final List<Expr> ends;
  private final List<Stretch> all = new ArrayList<>();
  private final List<Stretch> plain = new ArrayList<>();

  Stretches(LoopHead head) {
    this.head = head;
    List<Expr> mentioned = mentioned();
    Set<Region> seen = new HashSet<>();
    ends = distinct(mentioned, List.of(0, 1), seen);
    List<Optional<Expr>> options = new ArrayList<>(List.of(Optional.empty()));
    ends.forEach(end -> options.add(Optional.of(end)));
    distinct(mentioned, List.of(-1), seen).forEach(end -> options.add(Optional.of(end)));
    for (Optional<Expr> from : options) {
      for (Optional<Expr> until : options) {
        Stretch stretch = between(from, until);
        if (stretch.region().statesWith(2) >= MIN_STATES && stretch.region().statesWith(3) > 0) {
          all.add(stretch);
        }
      }
    }

    IdentityHashMap<Stretch, Integer> sizes = new IdentityHashMap<>();
    all.forEach(stretch -> sizes.put(stretch, stretch.region().size()));
    all.sort(Comparator.comparing(stretch -> -requireNonNull(sizes.get(stretch))));
    all.stream().filter(this::isPlain).forEach(plain::add);
    head.meter().count(5L * options.size() * options.size() * head.table().states());
  }

  /** Whether it is finite, and its ends keep their order, as those of a part of an array do. */
  private boolean isPlain(Stretch stretch) {
    if (!stretch.from().filter(ends::contains).isPresent()
        || !stretch.until().filter(ends::contains).isPresent()) {
      return false;
    }
    ValueTable.Column from = head.table().of(stretch.from().orElseThrow());
    ValueTable.Column until = head.table().of(stretch.until().orElseThrow());
    int states = head.table().states();
    return IntStream.range(0, states).filter(state -> from.in(state) > until.in(state) + 1).count()
            <= states / 16
        && stretch.region().statesWith(2) >= states / 12;
  }

  Stretch between(Optional<Expr> from, Optional<Expr> until) {
    return new Stretch(
        from,
        until,
        from.map(end -> below(end).not())
            .orElseGet(this::everything)
            .and(until.map(this::below).orElseGet(this::everything)));
  }

  private Region everything() {
    return head.table().where(Expr.Literal.TRUE);
  }

  private Region below(Expr end) {
    return head.table().where(head.k().lessThan(end));
  }

  /** What the item compares a position with, where it points, and where its pointers go. */
  private List<Expr> mentioned() {
    Set<Expr> terms = new LinkedHashSet<>(List.of(Expr.Numeral.of(0)));
    head.numbers().stream().filter(head.positions()::includes).forEach(terms::add);
    for (TurnSummary turn : head.turns()) {
      for (TurnSummary.Write write : turn.writes()) {
        Trees.indices(write.cell()).forEach(terms::add);
      }
    }
    Map<Expr, Set<Expr>> limits = limits();
    for (Expr pointer : List.copyOf(terms)) {
      Trees.freeVariables(pointer).stream()
          .filter(head::changes)
          .forEach(
              counter ->
                  limits
                      .getOrDefault(counter, Set.of())
                      .forEach(
                          limit -> terms.add(Subterms.replaced(pointer, Map.of(counter, limit)))));
    }
    terms.addAll(head.positions().terms());
    limits.values().forEach(terms::addAll);
    return terms.stream()
        .filter(term -> term.sort() == Sort.NUMBER && IndexTerms.isArithmetic(term))
        .map(term -> Sum.of(term).term())
        .filter(
            term ->
                head.knows(term) && !head.isIndexed(term) && !term.mentionsAny(head.text().pair()))
        .toList();
  }

  /** For each position, the terms that it is set to or compared with. */
  private Map<Expr, Set<Expr>> limits() {
    Map<Expr, Set<Expr>> limits = new LinkedHashMap<>();
    for (Command.Assign assign : IndexTerms.assignments(head.text().program().body())) {
      Expr target = assign.targets().get(0);
      if (head.positions().includes(target)
          && !assign.values().get(0).mentionsAny(Trees.freeVariables(target))) {
        limits.computeIfAbsent(target, none -> new LinkedHashSet<>()).add(assign.values().get(0));
      }
    }
    for (Expr test : head.positions().comparisons()) {
      Sum gap = Sum.ofSides(test);
      for (Expr term : gap.terms()) {
        if (gap.factor(term).abs().equals(BigInteger.ONE)
            && (!head.knows(term)
                || head.isIndexed(term)
                || head.text().pair().contains(term)
                || !head.text().isInput(term))) {
          limits
              .computeIfAbsent(term, none -> new LinkedHashSet<>())
              .add(Sum.of(term).plus(gap.factor(term).negate(), gap.term()).term());
        }
      }
    }
    return limits;
  }

  private List<Expr> distinct(List<Expr> terms, List<Integer> offsets, Set<Region> seen) {
    return offsets.stream()
        .flatMap(offset -> terms.stream().map(term -> Sum.shifted(term, offset)))
        .filter(
            term ->
                !(term instanceof Expr.Numeral numeral && numeral.value().signum() < 0)
                    && seen.add(below(term)))
        .limit((long) MAX_ENDS * offsets.size())
        .sorted(Comparator.comparing(head::changes))
        .toList();
  }

  List<Expr> ends() {
    return ends;
  }

  /** The longest first. */
  List<Stretch> plain() {
    return plain;
  }

  /** Those within the region that no other such contains. */
  List<Stretch> longestIn(Region region, boolean onlyPlain) {
    List<Stretch> longest = new ArrayList<>();
    List<Stretch> among = onlyPlain ? plain : all;

    head.meter().count(5L * among.size());
    for (Stretch stretch : among) {
      if (longest.size() < MAX_LONGEST
          && stretch.region().isWithin(region)
          && longest.stream().noneMatch(longer -> stretch.region().isWithin(longer.region()))) {
        longest.add(stretch);
      }
    }
    return longest;
  }

  /** The shortest that meet the region in each of the states. */
  List<Stretch> shortestMeeting(Region region, Region states) {
    List<Stretch> shortest = new ArrayList<>();
    head.meter().count(20L * plain.size());
    for (int i = plain.size() - 1; i >= 0 && shortest.size() < MAX_LONGEST; i--) {
      Region stretch = plain.get(i).region();
      if (IntStream.range(0, head.table().states())
              .allMatch(
                  state ->
                      states.bits(state) == 0 || (stretch.bits(state) & region.bits(state)) != 0)
          && shortest.stream().noneMatch(shorter -> shorter.region().isWithin(stretch))) {
        shortest.add(plain.get(i));
      }
    }
    return shortest;
  }

  /** Whether enough of the region has been seen to rest a conjecture on it. */
  static boolean isWitnessed(Region region) {
    return region.statesWith(1) >= MIN_STATES;
  }
}
