package hoare.parser.tokens.terms;

import static hoare.parser.grammar.WhileLexer.AND;
import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.AT_LEAST;
import static hoare.parser.grammar.WhileLexer.AT_MOST;
import static hoare.parser.grammar.WhileLexer.BAR;
import static hoare.parser.grammar.WhileLexer.BIG_PRODUCT;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_FANCY;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.DIVIDE;
import static hoare.parser.grammar.WhileLexer.DROPPED;
import static hoare.parser.grammar.WhileLexer.EMPTY;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.EXISTS;
import static hoare.parser.grammar.WhileLexer.FALSE;
import static hoare.parser.grammar.WhileLexer.FORALL;
import static hoare.parser.grammar.WhileLexer.GREATER;
import static hoare.parser.grammar.WhileLexer.IFF;
import static hoare.parser.grammar.WhileLexer.IMPLIES;
import static hoare.parser.grammar.WhileLexer.IN;
import static hoare.parser.grammar.WhileLexer.LATEX;
import static hoare.parser.grammar.WhileLexer.LESS;
import static hoare.parser.grammar.WhileLexer.MAPS_TO;
import static hoare.parser.grammar.WhileLexer.MOD;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NOT;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OR;
import static hoare.parser.grammar.WhileLexer.POWER;
import static hoare.parser.grammar.WhileLexer.RAISED;
import static hoare.parser.grammar.WhileLexer.RANGE;
import static hoare.parser.grammar.WhileLexer.ROUNDING;
import static hoare.parser.grammar.WhileLexer.TIMES;
import static hoare.parser.grammar.WhileLexer.TOTAL;
import static hoare.parser.grammar.WhileLexer.TRUE;
import static hoare.parser.grammar.WhileLexer.UNEQUAL;

import hoare.parser.tokens.row.Lexeme;
import hoare.parser.tokens.row.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads LaTeX commands as what they print. One that is not listed stays, and is reported. */
public final class LatexSymbols {
  private static final Map<String, Integer> SYMBOLS = new HashMap<>();
  private static final Set<String> FONTS =
      Set.of(
          "text",
          "textbf",
          "textit",
          "texttt",
          "textrm",
          "textsf",
          "textsc",
          "mathbf",
          "mathit",
          "mathtt",
          "mathrm",
          "mathsf",
          "mbox",
          "underline",
          "operatorname",
          "mathbb",
          "emph");
  private static final Set<String> INVISIBLE =
      Set.of(
          "left",
          "right",
          "quad",
          "qquad",
          "big",
          "Big",
          "bigl",
          "bigr",
          "limits",
          "nolimits",
          "vdash",
          "vDash",
          "models");
  private static final Set<String> WORDS = Set.of("gcd", "min", "max", "old");

  /** Those whose token is told by its text. */
  private static final Map<String, String> CHARACTERS =
      Map.of("in", "∈", "notin", "∉", "lfloor", "⌊", "rfloor", "⌋", "lceil", "⌈", "rceil", "⌉");

  static {
    symbol(AND, "land wedge");
    symbol(OR, "lor vee");
    symbol(NOT, "lnot neg sim");
    symbol(
        IMPLIES, "to rightarrow Rightarrow longrightarrow Longrightarrow implies supset Downarrow");
    symbol(IFF, "leftrightarrow Leftrightarrow Longleftrightarrow iff");
    symbol(EQUIVALENT, "equiv triangleq");
    symbol(TRUE, "top");
    symbol(FALSE, "bot perp");
    symbol(FORALL, "forall");
    symbol(EXISTS, "exists");
    symbol(AT_MOST, "le leq leqslant leqq ngtr");
    symbol(AT_LEAST, "ge geq geqslant geqq nless");
    symbol(LESS, "lt");
    symbol(GREATER, "gt");
    symbol(UNEQUAL, "ne neq");
    symbol(TIMES, "cdot times ast");
    symbol(DIVIDE, "div");
    symbol(MOD, "bmod mod");
    symbol(ASSIGN, "gets leftarrow coloneqq coloneq");
    symbol(MAPS_TO, "mapsto");
    symbol(EMPTY, "epsilon varepsilon");
    symbol(TOTAL, "Sigma sum");
    symbol(RANGE, "dots ldots cdots dotsb dotsc");
    symbol(BAR, "mid vert lvert rvert Box square talloblong");
    symbol(BIG_PRODUCT, "prod Pi");
    symbol(COLON, "colon bullet");
    symbol(OPEN_BRACE, "lbrace");
    symbol(CLOSE_BRACE, "rbrace");
    symbol(OPEN_FANCY, "langle llparenthesis");
    symbol(CLOSE_FANCY, "rangle rrparenthesis");
  }

  private LatexSymbols() {}

  private static void symbol(int type, String commands) {
    Pattern.compile(" ").splitAsStream(commands).forEach(command -> SYMBOLS.put(command, type));
  }

  public static List<Lexeme> translate(List<Lexeme> lexemes) {
    Row row = new Row(lexemes);
    for (int i = 0; i < row.size(); i++) {
      Lexeme lexeme = row.get(i);
      int open = isFont(row, i + 1) ? i + 2 : i + 1;
      if (lexeme.type() == POWER && isGroup(row, open)) {
        // A tower such as 2^{2}^{n} groups to the right, as 2^2^n does.
        lexeme.become(row.is(row.partner(open) + 1, POWER) ? POWER : RAISED);
        row.get(open).become(OPEN_PAREN);
        row.get(row.partner(open)).become(CLOSE_PAREN);
      } else if (lexeme.type() == LATEX) {
        String command = lexeme.text().substring(1);
        if (isFont(row, i)) {
          lexeme.become(DROPPED);
          if (!row.is(i + 1, OPEN_PAREN)) {
            row.get(i + 1).become(DROPPED);
            row.get(row.partner(i + 1)).become(DROPPED);
          }
        } else if (INVISIBLE.contains(command)) {
          lexeme.become(DROPPED);
        } else if (CHARACTERS.containsKey(command)) {
          lexeme.become(command.endsWith("in") ? IN : ROUNDING, CHARACTERS.get(command));
        } else if (command.equals("pmod")) {
          modulus(row, i);
        } else if (command.equals("not") && row.text(i + 1).equals("\\equiv")) {
          lexeme.become(UNEQUAL, "≢");
          row.get(i + 1).become(DROPPED);
        } else if (command.equals("not") && row.is(i + 1, EQUAL, LESS, GREATER)) {
          lexeme.become(DROPPED);
          row.get(i + 1)
              .become(
                  row.is(i + 1, EQUAL) ? UNEQUAL : row.is(i + 1, LESS) ? AT_LEAST : AT_MOST,
                  row.is(i + 1, EQUAL) ? "≠" : row.is(i + 1, LESS) ? "≮" : "≯");
        } else if (WORDS.contains(command)) {
          lexeme.become(NAME, command);
        } else {
          lexeme.become(SYMBOLS.getOrDefault(command, LATEX));
        }
      }
    }
    return row.lexemes();
  }

  /** {@code \\pmod{m}} prints {@code (mod m)}. */
  private static void modulus(Row row, int i) {
    row.retype(i, OPEN_PAREN, "(");
    row.get(i).place(false, false, false);
    row.insertAfter(i, MOD, "mod");
    if (isGroup(row, i + 1)) {
      row.drop(i + 1, i + 1);
      row.retype(row.partner(i + 1), CLOSE_PAREN, ")");
    } else {
      row.insertAfter(i + 1, CLOSE_PAREN, ")");
    }
  }

  private static boolean isFont(Row row, int i) {
    return row.is(i, LATEX)
        && FONTS.contains(row.get(i).text().substring(1))
        && isGroup(row, i + 1);
  }

  private static boolean isGroup(Row row, int open) {
    return row.get(open).text().equals("{") && row.touches(open) && row.partner(open) > 0;
  }
}
