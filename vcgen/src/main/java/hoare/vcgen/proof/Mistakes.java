package hoare.vcgen.proof;

import hoare.parser.text.Rejection;
import hoare.syntax.Bare;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.ProofRule;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Recognises the classic mistakes in a step. */
final class Mistakes {
  private Mistakes() {}

  /** Unless {@code guardRequired}, leaving a guard out is a mistake only where it is missed. */
  static List<Hint> along(Path path, Expr below, Calculus calculus, boolean guardRequired) {
    List<Hint> hints = new ArrayList<>();
    if (path.isConsequence()) {
      hints.add(wrongDirection(path.above(), below, calculus));
    }
    if (path.commands().size() == 1 && path.commands().get(0).parts().isEmpty()) {
      try {
        substitution(path.known(), path.commands().get(0), below, calculus).ifPresent(hints::add);
      } catch (Rejection tooLongToCompare) {
        return hints;
      }
    }
    if (path.commands().isEmpty() && path.guard().isPresent()) {
      guard(path.guards().get(path.guards().size() - 1).condition(), below, guardRequired)
          .ifPresent(hints::add);
    }
    path.dropped()
        .ifPresent(
            guard -> {
              Path informed =
                  new Path(
                      Apply.of(Operator.AND, path.above(), guard),
                      path.extra(),
                      path.guards(),
                      path.commands(),
                      path.via(),
                      true,
                      Optional.empty());
              hints.add(
                  Hint.ifTrue(
                      informed.triple(calculus, below, false),
                      "the guard is dropped: with "
                          + Instances.quote(guard)
                          + " in the assertion above, this would follow"));
            });
    return hints;
  }

  static Hint wrongDirection(Expr above, Expr below, Calculus calculus) {
    return Hint.ifTrue(
        calculus.triple(below, new Command.Skip(Origin.NONE), above, false),
        "consequence is used in the wrong direction: "
            + Instances.quote(below)
            + " implies "
            + Instances.quote(above)
            + ", but not the other way round");
  }

  /** {@code passed} holds on the way to the assertion. */
  private static Optional<Hint> guard(Expr passed, Expr written, boolean required) {
    if (Forms.includes(written, passed)) {
      return Optional.empty();
    }
    if (!Forms.includes(written, Apply.of(Operator.NOT, passed))) {
      return Optional.of(
              Hint.of("the guard is dropped: the rule adds " + Instances.quote(passed) + " here"))
          .filter(hint -> required);
    }
    return Optional.of(
        Hint.of(
            (passed.is(Operator.NOT)
                    ? "the guard is not negated: "
                    : "the guard is negated on the wrong side: ")
                + Instances.quote(passed)
                + " holds here"));
  }

  private static Optional<Hint> substitution(
      Expr above, Command command, Expr below, Calculus calculus) {
    Map<Expr.Variable, Expr> values = calculus.changesOf(command);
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
            .allMatch(i -> isPartly(parts.get(i), lower.operands().get(i), values));
  }

  /** For the steps in the body of a loop with no loop inside: what no assertions could mend. */
  static List<Hint> inBody(
      Command.Loop loop, Expr invariant, Snapshot snapshot, Calculus calculus) {
    if (!Trees.loops(loop.body()).isEmpty()) {
      return List.of();
    }
    Path head = Path.from(invariant, snapshot.equations(), Optional.empty());
    Path turn =
        (loop instanceof Command.While guarded
                ? head.passing(guarded.condition(), true, ProofRule.WHILE)
                : head)
            .then(Bare.of(loop.body()));
    Hint restored =
        Hint.ifFalse(
            turn.triple(calculus, invariant, false),
            "the body does not restore the invariant "
                + Instances.quote(invariant)
                + ", whatever the assertions in between");
    return snapshot.isEmpty()
        ? List.of(restored)
        : List.of(
            restored,
            Hint.ifFalse(
                turn.triple(calculus, snapshot.lowered(false), false),
                "the variant grows or stays the same in some turn, but every turn must lower it"));
  }
}
