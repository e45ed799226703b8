package hoare.verifier;

import hoare.parser.text.Source;
import hoare.vcgen.Condition;
import hoare.vcgen.ConditionPrinter;
import hoare.verifier.encoding.Hypotheses;
import hoare.verifier.encoding.Lemmas;
import hoare.verifier.encoding.Theory;
import hoare.verifier.logic.Quantifiers;
import hoare.verifier.logic.SmtLib;
import java.util.List;

/** Writes out the conditions that {@code verify} gives the solver. */
final class Listings {
  private Listings() {}

  static Outcome conditions(Inquiry inquiry, Notation notation) {
    List<Condition> conditions = inquiry.obligations().essential();
    Source source = inquiry.findings().source();
    if (notation == Notation.TEXT) {
      return Outcome.written(ConditionPrinter.list(conditions, source));
    }
    Theory theory = inquiry.prover().theory();
    Hypotheses hypotheses = new Hypotheses(theory);
    return Outcome.written(
        SmtLib.script(
            conditions.stream()
                .map(
                    one ->
                        new SmtLib.Check(
                            ConditionPrinter.heading(one, source),
                            Lemmas.add(
                                theory,
                                Quantifiers.nameWitnesses(hypotheses.failure(one)),
                                1,
                                false)))
                .toList()));
  }
}
