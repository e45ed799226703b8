package hoare.verifier;

import hoare.parser.text.Source;
import hoare.vcgen.Condition;
import hoare.vcgen.ConditionPrinter;
import hoare.verifier.kernel.encoding.Hypotheses;
import hoare.verifier.kernel.encoding.Theory;
import hoare.verifier.kernel.logic.SmtLib;
import hoare.verifier.kernel.proving.Failure;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.smt.Answer;
import java.util.ArrayList;
import java.util.List;

/** Writes out the conditions that {@code verify} gives the solver. */
final class Listings {
  private Listings() {}

  static Outcome conditions(ItemSession inquiry, Notation notation) {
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
                            inquiry
                                .prover()
                                .withLemmas(hypotheses.failure(one), inquiry.deadline())))
                .toList()));
  }

  /** Each condition with the solver's answer. */
  static List<Obligation> decided(
      ItemSession inquiry, ProofAttempt obligations, EditorPositions positions) {
    obligations.decideEach(inquiry.deadline());
    ConditionPrinter printer = new ConditionPrinter(inquiry.findings().source());
    List<Obligation> all = new ArrayList<>();
    for (Condition one : obligations.essential()) {
      ConditionPrinter.Printed printed = printer.next(one);
      Answer<Failure> answer = obligations.answer(one);
      all.add(
          new Obligation(
              one.rule().label(),
              one.claim().description(),
              positions.range(one.span()),
              printed.premises(),
              printed.from(),
              printed.goal(),
              answer.impossible()
                  ? Review.Mark.RIGHT
                  : answer.isDecided() ? Review.Mark.WRONG : Review.Mark.UNKNOWN));
    }
    return all;
  }
}
