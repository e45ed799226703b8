package hoare.tests.editors;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The playground in a real browser. */
@Tag("slow")
class PlaygroundTest {
  private static final String COUNTING = "{ n >= 0 }\ni := 0;\nwhile i < n do i++ od\n{ i = n }";

  private static Serving serving;
  private static Browser browser;

  @BeforeAll
  static void start() throws IOException {
    serving = Serving.start();
  }

  /** Not in {@link #start}, so that without a browser each test is counted as skipped. */
  @BeforeEach
  void visit() {
    if (browser == null) {
      browser = Browser.start(serving.address());
    }
    browser.reset();
  }

  @AfterEach
  void theConsoleIsSilent() {
    if (browser != null) {
      assertThat(browser.complaints()).isEmpty();
    }
  }

  @AfterAll
  static void nothingWasADefect() throws InterruptedException {
    if (browser != null) {
      browser.driver().quit();
    }
    assertThat(serving.stop()).isEmpty();
  }

  @Test
  void aNewcomerStepsThroughTheBug() {
    browser.open();
    browser.expect("#verdict", "✗ refuted");
    assertThat(String.join("", browser.texts(".error-underline"))).isEqualTo("r < y");
    assertThat(browser.texts(".cm-keyword")).containsExactly("while", "do", "od");
    assertThat(browser.find("#warning").isDisplayed()).isFalse();
    browser.press("Next");
    browser.press("Next");
    assertThat(browser.texts("#counterexample th.value")).containsExactly("q", "r", "x", "y");
    assertThat(browser.texts("[aria-current] .value")).containsExactly("0", "1", "1", "1");
    browser.expect(".current-line", "r := x");
    browser.find("#counterexample [type=range]").sendKeys(Keys.END);
    browser.expect(".current-line", "0 ≤ r < y");
    browser.press("Run it under");
    browser.expect("#run-answer", "finished with q = 0, r = 1, x = 1, y = 1");
  }

  @Test
  void verifiesAsYouTypeWithTheSymbolButtons() {
    browser.open("");
    browser.expect("#verdict", "Write a triple");
    browser.find(".CodeMirror").click();
    browser.type("{ x > 0 } skip { x > 1");
    browser.expect("#verdict", "✗ error");
    browser.type(" }");
    browser.expect("#verdict", "✗ refuted");
    browser.type(Keys.LEFT);
    browser.press("∨");
    browser.type(" x = 1 ");
    browser.expect("#verdict", "✓ verified");
    assertThat(browser.editor("getValue")).isEqualTo("{ x > 0 } skip { x > 1 ∨ x = 1 }");
    assertThat(browser.texts(".underline")).isEmpty();
  }

  @Test
  void aFalseConditionLeadsToItsSourceAndOneClickMendsIt() {
    browser.open();
    browser.choose("#examples", "invariant too weak");
    browser.expect("#verdict", "! unproved");
    browser.expect("#counterexample", "No run was found");
    browser.press("Conditions");
    browser.expect("#conditions h2", "2 of 3 conditions valid");
    assertThat(browser.find(".condition.wrong").getText()).contains("✗ false", "A.8");
    browser.find(".condition.wrong .link").click();
    assertThat(browser.editor("getSelection")).isEqualTo("even = 2 * n");
    browser.press("Insert invariant");
    browser.expect("#verdict", "✓ verified");
    assertThat(browser.editor("getValue")).contains("invariant i ≤ n");
  }

  @Test
  void insertsTheInferredInvariantsOfSeveralLoops() {
    browser.open(
        "{ n >= 0 } i := 0; while i < n do i++ od; k := 0; while k < i do k++ od { k = n }");
    browser.press("Insert");
    browser.expect("#verdict", "✓ verified");
    assertThat(browser.editor("getValue")).containsPattern("i < n invariant .* k < i invariant ");
    assertThat(browser.texts(".fix")).isEmpty();
  }

  @Test
  void showsAProofAsAnOutlineAndATreeAndWritesItOut() {
    browser.open(COUNTING);
    browser.press("Proof");
    browser.expect("#proof h2", "A proof in");
    assertThat(browser.texts(".outline .badge"))
        .contains("✓ A.2", "✓ A.7")
        .allMatch(mark -> mark.startsWith("✓"));
    browser.press("Tree");
    browser.expect(".tree > .inference > .conclusion", "{ i = n }");
    assertThat(browser.find(".tree .above").getRect().getY())
        .isLessThan(browser.find(".tree > .inference > .conclusion").getRect().getY());
    browser.press("Outline");
    browser.press("Write this outline");
    browser.expect("#proof h2", "Your proof");
    assertThat(browser.editor("getValue")).contains("⇒ {");
  }

  @Test
  void marksTheWrongStepOfANumberedProof() {
    browser.open("1. { x = 1 } skip { x = 1 } by A.1\n2. { x > 0 } skip { x = 1 } by A.8 1");
    browser.expect("#verdict", "✗ rejected");
    browser.press("Proof");
    browser.expect("#proof h2", "1 of 2 steps right");
    assertThat(browser.texts(".outline .badge")).containsExactly("✓ A.1", "✗ A.8");
  }

  @Test
  void runsUnderEachSemantics() {
    browser.open("y := x + 1");
    browser.press("Run it");
    browser.expect("#run-answer", "x has no value");
    assertThat(browser.find("#run-answer").getText()).doesNotContain("--set");
    browser.find("#run-values").sendKeys("x = one", Keys.ENTER);
    browser.expect("#run-answer", "one is not a whole number");
    List<String> traces = new ArrayList<>();
    for (String semantics : browser.texts("#run-semantics option")) {
      browser.find("#run-values").clear();
      browser.find("#run-values").sendKeys("x = 41");
      browser.choose("#run-semantics", semantics);
      browser.find("#run-values").sendKeys(Keys.ENTER);
      browser.expect("#run-answer:not([inert])", "finished with x = 41, y = 42");
      traces.add(browser.find("#run-answer table").getText());
    }
    assertThat(traces).hasSize(9).doesNotHaveDuplicates();
  }

  @Test
  void eachItemOfAFileHasItsOwnVerdict() {
    browser.open(
        """
        spec same
        x := x + x ~ x := 2 * x

        spec other
        x := x + 1 ~ x := 1

        spec broken
        x := := 1
        """);
    browser.expect("#verdict", "✓ equivalent");
    browser.press("other");
    browser.expect("#verdict", "✗ different");
    browser.expect("#counterexample", "Right side");
    browser.press("Run it under");
    browser.expect("#run-answer", "finished");
    browser.press("broken");
    browser.expect("#verdict", "✗ error");
    assertThat(browser.texts(".chip .sign")).containsExactly("✓", "✗", "✗");
  }

  @Test
  void theTextSurvivesAReloadAndALinkCarriesIt() {
    browser.open("{ x ≥ 1 } skip { x + 1 > 1 } // 100% & # 𝑥");
    browser.find(".CodeMirror").click();
    browser.type("!");
    String edited = browser.editor("getValue");
    assertThat(edited).endsWith("𝑥!");
    browser.driver().navigate().refresh();
    assertThat(browser.editor("getValue")).isEqualTo(edited);
    browser.press("Copy link");
    String link = browser.driver().getCurrentUrl();
    browser.reset();
    browser.driver().get(link);
    assertThat(browser.editor("getValue")).isEqualTo(edited);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          { x > 0 } x := x + 1 { x > 0 }   | ✓ verified | #exact    | ' ' | ✗ rejected
          { true } y := x - 1 { y >= 0 }   | ✗ refuted  | #naturals | ' ' | ✓ verified
          { x = -7 } y := x / 2 { y = -3 } | ✗ refuted  | #truncate | ' ' | ✓ verified
          [ x > 0 ] x := x + 1 [ x > 1 ]   | ✓ verified | #int-bits | 8   | ✗ refuted
          So {true} x := 1 {x = 1} holds.  | ✗ error    | #suffix   | p   | ✓ verified
          """)
  void anOptionChangesTheVerdictAndStaysWithTheText(
      String text, String without, String control, String keys, String with) {
    browser.open(text);
    browser.expect("#verdict", without);
    browser.find(control).sendKeys(keys);
    browser.expect("#verdict", with);
    browser.driver().navigate().refresh();
    browser.expect("#verdict", with);
    browser.press("Copy link");
    String link = browser.driver().getCurrentUrl();
    browser.reset();
    browser.driver().get(link);
    browser.expect("#verdict", with);
    // A link that names no options means none.
    browser.open(text);
    browser.expect("#verdict", without);
  }

  @Test
  void anExampleBringsItsOptionsAndAWrongOptionIsExplained() {
    browser.open(COUNTING);
    browser.choose("#examples", "negation overflows");
    browser.expect("#counterexample", "-2147483648");
    browser.find("#int-bits").sendKeys("x", Keys.ENTER);
    browser.expect("#verdict", "from 1 to 4096 bits");
  }

  @Test
  void aMarkdownSheetIsCheckedAndMendedInPlace() {
    browser.open(
        "# Sheet\n\nIs `{x > 0} x := x - 1 {x > 0}` true? And this:\n\n```\n"
            + COUNTING
            + "\n```\n");
    browser.expect("#verdict", "✗ refuted");
    assertThat(String.join("", browser.texts(".error-underline"))).isEqualTo("x > 0");
    browser.press("line 6");
    browser.press("Insert invariant");
    browser.expect("#verdict", "✓ verified");
    assertThat(browser.editor("getValue"))
        .startsWith("# Sheet")
        .contains("i < n invariant i ≤ n do");
  }

  @Test
  void aTreeInALatexSheetHasItsStepsMarked() {
    browser.open(
        """
        \\begin{prooftree}
        \\AxiomC{$\\{x > 1\\}\\ \\mathbf{skip}\\ \\{x > 1\\}$}
        \\UnaryInfC{$\\{x > 0\\}\\ \\mathbf{skip}\\ \\{x > 1\\}$}
        \\end{prooftree}
        """);
    browser.expect("#verdict", "✗ rejected");
    browser.press("Proof");
    browser.expect(".outline .wrong", "\\UnaryInfC");
    assertThat(browser.texts(".outline .badge")).containsExactly("✓ A.1", "✗ A.8");
  }

  @Test
  void withoutZ3ThePageAndTheTerminalSaySoAtTheStart() throws IOException {
    Process other = Serving.withoutZ3("serve", "--port", "0");
    try {
      browser.driver().get(Serving.addressIn(other.inputReader().readLine()) + "#text=");
      browser.expect("#warning", "Z3 could not be loaded");
      browser.expect("#verdict", "Write a triple");
      browser.expect("#examples option", "division");
      assertThat(other.errorReader().readLine()).contains("warning: Z3 could not be loaded");
    } finally {
      other.destroy();
    }
  }

  @Test
  void markupInTheTextStaysText() {
    browser.open("{ true } skip; { true } // <b id=bold>\nskip { true }");
    browser.press("Proof");
    browser.expect(".outline", "// <b id=bold>");
    assertThat(browser.texts("#bold")).isEmpty();
  }

  @Test
  void theKeyboardLeadsOutOfTheEditorAndThroughTheTabs() {
    browser.open("{ true } x := 1 { x = 1 }");
    browser.expect("#verdict", "✓ verified");
    browser.find(".CodeMirror").click();
    browser.type(Keys.TAB);
    assertThat(browser.focused().getText()).isEqualTo("Counterexample");
    browser.type(Keys.RIGHT);
    browser.expect("#conditions", "1 of 1 condition valid");
    browser.type(Keys.END, Keys.TAB, Keys.TAB);
    assertThat(browser.focused().getDomAttribute("id")).isEqualTo("run-values");
  }

  @Test
  void anExampleCanBeUndone() {
    browser.open(COUNTING);
    browser.choose("#examples", "term");
    browser.expect("#run-answer", "finished with input = (5), x = 2, y = -7");
    browser.find(".CodeMirror").click();
    new Actions(browser.driver()).keyDown(Keys.CONTROL).sendKeys("z").keyUp(Keys.CONTROL).perform();
    assertThat(browser.editor("getValue")).isEqualTo(COUNTING);
  }

  @Test
  void theChosenThemeSurvivesAReload() {
    browser.open();
    String first = browser.find("#details").getCssValue("background-color");
    browser.find("#theme").click();
    browser.driver().navigate().refresh();
    assertThat(browser.find("#details").getCssValue("background-color")).isNotEqualTo(first);
  }

  @Test
  void fitsANarrowScreen() {
    browser.resize(360, 700);
    browser.open(COUNTING);
    for (String tab : List.of("counterexample", "conditions", "proof", "run")) {
      browser.find("#tab-" + tab).click();
      browser.find("#" + tab + "-answer:not([inert]) > *");
      for (String box : List.of("html", "#" + tab)) {
        assertThat(browser.find(box).getDomProperty("scrollWidth"))
            .as(box)
            .isEqualTo(browser.find(box).getDomProperty("clientWidth"));
      }
    }
  }
}
