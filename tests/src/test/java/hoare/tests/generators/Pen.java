package hoare.tests.generators;

import java.util.Random;

/** Chooses among spellings, for typed text or for the mathematics of LaTeX. */
final class Pen {
  private final Random random;
  private final boolean maths;

  /** Of how many choices one is unusual. It varies, so that one error does not hide all else. */
  private final int rarity;

  Pen(Random random, boolean maths) {
    this.random = random;
    this.maths = maths;
    rarity = 1 + random.nextInt(5);
  }

  boolean isMaths() {
    return maths;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean varies() {
    return below(rarity) == 0;
  }

  String any(String... forms) {
    return forms[below(forms.length)];
  }

  /** The first form is the usual one. */
  String one(String... forms) {
    return varies() ? any(forms) : forms[0];
  }

  /** Two spaces part the forms of each list. */
  String sign(String typed, String latex) {
    return one((maths ? latex : typed).split("  ", -1));
  }

  /** One of the words, which mathematics sets in a font and between spaces. */
  String word(String... forms) {
    String word = one(forms);
    return maths
        ? "\\ \\%s{%s}\\ ".formatted(one("mathbf", "textbf", "texttt", "mathrm", "text"), word)
        : word;
  }

  String name(String name) {
    return maths && name.length() > 1
        ? "\\%s{%s}".formatted(one("mathit", "mathrm"), name.replace("_", "\\_"))
        : name;
  }

  String braces(String inside) {
    return maths ? "\\{ " + inside + " \\}" : "{ " + inside + " }";
  }
}
