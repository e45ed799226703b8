package hoare.vcgen.proof;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Span;
import hoare.syntax.ProofRule;
import java.util.List;
import java.util.Optional;

/**
 * A step of a written proof. It is right if all its goals are true and it has no flaw.
 *
 * @param span its lower assertion, or its numbered line
 * @param flaw what is wrong with its form
 * @param hints what to tell the author if it is wrong
 */
public record Step(
    Span span, ProofRule rule, List<Goal> goals, Optional<Diagnostic> flaw, List<Hint> hints) {
  static Step flawed(Span span, ProofRule rule, String id, String message, String help) {
    return new Step(
        span,
        rule,
        List.of(),
        Optional.of(Diagnostic.error(id, span, message).withHelp(help)),
        List.of());
  }
}
