package hoare.lambda.types;

import static hoare.lambda.types.LambdaType.NUMBER;
import static hoare.lambda.types.LambdaType.TRUTH;
import static hoare.lambda.types.LambdaType.function;

import hoare.lambda.terms.Fuel;
import hoare.lambda.terms.Predefined;
import hoare.lambda.terms.Symbol;
import hoare.lambda.types.LambdaType.Kind;
import java.util.List;
import java.util.stream.Stream;

/** The type of each constant. */
final class ConstantTypes {
  private ConstantTypes() {}

  /** Of ⋈ and ▷, all but how the result of the left operand reaches the right one. */
  static LambdaType of(Symbol symbol, Fuel fuel) {
    if (symbol instanceof Symbol.Projection pi) {
      fuel.spend((long) Unifier.NEW_TYPE * pi.index());
      List<LambdaType> components =
          Stream.generate(LambdaType::variable).limit(pi.index()).toList();
      return function(new LambdaType(Kind.PREFIX, components), components.get(pi.index() - 1));
    }
    if (!(symbol instanceof Predefined builtin)) {
      return NUMBER;
    }
    LambdaType a = LambdaType.variable();
    LambdaType b = LambdaType.variable();
    LambdaType c = LambdaType.variable();
    LambdaType list = LambdaType.list(a);
    return switch (builtin) {
      case TRUE, FALSE -> TRUTH;
      case BOTTOM, ERROR -> a;
      case FIX -> function(function(a, a), a);
      case COND -> function(new LambdaType(Kind.PRODUCT, List.of(a, a)), TRUTH, a);
      case HEAD -> function(list, a);
      case TAIL -> function(list, list);
      case NULL -> function(list, TRUTH);
      case CONS -> function(a, list, list);
      case APPEND -> function(list, list, list);
      case NOT -> function(TRUTH, TRUTH);
      case AND, OR -> function(TRUTH, TRUTH, TRUTH);
      case NEGATE -> function(NUMBER, NUMBER);
      case EQUAL, UNEQUAL -> function(a, a, TRUTH);
      case LESS, AT_MOST, GREATER, AT_LEAST -> function(NUMBER, NUMBER, TRUTH);
      case PLUS, MINUS, TIMES, DIVIDE, MOD, POWER -> function(NUMBER, NUMBER, NUMBER);
      case COMPOSE -> function(function(b, c), function(a, b), a, c);
      case BOWTIE, BOWTIE_WHOLE, BOWTIE_CURRIED ->
          function(function(a, b), LambdaType.variable(), a, c);
      case PASS, PASS_WHOLE, PASS_CURRIED -> function(a, b, c);
    };
  }
}
