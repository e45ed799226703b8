package hoare.verifier.kernel.encoding;

import static hoare.verifier.kernel.encoding.Law.Rank.BASIC;
import static hoare.verifier.kernel.encoding.Law.Rank.DEFINITION;
import static hoare.verifier.kernel.encoding.Law.Rank.EXTRA;

import hoare.parser.Parser;
import hoare.parser.text.Source;
import hoare.syntax.Expr;
import hoare.syntax.Item;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The laws of the built-in functions, in the language of assertions. They are trusted, so a test
 * evaluates each in the interpreter. A law's triggers must mention all its variables.
 */
final class LawTable {
  /** A law as text. It is looked at when a term of its first trigger's kind occurs. */
  record Entry(Law.Rank rank, List<String> triggers, String formula) {
    Entry(Law.Rank rank, String triggers, String formula) {
      this(rank, List.of(triggers.split("; ")), formula);
    }

    /** The triggers and then the formula. */
    List<Expr> parse() {
      String mentions =
          triggers.stream().map(term -> term + " = 0").collect(Collectors.joining(" ∧ "));
      Item item = Parser.parse(new Source("{ " + mentions + " } skip { " + formula + " }")).get(0);
      Program triple =
          item.program().orElseThrow(() -> new IllegalStateException(formula + item.diagnostics()));
      return Stream.concat(
              Trees.conjuncts(triple.precondition().orElseThrow()).stream()
                  .map(mention -> mention.operand(0)),
              triple.postcondition().stream())
          .toList();
    }
  }

  private static final String SUM = "sum(k = i .. j, f[k])";
  private static final String OTHER_SUM = "sum(k = m .. n, g[k])";
  private static final String PRODUCT = "product(k = i .. j, f[k])";
  private static final String OTHER_PRODUCT = "product(k = m .. n, g[k])";
  private static final String SAME_TERMS =
      "j - i = n - m ∧ (∀k. i <= k <= j → f[k] = g[k - i + m])";

  /** By the name of the function that they are about. */
  static final Map<String, List<Entry>> TABLE =
      Map.of(
          "power",
          List.of(
              new Entry(DEFINITION, "b^e", "e >= 0 → b^e = (if e = 0 then 1 else b * b^(e - 1))"),
              new Entry(BASIC, "b^e", "(e = 1 → b^e = b) ∧ (e > 0 ∧ 0 <= b <= 1 → b^e = b)"),
              new Entry(
                  BASIC,
                  "b^e",
                  "e >= 0 → (b > 0 → b^e > 0) ∧ (b > 1 → b^e > e) ∧ (b != 0 → b^e != 0)"),
              new Entry(
                  BASIC,
                  "b^e; c^d",
                  "c = b * b ∧ d >= 0 → (e = 2 * d → b^e = c^d) ∧ (e = 2 * d + 1 → b^e = b * c^d)"),
              new Entry(
                  EXTRA,
                  "b^e; c^d",
                  "0 <= e <= d ∧ 1 <= b <= c → b^e <= c^d ∧ (b > 1 ∧ e < d → b * b^e <= c^d)"),
              new Entry(EXTRA, "b^e; b^d", "0 <= e <= d → b^d = b^e * b^(d - e)"),
              new Entry(EXTRA, "b^e", "e >= 0 ∧ b = -1 → b^e = 1 - 2 * (e mod 2)"),
              new Entry(EXTRA, "(b * c)^e", "e >= 0 → (b * c)^e = b^e * c^e"),
              new Entry(EXTRA, "(b^d)^e", "d >= 0 ∧ e >= 0 → (b^d)^e = b^(d * e)")),
          "factorial",
          List.of(
              new Entry(DEFINITION, "n!", "n >= 0 → (n!) = (if n = 0 then 1 else n * (n - 1)!)"),
              new Entry(BASIC, "n!", "n >= 0 → (n!) >= max(n, 1) ∧ (n <= 2 → (n!) = max(n, 1))"),
              new Entry(EXTRA, "m!; n!", "0 <= m <= n → (m!) <= (n!)"),
              new Entry(
                  BASIC,
                  "(n!) mod (m!)",
                  "0 <= m <= n → (n!) mod (m!) = 0 ∧ (m = n → (n!) / (m!) = 1) ∧ (m > 0 → (n!) / (m - 1)! = (n!) / (m!) * m)")),
          "gcd",
          List.of(
              new Entry(
                  BASIC,
                  "gcd(a, b)",
                  "gcd(a, b) = gcd(b, a) ∧ gcd(a, b) = gcd(a - b, b) ∧ gcd(a, b) = gcd(a, b - a)"),
              new Entry(
                  BASIC,
                  "gcd(a, b)",
                  "(b = 0 ∨ a = b → gcd(a, b) = abs(a)) ∧ (a = 0 → gcd(a, b) = abs(b))"),
              new Entry(
                  BASIC,
                  "gcd(a, b)",
                  "(a != 0 → 0 < gcd(a, b) <= abs(a)) ∧ (b != 0 → 0 < gcd(a, b) <= abs(b))"),
              new Entry(
                  BASIC,
                  "gcd(a, b); c mod d",
                  "d != 0 → gcd(c, d) = gcd(d, c mod d) ∧ gcd(c, d) = gcd(c mod d, d)"),
              new Entry(EXTRA, "gcd(a, b)", "gcd(a, b) = gcd(abs(a), abs(b))"),
              new Entry(
                  EXTRA,
                  "gcd(a, b); c mod d",
                  "gcd(a, b) != 0 → a mod gcd(a, b) = 0 ∧ b mod gcd(a, b) = 0"),
              new Entry(
                  EXTRA, "gcd(a, b); c mod d", "a mod d = 0 ∧ b mod d = 0 → gcd(a, b) mod d = 0"),
              new Entry(
                  EXTRA,
                  "gcd(a, b); gcd(c, d)",
                  "a = 2 * c → (b = 2 * d → gcd(a, b) = 2 * gcd(c, d)) ∧ (b = d ∧ b mod 2 = 1 → gcd(a, b) = gcd(c, d))"),
              new Entry(
                  EXTRA,
                  "gcd(a, b); gcd(c, d)",
                  "b = 2 * d ∧ a = c ∧ a mod 2 = 1 → gcd(a, b) = gcd(c, d)"),
              new Entry(EXTRA, "gcd(a, b); q * c", "c = b → gcd(a, b) = gcd(b, a - q * c)")),
          "mod",
          List.of(
              new Entry(
                  BASIC,
                  "a mod m",
                  "(0 <= a < m → a mod m = a ∧ a / m = 0) ∧ (m <= a < 2 * m → a mod m = a - m ∧ a / m = 1)"),
              new Entry(
                  BASIC,
                  "a mod m; q * m",
                  "0 <= a - q * m < abs(m) → a / m = q ∧ a mod m = a - q * m"),
              new Entry(
                  BASIC,
                  "a mod m; b mod m",
                  "m != 0 ∧ a = b + m → a mod m = b mod m ∧ a / m = b / m + 1"),
              new Entry(
                  EXTRA,
                  "a mod m; q * n",
                  "m != 0 ∧ n = m → (a - q * n) mod m = a mod m ∧ (a - q * n) / m = a / m - q"),
              new Entry(EXTRA, "a mod m; b mod m", "m != 0 → (a - b mod m + b) mod m = a mod m"),
              new Entry(
                  EXTRA,
                  "a mod m; b mod m",
                  "m > 0 ∧ a = b + 1 → a mod m = (if b mod m = m - 1 then 0 else b mod m + 1)"),
              new Entry(
                  BASIC, "(c mod d) mod m", "d != 0 ∧ d mod m = 0 → (c mod d) mod m = c mod m"),
              new Entry(
                  EXTRA,
                  "a mod m; b mod m",
                  "b mod m = 0 → (a + b) mod m = a mod m ∧ (a - b) mod m = a mod m"),
              new Entry(
                  EXTRA,
                  "a mod m; p * q",
                  "1 < m <= 16 → (p * q) mod m = ((p mod m) * (q mod m)) mod m"),
              new Entry(EXTRA, "(p * q) mod m", "p mod m = 0 → (p * q) mod m = 0"),
              new Entry(
                  EXTRA, "(p * q) mod m; a mod m", "p = a mod m → (p * q) mod m = (a * q) mod m")),
          "sum",
          List.of(
              new Entry(
                  DEFINITION,
                  SUM,
                  SUM + " = (if j < i then 0 else sum(k = i .. j - 1, f[k]) + f[j])"),
              new Entry(BASIC, SUM, "i <= j → " + SUM + " = f[i] + sum(k = i + 1 .. j, f[k])"),
              new Entry(
                  BASIC,
                  "sum(k = i .. j, f[p ↦ v][k])",
                  "sum(k = i .. j, f[p ↦ v][k]) = "
                      + SUM
                      + " + (if i <= p <= j then v - f[p] else 0)"),
              new Entry(
                  BASIC, SUM + "; " + OTHER_SUM, SAME_TERMS + " → " + SUM + " = " + OTHER_SUM),
              new Entry(
                  BASIC,
                  SUM + "; sum(k = m .. n, f[k])",
                  "i - 1 <= n <= j → "
                      + SUM
                      + " = sum(k = i .. n, f[k]) + sum(k = n + 1 .. j, f[k])"),
              new Entry(
                  EXTRA,
                  SUM + "; sum(k = m .. n, f[k])",
                  "i <= m <= j + 1 → "
                      + SUM
                      + " = sum(k = i .. m - 1, f[k]) + sum(k = m .. j, f[k])"),
              new Entry(
                  EXTRA,
                  SUM + "; " + OTHER_SUM + "; p * c",
                  "m = i - 1 ∧ m <= n ∧ n = j ∧ (∀k. i <= k <= j → g[k] = c * f[k]) → "
                      + OTHER_SUM
                      + " = g[m] + c * "
                      + SUM),
              new Entry(EXTRA, SUM, "(∀k. i <= k <= j → f[k] >= 0) → " + SUM + " >= 0"),
              new Entry(
                  EXTRA, SUM, "i <= j ∧ (∀k. i <= k <= j → f[k] <= 1) → " + SUM + " <= j - i + 1"),
              new Entry(
                  EXTRA,
                  SUM,
                  "i <= j ∧ (∀k. i <= k <= j → f[k] = f[i]) → " + SUM + " = (j - i + 1) * f[i]"),
              new Entry(
                  EXTRA,
                  SUM,
                  "i <= j ∧ (∀k. i <= k <= j → f[k] = k) → 2 * "
                      + SUM
                      + " = (j - i + 1) * (i + j)")),
          "product",
          List.of(
              new Entry(
                  DEFINITION,
                  PRODUCT,
                  PRODUCT + " = (if j < i then 1 else product(k = i .. j - 1, f[k]) * f[j])"),
              new Entry(
                  BASIC,
                  PRODUCT,
                  "i <= j → " + PRODUCT + " = f[i] * product(k = i + 1 .. j, f[k])"),
              new Entry(
                  BASIC,
                  PRODUCT + "; " + OTHER_PRODUCT,
                  SAME_TERMS + " → " + PRODUCT + " = " + OTHER_PRODUCT),
              new Entry(
                  EXTRA,
                  PRODUCT + "; product(k = m .. n, f[k])",
                  "i - 1 <= n <= j → "
                      + PRODUCT
                      + " = product(k = i .. n, f[k]) * product(k = n + 1 .. j, f[k])"),
              new Entry(EXTRA, PRODUCT, "(∀k. i <= k <= j → f[k] > 0) → " + PRODUCT + " > 0"),
              new Entry(
                  EXTRA,
                  PRODUCT,
                  "1 <= i <= 2 ∧ j >= 0 ∧ (∀k. i <= k <= j → f[k] = k) → " + PRODUCT + " = (j!)")));

  private LawTable() {}
}
