package hoare.verifier;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Severity;
import hoare.syntax.Bare;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Item;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.syntax.print.ExprPrinter;
import hoare.vcgen.proof.Backward;
import hoare.vcgen.proof.Calculus;
import hoare.vcgen.suggest.Forward;
import hoare.vcgen.suggest.Tidy;
import hoare.verifier.inference.AdjacentInvariants;
import java.util.List;
import java.util.Optional;

/** The weakest precondition and the strongest postcondition, for a reader. */
final class Transformers {
  private Transformers() {}

  static Outcome of(Item item, Reporter findings, Options options, boolean backward) {
    if (item.program().isEmpty()) {
      return Outcome.of(Verdict.ERROR, List.of());
    }
    Program program = item.program().get();
    Optional<Diagnostic> refusal =
        (backward ? program.postcondition() : program.precondition()).isPresent()
            ? Admission.truthInStream(program)
            : Optional.of(
                Diagnostic.syntax(
                        item.span(),
                        backward
                            ? "a weakest precondition needs a postcondition"
                            : "a strongest postcondition needs a precondition")
                    .withHelp(
                        backward
                            ? "write it as in `{?} x := x + 1 { x > 1 }`"
                            : "write it as in `{ x > 0 } x := x + 1 {?}`"));
    if (refusal.isPresent()) {
      return Outcome.of(Verdict.ERROR, findings.of(refusal.get()));
    }
    Program given =
        backward
            ? program.between(Optional.empty(), program.postcondition())
            : program.between(program.precondition(), Optional.empty());
    return ItemSession.of(item, given, findings, options, inquiry -> transform(inquiry, backward));
  }

  private static Outcome transform(ItemSession inquiry, boolean backward) {
    Program program =
        inquiry
            .program()
            .with(Bare.withClauses(AdjacentInvariants.literally(inquiry.program()).body()));
    List<Command.Loop> loops = Trees.loops(program.body());
    Optional<Command.Loop> bare =
        loops.stream().filter(loop -> loop.invariants().isEmpty()).findFirst();
    if (bare.isPresent()) {
      return Outcome.of(
          Verdict.UNKNOWN,
          inquiry
              .findings()
              .error(
                  "invariant.missing",
                  bare.get().span(),
                  "no formula can be worked out across a loop without its invariant")
              .withNote("add `invariant I` before the body"));
    }
    Calculus calculus = new Calculus(program, inquiry.options().range());
    Program named = calculus.named(program);
    Calculus.Faults faults = program.total() ? Calculus.Faults.EXCLUDED : Calculus.Faults.EXCUSED;
    Forward forward = new Forward(calculus, loop -> List.of());
    Expr formula =
        Tidy.of(
            backward
                ? calculus.atStart(
                    new Backward(calculus, faults, Tidy::of)
                        .precondition(named.body(), named.postcondition().orElseThrow()))
                : forward.postcondition(named));
    Outcome written = Outcome.written(ExprPrinter.print(formula));
    if (loops.isEmpty()) {
      return forward.wasLossy() ? written.plus(List.of(lossy(inquiry))) : written;
    }
    Outcome proved =
        new Verification(
                inquiry.about(
                    backward
                        ? program.between(Optional.of(formula), program.postcondition())
                        : program))
            .outcome();
    String caveat =
        "the result rests on this loop's invariant: it is proved, but need not be the "
            + (backward ? "weakest" : "strongest");
    return proved.verdict() == Verdict.VERIFIED
        ? written.plus(
            List.of(
                inquiry
                    .findings()
                    .make("invariant.used", Severity.NOTE, loops.get(0).span(), caveat)))
        : proved;
  }

  private static Finding lossy(ItemSession inquiry) {
    return inquiry
        .findings()
        .make(
            "limit",
            Severity.NOTE,
            inquiry.program().precondition().orElseThrow().span(),
            "the result is true, but need not be the strongest: facts about an earlier array or sequence were left out");
  }
}
