package hoare.vcgen;

import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Fault;
import hoare.syntax.Operator;
import hoare.syntax.ProofRule;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Evaluates a program's term symbolically, left to right. Each operation that can fault gives a
 * condition, and is then assumed not to, since a faulting run goes no further.
 */
final class Evaluation implements Expr.Visitor<Expr> {
  private final SymbolicState known;
  private final Set<String> sizedArrays;
  private final ProofRule rule;

  Evaluation(SymbolicState known, Set<String> sizedArrays, ProofRule rule) {
    this.known = known;
    this.sizedArrays = sizedArrays;
    this.rule = rule;
  }

  Expr of(Expr term) {
    return term.accept(this);
  }

  List<Expr> all(List<Expr> terms) {
    List<Expr> values = new ArrayList<>();
    terms.forEach(term -> values.add(of(term)));
    return values;
  }

  /** The index of an assignment's target {@code a[i]}. */
  Expr index(Expr cell) {
    Expr index = of(cell.operands().get(1));
    checkIndex(cell, known.now(cell.operands().get(0)), index);
    return index;
  }

  private void check(Fault fault, Expr operation, Expr safe) {
    known.require(new Claim.Safety(fault), rule, operation, safe);
    known.assume(safe, "no fault", operation.span());
  }

  private void checkIndex(Expr cell, Expr base, Expr index) {
    if (Trees.arrayOf(cell.operands().get(0)).map(sizedArrays::contains).orElse(true)) {
      check(Fault.INDEX, cell, Formulas.inBounds(base, index));
    }
  }

  private Expr fitting(Expr operation, Expr value) {
    if (value.sort() != Sort.TRUTH) {
      known
          .range()
          .filter(
              range -> !(value instanceof Expr.Numeral numeral && range.contains(numeral.value())))
          .ifPresent(range -> check(Fault.OVERFLOW, operation, Formulas.fits(value, range, false)));
    }
    return value;
  }

  /**
   * The inside of a function, a binding or {@code old} is mathematics: only its result can fault.
   */
  private Expr defined(Expr operation, Expr value) {
    if (value.sort() != Sort.TRUTH && !(value instanceof Expr.Variable)) {
      check(Fault.UNDEFINED, operation, Formulas.defined(value));
    }
    return fitting(operation, value);
  }

  @Override
  public Expr visit(Expr.Numeral numeral) {
    return fitting(numeral, numeral);
  }

  @Override
  public Expr visit(Expr.Literal literal) {
    return literal;
  }

  @Override
  public Expr visit(Expr.Variable variable) {
    return known.now(variable);
  }

  @Override
  public Expr visit(Expr.Call call) {
    return defined(
        call, new Expr.Call(call.name(), all(call.operands()), call.sort(), call.origin()));
  }

  @Override
  public Expr visit(Expr.Binding binding) {
    return defined(binding, known.now(binding));
  }

  @Override
  public Expr visit(Apply apply) {
    return switch (apply.operator()) {
      case AND, OR, IMPLIES, IF -> stoppingEarly(apply);
      case OLD -> defined(apply, known.now(apply));
      case READ, READ_TRUTH -> read(apply);
      case ANY, ANY_TRUTH -> {
        Expr.Variable choice = known.choose(apply.sort(), apply.span());
        known.assumeInRange(choice, apply.span(), false);
        yield choice;
      }
      case NEGATE, ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER, FACTORIAL, ABS, GCD, TOTAL, LENGTH ->
          fitting(apply, strict(apply));
      case MOD,
          MIN,
          MAX,
          EQUAL,
          UNEQUAL,
          LESS,
          AT_MOST,
          GREATER,
          AT_LEAST,
          NOT,
          IFF,
          SEQUENCE,
          CONCAT,
          HEAD,
          TAIL,
          IS_EMPTY,
          INDEX,
          STORE ->
          strict(apply);
    };
  }

  private Expr strict(Apply apply) {
    List<Expr> values = all(apply.operands());
    switch (apply.operator()) {
      case DIVIDE, MOD -> {
        if (!(values.get(1) instanceof Expr.Numeral divisor && divisor.value().signum() != 0)) {
          check(
              Fault.DIVISION, apply, Apply.of(Operator.UNEQUAL, values.get(1), Expr.Numeral.of(0)));
        }
      }
      case POWER, FACTORIAL ->
          check(Fault.UNDEFINED, apply, Formulas.notNegative(values.get(values.size() - 1)));
      case HEAD, TAIL ->
          check(
              apply.operand(0).equals(Expr.Variable.INPUT) ? Fault.INPUT : Fault.INDEX,
              apply,
              nonEmpty(values.get(0)));
      case INDEX -> checkIndex(apply, values.get(0), values.get(1));
      default -> {}
    }
    return new Apply(apply.operator(), values, apply.origin());
  }

  private static Expr nonEmpty(Expr sequence) {
    return Apply.of(Operator.NOT, Apply.of(Operator.IS_EMPTY, sequence));
  }

  /** The later operands are evaluated only in the branch that needs them. */
  private Expr stoppingEarly(Apply apply) {
    List<Expr> values = new ArrayList<>(List.of(of(apply.operand(0))));
    Runnable second = () -> values.add(of(apply.operand(1)));
    Runnable third = () -> values.addAll(all(apply.operands().subList(2, apply.operands().size())));
    Expr needsSecond =
        apply.is(Operator.OR) ? Apply.of(Operator.NOT, values.get(0)) : values.get(0);
    known.branch(needsSecond, rule, apply.span(), second, third);
    return new Apply(apply.operator(), values, apply.origin());
  }

  /** A.3: the value is {@code hd input}, and the input becomes {@code tl input}. */
  private Expr read(Apply read) {
    if (read.sort() == Sort.TRUTH) {
      throw new IllegalArgumentException("triples speak of number sequences only");
    }
    Expr input = known.now(Expr.Variable.INPUT);
    check(Fault.INPUT, read, nonEmpty(input));
    known.assign(Expr.Variable.INPUT, Apply.of(Operator.TAIL, input), ProofRule.READ, read.span());
    return Apply.of(Operator.HEAD, input);
  }
}
