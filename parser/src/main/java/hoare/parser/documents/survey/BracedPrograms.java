package hoare.parser.documents.survey;

import static hoare.parser.grammar.WhileLexer.AND;
import static hoare.parser.grammar.WhileLexer.ASSERT;
import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.ASSUME;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.ELSE;
import static hoare.parser.grammar.WhileLexer.FI;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OR;
import static hoare.parser.grammar.WhileLexer.OUTPUT;
import static hoare.parser.grammar.WhileLexer.QUESTION;
import static hoare.parser.grammar.WhileLexer.READ;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.SKIP_;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.THEN;
import static hoare.parser.grammar.WhileLexer.UPDATE;
import static hoare.parser.grammar.WhileLexer.WHILE;

import hoare.parser.text.Edit;
import hoare.parser.text.Limits;
import hoare.parser.text.Source;
import hoare.parser.tokens.Tokenizer;
import hoare.parser.tokens.commands.Blocks;
import hoare.parser.tokens.proofs.LineLabels;
import hoare.parser.tokens.row.Builtins;
import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Lookahead;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import hoare.parser.tokens.terms.WordOperators;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Turns Hoare's own {@code P {c} Q} into {@code {P} c {Q}}. */
public final class BracedPrograms {
  private final Source page;
  private final Row row;
  private final Lookahead ahead;
  private final ProseFormulas prose;

  /** The tokens before this belong to an earlier triple. */
  private int done;

  private BracedPrograms(Source page) {
    this.page = page;
    row = new Row(Keywords.reserve(Tokenizer.spell(page).lexemes()));
    prose = ProseFormulas.in(row);
    ahead = new Lookahead(row);
  }

  public static Source turned(Source page) {
    BracedPrograms text = new BracedPrograms(page);
    List<Edit> edits = new ArrayList<>();
    for (int i = 0; i < text.row.size(); i++) {
      edits.addAll(text.edits(i));
    }
    return page.edited(edits);
  }

  private boolean opensProgram(int open) {
    int close = row.partner(open);
    return row.is(open, OPEN_BRACE)
        && close > 0
        && !row.startsLine(open)
        && !row.startsLine(close + 1)
        && !row.text(open - 1).endsWith("_")
        && !row.is(open - 1, THEN, ELSE, DO)
        && !Blocks.opensBody(row, open)
        && holdsProgram(open, close);
  }

  private boolean holdsProgram(int open, int close) {
    return row.next(open, ASSIGN, CLOSE_BRACE) < close
        || (row.is(open + 1, NAME, OPEN_PAREN, IF, READ, OUTPUT, SKIP_, ASSUME, ASSERT)
            && IntStream.range(open, close)
                .anyMatch(
                    i ->
                        row.is(i, ASSIGN, UPDATE, STEP, SKIP_, ASSUME, ASSERT, SEMICOLON, FI)
                            || row.word(i).equals("begin")
                            || (Blocks.opensBody(row, i) && row.is(i, OPEN_BRACE))))
        || (row.is(open + 1, READ, OUTPUT) && ahead.holdsCommand(open))
        || (row.is(close - 1, QUESTION) && row.is(close - 2, CLOSE_PAREN))
        || (close == open + 2 && Blocks.meansNothing(row, open + 1))
        || (row.names().isProcedure(row.text(open + 1)) && row.past(open + 2) == close)
        || ((ahead.isAssignment(open + 1) || ahead.mayBeArrow(row.pastIndices(open + 1)))
            && followsCondition(open));
  }

  /** {@code {x = 1}} may be an assertion, but not after a line's start that can be no command. */
  private boolean followsCondition(int open) {
    int first = open;
    while (!row.startsLine(first) && open - first < Limits.NESTING) {
      first--;
    }
    return !ahead.isAssignment(first)
        && !row.is(first, IF, WHILE, ELSE, READ, OUTPUT, ASSUME, ASSERT)
        && isFormula(first, open)
        && IntStream.range(first, open)
            .noneMatch(
                i ->
                    prose.isWord(i)
                        || TokenTypes.isImperative(row.type(i))
                        || (row.is(i, OPEN_BRACE) && !row.touches(i)));
  }

  private List<Edit> edits(int open) {
    if (!opensProgram(open)) {
      return List.of();
    }
    int close = row.partner(open);
    int first = widenedStart(startOfFormula(open), open);
    int end = widenedEnd(close + 1, endOfFormula(close + 1));
    // On a line of its own, one side may be a mere name or call.
    boolean isLine =
        first < open
            && end > close + 1
            && row.startsLine(first)
            && row.startsLine(end)
            && !prose.isWord(open - 1);
    if (!(isLine
            ? isFormula(first, open) || isFormula(close + 1, end)
            : isFormula(first, open) && isFormula(close + 1, end))
        || row.is(first - 1, IF, WHILE, SEMICOLON)
        || ahead.isPrefixWord(first - 1)
        || Keywords.mayBeCode(row.word(first - 1))
        || row.is(end, SEMICOLON)) {
      return List.of();
    }
    done = end + 1;
    return List.of(
        Edit.insertion(row.get(first).span().start(), "{ "),
        new Edit(row.get(open).span(), "} "),
        new Edit(row.get(close).span(), " {"),
        Edit.insertion(row.get(end - 1).span().end(), " }"));
  }

  /** Whether code or mathematics starts or ends just before the token. */
  private boolean followsMark(int i) {
    return i > 0
        && i < row.size()
        && IntStream.range(row.get(i - 1).span().end(), row.get(i).span().start())
            .map(page::codePointAt)
            .anyMatch(Source::hasNoWidth);
  }

  /** A quantifier or a bar belongs to the formula, with all up to the words before it. */
  private int widenedStart(int start, int end) {
    int first = start;
    while (first > done
        && !row.startsLine(first)
        && (first == end || !followsMark(first))
        && end - first < Limits.NESTING
        && !isProse(first - 1)
        && !row.is(first - 1, SEMICOLON, WHILE, DO)
        && !row.assigns(first - 1)) {
      first--;
    }
    int afterNumber = Math.max(first, LineLabels.endOfNumber(row, first) + 1);
    first =
        row.startsLine(first) && !(row.is(afterNumber, OPEN_PAREN) && row.touches(afterNumber))
            ? afterNumber
            : first;
    while (first < start && row.is(first, DOT, COLON, COMMA, AND)) {
      first++;
    }
    // What leads straight into the formula may be unreadable, but must not be dropped.
    boolean leads =
        first < start
            && !row.is(start - 1, DOT, COLON)
            && (isFormula(first, start)
                || (row.startsLine(first) && row.is(start - 1, COMMA))
                || (TokenTypes.isInfix(row.type(start - 1))
                    && (start > first + 1 || row.touches(start))));
    return leads || prose.hasMixfix(first, start) ? first : start;
  }

  /** A word such as "und" between two terms joins them. */
  private boolean isProse(int i) {
    return prose.isWord(i)
        && (!WordOperators.isConnective(row.word(i)) || prose.isWord(i - 1) || row.startsLine(i));
  }

  private int widenedEnd(int first, int end) {
    int last = first;
    while (!row.startsLine(last)
        && (last == first || !followsMark(last))
        && last - first < Limits.NESTING
        && !isProse(last)
        && !prose.endsSentence(last)
        && !row.is(last, SEMICOLON)
        && !row.assigns(last)) {
      if (opensProgram(last)) {
        return end;
      }
      last++;
    }
    while (last > end && row.is(last - 1, DOT, COLON, COMMA, AND)) {
      last--;
    }
    return last > end
            && (prose.hasMixfix(first, last)
                || (row.startsLine(last)
                    && (isFormula(end, last)
                        || TokenTypes.isInfix(row.type(end))
                        || row.is(end, COMMA))))
        ? last
        : end;
  }

  /** The longest on this line that ends before the token. */
  private int startOfFormula(int end) {
    int first = end;
    for (int i = end - 1;
        i >= done
            && !row.startsLine(i + 1)
            && end - i < Limits.NESTING
            && (i + 1 == end || !followsMark(i + 1));
        i--) {
      int next = row.word(i + 1).equals("is") && Builtins.arity(row.word(i + 2)) > 0 ? i + 2 : i;
      int stop = ahead.endOfExpression(next);
      boolean listed =
          row.is(stop, COMMA) && first <= stop + 1 && first < end && isFormula(i, stop);
      first = (stop == end || listed) && !row.is(i + 1, DOT) ? i : first;
    }
    return first;
  }

  /**
   * Commas go on to further conditions. A word such as "and" leads to the next triple, if one
   * follows.
   */
  private int endOfFormula(int first) {
    int end = ahead.endOfExpression(first);
    while (row.is(end, COMMA) && isFormula(end + 1, ahead.endOfExpression(end + 1))) {
      end = ahead.endOfExpression(end + 1);
    }
    boolean another = opensProgram(end);
    int last = end;
    for (int i = end - 1; i > first; i--) {
      boolean between =
          another
              && last == end
              && (row.is(i, COMMA)
                  || (row.is(i, AND, OR) && Character.isLetter(row.text(i).charAt(0))));
      last = between || row.is(i, DOT) || followsMark(i) ? i : last;
    }
    return last;
  }

  private boolean isFormula(int first, int end) {
    return IntStream.range(first, end).anyMatch(prose::relates);
  }
}
