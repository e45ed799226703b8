package hoare.verifier.kernel.encoding;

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
    static Entry of(String row) {
      String[] cells = row.split(" *\\| ", -1);
      return new Entry(Law.Rank.valueOf(cells[0]), List.of(cells[1].split("; ", -1)), cells[2]);
    }

    /** The triggers and then the formula. */
    List<Expr> parse() {
      String mentions =
          triggers.stream().map(term -> term + " = " + term).collect(Collectors.joining(" ∧ "));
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

  /** Under each function's name: the rank, the triggers and the formula of each of its laws. */
  private static final String LAWS =
      """
      power
      DEFINITION | b^e                  | e >= 0 → b^e = (if e = 0 then 1 else b * b^(e - 1))
      BASIC      | b^e                  | (e = 1 → b^e = b) ∧ (e > 0 ∧ 0 <= b <= 1 → b^e = b)
      BASIC      | b^e
                 | e >= 0 → (b > 0 → b^e > 0) ∧ (b > 1 → b^e > e) ∧ (b != 0 → b^e != 0)
      BASIC      | b^e; c^d
                 | c = b * b ∧ d >= 0 → (e = 2 * d → b^e = c^d) ∧ (e = 2 * d + 1 → b^e = b * c^d)
      EXTRA      | b^e; c^d
                 | 0 <= e <= d ∧ 1 <= b <= c → b^e <= c^d ∧ (b > 1 ∧ e < d → b * b^e <= c^d)
      EXTRA      | b^e; b^d             | 0 <= e <= d → b^d = b^e * b^(d - e)
      EXTRA      | b^e                  | e >= 0 ∧ b = -1 → b^e = 1 - 2 * (e mod 2)
      EXTRA      | (b * c)^e            | e >= 0 → (b * c)^e = b^e * c^e
      EXTRA      | (b^d)^e              | d >= 0 ∧ e >= 0 → (b^d)^e = b^(d * e)

      factorial
      DEFINITION | n!                   | n >= 0 → (n!) = (if n = 0 then 1 else n * (n - 1)!)
      BASIC      | n!                   | n >= 0 → (n!) >= max(n, 1) ∧ (n <= 2 → (n!) = max(n, 1))
      EXTRA      | m!; n!               | 0 <= m <= n → (m!) <= (n!)
      BASIC      | (n!) mod (m!)
                 | 0 <= m <= n → (n!) mod (m!) = 0 ∧ (m = n → (n!) / (m!) = 1) ∧ (m > 0 → (n!) / (m - 1)! = (n!) / (m!) * m)

      gcd
      BASIC      | gcd(a, b)
                 | gcd(a, b) = gcd(b, a) ∧ gcd(a, b) = gcd(a - b, b) ∧ gcd(a, b) = gcd(a, b - a)
      BASIC      | gcd(a, b)
                 | (b = 0 ∨ a = b → gcd(a, b) = abs(a)) ∧ (a = 0 → gcd(a, b) = abs(b))
      BASIC      | gcd(a, b)
                 | (a != 0 → 0 < gcd(a, b) <= abs(a)) ∧ (b != 0 → 0 < gcd(a, b) <= abs(b))
      BASIC      | gcd(a, b); c mod d
                 | d != 0 → gcd(c, d) = gcd(d, c mod d) ∧ gcd(c, d) = gcd(c mod d, d)
      BASIC      | gcd(a, b); q * b     | gcd(a, b) = gcd(b, a - q * b)
      BASIC      | gcd(b, a); q * b     | gcd(b, a) = gcd(b, a - q * b)
      EXTRA      | gcd(a, b)            | gcd(a, b) = gcd(abs(a), abs(b))
      EXTRA      | gcd(a, b); c mod d   | gcd(a, b) != 0 → a mod gcd(a, b) = 0 ∧ b mod gcd(a, b) = 0
      EXTRA      | gcd(a, b); c mod d   | a mod d = 0 ∧ b mod d = 0 → gcd(a, b) mod d = 0
      EXTRA      | gcd(a, b); gcd(c, d)
                 | a = 2 * c → (b = 2 * d → gcd(a, b) = 2 * gcd(c, d)) ∧ (b = d ∧ b mod 2 = 1 → gcd(a, b) = gcd(c, d))
      EXTRA      | gcd(a, b); gcd(c, d) | b = 2 * d ∧ a = c ∧ a mod 2 = 1 → gcd(a, b) = gcd(c, d)
      EXTRA      | gcd(a, b); q * c     | c = b → gcd(a, b) = gcd(b, a - q * c)

      mod
      BASIC      | a mod m
                 | (0 <= a < m → a mod m = a ∧ a / m = 0) ∧ (m <= a < 2 * m → a mod m = a - m ∧ a / m = 1)
      BASIC      | a mod m; q * m       | 0 <= a - q * m < abs(m) → a / m = q ∧ a mod m = a - q * m
      BASIC      | a mod m; b mod m     | m != 0 ∧ a = b + m → a mod m = b mod m ∧ a / m = b / m + 1
      EXTRA      | a mod m; q * n
                 | m != 0 ∧ n = m → (a - q * n) mod m = a mod m ∧ (a - q * n) / m = a / m - q
      EXTRA      | a mod m; b mod m     | m != 0 → (a - b mod m + b) mod m = a mod m
      EXTRA      | a mod m; b mod m
                 | m > 0 ∧ a = b + 1 → a mod m = (if b mod m = m - 1 then 0 else b mod m + 1)
      BASIC      | (c mod d) mod m      | d != 0 ∧ d mod m = 0 → (c mod d) mod m = c mod m
      BASIC      | a mod m; d * d
                 | m > 2 ∧ a mod m = 0 ∧ 0 < d <= m < a < d * d → 1 < a / m < d ∧ a mod (a / m) = 0
      BASIC      | a mod m; a mod n; d * d | 2 <= d ∧ d * d <= a → 2 * d <= a
      EXTRA      | a mod m; b mod m
                 | b mod m = 0 → (a + b) mod m = a mod m ∧ (a - b) mod m = a mod m
      EXTRA      | a mod m; p * q
                 | 1 < m <= 16 → (p * q) mod m = ((p mod m) * (q mod m)) mod m
      EXTRA      | (p * q) mod m        | p mod m = 0 → (p * q) mod m = 0
      BASIC      | (p * q) mod m; a mod m | p = a mod m → (p * q) mod m = (a * q) mod m

      sum
      DEFINITION | sum(k = i .. j, f[k])
                 | sum(k = i .. j, f[k]) = (if j < i then 0 else sum(k = i .. j - 1, f[k]) + f[j])
      BASIC      | sum(k = i .. j, f[k])
                 | i <= j → sum(k = i .. j, f[k]) = f[i] + sum(k = i + 1 .. j, f[k])
      BASIC      | sum(k = i .. j, f[p ↦ v][k])
                 | sum(k = i .. j, f[p ↦ v][k]) = sum(k = i .. j, f[k]) + (if i <= p <= j then v - f[p] else 0)
      BASIC      | sum(k = i .. j, f[k]); sum(k = m .. n, g[k])
                 | j - i = n - m ∧ (∀k. i <= k <= j → f[k] = g[k - i + m]) → sum(k = i .. j, f[k]) = sum(k = m .. n, g[k])
      BASIC      | sum(k = i .. j, f[k]); sum(k = m .. n, f[k])
                 | i - 1 <= n <= j → sum(k = i .. j, f[k]) = sum(k = i .. n, f[k]) + sum(k = n + 1 .. j, f[k])
      EXTRA      | sum(k = i .. j, f[k]); sum(k = m .. n, f[k])
                 | i <= m <= j + 1 → sum(k = i .. j, f[k]) = sum(k = i .. m - 1, f[k]) + sum(k = m .. j, f[k])
      EXTRA      | sum(k = i .. j, f[k]); sum(k = m .. n, g[k]); p * c
                 | m = i ∧ m <= n ∧ n = j + 1 ∧ (∀k. i <= k <= j → g[k] = c * f[k])
                   → sum(k = m .. n, g[k]) = c * sum(k = i .. j, f[k]) + g[n]
      EXTRA      | sum(k = i .. j, f[k]); sum(k = m .. n, g[k]); p * c
                 | m = i - 1 ∧ m <= n ∧ n = j ∧ (∀k. i <= k <= j → g[k] = c * f[k]) → sum(k = m .. n, g[k]) = g[m] + c * sum(k = i .. j, f[k])
      EXTRA      | sum(k = i .. j, f[k])
                 | (∀k. i <= k <= j → f[k] >= 0) → sum(k = i .. j, f[k]) >= 0
      EXTRA      | sum(k = i .. j, f[k])
                 | i <= j ∧ (∀k. i <= k <= j → f[k] <= 1) → sum(k = i .. j, f[k]) <= j - i + 1
      EXTRA      | sum(k = i .. j, f[k])
                 | i <= j ∧ (∀k. i <= k <= j → f[k] = f[i]) → sum(k = i .. j, f[k]) = (j - i + 1) * f[i]
      EXTRA      | sum(k = i .. j, f[k])
                 | i <= j ∧ (∀k. i <= k <= j → f[k] = k) → 2 * sum(k = i .. j, f[k]) = (j - i + 1) * (i + j)

      product
      DEFINITION | product(k = i .. j, f[k])
                 | product(k = i .. j, f[k]) = (if j < i then 1 else product(k = i .. j - 1, f[k]) * f[j])
      BASIC      | product(k = i .. j, f[k])
                 | i <= j → product(k = i .. j, f[k]) = f[i] * product(k = i + 1 .. j, f[k])
      BASIC      | product(k = i .. j, f[k]); product(k = m .. n, g[k])
                 | j - i = n - m ∧ (∀k. i <= k <= j → f[k] = g[k - i + m]) → product(k = i .. j, f[k]) = product(k = m .. n, g[k])
      EXTRA      | product(k = i .. j, f[k]); product(k = m .. n, f[k])
                 | i - 1 <= n <= j → product(k = i .. j, f[k]) = product(k = i .. n, f[k]) * product(k = n + 1 .. j, f[k])
      EXTRA      | product(k = i .. j, f[k])
                 | (∀k. i <= k <= j → f[k] > 0) → product(k = i .. j, f[k]) > 0
      EXTRA      | product(k = i .. j, f[k])
                 | 1 <= i <= 2 ∧ j >= 0 ∧ (∀k. i <= k <= j → f[k] = k) → product(k = i .. j, f[k]) = (j!)

      minimum
      DEFINITION | min(k = i .. j, f[k]) | i <= j → min(k = i .. j, f[k]) = (if i = j then f[i] else min(min(k = i .. j - 1, f[k]), f[j]))
      BASIC | min(k = i .. j, f[k]) | i <= j → (∀l. i <= l <= j → f[l] >= min(k = i .. j, f[k])) ∧ ∃l. i <= l <= j ∧ f[l] = min(k = i .. j, f[k])

      maximum
      DEFINITION | max(k = i .. j, f[k]) | i <= j → max(k = i .. j, f[k]) = (if i = j then f[i] else max(max(k = i .. j - 1, f[k]), f[j]))
      BASIC | max(k = i .. j, f[k]) | i <= j → (∀l. i <= l <= j → f[l] <= max(k = i .. j, f[k])) ∧ ∃l. i <= l <= j ∧ f[l] = max(k = i .. j, f[k])

      permutation
      BASIC | permutation(f, g, i, j) | (∀k. i <= k < j → f[k] = g[k]) → permutation(f, g, i, j)
      BASIC | permutation(f[p ↦ v][q ↦ w], g, i, j) | i <= p < j ∧ i <= q < j ∧ v = f[q] ∧ w = f[p]
        → (permutation(f[p ↦ v][q ↦ w], g, i, j) ↔ permutation(f, g, i, j))
      BASIC | permutation(f[p ↦ v][q ↦ w], g, i, j); permutation(h, g, i, j) | i <= p < j ∧ i <= q < j ∧ v = h[q] ∧ w = h[p]
        ∧ (∀k. i <= k < j ∧ k != p ∧ k != q → f[k] = h[k]) → (permutation(f[p ↦ v][q ↦ w], g, i, j) ↔ permutation(h, g, i, j))
      BASIC | permutation(f, g, i, j); permutation(h, g, m, n) | permutation(h, g, m, n) ∧ i <= m ∧ n <= j
        ∧ (∀k. i <= k < j → f[k] = (if m <= k < n then h[k] else g[k])) → permutation(f, g, i, j)
      BASIC | permutation(f, h, i, j); permutation(f, g, m, n) | permutation(f, h, i, j) ∧ m <= i ∧ j <= n
        ∧ (∀k. m <= k < n ∧ (k < i ∨ j <= k) → f[k] = h[k]) → (permutation(f, g, m, n) ↔ permutation(h, g, m, n))
      EXTRA | permutation(f, g, i, j) | permutation(f, g, i, j) ↔ permutation(g, f, i, j)
      EXTRA | permutation(f, g, i, j) | permutation(f, g, i, j) → ∀k. i <= k < j → ∃l. i <= l < j ∧ f[k] = g[l]
      EXTRA | permutation(f, g, i, j) | permutation(f, g, i, j) → sum(k = i .. j - 1, f[k]) = sum(k = i .. j - 1, g[k])
      """;

  /** By the name of the function that they are about. */
  static final Map<String, List<Entry>> TABLE =
      Stream.of(LAWS.split("\n\n", -1))
          .map(section -> section.replaceAll("\n +", " ").lines().toList())
          .collect(
              Collectors.toMap(
                  rows -> rows.get(0), rows -> rows.stream().skip(1).map(Entry::of).toList()));

  private LawTable() {}
}
