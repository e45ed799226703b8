package hoare.verifier.engine;

import hoare.parser.text.Diagnostic;
import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Equivalence;
import hoare.syntax.Expr;
import hoare.syntax.Item;
import hoare.syntax.Local;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.verifier.equivalence.DifferenceSearch;
import hoare.verifier.inference.SideAnnotator;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.report.ComparisonFindings;
import hoare.verifier.report.Outcome;
import hoare.verifier.report.Reporter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Reaches the verdict on one equivalence: prove it, or else find a state that tells the sides
 * apart.
 */
public final class Comparison {
  private Comparison() {}

  public static Outcome of(Item item, Reporter reporter, Configuration options) {
    if (item.content().isEmpty()) {
      return Outcome.UNREADABLE;
    }
    if (!(item.content().get() instanceof Equivalence sides)) {
      return reporter.refusal(
          Diagnostic.syntax(
              item.span(),
              "there is nothing to compare: this item has no `~`",
              "an equivalence looks like `x := x + x ~ x := 2 * x`; for a triple, use `hoare verify`"));
    }
    return Admission.jump(sides)
        .or(
            () ->
                Admission.call(
                    sides, "programs that call a procedure with a contract cannot be compared"))
        .or(() -> Admission.truthInStream(sides))
        .or(
            () ->
                sides.variables().stream()
                    .filter(
                        variable ->
                            variable.sort().hasCells()
                                && Local.namesIn(sides).contains(variable.name()))
                    .findFirst()
                    .map(
                        array ->
                            Diagnostic.error(
                                "unsupported",
                                array.span(),
                                "programs with a local array cannot be compared")))
        .map(reporter::refusal)
        .orElseGet(
            () -> {
              Equivalence closed = withoutLocals(sides);
              return ItemSession.of(
                  item.saying(closed), reporter, options, session -> verdict(closed, session));
            });
  }

  /** Both sides end with the same value in each local variable, so that none tells them apart. */
  private static Equivalence withoutLocals(Equivalence sides) {
    Set<String> locals = Local.namesIn(sides);
    List<Command> resets =
        sides.variables().stream()
            .filter(variable -> locals.contains(variable.name()) && !variable.sort().hasCells())
            .<Command>map(
                variable ->
                    Command.Assign.of(
                        variable,
                        variable.sort() == Sort.NUMBER
                            ? Expr.Numeral.of(0)
                            : variable.sort() == Sort.TRUTH
                                ? Expr.Literal.FALSE
                                : Expr.Apply.of(Operator.SEQUENCE)))
            .toList();
    return sides.map(
        side ->
            side.with(
                resets.isEmpty()
                    ? side.body()
                    : new Local(
                        List.copyOf(new TreeSet<>(locals)),
                        Command.sequence(
                            Stream.concat(Stream.of(side.body()), resets.stream()).toList(),
                            Origin.NONE),
                        side.body().origin())));
  }

  /** Proving and searching take turns, the cheap ways first. */
  private static Outcome verdict(Equivalence sides, ItemSession session) {
    Budget budget = session.budget();
    Allowance share = budget.left().times(0.1);
    boolean infer = session.options().inference();
    DifferenceSearch search = new DifferenceSearch(sides, session.prover());
    ComparisonFindings findings = new ComparisonFindings(sides, session.reporter());
    return proved(session, 0, false, budget.within(share).within(Allowance.GLANCE))
        .or(() -> search.byTesting(budget.within(share)).map(findings::different))
        .or(() -> proved(session, 0, false, budget.within(share.times(2))))
        .or(() -> search.bySolving(2, budget.within(share)).map(findings::different))
        .or(() -> search.byExclusion(infer, budget.within(share)).map(findings::different))
        .or(() -> proved(session, 1, infer, budget.part(0.8)))
        .or(() -> search.bySolving(32, budget.half()).map(findings::different))
        .or(() -> search.byExclusion(infer, budget).map(findings::different))
        .or(() -> proved(session, 2, infer, budget))
        .orElseGet(() -> findings.unknown(search));
  }

  private static Optional<Outcome> proved(
      ItemSession session, int level, boolean infer, Budget budget) {
    return session
        .kernel()
        .compare(level, new SideAnnotator(session.prover(), infer), budget)
        .map(verdict -> Outcome.of(verdict, List.of()));
  }
}
