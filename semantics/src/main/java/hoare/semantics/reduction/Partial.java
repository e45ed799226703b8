package hoare.semantics.reduction;

import hoare.semantics.Value;
import hoare.semantics.textbook.Expression;
import hoare.semantics.textbook.Shorthand;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Trees;
import hoare.syntax.print.ExprPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A term on its way to a value: some of its operands may be values already. */
record Partial(Expression term, List<Partial> operands, Optional<Value> value) {
  static Partial of(Expression term) {
    return new Partial(term, term.operands().stream().map(Partial::of).toList(), Optional.empty());
  }

  Partial reducedTo(Value result) {
    return new Partial(term, List.of(), Optional.of(result));
  }

  Partial with(int index, Partial operand) {
    List<Partial> changed = new ArrayList<>(operands);
    changed.set(index, operand);
    return new Partial(term, changed, value);
  }

  /** An array is too long to write into a term, so it keeps its name. */
  private Expr written() {
    if (value.isPresent()) {
      if (value.get() instanceof Value.Int number) {
        return new Expr.Numeral(number.value(), Origin.NONE);
      }
      if (value.get() instanceof Value.Sequence pair
          && pair.size() == 2
          && pair.elements().stream().allMatch(Value.Int.class::isInstance)) {
        // As the index of a matrix, it is printed without brackets.
        return new Expr.Apply(
            Operator.SEQUENCE,
            pair.elements().stream()
                .<Expr>map(one -> Expr.Numeral.of(((Value.Int) one).value()))
                .toList(),
            Origin.NONE);
      }
      return value.get().sort().hasCells()
          ? term.source()
          : new Expr.Variable(Shorthand.of(value.get()), value.get().sort(), Origin.NONE);
    }
    if (term.kind() == Expression.Kind.ADDRESS) {
      return operands.get(0).written();
    }
    return operands.isEmpty()
        ? term.source()
        : Trees.withOperands(term.source(), operands.stream().map(Partial::written).toList());
  }

  String text() {
    return Shorthand.brief(ExprPrinter.print(written()));
  }
}
