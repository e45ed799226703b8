package hoare.tests.generators;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Writes random programs over the variables of a {@link Box}. A loop ends within two turns or has
 * no effect, so all runs can be made.
 */
public final class RandomPrograms {
  public static final String DEFINITIONS =
      """
      function f(k) = if k <= 0 then 1 else f(k - 2) + 6 / (k - 3)
      function down(k) requires k >= 0 = if k = 0 then 1 else k + down(k - 1)
      function weight(w) = if w = ε then 0 else hd w + 2 * weight(tl w)
      function mirror(w) = if w = ε then ε else mirror(tl w) . hd w
      function prefix(c, k) = if k <= 0 then 0 else prefix(c, k - 1) + c[k - 1]
      predicate isEven(k) = if k <= 0 then k = 0 else isOdd(k - 1)
      predicate isOdd(k) = if k <= 0 then false else isEven(k - 1)
      """;

  /** How a program differs from the usual. */
  public enum Extra {
    NUMBERS_ONLY,
    SIZED_ARRAY,
    ENDLESS_LOOPS,
    DOUBTFUL_ANNOTATIONS,
    NO_ANNOTATIONS,
    PROCEDURES,
    MATRIX,
    NATURALS,
    TRUNCATION;

    boolean isAboutLoops() {
      return this == ENDLESS_LOOPS || this == DOUBTFUL_ANNOTATIONS || this == NO_ANNOTATIONS;
    }
  }

  private static final Pattern BEYOND_NUMBERS =
      Pattern.compile("S|\\b(a|s|input|output|eof|read)\\b");

  private final Random random;
  private final Set<Extra> extras;
  private final RandomProcedures procedures;
  private int loops;
  private int choices;

  public RandomPrograms(long seed) {
    this(new Random(seed), usualExtras(seed));
  }

  /** Every fourth program has a matrix. */
  static Set<Extra> usualExtras(long seed) {
    return seed % 4 == 0 ? Set.of(Extra.MATRIX) : Set.of();
  }

  public RandomPrograms(Random random, Set<Extra> extras) {
    this(random, extras, new RandomProcedures(random, extras));
  }

  private RandomPrograms(Random random, Set<Extra> extras, RandomProcedures procedures) {
    this.random = random;
    this.extras = extras;
    this.procedures = procedures;
  }

  /** Without loops and choices, which the calls would multiply. */
  static RandomPrograms insideAProcedure(
      Random random, Set<Extra> extras, RandomProcedures earlier) {
    RandomPrograms inside = new RandomPrograms(random, extras, earlier);
    inside.loops = 2;
    inside.choices = 2;
    return inside;
  }

  /** The text under its conventions. Natural numbers have no sign, and their box starts at 0. */
  public String underConventions(String text) {
    boolean naturals = extras.contains(Extra.NATURALS);
    String flags =
        (naturals ? " --naturals" : "")
            + (extras.contains(Extra.TRUNCATION) ? " --division truncate" : "");
    return flags.isEmpty()
        ? text
        : "// hoare:"
            + flags
            + "\n"
            + (naturals ? text.replace("-1", "0").replace("-(", "(") : text);
  }

  /** Those that its commands may call. */
  public RandomProcedures procedures() {
    return procedures;
  }

  String call() {
    return fill(1, false, procedures.call());
  }

  public int below(int bound) {
    return random.nextInt(bound);
  }

  boolean hasSequences() {
    return !extras.contains(Extra.NUMBERS_ONLY);
  }

  boolean hasLoop() {
    return loops > 0;
  }

  /**
   * Picks a form, and fills each of its holes: T a term, I an index, K one of the matrix, B a
   * condition, S a sequence, C a command.
   */
  private String fill(int depth, boolean effects, String... forms) {
    StringBuilder text = new StringBuilder();
    List<String> allowed =
        Arrays.stream(forms)
            .filter(
                form ->
                    !extras.contains(Extra.NUMBERS_ONLY) || !BEYOND_NUMBERS.matcher(form).find())
            .toList();
    for (char c : allowed.get(below(allowed.size())).toCharArray()) {
      text.append(
          switch (c) {
            case 'T' -> "(" + term(depth - 1, effects) + ")";
            case 'I' ->
                "("
                    + term(depth - 1, effects)
                    + ")"
                    + (extras.contains(Extra.SIZED_ARRAY) ? " mod 3" : " mod 2");
            case 'K' -> "(" + term(depth - 1, effects) + ") mod 2";
            case 'B' -> "(" + condition(depth - 1, effects) + ")";
            case 'S' -> sequence(depth - 1);
            case 'C' -> command(depth - 1);
            default -> String.valueOf(c);
          });
    }
    return text.toString();
  }

  private boolean picksMatrix(int odds) {
    return extras.contains(Extra.MATRIX) && below(odds) == 0;
  }

  public String term(int depth, boolean effects) {
    if (picksMatrix(5)) {
      return depth <= 0
          ? fill(0, false, "m[0][1]", "m[1, 0]", "m[y mod 2][x mod 2]")
          : below(2) == 0
              ? fill(depth, effects, "m[K][K]", "m[K, K]")
              : fill(
                  depth,
                  false,
                  "old(m)[K][K]",
                  "m[K, K ↦ T][K, K]",
                  "sum(k = 0 .. K, m[k][1 - k])");
    }
    if (depth <= 0 || below(4) == 0) {
      return effects && below(10) == 0
          ? fill(0, false, "read", "x")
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
            "a[I]",
            "if B then T else T")
        : fill(
            depth,
            false,
            "abs(T)",
            "min(T, T)",
            "max(T, T)",
            "gcd(T, T)",
            "quot(T, T)",
            "rem(T, T)",
            "T^(T mod 4 - 1)",
            "(T mod 5 - 1)!",
            "f(T mod 6)",
            "hd S",
            "len(S)",
            "Σ S",
            "S[T]",
            "sum(k = 0 .. T mod 3, k * T)",
            "product(k = 1 .. T mod 3, k + T)",
            "sum(x = y mod 3 .. T mod 3, x + T)",
            "old(x)",
            "old(a[0] / y)",
            "old(a[0 ↦ 9 * x])[I]",
            "max(k = 0 .. T mod 3 - 1, T - k)",
            "min(k = 1 .. T mod 3, a[k mod 2])",
            "count(k = 0 .. 2, k < T)",
            "down(T mod 4 - 1)",
            "weight(S)",
            "prefix(a, T mod 3)",
            "a[I ↦ T][I]");
  }

  public String condition(int depth, boolean effects) {
    if (depth > 0 && picksMatrix(5)) {
      return fill(
          depth,
          false,
          "m = m[K, K ↦ T]",
          "m[K, K ↦ T] != old(m)",
          "∀j k. 0 <= j < 2 ∧ 0 <= k < 2 → m[j][k] <= m[k][j] + T",
          "∃j. 0 <= j < 2 ∧ m[j][K] = T");
    }
    if (depth <= 0 || below(2) == 0) {
      return below(12) == 0
          ? "p"
          : fill(depth + 1, effects, "T = T", "T != T", "T < T", "T <= T", "T > T", "T >= T");
    }
    return below(4) > 0
        ? fill(depth, effects, "B ∧ B", "B ∨ B", "¬B", "B → B", "B ↔ B", "eof")
        : fill(
            depth,
            false,
            "S = S",
            "S != S",
            "∀j. 0 <= j < 2 → a[j] <= T",
            "∃j. 0 <= j < 2 ∧ a[j] = T",
            "∀x. -1 <= x < y mod 3 → B",
            "∃y. 0 <= y <= 2 ∧ B",
            "∀j. 0 <= j < len(input) → ∃k. 0 <= k <= j ∧ input[k] >= T",
            "permutation(a, a[0 ↦ T][1 ↦ T], 0, T mod 3)",
            "permutation(a[0 ↦ a[1]][I ↦ a[0]], a, 0, 2)",
            "sorted(a[I ↦ T], 0, T mod 3)",
            "isEven(T mod 5)",
            "a = a[I ↦ T]");
  }

  String sequence(int depth) {
    return depth <= 0
        ? fill(0, false, "input", "output", "input", "s", "ε")
        : fill(
            depth,
            false,
            "input",
            "output",
            "(tl S)",
            "(S . T)",
            "(T . S)",
            "(S . S)",
            "(T, T)",
            "mirror(S)");
  }

  /** Its sides are often undefined. */
  String sequenceFact() {
    return fill(
        2,
        false,
        "S = S",
        "Σ S = T",
        "tl S . T = S",
        "T . tl S = S",
        "tl input . T = ε",
        "weight(S) = Σ S");
  }

  public String command(int depth) {
    if (depth <= 0 && !procedures.isEmpty() && below(3) == 0) {
      return call();
    }
    if (depth <= 0 && picksMatrix(3)) {
      return fill(
          2,
          true,
          "m[K][K] := T",
          "m[K, K] := T",
          "m[K][K], m[K][K] := T, T",
          "m[K][K], x := T, T",
          "m[x mod 2][y mod 2] -= T",
          "read m[K][K]",
          "m := m[y mod 2, 0 ↦ x]");
    }
    if (depth <= 0) {
      int kind = below(16);
      return kind < 2
          ? fill(2, false, "assume B", "B?", "assert B ∨ B ∨ B")
          : kind < 4
              ? fill(
                  2,
                  true,
                  "p := B",
                  "s := S . T",
                  "x++",
                  "y -= T",
                  "read a[I]",
                  "output S . T",
                  "a[I], a[I] := T, T",
                  "if B then fail fi")
              : fill(
                  2,
                  true,
                  "x := T",
                  "y := T",
                  "x := T",
                  "y := T",
                  "x, y := T, T",
                  "a[I] := T",
                  "a[I], x := T, T",
                  "read x",
                  "output T",
                  "skip");
    }
    int kind = below(10);
    if (kind == 0 && loops < 2) {
      return loop(depth);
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
    return fill(
        depth,
        true,
        "C; C",
        "C; C",
        "C; C; C",
        "if B then C else C fi",
        "if B then C fi",
        "begin local x := T; C end");
  }

  public String loop(int depth) {
    String counter = "i" + loops++;
    boolean doubtful = extras.contains(Extra.DOUBTFUL_ANNOTATIONS);
    boolean bare = extras.contains(Extra.NO_ANNOTATIONS);
    if (extras.contains(Extra.ENDLESS_LOOPS) && below(2) == 0) {
      return fill(
          1, false, "while B ∧ B " + (bare ? "" : "invariant true variant T") + " do skip od");
    }
    String clauses =
        bare
            ? ""
            : "invariant @ <= 2"
                + (doubtful ? fill(1, false, " ∧ (B ∨ B)", " ∧ (@ = 0 ∨ B)", " ∧ (@ > 0 ∨ B)") : "")
                + " variant "
                + (doubtful
                    ? fill(1, false, "2 - @", "T - @", "(2 - @, T)", "(T, 2 - @)")
                    : "2 - @");
    String form =
        below(2) == 0 && choices++ < 2
            ? below(3) == 0
                ? "@ := 0; iter @ < 2 ∧ B → C; @ := @ + 1 end #"
                : "@ := 0; ((@ < 2)?; C; @ := @ + 1)* #"
            : switch (below(12)) {
              case 2 -> "for @ := 0 to (T) mod 2 # do C od";

              case 4 -> "for (@ := 0; @ < 2 ∧ B; @++) # do C; if B then continue fi; C od";
              case 5 -> "@ := 0; while @ < 2 # do C; if B then C; break fi; @ := @ + 1 od";
              case 6 -> "for @ := 0 to 1 # do if B then if B then break else continue fi fi; C od";
              case 0 -> "@ := 0; repeat C; @ := @ + 1 until @ >= 2 ∨ B #";
              case 1 -> "@ := 0; do { C; @ := @ + 1 } while (@ < 2 ∧ B) #";
              default -> "@ := 0; while @ < 2 ∧ B # do C; @ := @ + 1 od";
            };
    int at = form.indexOf('#');
    // A guard of `iter` cannot read.
    return (fill(depth, !form.contains("iter"), form.substring(0, at))
            + clauses
            + fill(depth, true, form.substring(at + 1)))
        .replace("@", counter);
  }
}
