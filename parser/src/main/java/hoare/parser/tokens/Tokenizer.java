package hoare.parser.tokens;

import hoare.parser.text.Source;
import java.util.List;

/** Runs the passes. Each token comes out with the type that the grammar expects in its place. */
public final class Tokenizer {
  private Tokenizer() {}

  public static List<Lexeme> tokenize(Source source) {
    List<Lexeme> spelled = Symbols.separate(Latex.translate(Spelling.lex(source)));
    Row row = new Row(Keywords.reserve(ProofMarks.mark(spelled)));
    new Roles(row, source).assign();
    return Products.insert(row.lexemes());
  }

  /** The keywords that can start or continue a command, for suggesting one. */
  public static List<String> keywords() {
    return Keywords.suggestions();
  }
}
