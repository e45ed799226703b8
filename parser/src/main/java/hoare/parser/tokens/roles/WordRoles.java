package hoare.parser.tokens.roles;

import static hoare.parser.grammar.WhileLexer.AND;
import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.AT_LEAST;
import static hoare.parser.grammar.WhileLexer.AT_MOST;
import static hoare.parser.grammar.WhileLexer.CALLED;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.DEFINED_AS;
import static hoare.parser.grammar.WhileLexer.DROPPED;
import static hoare.parser.grammar.WhileLexer.END;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.FOLD;
import static hoare.parser.grammar.WhileLexer.FUNCTION;
import static hoare.parser.grammar.WhileLexer.GREATER;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OPEN_ASSERTION;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OR;
import static hoare.parser.grammar.WhileLexer.OUTPUT;
import static hoare.parser.grammar.WhileLexer.PREDICATE;
import static hoare.parser.grammar.WhileLexer.QUESTION;
import static hoare.parser.grammar.WhileLexer.RANGE;
import static hoare.parser.grammar.WhileLexer.READ;
import static hoare.parser.grammar.WhileLexer.READ_TERM;
import static hoare.parser.grammar.WhileLexer.REQUIRES;
import static hoare.parser.grammar.WhileLexer.UNEQUAL;
import static hoare.parser.grammar.WhileLexer.VARIANT;

import hoare.parser.tokens.row.Builtins;
import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Lexeme;
import hoare.parser.tokens.row.Lookahead;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells from its place whether a word is a name, a keyword or a function. */
record WordRoles(Row row, Lookahead ahead, Set<String> functions, Set<String> variables) {
  static WordRoles of(Row row, Lookahead ahead) {
    Stream<Lexeme> declared =
        IntStream.range(0, row.size()).filter(i -> row.is(i, CALLED)).mapToObj(row::get);
    return new WordRoles(
        row,
        ahead,
        declared.map(Lexeme::text).collect(Collectors.toSet()),
        Builtins.usedAsVariables(row));
  }

  int word(int i, Scope scope) {
    String word = row.word(i);
    boolean factor = row.touches(i) && scope.followsOperand();
    if (word.equals("requires")
        && scope.construct() == Scope.Construct.DEFINITION
        && scope.followsOperand()
        && !factor
        && !scope.isInside(i)
        && !ahead.isAssignment(i)
        && TokenTypes.startsOperand(row.type(i + 1))
        && !row.startsLine(i + 1)
        && !row.is(i + 1, MINUS)) {
      if (scope.previous() == CLOSE_PAREN
          && row.is(row.partner(i - 1) - 1, CALLED)
          && row.is(row.partner(i - 1) - 2, FUNCTION, PREDICATE)) {
        markBody(i);
      }
      return REQUIRES;
    }
    if (scope.followsOperand() && ahead.isInfix(i)) {
      return Keywords.infix(word);
    }
    if (row.is(i + 1, OPEN_PAREN) && !row.startsLine(i + 1) && !ahead.holdsCommand(i + 1)) {
      if (Builtins.isFold(word) && isFold(i)) {
        return FOLD;
      }
      if (functions.contains(row.get(i).text())
          || Builtins.operator(word).isPresent()
          || isUsualFunction(i)) {
        return CALLED;
      }
    }
    if (ahead.isPrefixWord(i)) {
      return Keywords.prefix(word);
    }
    if (scope.previous() == OPEN_ASSERTION && row.is(i + 1, COLON)) {
      return word.equals("bd") || word.equals("bound") ? VARIANT : Keywords.structural(word);
    }
    if (scope.commandMayStart(i) && !(factor && scope.previous() == NUMBER)) {
      return commandWord(i, scope, factor);
    }
    boolean aloneOnLine = row.startsLine(i) && row.startsLine(i + 1) && !scope.isInside(i);
    return aloneOnLine && word.equals("end") ? END : NAME;
  }

  /**
   * After {@code f(n) requires n >= 0}, the first {@code =} that follows a comparison or starts a
   * line opens the body.
   */
  private void markBody(int requires) {
    boolean compared = false;
    for (int i = requires + 1;
        i < row.size() && !row.is(i, ASSIGN) && !row.get(i).afterBlankLine();
        i = row.past(i)) {
      if (row.text(i).equals("=") && (compared || row.startsLine(i) || row.is(i + 1, IF))) {
        row.get(i).become(DEFINED_AS);
        return;
      }
      compared =
          TokenTypes.isComparison(row.type(i))
              || (compared && !TokenTypes.isConnective(row.type(i)));
    }
  }

  /** A variable of the same name multiplies, unless the brackets hold several terms. */
  private boolean isUsualFunction(int i) {
    return Builtins.usual(row.word(i))
        .filter(
            usual ->
                usual.arity() > 1
                    ? row.next(i, COMMA) < row.partner(i + 1)
                    : !variables.contains(row.text(i)))
        .isPresent();
  }

  private int commandWord(int i, Scope scope, boolean factor) {
    int operator = ahead.assignmentOperator(i);
    if (operator >= 0) {
      if (row.is(operator, EQUAL) && !factor) {
        row.get(operator).become(ASSIGN);
      }
      return NAME;
    }
    if (ahead.isCommandName(i)
        || row.is(i + 1, QUESTION, EQUAL, UNEQUAL, AT_MOST, GREATER, AT_LEAST, AND, OR)) {
      return NAME;
    }
    int header =
        scope.construct() == Scope.Construct.PROGRAM_HEADER ? Keywords.header(row.word(i)) : NAME;
    int keyword = header != NAME ? header : Keywords.structural(row.word(i));
    return keyword != NAME || factor ? keyword : ahead.loops().keyword(i);
  }

  int read(int i, Scope scope) {
    if (scope.commandMayStart(i) && !ahead.isTest(i)) {
      return READ;
    }
    if (row.is(i + 1, OPEN_PAREN) && row.touches(i + 1) && row.is(i + 2, CLOSE_PAREN)) {
      row.get(i + 1).become(DROPPED);
      row.get(i + 2).become(DROPPED);
    }
    return READ_TERM;
  }

  int output(int i, Scope scope) {
    if (scope.commandMayStart(i) && !ahead.isAssignment(i)) {
      return OUTPUT;
    }
    row.get(i).become(NAME, "output");
    return !scope.isInside(i) && !TokenTypes.wantsOperand(row.type(i - 1))
        ? commandWord(i, scope, false)
        : NAME;
  }

  boolean isFold(int i) {
    if (!(row.is(i + 1, OPEN_PAREN) && row.is(i + 2, NAME) && row.is(i + 3, EQUAL))) {
      return false;
    }
    return IntStream.range(i + 4, row.partner(i + 1)).anyMatch(inner -> row.is(inner, RANGE));
  }
}
