package hoare.parser.tokens.terms;

import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.BAR;
import static hoare.parser.grammar.WhileLexer.BIG_PRODUCT;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_FANCY;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.DROPPED;
import static hoare.parser.grammar.WhileLexer.EOF;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.EXISTS;
import static hoare.parser.grammar.WhileLexer.FORALL;
import static hoare.parser.grammar.WhileLexer.IMPLIES;
import static hoare.parser.grammar.WhileLexer.IN;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.PLUS;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.THAT;
import static hoare.parser.grammar.WhileLexer.THEN;
import static hoare.parser.grammar.WhileLexer.TIMES;
import static hoare.parser.grammar.WhileLexer.TOTAL;
import static hoare.parser.grammar.WhileLexer.UPDATE;
import static hoare.parser.grammar.WhileLexer.WITHIN;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Doubt;
import hoare.parser.text.Edit;
import hoare.parser.text.Limits;
import hoare.parser.text.Span;
import hoare.parser.tokens.row.Builtins;
import hoare.parser.tokens.row.Domains;
import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Lexeme;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Brings the header of a quantifier, a sum or a product into the form {@code ∀ names WITHIN range
 * THAT}. Where the range alone names the variables, as in {@code ∀ 0 <= k < n.}, there are no
 * names. A plain header stays as it is.
 */
public final class Binders {
  /** A variable whose domain is not that of all integers. */
  private record Typed(Lexeme name, Lexeme domain) {}

  private final Row row;

  private final Consumer<Diagnostic> doubts;

  private Binders(Row row, Consumer<Diagnostic> doubts) {
    this.row = row;
    this.doubts = doubts;
  }

  public static Row mark(Row row, Consumer<Diagnostic> doubts) {
    Binders binders = new Binders(row, doubts);
    for (int i = 0; i < row.size(); i++) {
      if (row.is(i, TOTAL, BIG_PRODUCT, PLUS) || Builtins.isFold(row.word(i))) {
        new BigOperators(row, binders).mark(i);
      } else if (row.is(i, FORALL, EXISTS) || binders.takeWord(i)) {
        binders.quantifier(i);
      }
    }
    return row.rebuilt();
  }

  private boolean takeWord(int i) {
    if (row.word(i).equals("for")
        && row.word(i + 1).equals("all")
        && row.is(i + 2, NAME, NUMBER)
        && !row.startsLine(i + 2)) {
      row.drop(i + 1, i + 1);
      row.retype(i, FORALL);
      return true;
    }
    int type = Keywords.prefix(row.word(i));
    int name =
        (row.is(i + 1, OPEN_PAREN) && row.is(i + 3, COLON)) || (type == EXISTS && isUnique(i))
            ? i + 2
            : i + 1;
    // Elsewhere the word may be a variable.
    boolean binds =
        (type == FORALL || type == EXISTS)
            && !row.startsLine(i + 1)
            && !Keywords.isKnown(row.word(name))
            && (row.is(name, NUMBER)
                || (row.is(name, NAME) && !row.is(name + 1, ASSIGN, EQUAL, UPDATE, STEP)));
    if (binds) {
      row.retype(i, type);
    }
    return binds;
  }

  private boolean isUnique(int i) {
    return row.text(i + 1).equals("!") && row.touches(i + 1);
  }

  private void quantifier(int i) {
    if (row.is(i, EXISTS) && isUnique(i)) {
      row.retype(i, EXISTS, "∃!");
      row.drop(i + 1, i + 1);
    }
    header(i, row.is(i + 1, DROPPED) ? i + 2 : i + 1);
  }

  /** Gives the index of the THAT, or -1 if there is no range. */
  int header(int binder, int first) {
    int start = first;
    if (row.is(start, OPEN_PAREN)
        && row.is(row.partner(start) - 2, COLON)
        && isDomain(row.partner(start) - 1)) {
      row.drop(row.partner(start), row.partner(start));
      row.drop(start, start++);
    }
    List<Typed> typed = new ArrayList<>();
    int end = names(start, typed);
    if (end == start || row.is(end, IN) || TokenTypes.isComparison(row.type(end))) {
      int that = endOfRange(start);
      if (that > start) {
        row.insertBefore(start, WITHIN, "");
        return that(that);
      }
      return -1;
    }
    boolean semicolons = row.is(end, SEMICOLON) && row.is(binder - 1, OPEN_PAREN);
    int second =
        semicolons || row.is(end, BAR) || row.text(end).equals(":") ? secondSeparator(end) : -1;
    if (second == end + 1) {
      row.drop(second, second);
      second = -1;
    }
    if (second < 0 && !separate(binder, end, semicolons)) {
      return -1;
    }
    return range(end, second, typed);
  }

  private int range(int separator, int second, List<Typed> typed) {
    if (second < 0 && typed.isEmpty()) {
      return -1;
    }
    boolean written = row.is(separator, DOT, COLON, COMMA, BAR, SEMICOLON);
    int before = written ? separator : separator - 1;
    if (written) {
      row.retype(separator, WITHIN);
    } else {
      row.insertAfter(before, WITHIN, "");
    }
    for (int i = 0; i < typed.size(); i++) {
      row.insertAfter(before, typed.get(i).name.copy());
      row.insertAfter(before, IN, "∈");
      row.insertAfter(before, typed.get(i).domain);
      row.insertAfter(before, i + 1 < typed.size() || second > 0 ? COMMA : THAT, "");
    }
    return second > 0 ? that(second) : -1;
  }

  private int that(int separator) {
    if (row.is(separator, OPEN_PAREN, FORALL, EXISTS)) {
      row.insertBefore(separator, THAT, "");
    } else {
      row.retype(separator, THAT);
    }
    return separator;
  }

  private boolean isDomain(int i) {
    return row.is(i, NAME)
        && (Domains.isDomain(row.text(i))
            || (Domains.isForeign(row.text(i))
                && (!row.text(i).matches("[RQ]|(?:Nat|Int|Pos|Rat).+")
                    || isBullet(i + 1)
                    || row.is(i + 1, COLON, DOT))));
  }

  /** Nothing for a type that stands for the program's own numbers. */
  private Optional<Lexeme> restriction(int domain) {
    return Optional.of(row.get(domain).copy()).filter(type -> !Domains.isMachineType(type.text()));
  }

  private boolean isBullet(int i) {
    return row.is(i, TIMES)
        && List.of("·", "⋅", "∙", "\\cdot").contains(row.text(i))
        && !row.touches(i);
  }

  /** Passes the variables, and drops their types. */
  private int names(int start, List<Typed> typed) {
    int i = start;
    int untyped = start;
    Optional<Lexeme> leading = Optional.empty();
    while (row.is(i, NAME) && !isSuchThat(i)) {
      if (isDomain(i)
          && row.text(i).length() > 2
          && row.is(i + 1, NAME)
          && !row.names().isInUse(row.text(i))) {
        leading = restriction(i);
        row.drop(i, i++);
      }
      if (leading.isPresent()) {
        typed.add(new Typed(row.get(i), leading.get().copy()));
      }
      i++;
      if (row.is(i, COLON)
          && isDomain(i + 1)
          && (row.is(i + 2, DOT, COLON, COMMA, BAR, DROPPED) || isBullet(i + 2))) {
        for (; untyped < i && restriction(i + 1).isPresent(); untyped++) {
          typed.addAll(
              row.is(untyped, NAME)
                  ? List.of(new Typed(row.get(untyped), row.get(i + 1).copy()))
                  : List.of());
        }
        row.drop(i, i + 1);
        i += row.is(i + 2, DROPPED) ? 3 : 2;
        untyped = i;
      }
      i += row.is(i, COMMA) && namesFollow(i + 1) ? 1 : 0;
    }
    return i;
  }

  /** After a comma, either more variables or the body. */
  private boolean namesFollow(int start) {
    int i = start;
    while (row.is(i, NAME) || (i > start && row.is(i, COMMA))) {
      i++;
    }
    int that = row.is(i, IN) || TokenTypes.isComparison(row.type(i)) ? endOfRange(i) : -1;
    return i > start
        && (row.is(i, COLON, BAR, SEMICOLON)
            || isBullet(i)
            || (row.is(i, DOT) && !row.word(i + 1).equals("length"))
            || (row.is(i, IN) && row.is(that, DOT, COLON))
            || (row.is(that, COLON) && row.is(i - 2, COMMA)));
  }

  private boolean isSuchThat(int i) {
    return (row.word(i).equals("such") && row.word(i + 1).equals("that"))
        || (row.word(i).equals("s")
            && row.is(i + 1, DOT)
            && row.word(i + 2).equals("t")
            && row.is(i + 3, DOT)
            && row.touches(i + 3)
            && !row.touches(i + 4)
            && row.is(i - 1, NAME));
  }

  /** Makes sure that one token ends the names, and says whether that could be done. */
  private boolean separate(int binder, int end, boolean semicolons) {
    if (isSuchThat(end)) {
      row.drop(end + 1, row.word(end).equals("s") ? end + 3 : end + 1);
      row.retype(end, COLON);
    } else if (isBullet(end) || row.is(end, BAR) || semicolons) {
      // As in `∃k, x · 2 = k`. Nobody multiplies by 0.
      if (isBullet(end)
          && row.is(end - 2, COMMA)
          && row.is(end + 1, NAME, NUMBER, OPEN_PAREN, MINUS)
          && !row.text(end + 1).equals("0")) {
        Span dot = row.span(end, end);
        doubts.accept(
            Doubt.quiet(
                "layout.ambiguous",
                dot,
                "the end of the quantifier's variables",
                "a product",
                "write `.` after the variables, and `*` for a product",
                List.of(new Edit(dot, "*"))));
      }
      row.retype(end, COLON);
    } else if (row.is(end, FORALL, EXISTS)) {
      row.insertBefore(end, COLON, ":");
      return false;
    } else if (row.is(end, OPEN_PAREN, OPEN_BRACKET) && row.partner(end) > 0 && end == binder + 2) {
      // In `∀k (P) → Q`, the brackets end the quantifier.
      row.insertBefore(binder, OPEN_PAREN, "(");
      row.retype(row.partner(end), CLOSE_PAREN);
      row.retype(end, COLON, ":");
    }
    return row.is(end, DOT, COLON, COMMA);
  }

  private boolean endsHeader(int i) {
    return row.is(
            i,
            EOF,
            CLOSE_PAREN,
            CLOSE_BRACKET,
            CLOSE_BRACE,
            CLOSE_FANCY,
            OPEN_BRACE,
            THEN,
            FORALL,
            EXISTS)
        || Keywords.prefix(row.word(i)) == FORALL
        || Keywords.prefix(row.word(i)) == EXISTS
        || TokenTypes.startsAnew(row.type(i))
        || (row.startsLine(i)
            && !row.wantsOperand(i)
            && !TokenTypes.isInfix(row.type(i))
            && !row.is(i, COLON));
  }

  /** The {@code :} after the range in {@code (∀i : range : P)}, or -1. */
  int secondSeparator(int first) {
    int bullet = -1;
    boolean compared = false;
    for (int i = first + 1; i - first < Limits.NESTING; i = row.past(i)) {
      if (row.is(first, SEMICOLON) ? row.is(i, SEMICOLON) : row.is(i, COLON)) {
        return i;
      } else if (endsHeader(i)) {
        break;
      }
      bullet = bullet < 0 && compared && isBullet(i) && row.is(first, BAR) ? i : bullet;
      compared |= TokenTypes.isComparison(row.type(i));
    }
    return bullet;
  }

  /** What ends the range in {@code ∀k < n. P}, or -1. A comma does only if nothing else does. */
  private int endOfRange(int start) {
    int weak = -1;
    for (int i = start; i - start < Limits.NESTING; i = row.past(i)) {
      if (row.is(i, COLON) || (row.is(i, DOT) && !row.word(i + 1).equals("length"))) {
        return i;
      }
      boolean apart =
          row.endsOperand(i - 1)
              && (row.is(i, FORALL, EXISTS)
                  || (row.is(i, OPEN_PAREN) && (!row.touches(i) || row.is(i - 1, CLOSE_PAREN))));
      boolean related =
          IntStream.range(start, i)
              .anyMatch(j -> row.is(j, IN) || TokenTypes.isComparison(row.type(j)));
      weak = weak < 0 && related && (row.is(i, COMMA) || isBullet(i) || apart) ? i : weak;
      if (i > start && (endsHeader(i) || row.is(i, IMPLIES))) {
        break;
      }
    }
    return weak;
  }
}
