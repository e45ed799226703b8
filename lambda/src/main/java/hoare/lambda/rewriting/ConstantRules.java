package hoare.lambda.rewriting;

import hoare.lambda.terms.Fuel;
import hoare.lambda.terms.LambdaTerm;
import hoare.lambda.terms.LambdaTerm.Tuple;
import hoare.lambda.terms.Predefined;
import hoare.lambda.terms.Symbol;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * The γ rule of each constant. An operation without a value gives {@code Fehler}. One that needs an
 * operand gives ⊥ or {@code Fehler} if that is; but {@code =} can test for {@code Fehler}.
 */
record ConstantRules(Fuel fuel) {
  private static final LambdaTerm ERROR = Predefined.ERROR.applied();

  /** How far an operand must be reduced. */
  enum Need {
    NOTHING,
    /** Until its outermost form is final. */
    FORM,
    /** And so its components, too. */
    DATA
  }

  static Need need(Symbol symbol, int operand) {
    if (!(symbol instanceof Predefined builtin)) {
      return Need.FORM;
    }
    return switch (builtin.written()) {
      case FIX, COMPOSE, BOWTIE -> Need.NOTHING;
      case AND, OR, PASS -> operand == 0 ? Need.FORM : Need.NOTHING;
      case CONS -> operand == 0 ? Need.NOTHING : Need.FORM;
      case EQUAL, UNEQUAL -> Need.DATA;
      default -> Need.FORM;
    };
  }

  Optional<LambdaTerm> of(Symbol symbol, List<LambdaTerm> operands) {
    if (symbol instanceof Symbol.Foreign foreign) {
      return Optional.of(foreign.value(operands));
    }
    boolean failed = false;
    boolean known = true;
    for (int i = 0; i < operands.size(); i++) {
      Need need = need(symbol, i);
      if (need != Need.NOTHING) {
        LambdaTerm operand = operands.get(i);
        if (operand.is(Predefined.BOTTOM)) {
          return Optional.of(operand);
        }
        failed |= need == Need.FORM && operand.is(Predefined.ERROR);
        known &= isValue(operand);
      }
    }
    if (!known || failed) {
      return known ? Optional.of(ERROR) : Optional.empty();
    }
    if (symbol instanceof Symbol.Projection pi) {
      return list(operands.get(0))
          .map(parts -> pi.index() <= parts.size() ? parts.get(pi.index() - 1) : ERROR);
    }
    return of((Predefined) symbol, operands, operands.get(0), operands.get(operands.size() - 1));
  }

  private static boolean isValue(LambdaTerm term) {
    Symbol head = term.head();
    return head == null
        ? term.unfolded() instanceof Tuple || term.unfolded() instanceof LambdaTerm.Abstraction
        : term.operandCount() == 0 || term.operandCount() < head.arity();
  }

  private Optional<LambdaTerm> of(
      Predefined builtin, List<LambdaTerm> operands, LambdaTerm first, LambdaTerm last) {
    return switch (builtin) {
      case TRUE, FALSE, BOTTOM, ERROR, FIX -> Optional.empty();
      case COND ->
          truth(last)
              .flatMap(
                  holds ->
                      list(first).map(pair -> pair.size() == 2 ? pair.get(holds ? 0 : 1) : ERROR));
      case HEAD -> list(first).map(parts -> parts.isEmpty() ? ERROR : parts.get(0));
      case TAIL ->
          list(first)
              .map(
                  parts ->
                      parts.isEmpty() ? ERROR : joined(List.of(), parts.subList(1, parts.size())));
      case NULL -> list(first).map(parts -> LambdaTerm.of(parts.isEmpty()));
      case CONS -> list(last).map(parts -> joined(List.of(first), parts));
      case APPEND -> list(first).flatMap(front -> list(last).map(back -> joined(front, back)));
      case NOT -> truth(first).map(holds -> LambdaTerm.of(!holds));
      case AND -> truth(first).map(holds -> holds ? last : first);
      case OR -> truth(first).map(holds -> holds ? first : last);
      case EQUAL -> equal(first, last);
      case UNEQUAL ->
          equal(first, last)
              .map(
                  same ->
                      same.is(Predefined.BOTTOM) ? same : LambdaTerm.of(same.is(Predefined.FALSE)));
      case COMPOSE -> Optional.of(first.applied(operands.get(1).applied(last)));
      case BOWTIE -> Optional.of(Predefined.PASS.applied(first.applied(last), operands.get(1)));
      case BOWTIE_WHOLE ->
          Optional.of(Predefined.PASS_WHOLE.applied(first.applied(last), operands.get(1)));
      case BOWTIE_CURRIED ->
          Optional.of(Predefined.PASS_CURRIED.applied(first.applied(last), operands.get(1)));
      case PASS_WHOLE -> Optional.of(last.applied(first));
      case PASS_CURRIED -> list(first).map(last::applied);
      case PASS ->
          Optional.of(
              last.applied(
                  list(first)
                      .filter(parts -> parts.size() > 1 && parts.size() <= parameters(last))
                      .orElse(List.of(first))));
      case NEGATE -> first.number().map(n -> LambdaTerm.of(n.negate()));
      case LESS -> numbers(first, last, (m, n) -> LambdaTerm.of(m.compareTo(n) < 0));
      case AT_MOST -> numbers(first, last, (m, n) -> LambdaTerm.of(m.compareTo(n) <= 0));
      case GREATER -> numbers(first, last, (m, n) -> LambdaTerm.of(m.compareTo(n) > 0));
      case AT_LEAST -> numbers(first, last, (m, n) -> LambdaTerm.of(m.compareTo(n) >= 0));
      case PLUS -> numbers(first, last, (m, n) -> bounded(m.add(n)));
      case MINUS -> numbers(first, last, (m, n) -> bounded(m.subtract(n)));
      case TIMES -> numbers(first, last, (m, n) -> bounded(m.multiply(n)));
      case DIVIDE ->
          numbers(
              first,
              last,
              (m, n) -> n.signum() == 0 ? ERROR : bounded(m.subtract(m.mod(n.abs())).divide(n)));
      case MOD -> numbers(first, last, (m, n) -> n.signum() == 0 ? ERROR : bounded(m.mod(n.abs())));
      case POWER -> numbers(first, last, this::power);
    };
  }

  /** How many arguments a function can be seen to take. */
  private int parameters(LambdaTerm function) {
    fuel.spend(1);
    Symbol head = function.head();
    if (function.is(Predefined.FIX, 1)) {
      return parameters(function.operands().get(0)) - 1;
    }
    if (function.is(Predefined.COND, 1)) {
      return 1
          + list(function.operands().get(0)).stream()
              .flatMap(List::stream)
              .mapToInt(this::parameters)
              .max()
              .orElse(0);
    }
    if (head != null) {
      return Math.max(0, head.arity() - function.operandCount());
    }
    return function.unfolded() instanceof LambdaTerm.Abstraction lambda
        ? 1 + parameters(lambda.body())
        : function.unfolded() instanceof LambdaTerm.Application call
            ? Math.max(0, parameters(call.function()) - 1)
            : 0;
  }

  /** Components are compared from the left, up to the first that differ. */
  private Optional<LambdaTerm> equal(LambdaTerm first, LambdaTerm second) {
    fuel.spend(1);
    if (first.is(Predefined.BOTTOM) || second.is(Predefined.BOTTOM)) {
      return Optional.of(Predefined.BOTTOM.applied());
    }
    if (!isValue(first) || !isValue(second)) {
      return Optional.empty();
    }
    if (first.is(Predefined.ERROR) || second.is(Predefined.ERROR)) {
      return Optional.of(LambdaTerm.of(first.is(Predefined.ERROR) && second.is(Predefined.ERROR)));
    }
    if (list(first).isEmpty() || list(second).isEmpty()) {
      boolean comparable =
          Stream.of(first, second).allMatch(side -> list(side).isPresent() || side.isData());
      return comparable
          ? Optional.of(LambdaTerm.of(Objects.equals(first.head(), second.head())))
          : Optional.empty();
    }
    Optional<LambdaTerm> same =
        Optional.of(LambdaTerm.of(first.parts().size() == second.parts().size()));
    for (int i = 0;
        i < first.parts().size() && same.isPresent() && same.get().is(Predefined.TRUE);
        i++) {
      same = equal(first.parts().get(i), second.parts().get(i));
    }
    return same;
  }

  private static Optional<List<LambdaTerm>> list(LambdaTerm term) {
    return term.unfolded() instanceof Tuple tuple ? Optional.of(tuple.parts()) : Optional.empty();
  }

  private static Optional<Boolean> truth(LambdaTerm term) {
    return term.is(Predefined.TRUE) || term.is(Predefined.FALSE)
        ? Optional.of(term.is(Predefined.TRUE))
        : Optional.empty();
  }

  private LambdaTerm joined(List<LambdaTerm> front, List<LambdaTerm> back) {
    fuel.spend((front.size() + back.size()) / 4);
    return new Tuple(Stream.concat(front.stream(), back.stream()).toList());
  }

  private Optional<LambdaTerm> numbers(
      LambdaTerm first,
      LambdaTerm second,
      BiFunction<BigInteger, BigInteger, LambdaTerm> operation) {
    return first
        .number()
        .flatMap(
            m ->
                second
                    .number()
                    .map(
                        n -> {
                          fuel.spend((m.bitLength() / 256L + 1) * (n.bitLength() / 256 + 1));
                          return operation.apply(m, n);
                        }));
  }

  private LambdaTerm power(BigInteger base, BigInteger exponent) {
    if (exponent.signum() < 0) {
      return ERROR;
    }
    if (base.abs().compareTo(BigInteger.ONE) <= 0) {
      return LambdaTerm.of(base.pow(exponent.signum() == 0 ? 0 : exponent.testBit(0) ? 1 : 2));
    }
    if (exponent.compareTo(BigInteger.valueOf(Fuel.MAX_BITS / (base.abs().bitLength() - 1))) > 0) {
      throw new Fuel.Exhausted(Fuel.Resource.BITS);
    }
    BigInteger power = base.pow(exponent.intValueExact());
    fuel.spend(power.bitLength() / 4);
    return bounded(power);
  }

  /** Each number also costs its memory, since a term may keep them all. */
  private LambdaTerm bounded(BigInteger number) {
    if (number.bitLength() > Fuel.MAX_BITS) {
      throw new Fuel.Exhausted(Fuel.Resource.BITS);
    }
    fuel.spend(number.bitLength() / 32);
    return LambdaTerm.of(number);
  }
}
