package hoare.parser.tokens.roles;

import static hoare.parser.grammar.WhileLexer.ANY;
import static hoare.parser.grammar.WhileLexer.BREAK;
import static hoare.parser.grammar.WhileLexer.CHOICE;
import static hoare.parser.grammar.WhileLexer.CLOSE_ASSERTION;
import static hoare.parser.grammar.WhileLexer.CLOSE_BLOCK;
import static hoare.parser.grammar.WhileLexer.CONSEQUENCE;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.DROPPED;
import static hoare.parser.grammar.WhileLexer.ELSE;
import static hoare.parser.grammar.WhileLexer.END;
import static hoare.parser.grammar.WhileLexer.EOF;
import static hoare.parser.grammar.WhileLexer.EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.FACTORIAL;
import static hoare.parser.grammar.WhileLexer.FAIL;
import static hoare.parser.grammar.WhileLexer.FI;
import static hoare.parser.grammar.WhileLexer.FOLD;
import static hoare.parser.grammar.WhileLexer.GUARD_ARROW;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.IFF;
import static hoare.parser.grammar.WhileLexer.IMPLIES;
import static hoare.parser.grammar.WhileLexer.ITEM_LABEL;
import static hoare.parser.grammar.WhileLexer.LABEL;
import static hoare.parser.grammar.WhileLexer.LENGTH;
import static hoare.parser.grammar.WhileLexer.LESS;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NOT;
import static hoare.parser.grammar.WhileLexer.OD;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OUTPUT;
import static hoare.parser.grammar.WhileLexer.PLUS;
import static hoare.parser.grammar.WhileLexer.QUESTION;
import static hoare.parser.grammar.WhileLexer.READ;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.SKIP_;
import static hoare.parser.grammar.WhileLexer.STAR;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.TERM_ELSE;
import static hoare.parser.grammar.WhileLexer.TERM_FI;
import static hoare.parser.grammar.WhileLexer.TERM_IF;
import static hoare.parser.grammar.WhileLexer.TERM_THEN;
import static hoare.parser.grammar.WhileLexer.THEN;
import static hoare.parser.grammar.WhileLexer.TIMES;
import static hoare.parser.grammar.WhileLexer.TITLE;
import static hoare.parser.grammar.WhileLexer.TOTAL;

import hoare.parser.text.Source;
import hoare.parser.tokens.commands.Jumps;
import hoare.parser.tokens.row.Lexeme;
import hoare.parser.tokens.row.Lookahead;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import java.util.List;

/**
 * Goes through the tokens once, and gives each that has several meanings the one that fits its
 * {@link Scope}.
 */
public record Roles(
    Row row,
    Lookahead ahead,
    WordRoles words,
    BracketRoles brackets,
    TermSides sides,
    boolean preferEquivalences) {
  public static List<Lexeme> assign(Row row, Source source, boolean preferEquivalences) {
    Lookahead ahead = new Lookahead(row);
    BracketRoles brackets =
        new BracketRoles(row, ahead, new AngleBrackets(row, ahead), new Braces(row, ahead, source));
    Roles roles =
        new Roles(
            row,
            ahead,
            WordRoles.of(row, ahead),
            brackets,
            new TermSides(row, ahead),
            preferEquivalences);
    Scope scope = Scope.START;
    for (int i = 0; i < row.size(); i++) {
      scope = roles.assign(i, scope);
    }
    return roles.sides.announced(row.lexemes());
  }

  /** Gives the scope of the next token. */
  private Scope assign(int i, Scope before) {
    boolean opensItem =
        before.previous() == EOF
            || before.previous() == TITLE
            || before.previous() == BREAK
            || before.previous() == ITEM_LABEL
            || row.get(i).afterBlankLine();
    int termsEnd =
        before.commandMayStart(i) && (opensItem || row.startsLine(i))
            ? sides.mark(i, opensItem)
            : -1;
    Scope scope = termsEnd > i ? before.inTermsUpTo(termsEnd) : before;
    int lexed = row.type(i);
    row.get(i).become(role(i, scope));
    boolean isUse = scope.commandMayStart(i) && ahead.isCommandName(i) && !ahead.isAssignment(i);
    return row.is(i, DROPPED) ? scope : scope.after(row, i, lexed, isUse);
  }

  private int role(int i, Scope scope) {
    boolean command = scope.commandMayStart(i);
    if (command && (scope.previous() != QUESTION || row.startsLine(i)) && Jumps.takeLabel(row, i)) {
      return LABEL;
    }
    boolean afterCommand =
        endsCommand(scope.previous())
            || (scope.construct() == Scope.Construct.USE && !row.startsLine(i));
    return switch (row.type(i)) {
      case NAME -> words.word(i, scope);
      case READ -> words.read(i, scope);
      case OUTPUT -> words.output(i, scope);
      case LESS, OPEN_PAREN, OPEN_BRACKET, OPEN_FANCY, OPEN_BRACE -> brackets.of(i, scope);
      case DO -> ahead.loops().markDo(i, scope.inLoopHeader());
      case IF -> command ? IF : TERM_IF;
      case THEN -> scope.thens() > 0 ? TERM_THEN : THEN;
      case ELSE -> scope.elses() > 0 ? TERM_ELSE : ELSE;
      case FI -> scope.construct() == Scope.Construct.DEFINITION ? TERM_FI : FI;
      case NOT ->
          isFactorial(i, scope) ? FACTORIAL : command && isEquivalence(i, scope) ? EQUIVALENT : NOT;
      case TOTAL -> words.isFold(i) ? FOLD : TOTAL;
      case DOT -> dot(i, scope);
      case TIMES ->
          afterCommand && !row.is(i + 1, QUESTION) ? STAR : scope.followsOperand() ? TIMES : ANY;
      case PLUS -> afterCommand ? CHOICE : PLUS;
      case IMPLIES -> scope.isInside(i) ? IMPLIES : arrow(scope);
      case IFF, EQUIVALENT -> equivalence(i, scope);
      default -> row.type(i);
    };
  }

  /** Between two assertions, only the way down is needed. Inside one, {@code ≡} is {@code ↔}. */
  private int equivalence(int i, Scope scope) {
    if (scope.previous() == CLOSE_ASSERTION
        && TokenTypes.isOpener(row.type(i + 1))
        && !preferEquivalences) {
      return CONSEQUENCE;
    }
    return scope.isInside(i) ? IFF : row.type(i);
  }

  private boolean isFactorial(int i, Scope scope) {
    return row.get(i).text().equals("!") && scope.followsOperand() && !row.startsLine(i);
  }

  private boolean isEquivalence(int i, Scope scope) {
    boolean afterCommand =
        endsCommand(scope.previous()) || scope.followsOperand() || scope.previous() == STEP;
    boolean apart = !row.touches(i + 1) || row.touches(i);
    return sides.isSign(i) && (!ahead.isTest(i) || (preferEquivalences && afterCommand && apart));
  }

  private int dot(int i, Scope scope) {
    if (scope.followsOperand()
        && row.touches(i)
        && row.touches(i + 1)
        && row.word(i + 1).equals("length")) {
      row.get(i + 1).become(LENGTH);
      return DROPPED;
    }
    return DOT;
  }

  private static boolean endsCommand(int type) {
    return switch (type) {
      case CLOSE_BLOCK, QUESTION, SKIP_, FAIL, END, OD, FI, STAR -> true;
      default -> false;
    };
  }

  private int arrow(Scope scope) {
    if (scope.previous() == CLOSE_ASSERTION || scope.previous() == SEMICOLON) {
      return CONSEQUENCE;
    }
    return scope.construct() == Scope.Construct.GUARD ? GUARD_ARROW : IMPLIES;
  }
}
