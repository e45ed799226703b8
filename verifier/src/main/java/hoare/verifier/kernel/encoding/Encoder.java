package hoare.verifier.kernel.encoding;

import static java.util.Objects.requireNonNull;

import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Expr.Binding;
import hoare.syntax.Operator;
import hoare.verifier.kernel.logic.Arithmetic;
import hoare.verifier.kernel.logic.Rewriting;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.logic.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Gives an assertion or a term its meaning in the solver's logic. */
final class Encoder implements Expr.Visitor<Meaning> {
  private final Theory theory;
  private final TermFactory terms;
  private final Function<String, Symbolic> variables;

  Encoder(Theory theory, Function<String, Symbolic> variables) {
    this.theory = theory;
    this.variables = variables;
    terms = theory.terms();
  }

  Encoder(Theory theory, Map<String, Symbolic> variables) {
    this(theory, name -> requireNonNull(variables.get(name), name));
  }

  Term term(Expr expr) {
    return expr.accept(this).value().term();
  }

  @Override
  public Meaning visit(Expr.Numeral numeral) {
    return Meaning.of(terms.number(numeral.value()));
  }

  @Override
  public Meaning visit(Expr.Literal literal) {
    return Meaning.of(terms.truth(literal.value()));
  }

  @Override
  public Meaning visit(Expr.Variable variable) {
    return Meaning.of(variables.apply(variable.name()));
  }

  @Override
  public Meaning visit(Expr.Call call) {
    return strictly(call.operands(), arguments -> theory.call(call.name(), arguments));
  }

  /** An operation that is defined only if all its operands are. */
  private Meaning strictly(List<Expr> operands, Function<List<Symbolic>, Meaning> operation) {
    List<Symbolic> values = new ArrayList<>();
    List<Term> defined = new ArrayList<>();
    for (Expr operand : operands) {
      Meaning meaning = operand.accept(this);
      values.add(meaning.value());
      defined.add(meaning.defined());
    }
    return operation.apply(values).provided(terms.and(defined));
  }

  @Override
  public Meaning visit(Binding binding) {
    Function<Term, Meaning> body =
        k ->
            binding
                .body()
                .accept(
                    new Encoder(
                        theory,
                        name ->
                            name.equals(binding.name()) ? Symbolic.of(k) : variables.apply(name)));
    return switch (binding.binder()) {
      case FORALL -> Meaning.of(terms.forall(k -> body.apply(k).value().term()));
      case EXISTS -> Meaning.of(terms.forall(k -> body.apply(k).value().term().not()).not());
      case SUM, PRODUCT ->
          strictly(
              binding.range(),
              range -> fold(binding.binder(), range.get(0).term(), range.get(1).term(), body));
    };
  }

  private Meaning fold(Expr.Binder binder, Term first, Term last, Function<Term, Meaning> body) {
    Term k = terms.fresh("k", Type.INTEGER);
    Meaning element = body.apply(k);
    Term cells = terms.lambda(j -> Rewriting.substitute(element.value().term(), Map.of(k, j)));
    Term defined =
        terms.forall(
            j ->
                j.between(first, last)
                    .implies(Rewriting.substitute(element.defined(), Map.of(k, j))));
    return Meaning.of(
            binder == Expr.Binder.SUM
                ? Arithmetic.sum(cells, first, last)
                : Arithmetic.product(cells, first, last))
        .provided(defined);
  }

  @Override
  public Meaning visit(Apply apply) {
    if (!apply.is(Operator.IF)) {
      return strictly(apply.operands(), operands -> operation(apply.operator(), operands));
    }
    Term condition = term(apply.operand(0));
    Meaning first = apply.operand(1).accept(this);
    Meaning second = apply.operand(2).accept(this);
    return new Meaning(
        Symbolic.choose(condition, first.value(), second.value()),
        condition.choose(first.defined(), second.defined()));
  }

  private Meaning operation(Operator operator, List<Symbolic> operands) {
    if (operator == Operator.SEQUENCE) {
      return Meaning.of(Sequences.of(terms, operands.stream().map(Symbolic::term).toList()));
    }
    Symbolic first = operands.get(0);
    Symbolic last = operands.get(operands.size() - 1);
    Term x = first.term();
    Term y = last.term();
    Term zero = terms.number(0);
    return switch (operator) {
      case NEGATE -> Meaning.of(x.negated());
      case ADD -> Meaning.of(x.plus(y));
      case SUBTRACT -> Meaning.of(x.minus(y));
      case MULTIPLY -> Meaning.of(x.times(y));
      case DIVIDE -> Meaning.of(Arithmetic.divide(x, y)).provided(y.equalTo(zero).not());
      case MOD -> Meaning.of(Arithmetic.mod(x, y)).provided(y.equalTo(zero).not());
      case POWER -> Meaning.of(Arithmetic.power(x, y)).provided(zero.atMost(y));
      case FACTORIAL -> Meaning.of(Arithmetic.factorial(x)).provided(zero.atMost(x));
      case ABS -> Meaning.of(zero.atMost(x).choose(x, x.negated()));
      case MIN -> Meaning.of(x.atMost(y).choose(x, y));
      case MAX -> Meaning.of(x.atMost(y).choose(y, x));
      case GCD -> Meaning.of(Arithmetic.gcd(x, y));
      case EQUAL, IFF -> Meaning.of(theory.equal(first, last));
      case UNEQUAL -> Meaning.of(theory.equal(first, last).not());
      case LESS -> Meaning.of(x.lessThan(y));
      case AT_MOST -> Meaning.of(x.atMost(y));
      case GREATER -> Meaning.of(y.lessThan(x));
      case AT_LEAST -> Meaning.of(y.atMost(x));
      case NOT -> Meaning.of(x.not());
      case AND -> Meaning.of(x.and(y));
      case OR -> Meaning.of(x.or(y));
      case IMPLIES -> Meaning.of(x.implies(y));
      case CONCAT -> Meaning.of(Sequences.concat(first, last));
      case HEAD -> Meaning.of(Sequences.head(first)).provided(Sequences.has(first, zero));
      case TAIL -> Meaning.of(Sequences.tail(first)).provided(Sequences.has(first, zero));
      case TOTAL -> Meaning.of(first.total());
      case IS_EMPTY -> Meaning.of(first.length().equalTo(zero));
      case LENGTH -> Meaning.of(first.length());
      case INDEX ->
          Meaning.of(first.element(y))
              .provided(first.sort() == Sort.ARRAY ? terms.truth(true) : Sequences.has(first, y));
      case STORE -> Meaning.of(Symbolic.array(x.store(operands.get(1).term(), y), first.length()));
      case IF, SEQUENCE, OLD, READ, READ_TRUTH, ANY, ANY_TRUTH ->
          throw new IllegalArgumentException(operator + " is handled before");
    };
  }
}
