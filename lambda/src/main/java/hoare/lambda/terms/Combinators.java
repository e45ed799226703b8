package hoare.lambda.terms;

import hoare.lambda.terms.LambdaTerm.Named;
import hoare.lambda.terms.LambdaTerm.Variable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The names that need no definition. */
public final class Combinators {
  public static final LambdaTerm ID = new Named("id", LambdaTerm.lambda("x", new Variable("x")));

  public static final LambdaTerm CURRY =
      new Named(
          "curry",
          LambdaTerm.lambda(
              "f",
              LambdaTerm.lambda(
                  "x",
                  LambdaTerm.lambda(
                      "y",
                      new Variable("f")
                          .applied(LambdaTerm.tuple(new Variable("x"), new Variable("y")))))));

  private static final LambdaTerm UNCURRY =
      new Named(
          "uncurry",
          LambdaTerm.lambda(
              "f",
              new LambdaTerm.Abstraction(
                  new Parameter.Components(
                      List.of(new Parameter.Name("x"), new Parameter.Name("y"))),
                  new Variable("f").applied(new Variable("x"), new Variable("y")))));

  private static final Map<String, LambdaTerm> ALL =
      Map.of(
          "id",
          ID,
          "curry",
          CURRY,
          "uncurry",
          UNCURRY,
          "ε",
          LambdaTerm.tuple(),
          "fst",
          new Symbol.Projection(1).applied(),
          "snd",
          new Symbol.Projection(2).applied());

  private Combinators() {}

  /** A combinator, or a constant. */
  public static Optional<LambdaTerm> named(String name) {
    return Optional.ofNullable(ALL.get(name))
        .or(() -> Predefined.named(name).map(Predefined::applied));
  }

  public static List<String> names() {
    return Stream.concat(ALL.keySet().stream(), Predefined.words().stream()).sorted().toList();
  }
}
