package hoare.parser.tokens.commands;

import static hoare.parser.grammar.WhileLexer.ASSERT;
import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.ASSUME;
import static hoare.parser.grammar.WhileLexer.BAR;
import static hoare.parser.grammar.WhileLexer.CALLED;
import static hoare.parser.grammar.WhileLexer.CALLEE;
import static hoare.parser.grammar.WhileLexer.CASE;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_FANCY;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.ELSE;
import static hoare.parser.grammar.WhileLexer.END_PROCEDURE;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.EXIT;
import static hoare.parser.grammar.WhileLexer.FI;
import static hoare.parser.grammar.WhileLexer.GREATER;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.IMPLIES;
import static hoare.parser.grammar.WhileLexer.INVARIANT;
import static hoare.parser.grammar.WhileLexer.IS;
import static hoare.parser.grammar.WhileLexer.ITER;
import static hoare.parser.grammar.WhileLexer.LESS;
import static hoare.parser.grammar.WhileLexer.LOCAL;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NOT;
import static hoare.parser.grammar.WhileLexer.OD;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.PLUS;
import static hoare.parser.grammar.WhileLexer.PROCEDURE;
import static hoare.parser.grammar.WhileLexer.READ;
import static hoare.parser.grammar.WhileLexer.RESULT;
import static hoare.parser.grammar.WhileLexer.RETURN;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.THEN;
import static hoare.parser.grammar.WhileLexer.TIMES;
import static hoare.parser.grammar.WhileLexer.TRIPLE_NUMBER;
import static hoare.parser.grammar.WhileLexer.UPDATE;
import static hoare.parser.grammar.WhileLexer.VARIANT;
import static hoare.parser.grammar.WhileLexer.WHILE;

import hoare.parser.text.Diagnostic;
import hoare.parser.tokens.row.Builtins;
import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Marks the calls of the file's procedures, and {@code return}. */
public final class Calls {
  private final Row row;
  private final Consumer<Diagnostic> report;
  private final Set<String> procedures = new HashSet<>();
  private final Set<String> functions = new HashSet<>();
  private final List<String> results = new ArrayList<>();
  private boolean inHeader;
  private boolean inBody;

  private Calls(Row row, Consumer<Diagnostic> report) {
    this.row = row;
    this.report = report;
    for (int i = 0; i < row.size(); i++) {
      if (row.is(i, PROCEDURE, CALLED)) {
        (row.is(i, PROCEDURE) ? procedures : functions).add(row.text(i));
      }
    }
  }

  public static Row mark(Row row, Consumer<Diagnostic> report) {
    Calls calls = new Calls(row, report);
    for (int i = 0; i < row.size() && !calls.procedures.isEmpty(); i++) {
      calls.mark(i);
    }
    return row.rebuilt();
  }

  private void mark(int i) {
    inBody = (inHeader && row.is(i, IS)) || (inBody && !row.is(i, END_PROCEDURE));
    inHeader = row.is(i, PROCEDURE) || (inHeader && !row.is(i, IS, END_PROCEDURE));

    if (row.is(i, PROCEDURE)) {
      results.clear();
    } else if (row.is(i, RESULT)) {
      results.add(row.text(i));
    } else if (inBody && row.is(i, LOCAL)) {
      requireResultsVisible(i);
    } else if (inBody
        && row.word(i).equals("return")
        && !row.is(i + 1, ASSIGN, EQUAL, UPDATE, STEP)
        && (!row.wantsOperand(i) || row.is(i - 1, GREATER))) {
      leave(i);
    } else if (row.is(i, NAME) && procedures.contains(row.text(i))) {
      callee(i);
    }
  }

  /** A {@code return} would assign the variable that hides one. */
  private void requireResultsVisible(int local) {
    for (int i = local + 1; row.is(i, NAME); i += 2) {
      if (results.contains(row.text(i))) {
        report.accept(
            Diagnostic.syntax(
                row.get(i).span(),
                "`" + row.text(i) + "` is declared already, as a result",
                "assign it without declaring it, or give this variable another name"));
      }
      if (!row.is(i + 1, COMMA)) {
        break;
      }
    }
  }

  /** {@code return s, t} assigns the results first. */
  private void leave(int i) {
    if (row.startsLine(i + 1)
        || row.word(i + 1).matches("end|until")
        || !(TokenTypes.startsOperand(row.type(i + 1)) || row.is(i + 1, IF, READ, TIMES))) {
      row.retype(i, EXIT, "return");
      return;
    }
    if (results.isEmpty()) {
      report.accept(
          Diagnostic.syntax(
              row.get(i).span(),
              "this procedure has no result to return",
              "name one in its first line, as in `returns (r)`"));
    }
    row.retype(i, RETURN);
    assignAfter(i, results.isEmpty() ? List.of("result") : results);
    row.insertAfter(i, ASSIGN, ":=");
  }

  private void assignAfter(int i, List<String> names) {
    for (int k = 0; k < names.size(); k++) {
      if (k > 0) {
        row.insertAfter(i, COMMA, ",");
      }
      row.insertAfter(i, NAME, names.get(k));
    }
  }

  private void callee(int i) {
    boolean announced = row.word(i - 1).equals("call") && !row.startsLine(i);
    if (!row.is(i + 1, OPEN_PAREN) || row.startsLine(i + 1) || row.partner(i + 1) < 0) {
      return;
    }
    int before = announced ? i - 2 : i - 1;
    int after = row.partner(i + 1) + 1;
    boolean whole =
        !TokenTypes.isInfix(row.type(after))
            || (row.is(after, LESS) && (row.startsLine(after) || !row.is(before, EQUAL)));
    if (!inHeader
        && whole
        && (announced
            || row.is(before, ASSIGN, RETURN)
            || startsCommand(i)
            || isAssigning(before, after))) {
      row.drop(before + 1, i - 1);
      row.retype(i, CALLEE);

      declareFirst(before, i, after);
    } else if (!isFunction(i) || isInValue(i)) {
      report.accept(
          Diagnostic.syntax(
              row.get(i).span(),
              "`" + row.text(i) + "` is a procedure, so it cannot be called inside a term",
              "call it first, as in `r := "
                  + row.text(i)
                  + "(…)`; a contract or an assertion needs a `function`"));
    }
  }

  private boolean isFunction(int i) {
    return functions.contains(row.text(i))
        || Builtins.operator(row.word(i)).isPresent()
        || Builtins.usual(row.word(i)).isPresent()
        || Builtins.isFold(row.word(i));
  }

  /** There, a name that is both a function's and a procedure's could be meant as either. */
  private boolean isInValue(int name) {
    int i = name;
    while (!row.startsLine(i)
        && !row.is(
            i - 1,
            ASSIGN,
            UPDATE,
            RETURN,
            SEMICOLON,
            OPEN_BRACE,
            OPEN_FANCY,
            LESS,
            OPEN_BRACKET,
            WHILE,
            OD,
            FI)) {
      i--;
    }
    return !inHeader && !row.startsLine(i) && row.is(i - 1, ASSIGN, UPDATE, RETURN);
  }

  private boolean startsCommand(int i) {
    if (Keywords.structural(row.word(i - 1)) == INVARIANT
        || Keywords.structural(row.word(i - 1)) == VARIANT) {
      return false;
    }
    if (row.is(i - 1, OPEN_PAREN)) {
      // As in `(p(x)) + (q(x))`.
      boolean second = row.is(i - 2, PLUS) && row.is(i - 3, CLOSE_PAREN);
      return !isFunction(i) && startsCommand(second ? row.partner(i - 3) : i - 1);
    }
    if (row.is(i - 1, EQUAL) && row.word(i - 3).equals("let")) {
      return !isFunction(i);
    }
    if (row.is(i - 1, IMPLIES)) {
      return followsGuard(i - 1);
    }
    boolean afterAngle = row.is(i - 1, GREATER) && (row.startsLine(i) || !isFunction(i));
    return (row.startsLine(i) && !row.wantsOperand(i))
        || afterAngle
        || row.word(i - 1).matches("begin|repeat")
        || row.is(
            i - 1,
            SEMICOLON,
            THEN,
            ELSE,
            DO,
            IS,
            OPEN_BRACE,
            CLOSE_BRACE,
            CLOSE_BRACKET,
            CLOSE_FANCY,
            TRIPLE_NUMBER,
            EQUIVALENT,
            NOT)
        || (row.is(i - 1, CLOSE_PAREN) && row.is(row.partner(i - 1) - 1, IF, WHILE));
  }

  /** Whether the arrow is that of a guarded command, and no implication. */
  private boolean followsGuard(int arrow) {
    int i = arrow - 1;
    while (i >= 0 && !row.is(i, IF, DO, BAR, CASE, ITER) && !row.word(i).matches("case|iter")) {
      if (row.is(i, CLOSE_BRACKET) && row.is(i - 1, OPEN_BRACKET)) {
        return true;
      }
      if (row.partner(i) > i
          || row.is(i, ASSIGN, SEMICOLON, THEN, WHILE, ASSUME, ASSERT, IMPLIES)) {
        return false;
      }
      i = (row.partner(i) < 0 ? i : row.partner(i)) - 1;
    }
    return i >= 0;
  }

  /** {@code r = p(x)}. Alone in braces, it is more likely an assertion. */
  private boolean isAssigning(int equal, int after) {
    int first = firstTarget(equal);
    return row.text(equal).equals("=")
        && first < equal
        && startsCommand(first)
        && (!row.is(first - 1, OPEN_BRACE) || row.is(after, SEMICOLON));
  }

  private int firstTarget(int operator) {
    int first = operator + 1;
    do {
      int name = row.beforeIndices(first - 2);
      if (!row.is(name, NAME)) {
        return operator;
      }
      first = name;
    } while (row.is(first - 1, COMMA));
    return first;
  }

  /** {@code var r := p(x)} is {@code local r; r := p(x)}. */
  private void declareFirst(int operator, int name, int after) {
    int first = firstTarget(operator);
    if (!row.is(operator, ASSIGN) || !row.is(first - 1, LOCAL)) {
      return;
    }
    List<String> names =
        IntStream.range(first, operator).filter(i -> row.is(i, NAME)).mapToObj(row::text).toList();
    IntStream.range(name + 1, after)
        .filter(i -> names.contains(row.text(i)))
        .findFirst()
        .ifPresent(
            early ->
                report.accept(
                    Diagnostic.syntax(
                        row.get(early).span(),
                        "`" + row.text(early) + "` has no value yet",
                        "give the new variable another name")));
    row.insertAfter(operator - 1, SEMICOLON, ";");
    assignAfter(operator - 1, names);
  }
}
