package hoare.syntax;

import hoare.parser.text.Span;
import hoare.parser.tree.Sort;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A term or a formula. A formula is an expression of sort {@link Sort#TRUTH}. */
public sealed interface Expr {

  Sort sort();

  Origin origin();

  <R> R accept(Visitor<R> visitor);

  /** The same kind of expression, over as many other operands and in another place. */
  Expr with(List<Expr> operands, Origin origin);

  /** The expressions directly inside this one. */
  default List<Expr> operands() {
    return List.of();
  }

  default Span span() {
    return origin().span();
  }

  default boolean is(Operator operator) {
    return this instanceof Apply apply && apply.operator() == operator;
  }

  default Expr operand(int index) {
    return operands().get(index);
  }

  /** {@code ¬} of this formula. A negation that nobody wrote is taken back instead. */
  default Expr not() {
    return is(Operator.NOT) && span().equals(Span.NONE)
        ? operands().get(0)
        : Apply.of(Operator.NOT, this);
  }

  default Expr and(Expr other) {
    return Apply.of(Operator.AND, this, other);
  }

  default Expr or(Expr other) {
    return Apply.of(Operator.OR, this, other);
  }

  default Expr implies(Expr other) {
    return Apply.of(Operator.IMPLIES, this, other);
  }

  default Expr equalTo(Expr other) {
    return Apply.of(Operator.EQUAL, this, other);
  }

  default Expr plus(Expr other) {
    return Apply.of(Operator.ADD, this, other);
  }

  default Expr minus(Expr other) {
    return Apply.of(Operator.SUBTRACT, this, other);
  }

  default Expr times(Expr other) {
    return Apply.of(Operator.MULTIPLY, this, other);
  }

  default Expr atMost(Expr other) {
    return Apply.of(Operator.AT_MOST, this, other);
  }

  default Expr lessThan(Expr other) {
    return Apply.of(Operator.LESS, this, other);
  }

  default Expr at(Expr index) {
    return Apply.of(Operator.INDEX, this, index);
  }

  default Expr length() {
    return Apply.of(Operator.LENGTH, this);
  }

  /** It and all expressions inside it, in the order of the text. */
  default Stream<Expr> subterms() {
    return Trees.expressions(List.of(this)).stream();
  }

  /** How many symbols it has. */
  default int size() {
    return Trees.expressions(this).size();
  }

  /** Whether it neither reads nor chooses. */
  default boolean isPure() {
    return Trees.firstEffect(this).isEmpty();
  }

  default boolean mentionsAny(Collection<Variable> variables) {
    return !Collections.disjoint(variables, Trees.freeVariables(this));
  }

  default boolean comparesNumbers() {
    return this instanceof Apply test
        && test.operator().isComparison()
        && test.operand(0).sort() == Sort.NUMBER;
  }

  /** An operation with a case for each kind of expression. */
  interface Visitor<R> {
    R visit(Numeral numeral);

    R visit(Literal literal);

    R visit(Variable variable);

    R visit(Apply apply);

    R visit(Call call);

    R visit(Binding binding);
  }

  /** An integer. */
  record Numeral(BigInteger value, Origin origin) implements Expr {
    public static Numeral of(long value) {
      return of(BigInteger.valueOf(value));
    }

    public static Numeral of(BigInteger value) {
      return new Numeral(value, Origin.NONE);
    }

    // Written out, here and below: the generated methods are slow to link and to run.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Numeral that && value.equals(that.value);
    }

    @Override
    public int hashCode() {
      return value.hashCode();
    }

    @Override
    public Sort sort() {
      return Sort.NUMBER;
    }

    @Override
    public Expr with(List<Expr> others, Origin place) {
      return new Numeral(value, place);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code true} or {@code false}. */
  record Literal(boolean value, Origin origin) implements Expr {
    public static final Literal TRUE = new Literal(true, Origin.NONE);
    public static final Literal FALSE = new Literal(false, Origin.NONE);

    @Override
    public Sort sort() {
      return Sort.TRUTH;
    }

    @Override
    public Expr with(List<Expr> others, Origin place) {
      return new Literal(value, place);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A program variable, logical variable, parameter or bound name. */
  record Variable(String name, Sort sort, Origin origin) implements Expr {
    public static final Variable INPUT = new Variable("input", Sort.SEQUENCE, Origin.NONE);
    public static final Variable OUTPUT = new Variable("output", Sort.SEQUENCE, Origin.NONE);

    /** A variable that the user did not write. */
    public static Variable of(String name, Sort sort) {
      return new Variable(name, sort, Origin.NONE);
    }

    /** The formula, for all values of this variable. */
    public Expr forAll(Expr formula) {
      return new Binding(Binder.FORALL, name, List.of(), formula, Origin.NONE);
    }

    @Override
    public Expr with(List<Expr> others, Origin place) {
      return new Variable(name, sort, place);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Variable that && name.equals(that.name) && sort == that.sort;
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A built-in operation. */
  record Apply(Operator operator, List<Expr> operands, Origin origin) implements Expr {
    public Apply {
      operands = List.copyOf(operands);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Apply that
          && operator == that.operator
          && operands.equals(that.operands);
    }

    @Override
    public int hashCode() {
      return 31 * operands.hashCode() + operator.name().hashCode();
    }

    /** An application that the user did not write. */
    public static Apply of(Operator operator, Expr... operands) {
      return new Apply(operator, List.of(operands), Origin.NONE);
    }

    @Override
    public Sort sort() {
      Sort result = operator.result();
      return result != null ? result : operand(operator == Operator.IF ? 1 : 0).sort();
    }

    @Override
    public Expr with(List<Expr> others, Origin place) {
      return new Apply(operator, others, place);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A call of one of the user's functions or predicates. */
  record Call(String name, List<Expr> operands, Sort sort, Origin origin) implements Expr {
    public Call {
      operands = List.copyOf(operands);
    }

    @Override
    public Expr with(List<Expr> others, Origin place) {
      return new Call(name, others, sort, place);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The operations that bind a name, which is always a number. */
  enum Binder {
    FORALL,
    EXISTS,
    SUM,
    PRODUCT,
    /** These two have no value over an empty range. */
    MIN,
    MAX;

    public boolean isQuantifier() {
      return this == FORALL || this == EXISTS;
    }
  }

  /**
   * A quantified formula, or a term over a range such as a sum.
   *
   * @param range empty for a quantifier; otherwise the first and last value, outside the binding
   */
  record Binding(Binder binder, String name, List<Expr> range, Expr body, Origin origin)
      implements Expr {
    public Binding {
      range = List.copyOf(range);
    }

    public Variable variable() {
      return new Variable(name, Sort.NUMBER, Origin.NONE);
    }

    @Override
    public List<Expr> operands() {
      return Stream.concat(range.stream(), Stream.of(body)).toList();
    }

    @Override
    public Sort sort() {
      return binder.isQuantifier() ? Sort.TRUTH : Sort.NUMBER;
    }

    @Override
    public Expr with(List<Expr> others, Origin place) {
      return new Binding(
          binder, name, others.subList(0, range.size()), others.get(range.size()), place);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
