package hoare.verifier;

import hoare.parser.text.Source;
import hoare.parser.tree.Item;
import hoare.parser.tree.Program;
import hoare.vcgen.ConditionPrinter;
import hoare.verifier.encoding.Hypotheses;
import hoare.verifier.encoding.Lemmas;
import hoare.verifier.encoding.Theory;
import hoare.verifier.invariants.Readings;
import hoare.verifier.logic.Quantifiers;
import hoare.verifier.logic.SmtLib;
import hoare.verifier.proving.Deadline;
import hoare.verifier.proving.Obligations;
import hoare.verifier.proving.Prover;
import hoare.verifier.proving.Termination;
import java.util.List;
import java.util.Optional;

/** Writes out the conditions that {@code verify} gives the solver. */
final class Lister {
  private final Source source;
  private final Findings findings;
  private final Listing.Notation notation;
  private final Options options;

  Lister(Source source, Listing.Notation notation, Options options) {
    this.source = source;
    this.notation = notation;
    this.options = options;
    findings = new Findings(source);
  }

  Listing list(Item item) {
    Optional<Outcome> refusal = Triples.refusal(item, findings);
    if (refusal.isPresent()) {
      return listing(item, Optional.empty(), refusal.get());
    }
    Program program = item.program().orElseThrow();
    Deadline deadline = Deadline.after(options.timeout());
    try (Prover prover = new Prover(program, options.range())) {
      Optional<Termination.Doubt> doubt = Termination.admitFunctions(program, prover, deadline);
      if (doubt.isPresent()) {
        return listing(
            item, Optional.empty(), Outcome.of(Verdict.ERROR, Gaps.endless(doubt.get(), findings)));
      }
      Obligations obligations =
          new Readings(program, prover, deadline).best(options.inference()).obligations();
      String text =
          notation == Listing.Notation.SMT2
              ? script(obligations, prover.theory())
              : ConditionPrinter.list(obligations.essential(), source);
      return listing(item, Optional.of(text), Outcome.of(Verdict.UNKNOWN, List.of()));
    }
  }

  private Listing listing(Item item, Optional<String> text, Outcome outcome) {
    Result result = findings.result(item, outcome);
    return new Listing(result.name(), result.line(), text, result.findings());
  }

  private String script(Obligations obligations, Theory theory) {
    Hypotheses hypotheses = new Hypotheses(theory);
    return SmtLib.script(
        obligations.essential().stream()
            .map(
                condition ->
                    new SmtLib.Check(
                        ConditionPrinter.heading(condition, source),
                        Lemmas.add(
                            theory,
                            Quantifiers.nameWitnesses(hypotheses.failure(condition)),
                            1,
                            false)))
            .toList());
  }
}
