package hoare.parser.tokens.commands;

import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.BREAK;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.DROPPED;
import static hoare.parser.grammar.WhileLexer.END_PROCEDURE;
import static hoare.parser.grammar.WhileLexer.FORMULA_NUMBER;
import static hoare.parser.grammar.WhileLexer.FUNCTION;
import static hoare.parser.grammar.WhileLexer.GREATER;
import static hoare.parser.grammar.WhileLexer.IS;
import static hoare.parser.grammar.WhileLexer.ITEM_LABEL;
import static hoare.parser.grammar.WhileLexer.LEMMA;
import static hoare.parser.grammar.WhileLexer.LESS;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OUTPUT;
import static hoare.parser.grammar.WhileLexer.PARAMETER;
import static hoare.parser.grammar.WhileLexer.PREDICATE;
import static hoare.parser.grammar.WhileLexer.PROCEDURE;
import static hoare.parser.grammar.WhileLexer.PROGRAM;
import static hoare.parser.grammar.WhileLexer.READ;
import static hoare.parser.grammar.WhileLexer.REFERENCE;
import static hoare.parser.grammar.WhileLexer.RESULT;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.SKIP_;
import static hoare.parser.grammar.WhileLexer.SPEC;
import static hoare.parser.grammar.WhileLexer.TRIPLE_NUMBER;
import static hoare.parser.grammar.WhileLexer.WHILE;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Rejection;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Lexeme;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Marks the signature of each procedure, its clauses, and where its body starts and ends. */
public record ProcedureHeaders(Row row, Source source, Consumer<Diagnostic> report) {
  private static final Set<String> ITEMS = Set.of("let", "lemma");
  private static final Set<String> COLLECTIONS = Set.of("array", "array2", "seq");

  public static Row mark(Row row, Source source, Consumer<Diagnostic> report) {
    ProcedureHeaders headers = new ProcedureHeaders(row, source, report);
    for (int i = 0; i < row.size(); i++) {
      if (row.word(i).equals("call")
          && row.names().isProcedure(row.text(i + 1))
          && !row.startsLine(i + 1)
          && !row.is(i + 2, OPEN_PAREN)) {
        // Without brackets, a name such as `fac` would take what follows as its argument.
        row.insertAfter(i + 1, OPEN_PAREN, "(");
        row.insertAfter(i + 1, CLOSE_PAREN, ")");
      }
    }
    for (int i = 0; i < row.size(); i++) {
      if (Keywords.startsProcedure(row, i)) {
        try {
          headers.procedure(i);
        } catch (Rejection rejection) {
          report.accept(rejection.diagnostic());
          headers.skip(i);
        }
      }
    }
    return row.rebuilt();
  }

  /** The procedure at the start of the text, if it is well formed and ends in it. */
  public static Optional<Span> first(Row row, Source text) {
    try {
      return Keywords.startsProcedure(row, 0)
          ? Optional.of(row.span(0, new ProcedureHeaders(row, text, unwanted -> {}).procedure(0)))
          : Optional.empty();
    } catch (Rejection malformed) {
      return Optional.empty();
    }
  }

  /** Gives the index of its last token. */
  private int procedure(int header) {
    DafnyReadings dafny = new DafnyReadings(row, header);
    row.retype(header, PROCEDURE, row.text(header + 1));
    row.drop(header + 1, header + 1);
    int clauses = signature(header + 2, dafny);
    int open = clauses(clauses, dafny);
    int close = body(header, open);
    dafny.finish(clauses - 1, open, close, report);
    return close;
  }

  /** Leaves out the rest of a broken procedure, so that the items after it are still read. */
  private void skip(int header) {
    int next = header + 2;
    while (next < row.size()
        && !Keywords.startsProcedure(row, next)
        && !startsParagraph(next, header)) {
      next++;
    }
    row.drop(header + 2, next - 1);
    row.insertAfter(next - 1, END_PROCEDURE, "end");
  }

  private boolean startsParagraph(int i, int header) {
    return i >= row.size()
        || (row.get(i).afterBlankLine() && depth(i) <= depth(header) && !row.word(i).equals("end"));
  }

  /** Each of these gives the index after what it has read. */
  private int signature(int start, DafnyReadings dafny) {
    int next = row.is(start, OPEN_PAREN) ? variables(start, PARAMETER, dafny) : start;
    if (!row.word(next).equals("returns")) {
      return next;
    }
    if (!row.is(next + 1, OPEN_PAREN)) {
      throw new Rejection(
          row.get(next).span(),
          "expected the results in brackets after `returns`",
          "write `returns (r)`");
    }
    row.drop(next, next);
    return variables(next + 1, RESULT, dafny);
  }

  private int variables(int open, int role, DafnyReadings dafny) {
    int close = row.partner(open);
    if (close < 0) {
      throw new Rejection(row.get(open).span(), "this bracket is never closed", "");
    }
    int first = open + 1;
    // In Pascal, `var x, y: integer` is about both.
    boolean untyped = false;
    boolean afterBareName = false;
    while (first < close) {
      int end = Math.min(row.next(first - 1, COMMA, SEMICOLON), close);
      boolean byReference = row.word(first).equals("var");
      boolean typed = row.next(first, COLON) < end;
      if (afterBareName && typed && row.word(end - 1).equals("nat")) {
        throw new Rejection(
            row.get(end - 1).span(),
            "it is not clear whether the name before this one is a `nat` too",
            "give each name its own type");
      }
      afterBareName = !typed && row.is(end, COMMA);
      variable(first, end, role, dafny);
      if (untyped && typed && !byReference) {
        throw new Rejection(
            row.span(first, end - 1),
            "it is not clear whether this is a `var` parameter too",
            "write `var` before each that is, and leave the types out");
      }
      untyped = !typed && (untyped || byReference);
      row.drop(end, end);
      first = end + 1;
    }
    row.drop(open, open);
    row.drop(close, close);
    return close + 1;
  }

  /** A type that says more than a sort, such as {@code byte}, must not be dropped in silence. */
  private void variable(int first, int end, int role, DafnyReadings dafny) {
    boolean byReference =
        role == PARAMETER && row.word(first).equals("var") && row.is(first + 1, NAME);
    List<Integer> names =
        IntStream.range(byReference ? first + 1 : first, end)
            .filter(
                i ->
                    !row.is(i, COLON, OPEN_BRACKET, CLOSE_BRACKET, LESS, GREATER)
                        && !TypedVariables.isSort(row.word(i))
                        && !COLLECTIONS.contains(row.word(i))
                        && !(row.word(i).equals("of") && row.word(i - 1).equals("array"))
                        && !(i > first && row.is(i - 1, COLON) && row.word(i).equals("nat")))
            .boxed()
            .toList();
    if (names.size() > 1 && row.is(names.get(0) + 1, COLON)) {
      Span type = row.span(names.get(0) + 2, end - 1);
      throw new Rejection(
          type,
          "there is no type " + source.quote(type),
          "leave it out, and say in the contract which values are meant, as in `requires n >= 0`");
    }
    if (names.size() != 1
        || !row.is(names.get(0), NAME)
        || row.word(names.get(0)).equals("input")) {
      throw new Rejection(
          row.span(first, end - 1),
          "expected the name of a " + (role == RESULT ? "result" : "parameter"),
          "leave its type out, and say in the contract which values it may have");
    }
    dafny.declare(names.get(0), first, end);
    row.drop(first, end - 1);
    row.retype(names.get(0), byReference ? REFERENCE : role);
  }

  /** Gives the index of what opens the body. */
  private int clauses(int afterSignature, DafnyReadings dafny) {
    int start = row.is(afterSignature, SEMICOLON) ? afterSignature + 1 : afterSignature;
    row.drop(afterSignature, start - 1);
    for (int i = start; i < row.size() && !Keywords.startsProcedure(row, i); i = row.past(i)) {
      boolean mayStart = i == start || row.endsOperand(i - 1) || row.is(i - 1, SEMICOLON, DROPPED);

      if (mayStart
          && ((row.is(i, OPEN_BRACE) && !row.startsSubscript(i)) || row.word(i).equals("begin"))) {
        return i;
      }
      if (mayStart && row.word(i).equals("var") && row.is(i + 1, NAME)) {
        return afterLocals(i);
      }
      if (mayStart && row.word(i).equals("modifies") && row.is(i + 1, NAME)) {
        i = dafny.modifies(i);
      } else if (mayStart && Keywords.contract(row.word(i)) != NAME) {
        row.retype(i, Keywords.contract(row.word(i)));
        if (row.is(i, IS)) {
          return i;
        }
      } else if (i == start || row.is(i, ASSIGN, WHILE, SKIP_)) {
        break;
      }
    }
    throw new Rejection(
        row.get(start < row.size() ? start : start - 1).span(),
        "expected the clauses of this procedure, and then its body",
        "write `requires P ensures R is … end`, or the body in braces");
  }

  /** Pascal declares local variables before {@code begin}. Gives the index of that. */
  private int afterLocals(int var) {
    int i = var;
    while (!row.word(i).equals("begin")) {
      int first = row.word(i).equals("var") ? i + 1 : i;
      int colon = row.next(first, COLON, SEMICOLON);
      if (!row.is(colon, COLON)
          || !TypedVariables.isSort(row.word(colon + 1))
          || !row.is(colon + 2, SEMICOLON)) {
        throw new Rejection(
            row.get(i).span(),
            "expected a declaration such as `t: integer;`, or `begin`",
            "declare other local variables in the body, as in `local t`");
      }
      i = colon + 3;
    }
    // They become the first commands of the body.
    for (int k = var; k < i; k++) {
      if (row.is(k, NAME) && !row.word(k).equals("var") && !row.is(k - 1, COLON)) {
        row.insertAfter(i, NAME, "local");
        row.insertAfter(i, new Lexeme(NAME, row.text(k), row.get(k).span()));
        row.insertAfter(i, SEMICOLON, ";");
      }
    }
    row.drop(var, i - 1);
    return i;
  }

  private int body(int header, int open) {
    boolean braced = row.is(open, OPEN_BRACE);
    int close = braced ? row.partner(open) : end(header, open);
    if (close < 0 && row.is(open, IS) && row.word(open + 1).equals("begin")) {
      // In Ada, the one `end` closes both.
      close = end(header, open + 1);
      row.drop(open + 1, open + 1);
    }
    if (close < 0) {
      throw new Rejection(
          row.get(header).span(),
          "this procedure is never closed",
          braced ? "end it with `}`" : "end it with `end`, indented like its first line");
    }
    row.retype(open, IS);
    row.retype(close, END_PROCEDURE);
    return close;
  }

  /** The last {@code end} before the next item, if it or what follows is not indented. */
  private int end(int header, int open) {
    int found = -1;
    int blocks = 0;
    for (int i = open + 1; i < row.size() && !Keywords.startsProcedure(row, i); i = row.past(i)) {
      blocks += row.word(i).equals("begin") ? 1 : 0;
      int next = row.is(i + 1, SEMICOLON) ? i + 2 : i + 1;
      if (!row.word(i).equals("end")
          || (row.wantsOperand(i) && !(row.is(i - 1, READ, OUTPUT) && row.startsLine(i)))) {
        continue;
      }
      if (blocks > 0) {
        blocks--;
      } else if ((depth(i) <= depth(header) && row.startsLine(next))
          || startsParagraph(next, header)) {
        found = i;
        if (row.get(next).afterBlankLine()
            || TokenTypes.isOpener(row.type(next))
            || ITEMS.contains(row.word(next))
            || row.is(
                next,
                SPEC,
                PROGRAM,
                LEMMA,
                FUNCTION,
                PREDICATE,
                BREAK,
                ITEM_LABEL,
                TRIPLE_NUMBER,
                FORMULA_NUMBER)) {
          break;
        }
      }
    }
    return found;
  }

  private int depth(int i) {
    return source.indentationAt(row.get(i).span().start()).length();
  }
}
