package hoare.vcgen.suggest;

import static hoare.syntax.print.ExprPrinter.quote;

import hoare.parser.text.Rejection;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import hoare.vcgen.proof.Calculus;
import hoare.vcgen.proof.Forms;
import hoare.vcgen.proof.Link;
import hoare.vcgen.proof.Path;
import hoare.vcgen.proof.Step;
import hoare.vcgen.proof.Turn;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Recognises the classic mistakes in a step. */
public final class Mistakes {
  private Mistakes() {}

  /** The mistakes that a wrong step may have made. */
  public static List<Hint> in(Step step, Calculus calculus) {
    Step.Clues clues = step.clues();
    List<Hint> hints = new ArrayList<>();
    for (Link link : clues.links()) {
      link.paths()
          .forEach(
              path -> hints.addAll(along(path, link.below(), calculus, clues.guardRequired())));
    }
    clues.remarks().forEach(remark -> hints.add(Hint.of(remark)));
    clues.turn().ifPresent(turn -> hints.addAll(inBody(turn, calculus)));
    return hints;
  }

  private static List<Hint> along(Path path, Expr below, Calculus calculus, boolean guardRequired) {
    List<Hint> hints = new ArrayList<>();
    if (path.isConsequence()) {
      hints.add(wrongDirection(path.above(), below, calculus));
    }
    try {
      path.axiom()
          .flatMap(command -> substitution(path.known(), command, below, calculus))
          .ifPresent(hints::add);
    } catch (Rejection tooLongToCompare) {
      return hints;
    }
    if (path.commands().isEmpty() && path.guard().isPresent()) {
      guard(path.guards().get(path.guards().size() - 1).condition(), below, guardRequired)
          .ifPresent(hints::add);
    }
    if (path.dropped().isPresent()) {
      Expr guard = path.dropped().get();
      hints.add(
          Hint.ifTrue(
              path.knowing(List.of(guard)).triple(calculus, below, false),
              "the guard is dropped: with "
                  + quote(guard)
                  + " in the assertion above, this would follow"));
    }
    return hints;
  }

  private static Hint wrongDirection(Expr above, Expr below, Calculus calculus) {
    return Hint.ifTrue(
        calculus.triple(below, Command.Skip.NOWHERE, above, false),
        "consequence is used in the wrong direction: "
            + quote(below)
            + " implies "
            + quote(above)
            + ", but not the other way round");
  }

  /** {@code passed} holds on the way to the assertion. */
  private static Optional<Hint> guard(Expr passed, Expr written, boolean required) {
    if (Forms.includes(written, passed)) {
      return Optional.empty();
    }
    if (!Forms.includes(written, Apply.of(Operator.NOT, passed))) {
      return Optional.of(Hint.of("the guard is dropped: the rule adds " + quote(passed) + " here"))
          .filter(hint -> required);
    }
    return Optional.of(
        Hint.of(
            (passed.is(Operator.NOT)
                    ? "the guard is not negated: "
                    : "the guard is negated on the wrong side: ")
                + quote(passed)
                + " holds here"));
  }

  private static Optional<Hint> substitution(
      Expr above, Command.Basic command, Expr below, Calculus calculus) {
    Map<Expr.Variable, Expr> values = calculus.transition(command, List.of()).values();
    UnaryOperator<Expr> substituted =
        formula -> calculus.axiom(command, formula, Calculus.Faults.IGNORED);
    if (values.isEmpty() || Forms.same(above, substituted.apply(below))) {
      return Optional.empty();
    }
    if (!Forms.same(above, below) && Forms.same(substituted.apply(above), below)) {
      return Optional.of(
          Hint.of(
              "this substitutes forwards: the rule starts from the assertion below the command, and gives the one above"));
    }
    List<Expr> uppers = Trees.conjuncts(above);
    boolean partly =
        Trees.conjuncts(below).stream()
            .allMatch(lower -> uppers.stream().anyMatch(upper -> isPartly(upper, lower, values)));
    if (!partly || Forms.includes(above, substituted.apply(below))) {
      return Optional.empty();
    }
    return Optional.of(
        Hint.of(
            Forms.includes(above, below)
                ? "nothing is substituted, although the command changes a variable of this assertion"
                : "only some occurrences are substituted: the rule replaces every one"));
  }

  /** Whether {@code upper} is {@code lower} with any number of its occurrences replaced. */
  private static boolean isPartly(Expr upper, Expr lower, Map<Expr.Variable, Expr> values) {
    if (upper.equals(lower)
        || (lower instanceof Expr.Variable variable && upper.equals(values.get(variable)))) {
      return true;
    }
    List<Expr> parts = upper.operands();
    return parts.size() == lower.operands().size()
        && Trees.withOperands(lower, parts).equals(upper)
        && IntStream.range(0, parts.size())
            .allMatch(i -> isPartly(parts.get(i), lower.operand(i), values));
  }

  /** For the steps in a loop with no loop inside: what no assertions could mend. */
  private static List<Hint> inBody(Turn turn, Calculus calculus) {
    if (Trees.loops(turn.loop()).size() > 1) {
      return List.of();
    }
    Hint restored =
        Hint.ifFalse(
            turn.whole().triple(calculus, turn.invariant(), false),
            "the body does not restore the invariant "
                + quote(turn.invariant())
                + ", whatever the assertions in between");
    return turn.snapshot().isEmpty()
        ? List.of(restored)
        : List.of(
            restored,
            Hint.ifFalse(
                turn.whole().triple(calculus, turn.snapshot().lowered(false), false),
                "the variant grows or stays the same in some turn, but every turn must lower it"));
  }
}
