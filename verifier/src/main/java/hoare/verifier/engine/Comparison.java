package hoare.verifier.engine;

import hoare.parser.text.Diagnostic;
import hoare.syntax.Equivalence;
import hoare.syntax.Item;
import hoare.verifier.equivalence.DifferenceSearch;
import hoare.verifier.inference.SideAnnotator;
import hoare.verifier.kernel.proving.Deadline;
import hoare.verifier.report.ComparisonFindings;
import hoare.verifier.report.Outcome;
import hoare.verifier.report.Reporter;
import java.time.Duration;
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
    Deadline deadline = session.deadline();
    Duration share = session.options().timeout().dividedBy(10);
    boolean infer = session.options().inference();
    DifferenceSearch search = new DifferenceSearch(sides, session.prover());
    ComparisonFindings findings = new ComparisonFindings(sides, session.reporter());
    return proved(session, 0, false, deadline.within(share.multipliedBy(2)))
        .or(() -> search.byTesting(deadline.within(share.dividedBy(2))).map(findings::different))
        .or(() -> search.bySolving(2, deadline.within(share)).map(findings::different))
        .or(() -> search.byExclusion(infer, deadline.within(share)).map(findings::different))
        .or(
            () ->
                proved(
                    session,
                    1,
                    infer,
                    deadline.within(deadline.remaining().multipliedBy(2).dividedBy(3))))
        .or(() -> search.bySolving(32, deadline.half()).map(findings::different))
        .or(() -> search.byExclusion(infer, deadline).map(findings::different))
        .or(() -> proved(session, 2, false, deadline))
        .orElseGet(() -> findings.unknown(search));
  }

  private static Optional<Outcome> proved(
      ItemSession session, int effort, boolean infer, Deadline deadline) {
    return session
        .kernel()
        .compare(effort, new SideAnnotator(session.prover(), infer), deadline)
        .map(verdict -> Outcome.of(verdict, List.of()));
  }
}
