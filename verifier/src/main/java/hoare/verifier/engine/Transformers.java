package hoare.verifier.engine;

import hoare.parser.text.Diagnostic;
import hoare.syntax.Annotations;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Item;
import hoare.syntax.ProcedureCall;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.syntax.print.ExprPrinter;
import hoare.vcgen.proof.Calculus;
import hoare.vcgen.suggest.BackwardAcrossCalls;
import hoare.vcgen.suggest.Forward;
import hoare.vcgen.suggest.Tidy;
import hoare.verifier.Verdict;
import hoare.verifier.inference.AdjacentInvariants;
import hoare.verifier.kernel.Kernel;
import hoare.verifier.report.Outcome;
import hoare.verifier.report.Remark;
import hoare.verifier.report.Reporter;
import java.util.List;
import java.util.Optional;

/** The weakest precondition and the strongest postcondition, for a reader. */
public final class Transformers {
  private Transformers() {}

  public static Outcome of(Item item, Reporter reporter, Configuration options, boolean backward) {
    if (item.program().isEmpty()) {
      return Outcome.UNREADABLE;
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
                        : "a strongest postcondition needs a precondition",
                    backward
                        ? "write it as in `{?} x := x + 1 { x > 1 }`"
                        : "write it as in `{ x > 0 } x := x + 1 {?}`"));
    if (refusal.isPresent()) {
      return reporter.refusal(refusal.get());
    }
    Program given =
        backward
            ? program.between(Optional.empty(), program.postcondition())
            : program.between(program.precondition(), Optional.empty());
    return ItemSession.of(
        item.saying(given), reporter, options, session -> transform(session, backward));
  }

  private static Outcome transform(ItemSession session, boolean backward) {
    Annotations adjacent = AdjacentInvariants.literally(session.program());
    Program program = adjacent.addTo(session.kernel().triple(Kernel.Written.CLAUSES));
    List<Command.Loop> loops = Trees.loops(program.body());
    Optional<Command.Loop> bare =
        loops.stream().filter(loop -> loop.invariants().isEmpty()).findFirst();
    if (bare.isPresent()) {
      return Outcome.of(
          Verdict.UNKNOWN,
          session
              .reporter()
              .error(
                  "invariant.missing",
                  bare.get().span(),
                  "no formula can be worked out across a loop without its invariant")
              .withNote("add `invariant I` before the body"));
    }
    Calculus calculus = new Calculus(program, session.options().range());
    Program named = calculus.named(program);
    Calculus.Faults faults = program.total() ? Calculus.Faults.EXCLUDED : Calculus.Faults.EXCUSED;
    Forward forward =
        new Forward(
            calculus,
            loop -> List.of(),
            ModelSolution.plainlyValid(session.prover(), session.budget()));
    Expr formula =
        Tidy.of(
            backward
                ? calculus
                    .firstValues()
                    .atStart(
                        named.body().flow(new BackwardAcrossCalls(calculus, faults), named.post()))
                : forward.postcondition(named),
            calculus);
    Outcome written = Outcome.written(ExprPrinter.print(formula));
    Optional<ProcedureCall> call = ProcedureCall.in(program.body()).stream().findFirst();
    if (loops.isEmpty() && call.isEmpty()) {
      return forward.wasLossy() ? written.plus(List.of(lossy(session))) : written;
    }
    Program claim = backward ? program.between(formula, program.post()) : program;

    Outcome proved =
        session.about(
            session.item().saying(claim),
            session.budget(),
            inner -> new Verification(inner).outcome());
    String caveat =
        "the result rests on "
            + (loops.isEmpty() ? "this call's contract" : "this loop's invariant")
            + ": it is proved, but need not be the "
            + (backward ? "weakest" : "strongest");
    return proved.isProved()
        ? written.plus(
            List.of(
                session
                    .reporter()
                    .note(
                        "invariant.used",
                        loops.isEmpty() ? call.orElseThrow().span() : loops.get(0).span(),
                        caveat)))
        : proved;
  }

  private static Remark lossy(ItemSession session) {
    return session
        .reporter()
        .note(
            "limit",
            session.program().precondition().orElseThrow().span(),
            "the result is true, but need not be the strongest: facts about an earlier array or sequence were left out");
  }
}
