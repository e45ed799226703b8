package hoare.parser;

import static hoare.parser.Parsing.program;
import static hoare.parser.Parsing.table;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each spelling gives the same tree as the plain one beside it. */
class SpellingTest {
  static Stream<Arguments> formulas() {
    return table(
        """
        x == 1 && y != 2 || z <> 3 § ((x = 1) ∧ (y ≠ 2)) ∨ (z ≠ 3)
        p > 0 /\\ q > 0 \\/ ~(r > 0) § (p > 0 ∧ q > 0) ∨ ¬(r > 0)
        NOT x > 0 AND y > 0 Or TRUE § ((¬(x > 0)) ∧ y > 0) ∨ true
        a > 0 -> b > 0 => c > 0 ==> ⊥ § a > 0 → (b > 0 → (c > 0 → false))
        a > 0 <-> b > 0 § (a > 0) ↔ (b > 0)
        a > 0 <==> ⊤ § (a > 0) ↔ true
        a !> b, a !< c § a ≤ b ∧ a ≥ c
        0 <= i < n § 0 ≤ i ∧ i < n
        a = b = c § a = b ∧ b = c
        a > b >= c § a > b ∧ b ≥ c
        2x + n(n + 1) = (a)(b) § 2 * x + n * (n + 1) = a * b
        2x² = -x^2 § 2 * (x^2) = -(x^2)
        -7 / 2 = a × b · c − d % e div f § (-7) / 2 = a * b * c - (d mod e) / f
        n! = k § (n!) = k
        n != k § n ≠ k
        (1 + |output|) = a_{k mod 2} § 1 + len(output) = a[k mod 2]
        x =? -1 und ⌊x / 2⌋ <=? |y| § x = -1 ∧ x / 2 ≤ abs(y)
        y ≡ |x| (mod 3) § y mod 3 = abs(x) mod 3
        n! != k § (n!) ≠ k
        2^n^k = x § 2^(n^k) = x
        2^{n}^{k} = 2^\\mathit{n}^k § 2^(n^k) = 2^(n^k)
        forall x y, x < y § ∀x. ∀y. x < y
        forall x, y :: x < y § ∀x. ∀y. x < y
        exists k. k > 0 ∧ k < 2 § ∃k. (k > 0 ∧ k < 2)
        ∀k. 0 <= k < n → a[k] > 0 § ∀k. ((0 ≤ k ∧ k < n) → a[k] > 0)
        output.7 + y = (1, 2) § output . (7 + y) = (1, 2)
        input = () § input = ε
        Σ output - 1 > hd output - 1 § (Σ(output)) - 1 > (hd(output)) - 1
        sum(input) = hd input + len(tl input) § Σ input = (hd input) + len(tl input)
        a.length > a[0] § len(a) > a[0]
        sum + max + len + gcd + post + INV = 0 § ((((sum + max) + len) + gcd) + post) + INV = 0
        max(max, sum) = sum(k = 1 .. n, k) § max(max, sum) = sum(k = 1..n, k)
        x \\leq y \\land \\forall k. k \\neq x \\rightarrow \\top § x ≤ y ∧ ∀k. (k ≠ x → true)
        𝑥 ＋ １ ⩾ –𝑦 § x + 1 ≥ -y
        1 § true
        0 § false
        """);
  }

  @ParameterizedTest
  @MethodSource
  void formulas(String spelling, String plain) {
    assertThat(program("{ " + spelling + " } skip { true }"))
        .isEqualTo(program("{ " + plain + " } skip { true }"));
  }

  static Stream<Arguments> commands() {
    return table(
        """
        x = 1; y ::= 2;; z ← 3; § x := 1; y := 2; z := 3
        x := 1⏎y := 2 § x := 1; y := 2
        x := 1 +⏎  2 § x := 1 + 2
        x := 1⏎  + 2 § x := 1 + 2
        x := y⏎(z := 1; z := 2) § x := y; z := 1; z := 2
        x++; y--; a[i] += 2; z -= 1 + w; v *= 2 + 3 § x := x + 1; y := y - 1; a[i] := a[i] + 2; z := z - (1 + w); v := v * (2 + 3)
        x, y = y, x § x, y := y, x
        x, y <- y, x § x, y := y, x
        if x > 0 then (x <- 1) else begin y <- 1 end § if x > 0 then x := 1 else y := 1 fi
        if (x > 0) { pass } else { x /= 2 } § if x > 0 then skip else x := x / 2 fi
        if *:⏎  x <- 1⏎else:⏎  nop § if * then x := 1 fi
        case p → if q then x := 1 end if | r → skip end § case p → if q then x := 1 fi | r → skip end
        p := if q then pass else break § p := if q then (pass) else (break)
        assume if p then (x <- 1) else q § assume if p then x < -1 else q
        while (p) { pass } { x = 1; } § while (p) { (pass) } { x := 1 }
        p :=⏎  where⏎x := 1 § p := where; x := 1
        IF x > 0 THEN y := 1 ELSE y := 2 ENDIF § if x > 0 then y := 1 else y := 2 fi
        if x > 0 y := 1 else y := 2 § if x > 0 then y := 1 else y := 2 fi
        if x = 0 then y = 1 end § if x = 0 then y := 1 else skip fi
        if (x > 0) { y = 1; } else if (x < 0) { y = 2; } else { } § if x > 0 then y := 1 else if x < 0 then y := 2 fi fi
        if (x > 0) y = 1; else y = 2; § if x > 0 then y := 1 else y := 2 fi
        if x > 0 then y := 1; else y := 2; fi; § if x > 0 then y := 1 else y := 2 fi
        if x > 0 then if y > 0 then z := 1 else z := 2 § if x > 0 then if y > 0 then z := 1 else z := 2 fi fi
        if x > 0 then⏎  if y > 0 then⏎    z := 1⏎else⏎  z := 2 § if x > 0 then if y > 0 then z := 1 fi else z := 2 fi
        if x > 0 then y := 1 else if x < 0 then y := 2 else y := 3 fi fi § if x > 0 then y := 1 else (if x < 0 then y := 2 else y := 3 fi) fi
        while x > 0 do x := x - 1; y := 1 done § while x > 0 do x := x - 1; y := 1 od
        while x > 0 do (x := x - 1; y := 1); z := 1 § while x > 0 do x := x - 1; y := 1 od; z := 1
        while x > 0 do begin x := x - 1; y := 1 end; z := 1 § while x > 0 do x := x - 1; y := 1 od; z := 1
        while (x > 0) { x--; } z = 1; § while x > 0 do x := x - 1 od; z := 1
        while (x > 0)⏎{⏎  x = 0;⏎}⏎z = 1; § while x > 0 do x := 0 od; z := 1
        while x > 0 do⏎  x := x - 1⏎⏎  y := 1⏎z := 1 § while x > 0 do x := x - 1; y := 1 od; z := 1
        while x > 0 do⏎\tif y > 0 then⏎\t\ty := 0⏎\tx := 0⏎z := 1 § while x > 0 do if y > 0 then y := 0 fi; x := 0 od; z := 1
        while x > 0 do if y > 0 then y := 0; x := 0 fi od § while x > 0 do (if y > 0 then (y := 0; x := 0) fi) od
        REPEAT x-- UNTIL x = 0 § repeat x := x - 1 until x = 0
        repeat⏎  x--⏎  y++⏎until x = 0⏎z := 1 § repeat x := x - 1; y := y + 1 until x = 0; z := 1
        repeat { x = x - 1; } until (x == 0); § repeat x := x - 1 until x = 0
        repeat invariant x > 0 variant x x-- until x = 0 § repeat x := x - 1 until x = 0 invariant x > 0 variant x
        {inv: x > 0} repeat x-- until x = 0 § repeat x := x - 1 until x = 0 invariant x > 0
        do⏎{⏎  x = 0;⏎}⏎while (x > 0);⏎z = 1; § do { x := 0 } while (x > 0); z := 1
        while y > 0 do do { x-- } while (x > 0); y-- od § while y > 0 do (do { x := x - 1 } while (x > 0)); y := y - 1 od
        repeat = until; until++ § repeat := until; until := until + 1
        while x > 0 do od § while x > 0 do skip od
        while (x > 0) {} § while x > 0 do skip od
        while x > 0 inv x >= 0 decreases x do x-- end § while x > 0 invariant x >= 0 variant x do x := x - 1 od
        while x > 0 do invariant x >= 0; x-- od § while x > 0 invariant x >= 0 do x := x - 1 od
        while (x > 0) invariant x >= 0 { x = 0; } § while x > 0 invariant x >= 0 do x := 0 od
        skip; {inv: x >= 0} {bd: x} while x > 0 do x-- od § skip; while x > 0 invariant x >= 0 variant x do x := x - 1 od
        while (x > 0)⏎  invariant x >= 0;⏎  decreases x;⏎{⏎  x = 0⏎} § while x > 0 invariant x >= 0 variant x do x := 0 od
        while x > 0 invariant { x >= 0 }; do x-- od § while x > 0 invariant x >= 0 do x := x - 1 od
        while x > 0 variant x, y do skip od § while x > 0 variant (x, y) do skip od
        read(x); output(x); output -1 § read x; output x; output (-1)
        fail § false?
        { output * } (output * + 1) § output *; output (* + 1)
        (output mod); (output if x > 0 then 1 else 2) § output mod; output (if x > 0 then 1 else 2)
        x := max(read(), hd output - 1) § x := max(read, (hd output) - 1)
        case x > 0 → y := 1 | x <= 0 -> y := 2 end § ((x > 0)?; y := 1) + ((x <= 0)?; y := 2)
        x := 1 // one⏎# two⏎/* three⏎four */ y := 2 § x := 1; y := 2
        end := 1; done := end; case := 2; inv := 3; post := inv § (end := 1); (done := end); (case := 2); (inv := 3); (post := inv)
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
        <x > y> z := x - y <z > 0> § {x > y} z := x - y {z > 0}
        <x>y> z := x <z>y> § {x > y} z := x {z > y}
        < x < y > z := x < z < y > § {x < y} z := x {z < y}
        <x >= 0> if x > y then z := x <z >= 0> § {x >= 0} if x > y then z := x {z >= 0}
        < true > while x < 2 ∧ y > read inv true do skip od < true > § {true} while (x < 2) ∧ (y > read) inv true do skip od {true}
        < x > 0 > read y < x > y > § {x > 0} read y {x > y}
        {true} (output output . x); (output *) {true} § {true} output (output . x); output * {true}
        {true} (output if x > 0 then 1 else 2) {true} § {true} output (if x > 0 then 1 else 2) {true}
        <x > 0> x = 1 <x = 1> § {x > 0} x := 1 {x = 1}
        <true> b := x < y <b> § {true} b := (x < y) {b}
        <x > 0> (x := 1; y := 2) <x > -1> § {x > 0} x := 1; y := 2 {x > -1}
        <x > 0> output x <output <> ε> § {x > 0} output x {output ≠ ε}
        <n > 0>⏎x := n⏎<x > 0>⏎y := x⏎<y > 0> § {n > 0} x := n; {x > 0} y := x {y > 0}
        ⟨x > 0⟩ if (x > 0) { y = 1; } else { ⟨x > 0⟩ } ⟨x > 0⟩ § {x > 0} if x > 0 then y := 1 else {x > 0} fi {x > 0}
        ‹x > 0› skip ⟨x > 0⟩ § {x > 0} skip {x > 0}
        {{ x > 0 }} skip (| x > 0 |) § {x > 0} skip {x > 0}
        {x = 0} x = 1 {x = 1} § {x = 0} x := 1 {x = 1}
        {x = 0} { x := 1; } {x = 1} § {x = 0} x := 1 {x = 1}
        [x > 0] y := a[x] [y = a[x]] § [ x > 0 ] y := a[x] [ y = a[x] ]
        [x > 0] y := x [y > 0] § [ x > 0 ] y := x; [ y > 0 ]
        {x > 1} => {x > 0} skip {x > 0} § {x > 1} {x > 0} skip {x > 0}
        program p pre x > 0 pre y > 0 post x > 0 is skip end § {x > 0 ∧ y > 0} skip {x > 0}
        program p⏎pre x > 0;⏎post { x > 0 };⏎is skip end § {x > 0} skip {x > 0}
        spec Exercise 3.1⏎{true} skip {true} § {true} skip {true}
        program while is x := 1 end § {true} x := 1 {true}
        let Q = x > 0⏎let C = (x := x + 1)⏎{Q} C; C {Q ∧ y = 1} § {x > 0} x := x + 1; x := x + 1 {x > 0 ∧ y = 1}
        function f(k) = k + 1⏎{f(x) > 0} skip {true} § function f(k) = k + 1⏎⏎{f (x) > 0} skip {true}
        {true}⏎⏎x := 1;⏎⏎{x = 1}⏎⏎y := x⏎⏎{y = 1}⏎⏎ § {true} x := 1; {x = 1} y := x {y = 1}
        \uFEFF{größe\u00A0=\u00A01}⏎skip⏎{gro\u0308ße = 1} § {größe = 1} skip {größe = 1}
        """);
  }

  @ParameterizedTest
  @MethodSource
  void triples(String spelling, String plain) {
    assertThat(program(spelling)).isEqualTo(program(plain));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ true } x := *",
        "{ true } x := read",
        "{ true } (x := 1)*",
        "<true> skip <x > 0>",
        "[true] skip [true]"
      })
  void aTitleStartsAnItemWhateverCameBefore(String first) {
    assertThat(Parsing.items("spec one⏎" + first + "⏎spec two⏎{ true } skip { true }"))
        .allMatch(item -> item.program().isPresent())
        .extracting(item -> item.name().orElseThrow())
        .containsExactly("one", "two");
  }

  @Test
  @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void nestedProductsAreBuiltOnce() {
    String close = "1" + ")".repeat(60);
    assertThat(program("y := x + " + "x(1 + ".repeat(60) + close))
        .isEqualTo(program("y := x + " + "x * (1 + ".repeat(60) + close));
  }

  @Test
  void treesThatDifferAreNotEqual() {
    assertThat(program("{ true } x := a - (b - c) { true }"))
        .isNotEqualTo(program("{ true } x := a - b - c { true }"));
    assertThat(program("[ true ] skip [ true ]")).isNotEqualTo(program("{ true } skip { true }"));
  }
}
