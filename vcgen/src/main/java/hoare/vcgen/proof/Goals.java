package hoare.vcgen.proof;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Span;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Program;
import hoare.syntax.ProofRule;
import hoare.syntax.Trees;
import hoare.syntax.print.ExprPrinter;
import hoare.vcgen.Claim;
import java.util.List;
import java.util.Optional;

/** The goals and flaws that outlines and numbered proofs have in common. */
final class Goals {
  private Goals() {}

  /** {@code failure} is what it means if it is false, or empty for the usual words. */
  static Goal along(Path path, Expr below, String failure, Calculus calculus, boolean total) {
    boolean afterLoop =
        path.via().equals(Optional.of(ProofRule.WHILE))
            && path.guards().stream().anyMatch(guard -> guard.condition().is(Operator.NOT));
    String usual =
        !path.commands().isEmpty()
            ? "this need not hold after the "
                + (path.commands().size() == 1 ? "command" : "commands")
                + " above it"
            : afterLoop
                ? "this does not follow from the invariant and the guard, which are all that a loop keeps"
                : "this does not follow from the assertion above it";
    return new Goal(
        path.triple(calculus, below, total),
        failure.isEmpty() ? usual : failure,
        path.above().span(),
        () -> new Instances(calculus, total).expected(path, below));
  }

  static Goal variantIsDefined(Command.Loop loop, Expr invariant, Expr defined, Calculus calculus) {
    Path head = Path.from(invariant);
    Path path =
        loop instanceof Command.While guarded && Trees.firstEffect(guarded.condition()).isEmpty()
            ? head.passing(guarded.condition(), true, ProofRule.WHILE)
            : head;
    return new Goal(
        path.triple(calculus, defined, false),
        "the variant may have no value before a turn",
        loop.span(),
        () -> "");
  }

  /** One claim about the variant of the loop that is the triple's whole command. */
  static Goal variant(Program triple, Claim claim, String failure) {
    List<Expr> variant = ((Command.Loop) triple.body()).variant();
    return new Goal(
        triple,
        condition ->
            condition.claim().equals(claim)
                && condition.point().enclosing().orElseThrow().loop().equals(triple.body()),
        failure,
        triple.body().span(),
        () ->
            "every turn must lower `"
                + ExprPrinter.list(variant)
                + "`, from a value that is not negative");
  }

  static Diagnostic inexact(Span place, ProofRule rule, String expected) {
    return Diagnostic.error(
            "step.inexact",
            place,
            "this is true, but it is not an instance of rule " + rule.label())
        .withHelp(
            expected.isEmpty()
                ? ""
                : expected + "; a consequence step can lead from one form to the other");
  }
}
