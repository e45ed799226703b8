package hoare.parser.tokens.row;

import java.util.Optional;
import java.util.Set;

/** The names of the sets and types of whole numbers. */
public final class Domains {
  private static final Set<String> INTEGERS =
      Set.of("ℤ", "Z", "int", "Int", "integer", "Integer", "long");
  private static final Set<String> NATURALS =
      Set.of("ℕ", "N", "ℕ₀", "N₀", "ℕ_0", "N_0", "nat", "Nat", "natural", "unsigned", "uint");
  private static final Set<String> OTHERS =
      Set.of(
          "ℝ", "ℚ", "ℂ", "𝔹", "R", "Q", "real", "Real", "float", "double", "rat", "bool", "Bool",
          "boolean", "Boolean", "char", "string", "String");
  private static final Set<String> POSITIVES = Set.of("ℕ+", "N+", "ℤ+", "Z+");

  private Domains() {}

  public static boolean isDomain(String name) {
    return INTEGERS.contains(name) || least(name).isPresent();
  }

  public static boolean isMachineType(String name) {
    return INTEGERS.contains(name) && name.length() > 1;
  }

  /** A set or a type whose values are not whole numbers. */
  public static boolean isForeign(String name) {
    return OTHERS.contains(name) || (name.matches("(?:Nat|Int|Pos|Rat)\\w+") && !isDomain(name));
  }

  /** Nothing for the integers. */
  public static Optional<Integer> least(String name) {
    return NATURALS.contains(name)
        ? Optional.of(0)
        : POSITIVES.contains(name) ? Optional.of(1) : Optional.empty();
  }
}
