package hoare.parser.tokens.commands;

import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.AT_LEAST;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.COUNT_FROM;
import static hoare.parser.grammar.WhileLexer.COUNT_TO;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.END_PROCEDURE;
import static hoare.parser.grammar.WhileLexer.IS;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.PARAMETER;
import static hoare.parser.grammar.WhileLexer.POST;
import static hoare.parser.grammar.WhileLexer.PRE;
import static hoare.parser.grammar.WhileLexer.READ;
import static hoare.parser.grammar.WhileLexer.REFERENCE;
import static hoare.parser.grammar.WhileLexer.RESULT;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.UPDATE;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Doubt;
import hoare.parser.text.Edit;
import hoare.parser.text.Rejection;
import hoare.parser.text.Span;
import hoare.parser.tokens.row.Lexeme;
import hoare.parser.tokens.row.Lookahead;
import hoare.parser.tokens.row.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * What one procedure says in Dafny's words. {@code nat} and {@code modifies} have a plain form.
 * Where the same text means something else there, that is a doubt.
 */
final class DafnyReadings {
  private final Row row;
  private final String procedure;
  private final boolean isMethod;
  private final List<Integer> variables = new ArrayList<>();
  private final List<Integer> naturals = new ArrayList<>();

  /** For each variable with the type of an array, where its declaration starts. */
  private final Map<Integer, Integer> arrays = new LinkedHashMap<>();

  /** Those that are declared as in Dafny or Java, where two names may stand for one array. */
  private final List<Integer> pointers = new ArrayList<>();

  /** Before the header is marked. */
  DafnyReadings(Row row, int header) {
    this.row = row;
    procedure = row.text(header + 1);
    isMethod = row.word(header).equals("method");
  }

  /** Takes note of the type, before the tokens from {@code first} up to {@code end} are dropped. */
  void declare(int name, int first, int end) {
    variables.add(name);
    if (row.word(name + 2).equals("nat") && name + 2 < end) {
      naturals.add(name);
    }
    // Pascal copies an `array of integer`, as hoare does.
    if (!row.word(end - 2).equals("of")
        && IntStream.range(first, end)
            .anyMatch(i -> row.word(i).matches("array2?") || row.is(i, OPEN_BRACKET))) {
      arrays.put(name, first);
      if (!row.word(first).equals("var")) {
        pointers.add(name);
      }
    }
  }

  /** Makes {@code var} parameters of those that the clause lists. Gives its last index. */
  int modifies(int word) {
    int last = word - 1;
    do {
      last += 2;
      String name = row.text(last);
      Span span = row.get(last).span();
      row.retype(
          variables.stream()
              .filter(
                  i ->
                      row.text(i).equals(name)
                          && row.is(i, REFERENCE, PARAMETER)
                          && (arrays.containsKey(i) || row.is(i, REFERENCE)))
              .findFirst()
              .orElseThrow(
                  () ->
                      new Rejection(
                          span,
                          "`modifies` takes only parameters that are declared as arrays",
                          "leave it out: which globals change is worked out, and `var` lets a parameter change")),
          REFERENCE);
    } while (row.is(last + 1, COMMA));
    last += row.is(last + 1, SEMICOLON) ? 1 : 0;
    row.drop(word, last);
    return last;
  }

  /** The signature ends at the first index, and the body lies between the others. */
  void finish(int signature, int open, int close, Consumer<Diagnostic> report) {
    for (int name : naturals) {
      if (!row.is(name, RESULT)) {
        atLeastZero(signature, PRE, name);
      }
      if (!row.is(name, PARAMETER)) {
        atLeastZero(signature, POST, name);
      }
    }
    arrays.forEach(
        (name, first) -> {
          if (row.is(name, PARAMETER)
              && IntStream.range(open, close).anyMatch(i -> mayChange(i, name))) {
            report.accept(copied(name, first));
          }
        });
    for (int i = open; i < close; i++) {
      if (row.is(i, COUNT_TO)) {
        doubtBound(i, report);
      }
      if (row.is(i, COLON)
          && row.word(i - 2).equals("var")
          && row.is(i + 1, NAME)
          && !TypedVariables.isSort(row.word(i + 1))) {
        report.accept(refusedType(i));
      }
      if (isAssignedWhole(i)) {
        report.accept(
            Diagnostic.error(
                "unsupported",
                row.get(i).span(),
                "this would copy `"
                    + row.text(i)
                    + "`, but in Dafny and Java it gives the array a second name",
                "use `" + row.text(i) + "` itself; to copy it, leave the parameter's type out"));
      }
    }
    List<Integer> parameters = variables.stream().filter(name -> !row.is(name, RESULT)).toList();
    if (pointers.size() > 1 && pointers.stream().anyMatch(name -> row.is(name, REFERENCE))) {
      IntStream.range(0, row.size())
          .filter(
              i -> row.is(i, NAME) && row.text(i).equals(procedure) && row.is(i + 1, OPEN_PAREN))
          .forEach(call -> refuseSharing(call + 1, parameters, report));
    }
  }

  private boolean isAssignedWhole(int i) {
    boolean alone = row.is(i + 1, SEMICOLON, CLOSE_BRACE, END_PROCEDURE) || row.startsLine(i + 1);
    boolean asInJava =
        row.text(i - 1).equals("=")
            && row.is(i + 1, SEMICOLON)
            && (row.is(i - 3, SEMICOLON, IS, OPEN_BRACE, CLOSE_BRACE, CLOSE_BRACKET)
                || row.word(i - 3).equals("var"));
    return alone
        && (asInJava || row.is(i - 1, ASSIGN) || row.word(i - 1).equals("return"))
        && pointers.stream().anyMatch(name -> row.text(name).equals(row.text(i)));
  }

  /** The type of a local variable that says more than a sort. It is dropped, to give one error. */
  private Diagnostic refusedType(int colon) {
    int end = colon + 2;
    while (!row.is(end, ASSIGN, SEMICOLON, END_PROCEDURE) && !row.startsLine(end)) {
      end++;
    }
    Span type = row.span(colon + 1, end - 1);
    row.drop(colon, end - 1);
    return Diagnostic.syntax(
        type,
        "a local variable cannot have this type",
        "leave it out, and say with `assert` or `invariant` which values are meant");
  }

  /** A copy would not show what is changed under the array's other name. */
  private void refuseSharing(int open, List<Integer> parameters, Consumer<Diagnostic> report) {
    Map<String, Integer> passed = new HashMap<>();
    int position = 0;
    for (int i = open + 1; i < row.partner(open) && position < parameters.size(); i = row.past(i)) {
      int parameter = parameters.get(position);
      if (row.is(i, COMMA)) {
        position++;
      } else if (pointers.contains(parameter)
          && row.is(i + 1, COMMA, CLOSE_PAREN)
          && row.is(i, NAME)) {
        Integer other = passed.put(row.text(i), parameter);
        if (other != null && row.is(other, REFERENCE) != row.is(parameter, REFERENCE)) {
          report.accept(
              Diagnostic.syntax(
                  row.get(i).span(),
                  "`%s` would have two names inside `%s`".formatted(row.text(i), procedure),
                  "pass different arrays, since the procedure modifies one of them"));
        }
      }
    }
  }

  private void atLeastZero(int after, int clause, int name) {
    row.insertAfter(after, clause, clause == PRE ? "requires" : "ensures");
    row.insertAfter(after, new Lexeme(NAME, row.text(name), row.get(name).span()));
    row.insertAfter(after, new Lexeme(AT_LEAST, ">=", row.get(name + 1).span()));
    row.insertAfter(after, new Lexeme(NUMBER, "0", row.get(name + 2).span()));
  }

  /** Whether a cell of the array may be assigned here, or the whole be passed on. */
  private boolean mayChange(int i, int name) {
    int next = row.pastIndices(i);
    return row.text(i).equals(row.text(name))
        && (next > i + 1
            ? row.is(next, ASSIGN, UPDATE, STEP, COMMA)
                || row.text(next).equals("=")
                || row.is(i - 1, READ)
            : row.is(next, COMMA, CLOSE_PAREN));
  }

  private Diagnostic copied(int name, int first) {
    return Doubt.quiet(
        "layout.ambiguous",
        row.get(name).span(),
        "a copy of the caller's array",
        "the array itself, as in Dafny and Java",
        "write `var " + row.text(name) + "` to change the caller's array",
        List.of(Edit.insertion(row.get(first).span().start(), "var ")));
  }

  /** Dafny's loop has its body in braces, and leaves out the upper bound in either direction. */
  private void doubtBound(int to, Consumer<Diagnostic> report) {
    Span upper = row.span(to + 1, new Lookahead(row).endOfExpression(to + 1) - 1);
    if (row.text(to).equals("downto")) {
      int from = to;
      while (!row.is(from - 1, COUNT_FROM)) {
        from--;
      }
      upper = row.span(from, to - 1);
    }
    if ((isMethod || !arrays.isEmpty()) && row.is(row.next(to, OPEN_BRACE, DO), OPEN_BRACE)) {
      report.accept(
          Doubt.quiet(
              "layout.ambiguous",
              upper,
              "a bound that the loop includes",
              "one that it leaves out, as in Dafny",
              "subtract 1 to leave it out",
              Edit.around(upper, "(", ") - 1")));
    }
  }
}
