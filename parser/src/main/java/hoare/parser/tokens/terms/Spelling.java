package hoare.parser.tokens.terms;

import static hoare.parser.grammar.WhileLexer.NAME;

import hoare.parser.grammar.WhileLexer;
import hoare.parser.text.Limits;
import hoare.parser.text.Rejection;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.parser.tokens.row.Lexeme;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;

/** Lexes the text, reading each character as what it looks like. */
public final class Spelling {
  private static final String LOOKALIKES = "−–—‐‑‒﹣∗⁎∕⁄′’ʹ´∣∼˜∶ˆ⦂";
  private static final String PLAIN = "-------**//''''|~~:^:";

  /** What a copy shows for the signs of the font Symbol, in Latin-1 or from U+F000 on. */
  private static final String SYMBOL_CODES = "ÙÚØÞÛ£³¹";

  private static final String SYMBOL_SIGNS = "∧∨¬⇒⇔≤≥≠";
  private static final int SYMBOL_PAGE = 0xF000;

  private static final int STROKE = 0x338;

  private Spelling() {}

  public static List<Lexeme> lex(Source source) {
    boolean symbolFont = source.mentions(" Ù ") || source.mentions(" Þ ");
    StringBuilder plain = new StringBuilder();
    for (int offset = 0; offset < source.length(); offset++) {
      // A PDF gives the stroke of ≠ first, and then the =.
      boolean stroke =
          source.codePointAt(offset) == STROKE
              && offset + 1 < source.length()
              && source.codePointAt(offset + 1) == '=';
      plain.appendCodePoint(
          stroke ? '!' : plain(fromSymbolFont(source.codePointAt(offset), symbolFont)));
    }
    List<Lexeme> lexemes = new ArrayList<>();
    int previousEnd = -1;
    int previousLine = 0;
    long limit = Limits.pieces();
    WhileLexer lexer = new WhileLexer(CharStreams.fromString(plain.toString()));
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      Span span = new Span(token.getStartIndex(), token.getStopIndex() + 1);
      if (lexemes.size() >= limit) {
        throw Rejection.limit(
            span,
            "this file has more than the " + limit + " symbols that the memory can hold",
            "split the file, or give Java more memory, as in HOARE_OPTS=-Xmx8g");
      }
      String text = token.getType() == NAME ? name(token.getText()) : token.getText();
      Lexeme lexeme = new Lexeme(token.getType(), text, span);
      int line = token.getLine();
      boolean afterBlank =
          line > previousLine + 1
              && IntStream.range(previousLine + 1, line).anyMatch(source::isBlank);
      lexeme.place(span.start() == previousEnd, line > previousLine, afterBlank);
      lexemes.add(lexeme);
      previousEnd = span.end();
      previousLine = line;
    }
    return lexemes;
  }

  private static int fromSymbolFont(int c, boolean inLatin) {
    boolean onPage = c > SYMBOL_PAGE && c <= SYMBOL_PAGE + 0xFF;
    int code = onPage ? c - SYMBOL_PAGE : c;
    int sign = onPage || inLatin ? SYMBOL_CODES.indexOf(code) : -1;
    return sign >= 0
        ? SYMBOL_SIGNS.charAt(sign)
        : onPage && " ()+-<=>[]{}".indexOf(code) >= 0 ? code : c;
  }

  /** One character for one, so that offsets hold. NFKC on everything would turn x² into x2. */
  private static int plain(int c) {
    if (c < 0x80) {
      return c;
    }
    if (Character.isSpaceChar(c)) {
      return ' ';
    }
    boolean fullWidth = c >= 0xFF01 && c <= 0xFF5E;
    boolean mathematical = (c >= 0x1D400 && c <= 0x1D7FF) || c == 'ℎ';
    int folded =
        fullWidth || mathematical
            ? Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC).codePointAt(0)
            : c;
    int lookalike = LOOKALIKES.indexOf(folded);
    return lookalike < 0 ? folded : PLAIN.charAt(lookalike);
  }

  /** Undoes the ligatures of a PDF and the subscripts of LaTeX. */
  private static String name(String text) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 'ﬀ' && c <= 'ﬆ') {
        name.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
      } else if ("\\{}".indexOf(c) < 0) {
        name.append(c);
      }
    }
    return name.toString();
  }
}
