package hoare.verifier.engine;

import hoare.parser.text.Source;
import hoare.vcgen.Condition;
import hoare.vcgen.ConditionPrinter;
import hoare.verifier.Notation;
import hoare.verifier.kernel.encoding.Hypotheses;
import hoare.verifier.kernel.encoding.Theory;
import hoare.verifier.kernel.logic.SmtLib;
import hoare.verifier.report.Outcome;
import java.util.List;

/** Writes out the conditions that {@code verify} gives the solver. */
public final class Listings {
  private Listings() {}

  public static Outcome conditions(ItemSession session, Notation notation) {
    List<Condition> conditions = session.attempt().essential();
    Source source = session.reporter().source();
    if (notation == Notation.TEXT) {
      return Outcome.written(ConditionPrinter.list(conditions, source));
    }
    Theory theory = session.prover().theory();
    Hypotheses hypotheses = new Hypotheses(theory);
    return Outcome.written(
        SmtLib.script(
            conditions.stream()
                .map(
                    one ->
                        new SmtLib.Check(
                            ConditionPrinter.heading(one, source),
                            session.prover().withLemmas(hypotheses.failure(one), session.budget())))
                .toList()));
  }
}
