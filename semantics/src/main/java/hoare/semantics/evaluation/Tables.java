package hoare.semantics.evaluation;

import hoare.parser.tree.Sort;
import hoare.semantics.Value;
import hoare.syntax.Expr;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Treats arrays and matrices alike, as numbered cells. */
public final class Tables {
  private Tables() {}

  /** Nothing for a value without cells. */
  public static Optional<Value.Array> cells(@Nullable Value value) {
    return value instanceof Value.Matrix matrix
        ? Optional.of(matrix.numbered())
        : value instanceof Value.Array array ? Optional.of(array) : Optional.empty();
  }

  /** A value without cells stays as it is. */
  public static Value map(Value value, UnaryOperator<Value.Array> change) {
    return cells(value).map(change).map(cells -> of(value.sort(), cells)).orElse(value);
  }

  static Value of(Sort sort, Value.Array cells) {
    return sort == Sort.MATRIX ? new Value.Matrix(cells) : cells;
  }

  /** The one form in which the value equals every other form of it. */
  public static Value normalized(Value value) {
    return map(value, Value.Array::normalized);
  }

  /** The number of the cell with this index, which in a matrix is a pair. */
  public static BigInteger number(Value index, Expr place) {
    return index instanceof Value.Sequence pair
        ? new Value.Matrix.Position(
                Operations.number(pair.elements().get(0), place),
                Operations.number(pair.elements().get(1), place))
            .number()
        : Operations.number(index, place);
  }
}
