package hoare.parser.tokens;

import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.CALLED;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_FANCY;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.DROPPED;
import static hoare.parser.grammar.WhileLexer.EOF;
import static hoare.parser.grammar.WhileLexer.IN;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.PLUS;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.TIMES;
import static hoare.parser.grammar.WhileLexer.UPDATE;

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
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row of tokens with its brackets matched. Looking past either end gives the end of the file. */
final class Row {
  private final List<Lexeme> lexemes;
  private final int[] partners;
  private final Lexeme end = new Lexeme(EOF, "", Span.NONE);

  private final Map<Integer, List<Lexeme>> leading = new HashMap<>();
  private final Map<Integer, List<Lexeme>> trailing = new HashMap<>();
  private @Nullable Set<String> abbreviations;
  private @Nullable Set<String> procedures;
  private @Nullable Set<String> words;
  private @Nullable Set<String> inUse;
  private @Nullable Set<String> applied;
  private boolean changed;
  private long looksLeft;
  private int scannedFrom;
  private int scannedTo;

  Row(List<Lexeme> lexemes) {
    this.lexemes = lexemes;
    looksLeft = Limits.looks(lexemes.size());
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
    // Some passes search the rest of a line or a text from each token. This keeps them from
    // hanging.
    if (--looksLeft < 0) {
      throw Rejection.limit(
          lexemes.get(Math.max(0, Math.min(index, size() - 1))).span(),
          "this text takes too long to read",
          "break its long lines, or split the file");
    }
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

  String text(int index) {
    return get(index).text();
  }

  Span span(int first, int last) {
    return get(first).span().to(get(last).span());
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

  /** Whether the token ends a term, so that an operator may follow. */
  boolean endsOperand(int index) {
    return TokenTypes.endsOperand(type(index))
        ? Keywords.infix(word(index)) == NAME || !TokenTypes.endsOperand(type(index - 1))
        : text(index).equals("!") && touches(index) && TokenTypes.endsOperand(type(index - 1));
  }

  /** Whether a term must start here. */
  boolean wantsOperand(int index) {
    return TokenTypes.wantsOperand(type(index - 1)) && !endsOperand(index - 1);
  }

  /** Whether the name somewhere stands where only a variable or a function can. */
  boolean isInUse(String name) {
    if (inUse == null) {
      inUse =
          IntStream.range(0, size())
              .filter(
                  i ->
                      is(i, CALLED)
                          || (is(i, NAME)
                              && (is(i + 1, ASSIGN, UPDATE, STEP)
                                  || TokenTypes.isComparison(type(i + 1))
                                  || (!startsLine(i)
                                      && (TokenTypes.isComparison(type(i - 1))
                                          || is(i - 1, PLUS, MINUS, TIMES, ASSIGN))
                                      && !is(i + 1, NAME))
                                  || (is(i - 1, OPEN_BRACKET) && is(i + 1, CLOSE_BRACKET)))))
              .filter(i -> !is(i - 1, COLON, IN))
              .mapToObj(this::text)
              .collect(Collectors.toSet());
    }
    return inUse.contains(name);
  }

  boolean hasWord(String word) {
    if (words == null) {
      words = lexemes.stream().map(Lexeme::word).collect(Collectors.toSet());
    }
    return words.contains(word);
  }

  /** Whether some {@code let} defines the name. */
  boolean isAbbreviation(String name) {
    if (abbreviations == null) {
      abbreviations =
          IntStream.range(0, size())
              .filter(i -> word(i - 1).equals("let"))
              .mapToObj(this::text)
              .collect(Collectors.toSet());
    }
    return abbreviations.contains(name);
  }

  /** Whether some line starts like the declaration of a procedure with this name. */
  boolean isProcedure(String name) {
    if (procedures == null) {
      procedures =
          IntStream.range(0, size())
              .filter(i -> ProcedureHeaders.isHeader(this, i))
              .mapToObj(i -> text(i + 1))
              .collect(Collectors.toSet());
    }
    return procedures.contains(name);
  }

  /** The index after the token, or after the brackets that it opens. */
  int past(int index) {
    return Math.max(index, partner(index)) + 1;
  }

  /** The index after the name here and its indices, as in {@code m[i][j]}. */
  int pastIndices(int name) {
    int next = name + 1;
    while (is(next, OPEN_BRACKET) && touches(next) && partner(next) > 0) {
      next = past(next);
    }
    return next;
  }

  /** The index of the token before the indices that end here, if any do. */
  int beforeIndices(int last) {
    int name = last;
    while (is(name, CLOSE_BRACKET) && partner(name) >= 0 && (name == last || touches(name + 1))) {
      name = partner(name) - 1;
    }
    return name;
  }

  void retype(int index, int type) {
    retype(index, type, text(index));
  }

  void retype(int index, int type, String text) {
    if (index >= 0 && index < size()) {
      get(index).become(type, text);
      changed = true;
    }
  }

  /** Both ends included. */
  void drop(int first, int last) {
    for (int i = first; i <= last; i++) {
      retype(i, DROPPED);
    }
  }

  /** The new token takes over the place of the one here, which then stands apart from it. */
  void insertBefore(int index, int type, String text) {
    leading.computeIfAbsent(index, none -> new ArrayList<>()).add(get(index).before(type, text));
    get(index).place(false, false, false);
    changed = true;
  }

  void insertAfter(int index, int type, String text) {
    insertAfter(index, get(index).after(type, text));
  }

  void insertAfter(int index, Lexeme added) {
    trailing.computeIfAbsent(index, none -> new ArrayList<>()).add(added);
    changed = true;
  }

  /** Makes a call of the function out of two tokens that stand around its argument. */
  void call(String function, int open, int close) {
    retype(open, NAME, function);
    insertAfter(open, get(open).after(OPEN_PAREN, "(").touching());
    get(open + 1).place(false, false, false);
    retype(close, CLOSE_PAREN, ")");
  }

  /** The row for the next pass, with what this one has dropped and inserted. */
  Row rebuilt() {
    return changed ? new Row(lexemes()) : this;
  }

  /** The tokens that no pass has dropped. A dropped one hands its place on to the next. */
  List<Lexeme> lexemes() {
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

  /** Whether the name stands before a bracket, other than in a declaration. */
  boolean isApplied(String name) {
    if (applied == null) {
      applied =
          IntStream.range(0, size())
              .filter(
                  i ->
                      is(i, NAME)
                          && is(i + 1, OPEN_PAREN)
                          && !ProcedureHeaders.isHeader(this, i - 1))
              .mapToObj(this::text)
              .collect(Collectors.toSet());
    }
    return applied.contains(name);
  }

  /** The last token of this one's line. */
  int endOfLine(int index) {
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
  int startOfLine(int index) {
    int first = index;
    while (!startsLine(first)) {
      first--;
    }
    return first;
  }
}
