package hoare.parser.tokens;

import static hoare.parser.grammar.WhileLexer.AND;
import static hoare.parser.grammar.WhileLexer.ANY;
import static hoare.parser.grammar.WhileLexer.ASSERT;
import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.ASSUME;
import static hoare.parser.grammar.WhileLexer.AT_LEAST;
import static hoare.parser.grammar.WhileLexer.AT_MOST;
import static hoare.parser.grammar.WhileLexer.BAR;
import static hoare.parser.grammar.WhileLexer.BEGIN;
import static hoare.parser.grammar.WhileLexer.CALLED;
import static hoare.parser.grammar.WhileLexer.CASE;
import static hoare.parser.grammar.WhileLexer.CHOICE;
import static hoare.parser.grammar.WhileLexer.CLOSE_ASSERTION;
import static hoare.parser.grammar.WhileLexer.CLOSE_BLOCK;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.CONSEQUENCE;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.DROPPED;
import static hoare.parser.grammar.WhileLexer.ELSE;
import static hoare.parser.grammar.WhileLexer.EMPTY;
import static hoare.parser.grammar.WhileLexer.END;
import static hoare.parser.grammar.WhileLexer.EOF;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.EXISTS;
import static hoare.parser.grammar.WhileLexer.FACTORIAL;
import static hoare.parser.grammar.WhileLexer.FAIL;
import static hoare.parser.grammar.WhileLexer.FI;
import static hoare.parser.grammar.WhileLexer.FOLD;
import static hoare.parser.grammar.WhileLexer.FORALL;
import static hoare.parser.grammar.WhileLexer.FORMULA_NUMBER;
import static hoare.parser.grammar.WhileLexer.FUNCTION;
import static hoare.parser.grammar.WhileLexer.GOTO;
import static hoare.parser.grammar.WhileLexer.GREATER;
import static hoare.parser.grammar.WhileLexer.GUARD_ARROW;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.IMPLIES;
import static hoare.parser.grammar.WhileLexer.INVARIANT;
import static hoare.parser.grammar.WhileLexer.IS;
import static hoare.parser.grammar.WhileLexer.ITER;
import static hoare.parser.grammar.WhileLexer.JUSTIFICATION;
import static hoare.parser.grammar.WhileLexer.LABEL;
import static hoare.parser.grammar.WhileLexer.LENGTH;
import static hoare.parser.grammar.WhileLexer.LESS;
import static hoare.parser.grammar.WhileLexer.LET;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NOT;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OD;
import static hoare.parser.grammar.WhileLexer.OPEN_ASSERTION;
import static hoare.parser.grammar.WhileLexer.OPEN_BLOCK;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OR;
import static hoare.parser.grammar.WhileLexer.OUTPUT;
import static hoare.parser.grammar.WhileLexer.PLUS;
import static hoare.parser.grammar.WhileLexer.POST;
import static hoare.parser.grammar.WhileLexer.PRE;
import static hoare.parser.grammar.WhileLexer.PREDICATE;
import static hoare.parser.grammar.WhileLexer.PROGRAM;
import static hoare.parser.grammar.WhileLexer.QUESTION;
import static hoare.parser.grammar.WhileLexer.RANGE;
import static hoare.parser.grammar.WhileLexer.READ;
import static hoare.parser.grammar.WhileLexer.READ_TERM;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.SKIP_;
import static hoare.parser.grammar.WhileLexer.SPEC;
import static hoare.parser.grammar.WhileLexer.STAR;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.TERM_ELSE;
import static hoare.parser.grammar.WhileLexer.TERM_EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.TERM_FI;
import static hoare.parser.grammar.WhileLexer.TERM_IF;
import static hoare.parser.grammar.WhileLexer.TERM_THEN;
import static hoare.parser.grammar.WhileLexer.THEN;
import static hoare.parser.grammar.WhileLexer.TIMES;
import static hoare.parser.grammar.WhileLexer.TITLE;
import static hoare.parser.grammar.WhileLexer.TOTAL;
import static hoare.parser.grammar.WhileLexer.TRIPLE_NUMBER;
import static hoare.parser.grammar.WhileLexer.UNCLOSED;
import static hoare.parser.grammar.WhileLexer.UNEQUAL;
import static hoare.parser.grammar.WhileLexer.UPDATE;
import static hoare.parser.grammar.WhileLexer.VARIANT;
import static hoare.parser.grammar.WhileLexer.WHILE;

import hoare.parser.text.Source;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Goes through the tokens once, and gives each that has several meanings the one that fits. */
final class Roles {
  private final Row row;
  private final Lookahead ahead;
  private final AngleBrackets angles;
  private final Braces braces;
  private final TermSides sides;
  private final boolean preferEquivalences;
  private final Set<String> functions = new HashSet<>();

  /** The last token of the brackets that the current expression is in, if it is in any. */
  private int expressionEnd = -1;

  /** The last name that stood for a command. */
  private int lastUse = Integer.MIN_VALUE;

  private int thensWanted;
  private int elsesWanted;
  private boolean inHeader;
  private boolean inClause;
  private boolean inGuard;
  private boolean inProgramHeader;
  private boolean inDefinition;

  /** Whether the last assertion, not counting {@code {inv: I}}, was in {@code < >}. */
  private boolean amongAngles;

  Roles(Row row, Source source, boolean preferEquivalences) {
    this.row = row;
    this.preferEquivalences = preferEquivalences;
    ahead = new Lookahead(row);
    angles = new AngleBrackets(row, ahead);
    braces = new Braces(row, ahead, source);
    sides = new TermSides(row, ahead);
    IntStream.range(0, row.size())
        .filter(i -> row.is(i, CALLED))
        .forEach(i -> functions.add(row.get(i).text()));
  }

  List<Lexeme> assign() {
    int previous = EOF;
    for (int i = 0; i < row.size(); i++) {
      boolean opensItem = previous == EOF || previous == TITLE || row.get(i).afterBlankLine();
      if (i > expressionEnd
          && !TokenTypes.wantsOperand(previous)
          && (opensItem || row.startsLine(i))) {
        expressionEnd = sides.mark(i, opensItem);
        previous = expressionEnd > i ? TERM_EQUIVALENT : previous;
      }
      row.get(i).become(role(i, previous));
      if (!row.is(i, DROPPED)) {
        previous = row.type(i);
        track(i);
      }
    }
    return sides.announced(row.lexemes());
  }

  private int role(int i, int previous) {
    boolean inside = i <= expressionEnd;
    boolean operand = TokenTypes.wantsOperand(previous);
    boolean command = !inside && !operand;
    int type = row.type(i);
    if (command && (previous != QUESTION || row.startsLine(i)) && Jumps.takeLabel(row, i)) {
      return LABEL;
    }
    return switch (type) {
      case NAME -> word(i, previous, command);
      case READ -> read(i, command);
      case OUTPUT -> command && !ahead.isAssignment(i) ? OUTPUT : output(i);
      case IF -> command ? IF : TERM_IF;
      case THEN -> thensWanted > 0 ? TERM_THEN : THEN;
      case ELSE -> elsesWanted > 0 ? TERM_ELSE : ELSE;
      case FI -> inDefinition ? TERM_FI : FI;
      case NOT ->
          isFactorial(i, previous)
              ? FACTORIAL
              : command && isEquivalence(i, previous) ? EQUIVALENT : NOT;
      case TOTAL -> isFold(i) ? FOLD : TOTAL;
      case DOT -> dot(i, previous);
      case TIMES ->
          (endsCommand(previous) || afterUse(i)) && !row.is(i + 1, QUESTION)
              ? STAR
              : TokenTypes.endsOperand(previous) ? TIMES : ANY;
      case PLUS -> endsCommand(previous) || afterUse(i) ? CHOICE : PLUS;
      case IMPLIES -> inside ? IMPLIES : arrow(previous);
      case LESS -> inside ? LESS : angle(i, previous);
      case OPEN_PAREN -> paren(i, previous, command);
      case OPEN_BRACKET -> inside || isIndex(i, previous) ? group(i) : assertion(i, row.partner(i));
      case OPEN_FANCY -> inside ? type : assertion(i, row.partner(i));
      case OPEN_BRACE -> inside ? type : brace(i);
      default -> type;
    };
  }

  /** Notes which construct the tokens after this one belong to. */
  private void track(int i) {
    switch (row.type(i)) {
      case TERM_IF -> thensWanted++;
      case TERM_THEN -> {
        thensWanted--;
        elsesWanted++;
      }
      case TERM_ELSE -> elsesWanted--;
      case INVARIANT, VARIANT -> inClause = true;
      case FORMULA_NUMBER -> {
        expressionEnd = i;
        while (!row.is(
            expressionEnd + 1, JUSTIFICATION, TRIPLE_NUMBER, FORMULA_NUMBER, SPEC, EOF)) {
          expressionEnd++;
        }
      }
      case FORALL, EXISTS -> {
        for (int name = i + 1; row.is(name, NAME); name++) {
          expressionEnd = Math.max(expressionEnd, name);
        }
      }
      case IF,
          WHILE,
          DO,
          THEN,
          ELSE,
          ASSIGN,
          UPDATE,
          STEP,
          SKIP_,
          FAIL,
          READ,
          OUTPUT,
          ASSUME,
          ASSERT,
          QUESTION,
          SEMICOLON,
          OPEN_BLOCK,
          BEGIN,
          CASE,
          ITER,
          BAR,
          GUARD_ARROW,
          IS,
          JUSTIFICATION,
          SPEC,
          PROGRAM,
          FUNCTION,
          PREDICATE,
          GOTO,
          EQUIVALENT,
          LET -> {
        inHeader = row.is(i, IF, WHILE) || (inHeader && inClause && row.is(i, SEMICOLON));
        inClause = false;
        inGuard = row.is(i, CASE, ITER, BAR);
        inProgramHeader = row.is(i, PROGRAM) || (inProgramHeader && row.is(i, SEMICOLON));
        inDefinition = row.is(i, FUNCTION, PREDICATE);
        thensWanted = 0;
        elsesWanted = 0;
      }
      default -> {}
    }
  }

  private int word(int i, int previous, boolean command) {
    String word = row.word(i);
    boolean factor = row.touches(i) && TokenTypes.endsOperand(previous);
    if (TokenTypes.endsOperand(previous) && ahead.isInfix(i)) {
      return Keywords.infix(word);
    }
    if (row.is(i + 1, OPEN_PAREN) && !row.startsLine(i + 1) && !ahead.holdsCommand(i + 1)) {
      if (Builtins.isFold(word) && isFold(i)) {
        return FOLD;
      }
      if (functions.contains(row.get(i).text()) || Builtins.operator(word).isPresent()) {
        return CALLED;
      }
    }
    if (ahead.isPrefixWord(i)) {
      return Keywords.prefix(word);
    }
    if (previous == OPEN_ASSERTION && row.is(i + 1, COLON)) {
      return word.equals("bd") || word.equals("bound") ? VARIANT : Keywords.structural(word);
    }
    if (command && !(factor && previous == NUMBER)) {
      return commandWord(i, factor);
    }
    boolean aloneOnLine = row.startsLine(i) && row.startsLine(i + 1) && i > expressionEnd;
    return aloneOnLine && word.equals("end") ? END : NAME;
  }

  private int commandWord(int i, boolean factor) {
    int operator = ahead.assignmentOperator(i);
    if (operator >= 0) {
      if (row.is(operator, EQUAL) && !factor) {
        row.get(operator).become(ASSIGN);
      }
      return NAME;
    }
    if (ahead.isCommandName(i)) {
      inHeader = false;
      lastUse = i;
      return NAME;
    }
    if (row.is(i + 1, QUESTION, EQUAL, UNEQUAL, AT_MOST, GREATER, AT_LEAST, AND, OR)) {
      return NAME;
    }
    int header = inProgramHeader ? Keywords.header(row.word(i)) : NAME;
    return header != NAME ? header : Keywords.structural(row.word(i));
  }

  private int read(int i, boolean command) {
    if (command && !ahead.isTest(i)) {
      return READ;
    }
    if (row.is(i + 1, OPEN_PAREN) && row.touches(i + 1) && row.is(i + 2, CLOSE_PAREN)) {
      row.get(i + 1).become(DROPPED);
      row.get(i + 2).become(DROPPED);
    }
    return READ_TERM;
  }

  private int output(int i) {
    row.get(i).become(NAME, "output");
    return i > expressionEnd && !TokenTypes.wantsOperand(row.type(i - 1))
        ? commandWord(i, false)
        : NAME;
  }

  private boolean isFactorial(int i, int previous) {
    return row.get(i).text().equals("!") && TokenTypes.endsOperand(previous) && !row.startsLine(i);
  }

  private boolean isEquivalence(int i, int previous) {
    boolean afterCommand =
        endsCommand(previous) || TokenTypes.endsOperand(previous) || previous == STEP;
    boolean apart = !row.touches(i + 1) || row.touches(i);
    return sides.isSign(i) && (!ahead.isTest(i) || (preferEquivalences && afterCommand && apart));
  }

  private boolean isFold(int i) {
    if (!(row.is(i + 1, OPEN_PAREN) && row.is(i + 2, NAME) && row.is(i + 3, EQUAL))) {
      return false;
    }
    return IntStream.range(i + 4, row.partner(i + 1)).anyMatch(inner -> row.is(inner, RANGE));
  }

  private int dot(int i, int previous) {
    if (TokenTypes.endsOperand(previous)
        && row.touches(i)
        && row.touches(i + 1)
        && row.word(i + 1).equals("length")) {
      row.get(i + 1).become(LENGTH);
      return DROPPED;
    }
    return DOT;
  }

  private boolean afterUse(int i) {
    return lastUse == i - 1 && !row.startsLine(i);
  }

  private static boolean endsCommand(int previous) {
    return switch (previous) {
      case CLOSE_BLOCK, QUESTION, SKIP_, FAIL, END, OD, FI, STAR -> true;
      default -> false;
    };
  }

  private int arrow(int previous) {
    if (previous == CLOSE_ASSERTION || previous == SEMICOLON) {
      return CONSEQUENCE;
    }
    return inGuard ? GUARD_ARROW : IMPLIES;
  }

  private int angle(int i, int previous) {
    boolean afterOperand = TokenTypes.endsOperand(previous);
    if (afterOperand && !amongAngles && !ahead.looksLikeOpener(i)) {
      return LESS;
    }
    int close = angles.closer(i, afterOperand);
    return close < 0 && afterOperand && !(amongAngles && angles.endsItemUnclosed(i))
        ? LESS
        : assertion(i, close);
  }

  private boolean isIndex(int i, int previous) {
    return row.touches(i)
        && (previous == NAME
            || previous == EMPTY
            || previous == CLOSE_BRACKET
            || previous == CLOSE_PAREN);
  }

  private int paren(int i, int previous, boolean command) {
    boolean abbreviation =
        row.is(i - 3, LET) && (ahead.holdsCommand(i) || row.word(i + 1).equals("fail"));
    boolean factor = row.touches(i) && TokenTypes.endsOperand(previous);
    if (abbreviation) {
      ahead.nameCommand(row.get(i - 2).text());
    }
    if (abbreviation || (command && (factor ? ahead.holdsCommand(i) : ahead.opensBlock(i)))) {
      return block(i);
    }
    int after = row.partner(i) + 1;
    if ((previous == IF || previous == WHILE) && row.touches(after) && isCStyleBody(after)) {
      row.get(after).place(false, false, false);
    }
    return group(i);
  }

  /** In {@code if (x > 0)y = 1}, the name is no factor. */
  private boolean isCStyleBody(int i) {
    return ahead.isAssignment(i) && !row.is(ahead.endOfExpression(i), THEN, DO, OPEN_BRACE);
  }

  private int brace(int i) {
    int close = row.partner(i);
    if (close > 0 && braces.isDoubled(i)) {
      row.get(i + 1).become(DROPPED);
      row.get(close - 1).become(DROPPED);
      return assertion(i, close);
    }
    return close > 0 && !row.is(i - 1, INVARIANT, VARIANT, PRE, POST) && braces.isBlock(i, inHeader)
        ? block(i)
        : assertion(i, close);
  }

  private int group(int open) {
    expressionEnd = Math.max(expressionEnd, row.partner(open));
    return row.type(open);
  }

  private int block(int open) {
    row.get(row.partner(open)).become(CLOSE_BLOCK);
    return OPEN_BLOCK;
  }

  private int assertion(int open, int close) {
    if (close < open) {
      return UNCLOSED;
    }
    amongAngles = row.is(open, LESS) || (amongAngles && row.is(open + 2, COLON));
    row.get(close).become(CLOSE_ASSERTION);
    expressionEnd = close;
    return OPEN_ASSERTION;
  }
}
