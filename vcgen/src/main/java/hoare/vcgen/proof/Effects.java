package hoare.vcgen.proof;

import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.IntRange;
import hoare.syntax.Operator;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import hoare.vcgen.Formulas;
import hoare.vcgen.suggest.Tidy;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/** Turns a command's terms, left to right, into terms of assertions about the state before it. */
public final class Effects {
  private final Set<String> sizedArrays;
  private final Optional<IntRange> range;
  private final Supplier<Expr.Variable> fresh;
  private final List<Expr.Variable> chosen = new ArrayList<>();
  private final Set<Expr> safe = new LinkedHashSet<>();
  private PVector<Expr> reached = TreePVector.empty();
  private Expr input = Expr.Variable.INPUT;
  private boolean inAssertion;

  Effects(Set<String> sizedArrays, Optional<IntRange> range, Supplier<Expr.Variable> fresh) {
    this.sizedArrays = sizedArrays;
    this.range = range;
    this.fresh = fresh;
  }

  /** What must hold for a term of an assertion to have a value. */
  public static List<Expr> definedness(Expr term) {
    Effects effects =
        new Effects(
            Set.of(),
            Optional.empty(),
            () -> {
              throw new IllegalArgumentException("an assertion makes no choice");
            });
    effects.inAssertion = true;
    effects.pure(term);
    return effects.safe();
  }

  /** The names for the values of {@code *}. */
  List<Expr.Variable> chosen() {
    return chosen;
  }

  /** What must hold for nothing to fault. */
  List<Expr> safe() {
    return List.copyOf(safe);
  }

  /** What is left of the input. */
  Expr input() {
    return input;
  }

  private void require(Expr condition) {
    safe.add(
        reached.isEmpty()
            ? condition
            : Apply.of(Operator.IMPLIES, Trees.join(Operator.AND, reached), condition));
  }

  Expr pure(Expr term) {
    if (inAssertion && term.sort() == Sort.TRUTH) {
      // There a formula always has a value.
      return term;
    }
    if (term.is(Operator.AND)
        || term.is(Operator.OR)
        || term.is(Operator.IMPLIES)
        || term.is(Operator.IF)) {
      return stoppingEarly((Apply) term);
    }
    if (term.is(Operator.ANY) || term.is(Operator.ANY_TRUTH)) {
      Expr.Variable choice = fresh.get();
      chosen.add(choice);
      return term.is(Operator.ANY) ? choice : Apply.of(Operator.EQUAL, choice, Expr.Numeral.of(1));
    }
    Expr value;
    if (term.is(Operator.READ)) {
      value = Apply.of(Operator.HEAD, input);
      input = Apply.of(Operator.TAIL, input);
    } else if (term.is(Operator.OLD)) {
      value = term;
    } else if (term instanceof Expr.Binding) {
      value = Substitution.keepingOld(term, Map.of(Expr.Variable.INPUT.name(), input));
    } else {
      value =
          term.equals(Expr.Variable.INPUT)
              ? input
              : Trees.withOperands(term, term.operands().stream().map(this::pure).toList());
    }
    requireValueOf(value);
    return plain(value);
  }

  /** The first values inside it have names already, so an assertion needs no {@code old}. */
  private static Expr plain(Expr value) {
    return value.is(Operator.OLD) ? value.operands().get(0) : value;
  }

  private void requireValueOf(Expr value) {
    if (value instanceof Apply apply && !apply.is(Operator.OLD)) {
      requireOperands(apply);
    } else if (value.sort() != Sort.TRUTH && !Tidy.isAlwaysDefined(value)) {
      require(Formulas.defined(plain(value)));
    }
    range
        .filter(bits -> mayOverflow(value, bits))
        .ifPresent(bits -> require(Formulas.fits(plain(value), bits, false)));
  }

  /** What is stored is in range already. */
  private static boolean mayOverflow(Expr value, IntRange bits) {
    if (value instanceof Expr.Numeral numeral) {
      return !bits.contains(numeral.value());
    }
    return value.sort() == Sort.NUMBER
        ? !(value instanceof Expr.Variable) && !value.is(Operator.INDEX)
        : value.sort() != Sort.TRUTH && (value instanceof Expr.Call || value.is(Operator.OLD));
  }

  private void requireOperands(Apply apply) {
    List<Expr> operands = apply.operands();
    switch (apply.operator()) {
      case DIVIDE, MOD ->
          requireUnlessPlain(Apply.of(Operator.UNEQUAL, operands.get(1), Expr.Numeral.of(0)));
      case POWER, FACTORIAL ->
          requireUnlessPlain(Formulas.notNegative(operands.get(operands.size() - 1)));
      case HEAD, TAIL ->
          require(Apply.of(Operator.NOT, Apply.of(Operator.IS_EMPTY, operands.get(0))));
      case INDEX -> {
        if (Trees.arrayOf(operands.get(0)).map(sizedArrays::contains).orElse(true)) {
          require(Formulas.inBounds(operands.get(0), operands.get(1)));
        }
      }
      default -> {}
    }
  }

  private void requireUnlessPlain(Expr comparison) {
    if (!(comparison.operands().get(0) instanceof Expr.Numeral
        && Tidy.of(comparison).equals(Expr.Literal.TRUE))) {
      require(comparison);
    }
  }

  private Expr stoppingEarly(Apply apply) {
    Expr first = pure(apply.operand(0));
    Expr needsSecond = apply.is(Operator.OR) ? Apply.of(Operator.NOT, first) : first;
    List<Expr> values = new ArrayList<>(List.of(first));
    PVector<Expr> outer = reached;
    Expr inputBefore = input;
    reached = outer.plus(needsSecond);
    values.add(pure(apply.operand(1)));
    Expr inputAfterSecond = input;
    input = inputBefore;
    if (apply.is(Operator.IF)) {
      reached = outer.plus(Apply.of(Operator.NOT, first));
      values.add(pure(apply.operand(2)));
    }
    reached = outer;
    input =
        input.equals(inputAfterSecond)
            ? input
            : Apply.of(Operator.IF, needsSecond, inputAfterSecond, input);
    return Trees.withOperands(apply, values);
  }
}
