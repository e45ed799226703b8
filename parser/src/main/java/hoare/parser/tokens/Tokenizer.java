package hoare.parser.tokens;

import hoare.parser.text.Source;
import java.util.List;

/** Runs the passes. Each token comes out with the type that the grammar expects in its place. */
public final class Tokenizer {
  private Tokenizer() {}

  /**
   * {@code preferEquivalences} decides {@code c ~ b?}, which could also be a test of {@code ¬b}.
   */
  public static List<Lexeme> tokenize(Source source, boolean preferEquivalences) {
    List<Lexeme> spelled = LongMatches.separate(Latex.translate(Spelling.lex(source)));
    Row row = new Row(Keywords.reserve(ProofMarks.mark(spelled)));
    Jumps.markGotos(row);
    return Juxtaposition.insert(
        Conditionals.bracket(Roles.assign(row, source, preferEquivalences)));
  }
}
