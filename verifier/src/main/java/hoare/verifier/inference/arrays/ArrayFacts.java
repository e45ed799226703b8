package hoare.verifier.inference.arrays;

import hoare.parser.tree.Sort;
import hoare.semantics.evaluation.Meter;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import hoare.vcgen.suggest.Sum;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The conjectures for one loop of a {@link Miniature}. Each holds in all states that were seen. */
public final class ArrayFacts {
  private static final int MAX_SPARE = 700;

  private final LoopHead head;
  private final Stretches stretches;
  private final Segments segments;
  private final ScalarFacts scalars;

  public ArrayFacts(ArrayRuns runs, Command.Loop loop, Meter meter) {
    head = new LoopHead(runs.text(), loop, runs, meter);
    stretches = new Stretches(head);
    EarlierTurns earlier = new EarlierTurns(head);
    segments = new Segments(head, stretches, new CellProperties(head, earlier));
    scalars = new ScalarFacts(head, stretches, PartialSums.at(head, stretches, earlier));
  }

  /** Those that have the form of something in the text, or are plain bounds and equations. */
  public List<Expr> likely() {
    return shortestFirst(
        Stream.of(
            scalars.unconditional().stream(),
            segments.central().filter(formula -> !linksNeighbours(formula)),
            new SegmentPairs(head, stretches).under(Expr.Literal.TRUE),
            pendingWrites()));
  }

  public List<Expr> spare() {
    List<Expr> guards = scalars.guards();
    return Stream.of(
            shortestFirst(
                Stream.of(
                    segments.central().filter(this::linksNeighbours),
                    segments.comparisons(),
                    scalars.conditional(guards).stream(),
                    guards.stream().flatMap(segments::under),
                    guards.stream()
                        .filter(guard -> guard.subterms().noneMatch(this::isCounter))
                        .flatMap(
                            flag ->
                                new SegmentPairs(head, stretches).under(flag).map(flag::implies)))),
            shortestFirst(Stream.of(segments.conditional(), segments.loose())))
        .flatMap(all -> all.stream().limit(MAX_SPARE))
        .toList();
  }

  /** Each instance of such a formula calls for another, so the solver may never be done with it. */
  private boolean linksNeighbours(Expr formula) {
    List<Expr> cells =
        formula
            .subterms()
            .filter(
                part ->
                    part.is(Operator.INDEX)
                        && part.operand(0).sort() == Sort.ARRAY
                        && head.isIndexed(part.operand(1)))
            .distinct()
            .toList();
    return cells.stream()
        .anyMatch(
            cell ->
                cells.stream()
                    .anyMatch(
                        other ->
                            !other.equals(cell)
                                && other.operand(0).equals(cell.operand(0))
                                && Sum.difference(cell.operand(1), other.operand(1)).term()
                                    instanceof Expr.Numeral));
  }

  private boolean isCounter(Expr term) {
    return head.numbers().contains(term) && head.positions().includes(term);
  }

  /** An array may be a permutation once a value that is held in a variable has been put back. */
  private Stream<Expr> pendingWrites() {
    List<Expr> permutations =
        Trees.expressions(head.text().assertions()).stream()
            .filter(part -> part.is(Operator.PERMUTATION))
            .toList();
    return IndexTerms.assignments(head.text().program().body()).stream()
        .filter(
            assign ->
                assign.targets().get(0).is(Operator.INDEX)
                    && assign.values().get(0) instanceof Expr.Variable)
        .flatMap(
            assign -> {
              Expr cell = assign.targets().get(0);
              Expr mended =
                  Expr.Apply.of(
                      Operator.STORE, cell.operand(0), cell.operand(1), assign.values().get(0));
              return permutations.stream()
                  .map(
                      whole ->
                          Trees.mapOperands(
                              whole, part -> part.equals(cell.operand(0)) ? mended : part));
            })
        .filter(formula -> head.knows(formula) && head.table().alwaysHolds(formula));
  }

  private List<Expr> shortestFirst(Stream<Stream<Expr>> groups) {
    return groups
        .flatMap(all -> all)
        .distinct()
        .filter(head::changes)
        .sorted(Comparator.comparingInt(formula -> formula.size()))
        .toList();
  }
}
