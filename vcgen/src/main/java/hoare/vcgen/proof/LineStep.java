package hoare.vcgen.proof;

import static hoare.syntax.print.ExprPrinter.quote;

import hoare.parser.text.Diagnostic;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.LoopId;
import hoare.syntax.Operator;
import hoare.syntax.ProofRule;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The one step of a node that cites its premises. Wherever the rule has the same assertion twice,
 * the one is also proved to imply the other, so that the comparison of forms is not trusted.
 */
final class LineStep implements Checker.StepWriter {
  private final Calculus calculus;
  private final Derivation node;
  private final Instances instances;
  private final List<Goal> goals = new ArrayList<>();
  private final List<Diagnostic> flaws = new ArrayList<>();
  private final List<Link> suspects = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private final List<Expr> implications = new ArrayList<>();

  /** The label of the last premise that was reached. */
  private String premise = "";

  LineStep(Calculus calculus, Derivation node) {
    this.calculus = calculus;
    this.node = node;
    instances = new Instances(calculus, node.conclusion().total());
  }

  /** A use of consequence may rely on {@code start}. */
  Step step(List<Expr> start, boolean exact) {
    Citations cited = new Citations(node, instances, calculus.range());
    flaws.addAll(cited.flaws());
    cited.misfit().ifPresent(this::misfit);
    if (cited.shape().isPresent() && node.isFormula()) {
      formula();
    } else if (cited.shape().isPresent()) {
      boolean consequence = node.rule() == ProofRule.CONSEQUENCE;
      new Checker(calculus, node, cited.byPart(), this)
          .check(cited.shape().get(), consequence ? start : List.of());
      node.premises().stream()
          .filter(one -> exact && consequence && one.isFormula())
          .forEach(this::requireNeeded);
    }
    return new Step(
        node.span(),
        node.rule(),
        goals,
        flaws.stream().findFirst(),
        new Step.Clues(suspects, true, remarks, Optional.empty()));
  }

  /**
   * The line does not have the rule's shape. Without a loop, the solver can still say if it is
   * true.
   */
  private void misfit(String message) {
    boolean decidable = Trees.loops(node.command()).isEmpty();
    if (decidable) {
      goals.add(
          instances.goal(
              Path.from(node.pre()).then(node.command()),
              node.post(),
              "this " + node.noun() + " is false",
              () -> message));
    }
    flaws.add(Diagnostic.error(decidable ? "step.inexact" : "step.invalid", node.span(), message));
  }

  private void formula() {
    Expr formula = node.post();
    goals.add(
        new Goal(
            calculus.triple(Expr.Literal.TRUE, node.command(), formula, false),
            "this formula is not always true",
            formula.span(),
            () -> ""));
    if (formula.is(Operator.IMPLIES)) {
      suspect(Path.from(formula.operand(0)), formula.operand(1));
    }
  }

  private void suspect(Path path, Expr below) {
    suspects.add(
        new Link(
            Link.Role.ASSERTION, List.of(path), List.of(below), node.span(), Optional.empty()));
  }

  private void requireNeeded(Derivation formula) {
    if (implications.stream().noneMatch(one -> Forms.same(one, formula.post()))) {
      flaws.add(
          Diagnostic.error(
              "step.inexact",
              node.span(),
              formula.label() + " is neither of the implications that rule A.8 needs here"));
    }
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public boolean prefersOpening(LoopId loop) {
    return false;
  }

  @Override
  public void add(Step step) {
    goals.addAll(step.goals());
    step.flaw().ifPresent(flaw -> flaws.add(0, flaw));
  }

  @Override
  public void add(Link link) {
    premise =
        node.premises().stream()
            .filter(one -> one.span().equals(link.place()))
            .map(Derivation::label)
            .findFirst()
            .orElse(premise);
    for (Path path : link.paths()) {
      if (node.rule() == ProofRule.CONSEQUENCE) {
        implication(path, link);
      } else if (node.command() instanceof Command.Basic) {
        follows(path, link, "this triple is false", instances.expected(path, link.below()));
      } else {
        String expected =
            path.call().isPresent()
                ? instances.expected(path, link.below())
                : "rule %s gives %s where %s has %s"
                    .formatted(
                        node.rule().label(), quote(path.known()), owner(link), quote(link.below()));
        follows(
            path.crossing(node.rule()),
            link,
            "this " + node.noun() + " does not follow by rule " + node.rule().label(),
            expected);
      }
      link.turn()
          .filter(turn -> link.role() == Link.Role.END_OF_TURN && path.guards().isEmpty())
          .map(Turn::invariant)
          .filter(invariant -> !Forms.includes(path.above(), invariant))
          .ifPresent(
              invariant ->
                  remarks.add(
                      "the body does not restore the invariant: "
                          + premise
                          + " must end in "
                          + quote(invariant)));
    }
  }

  private String owner(Link link) {
    return switch (link.role()) {
      case PREMISE, ASSERTION -> "the precondition of " + premise;
      case ENTRY, OPENING -> "the invariant";
      case END_OF_TURN -> "the end of a turn";
      case CONCLUSION -> "the postcondition of this " + node.noun();
    };
  }

  private void follows(Path path, Link link, String failure, String expected) {
    goals.add(instances.goal(path, link.below(), failure, () -> expected));
    Optional<Diagnostic> flaw =
        instances.flaw(path, link.forms(), node.span(), node.rule(), () -> expected);
    if (flaw.isPresent()) {
      flaws.add(flaw.get());
      suspect(path, link.below());
    }
  }

  private void implication(Path path, Link link) {
    implications.add(path.above().implies(link.below()));
    goals.add(
        instances.goal(
            path,
            link.below(),
            link.role() == Link.Role.PREMISE
                ? "this precondition does not imply that of " + premise
                : "the postcondition of " + premise + " does not imply this one"));
    if (!Forms.same(path.above(), link.below())) {
      suspect(path, link.below());
    }
  }
}
