package hoare.parser;

import static hoare.parser.Parsing.program;
import static hoare.parser.Parsing.table;
import static org.assertj.core.api.Assertions.assertThat;

import hoare.syntax.Item;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The notations of courses give the same tree as the plain spelling. */
class CourseNotationTest {
  static Stream<Arguments> formulas() {
    return table(
        """
        p = 4 ^ q = 2 § p = 4 ∧ q = 2
        x>0^y>0 § x > 0 ∧ y > 0
        a = b ^ c != d ^ e < f § a = b ∧ c ≠ d ∧ e < f
        (x > 0) ^ ¬(y > 0) § x > 0 ∧ ¬(y > 0)
        p = 2 ^ k ^ k >= 0 § p = 2**k ∧ k ≥ 0
        y = x^2 ^ x > 0 § y = x**2 ∧ x > 0
        1 <= 2 ^ k <= n § 1 ≤ 2**k ≤ n
        0 < x^2 < n § 0 < x**2 < n
        r ^ 2 <= n < (r + 1) ^ 2 § r**2 ≤ n < (r + 1)**2
        x = 1 v x = 2 § x = 1 ∨ x = 2
        x > 0 implies y > 0 iff z > 0 § (x > 0 → y > 0) ↔ z > 0
        (x > 0) ≡ (y > 0) § x > 0 ↔ y > 0
        x /= y, x =/= z, x \\not= w, x 6= u § x ≠ y ∧ x ≠ z ∧ x ≠ w ∧ x ≠ u
        x = a--b § x = a - (-b)
        x = x_0 ∧ y = x₀ ∧ z = x_{0} § x = x_0 ∧ y = x_0 ∧ z = x_0
        a_{k + 1} > 0 § a[k + 1] > 0
        even(x) ∧ odd Y ∧ z is even § x mod 2 = 0 ∧ Y mod 2 = 1 ∧ z mod 2 = 0
        z is not odd § ¬(z mod 2 = 1)
        |x - y| < |z| § abs(x - y) < abs(z)
        (|x| + 1) * 2 = (1 + |y|) § (abs(x) + 1) * 2 = 1 + abs(y)
        a[0] = |a| § a[0] = a.length
        y = ⌊x / 2⌋ + ⌈x / 3⌉ § y = x / 2 + (x + 2) / 3
        y = \\lfloor x / 2 \\rfloor § y = x / 2
        y = power(x, n) + fact(n) + Math.abs(x) § y = x^n + n! + abs(x)
        y = signum(x) § y = max(-1, min(1, x))
        gcd x y = gcd a (b + 1) § gcd(x, y) = gcd(a, b + 1)
        y = (x > 0 ? 1 : x < 0 ? -1 : 0) § y = (if x > 0 then 1 else if x < 0 then -1 else 0)
        x ≡ y + 1 (mod n) ∧ x ≢ 0 (mod 2) § x mod n = (y + 1) mod n ∧ x mod 2 ≠ 0 mod 2
        x <=? y ∧ ~(x =? 0) § x ≤ y ∧ ¬(x = 0)
        3 | n § n mod 3 = 0
        x = 1 | x = 2 § x = 1 ∨ x = 2
        x ∈ [0, n) § 0 ≤ x < n
        x ∈ [0, |n|) § 0 ≤ x < abs(n)
        x ∈ ]0, n] § 0 < x ≤ n
        (x ∈ [0, n[) § 0 ≤ x < n
        x in 1..n § 1 ≤ x ≤ n
        x \\in \\{1, 2, \\ldots, n\\} § 1 ≤ x ≤ n
        x ∉ {0, 1} § ¬(x = 0 ∨ x = 1)
        x, y ∈ ℕ § x ≥ 0 ∧ y ≥ 0
        x ∈ ℕ⁺ § x ≥ 1
        x, y >= 0, z = x + y § x ≥ 0 ∧ y ≥ 0 ∧ z = x + y
        """);
  }

  static Stream<Arguments> binders() {
    return table(
        """
        s = 1 + 2 + … + n § s = sum(k = 1 .. n, k)
        s = 1 * 2 * ... * (n - 1) * n § s = product(k = 1 .. n, k)
        s = n * (n - 1) * … * 1 § s = product(k = 1 .. n, k)
        s = t + a[0] + … + a[k - 1] § s = t + sum(k' = 0 .. k - 1, a[k'])
        s = 1 + 2 + ... + n - 1 § s = sum(k = 1 .. n - 1, k)
        x > 0 ^ even(x) § x > 0 ∧ x mod 2 = 0
        ∃k : ℕ⁺. k = x § ∃k. k ≥ 1 ∧ k = x
        s = 1² + 2² + ⋯ + n² § s = sum(k = 1 .. n, k^2)
        s = 1 + 3 + … + (2n - 1) § s = sum(k = 0 .. (2n - 1 - 1) / 2, 1 + 2k)
        s = \\sum_{k=0}^{n} a[k] * 2 + 1 § s = sum(k = 0 .. n, a[k] * 2) + 1
        s = \\prod\\limits_{k=1}^n k § s = product(k = 1 .. n, k)
        s = Σ_{0 ≤ k < n} a[k] § s = sum(k = 0 .. n - 1, a[k])
        s = Σ(k=1 to n) k § s = sum(k = 1 .. n, k)
        s = ∑(k = 1 .. n) k § s = sum(k = 1 .. n, k)
        s = (Σk : 0 ≤ k < n ∧ a[k] > 0 : a[k] + 1) § s = sum(k = 0 .. n - 1, if a[k] > 0 then a[k] + 1 else 0)
        s = (+k | 1 ≤ k ≤ n • k) § s = sum(k = 1 .. n, k)
        ∃q : Z · x = 2 * q § ∃q. x = 2 * q
        ∀k : ℕ. k >= m § ∀k. k ≥ 0 → k ≥ m
        exists nat k :: x = k § ∃k. k ≥ 0 ∧ x = k
        forall i: int, j: int :: i < j § ∀i j. i < j
        forall (k : nat), k > x § ∀k. k ≥ 0 → k > x
        (∀i : 0 ≤ i < n : a[i] = 0) § ∀i. 0 ≤ i < n → a[i] = 0
        (∃i | 0 ≤ i < n • a[i] = 0) § ∃i. 0 ≤ i < n ∧ a[i] = 0
        (∀i :: a[i] = 0) § ∀i. a[i] = 0
        (\\forall int i; 0 <= i && i < n; a[i] == 0) § ∀i. 0 ≤ i < n → a[i] = 0
        ∀ 0 <= k < n. a[k] = 0 § ∀k. 0 ≤ k < n → a[k] = 0
        ∀ 0 ≤ i < j < n: a[i] ≤ a[j] § ∀i j. 0 ≤ i < j < n → a[i] ≤ a[j]
        ∀ 0 ≤ i, j < n. a[i] = a[j] § ∀i j. 0 ≤ i ∧ j < n ∧ i < n ∧ 0 ≤ j → a[i] = a[j]
        ∀k < n, a[k] = 0 § ∀k. k < n → a[k] = 0
        ∀k ∈ [0, a.length). a[k] = 0 § ∀k. 0 ≤ k < a.length → a[k] = 0
        for all k in range(n): a[k] = 0 § ∀k. 0 ≤ k < n → a[k] = 0
        exists v in a. v = x § ∃k. 0 ≤ k < a.length ∧ a[k] = x
        ∀int y. int < y § ∀int. ∀y. int < y
        ∀x ∃y. x < y § ∀x. ∃y. x < y
        ∀k (a[k] = 0) → k = 1 § (∀k. a[k] = 0) → k = 1
        ∃k such that x = k § ∃k. x = k
        ∃!k. x = k § ∃k. x = k ∧ ∀k'. x = k' → k' = k
        (x > y)[x + 1/x] § x + 1 > y
        (x > y)[y/x][2 * z/y] § 2 * z > 2 * z
        (x > y)[y/x, x/y] § y > x
        (x > y) [x |-> x - 1] § x - 1 > y
        (x > y)[x, y := y, x] § y > x
        (∃k. x = k)[x ↦ k] § ∃k'. k = k'
        a[n / x] = 0 § a[(n / x)] = 0
        a[i := 1] = b § a[i ↦ 1] = b
        """);
  }

  @ParameterizedTest
  @MethodSource({"formulas", "binders"})
  void formulas(String spelling, String plain) {
    assertThat(program("{ " + spelling + " } skip { true }"))
        .isEqualTo(program("{ " + plain + " } skip { true }"));
  }

  static Stream<Arguments> commands() {
    return table(
        """
        n /= 2; r %= 3 § n := n / 2; r := r mod 3
        x <- x + 1; a[i] <- 0 § x := x + 1; a[i] := 0
        while x /= 0 do x := 0 § while x ≠ 0 do x := 0 od
        if x > 0:⏎  y = 1⏎elif x < 0:⏎  pass⏎else:⏎  y = 2⏎  z = 3⏎w = 4 § if x > 0 then y := 1 else if x < 0 then skip else y := 2; z := 3 fi fi; w := 4
        if x > 0: x = 1; y = 1 § if x > 0 then x := 1; y := 1 fi
        while x > 0: x -= 1 § while x > 0 do x := x - 1 od
        while x > 0 loop x := x - 1; end loop; § while x > 0 do x := x - 1 od
        if a > 0 then x := 1; elsif a < 0 then x := 2; else x := 3; end if; § if a > 0 then x := 1 else if a < 0 then x := 2 else x := 3 fi fi
        if a > 0 then x := 1 else if a < 0 then x := 2 fi; y := 1 § if a > 0 then x := 1 else if a < 0 then x := 2 fi fi; y := 1
        while x > 0 do [x := x - 1; y := 1] § while x > 0 do x := x - 1; y := 1 od
        do x > 0 → x := x - 1 [] y > 0 → y := 0 od § iter x > 0 → x := x - 1 | y > 0 → y := 0 end
        if x ≥ y -> m := x⏎□ y ≥ x -> m := y⏎fi § case x ≥ y → m := x | y ≥ x → m := y end
        case |x| > 1 → y := |x| | 2 | x → y := 0 end § case abs(x) > 1 → y := abs(x) | x mod 2 = 0 → y := 0 end
        case a > 0 → x := read | (if b then 1 else 2) > x → x := * | c > 0 → skip end § case a > 0 → (x := read) □ (if b then 1 else 2) > x → (x := *) □ c > 0 → skip end
        if a > 0 → b > 0 then x := 1 fi § if (a > 0 → b > 0) then x := 1 fi
        int x = 1, y = max(x, 2); int z, w; z = 0; § x := 1; y := max(x, 2); z := 0
        var x : Int⏎var y: int := 2⏎x := y § y := 2; x := y
        if (a > 0) { int t = a; } else { int t = b; } § if a > 0 then t := a else t := b fi
        while (x > 0) { invariant(x >= 0); x--; } § while x > 0 invariant x >= 0 do x := x - 1 od
        while n do n := n - 1 § while n ≠ 0 do n := n - 1 od
        if (x % 2) y = 1; § if x mod 2 ≠ 0 then y := 1 fi
        if b then b := false § if (b) { b := false }
        1 x := 0;⏎2 while x < 3 do⏎3   x := x + 1;⏎4   y := x⏎5 z := 1 § x := 0; while x < 3 do x := x + 1; y := x od; z := 1
        x := 1;⏎-- a remark⏎y := 2 § x := 1; y := 2
        int := var; in := pass; v := elif; where := even + odd § (int := var); (in := pass); (v := elif); (where := (even) + (odd))
        """);
  }

  @ParameterizedTest
  @MethodSource
  void commands(String spelling, String plain) {
    assertThat(program("{ true }⏎" + spelling + "⏎{ true }"))
        .isEqualTo(program("{ true } " + plain + " { true }"));
  }

  static Stream<Arguments> triples() {
    return table(
        """
        {T} x := 1; {T ∧ x = 1} skip {F} § {true} x := 1; {true ∧ x = 1} skip {false}
        {T} T := false {¬T} § {(T)} T := false {¬(T)}
        ⊢tot {x > 0} x := 1 {x > 0} § [x > 0] x := 1 [x > 0]
        |- {x > 0} x := 1 {x > 0} (1) § {x > 0} x := 1 {x > 0}
        {Q: x > 0} x := 1 {R: x = 1} § {x > 0} x := 1 {x = 1}
        {P ≡ x > 0} x := x + 1 {P ∧ x > 1} § {x > 0} x := x + 1 {x > 0 ∧ x > 1}
        P: {x > 0}⏎x := 1⏎Q: {x = 1} § {x > 0} x := 1 {x = 1}
        {P} ≡ {x > 0}⏎x := 1⏎{Q} ≡ {x = 1} § {x > 0} x := 1 {x = 1}
        {P} ≡ {x > 0}⏎{Q} ≡ {x = 1}⏎{P} x := 1 {Q} § {x > 0} x := 1 {x = 1}
        P ≡ x > 0⏎{P} x := 1 {P} § {x > 0} x := 1 {x > 0}
        {P} S {Q}⏎where P ≡ Q ∧ y > 0, Q ≡ x > 0 and S ≡ x := y; y := 0. § {x > 0 ∧ y > 0} x := y; y := 0 {x > 0}
        {true} {inv P: i <= n} {bound t: n - i} while i < n do i++ od {P} § {true} while i < n inv i <= n variant n - i do i++ od {i <= n}
        {true} {INV ≡ i <= n} while i < n do i++ od {INV} § {true} {i <= n} while i < n do i++ od {i <= n}
        {x > 0}  --> given⏎x := 1;  Assignment⏎{x = 1}  (a - OK)⏎{x > 0}  Implied (algebra) § {x > 0} x := 1 {x = 1} {x > 0}
        {x > 0} skip⏎{x > 0} (skip) {x > 0} § {x > 0} skip; {x > 0} skip {x > 0}
        (1) {x > 0}⏎    x := 1;⏎(2) {x = 1}⏎    y := x⏎(3) {y = 1} § {x > 0} x := 1; {x = 1} y := x {y = 1}
        {x > 0} ⇔ {x + 1 > 1} x++ {x > 1} § {x > 0} ⇒ {x + 1 > 1} x++ {x > 1}
        //@ requires x > 0;⏎//@ ensures x > \\old(x);⏎x++; § {x > 0} x++ {x > old(x)}
        /*@ requires n >= 0;⏎  @ ensures i == n; */⏎i = 0;⏎/*@ loop invariant i <= n; loop assigns i; */⏎while (i < n) i++; § {n >= 0} i := 0; while i < n inv i <= n do i++ od {i = n}
        //@ requires x > 0;⏎//@ ensures x > 1⏎//@   && x > 5;⏎x++; § {x > 0} x++ {x > 1 ∧ x > 5}
        // {x > 0 &&⏎// y > 0}⏎x++;⏎// {x > 1}⏎// ==> {x > 5} § {x > 0 ∧ y > 0} x++ {x > 1} {x > 5}
        # {x > 0}  # given⏎x = 1⏎# {x = 1} § {x > 0} x := 1 {x = 1}
        """);
  }

  @ParameterizedTest
  @MethodSource
  void triples(String spelling, String plain) {
    assertThat(program(spelling)).isEqualTo(program(plain));
  }

  static Stream<Arguments> itemsAndTheirNames() {
    return table(
        """
        {x = 1} y := x {y = 1}⏎{y > 0} z := y {z = 1} § - -
        {x = 1} y = x; {y = 1}⏎{y > 0} z = y; {z = 1} § - -
        {x = 1}⏎y := x⏎{y = 1}⏎{y > 0}⏎z := y⏎{z = 1} § - -
        <x = 1> y := x <y = 1>⏎<y > 0> z := y <z = 1> § - -
        a) {x = 1} y := x {y = 1},⏎b) {y > 0} z := y {z = 1}. § a b
        1. {x = 1} y := x {y = 1}⏎2. {y > 0} z := y {z = 1}⏎(iii)⏎{true} skip {true} § 1 2 iii
        {x = 1} y := x {y = 1}, {y > 0} z := y {z = 1}. § - -
        • {x = 1} y := x {y = 1}⏎• {y > 0} z := y {z = 1} § - -
        {x = 1} y := x; {y = 1}⏎{y > 0} z := y {z = 1} § -
        {x = 1} y := x {y = 1}⏎⇒ {y > 0} z := y {z = 1} § -
        {x = 1}⏎y = x;⏎{y = 1}⏎{y > 0}⏎z = y;⏎{z > 0} § -
        {true} while x > 0 do⏎x-- {true}⏎{true} y++ od {true} § -
        {P} x++ {P} where P ≡ x > 0⏎{P} x-- {P} where P ≡ x < 0 § - -
        """);
  }

  @ParameterizedTest
  @MethodSource
  void itemsAndTheirNames(String text, String names) {
    List<Item> items = Parsing.items(text);
    assertThat(items).as("%s", items).allMatch(item -> item.program().isPresent());
    assertThat(items.stream().map(item -> item.name().orElse("-")))
        .containsExactly(names.split(" "));
  }
}
