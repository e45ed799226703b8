package hoare.vcgen;

import static hoare.vcgen.Claim.Spec.INVARIANT_ENTRY;
import static hoare.vcgen.Claim.Spec.INVARIANT_PRESERVED;
import static hoare.vcgen.Claim.Spec.NO_VARIANT;
import static hoare.vcgen.Claim.Spec.POSTCONDITION;
import static hoare.vcgen.Claim.Spec.VARIANT_BOUNDED;
import static hoare.vcgen.Claim.Spec.VARIANT_DECREASES;

import hoare.parser.text.Span;
import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.IntRange;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.ProofRule;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * The rules of the calculus for compound commands, a case for each. The others are {@link Axioms}.
 */
final class Rules extends Axioms<SymbolicState> implements Command.Visitor<SymbolicState> {
  private final Program program;

  private final boolean variantsFall;

  private Rules(Program program, SymbolicState known, boolean variantsFall) {
    super(known, program.sizedArrays());
    this.variantsFall = variantsFall;
    this.program = program;
  }

  /**
   * A.8: from the precondition, through the program, to something that implies the postcondition.
   */
  static ConditionList apply(Program program, Optional<IntRange> range, boolean variantsFall) {
    SymbolicState known = new SymbolicState(program.variables(), range, program.naturals());
    for (Expr.Variable variable : program.programVariables()) {
      known.assumeInRange(
          variable, variable.span(), program.sizedArrays().contains(variable.name()));
    }
    program
        .precondition()
        .ifPresent(pre -> known.assume(known.now(pre), "precondition", pre.span()));
    program.body().accept(new Rules(program, known, variantsFall));
    known.requireEach(
        POSTCONDITION, ProofRule.CONSEQUENCE, program.postcondition().stream().toList());
    return known.conditions();
  }

  /** A.5: from {Q} c1 {S} and {S} c2 {R}, {Q} c1; c2 {R}. S is all that is known after c1. */
  @Override
  public SymbolicState visit(Command.Sequence sequence) {
    sequence.parts().forEach(part -> part.accept(this));
    return known;
  }

  /** A.6: from {Q ∧ b} c1 {R} and {Q ∧ ¬b} c2 {R}, {Q} if b then c1 else c2 {R}. */
  @Override
  public SymbolicState visit(Command.If conditional) {
    known.branch(
        evaluation(ProofRule.IF).of(conditional.condition()),
        ProofRule.IF,
        conditional.span(),
        () -> conditional.then().accept(this),
        () -> conditional.otherwise().accept(this));
    return known;
  }

  /** A.7: from {Q ∧ b} c {Q}, {Q} while b do c {Q ∧ ¬b}. */
  @Override
  public SymbolicState visit(Command.While loop) {
    Condition.Head head = enter(loop);
    loop.beforeTest().ifPresent(first -> first.accept(this));
    Expr guard = evaluation(loop.rule()).of(loop.condition());
    known.within(
        head,
        () -> {
          known.assume(guard, "guard", loop.span());
          turn(head);
        });
    known.assume(guard.not(), "loop ends", loop.span());
    return known;
  }

  /** From {Q} p {Q}, {Q} p* {Q}. */
  @Override
  public SymbolicState visit(Command.Star loop) {
    Condition.Head head = enter(loop);
    known.within(head, () -> turn(head));
    return known;
  }

  /** Goes to the loop's head after any number of turns. */
  private Condition.Head enter(Command.Loop loop) {
    known.within(
        known.at(loop), () -> known.requireEach(INVARIANT_ENTRY, loop.rule(), loop.invariants()));
    List<Expr> first = known.at(loop).variant();
    known.forgetChangesOf(loop);
    loop.invariants()
        .forEach(invariant -> known.assume(known.now(invariant), "invariant", invariant.span()));
    if (variantsFall && first.size() > 1 && known.isInLoop()) {
      // No invariant could say this, and the variant of the loop around it may need it.
      known.assume(Formulas.hasNotRisen(first, known.at(loop).variant()), "variant", loop.span());
    }
    return known.at(loop);
  }

  /**
   * A turn restores the invariant. In a total triple it also lowers a variant that was not
   * negative.
   */
  private void turn(Condition.Head head) {
    Command.Loop loop = head.loop();
    ProofRule rule = loop.rule();
    List<Expr> before = head.variant();
    loop.body().accept(this);
    known.requireEach(INVARIANT_PRESERVED, rule, loop.invariants());
    if (program.total() && before.isEmpty()) {
      Expr never = new Expr.Literal(false, loop.origin());
      known.require(NO_VARIANT, rule, never, never);
    } else if (program.total()) {
      List<Expr> after = known.at(loop).variant();
      Span span = loop.variant().stream().map(Expr::span).reduce(Span::to).orElseThrow();
      Expr subject =
          before.size() == 1
              ? loop.variant().get(0)
              : new Apply(Operator.SEQUENCE, loop.variant(), new Origin(span));
      known.require(
          VARIANT_BOUNDED,
          rule,
          subject,
          before.size() == 1
              ? Formulas.notNegative(before.get(0))
              : Formulas.boundedWhereDecreasing(before, after));
      known.require(VARIANT_DECREASES, rule, subject, Formulas.decreases(before, after, false));
    }
  }

  /** From {Q} p1 {R} and {Q} p2 {R}, {Q} p1 + p2 {R}. */
  @Override
  public SymbolicState visit(Command.Choice choice) {
    Expr number = known.choose(Sort.NUMBER, choice.span());
    known.assume(
        Formulas.between(BigInteger.ONE, number, BigInteger.valueOf(choice.parts().size())),
        "choice",
        choice.span());
    branches(choice, number, 1);
    return known;
  }

  private void branches(Command.Choice choice, Expr number, int first) {
    Runnable branch = () -> choice.parts().get(first - 1).accept(this);
    if (first == choice.parts().size()) {
      branch.run();
    } else {
      known.branch(
          number.equalTo(Expr.Numeral.of(first)),
          ProofRule.CHOICE,
          choice.span(),
          branch,
          () -> branches(choice, number, first + 1));
    }
  }

  @Override
  public SymbolicState visit(Command.Label label) {
    throw new IllegalArgumentException("jumps have no rule");
  }

  @Override
  public SymbolicState visit(Command.Goto jump) {
    throw new IllegalArgumentException("jumps have no rule");
  }
}
