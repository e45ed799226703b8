package hoare.parser.tokens.terms;

import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.DROPPED;
import static hoare.parser.grammar.WhileLexer.FACTORIAL;
import static hoare.parser.grammar.WhileLexer.FUNCTION;
import static hoare.parser.grammar.WhileLexer.LENGTH;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.PREDICATE;
import static hoare.parser.grammar.WhileLexer.TERM_ELSE;
import static hoare.parser.grammar.WhileLexer.TERM_FI;
import static hoare.parser.grammar.WhileLexer.TERM_IF;
import static hoare.parser.grammar.WhileLexer.TERM_THEN;

import hoare.parser.tokens.row.Lexeme;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Turns {@code if b then s else t fi + 1} into {@code (if b then s else t) + 1}. The grammar has no
 * {@code fi} for terms, and would take the rest for part of {@code t}.
 */
public final class Conditionals {
  private Conditionals() {}

  public static List<Lexeme> bracket(List<Lexeme> lexemes) {
    Row row = new Row(lexemes);
    Set<Lexeme> bracketed = new HashSet<>();
    Deque<Integer> beforeElse = new ArrayDeque<>();
    Deque<Integer> afterElse = new ArrayDeque<>();
    for (int i = 0; i < row.size(); i++) {
      if (row.is(i, TERM_IF)) {
        beforeElse.push(i);
      } else if (row.is(i, TERM_THEN, TERM_ELSE) && !beforeElse.isEmpty()) {
        endInside(beforeElse.getFirst(), afterElse);
        if (row.is(i, TERM_ELSE)) {
          afterElse.push(beforeElse.pop());
        }
      } else if (row.is(i, TERM_FI)) {
        Integer start = afterElse.poll();
        boolean goesOn = TokenTypes.isInfix(row.type(i + 1)) || row.is(i + 1, FACTORIAL, LENGTH);
        row.get(i).become(DROPPED);
        if (start != null && goesOn) {
          row.get(i).become(CLOSE_PAREN);
          bracketed.add(row.get(start));
        }
      } else if (row.is(i, FUNCTION, PREDICATE)) {
        afterElse.clear();
      } else if (row.partner(i) >= 0) {
        endInside(row.partner(i), afterElse);
      }
    }
    List<Lexeme> out = new ArrayList<>();
    for (Lexeme lexeme : row.lexemes()) {
      if (bracketed.contains(lexeme)) {
        out.add(lexeme.before(OPEN_PAREN, "("));
      }
      out.add(lexeme);
    }
    return out;
  }

  /** A conditional without {@code fi} ends with the branch or bracket that holds it. */
  private static void endInside(int opener, Deque<Integer> conditionals) {
    while (!conditionals.isEmpty() && conditionals.getFirst() > opener) {
      conditionals.pop();
    }
  }
}
