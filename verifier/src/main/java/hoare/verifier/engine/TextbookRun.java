package hoare.verifier.engine;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Span;
import hoare.semantics.bigstep.BigStep;
import hoare.semantics.continuation.Continuations;
import hoare.semantics.denotational.Denotation;
import hoare.semantics.evaluation.Chooser;
import hoare.semantics.evaluation.Run;
import hoare.semantics.evaluation.World;
import hoare.semantics.lambda.SemanticFunctions;
import hoare.semantics.reduction.Reduction;
import hoare.semantics.smallstep.SmallStep;
import hoare.semantics.stack.StackMachine;
import hoare.semantics.textbook.Notes;
import hoare.semantics.textbook.Primitives;
import hoare.semantics.textbook.Statement;
import hoare.semantics.textbook.Store;
import hoare.semantics.wskea.Wskea;
import hoare.syntax.Command;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.verifier.Semantics;
import java.util.Optional;

/** Runs a program under one of the textbook semantics. */
record TextbookRun(Semantics semantics) {
  Run of(Launch launch, World world, Chooser chooser, long maxSteps, Notes notes) {
    Primitives primitives = new Primitives(world, launch.values(), chooser, maxSteps);
    return primitives.run(
        () -> run(Statement.of(launch.program().body()), primitives, notes, maxSteps));
  }

  private Store run(Statement program, Primitives primitives, Notes notes, long maxSteps) {
    return switch (semantics) {
      case BIG_STEP -> BigStep.run(program, primitives, notes);
      case SMALL_STEP -> SmallStep.run(program, primitives, notes);
      case REDUCTION -> Reduction.run(program, primitives, notes);
      case WSKEA -> Wskea.run(program, primitives, notes);
      case STACK -> StackMachine.run(program, primitives, notes);
      case DENOTATIONAL -> Denotation.run(program, primitives, notes);
      case CONTINUATION -> Continuations.run(program, primitives, notes);
      case LAMBDA -> SemanticFunctions.run(program, primitives, notes, maxSteps);
    };
  }

  /** The first construct of the program that this semantics has no rule for. */
  Optional<Diagnostic> refusal(Program program) {
    Optional<Span> jump = Trees.firstJump(program.body()).map(Command::span);
    Optional<Span> choice = Trees.firstChoice(program.body());
    String both =
        "no textbook semantics has both jumps and choices; `hoare run` without --semantics runs this";
    boolean jumps = semantics == Semantics.STACK || semantics == Semantics.CONTINUATION;
    boolean choices =
        semantics == Semantics.BIG_STEP
            || semantics == Semantics.SMALL_STEP
            || semantics == Semantics.REDUCTION;
    return Admission.call(program, "the textbook semantics have no rule for a call")
        .or(
            () ->
                jump.filter(place -> !jumps)
                    .map(
                        place ->
                            noRule(
                                place,
                                "labels and `goto`",
                                "`continuation` and `stack` have",
                                choice.isPresent() ? both : "use `--semantics continuation`")))
        .or(
            () ->
                choice
                    .filter(place -> !choices)
                    .map(
                        place ->
                            noRule(
                                place,
                                "a choice",
                                "`small-step`, `big-step` and `reduction` have",
                                jump.isPresent() ? both : "use `--semantics small-step`")));
  }

  private Diagnostic noRule(Span place, String construct, String others, String help) {
    return Diagnostic.error(
        "unsupported",
        place,
        "the semantics `%s` has no rule for %s; %s".formatted(semantics, construct, others),
        help);
  }
}
