package hoare.syntax.print;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns printed text into LaTeX that needs no package, and in which no user's name is a command.
 */
public final class LatexText {
  private static final Pattern TOKEN =
      Pattern.compile("[εΣ](?![\\p{L}\\d_])|[\\p{L}_][\\p{L}\\p{M}\\d_'₀-₉]*|\\d+|:=|\\.\\.|(?s).");
  private static final Set<String> KEYWORDS =
      Set.of(
          "if then else fi while do od repeat until skip read output assume assert function predicate decreases mod hd tl true false eof goto begin local end for to downto invariant variant procedure var returns requires ensures is"
              .split(" ", -1));
  private static final Map<String, String> SYMBOLS =
      table(
          "∧ \\land ∨ \\lor ¬ \\lnot → \\to ⇒ \\Rightarrow ↔ \\leftrightarrow ≤ \\le ≥ \\ge ≠ \\ne ∀ \\forall ∃ \\exists ε \\varepsilon Σ \\Sigma ↦ \\mapsto * \\cdot { \\lbrace } \\rbrace .. \\ldots … \\ldots ⟨ \\langle ⟩ \\rangle ⟦ [\\![ ⟧ ]\\!] ⊥ \\bot | \\mid ⋈ \\bowtie ▷ \\triangleright ∘ \\circ × \\times");
  private static final Map<String, String> GREEK =
      table(
          "α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu ν nu ξ xi π pi ρ rho σ sigma τ tau φ varphi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega");

  private static final Pattern TERM_PIECE =
      Pattern.compile("λ|[\\p{L}_][\\p{L}\\p{M}\\d_'₀-₉⁰¹²³⁴-⁹]*|\\d{1,20}|(?s).");
  private static final int MAX_UNDERLINED = 70;

  private LatexText() {}

  private static Map<String, String> table(String pairs) {
    String[] words = pairs.split(" ", -1);
    return IntStream.range(0, words.length / 2)
        .boxed()
        .collect(Collectors.toUnmodifiableMap(i -> words[2 * i], i -> words[2 * i + 1]));
  }

  private static String withCarets(String text) {
    return Pattern.compile("[⁰¹²³⁴-⁹]+")
        .matcher(text)
        .replaceAll(
            raised -> "^" + Normalizer.normalize(raised.group(), Normalizer.Form.NFKD) + " ");
  }

  /** For math mode, with every space kept. */
  public static String spaced(String text) {
    return Arrays.stream(text.split(" ", -1))
        .map(LatexText::math)
        .collect(Collectors.joining("\\allowbreak\\ "));
  }

  /**
   * A λ term for math mode. A redex in braces is underlined, unless it may need more than a line.
   */
  public static String term(String text) {
    int open = text.indexOf('{');
    int close = text.indexOf('}');
    if (open >= 0
        && close > open
        && close - open < MAX_UNDERLINED
        && text.indexOf('{', open + 1) < 0) {
      return term(text.substring(0, open))
          + "\\underline{"
          + term(text.substring(open + 1, close))
          + "}"
          + term(text.substring(close + 1));
    }
    // A space is an application, and a power is no superscript, since its exponent may be cut off.
    return TERM_PIECE
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .map(
            piece ->
                switch (piece) {
                  case " " -> "\\allowbreak\\ ";
                  case "λ" -> "\\lambda ";
                  case "^" -> "{\\uparrow}";
                  case "*" -> "{*}";
                  default -> "{" + math(piece) + "}";
                })
        .collect(Collectors.joining());
  }

  /** For math mode. */
  public static String math(String text) {
    List<String> tokens =
        TOKEN.matcher(withCarets(text)).results().map(MatchResult::group).toList();
    StringBuilder latex = new StringBuilder();
    Deque<Integer> exponents = new ArrayDeque<>();
    int depth = 0;
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      String before = i == 0 ? " " : tokens.get(i - 1);
      String after = i + 1 == tokens.size() ? " " : tokens.get(i + 1);
      depth +=
          token.equals("(") || token.equals("[")
              ? 1
              : token.equals(")") || token.equals("]") ? -1 : 0;
      if (token.equals("^")) {
        exponents.push(depth);
        latex.append("{}^{");
        continue;
      }
      latex.append(token(before, token, after));
      if (!exponents.isEmpty()
          && exponents.getFirst() == depth
          && !after.equals("(")
          && !after.equals("[")) {
        exponents.pop();
        latex.append('}');
      }
    }
    return latex.toString();
  }

  private static String token(String before, String token, String after) {
    if (token.equals(" ")) {
      boolean needed =
          KEYWORDS.contains(before)
              || KEYWORDS.contains(after)
              || "{}[];.".contains(before)
              || "{}[]".contains(after);
      return needed ? "\\allowbreak\\ " : " ";
    }
    if (SYMBOLS.containsKey(token)) {
      return token.equals("*") && !before.equals(" ") ? "{}^*" : SYMBOLS.get(token) + " ";
    }
    if (KEYWORDS.contains(token)) {
      return "\\mathbf{" + token + "}";
    }
    Matcher name = Pattern.compile("([\\p{L}_].*?)(?:_(?=\\d+$))?([\\d₀-₉]*)").matcher(token);
    if (!name.matches()) {
      return token.equals(",") ? ",\\allowbreak " : token;
    }
    String stem =
        name.group(1).matches("[A-Za-z]")
            ? name.group(1)
            : "\\textit{" + words(name.group(1)) + "}";
    return name.group(2).isEmpty()
        ? stem
        : "{" + stem + "}_{" + Normalizer.normalize(name.group(2), Normalizer.Form.NFKD) + "}";
  }

  /** For text mode. A letter that pdflatex has no glyph for is shown by its code. */
  public static String words(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .codePoints()
        .mapToObj(LatexText::letter)
        .collect(Collectors.joining());
  }

  private static String letter(int c) {
    String letter = Character.toString(c);
    if (GREEK.containsKey(letter)) {
      return "\\ensuremath{\\" + GREEK.get(letter) + "}";
    }
    return letter.matches("[A-Za-z0-9 ',()\\[\\].:\\-À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ]")
        ? letter
        : c == '_' ? "\\_" : "[%04X]".formatted(c);
  }
}
