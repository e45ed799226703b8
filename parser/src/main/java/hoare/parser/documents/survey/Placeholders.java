package hoare.parser.documents.survey;

import static hoare.parser.grammar.WhileLexer.AND;
import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.DIVIDE;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.ELSE;
import static hoare.parser.grammar.WhileLexer.EOF;
import static hoare.parser.grammar.WhileLexer.EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.FI;
import static hoare.parser.grammar.WhileLexer.FORMULA_NUMBER;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.JUSTIFICATION;
import static hoare.parser.grammar.WhileLexer.MAPS_TO;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NOT;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OD;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OR;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.THEN;
import static hoare.parser.grammar.WhileLexer.WHILE;

import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import java.util.List;

/** Finds the names of a document that stand by themselves for a whole formula or command. */
record Placeholders(Row row, Survey survey) {
  boolean isOne(int i) {
    if (!row.is(i, NAME)
        || survey.part(i) == Survey.Part.PROSE
        || survey.isKeyword(i)
        || (row.is(i + 1, OPEN_BRACE) && row.startsSubscript(i + 1))
        || (row.is(i - 1, THEN, ELSE)
            && row.text(i).matches("\\p{Ll}.*")
            && row.names().isInUse(row.text(i)))
        || (survey.part(i) == Survey.Part.ASSERTION && List.of("T", "F").contains(row.text(i)))) {
      return false;
    }
    int next =
        row.is(i + 1, OPEN_BRACKET)
                && survey.part(i) == Survey.Part.ASSERTION
                && row.next(i, DIVIDE, MAPS_TO, ASSIGN) < row.partner(i + 1)
            ? row.past(i + 1)
            : i + 1;
    return isEdge(i - 1, i) && isEdge(next, next) && !isOperand(i);
  }

  /** As in {@code f(x)}, {@code (x)(y)} and {@code (x) + 1}, whose brackets are no edges. */
  private boolean isOperand(int i) {
    return row.is(i - 1, OPEN_PAREN)
        && ((row.is(i - 2, NAME, NUMBER, CLOSE_PAREN) && row.touches(i - 1))
            || takesTerms(i - 2)
            || (row.is(i + 1, CLOSE_PAREN)
                && (takesTerms(i + 2) || (row.is(i + 2, OPEN_PAREN) && row.touches(i + 2)))));
  }

  private boolean takesTerms(int i) {
    return survey.isOperator(i) && !row.is(i, AND, OR, NOT, EQUIVALENT);
  }

  private boolean isEdge(int i, int later) {
    boolean bracket =
        survey.endOfAssertion(i) > 0
            || (survey.part(i) == Survey.Part.ASSERTION
                && (survey.part(i + 1) != Survey.Part.ASSERTION
                    || survey.endOfAssertion(i + 1) > 0));
    if (row.is(i, CLOSE_BRACE)
        && i < later
        && !bracket
        && row.text(row.partner(i) - 1).matches(".*[_^]")) {
      // The bounds of a sum stand before its term.
      return false;
    }
    return bracket
        || TokenTypes.isConnective(row.type(i))
        || (row.is(
                i,
                EOF,
                OPEN_BRACE,
                CLOSE_BRACE,
                OPEN_PAREN,
                CLOSE_PAREN,
                SEMICOLON,
                EQUIVALENT,
                IF,
                THEN,
                ELSE,
                FI,
                WHILE,
                DO,
                OD,
                FORMULA_NUMBER,
                JUSTIFICATION)
            && !(row.is(i, OPEN_PAREN) && i == later))
        || (row.is(i, NOT) && i < later)
        || (row.startsLine(later)
            && !survey.isOperator(i)
            && survey.part(i) != Survey.Part.ASSERTION)
        || row.word(i).equals("end")
        || row.word(i).equals("until")
        || row.word(i).equals("repeat");
  }
}
