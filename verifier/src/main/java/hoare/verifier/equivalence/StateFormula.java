package hoare.verifier.equivalence;

import static java.util.Objects.requireNonNull;

import hoare.semantics.Value;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Says of a state what a formula can. */
public final class StateFormula {
  private StateFormula() {}

  /** A formula that the state satisfies. Of an array it speaks of the listed cells only. */
  static Expr describing(
      Map<String, Value> state, Set<Expr.Variable> variables, Set<String> sizedArrays) {
    List<Expr> facts = new ArrayList<>();
    for (Expr.Variable variable : variables) {
      Value value = requireNonNull(state.get(variable.name()));
      if (value instanceof Value.Array array) {
        array
            .cells()
            .forEach(
                (index, cell) ->
                    facts.add(variable.at(Expr.Numeral.of(index)).equalTo(Expr.Numeral.of(cell))));
        array
            .length()
            .filter(length -> sizedArrays.contains(variable.name()))
            .ifPresent(length -> facts.add(variable.length().equalTo(Expr.Numeral.of(length))));
      } else if (value instanceof Value.Matrix matrix) {
        matrix
            .cells()
            .forEach(
                (at, cell) ->
                    facts.add(
                        variable
                            .at(
                                Expr.Apply.of(
                                    Operator.SEQUENCE,
                                    Expr.Numeral.of(at.row()),
                                    Expr.Numeral.of(at.column())))
                            .equalTo(Expr.Numeral.of(cell))));
      } else {
        facts.add(variable.equalTo(literal(value)));
      }
    }
    return Trees.and(facts);
  }

  private static Expr literal(Value value) {
    if (value instanceof Value.Sequence sequence) {
      return new Expr.Apply(
          Operator.SEQUENCE,
          sequence.elements().stream().map(StateFormula::literal).toList(),
          Origin.NONE);
    }
    return value instanceof Value.Int number
        ? Expr.Numeral.of(number.value())
        : new Expr.Literal(((Value.Truth) value).value(), Origin.NONE);
  }
}
