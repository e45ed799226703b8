package hoare.verifier.engine;

import hoare.parser.text.Diagnostic;
import hoare.syntax.Equivalence;
import hoare.syntax.Item;
import hoare.verifier.equivalence.DifferenceSearch;
import hoare.verifier.inference.SideAnnotator;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.report.ComparisonFindings;
import hoare.verifier.report.Outcome;
import hoare.verifier.report.Reporter;
import java.util.List;
import java.util.Optional;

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
        .or(() -> Admission.truthInStream(sides))
        .map(reporter::refusal)
        .orElseGet(
            () -> ItemSession.of(item, reporter, options, session -> verdict(sides, session)));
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
