package hoare.parser.naming;

import static hoare.parser.grammar.WhileLexer.AND;
import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.BREAK;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_FANCY;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.ELSE;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.FI;
import static hoare.parser.grammar.WhileLexer.FORMULA_NUMBER;
import static hoare.parser.grammar.WhileLexer.GREATER;
import static hoare.parser.grammar.WhileLexer.ITEM_LABEL;
import static hoare.parser.grammar.WhileLexer.JUSTIFICATION;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NOT;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OD;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OUTPUT;
import static hoare.parser.grammar.WhileLexer.PROGRAM;
import static hoare.parser.grammar.WhileLexer.READ;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.SKIP_;
import static hoare.parser.grammar.WhileLexer.SPEC;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.THEN;
import static hoare.parser.grammar.WhileLexer.TITLE;
import static hoare.parser.grammar.WhileLexer.TRIPLE_NUMBER;
import static hoare.parser.grammar.WhileLexer.UPDATE;
import static hoare.parser.grammar.WhileLexer.WHILE;

import hoare.parser.text.Edit;
import hoare.parser.text.Rejection;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.parser.tokens.Tokenizer;
import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Lookahead;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import hoare.parser.tokens.terms.Subscripts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns the other ways to name a formula or a program into a {@code let} before its first use:
 * {@code {P: …}}, {@code {P ≡ …}}, {@code P: {…}}, {@code {P} ≡ {…}} and {@code where P ≡ …}.
 */
public final class NamedAssertions {
  private static final Set<String> CLAUSES =
      Set.of("inv", "invariant", "bd", "bound", "variant", "decreases");

  private final Source source;
  private final Row row;
  private final Lookahead ahead;
  private final List<Naming> namings = new ArrayList<>();
  private final List<Edit> edits = new ArrayList<>();

  private NamedAssertions(Source source) {
    this.source = source;
    row = Subscripts.mark(Tokenizer.withKeywords(source));
    ahead = new Lookahead(row);
  }

  public static Source declare(Source source) {
    if (!mayName(source.chars())) {
      return source;
    }
    NamedAssertions text = new NamedAssertions(source);
    for (int i = 0; i < text.row.size(); i++) {
      i = text.take(i);
    }
    return new NamingLets(source, text.row, text.namings, text.edits, text::standsAlone)
        .rewritten();
  }

  /** Most files are spared a second lexing. */
  private static boolean mayName(String text) {
    for (int i = text.indexOf(':'); i >= 0; i = text.indexOf(':', i + 1)) {
      if (!text.startsWith("=", i + 1)) {
        return true;
      }
    }
    return Stream.of(
            "≡",
            "≜",
            "≝",
            "equiv",
            "triangleq",
            "where",
            "Where",
            "{inv",
            "{ inv",
            "{loop",
            "{bound",
            "{ bound")
        .anyMatch(text::contains);
  }

  private boolean isAssertion(int open) {
    return row.is(open, OPEN_BRACE, OPEN_FANCY, OPEN_BRACKET)
        && row.partner(open) > 0
        && row.closesAssertion(row.partner(open))
        && IntStream.range(open, row.partner(open))
            .noneMatch(i -> row.is(i, ASSIGN, UPDATE, STEP, SKIP_, WHILE));
  }

  private boolean isName(int i) {
    return row.is(i, NAME) && !row.names().isAbbreviation(row.text(i));
  }

  private boolean isSign(int i) {
    return row.is(i, EQUIVALENT) || row.text(i).equals(":");
  }

  /** Gives the index of the last token taken. */
  private int take(int i) {
    if (isAssertion(i)) {
      int close = row.partner(i);
      if (close == i + 2
          && isName(i + 1)
          && row.is(close + 1, EQUIVALENT, EQUAL, COLON)
          && isAssertion(close + 2)) {
        return bracketed(i, i + 1, close + 2);
      }
      inside(i);
      return row.is(i + 1, OPEN_BRACE) ? i : close;
    }
    if (isName(i)
        && isSign(i + 1)
        && !(CLAUSES.contains(row.word(i)) && row.is(i + 1, COLON))
        && isAssertion(i + 2)
        && !row.startsLine(i + 2)
        && (row.startsLine(i) || !row.wantsOperand(i))
        && !isJumpTarget(i)
        && (Keywords.header(row.word(i)) == NAME || isOutsideHeader(i))) {
      return bracketed(i, i, i + 2);
    }
    boolean where =
        row.word(i).equals("where")
            && (!row.wantsOperand(i) || row.is(i - 1, COMMA, DOT, COLON, GREATER))
            && (row.startsLine(i) || !row.endsOperand(i - 1) || row.closesAssertion(i - 1))
            && defines(i + 1, true);
    boolean goesOn = !namings.isEmpty() && latest().afterUse() && latest().last() == i - 1;
    int name = where || (goesOn && row.is(i, AND)) ? i + 1 : i;
    if (where
        || (goesOn && defines(name, true) && isUsed(name, name))
        || (startsAnew(i) && defines(i, false) && isUsed(i, i))) {
      int last = endOfBody(name + 2);
      int to = last > name + 2 && row.is(last, DOT, COMMA, SEMICOLON) ? last - 1 : last;
      int strip = isAssertion(name + 2) && row.partner(name + 2) == to ? 1 : 0;
      namings.add(
          new Naming(
              i,
              last,
              name,
              name + 2 + strip,
              to - strip,
              false,
              where || goesOn,
              isCommand(name + 2, to)));
      return last;
    }
    return i;
  }

  /** The {@code >} that ends a triple would otherwise want it as an operand. */
  private boolean startsAnew(int i) {
    return row.startsLine(i)
        && (!row.wantsOperand(i) || (row.is(i - 1, GREATER) && row.get(i).afterBlankLine()));
  }

  private Naming latest() {
    return namings.get(namings.size() - 1);
  }

  private boolean isOutsideHeader(int i) {
    return IntStream.range(0, i).noneMatch(before -> row.is(before, PROGRAM));
  }

  private boolean isJumpTarget(int name) {
    return IntStream.range(0, row.size())
        .anyMatch(i -> row.word(i).equals("goto") && row.text(i + 1).equals(row.text(name)));
  }

  private boolean defines(int name, boolean anySign) {
    return isName(name)
        && name + 2 < row.size()
        && (row.is(name + 1, EQUIVALENT) || (anySign && row.is(name + 1, EQUAL, ASSIGN, COLON)));
  }

  /** {@code {P: …}} and {@code {inv P: …}}. */
  private void inside(int open) {
    int word =
        row.word(open + 1).equals("loop") && CLAUSES.contains(row.word(open + 2))
            ? open + 2
            : open + 1;
    edits.addAll(
        word > open + 1
            ? List.of(
                new Edit(
                    new Span(row.span(open + 1, open + 1).start(), row.span(word, word).start()),
                    ""))
            : List.of());
    boolean clause = CLAUSES.contains(row.word(word)) && !row.is(word + 1, EQUIVALENT);
    int name = clause ? word + 1 : word;
    int close = row.partner(open);
    if (clause && row.is(name, COLON) && name + 1 < close) {
      namings.addAll(
          Character.isUpperCase(row.text(word).charAt(0))
              ? List.of(new Naming(open, close, word, name + 1, close - 1, true, false, false))
              : List.of());
    } else if (isName(name)
        && isSign(name + 1)
        && name + 2 < close
        && (row.is(name + 1, COLON) || !isAssigned(name))) {
      if (!clause && !row.is(name + 1, COLON)) {
        refuseIfVariable(name, close);
      }
      edits.add(
          new Edit(
              row.span(name, clause ? name : name + 1),
              clause && !row.is(name + 1, COLON) ? ":" : ""));
      edits.addAll(
          clause && !row.is(name + 1, COLON)
              ? List.of(new Edit(row.span(name + 1, name + 1), ""))
              : List.of());
      namings.add(new Naming(open, close, name, name + 2, close - 1, true, false, false));
    } else if (clause
        && row.is(name, NAME, NUMBER)
        && !row.touches(name)
        && !ahead.isInfix(name)
        && !row.is(open - 1, CLOSE_PAREN, DO)) {
      edits.add(Edit.insertion(row.span(word, word).end(), ":"));
    }
  }

  /** A name beside an assertion. That is in place unless the next item starts with the name. */
  private int bracketed(int first, int name, int open) {
    int close = row.partner(open);
    int next = close + 1;
    while ((row.is(next + 1, EQUIVALENT, COLON) && isAssertion(next + 2))
        || (isAssertion(next)
            && row.is(next + 3, EQUIVALENT, EQUAL, COLON)
            && isAssertion(next + 4))) {
      next = row.past(isAssertion(next) ? next + 4 : next + 2);
    }
    boolean afterCommand =
        first > 0 && !row.is(first - 1, SPEC, TITLE, BREAK) && !row.closesAssertion(first - 1);
    boolean apart =
        !afterCommand
            && isUsed(name, close)
            && (next == row.size()
                || row.get(next).afterBlankLine()
                || (isAssertion(next) && row.partner(next) == next + 2));
    namings.add(new Naming(first, close, name, open + 1, close - 1, !apart, false, false));
    edits.addAll(
        apart
            ? List.of()
            : List.of(
                new Edit(
                    new Span(row.span(first, first).start(), row.span(open, open).start()), "")));
    return close;
  }

  private boolean isCommand(int from, int to) {
    return IntStream.rangeClosed(from, to)
        .anyMatch(
            i ->
                TokenTypes.isImperative(row.type(i))
                    || row.is(i, FI)
                    || row.is(i, READ)
                    || (i <= from + 1
                        && row.names().isProcedure(row.text(i))
                        && row.is(i + 1, OPEN_PAREN)
                        && (row.past(i + 1) >= to || row.is(row.past(i + 1), SEMICOLON)))
                    || (row.is(i, OUTPUT) && i == from && ahead.startsTerm(i + 1)));
  }

  private int endOfBody(int from) {
    int i = row.past(from);
    for (;
        i < row.size()
            && !row.get(i).afterBlankLine()
            && !row.is(i, BREAK, SPEC, ITEM_LABEL, TRIPLE_NUMBER);
        i = row.past(i)) {
      boolean command = isCommand(from, row.startsLine(i) ? i - 1 : from - 1);
      int name = row.is(i, AND) ? i + 1 : i;
      boolean another =
          (row.startsLine(i) || row.is(i - 1, COMMA, SEMICOLON) || name > i)
              && defines(name, row.is(i - 1, COMMA) && !isAssigned(name) && isUsed(name, name));
      boolean outdented = source.indentationAt(row.span(i, i).start()).isEmpty();
      if (another
          || row.word(i).equals("where")
          || (row.startsLine(i)
              && !row.wantsOperand(i)
              && (command
                  ? outdented && isAssertion(i)
                  : !ahead.isInfix(i)
                      && !row.is(i, THEN, ELSE, DO)
                      && !row.is(i - 1, THEN, ELSE, DO)))) {
        break;
      }
    }
    return i - 1;
  }

  private boolean isAssigned(int name) {
    return IntStream.range(0, row.size())
        .anyMatch(
            i ->
                i != name
                    && row.text(i).equals(row.text(name))
                    && row.is(i + 1, ASSIGN, UPDATE, STEP)
                    && !row.word(i - 1).equals("where"));
  }

  /** Whether the name somewhere else stands as a whole formula, or as a command. */
  private boolean isUsed(int name, int besides) {
    return IntStream.range(0, row.size())
            .anyMatch(
                i ->
                    (i < name || i > besides)
                        && row.text(i).equals(row.text(name))
                        && !row.is(i + 1, EQUIVALENT, ASSIGN)
                        && !row.is(i - 1, EQUIVALENT)
                        && standsAlone(i))
        && IntStream.range(0, row.size()).anyMatch(this::isAssertion)
        && !isAssigned(name);
  }

  private boolean standsAlone(int i) {
    return (isEdge(i - 1) || row.startsLine(i)) && (isEdge(i + 1) || row.startsLine(i + 1));
  }

  private boolean isEdge(int i) {
    return TokenTypes.isConnective(row.type(i))
        || row.is(
            i,
            OPEN_BRACE,
            OPEN_BRACKET,
            OPEN_FANCY,
            CLOSE_BRACE,
            CLOSE_BRACKET,
            CLOSE_FANCY,
            NOT,
            SEMICOLON,
            COLON,
            DO,
            OD,
            THEN,
            ELSE,
            FI,
            FORMULA_NUMBER,
            JUSTIFICATION)
        || Keywords.structural(row.word(i)) != NAME
        || row.closesAssertion(i)
        || ahead.looksLikeOpener(i);
  }

  /** In {@code {flag ≡ x > 0}}, only a later use shows that a name is being given. */
  private void refuseIfVariable(int name, int close) {
    String text = row.text(name);
    if (text.matches("[a-z].*")
        && !CLAUSES.contains(text)
        && !text.matches("pre|post")
        && (row.names().isInUse(text)
            || IntStream.range(close, row.size()).noneMatch(i -> row.text(i).equals(text)))) {
      throw new Rejection(
          row.span(name, name + 1),
          "it is not clear whether `" + text + "` names this assertion, or is a variable",
          "write `" + text + ": …` for a name, or `" + text + " ↔ …` for a variable");
    }
  }
}
