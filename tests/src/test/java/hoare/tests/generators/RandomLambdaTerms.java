package hoare.tests.generators;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes random λ terms of a given type. Their few names make renamings frequent. */
public final class RandomLambdaTerms {
  public static final String DEFINITIONS =
      """
      K x y = x
      twice f x = f (f x)
      sum n = n < 1 → 0, n + sum (n - 1)

      """;

  /** {@code Int} and {@code Bool} have no parts, a list has one, and a pair or a function two. */
  public record Shape(String sign, List<Shape> parts) {
    @Override
    public String toString() {
      return parts.isEmpty()
          ? sign
          : parts.size() == 1
              ? "(" + parts.get(0) + sign + ")"
              : "(" + parts.get(0) + " " + sign + " " + parts.get(1) + ")";
    }
  }

  private static final Shape INT = new Shape("Int", List.of());
  private static final Shape BOOL = new Shape("Bool", List.of());
  private static final Shape LIST = new Shape("*", List.of(INT));

  private final Random random;
  private Map<String, Shape> scope = Map.of("x", INT, "y", INT);

  public RandomLambdaTerms(Random random) {
    this.random = random;
  }

  private static Shape function(Shape from, Shape to) {
    return new Shape("→", List.of(from, to));
  }

  private static Shape pair(Shape first, Shape second) {
    return new Shape("×", List.of(first, second));
  }

  public Shape shape(int depth) {
    return switch (random.nextInt(depth > 0 ? 7 : 4)) {
      case 0 -> BOOL;
      case 1 -> LIST;
      case 4 -> pair(shape(depth - 1), shape(depth - 1));
      case 5, 6 -> function(shape(depth - 1), shape(depth - 1));
      default -> INT;
    };
  }

  private String oneOf(String... all) {
    return all[random.nextInt(all.length)];
  }

  public String term(Shape shape, int depth) {
    List<String> variables =
        scope.keySet().stream().filter(name -> scope.get(name).equals(shape)).sorted().toList();
    if (!variables.isEmpty() && random.nextInt(depth > 0 ? 6 : 2) == 0) {
      return variables.get(random.nextInt(variables.size()));
    }
    if (random.nextInt(60) == 0) {
      return oneOf("⊥", "Fehler");
    }
    return "("
        + (depth > 0 && random.nextInt(3) > 0
            ? use(shape, shape(1), depth - 1)
            : made(shape, depth - 1))
        + ")";
  }

  private String use(Shape shape, Shape other, int depth) {
    return switch (random.nextInt(12)) {
      case 0 -> term(BOOL, depth) + " → " + term(shape, depth) + ", " + term(shape, depth);
      case 1 -> "π₁ " + term(pair(shape, other), depth);
      case 2 -> "K " + term(shape, depth) + " " + term(other, depth);
      case 3 ->
          oneOf("id", "twice " + term(function(shape, shape), depth)) + "; " + term(shape, depth);
      case 4 ->
          "("
              + term(function(other, shape), depth)
              + " ∘ "
              + term(function(INT, other), depth)
              + ") "
              + term(INT, depth);
      case 5 ->
          "(("
              + term(function(other, INT), depth)
              + " : "
              + function(other, INT)
              + ") ⋈ "
              + term(function(INT, shape), depth)
              + ") "
              + term(other, depth);
      case 6 ->
          "((λu. <u, "
              + term(BOOL, depth)
              + ">) ⋈ "
              + lambda(INT, function(BOOL, shape), depth)
              + ") "
              + term(INT, depth);
      case 7 ->
          "curry "
              + term(function(pair(other, INT), shape), depth)
              + " "
              + term(other, depth)
              + " "
              + term(INT, depth);
      default -> term(function(other, shape), depth) + " " + term(other, depth);
    };
  }

  private String made(Shape shape, int depth) {
    boolean simple = depth < 0;
    return switch (shape.sign) {
      case "Int" ->
          simple
              ? String.valueOf(random.nextInt(7) - 2)
              : switch (random.nextInt(6)) {
                case 0 -> "hd " + term(LIST, depth);
                case 1 -> "-" + term(INT, depth);
                case 2 -> "sum " + random.nextInt(3);
                default ->
                    term(INT, depth)
                        + oneOf(" + ", " - ", " * ", " / ", " mod ")
                        + term(INT, depth);
              };
      case "Bool" ->
          simple
              ? oneOf("true", "false")
              : switch (random.nextInt(5)) {
                case 0 -> "¬null " + term(LIST, depth);
                case 1 -> term(BOOL, depth) + oneOf(" ∧ ", " ∨ ", " = ") + term(BOOL, depth);
                case 2 -> term(LIST, depth) + " ≠ " + term(LIST, depth);
                default -> term(INT, depth) + oneOf(" < ", " > ", " = ", " <= ") + term(INT, depth);
              };
      case "*" ->
          simple || random.nextBoolean()
              ? Stream.generate(() -> term(INT, depth))
                  .limit(random.nextInt(4))
                  .collect(Collectors.joining(", ", "<", ">"))
              : oneOf("tl ", "cons 1 ", "⟨2⟩ ++ ") + term(LIST, depth);
      case "×" ->
          "⟨" + term(shape.parts.get(0), depth) + ", " + term(shape.parts.get(1), depth) + "⟩";
      default -> lambda(shape.parts.get(0), shape.parts.get(1), depth);
    };
  }

  private String lambda(Shape from, Shape to, int depth) {
    Map<String, Shape> outer = scope;
    scope = new HashMap<>(outer);
    String name = oneOf("x", "y", "z", "y'");
    boolean isPattern = from.sign.equals("×") && random.nextBoolean();
    scope.put(name, isPattern ? from.parts.get(0) : from);
    if (isPattern) {
      scope.put("w", from.parts.get(1));
    }
    String text = "λ" + (isPattern ? "(" + name + ", w)" : name) + ". " + term(to, depth);
    scope = outer;
    return text;
  }
}
