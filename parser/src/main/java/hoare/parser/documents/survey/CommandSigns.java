package hoare.parser.documents.survey;

import static hoare.parser.grammar.WhileLexer.ASSERT;
import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.ASSUME;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.COUNT_FROM;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.ELSE;
import static hoare.parser.grammar.WhileLexer.FOR_SIGN;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OUTPUT;
import static hoare.parser.grammar.WhileLexer.QUESTION;
import static hoare.parser.grammar.WhileLexer.READ;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.SKIP_;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.THEN;
import static hoare.parser.grammar.WhileLexer.UPDATE;

import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;

/** Finds the tokens of a document that show a command. A keyword alone may be prose. */
record CommandSigns(Row row, Survey survey, DocumentProcedures procedures) {
  boolean isOne(int i) {
    return survey.part(i) == Survey.Part.CODE
        && (row.is(i, ASSIGN, UPDATE, SKIP_, FOR_SIGN, COUNT_FROM)
            || procedures.isCall(i)
            || (row.is(i, STEP)
                && row.touches(i)
                && row.is(i - 1, NAME, CLOSE_BRACKET)
                && (row.startsLine(i + 1) || !row.is(i + 1, MINUS, STEP, NAME)))
            || (row.text(i).equals("=")
                && row.is(i - 1, NAME, CLOSE_BRACKET)
                && mayStartCommand(firstTarget(i)))
            || (row.is(i, READ, OUTPUT, ASSUME, ASSERT) && mayStartCommand(i) && hasOperand(i))
            || (row.is(i, QUESTION)
                && row.is(i - 1, CLOSE_PAREN)
                && mayStartCommand(row.partner(i - 1))
                && (survey.isMarked(i)
                    || row.is(i + 1, SEMICOLON)
                    || survey.part(i + 1) == Survey.Part.ASSERTION
                    || (row.startsLine(i + 1) && row.startsLine(row.partner(i - 1))))));
  }

  private int firstTarget(int sign) {
    int target = row.beforeIndices(sign - 1);
    while (row.is(target - 1, COMMA)
        && row.is(row.beforeIndices(target - 2), NAME)
        && survey.part(target - 2) == Survey.Part.CODE) {
      target = row.beforeIndices(target - 2);
    }
    return target;
  }

  private boolean mayStartCommand(int i) {
    return i >= 0
        && (row.startsLine(i)
            || survey.part(i - 1) == Survey.Part.ASSERTION
            || row.is(i - 1, SEMICOLON, THEN, ELSE, DO, OPEN_BRACE, CLOSE_PAREN));
  }

  /** A sentence may start a line with such a word too, but then it has other words. */
  private boolean hasOperand(int keyword) {
    int end = keyword + 1;
    while (survey.part(end) == Survey.Part.CODE
        && !row.startsLine(end)
        && !row.is(end, SEMICOLON)) {
      end++;
    }
    return end > keyword + 1
        && !TokenTypes.isComparison(row.type(keyword + 1))
        && !row.is(keyword + 1, COLON, DOT)
        && (survey.isMarked(keyword)
            || (survey.part(keyword - 1) == Survey.Part.ASSERTION
                && !row.startsLine(keyword)
                && row.text(keyword).matches("[a-z]+"))
            || row.is(end, SEMICOLON)
            || survey.part(end) == Survey.Part.ASSERTION
            || (row.startsLine(end)
                && !row.is(end - 1, DOT, COLON, COMMA)
                && row.text(keyword).matches("[a-z]+")));
  }
}
