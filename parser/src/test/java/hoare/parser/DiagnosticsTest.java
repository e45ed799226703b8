package hoare.parser;

import static hoare.parser.Parsing.diagnostics;
import static hoare.parser.Parsing.table;
import static org.assertj.core.api.Assertions.assertThat;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Source;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each mistake gets one message, at its place, in a student's words. */
class DiagnosticsTest {
  /** The text, with ▸ before the place; the id; and words that the message or its help has. */
  static Stream<Arguments> mistakes() {
    return table(
        """
        {true} x := 1 + ▸; y := 2 {true} § syntax § expected a term
        {true} x := ▸(1 + 2; y := 2 {true} § syntax § closed
        {true} x := 1 + 2▸) {true} § syntax § `)`
        {true} skip ▸{ x = 1 § syntax § closed
        ▸<x > 0 ⏎ skip § syntax § closed
        {true}⏎▸while x > 0 do⏎  while y > 0 do⏎    y := 0⏎  od⏎{true} § syntax § od
        {true} x := 1 ▸od {true} § syntax § od
        {true} x := 1; ▸else x := 2 {true} § syntax § else
        {true} ▸whlie x > 0 do x := 0 od {true} § syntax § while
        {true} while x > 0 ▸invarient x >= 0 do x := 0 od {true} § syntax § invariant
        {true} if x > 0 ▸than x := 0 fi {true} § syntax § then
        {true} ▸ouptut x {true} § syntax § output
        {true} ▸havoc x {true} § syntax § x := *
        {true} x := ▸gdc(a, b) {true} § syntax § gcd
        function fib(k) = k⏎{true} x := ▸fib(1, 2) {true} § sort § 1
        {true} x := ▸1.5 {true} § layout.ambiguous § whole
        {true} x := 1 ▸@ 2 {true} § syntax § @
        {true} ▸/* x := 1 {true} § syntax § comment
        {true} ▸x, y := 1 {true} § syntax § 2
        {▸a < b > c} skip {true} § syntax § chain
        {true} if ▸x + 2 then skip fi {true} § sort § number
        {true} x := 1; ▸x[0] := 2 {true} § sort § array
        {▸read = 1} skip {true} § syntax § read
        {true} while x > 0 do x := 0; ▸y := 1 {true} § layout.ambiguous § outside
        {true} if (x > 0);⏎▸{ x = 1; } {true} § layout.ambiguous § empty
        {x = 0} x++; {x = 1}⏎▸{x >= 1} x++ {x = 2} § layout.ambiguous § blank line
        {lo < 2 ▸^ k < hi} skip {true} § layout.ambiguous § ∧
        {true} x = ▸--i; {true} § syntax § after its variable
        {true} m = x > y? ▸x : y; {true} § syntax § if b then
        {true} skip {∃t. output = input.▸t} § name.suspicious § numbers only
        {true} skip {▸∃p. Σ p = 0} § sort § numbers only
        {input = ▸n.s} skip {len(s) > 0} § name.suspicious § one number
        {true} y := x * ▸0.5 {true} § layout.ambiguous § whole
        {true} Sum := 1 {▸sum = 1} § name.suspicious § Sum
        {x = 0} ▸\u0445 := 1 {x = 0} § name.suspicious § look alike
        {x₁ = 0} ▸x1 := 1 {x₁ = 0} § name.suspicious § look alike
        let A = B + 1⏎let B = 2⏎{true} x := ▸A {x = 3} § name.suspicious § line 2
        {∀i, 0 <= i < n, a[▸i] = 0} skip {true} § layout.ambiguous § outside the quantifier
        {true} skip {x > 0 ∧ ∃k. k > 0, x = 2▸k} § layout.ambiguous § outside the quantifier
        {true} skip {∃x, ▸x.s = input} § layout.ambiguous § join
        {true} x := ▸0x10 {true} § layout.ambiguous § 0 * x10
        {true} x := ▸1_000 {true} § layout.ambiguous § decimal
        {n▸!>0} skip {true} § layout.ambiguous § factorial
        {true} x = y ▸= 0 {true} § layout.ambiguous § second assignment
        {true} y := ▸x // 2⏎{true} § layout.ambiguous § comment
        q := ▸a // b⏎r := b § layout.ambiguous § comment
        while x > 0 do⏎  (x--)⏎  ▸y++ § layout.ambiguous § outside
        while x > 0 do x--; ▸(y := 1) + (y := 2) § layout.ambiguous § outside
        if x > 0 then⏎  while y > 0 do⏎▸z := 1 § layout.ambiguous § inside
        if a > 0 then if b > 0 then x := 1⏎▸else x := 2 § layout.ambiguous § inner
        if a > 0⏎  then⏎    if b > 0 then x := 1⏎  ▸else x := 2 § layout.ambiguous § inner
        {true} z := 0; if x > 0 then ▸{y = 1}; skip fi {true} § layout.ambiguous § block
        {true} z := 0 ▸{ x = 1⏎y = 2 } z := x {true} § layout.ambiguous § block
        """);
  }

  static Stream<Arguments> inOtherNotations() {
    return table(
        """
        {true} x := a[▸--i] {true} § syntax § before or after
        {true} if (▸--n == 0) { skip; } {true} § syntax § before or after
        {true} skip {y = ▸mid(1, 2)} § syntax § function mid
        {x > 0 ▸entails y > 0} skip {true} § syntax § no operator
        {x > 0} ▸Frobnicate⏎x := 1 {true} § syntax § known remark
        {true} skip {s = ▸1 + 2 + 4 + … + 2^n} § syntax § sum(k
        {true} skip {s = ▸1 + x + x^2 + … + x^n} § syntax § sum(k
        {exists x: ▸real :: x = 1} skip {true} § syntax § whole numbers
        {x ∈ ▸ℝ} skip {true} § syntax § whole numbers
        {x ∈ ▸{1, 3, …, n}} skip {true} § syntax § interval
        {true} skip {y = ⌊▸x / 2 + y / 2⌋} § unsupported § single quotient
        {(x > 0)[▸x / x + 1]} skip {true} § syntax § P[t/x]
        {true} skip ▸{y = x // 2} § syntax § to divide
        method p(a: ▸array<nat>) ensures true { skip } § syntax § no type `array<nat>`
        {true} while x > 0 invariant true⏎▸modifies a⏎{ x := 0; } {true} § syntax § worked out
        """);
  }

  @ParameterizedTest
  @MethodSource({"mistakes", "inOtherNotations"})
  void mistakes(String marked, String id, String words) {
    List<Diagnostic> found = diagnostics(marked.replace("▸", ""));
    assertThat(found).as(marked).hasSize(1);
    Diagnostic only = found.get(0);
    assertThat(only.id() + " at " + only.span().start())
        .as("%s: %s", marked, only)
        .isEqualTo(id + " at " + marked.indexOf('▸'));
    assertThat(only.message() + " " + only.help())
        .contains(words)
        .doesNotContainPattern("[A-Z]{2,}_[A-Z]|<EOF>|NAME");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{(∀i. a[i] = 0), i = 0} skip {∀j. a[j] = 0, i = 0}",
        "{∀x,y.x < y} skip {∀x, y. x < 1}",
        "{n !> 0} skip {n! > 0}",
        "x := 2e + 2x1; b = x == y",
        "y := x // copy⏎z := y  // 2⏎w := 1 // 1",
        "while (x > 0)⏎{⏎  x--⏎}⏎y := 1",
        "while x > 0 do⏎  begin⏎    x--⏎  end;⏎y := 1",
        "if a > 0 then⏎  if b > 0 then x := 1⏎  else x := 2",
        "if a > 0 then (if b > 0 then x := 1⏎else x := 2)",
        "z := 0; if (x > 0) { y = 1 } else { y = 2 }"
      })
  void textWithOneLikelyReadingGetsNoWarning(String text) {
    assertThat(diagnostics(text)).isEmpty();
  }

  @Test
  void severalMistakesAreAllReportedAndSpoilOnlyTheirItems() {
    String text = "{true}⏎x := 1 + ;⏎y := * 2 3;⏎z := 3⏎{true}⏎⏎{true} skip {true}";
    Source source = new Source(text.replace('⏎', '\n'));
    assertThat(diagnostics(text))
        .extracting(found -> source.lineInFile(found.span()))
        .containsExactly(2, 3);
    assertThat(Parsing.items(text))
        .extracting(item -> item.program().isPresent())
        .containsExactly(false, true);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{x > 0 x := x + 1 {x > 1}",
        "{x > 0} x := x + 1 {x > 1",
        "<x = 0> x := x + 1 <x = 1"
      })
  void anUnclosedAssertionSpoilsNoNeighbour(String broken) {
    String good = "<x > 0> x := x + 1 <x > 1>";
    assertThat(Parsing.items(good + "⏎⏎" + broken + "⏎⏎" + good))
        .extracting(item -> item.program().isPresent())
        .containsExactly(true, false, true);
  }

  @Test
  void deepNestingIsALimitAndNoCrash() {
    assertThat(
            diagnostics("{true} x := " + "(".repeat(50_000) + "1" + ")".repeat(50_000) + " {true}"))
        .extracting(Diagnostic::id)
        .containsExactly("limit");
  }
}
