package hoare.parser.tokens.proofs;

import static hoare.parser.grammar.WhileLexer.BREAK;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.FORMULA_NUMBER;
import static hoare.parser.grammar.WhileLexer.HOLE;
import static hoare.parser.grammar.WhileLexer.ITEM_LABEL;
import static hoare.parser.grammar.WhileLexer.JUSTIFICATION;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.POWER;
import static hoare.parser.grammar.WhileLexer.QUESTION;
import static hoare.parser.grammar.WhileLexer.TRIPLE_NUMBER;

import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Lexeme;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import hoare.syntax.ProofRule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes one token each of a line's number or label and of its {@code by A.5 1, 2}, drops the
 * remarks in the margin, and marks {@code {?}}.
 */
public final class ProofMarks {
  /** The tokens of a reason that has no {@code by}. Each place in a line is tried as its start. */
  private static final int MAX_REASON = 100;

  private final Row row;
  private final List<Lexeme> out = new ArrayList<>();

  /** Where in {@code out} the numbers stand, since they last started anew. */
  private final List<Integer> numbers = new ArrayList<>();

  private boolean justified;

  /** The index of the number whose justification is still to come, or -1. */
  private int line = -1;

  private int closers;
  private @Nullable Boolean numbersInBrackets;

  private ProofMarks(Row row) {
    this.row = row;
  }

  public static List<Lexeme> mark(Row row) {
    ProofMarks marks = new ProofMarks(row);
    for (int i = 0; i < row.size(); i++) {
      i = marks.take(i);
    }
    marks.endNumbers();
    return marks.out;
  }

  /** Numbers of which none has a justification are no proof, but labels. */
  private void endNumbers() {
    if (!justified) {
      numbers.forEach(index -> out.get(index).become(ITEM_LABEL));
    }
    numbers.clear();
    justified = false;
  }

  /** Gives the index of the last token taken. */
  private int take(int i) {
    int end = row.startsLine(i) ? LineLabels.endOfNumber(row, i) : -1;
    if (end > 0 && isNumberHere(i, end)) {
      String number = row.text(end - 1);
      if (number.equals("1")) {
        endNumbers();
      }
      line = end;
      closers = 0;
      numbers.add(out.size());
      return merge(
          i, end, TokenTypes.isOpener(row.type(end + 1)) ? TRIPLE_NUMBER : FORMULA_NUMBER, number);
    }
    end =
        row.startsLine(i) || LineLabels.isBetweenTriples(row, i)
            ? LineLabels.endOfOther(row, i)
            : -1;
    if (end >= 0) {
      return merge(i, end, ITEM_LABEL, LineLabels.name(row, i, end));
    }
    if (line >= 0
        && (isBy(i)
            ? closers != 1 || !MarginRemarks.startsAt(row, i) || cites(i)
            : closers != 1 && cites(i))) {
      line = -1;
      justified = true;
      int last = row.endOfLine(i);
      return merge(i, last, JUSTIFICATION, row.text(isBy(i) ? i + 1 : i, last));
    }
    if (MarginRemarks.startsAt(row, i)
        && !(row.is(i, QUESTION) && TokenTypes.isOpener(row.type(i - 1)))) {
      return row.endOfLine(i);
    }
    int blank = i;
    while (row.is(blank, QUESTION) && TokenTypes.isOpener(row.type(i - 1))) {
      blank++;
    }
    if (blank > i && TokenTypes.isCloser(row.type(blank))) {
      return merge(i, blank - 1, HOLE, "?");
    }
    if (row.is(i, COMMA)
        && row.closesAssertion(i - 1)
        && row.is(i + 1, OPEN_BRACE, OPEN_FANCY)
        && row.partner(i - 1) > 0
        && !row.is(row.partner(i - 1) - 1, POWER)) {
      row.get(i).become(BREAK, "");
    } else if (row.is(i, BREAK) || (row.startsLine(i) && row.word(i).equals("spec"))) {
      endNumbers();
    }
    // The inner brace of `}}` does not count.
    closers +=
        row.closesAssertion(i) && !(row.is(i + 1, CLOSE_BRACE) && row.touches(i + 1)) ? 1 : 0;
    out.add(row.get(i));
    return i;
  }

  private int merge(int first, int last, int type, String text) {
    out.add(new Lexeme(type, text, row.span(first, last)).placedAs(row.get(first)));
    return last;
  }

  /** A variable may be called {@code by}, but then no word follows it. */
  private boolean isBy(int i) {
    if (!row.word(i).equals("by")) {
      return false;
    }
    int name = row.is(i + 1, OPEN_PAREN, OPEN_BRACKET) && !row.touches(i + 1) ? i + 2 : i + 1;
    return (TokenTypes.isCloser(row.type(i - 1)) || !row.wantsOperand(i))
        && !row.startsLine(name)
        && (row.is(name, NAME) ? Keywords.infix(row.word(name)) == NAME : row.is(name, NUMBER));
  }

  /** Whether the rest of the line is a rule with its premises, after a whole triple or formula. */
  private boolean cites(int i) {
    boolean ended =
        row.closesAssertion(i - 1)
            || (closers == 0 && row.endsOperand(i - 1) && !Keywords.isKnown(row.word(i - 1)));
    int last = row.endOfLine(i);
    return ended
        && i > line + 1
        && (!row.touches(i) || row.is(i, COLON))
        && (!row.startsLine(i) || (closers > 1 && row.is(i, OPEN_PAREN, OPEN_BRACKET)))
        && row.is(i, NAME, NUMBER, OPEN_PAREN, OPEN_BRACKET, MINUS, COLON)
        && last - i < MAX_REASON
        && !(closers == 0 && continuesFormula(i, last))
        && !endsWithPostcondition(i, last)
        && CitedRule.of(row.text(i, last))
            .or(
                () ->
                    CitedRule.inBrackets(row.text(i, last))
                        .filter(any -> closers > 1 && citesNumbersInBrackets()))
            .filter(
                cited ->
                    closers > 1
                        || (cited.rule() == ProofRule.LOGIC
                            && IntStream.range(line, i)
                                .map(row::type)
                                .anyMatch(
                                    type ->
                                        TokenTypes.isComparison(type)
                                            || TokenTypes.isConnective(type))))
            .isPresent();
  }

  /** A dash may set the reason off, but in {@code x = n - total by logic} it subtracts. */
  private boolean continuesFormula(int i, int last) {
    boolean subtracts =
        row.is(i, MINUS)
            && (row.is(i + 1, NUMBER)
                || (row.text(i + 1).length() == 1 && row.is(i + 1, NAME) && !row.touches(i + 2)));
    return subtracts
        || IntStream.rangeClosed(i + 2, row.is(i, MINUS, OPEN_PAREN, OPEN_BRACKET) ? last : i)
            .filter(rest -> row.endsOperand(rest - 1) && !row.touches(rest))
            .filter(
                rest ->
                    isBy(rest) || row.is(rest, OPEN_PAREN, OPEN_BRACKET) || !row.is(rest - 1, NAME))
            .anyMatch(
                rest ->
                    !row.word(rest - 1).equals("by")
                        && CitedRule.of(row.text(rest, last)).isPresent()
                        && CitedRule.of(row.text(i, rest - 1)).isEmpty());
  }

  /** In a total triple, {@code skip [p]} is a command and a postcondition. */
  private boolean endsWithPostcondition(int i, int last) {
    return row.is(line + 1, OPEN_BRACKET)
        && last - 2 > i
        && row.is(last - 2, OPEN_BRACKET)
        && row.is(last - 1, NAME)
        && row.text(last - 1).length() == 1;
  }

  /** Whether some line ends as {@code {R} (1, Rule)} does. Otherwise such words are no reasons. */
  private boolean citesNumbersInBrackets() {
    if (numbersInBrackets == null) {
      numbersInBrackets =
          IntStream.range(0, row.size())
              .anyMatch(
                  i ->
                      row.is(i, OPEN_PAREN)
                          && row.closesAssertion(i - 1)
                          && row.startsLine(row.past(i))
                          && row.next(i, NUMBER) < row.partner(i)
                          && row.next(i, NAME) < row.partner(i));
    }
    return numbersInBrackets;
  }

  /** Elsewhere, the number could be the rest of a term, or the label of a jump. */
  private boolean isNumberHere(int first, int end) {
    int before = line;
    int closed = closers;
    line = end;
    closers = 0;
    boolean cited = false;
    for (int i = end + 1; !row.startsLine(i) && !cited; i++) {
      cited = isBy(i) || (!TokenTypes.isOpener(row.type(end + 1)) && cites(i));
    }
    line = before;
    closers = closed;
    return cited
        || (!out.isEmpty() && out.get(out.size() - 1).type() == JUSTIFICATION)
        || (LineLabels.mayStartAt(row, first)
            && !row.startsLine(end + 1)
            && TokenTypes.isOpener(row.type(end + 1)));
  }
}
