package hoare.parser.tokens.proofs;

import static hoare.parser.grammar.WhileLexer.AND;
import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.GREATER;
import static hoare.parser.grammar.WhileLexer.IMPLIES;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NOT;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.POWER;
import static hoare.parser.grammar.WhileLexer.QUESTION;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.TIMES;
import static hoare.parser.grammar.WhileLexer.UPDATE;

import hoare.parser.tokens.row.Builtins;
import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Lookahead;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import hoare.syntax.ProofRule;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the remarks that follow an assertion or a command on its line. Only known words start one,
 * since other text may be a mistyped command.
 */
final class MarginRemarks {
  private static final Set<String> WORDS =
      Set.of(
          ("given premise pre post precondition postcondition invariant inv hyp hypothesis guard partial total by rule axiom "
                  + "ok wp sp initial final goal simplification simplify simplified substitution since because")
              .split(" ", -1));

  /** Names of rules that start a remark only if it is nothing but a citation. */
  private static final Set<String> EVERYDAY = Set.of("for", "block", "local", "call");

  private MarginRemarks() {}

  /** Whether the rest of the line, from this token on, is a remark. */
  static boolean startsAt(Row row, int i) {
    boolean afterAssertion =
        row.closesAssertion(i - 1) || (row.is(i - 1, IMPLIES) && row.closesAssertion(i - 2));
    if (row.startsLine(i)) {
      return false;
    }
    if (!afterAssertion && !row.is(i - 1, SEMICOLON)) {
      if (row.endsOperand(i - 1)
          && !row.touches(i)
          && row.is(i, OPEN_PAREN)
          && row.partner(i) == i + 2
          && row.startsLine(i + 3)
          && isMark(row, i + 1)) {
        return followsAssignment(row, i);
      }
      return row.startsLine(i + 1)
          && row.endsOperand(i - 1)
          && !row.touches(i)
          && !Keywords.isKnown(row.word(i - 1))
          && !Keywords.isKnown(row.word(i))
          && row.word(i).startsWith("ass")
          && ProofRule.cited(row.word(i)).isPresent()
          && followsAssignment(row, i);
    }
    int end = row.endOfLine(i);
    if (row.is(i, OPEN_PAREN) && row.partner(i) == end && end == i + 2 && isMark(row, i + 1)) {
      return true;
    }
    if (afterAssertion && ((end == i && row.is(i, DOT, COMMA, QUESTION)) || isTag(row, i, end))) {
      return true;
    }
    // `-->` and `--` start a comment in some languages.
    if (row.text(i).equals("--") && (!row.touches(i + 1) || row.is(i + 1, GREATER, STEP, MINUS))) {
      return IntStream.rangeClosed(i, end).noneMatch(inner -> row.is(inner, ASSIGN));
    }
    return isWorded(
        row, afterAssertion && row.is(i, MINUS) && !row.touches(i + 1) && i < end ? i + 1 : i, end);
  }

  /** Whether the line starts with one, which ends before the token. */
  private static boolean followsAssignment(Row row, int i) {
    Lookahead ahead = new Lookahead(row);
    return IntStream.iterate(i, before -> !row.startsLine(before), before -> before - 1)
        .anyMatch(
            sign ->
                (row.is(sign, ASSIGN)
                        || (row.text(sign).equals("=")
                            && (row.startsLine(sign - 1) || row.startsLine(sign - 2))))
                    && ahead.endOfExpression(sign + 1) == i
                    && Builtins.arity(row.word(i - 1)) == 0);
  }

  /** A name such as {@code V1}, by which the text refers to a line. */
  private static boolean isMark(Row row, int i) {
    return row.text(i).matches("\\p{Lu}{1,2}_?[\\d₀-₉]*'*")
        && !row.names().isAbbreviation(row.text(i));
  }

  /** {@code (1)}, {@code (*)}, {@code (a)}, {@code (a - OK)}, {@code (V1)} or {@code (I ∧ ¬b)}. */
  private static boolean isTag(Row row, int i, int end) {
    if (!row.is(i, OPEN_PAREN) || row.partner(i) != end) {
      return false;
    }
    boolean outlined =
        IntStream.range(i + 1, end).allMatch(inner -> row.is(inner, NAME, AND, NOT))
            && row.next(i, AND) < end
            && new Lookahead(row).endOfExpression(i + 1) == end;
    boolean number =
        row.is(i + 1, NUMBER, TIMES, POWER)
            || (row.word(i + 1).length() == 1 && !row.names().isAbbreviation(row.text(i + 1)));
    return outlined
        || (number
            && (end == i + 2
                || (row.is(i + 2, MINUS) && row.is(i + 3, NAME) && hasNoCommand(row, i, end))));
  }

  private static boolean hasNoCommand(Row row, int first, int last) {
    return IntStream.rangeClosed(first, last)
        .noneMatch(
            i ->
                row.is(
                    i,
                    ASSIGN,
                    UPDATE,
                    STEP,
                    SEMICOLON,
                    QUESTION,
                    OPEN_BRACE,
                    CLOSE_BRACE,
                    OPEN_FANCY));
  }

  /** These start with a word that could name a rule. */
  private static boolean isCommand(Row row, int start, int last) {
    return row.names().isProcedure(row.text(start))
        || (List.of("call", "local").contains(row.word(start))
            && start < last
            && row.is(start + 1, NAME)
            && !List.of("rule", "axiom").contains(row.word(start + 1)));
  }

  private static boolean isWorded(Row row, int first, int last) {
    int start =
        row.is(first, OPEN_PAREN, OPEN_BRACKET) && row.partner(first) == last ? first + 1 : first;
    start += row.word(start).equals("the") && start < last ? 1 : 0;
    String word = row.word(start);
    if (word.isEmpty()
        || row.is(start + 1, EQUAL, COMMA, OPEN_BRACKET)
        || row.names().isAbbreviation(row.text(start))
        || !hasNoCommand(row, first, last)
        || isCommand(row, start, last)) {
      return false;
    }
    String text = row.text(first, last);
    if (!Keywords.isKnown(word) && !List.of("repeat", "choice", "test").contains(word)) {
      // In square brackets, one word may be an assertion.
      return (WORDS.contains(word)
              || (ProofRule.cited(word).isPresent() && !EVERYDAY.contains(word))
              || CitedRule.of(text).isPresent())
          && (!row.is(first, OPEN_BRACKET) || CitedRule.of(text).isPresent())
          && !(row.text(start + 1).equals(":") && start + 1 == last);
    }
    // A keyword starts a remark only if it starts no command or clause.
    String second =
        row.word(row.is(start + 1, MINUS) && row.touches(start + 1) ? start + 2 : start + 1);
    return (start < last
            && List.of("rule", "axiom", "statement", "hyp", "hypothesis").contains(second))
        || (List.of("while", "if", "invariant").contains(word)
            && (start > first
                ? start + 1 == last
                : start == last && !TokenTypes.startsOperand(row.type(last + 1))));
  }
}
