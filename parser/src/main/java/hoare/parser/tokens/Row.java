package hoare.parser.tokens;

import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_FANCY;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.DROPPED;
import static hoare.parser.grammar.WhileLexer.EOF;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;

import hoare.parser.text.Limits;
import hoare.parser.text.Rejection;
import hoare.parser.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A row of tokens with its brackets matched. Looking past either end gives the end of the file. */
final class Row {
  private final List<Lexeme> lexemes;
  private final int[] partners;
  private final Lexeme end = new Lexeme(EOF, "", Span.NONE);

  Row(List<Lexeme> lexemes) {
    this.lexemes = lexemes;
    partners = new int[lexemes.size()];
    Arrays.fill(partners, -1);
    end.place(false, true, false);
    matchBrackets();
  }

  private void matchBrackets() {
    Map<Integer, Deque<Integer>> open = new HashMap<>();
    for (int i = 0; i < size(); i++) {
      int closer = closerOf(type(i));
      Deque<Integer> waiting = open.get(type(i));
      if (closer != EOF) {
        Deque<Integer> stack = open.computeIfAbsent(closer, type -> new ArrayDeque<>());
        stack.push(i);
        if (stack.size() > Limits.NESTING) {
          throw Rejection.limit(
              get(i).span(), "brackets are nested more than " + Limits.NESTING + " deep", "");
        }
      } else if (waiting != null && !waiting.isEmpty()) {
        int opener = waiting.pop();
        partners[opener] = i;
        partners[i] = opener;
        // Brackets of another kind that opened inside this pair will never be closed.
        for (Deque<Integer> others : open.values()) {
          while (!others.isEmpty() && others.getFirst() > opener) {
            others.pop();
          }
        }
      }
    }
  }

  private static int closerOf(int opener) {
    return switch (opener) {
      case OPEN_PAREN -> CLOSE_PAREN;
      case OPEN_BRACKET -> CLOSE_BRACKET;
      case OPEN_BRACE -> CLOSE_BRACE;
      case OPEN_FANCY -> CLOSE_FANCY;
      default -> EOF;
    };
  }

  int size() {
    return lexemes.size();
  }

  Lexeme get(int index) {
    return index >= 0 && index < size() ? lexemes.get(index) : end;
  }

  int type(int index) {
    return get(index).type();
  }

  boolean is(int index, int type) {
    return type(index) == type;
  }

  boolean is(int index, int... types) {
    int actual = type(index);
    for (int type : types) {
      if (type == actual) {
        return true;
      }
    }
    return false;
  }

  /** The index of the first token after this one that has one of the types, or else the size. */
  int next(int after, int... types) {
    int index = after + 1;
    while (index < size() && !is(index, types)) {
      index++;
    }
    return index;
  }

  String word(int index) {
    return get(index).word();
  }

  boolean touches(int index) {
    return get(index).touches();
  }

  boolean startsLine(int index) {
    return get(index).startsLine();
  }

  /** The index of the matching bracket, or -1. */
  int partner(int index) {
    return index >= 0 && index < size() ? partners[index] : -1;
  }

  /** The tokens that no pass has dropped. A dropped one hands its place on to the next. */
  List<Lexeme> lexemes() {
    List<Lexeme> kept = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      if (type(i) != DROPPED) {
        kept.add(get(i));
      } else if (i + 1 < size() && !startsLine(i + 1)) {
        boolean opensGroup = touches(i + 1) && !get(i).text().equals("}");
        get(i + 1).place(touches(i) && opensGroup, startsLine(i), get(i).afterBlankLine());
      }
    }
    return kept;
  }
}
