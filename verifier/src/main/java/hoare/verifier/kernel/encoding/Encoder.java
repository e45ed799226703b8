package hoare.verifier.kernel.encoding;

import static java.util.Objects.requireNonNull;

import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Expr.Binding;
import hoare.syntax.Operator;
import hoare.vcgen.Definedness;
import hoare.verifier.kernel.logic.Arithmetic;
import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Rewriting;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.logic.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives an assertion or a term its meaning in the solver's logic. */
final class Encoder implements Expr.Visitor<Meaning> {
  private static final int MAX_JOINS = 4;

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
      case SUM, PRODUCT, MIN, MAX ->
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
    return switch (binder) {
      case SUM -> Meaning.of(Arithmetic.sum(cells, first, last)).provided(defined);
      case PRODUCT -> Meaning.of(Arithmetic.product(cells, first, last)).provided(defined);
      default ->
          Meaning.of(
                  terms.apply(
                      binder == Expr.Binder.MIN ? "minimum" : "maximum",
                      Type.INTEGER,
                      List.of(cells, first, last)))
              .provided(defined.and(first.atMost(last)));
    };
  }

  @Override
  public Meaning visit(Apply apply) {
    if (!apply.is(Operator.IF)) {
      return strictly(
          apply.operands(),
          operands ->
              Meaning.of(operation(apply.operator(), operands)).provided(domain(apply, operands)));
    }
    Term condition = term(apply.operand(0));
    Meaning first = apply.operand(1).accept(this);
    Meaning second = apply.operand(2).accept(this);
    return new Meaning(
        Symbolic.choose(condition, first.value(), second.value()),
        condition.choose(first.defined(), second.defined()));
  }

  /** When the operation has a value for these operands. */
  private Term domain(Apply apply, List<Symbolic> operands) {
    if (Definedness.isTotal(apply.operator())) {
      return terms.truth(true);
    }
    List<Expr> places =
        IntStream.range(0, operands.size())
            .<Expr>mapToObj(i -> Expr.Variable.of(String.valueOf(i), operands.get(i).sort()))
            .toList();
    return Definedness.need(apply, places, Set.of())
        .map(
            need ->
                new Encoder(theory, place -> operands.get(Integer.parseInt(place)))
                    .term(need.formula()))
        .orElse(terms.truth(true));
  }

  /** The laws know a swap by its form, which a join of branches would hide. */
  private Term permutation(Term array, List<Term> others, int joins) {
    if (array.is(Kind.IF) && joins > 0) {
      return array
          .argument(0)
          .choose(
              permutation(array.argument(1), others, joins - 1),
              permutation(array.argument(2), others, joins - 1));
    }
    return array.equals(others.get(0))
        ? terms.truth(true)
        : terms.apply(
            "permutation", Type.BOOLEAN, Stream.concat(Stream.of(array), others.stream()).toList());
  }

  private Symbolic operation(Operator operator, List<Symbolic> operands) {
    if (operator == Operator.SEQUENCE) {
      return Sequences.of(terms, operands.stream().map(Symbolic::term).toList());
    }
    Symbolic first = operands.get(0);
    Symbolic last = operands.get(operands.size() - 1);
    Term x = first.term();
    Term y = last.term();
    Term zero = terms.number(0);
    return switch (operator) {
      case NEGATE -> Symbolic.of(x.negated());
      case ADD -> Symbolic.of(x.plus(y));
      case SUBTRACT -> Symbolic.of(x.minus(y));
      case MULTIPLY -> Symbolic.of(x.times(y));
      case DIVIDE -> Symbolic.of(Arithmetic.divide(x, y));
      case MOD -> Symbolic.of(Arithmetic.mod(x, y));
      case QUOTIENT ->
          Symbolic.of(
              zero.atMost(x)
                  .choose(Arithmetic.divide(x, y), Arithmetic.divide(x.negated(), y).negated()));
      case REMAINDER ->
          Symbolic.of(
              zero.atMost(x)
                  .choose(Arithmetic.mod(x, y), Arithmetic.mod(x.negated(), y).negated()));
      case POWER -> Symbolic.of(Arithmetic.power(x, y));
      case FACTORIAL -> Symbolic.of(Arithmetic.factorial(x));
      case ABS -> Symbolic.of(zero.atMost(x).choose(x, x.negated()));
      case MIN -> Symbolic.of(x.atMost(y).choose(x, y));
      case MAX -> Symbolic.of(x.atMost(y).choose(y, x));
      case GCD -> Symbolic.of(Arithmetic.gcd(x, y));
      case EQUAL, IFF -> Symbolic.of(theory.equal(first, last));
      case UNEQUAL -> Symbolic.of(theory.equal(first, last).not());
      case LESS -> Symbolic.of(x.lessThan(y));
      case AT_MOST -> Symbolic.of(x.atMost(y));
      case GREATER -> Symbolic.of(y.lessThan(x));
      case AT_LEAST -> Symbolic.of(y.atMost(x));
      case NOT -> Symbolic.of(x.not());
      case AND -> Symbolic.of(x.and(y));
      case OR -> Symbolic.of(x.or(y));
      case IMPLIES -> Symbolic.of(x.implies(y));
      case CONCAT -> Sequences.concat(first, last);
      case HEAD -> Symbolic.of(Sequences.head(first));
      case TAIL -> Sequences.tail(first);
      case TOTAL -> Symbolic.of(first.total());
      case IS_EMPTY -> Symbolic.of(first.length().equalTo(zero));
      case LENGTH -> Symbolic.of(first.length());
      case INDEX -> Symbolic.of(first.at(last));
      case PERMUTATION ->
          Symbolic.of(
              permutation(
                  x, List.of(operands.get(1).term(), operands.get(2).term(), y), MAX_JOINS));
      case STORE -> first.with(operands.get(1), y);
      case IF, SEQUENCE, OLD, READ, READ_TRUTH, ANY, ANY_TRUTH, ANY_LIKE ->
          throw new IllegalArgumentException(operator + " is handled before");
    };
  }
}
