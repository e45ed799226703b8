package hoare.parser.documents.pages;

import hoare.parser.text.SourceBuilder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the commands of LaTeX that only lay text out stand for. Symbols are left to the lexer. */
final class LatexCommands {
  /** {@code arguments} are dropped, after any option. */
  record Meaning(String text, int arguments) {}

  private static final Map<String, Meaning> TABLE = new HashMap<>();

  /** Those that print a text with an argument for each {@code #}. */
  static final Map<String, String> FRAMES =
      Map.of(
          "pmod",
          " (mod #)",
          "While",
          "\nwhile # do\n",
          "WHILE",
          "\nwhile # do\n",
          "If",
          "\nif # then\n",
          "IF",
          "\nif # then\n",
          "ElsIf",
          "\nelse if # then\n",
          "ELSIF",
          "\nelse if # then\n");

  static final Set<String> TEXT = words("text textrm textnormal textup mbox hbox intertext");
  private static final Set<String> FONTS =
      words("emph boldsymbol bm operatorname underline boxed fbox vcenter ensuremath code");
  static final Set<String> MATHS =
      words(
          "equation align aligned alignat gather gathered eqnarray displaymath math multline split flalign array matrix mathpar prooftree tabbing alltt algorithmic");
  static final Set<String> WITH_COLUMNS =
      words("array tabular alignat minipage multicols longtable");

  static {
    put(
        "",
        0,
        "left right big Big bigg Bigg bigl bigr Bigl Bigr middle bf it tt rm sf sc sl em bfseries itshape ttfamily rmfamily sffamily scshape normalfont tiny scriptsize footnotesize small normalsize large Large displaystyle textstyle scriptstyle allowbreak nopagebreak nolinebreak noindent centering raggedright nonumber notag checkmark fCenter toprule midrule bottomrule xspace relax protect smallskip medskip bigskip strut ! / - = + kill");
    put(
        "",
        1,
        "color textcolor colorbox label tag vspace pagestyle thispagestyle usepackage documentclass includegraphics input include cite ref eqref footnote url scalebox raisebox cline stackrel overset Comment COMMENT");
    put("", 2, "setlength resizebox fcolorbox multicolumn");
    put("", 3, "definecolor newenvironment renewenvironment");
    put(" ", 0, ", ; : enspace thinspace space hfill");
    put("  ", 0, "quad indent >");
    put("    ", 0, "qquad");
    put("  ", 1, "hspace phantom hphantom");
    put("\n", 0, "newline linebreak cr State Statex STATE");
    put("\n\n", 0, "par newpage clearpage");
    put(
        SourceBuilder.BREAK,
        1,
        "chapter section subsection subsubsection paragraph frametitle caption");
    put("{", 0, "{ lbrace textbraceleft");
    put("}", 0, "} rbrace textbraceright");
    put("(|", 0, "llparenthesis");
    put("|)", 0, "rrparenthesis");
    put("⟨", 0, "langle");
    put("⟩", 0, "rangle");

    put(".", 0, "ldotp");
    put(":", 0, "colon");
    put("'", 0, "prime");
    put("⇒", 0, "Downarrow downarrow");
    put("<", 0, "textless");
    put(">", 0, "textgreater");
    put("\nod\n", 0, "EndWhile ENDWHILE");
    put("\nfi\n", 0, "EndIf ENDIF");
    put("\nelse\n", 0, "Else ELSE");
    put("%", 0, "%");
    put("&", 0, "&");
    put("_", 0, "_");
    put(" ", 0, "# $");
    String[] greek =
        "α alpha β beta γ gamma δ delta ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu ν nu ξ xi π pi ρ rho σ sigma τ tau φ phi φ varphi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Φ Phi Ψ Psi Ω Omega ℓ ell"
            .split(" ", -1);
    for (int i = 0; i < greek.length; i += 2) {
      put(greek[i], 0, greek[i + 1]);
    }
    TABLE.put(" ", new Meaning(" ", 0));
    TABLE.put("\n", new Meaning(" ", 0));
  }

  private LatexCommands() {}

  private static Set<String> words(String all) {
    return Set.of(all.split(" ", -1));
  }

  private static void put(String text, int arguments, String commands) {
    words(commands).forEach(command -> TABLE.put(command, new Meaning(text, arguments)));
  }

  /** Whether it only changes the look of its argument. */
  static boolean isFont(String command) {
    return FONTS.contains(command)
        || TEXT.contains(command)
        || command.startsWith("math")
        || (command.startsWith("text") && command.length() <= "textbf".length());
  }

  static Optional<Meaning> of(String command) {
    return Optional.ofNullable(TABLE.get(command));
  }
}
