package hoare.vcgen;

import static hoare.vcgen.Claim.Spec.ASSERT;
import static hoare.vcgen.Claim.Spec.ASSERTION;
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
import hoare.syntax.Trees;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * The calculus, a case for each rule. Where a rule substitutes, as in {@code Q[t/x]}, the value of
 * {@code t} gets a name, and that name stands for {@code x} in whatever is required later.
 */
final class Rules implements Command.Visitor<SymbolicState> {
  private final Program program;
  private final SymbolicState known;

  private Rules(Program program, SymbolicState known) {
    this.program = program;
    this.known = known;
  }

  /**
   * A.8: from the precondition, through the program, to something that implies the postcondition.
   */
  static ConditionList apply(Program program, Optional<IntRange> range) {
    SymbolicState known = new SymbolicState(program.variables(), range);
    for (Expr.Variable variable : program.programVariables()) {
      known.assumeInRange(
          variable, variable.span(), program.sizedArrays().contains(variable.name()));
    }
    program
        .precondition()
        .ifPresent(pre -> known.assume(known.now(pre), "precondition", pre.span()));
    program.body().accept(new Rules(program, known));
    known.requireEach(
        POSTCONDITION, ProofRule.CONSEQUENCE, program.postcondition().stream().toList());
    return known.conditions();
  }

  private Evaluation evaluation(ProofRule rule) {
    return new Evaluation(known, program.sizedArrays(), rule);
  }

  /** A.1: {Q} skip {Q}. */
  @Override
  public SymbolicState visit(Command.Skip skip) {
    return known;
  }

  /** A.2: {Q[t/x]} x := t {Q}, and for a cell {Q[a[i ↦ t]/a]} a[i] := t {Q}. */
  @Override
  public SymbolicState visit(Command.Assign assign) {
    assign(assign, ProofRule.ASSIGNMENT);
    return known;
  }

  /** A.3: {Q[hd input/x, tl input/input]} read x {Q}. */
  @Override
  public SymbolicState visit(Command.Read read) {
    assign(read.asAssignment(), ProofRule.READ);
    return known;
  }

  private void assign(Command.Assign assign, ProofRule rule) {
    Evaluation evaluation = evaluation(rule);
    Deque<Expr> indices = new ArrayDeque<>();
    assign.targets().stream()
        .filter(target -> target.is(Operator.INDEX))
        .forEachOrdered(cell -> indices.add(evaluation.index(cell)));
    Iterator<Expr> values = evaluation.all(assign.values()).iterator();
    for (Expr target : assign.targets()) {
      Expr.Variable variable = Trees.variableOf(target);
      Expr value =
          target.is(Operator.INDEX)
              ? Apply.of(Operator.STORE, known.now(variable), indices.remove(), values.next())
              : values.next();
      known.assign(variable, value, rule, assign.span());
    }
  }

  /** A.4: {Q[output.t/output]} output t {Q}. */
  @Override
  public SymbolicState visit(Command.Output output) {
    Expr value = evaluation(ProofRule.OUTPUT).of(output.value());
    Expr written = value.sort() == Sort.SEQUENCE ? value : Apply.of(Operator.SEQUENCE, value);
    known.assign(
        Expr.Variable.OUTPUT,
        Apply.of(Operator.CONCAT, known.now(Expr.Variable.OUTPUT), written),
        ProofRule.OUTPUT,
        output.span());
    return known;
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
    List<Expr> variant = enter(loop, ProofRule.WHILE);
    Expr guard = evaluation(ProofRule.WHILE).of(loop.condition());
    known.within(
        loop,
        () -> {
          known.assume(guard, "guard", loop.span());
          turn(loop, ProofRule.WHILE, variant);
        });
    known.assume(Apply.of(Operator.NOT, guard), "loop ends", loop.span());
    return known;
  }

  /** From {Q} p {Q}, {Q} p* {Q}. */
  @Override
  public SymbolicState visit(Command.Star loop) {
    List<Expr> variant = enter(loop, ProofRule.STAR);
    known.within(loop, () -> turn(loop, ProofRule.STAR, variant));
    return known;
  }

  /** Goes to the loop's head after any number of turns, and gives the variant's value there. */
  private List<Expr> enter(Command.Loop loop, ProofRule rule) {
    known.within(loop, () -> known.requireEach(INVARIANT_ENTRY, rule, loop.invariants()));
    known.forgetChangesOf(loop);
    loop.invariants()
        .forEach(invariant -> known.assume(known.now(invariant), "invariant", invariant.span()));
    return variantNow(loop);
  }

  private List<Expr> variantNow(Command.Loop loop) {
    return loop.variant().stream().map(known::now).toList();
  }

  /**
   * A turn restores the invariant. In a total triple it also lowers a variant that was not
   * negative.
   */
  private void turn(Command.Loop loop, ProofRule rule, List<Expr> before) {
    loop.body().accept(this);
    known.requireEach(INVARIANT_PRESERVED, rule, loop.invariants());
    if (program.total() && before.isEmpty()) {
      Expr never = new Expr.Literal(false, loop.origin());
      known.require(NO_VARIANT, rule, never, never);
    } else if (program.total()) {
      List<Expr> after = variantNow(loop);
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
      known.require(VARIANT_DECREASES, rule, subject, Formulas.decreases(before, after));
    }
  }

  /** {P → Q} assume P {Q}. */
  @Override
  public SymbolicState visit(Command.Assume assume) {
    known.assume(known.now(assume.formula()), "assume", assume.span());
    return known;
  }

  /** {b → Q} b? {Q}. */
  @Override
  public SymbolicState visit(Command.Test test) {
    known.assume(evaluation(ProofRule.TEST).of(test.condition()), "test", test.span());
    return known;
  }

  /** {P ∧ Q} assert P {Q}. */
  @Override
  public SymbolicState visit(Command.Assert check) {
    known.requireEach(ASSERT, ProofRule.ASSERT, check.assertions());
    known.assume(known.now(check.formula()), "assert", check.span());
    return known;
  }

  /** A.8, at an assertion between commands. What was known before it stays known. */
  @Override
  public SymbolicState visit(Command.Assertion assertion) {
    known.requireEach(ASSERTION, ProofRule.CONSEQUENCE, assertion.assertions());
    known.assume(known.now(assertion.formula()), "assertion", assertion.span());
    return known;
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
          Apply.of(Operator.EQUAL, number, Expr.Numeral.of(first)),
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
