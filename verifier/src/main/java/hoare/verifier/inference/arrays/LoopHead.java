package hoare.verifier.inference.arrays;

import hoare.parser.tree.Sort;
import hoare.semantics.evaluation.Meter;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The terms of which one loop's conjectures are made, and their values in its states. */
final class LoopHead {
  private final ProgramText text;
  private final Command.Loop loop;
  private final IndexTerms positions;
  private final Meter meter;
  private final Set<Expr.Variable> changed;
  private final List<Expr.Variable> variables;
  private final List<Expr> numbers;
  private final ValueTable table;

  LoopHead(ProgramText text, Command.Loop loop, ArrayRuns runs, Meter meter) {
    this.text = text;
    this.loop = loop;
    this.meter = meter;
    positions = runs.positions();
    changed = Trees.assigned(loop);
    variables = text.variablesAt(loop.id());
    Stream<Expr> sized =
        variables.stream()
            .filter(
                variable ->
                    variable.sort() == Sort.SEQUENCE
                        || text.program().sizedArrays().contains(variable.name()))
            .map(Expr::length);
    Stream<Expr> others =
        Stream.concat(
            IndexTerms.assignments(text.program().body()).stream()
                .filter(assign -> TurnSummary.isFixedCell(assign.targets().get(0)))
                .map(assign -> assign.targets().get(0))
                .filter(this::servesAsVariable),
            Trees.expressions(text.assertions()).stream()
                .filter(term -> term.is(Operator.OLD) && term.sort() == Sort.NUMBER));
    numbers =
        Stream.of(
                variables.stream().filter(variable -> variable.sort() == Sort.NUMBER),
                sized,
                others)
            .<Expr>flatMap(all -> all)
            .filter(this::knows)
            .distinct()
            .sorted(Comparator.comparing(this::age))
            .toList();
    table =
        new ValueTable(
            runs.at(loop.id()),
            text.k(),
            numbers.stream().filter(positions::includes).toList(),
            meter);
  }

  private boolean servesAsVariable(Expr cell) {
    return text.turns().stream().anyMatch(turn -> turn.values().containsKey(cell))
        || text.turns().stream()
            .flatMap(turn -> turn.writes().stream())
            .noneMatch(write -> write.cell().operand(0).equals(cell.operand(0)));
  }

  /** A term is best explained by those that have been the same for longer, and by counters. */
  int age(Expr term) {
    return text.isInput(term) ? 0 : !changes(term) ? 1 : positions.includes(term) ? 2 : 3;
  }

  boolean isChangingData(Expr term) {
    return changes(term) && !positions.includes(term);
  }

  ProgramText text() {
    return text;
  }

  Command.Loop loop() {
    return loop;
  }

  IndexTerms positions() {
    return positions;
  }

  ValueTable table() {
    return table;
  }

  Meter meter() {
    return meter;
  }

  Expr.Variable k() {
    return text.k();
  }

  /** Its own, and those of the loops inside it. */
  List<TurnSummary> turns() {
    return Trees.loops(loop).stream().map(text::turn).toList();
  }

  /** Variables, lengths, first values, and cells that serve as variables, by {@link #age}. */
  List<Expr> numbers() {
    return numbers;
  }

  List<Expr.Variable> variables(Sort sort) {
    return variables.stream().filter(variable -> variable.sort() == sort).toList();
  }

  /** Whether an invariant may have the expression, under a quantifier if need be. */
  boolean knows(Expr expr) {
    return expr.isPure()
        && current(expr).stream()
            .allMatch(
                free -> variables.contains(free) || free.equals(k()) || text.pair().contains(free));
  }

  /** What the loop does not change needs no invariant. */
  boolean changes(Expr expr) {
    return !Collections.disjoint(current(expr), changed);
  }

  /** The variables whose present values matter to it. */
  private static Set<Expr.Variable> current(Expr expr) {
    if (expr.is(Operator.OLD)
        || (expr.is(Operator.LENGTH) && expr.operand(0).sort() == Sort.ARRAY)) {
      return Set.of();
    }
    if (expr instanceof Expr.Variable variable) {
      return Set.of(variable);
    }
    Set<Expr.Variable> all = new HashSet<>();
    expr.operands().forEach(operand -> all.addAll(current(operand)));
    if (expr instanceof Expr.Binding binding) {
      all.remove(binding.variable());
    }
    return all;
  }

  boolean isIndexed(Expr expr) {
    return expr.mentionsAny(Set.of(k()));
  }

  /** A regression on the states in which the formula holds, with these terms on offer. */
  Regression regression(Region region, List<Expr> terms) {
    Regression regression = new Regression(table, region, meter);
    terms.forEach(regression::offer);
    return regression;
  }

  /** One point in each state that satisfies the formula. */
  Region states(Expr formula) {
    return table.where(formula.and(k().equalTo(Expr.Numeral.of(0))));
  }
}
