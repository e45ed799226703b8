package hoare.semantics.reduction;

import hoare.semantics.Value;
import hoare.semantics.textbook.Expression;
import hoare.semantics.textbook.Shorthand;
import hoare.syntax.Expr;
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
      return value.get() instanceof Value.Array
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
