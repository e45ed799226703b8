package hoare.vcgen.suggest;

import static hoare.syntax.Expr.Literal.FALSE;
import static hoare.syntax.Expr.Literal.TRUE;
import static hoare.vcgen.Definedness.isAlwaysDefined;

import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Trees;
import hoare.vcgen.proof.Calculus;
import hoare.vcgen.proof.Forms;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Makes a formula shorter for a reader, and keeps its meaning, also where terms are undefined. */
public final class Tidy {

  private Tidy() {}

  public static Expr of(Expr expr) {
    if (expr instanceof Apply apply && (apply.is(Operator.AND) || apply.is(Operator.OR))) {
      return connected(
          apply.operator(), Trees.joined(apply.operator(), apply).stream().map(Tidy::of).toList());
    }
    Expr inside = Trees.mapOperands(expr, Tidy::of);
    if (inside instanceof Expr.Binding binding && binding.binder().isQuantifier()) {
      return Trees.freeVariables(binding.body()).contains(binding.variable())
          ? binding
          : binding.body();
    }
    return inside instanceof Apply apply ? atTop(apply) : inside;
  }

  /** The same, in a form that also reads back among naturals, if the item is about those. */
  public static Expr of(Expr formula, Calculus calculus) {
    return calculus.naturals() ? balanced(of(formula)) : of(formula);
  }

  /** Whether it has a minus at its top, which among naturals would be read as stopping at 0. */
  public static boolean subtracts(Expr term) {
    return term.is(Operator.SUBTRACT)
        || term.is(Operator.NEGATE)
        || (term instanceof Expr.Numeral numeral && numeral.value().signum() < 0)
        || (term.is(Operator.ADD) && term.operands().stream().anyMatch(Tidy::subtracts));
  }

  /** With what each comparison subtracts taken to its other side. */
  public static Expr balanced(Expr formula) {
    if (formula.comparesNumbers() && formula.operands().stream().anyMatch(Tidy::subtracts)) {
      Sum difference = Sum.ofSides(formula);
      return difference.losesNothing()
          ? Trees.withOperands(formula, List.of(difference.added(), difference.subtracted()))
          : formula;
    }
    return Trees.mapOperands(formula, Tidy::balanced);
  }

  private static Expr atTop(Apply apply) {
    List<Expr> operands = apply.operands();
    return switch (apply.operator()) {
      case ADD, SUBTRACT, NEGATE, MULTIPLY ->
          Sum.of(apply).losesNothing() ? shorter(apply, Sum.of(apply).term()) : apply;
      case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> comparison(apply);
      case NOT -> negation(operands.get(0));
      case IMPLIES -> implication(operands.get(0), operands.get(1));
      case IFF ->
          operands.get(1) instanceof Expr.Literal truth
              ? (truth.value() ? operands.get(0) : negation(operands.get(0)))
              : apply;
      case IF ->
          operands.get(0) instanceof Expr.Literal truth
              ? operands.get(truth.value() ? 1 : 2)
              : apply;
      case INDEX ->
          operands.get(0).is(Operator.STORE) && isAlwaysDefined(operands.get(0))
              ? cell(apply)
              : apply;
      case LENGTH ->
          operands.get(0).is(Operator.STORE) && isAlwaysDefined(operands.get(0))
              ? of(operands.get(0).operand(0).length())
              : apply;
      case HEAD, TAIL, IS_EMPTY, CONCAT -> sequence(apply);
      default -> apply;
    };
  }

  static Expr shorter(Expr written, Expr other) {
    return other.size() < written.size() ? other : written;
  }

  private static Expr connected(Operator connective, List<Expr> parts) {
    Expr neutral = connective == Operator.AND ? TRUE : FALSE;
    Set<Expr> kept = new LinkedHashSet<>();
    parts.forEach(part -> kept.addAll(Trees.joined(connective, part)));
    kept.remove(neutral);
    boolean decided =
        kept.stream()
            .anyMatch(part -> part instanceof Expr.Literal || kept.contains(negation(part)));
    return decided ? negation(neutral) : Trees.join(connective, List.copyOf(kept));
  }

  private static Expr negation(Expr formula) {
    if (formula instanceof Expr.Literal truth) {
      return truth.value() ? FALSE : TRUE;
    }
    return formula.is(Operator.NOT) || isAlwaysDefined(formula)
        ? Forms.negation(formula)
        : Apply.of(Operator.NOT, formula);
  }

  private static Expr implication(Expr premise, Expr conclusion) {
    List<Expr> open = new ArrayList<>(Trees.conjuncts(conclusion));
    open.removeAll(Trees.conjuncts(premise));
    Expr rest = open.size() == Trees.conjuncts(conclusion).size() ? conclusion : Trees.and(open);
    return premise instanceof Expr.Literal || rest instanceof Expr.Literal
        ? connected(Operator.OR, List.of(negation(premise), rest))
        : premise.implies(rest);
  }

  private static Expr comparison(Apply apply) {
    Operator operator = apply.operator();
    if (apply.is(Operator.EQUAL)
        && apply.operands().stream()
            .allMatch(side -> side.is(Operator.SEQUENCE) && side.operands().size() == 2)) {
      // Two indices of a matrix.
      return of(
          Trees.and(
              IntStream.range(0, 2)
                  .mapToObj(i -> apply.operand(0).operand(i).equalTo(apply.operand(1).operand(i)))
                  .toList()));
    }
    if (apply.operand(0).sort() != Sort.NUMBER) {
      return apply.operand(0).equals(apply.operand(1)) && isAlwaysDefined(apply)
          ? new Expr.Literal(operator == Operator.EQUAL, Origin.NONE)
          : apply;
    }
    Sum difference = Sum.ofSides(apply);
    return difference
        .number()
        .<Expr>map(number -> new Expr.Literal(operator.holds(number.signum()), Origin.NONE))
        .orElseGet(
            () ->
                difference.losesNothing() ? shorter(apply, difference.compared(operator)) : apply);
  }

  private static Expr cell(Apply read) {
    Apply store = (Apply) read.operand(0);
    Expr index = read.operand(1);
    return isAlwaysDefined(index)
        ? of(
            Apply.of(
                Operator.IF,
                index.equalTo(store.operand(1)),
                store.operand(2),
                store.operand(0).at(index)))
        : read;
  }

  private static Expr sequence(Apply apply) {
    if (!apply.operands().stream()
        .allMatch(part -> part.is(Operator.SEQUENCE) && isAlwaysDefined(part))) {
      return apply.is(Operator.CONCAT) && apply.operand(0).equals(Apply.of(Operator.SEQUENCE))
          ? apply.operand(1)
          : apply;
    }
    List<Expr> elements =
        apply.operands().stream().flatMap(part -> part.operands().stream()).toList();
    return switch (apply.operator()) {
      case CONCAT -> new Apply(Operator.SEQUENCE, elements, Origin.NONE);
      case IS_EMPTY -> new Expr.Literal(elements.isEmpty(), Origin.NONE);
      case HEAD -> elements.isEmpty() ? apply : elements.get(0);
      default ->
          elements.isEmpty()
              ? apply
              : new Apply(Operator.SEQUENCE, elements.subList(1, elements.size()), Origin.NONE);
    };
  }
}
