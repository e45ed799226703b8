package hoare.parser.tokens.row;

import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_FANCY;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.DROPPED;
import static hoare.parser.grammar.WhileLexer.EOF;
import static hoare.parser.grammar.WhileLexer.GREATER;
import static hoare.parser.grammar.WhileLexer.LESS;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;

import hoare.parser.text.Limits;
import hoare.parser.text.Looks;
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
public final class Row {
  private final List<Lexeme> lexemes;
  private final int[] partners;
  private final Lexeme end = new Lexeme(EOF, "", Span.NONE);

  private final Map<Integer, List<Lexeme>> leading = new HashMap<>();
  private final Map<Integer, List<Lexeme>> trailing = new HashMap<>();
  private final NameUses names = new NameUses(this);
  private boolean changed;
  private final Looks<Lexeme> looks;
  private int scannedFrom;
  private int scannedTo;

  public Row(List<Lexeme> lexemes) {
    this.lexemes = lexemes;
    looks = new Looks<>(lexemes, Lexeme::span);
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

  public NameUses names() {
    return names;
  }

  public int size() {
    return lexemes.size();
  }

  /** For a table beside the row, whose searches must end as well. */
  public void countLook(int index) {
    looks.count(index);
  }

  public Lexeme get(int index) {
    looks.count(index);
    return index >= 0 && index < size() ? lexemes.get(index) : end;
  }

  public int type(int index) {
    return get(index).type();
  }

  public boolean is(int index, int type) {
    return type(index) == type;
  }

  public boolean is(int index, int... types) {
    int actual = type(index);
    for (int type : types) {
      if (type == actual) {
        return true;
      }
    }
    return false;
  }

  /** The index of the first token after this one that has one of the types, or else the size. */
  public int next(int after, int... types) {
    int index = after + 1;
    while (index < size() && !is(index, types)) {
      index++;
    }
    return index;
  }

  public String text(int index) {
    return get(index).text();
  }

  public Span span(int first, int last) {
    return get(first).span().to(get(last).span());
  }

  public String word(int index) {
    return get(index).word();
  }

  public boolean touches(int index) {
    return get(index).touches();
  }

  public boolean startsLine(int index) {
    return get(index).startsLine();
  }

  /** The index of the matching bracket, or -1. */
  public int partner(int index) {
    return index >= 0 && index < size() ? partners[index] : -1;
  }

  /** Whether the token ends a term, so that an operator may follow. */
  public boolean endsOperand(int index) {
    return TokenTypes.endsOperand(type(index))
        ? Keywords.infix(word(index)) == NAME || !TokenTypes.endsOperand(type(index - 1))
        : text(index).equals("!") && touches(index) && TokenTypes.endsOperand(type(index - 1));
  }

  /** Whether a term must start here. */
  public boolean wantsOperand(int index) {
    return TokenTypes.wantsOperand(type(index - 1)) && !endsOperand(index - 1);
  }

  /** The index after the token, or after the brackets that it opens. */
  public int past(int index) {
    return Math.max(index, partner(index)) + 1;
  }

  /** The index after the name here and its indices, as in {@code m[i][j]}. */
  public int pastIndices(int name) {
    int next = name + 1;
    while (is(next, OPEN_BRACKET) && touches(next) && partner(next) > 0) {
      next = past(next);
    }
    return next;
  }

  /** The index of the token before the indices that end here, if any do. */
  public int beforeIndices(int last) {
    int name = last;
    while (is(name, CLOSE_BRACKET) && partner(name) >= 0 && (name == last || touches(name + 1))) {
      name = partner(name) - 1;
    }
    return name;
  }

  public void retype(int index, int type) {
    retype(index, type, text(index));
  }

  public void retype(int index, int type, String text) {
    if (index >= 0 && index < size()) {
      get(index).become(type, text);
      changed = true;
    }
  }

  /** Both ends included. */
  public void drop(int first, int last) {
    for (int i = first; i <= last; i++) {
      retype(i, DROPPED);
    }
  }

  /** The new token takes over the place of the one here, which then stands apart from it. */
  public void insertBefore(int index, int type, String text) {
    leading.computeIfAbsent(index, none -> new ArrayList<>()).add(get(index).before(type, text));
    get(index).place(false, false, false);
    changed = true;
  }

  public void insertAfter(int index, int type, String text) {
    insertAfter(index, get(index).after(type, text));
  }

  public void insertAfter(int index, Lexeme added) {
    trailing.computeIfAbsent(index, none -> new ArrayList<>()).add(added);
    changed = true;
  }

  /** Makes a call of the function out of two tokens that stand around its argument. */
  public void call(String function, int open, int close) {
    retype(open, NAME, function);
    insertAfter(open, get(open).after(OPEN_PAREN, "(").touching());
    get(open + 1).place(false, false, false);
    retype(close, CLOSE_PAREN, ")");
  }

  /** The row for the next pass, with what this one has dropped and inserted. */
  public Row rebuilt() {
    return changed ? new Row(lexemes()) : this;
  }

  /** The tokens that no pass has dropped. A dropped one hands its place on to the next. */
  public List<Lexeme> lexemes() {
    List<Lexeme> all = lexemes;
    if (!leading.isEmpty() || !trailing.isEmpty()) {
      all = new ArrayList<>();
      for (int i = 0; i < size(); i++) {
        all.addAll(leading.getOrDefault(i, List.of()));
        all.add(get(i));
        all.addAll(trailing.getOrDefault(i, List.of()));
      }
    }
    List<Lexeme> kept = new ArrayList<>(all.size());
    for (int i = 0; i < all.size(); i++) {
      Lexeme one = all.get(i);
      Lexeme next = i + 1 < all.size() ? all.get(i + 1) : end;
      if (one.type() != DROPPED) {
        kept.add(one);
      } else if (!next.startsLine()) {
        boolean opensGroup = next.touches() && !one.text().equals("}");
        next.place(one.touches() && opensGroup, one.startsLine(), one.afterBlankLine());
      } else if (one.afterBlankLine() && i + 1 < all.size()) {
        next.place(false, true, true);
      }
    }
    return kept;
  }

  /** The last token of this one's line. */
  public int endOfLine(int index) {
    // A long line is asked about for each of its tokens. A pass may join lines, but splits none.
    if (index < scannedFrom || index > scannedTo) {
      scannedFrom = index;
      scannedTo = index;
    }
    while (!startsLine(scannedTo + 1)) {
      scannedTo++;
    }
    return scannedTo;
  }

  /** The first token of this one's line. */
  public int startOfLine(int index) {
    int first = index;
    while (!startsLine(first)) {
      first--;
    }
    return first;
  }

  /** Whether the bracket may end an assertion, and is no index or comparison. */
  public boolean closesAssertion(int i) {
    int open = partner(i);
    return switch (type(i)) {
      case CLOSE_BRACE, CLOSE_FANCY -> true;
      case CLOSE_BRACKET -> open >= 0 && !(touches(open) && endsOperand(open - 1));
      case GREATER -> touches(i) && (!touches(i + 1) || startsLine(i + 2)) && opensWithAngle(i);
      default -> false;
    };
  }

  private boolean opensWithAngle(int i) {
    int open = i;
    while (!startsLine(open) && !(is(open, LESS) && !touches(open) && touches(open + 1))) {
      open--;
    }
    return is(open, LESS);
  }

  /** Whether this is the sign of an assignment, which that of {@code P[x := t]} is not. */
  public boolean assigns(int i) {
    return is(i, ASSIGN) && !is(i - 2, OPEN_BRACKET);
  }

  /** Whether a subscript starts here, as the brace of {@code a_{i}} does. */
  public boolean startsSubscript(int i) {
    return touches(i) && text(i - 1).endsWith("_");
  }

  /** The tokens with single spaces, both ends included. */
  public String text(int first, int last) {
    StringBuilder text = new StringBuilder();
    for (int i = first; i <= last; i++) {
      text.append(touches(i) ? "" : " ").append(text(i));
    }
    return text.toString().strip();
  }
}
