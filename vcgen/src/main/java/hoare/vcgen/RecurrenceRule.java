package hoare.vcgen;

import hoare.parser.text.Span;
import hoare.parser.tree.Sort;
import hoare.syntax.Bare;
import hoare.syntax.Clauses;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.LoopId;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.ProcedureCall;
import hoare.syntax.Program;
import hoare.syntax.Rewriter;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The rule for a loop that never ends (Gupta, Henzinger, Majumdar, Rybalchenko and Xu, POPL 2008):
 * from each state of a recurrent set, a turn starts, neither faults nor blocks, and ends in the set
 * again, unless an inner loop goes on for ever.
 */
public final class RecurrenceRule {
  /** A {@code *}, or a {@code +} with its branches, of which a strategy picks one from 1 on. */
  public record ChoicePoint(int number, Sort sort, Span span, List<Command> branches) {}

  private final Program item;
  private final Command.Loop loop;

  private RecurrenceRule(Program item, Command.Loop loop) {
    this.item = item;
    this.loop = loop;
  }

  /** Nothing if what a turn does depends on more than the state: on a contract, or on the start. */
  public static Optional<RecurrenceRule> of(Program item, LoopId id) {
    List<Command.Loop> copies =
        Trees.loops(Bare.of(item.body())).stream().filter(loop -> loop.id().equals(id)).toList();
    if (copies.size() != 1 || !ProcedureCall.in(copies.get(0)).isEmpty()) {
      return Optional.empty();
    }
    // The guard of a `for` has a bound on its counter that no run tests.
    Command.Loop plain =
        Trees.loops(Rewriter.plain(Bare.of(item.body()))).stream()
            .filter(loop -> loop.id().equals(id))
            .findFirst()
            .orElseThrow();
    return Optional.of(new RecurrenceRule(item, plain))
        .filter(rule -> Trees.underOld(Program.of(plain).expressions()).isEmpty());
  }

  public Command.Loop loop() {
    return loop;
  }

  public List<ChoicePoint> choices() {
    Resolution all = new Resolution(Map.of());
    all.turn();
    return all.points;
  }

  /**
   * All its conditions must be proved, but those about variants.
   *
   * @param strategy a term for some of the choices. The others may be made in any way
   */
  public Program premise(Expr set, Map<Integer, Expr> strategy) {
    if (!Trees.underOld(Stream.concat(Stream.of(set), strategy.values().stream()).toList())
            .isEmpty()
        || !strategy.values().stream()
            .allMatch(
                term ->
                    term.isPure()
                        && item.programVariables().containsAll(Trees.freeVariables(term)))) {
      throw new IllegalArgumentException("a set and a strategy speak of the state alone");
    }
    Clauses kept = new Clauses(loop.id(), List.of(set), List.of());
    return item.with(
            new Command.While(
                Expr.Literal.TRUE, new Resolution(strategy).turn(), kept, loop.origin()))
        .between(Optional.of(set), Optional.empty())
        .withTotal(true);
  }

  /** Makes the choices, and asserts all that could stop the run. */
  private final class Resolution extends Rewriter {
    private final Map<Integer, Expr> strategy;
    private final List<ChoicePoint> points = new ArrayList<>();

    Resolution(Map<Integer, Expr> strategy) {
      this.strategy = strategy;
    }

    Command turn() {
      Command written =
          Command.sequence(
              Stream.of(loop.beforeTest(), loop.test(true), Optional.of(loop.body()))
                  .<Command>flatMap(Optional::stream)
                  .toList(),
              Origin.NONE);
      return written.accept(new Rewriter(this::chosen, UnaryOperator.identity())).accept(this);
    }

    private Optional<Expr> next(Sort sort, Span span, List<Command> branches) {
      points.add(new ChoicePoint(points.size(), sort, span, branches));
      return Optional.ofNullable(strategy.get(points.size() - 1))
          .filter(term -> term.sort() == sort);
    }

    private Expr chosen(Expr term) {
      if (!term.is(Operator.ANY) && !term.is(Operator.ANY_TRUTH)) {
        return Trees.mapOperands(term, this::chosen);
      }
      return next(term.sort(), term.span(), List.of())
          .map(
              value ->
                  item.naturals() && term.is(Operator.ANY)
                      ? Expr.Apply.of(Operator.MAX, value, Expr.Numeral.of(0))
                      : value)
          .orElse(term);
    }

    @Override
    public Command visit(Command.Choice choice) {
      Optional<Expr> number = next(Sort.NUMBER, choice.span(), choice.parts());
      List<Command> branches = choice.parts().stream().map(this::part).toList();
      if (number.isEmpty()) {
        return new Command.Choice(branches, choice.origin());
      }
      Command rest = branches.get(branches.size() - 1);
      for (int i = branches.size() - 1; i > 0; i--) {
        rest =
            new Command.If(
                number.get().equalTo(Expr.Numeral.of(i)),
                branches.get(i - 1),
                rest,
                choice.origin());
      }
      return rest;
    }

    @Override
    public Command visit(Command.Assume assume) {
      return new Command.Assert(assume.formula(), assume.origin());
    }

    @Override
    public Command visit(Command.Test test) {
      return new Command.If(
          test.condition(),
          Command.Skip.NOWHERE,
          new Command.Assert(Expr.Literal.FALSE, test.origin()),
          test.origin());
    }
  }
}
