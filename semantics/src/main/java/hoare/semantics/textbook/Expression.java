package hoare.semantics.textbook;

import hoare.parser.tree.Sort;
import hoare.semantics.Value;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.print.ExprPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A term or condition, as the textbook semantics tell them apart. */
public record Expression(Kind kind, Expr source) {
  /** What each semantics needs a rule for. */
  public enum Kind {
    CONSTANT,
    VARIABLE,
    READ,
    /** {@code *}. */
    ANY,
    /** A quantifier, a sum or {@code old}. It is mathematics, and has its value in one step. */
    MATHEMATICS,
    /** What {@code assume} or {@code assert} claims. It too has its value in one step. */
    FORMULA,
    /** An operator or function that needs the values of all its operands. */
    OPERATION,
    /** The index of a cell that is assigned. Its operation checks the array's bounds. */
    ADDRESS,
    /** {@code ∧}, {@code ∨} or {@code →}, which stop early. */
    CONNECTIVE,
    CONDITIONAL
  }

  static Expression of(Expr expr) {
    if (expr instanceof Expr.Apply apply) {
      return new Expression(
          switch (apply.operator()) {
            case READ, READ_TRUTH -> Kind.READ;
            case ANY, ANY_TRUTH -> Kind.ANY;
            case OLD -> Kind.MATHEMATICS;
            case AND, OR, IMPLIES -> Kind.CONNECTIVE;
            case IF -> Kind.CONDITIONAL;
            default -> Kind.OPERATION;
          },
          expr);
    }
    if (expr instanceof Expr.Variable) {
      return new Expression(Kind.VARIABLE, expr);
    }
    return new Expression(
        expr instanceof Expr.Call
            ? Kind.OPERATION
            : expr instanceof Expr.Binding ? Kind.MATHEMATICS : Kind.CONSTANT,
        expr);
  }

  public int arity() {
    return switch (kind) {
      case CONSTANT, VARIABLE, READ, ANY, MATHEMATICS, FORMULA -> 0;
      case ADDRESS -> 1;
      case OPERATION, CONNECTIVE, CONDITIONAL -> source.operands().size();
    };
  }

  public Expression operand(int index) {
    return of(source.operand(kind == Kind.ADDRESS ? 1 : index));
  }

  public List<Expression> operands() {
    List<Expression> operands = new ArrayList<>(arity());
    for (int i = 0; i < arity(); i++) {
      operands.add(operand(i));
    }
    return operands;
  }

  public Optional<Operator> operator() {
    return source instanceof Expr.Apply apply && kind != Kind.ADDRESS
        ? Optional.of(apply.operator())
        : Optional.empty();
  }

  /** The operator's symbol, or the function's name. */
  public String symbol() {
    return source instanceof Expr.Call call
        ? call.name()
        : operator().map(Operator::symbol).orElse("index");
  }

  /** Of a connective: the value of the first operand that makes the second unnecessary. */
  public boolean stopsAt() {
    return source.is(Operator.OR);
  }

  /** Of a connective: its value when it stops early. */
  public Value whenStopped() {
    return new Value.Truth(!source.is(Operator.AND));
  }

  public boolean isCondition() {
    return source.sort() == Sort.TRUTH;
  }

  @Override
  public String toString() {
    return ExprPrinter.print(kind == Kind.ADDRESS ? source.operand(1) : source);
  }
}
