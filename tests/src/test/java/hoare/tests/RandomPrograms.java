package hoare.tests;

import java.util.Random;

/**
 * Writes random programs over {@code x}, {@code y}, the cells 0 and 1 of {@code a}, the input and
 * the output. Every loop ends within two turns, so all runs from a {@link Box} can be made.
 */
final class RandomPrograms {
  static final String DEFINITIONS =
      "function f(k) = if k <= 0 then 1 else f(k - 2) + 6 / (k - 3)\n";

  private final Random random;
  private int loops;
  private int choices;

  RandomPrograms(long seed) {
    random = new Random(seed);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean hasLoop() {
    return loops > 0;
  }

  /**
   * Picks a form, and fills each of its holes: T a term, B a condition, S a sequence, C a command.
   */
  private String fill(int depth, boolean effects, String... forms) {
    StringBuilder text = new StringBuilder();
    for (char c : forms[below(forms.length)].toCharArray()) {
      text.append(
          switch (c) {
            case 'T' -> "(" + term(depth - 1, effects) + ")";
            case 'B' -> "(" + condition(depth - 1, effects) + ")";
            case 'S' -> sequence(depth - 1);
            case 'C' -> command(depth - 1);
            default -> String.valueOf(c);
          });
    }
    return text.toString();
  }

  String term(int depth, boolean effects) {
    if (depth <= 0 || below(4) == 0) {
      return effects && below(10) == 0
          ? "read"
          : fill(0, false, "x", "y", "x", "y", "0", "1", "2", "-1", "3", "a[0]");
    }
    return below(3) > 0
        ? fill(
            depth,
            effects,
            "T + T",
            "T - T",
            "T * T",
            "T / T",
            "T mod T",
            "-T",
            "a[T mod 2]",
            "if B then T else T")
        : fill(
            depth,
            false,
            "abs(T)",
            "min(T, T)",
            "max(T, T)",
            "gcd(T, T)",
            "T^(T mod 4 - 1)",
            "(T mod 5 - 1)!",
            "f(T mod 6)",
            "hd S",
            "len(S)",
            "Σ S",
            "S[T]",
            "sum(k = 0 .. T mod 3, k * T)",
            "product(k = 1 .. T mod 3, k + T)",
            "old(x)");
  }

  String condition(int depth, boolean effects) {
    if (depth <= 0 || below(2) == 0) {
      return fill(depth + 1, effects, "T = T", "T != T", "T < T", "T <= T", "T > T", "T >= T");
    }
    return below(4) > 0
        ? fill(depth, effects, "B ∧ B", "B ∨ B", "¬B", "B → B", "B ↔ B", "eof")
        : fill(depth, false, "S = S", "∀j. 0 <= j < 2 → a[j] <= T", "∃j. 0 <= j < 2 ∧ a[j] = T");
  }

  String sequence(int depth) {
    return depth <= 0
        ? fill(0, false, "input", "output", "input", "ε")
        : fill(depth, false, "input", "output", "(tl S)", "(S . T)", "(S . S)", "(T, T)");
  }

  String command(int depth) {
    if (depth <= 0) {
      return below(8) > 0
          ? fill(
              2,
              true,
              "x := T",
              "y := T",
              "x := T",
              "y := T",
              "x, y := T, T",
              "a[T mod 2] := T",
              "a[T mod 2], x := T, T",
              "read x",
              "output T",
              "skip")
          : fill(2, false, "assume B", "B?", "assert B ∨ B ∨ B");
    }
    int kind = below(10);
    if (kind == 0 && loops < 2) {
      String counter = "i" + loops++;
      String form =
          below(2) == 0 && choices++ < 2
              ? "@ := 0; ((@ < 2)?; C; @ := @ + 1)* invariant @ <= 2 variant 2 - @"
              : "@ := 0; while @ < 2 ∧ B invariant @ <= 2 variant 2 - @ do C; @ := @ + 1 od";
      return fill(depth, true, form.replace("@", counter));
    }
    if (kind == 1 && choices++ < 2) {
      return fill(
          depth,
          true,
          "((C) + (C))",
          "if * then C else C fi",
          "y := *; assume 0 <= y <= 1; C",
          "case B → C | B → C end");
    }
    return fill(depth, true, "C; C", "C; C", "C; C; C", "if B then C else C fi", "if B then C fi");
  }
}
