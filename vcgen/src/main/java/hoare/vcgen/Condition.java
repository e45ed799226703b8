package hoare.vcgen;

import hoare.parser.text.Span;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.LoopId;
import hoare.syntax.Program;
import hoare.syntax.ProofRule;
import hoare.syntax.Substitution;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A verification condition: the premises of the context imply the goal.
 *
 * @param subject the conjunct, variant or operation, as the user wrote it
 * @param point where in the program the goal is to hold
 */
public record Condition(
    Claim claim, ProofRule rule, Expr subject, Context context, Expr goal, Point point) {
  /**
   * A point of the program.
   *
   * @param names the names that the variables' values have here
   * @param lastLoop the loop that was last entered or left on the way here
   * @param atLastLoop the names at the head of that loop
   * @param bareLoop a loop without an invariant on the way here, whose effect is unknown
   * @param enclosing the innermost loop whose rule is being applied
   */
  public record Point(
      Map<String, Expr.Variable> names,
      Optional<Command.Loop> lastLoop,
      Map<String, Expr.Variable> atLastLoop,
      Optional<Command.Loop> bareLoop,
      Optional<Head> enclosing) {}

  /** A loop, and the names that the variables' values have at its head. */
  public record Head(Command.Loop loop, Map<String, Expr.Variable> names) {
    List<Expr> variant() {
      return loop.variant().stream().map(part -> Substitution.apply(part, names)).toList();
    }
  }

  /** Whether it is about the variant of this loop, or the lack of one. */
  public boolean isAboutVariantOf(LoopId loop) {
    return claim.isAboutVariant() && loop().id().equals(loop);
  }

  /** Of a condition about an invariant or a variant. */
  public Command.Loop loop() {
    return point.enclosing().orElseThrow().loop();
  }

  /** Whether the verdict on the program rests on it: a fault cannot break a partial triple. */
  public boolean isEssentialTo(Program program) {
    return program.total() || !(claim instanceof Claim.Safety);
  }

  public Span span() {
    return subject.span();
  }
}
