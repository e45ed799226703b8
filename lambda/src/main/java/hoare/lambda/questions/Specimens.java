package hoare.lambda.questions;

import hoare.lambda.terms.Fuel;
import hoare.lambda.terms.LambdaTerm;
import hoare.lambda.terms.Predefined;
import hoare.lambda.terms.Symbol;
import hoare.lambda.types.LambdaType;
import hoare.lambda.types.LambdaType.Kind;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Terms of a given type, the simplest first. A type variable is taken to be the numbers. */
final class Specimens {
  private final List<LambdaTerm> numbers;
  private final Fuel fuel;

  Specimens(List<BigInteger> numbers, Fuel fuel) {
    this.numbers = numbers.stream().map(LambdaTerm::of).toList();
    this.fuel = fuel;
  }

  /** The {@code index}th. They come round again, so that any index will do. */
  LambdaTerm of(LambdaType type, int index) {
    fuel.spend(10);
    List<LambdaType> parts = type.parts();
    return switch (type.kind()) {
      case NUMBER, VARIABLE -> numbers.get(index % numbers.size());
      case TRUTH -> LambdaTerm.of(index % 2 == 1);
      case LIST ->
          new LambdaTerm.Tuple(
              IntStream.range(0, index % 5)
                  .mapToObj(i -> of(parts.get(0), scattered(index / 5, i) + i + 1))
                  .toList());
      case PREFIX, TUPLE, PRODUCT ->
          new LambdaTerm.Tuple(
              row(
                  type.kind() == Kind.PREFIX && parts.size() == 1
                      ? List.of(parts.get(0), parts.get(0))
                      : parts,
                  index));
      case FUNCTION -> function(type, index);
    };
  }

  /** One of each type: first all the rows of the simplest three, and then scattered ones. */
  List<LambdaTerm> row(List<LambdaType> types, int index) {
    if (types.size() == 1) {
      return List.of(of(types.get(0), index));
    }
    boolean isSimple = index < Math.min(Math.pow(3, types.size()), 81);
    List<LambdaTerm> row = new ArrayList<>();
    for (int i = types.size() - 1, digits = index; i >= 0; i--, digits /= 3) {
      row.add(of(types.get(i), isSimple ? digits % 3 : scattered(index, i)));
    }
    Collections.reverse(row);
    return row;
  }

  /** Mostly small, and the same on every machine. */
  static int scattered(int index, int position) {
    SplittableRandom random = new SplittableRandom(31L * index + position);
    return index == 0 ? 0 : random.nextInt(1 << (2 + random.nextInt(7)));
  }

  /** It turns its arguments into a number, and that into its result. */
  private LambdaTerm function(LambdaType type, int index) {
    List<LambdaType> parameters = type.parameters();
    LambdaType result = type;
    LambdaTerm sum = LambdaTerm.of(1 + index / 4 % 3);
    for (int i = parameters.size() - 1; i >= 0; i--) {
      LambdaTerm measure = measure(parameters.get(i), new LambdaTerm.Variable(parameter(i)), index);
      int weight = index % 2 + parameters.size() - i;
      sum =
          Predefined.PLUS.applied(
              weight == 1 ? measure : Predefined.TIMES.applied(LambdaTerm.of(weight), measure),
              sum);
      result = result.parts().get(1);
    }
    LambdaTerm body = index % 4 == 2 ? of(result, index / 4) : made(result, sum);
    for (int i = parameters.size() - 1; i >= 0; i--) {
      body = LambdaTerm.lambda(parameter(i), body);
    }
    return body;
  }

  private static String parameter(int index) {
    return index < 3 ? "xyz".substring(index, index + 1) : "x" + index;
  }

  private LambdaTerm measure(LambdaType type, LambdaTerm value, int index) {
    fuel.spend(10);
    List<LambdaType> parts = type.parts();
    return switch (type.kind()) {
      case NUMBER, VARIABLE -> value;
      case TRUTH -> LambdaTerm.conditional(value, LambdaTerm.of(1), LambdaTerm.of(0));
      case LIST ->
          LambdaTerm.conditional(
              Predefined.NULL.applied(value),
              LambdaTerm.of(0),
              measure(parts.get(0), Predefined.HEAD.applied(value), index));
      case PREFIX, TUPLE, PRODUCT ->
          IntStream.range(0, parts.size())
              .mapToObj(
                  i -> measure(parts.get(i), new Symbol.Projection(i + 1).applied(value), index))
              .reduce(
                  (front, next) ->
                      Predefined.PLUS.applied(
                          Predefined.TIMES.applied(LambdaTerm.of(2), front), next))
              .orElseThrow();
      case FUNCTION -> measure(parts.get(1), value.applied(of(parts.get(0), index)), index);
    };
  }

  private LambdaTerm made(LambdaType type, LambdaTerm number) {
    fuel.spend(10);
    return switch (type.kind()) {
      case NUMBER, VARIABLE -> number;
      case TRUTH ->
          Predefined.EQUAL.applied(
              Predefined.MOD.applied(number, LambdaTerm.of(2)), LambdaTerm.of(0));
      case LIST, PREFIX, TUPLE, PRODUCT ->
          new LambdaTerm.Tuple(
              IntStream.range(0, type.parts().size())
                  .mapToObj(
                      i ->
                          made(
                              type.parts().get(i),
                              i == 0 ? number : Predefined.PLUS.applied(number, LambdaTerm.of(i))))
                  .toList());
      case FUNCTION -> LambdaTerm.lambda("_", made(type.parts().get(1), number));
    };
  }
}
