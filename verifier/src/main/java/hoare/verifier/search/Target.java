package hoare.verifier.search;

import hoare.parser.text.Span;
import hoare.semantics.evaluation.Ending;
import hoare.semantics.evaluation.Observation;
import hoare.semantics.evaluation.World;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Fault;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.Claim;
import hoare.vcgen.Condition;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.LongPredicate;
import java.util.function.Predicate;

/**
 * The kind of run to look for.
 *
 * @param conditions those of the unrolled program that are false for such a run
 * @param watched the annotations at whose failure a run stops
 * @param endless whether a run that returns to an earlier state counts
 */
public record Target(
    Predicate<Condition> conditions,
    Predicate<Expr> watched,
    boolean endless,
    BiPredicate<World, Breach> isHit) {

  /** A run that shows the triple false. */
  public static Target violation(Program program) {
    return new Target(
        condition -> condition.isEssentialTo(program),
        annotation -> false,
        program.total(),
        Target::violates);
  }

  private static boolean violates(World world, Breach breach) {
    Ending ending = breach.run().ending();
    if (ending instanceof Ending.Finished) {
      return brokenPostcondition(world, breach).isPresent();
    }
    return ending instanceof Ending.AssertFailed
        || (world.program().total() && (ending instanceof Ending.Repeated || isFault(ending)));
  }

  /** The first conjunct of the postcondition that is false where the run ended. */
  public static Optional<Expr> brokenPostcondition(World world, Breach breach) {
    Observation end = new Observation(world, breach.run().state(), breach.start());
    return world.program().postcondition().stream()
        .flatMap(post -> Trees.conjuncts(post).stream())
        .filter(conjunct -> end.is(false, conjunct))
        .findFirst();
  }

  /** In a triple every variable has a value, so a missing one is no fault of the program's. */
  private static boolean isFault(Ending ending) {
    return ending instanceof Ending.Faulted faulted && faulted.fault() != Fault.UNSET;
  }

  /** A run that faults at the operation. */
  public static Target fault(Span operation) {
    return new Target(
        condition ->
            condition.claim() instanceof Claim.Safety && condition.span().equals(operation),
        annotation -> false,
        false,
        (world, breach) ->
            isFault(breach.run().ending()) && breach.run().ending().span().equals(operation));
  }

  /** A run on which the conjunct of an invariant or of an outline is false, after so many turns. */
  public static Target annotation(Expr conjunct, LongPredicate turns) {
    return new Target(
        condition -> condition.claim() == Claim.Spec.ASSERTION,
        annotation -> annotation.span().equals(conjunct.span()) && annotation.equals(conjunct),
        false,
        (world, breach) ->
            breach.run().ending() instanceof Ending.AnnotationFailed failed
                && turns.test(failed.turns()));
  }

  /** The same at a loop's head, with a value for all that the loop goes on to read. */
  static Target entering(Command.Loop loop, Expr conjunct) {
    Target failing = annotation(conjunct, turns -> true);
    List<String> read =
        new Liveness(loop, Set.of()).at(loop.id()).stream().map(Expr.Variable::name).toList();
    return new Target(
        failing.conditions,
        failing.watched,
        false,
        failing.isHit.and((world, breach) -> breach.run().state().keySet().containsAll(read)));
  }

  /** A run with a turn that does not lower the loop's variant, or lowers it from below zero. */
  public static Target variant(Command.Loop loop, boolean notLowered) {
    return new Target(
        condition -> false,
        annotation -> annotation.span().equals(loop.variant().get(0).span()),
        false,
        (world, breach) ->
            breach.run().ending() instanceof Ending.VariantFailed failed
                && (notLowered ? !failed.lowered() : failed.negative()));
  }
}
