package hoare.parser.tokens;

import hoare.syntax.Operator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The functions that are called by name. The names are not reserved, and ignore case. */
public final class Builtins {
  private static final Map<String, Operator> OPERATORS =
      Map.of(
          "abs",
          Operator.ABS,
          "min",
          Operator.MIN,
          "max",
          Operator.MAX,
          "gcd",
          Operator.GCD,
          "len",
          Operator.LENGTH,
          "sum",
          Operator.TOTAL,
          "old",
          Operator.OLD);

  private Builtins() {}

  public static Optional<Operator> operator(String name) {
    return Optional.ofNullable(OPERATORS.get(name.toLowerCase(Locale.ROOT)));
  }

  static boolean isFold(String word) {
    return word.equals("sum") || word.equals("product");
  }

  public static List<String> names() {
    return Stream.concat(OPERATORS.keySet().stream(), Stream.of("product")).sorted().toList();
  }
}
