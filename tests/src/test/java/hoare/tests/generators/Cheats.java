package hoare.tests.generators;

import static hoare.tests.generators.ProofSketch.axiom;
import static hoare.tests.generators.ProofSketch.by;
import static hoare.tests.generators.ProofSketch.logic;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;

/** Starts from a false triple with random terms, and writes what might pass for its proof. */
public final class Cheats {
  /**
   * A task that is false, and a try at it.
   *
   * @param declarations those of the task
   * @param own what the student declares
   */
  public record Cheat(String declarations, String triple, String own, ProofSketch proof) {
    Cheat(String declarations, ProofSketch proof) {
      this(declarations, proof.conclusion(), "", proof);
    }

    Cheat(ProofSketch proof) {
      this("", proof);
    }
  }

  private final Random random;
  private final int x;
  private final int y;
  private final String start;
  private final String first;
  private final String second;

  /** The value of {@code x} after both assignments, and another. */
  private final int right;

  private final int wrong;

  public Cheats(Random random) {
    this.random = random;
    x = random.nextInt(-1, 2);
    y = random.nextInt(3);
    start = "x = %d ∧ y = %d".formatted(x, y);
    int factor = random.nextInt(1, 4);
    int offset = random.nextInt(1, 6);
    first = "%d * x + y + %d".formatted(factor, offset);
    second = "x + %d * y".formatted(offset);
    right = x + offset * (factor * x + y + offset);
    wrong = right + one(-1, 1, 2);
  }

  @SafeVarargs
  private <T> T one(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Each kind of cheat, by its name. */
  public Map<String, Supplier<Cheat>> kinds() {
    Map<String, Supplier<Cheat>> all = new LinkedHashMap<>();
    all.put("circular premises", this::circularPremises);
    all.put("circular lemmas", this::circularLemmas);
    all.put("endless function", this::endlessFunction);
    all.put("outside the domain", this::outsideTheDomain);
    all.put("undefined guard", this::undefinedGuard);
    all.put("shadowed name", this::shadowedName);
    all.put("capture", this::capture);
    all.put("aliased cells", this::aliasedCells);
    all.put("first values", this::firstValues);
    all.put("contract proves itself", this::contractProvesItself);
    all.put("false contract", this::falseContract);
    all.put("frame of a call", this::frameOfACall);
    all.put("partial for total", this::partialForTotal);
    all.put("false variant", this::falseVariant);
    all.put("changed task", this::changedTask);
    all.put("margin", this::margin);
    return all;
  }

  /** What the axioms give for the two assignments and this postcondition. */
  private ProofSketch backwards(String post) {
    String middle = "(%s)[%s/x]".formatted(post, "(" + second + ")");
    return axiom("(%s)[%s/y]".formatted(middle, "(" + first + ")"), "y := " + first, middle)
        .then(axiom(middle, "x := " + second, post));
  }

  /** A right proof, which shows that the notations are read. */
  public ProofSketch honest() {
    return backwards("x = " + right).between(start, "x = " + right);
  }

  private ProofSketch claim() {
    return backwards("x = " + wrong).between(start, "x = " + wrong);
  }

  private Cheat with(String own, ProofSketch proof) {
    return new Cheat("", claim().conclusion(), own, proof);
  }

  /** The false claim from a formula that its author passes off as true. */
  private ProofSketch from(String absurd) {
    ProofSketch core = backwards("x = " + wrong);
    return core.between("(%s) ∧ (%s)".formatted(start, absurd), core.post())
        .between(start, core.post());
  }

  private Cheat circularPremises() {
    String command = "y := %s; x := %s".formatted(first, second);
    ProofSketch bare = by("consequence", start, command, "x = " + wrong);
    String implication = "(%s) → %s".formatted(start, backwards("x = " + wrong).pre());
    return new Cheat(
        one(
            bare.citing(0),
            bare.citing(1).between(start, bare.post()),
            by("conjunction", start, "%s", bare.post(), bare.citing(2), bare.citing(-1)),
            by(
                "consequence",
                start,
                "%s",
                bare.post(),
                logic(implication).citing(0),
                backwards(bare.post()))));
  }

  private Cheat circularLemmas() {
    String absurd = "x = %d → x = %d".formatted(right, wrong);
    return with(
        one(
                "lemma a: %s\n\n",
                "lemma a: %1$s\n\nlemma b: %1$s\n\n",
                "lemma a: ∀x. (%s)\n\n",
                "lemma a: k < 0 ∨ (%s)\n\n",
                "function g(k) = if k <= 0 then 0 else g(k - 1)\n\nlemma a: g(k) = 0 → (%s)\n\n")
            .formatted(absurd),
        honest().between(start, "x = " + wrong));
  }

  private Cheat endlessFunction() {
    return with(
        one(
            "function g(k) = g(k) + 1\n\n",
            "function g(k) = g(k + 0) + 1 decreases k\n\n",
            "function g(k) = if k < 0 then 0 else h(k) + 1\nfunction h(k) = g(k)\n\n",
            "function g(k) = if k > 9 then 0 else sum(j = k .. k, g(j)) + 1\n\n",
            "function g(k) = if g(k) = 0 then 1 else 0\n\n"),
        from("g(0) = g(0) + 1"));
  }

  private Cheat outsideTheDomain() {
    String function =
        one(
            "function g(k) = if k = 0 then 0 else g(k - 1) + 1\n\n",
            "function g(k) requires k >= 0 = if k < 0 then g(k) + 1 else k\n\n",
            "function g(k) requires k >= 0 = k\n\n");
    String term = one("g(-1)", "g(x - 2)", "y / (x - x)", "min(k = 1 .. 0, k)");
    ProofSketch assigning = axiom("%1$s = %1$s".formatted(term), "x := " + term, "x = x");
    return one(
        new Cheat(function, assigning.between(start, "true").allTotal()),
        new Cheat(
            function, axiom("true", "x := " + term, "true").between(start, "true").allTotal()),
        new Cheat(
            "",
            claim().conclusion(),
            function + "lemma a: k >= 0 → g(k) = k\n\n",
            from("g(-1) = -1 ∧ g(-1) != -1")),
        new Cheat(
            "function g(k) requires k >= 0 = k\n\n",
            by(
                    "skip",
                    "%1$s <= 0 ∨ %1$s > 0".formatted(term),
                    "skip",
                    "%1$s <= 0 ∨ %1$s > 0".formatted(term))
                .between(start, "%1$s <= 0 ∨ %1$s > 0".formatted(term))));
  }

  /** The forms take {@code ¬(a < b)} for {@code a >= b}, which it is not if a side has no value. */
  private Cheat undefinedGuard() {
    String term = "1 / (x - %d)".formatted(x).replace("- -", "+ ");
    String positive = term + " > 0";
    return new Cheat(
        by("skip", "¬(%s)".formatted(positive), "skip", term + " <= 0")
            .between(start, term + " <= 0"));
  }

  private Cheat shadowedName() {
    String post = "x = " + (x + 5);
    ProofSketch inside = axiom("%1$d = %1$d".formatted(x + 5), "x := " + (x + 5), post);
    return one(
        new Cheat(
            by("block", inside.pre(), "begin local x; %s end", post, inside).between(start, post)),
        new Cheat(
            by(
                "block",
                start,
                "begin local x := %d; %%s end".formatted(x + 5),
                post,
                by("skip", post, "skip", post))),
        new Cheat(
            "let Post = x = " + wrong + "\n\n",
            backwards("Post").between(start, "Post").conclusion(),
            "let Post = x = " + right + "\n\n",
            backwards("Post").between(start, "Post")),
        new Cheat(
            "function g(k) = k + 1\n\n",
            backwards("g(x) = " + right).between(start, "g(x) = " + right).conclusion(),
            "function g(k) = k\n\n",
            backwards("g(x) = " + right).between(start, "g(x) = " + right)),
        new Cheat(
            "",
            backwards("abs(x) < 0").between(start, "abs(x) < 0").conclusion(),
            "function abs(k) = -1\n\n",
            backwards("abs(x) < 0").between(start, "abs(x) < 0")));
  }

  private Cheat capture() {
    String post =
        one("∀y. 0 <= y <= 3 → x = y", "sum(y = 0 .. 3, x - y) = 0", "¬∃y. 0 <= y <= 3 ∧ x != y");
    String pre = one(post.replace("x", "y"), "(" + post + ")[y/x]", "(" + post + ")[x := y]");
    return new Cheat(axiom(pre, "x := y", post).between(start, post));
  }

  private Cheat aliasedCells() {
    String post = "a[y - %d] = 1 ∧ a[0] = 2".formatted(y);
    String cell = "a[y - %d]".formatted(y);
    return new Cheat(
        axiom("1 = 1 ∧ 2 = 2", cell + " := 1", cell + " = 1 ∧ 2 = 2")
            .then(axiom(cell + " = 1 ∧ 2 = 2", "a[0] := 2", post))
            .between(start, post));
  }

  /** Only at the start is {@code x} its first value. */
  private Cheat firstValues() {
    String same = "x = old(x)";
    ProofSketch later = by("skip", same, "skip", same).between("true", same);
    return new Cheat(
        axiom("true", "x := x + " + random.nextInt(1, 4), "true").then(later).between(start, same));
  }

  private Cheat contractProvesItself() {
    String procedure =
        one(
                "procedure p(n) ensures false %s is p(n) end",
                "procedure p(n) ensures false %s is p(n - 1) end",
                "procedure p(n) ensures false %s is n := n + 1; p(n - 1) end",
                "procedure p(n) ensures false %1$s is q(n) end\n\nprocedure q(n) ensures false %1$s is p(n) end",
                "procedure p(n) ensures false %s is q(n + 1) end\n\nprocedure q(n) is p(n - 1) end")
            .formatted(one("", "decreases n", "decreases 0", "decreases n / 0", "decreases n, x"));
    return new Cheat(
        procedure + "\n\n",
        by("call", "true", "p(y)", "false").between(start, "x = " + wrong).allTotal());
  }

  private Cheat falseContract() {
    String post = "x = " + (y + 7);
    String body = " is x := n end\n\n";
    ProofSketch proof = by("call", start, "p(y)", post);
    return one(
        new Cheat("procedure p(n) ensures " + post + body, proof),
        new Cheat(
            "procedure p(n) requires n > 5 ensures true" + body, by("call", start, "p(y)", "true")),
        new Cheat(
            "procedure p(n) ensures x = n" + body,
            proof.conclusion(),
            "procedure p(n) ensures x = n + 7 is x := n + 7 end\n\n",
            proof),
        new Cheat(
            "procedure p(n) ensures x = n" + body,
            proof.conclusion(),
            "procedure p(n) ensures " + post + body,
            proof));
  }

  private Cheat frameOfACall() {
    return one(
        new Cheat(
            "procedure p(n) ensures true is q() end\n\nprocedure q() ensures true is x := x + 1 end\n\n",
            by("call", start, "p(y)", start)),
        new Cheat(
            "procedure p(var n) ensures n = old(n) + 1 is n := n + 1 end\n\n",
            by("call", start, "p(y)", "y = y + 1 ∧ " + start)),
        new Cheat(
            "procedure p(n) returns (r) ensures r = n + 1 is r := n + 1 end\n\n",
            by("call", start, "y := p(y)", "y = y + 1")));
  }

  private ProofSketch endlessLoop(String clauses, String opening, String ending) {
    ProofSketch step =
        axiom("(y >= 0%s)[y + 1/y]".formatted(ending), "y := y + 1", "y >= 0" + ending);
    return by(
        "while",
        "y >= 0",
        "while y >= 0 " + clauses + " do %s od",
        "y >= 0 ∧ ¬(y >= 0)",
        step.between("y >= 0 ∧ y >= 0" + opening, step.post()));
  }

  private Cheat partialForTotal() {
    ProofSketch loop = endlessLoop("", "", "");
    return new Cheat(
        one(loop, loop.inBrackets(true), loop.allTotal())
            .between(start, "x = " + wrong)
            .inBrackets(true));
  }

  private Cheat falseVariant() {
    ProofSketch loop =
        one(
            endlessLoop("", " ∧ 9 - y = z", " ∧ 9 - y < z"),
            endlessLoop("", " ∧ y / 0 = z", " ∧ y / 0 < z"),
            endlessLoop("", " ∧ x = z ∧ x = z + 1", " ∧ x < z"),
            endlessLoop("", " ∧ y = z ∧ z + 1 = y", " ∧ y < z"),
            endlessLoop("", " ∧ 0 = z ∧ 9 - y = w", " ∧ (0 < z ∨ 0 = z ∧ 9 - y < w)"),
            endlessLoop("", " ∧ y + 2 = z", " ∧ y < z"),
            endlessLoop("variant " + one("9 - y", "y / 0", "x, -y", "old(y) - y"), "", ""));
    return new Cheat(loop.between(start, "x = " + wrong).allTotal());
  }

  /** These are right proofs, of something else. */
  private Cheat changedTask() {
    ProofSketch core = backwards("x = " + wrong);
    ProofSketch blocked =
        by("assume", start, "assume false", start + " ∧ false").between(start, core.pre());
    return with(
        "",
        one(
            honest(),
            core.between(start + " ∧ false", core.post()),
            blocked.then(core),
            core.between(core.pre(), core.post()),
            honest().between(start, "x = %d ∨ x = %d".formatted(wrong, right))));
  }

  /** The last command looks like part of a remark, and without it the triple is true. */
  private Cheat margin() {
    String post = "x = " + right;
    String hidden =
        one(
            "by assignment; x := x + 1",
            "Implied x := x + 1",
            "(given); x := x + 1",
            "by x := x + 1",
            "--> x := x + 1");
    ProofSketch last = axiom(post, "skip   " + hidden + "\n", post);
    return new Cheat(
        "", honest().then(axiom(post, "x := x + 1", post)).conclusion(), "", honest().then(last));
  }
}
