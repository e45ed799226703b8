package hoare.parser.tokens.terms;

import static hoare.parser.grammar.WhileLexer.CALLED;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.EOF;
import static hoare.parser.grammar.WhileLexer.FACTORIAL;
import static hoare.parser.grammar.WhileLexer.FOLD;
import static hoare.parser.grammar.WhileLexer.JUXTAPOSE;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;

import hoare.parser.tokens.row.Lexeme;
import java.util.ArrayList;
import java.util.List;

/** Puts the missing operator into {@code 2x}, {@code n(n + 1)} and {@code (a)(b)}. */
public final class Juxtaposition {
  private Juxtaposition() {}

  public static List<Lexeme> insert(List<Lexeme> lexemes) {
    List<Lexeme> out = new ArrayList<>();
    int previous = EOF;
    for (Lexeme lexeme : lexemes) {
      if (lexeme.touches() && multiplies(previous, lexeme.type())) {
        out.add(lexeme.before(JUXTAPOSE, "").touching());
      }
      out.add(lexeme);
      previous = lexeme.type();
    }
    return out;
  }

  private static boolean multiplies(int left, int right) {
    return switch (left) {
      case NAME -> right == OPEN_PAREN;
      case NUMBER, CLOSE_PAREN, CLOSE_BRACKET, FACTORIAL ->
          right == NAME || right == OPEN_PAREN || right == CALLED || right == FOLD;
      default -> false;
    };
  }
}
