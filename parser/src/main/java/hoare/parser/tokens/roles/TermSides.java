package hoare.parser.tokens.roles;

import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.ELSE;
import static hoare.parser.grammar.WhileLexer.EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.EXISTS;
import static hoare.parser.grammar.WhileLexer.FORALL;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NOT;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OPEN_TERMS;
import static hoare.parser.grammar.WhileLexer.OUTPUT;
import static hoare.parser.grammar.WhileLexer.READ;
import static hoare.parser.grammar.WhileLexer.TERM_EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.THEN;

import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Lexeme;
import hoare.parser.tokens.row.Lookahead;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the equivalences between terms or conditions, such as {@code x + x ~ 2x}. */
final class TermSides {
  private final Row row;
  private final Lookahead ahead;
  private final boolean anySign;
  private final Set<Lexeme> starts = Collections.newSetFromMap(new IdentityHashMap<>());
  private int lastEnd = -1;

  TermSides(Row row, Lookahead ahead) {
    this.row = row;
    this.ahead = ahead;
    anySign = IntStream.range(0, row.size()).anyMatch(this::isSign);
  }

  /** A {@code ~} is also "not", so its place decides. */
  boolean isSign(int i) {
    return row.is(i, EQUIVALENT)
        || (row.is(i, NOT) && List.of("~", "\\sim").contains(row.get(i).text()));
  }

  /**
   * If such an equivalence starts here, marks it and gives its last token; otherwise -1.
   *
   * @param opensItem whether nothing before it can belong to the same item
   */
  int mark(int start, boolean opensItem) {
    if (!anySign || (!opensItem && TokenTypes.isInfix(row.type(start)) && start != lastEnd + 1)) {
      return -1;
    }
    int sign = endOfTerm(start);
    int end = sign > start && isSign(sign) ? endOfTerm(sign + 1) : -1;
    if (end <= sign + 1
        || !row.startsLine(end)
        || areAssignments(start, sign, end, opensItem || followsEquivalence(start))) {
      return -1;
    }
    row.get(sign).become(TERM_EQUIVALENT);
    starts.add(row.get(start));
    lastEnd = end - 1;
    return lastEnd;
  }

  /** {@code x = s ~ x = t} compares assignments, but {@code x = y ~ y = x} conditions. */
  private boolean areAssignments(int start, int sign, int end, boolean whole) {
    int left = target(start);
    int right = target(sign + 1);
    return left >= 0
        && right >= 0
        && (!whole
            || (row.get(left).text().equals(row.get(right).text())
                && IntStream.range(start, end)
                    .noneMatch(i -> TokenTypes.isConnective(row.type(i)))));
  }

  private boolean followsEquivalence(int start) {
    int i = start - 1;
    while (i > 0 && !row.is(i, EQUIVALENT) && !row.startsLine(i)) {
      i--;
    }
    return start == lastEnd + 1 || row.is(i, EQUIVALENT);
  }

  private int target(int start) {
    int first = start;
    while (row.is(first, OPEN_PAREN)) {
      first++;
    }
    return ahead.isAssignment(first) ? first : -1;
  }

  /** The index after the term that fills the line up to a sign or its end, or -1. */
  private int endOfTerm(int start) {
    boolean quantified = false;
    boolean operand = true;
    for (int i = start; i < row.size(); i++) {
      boolean goesOn = ahead.isInfix(i) && !row.is(i, MINUS) && !row.get(i).afterBlankLine();
      if (!operand && (isSign(i) || (row.startsLine(i) && !goesOn && !row.is(i, THEN, ELSE)))) {
        return i;
      }
      quantified |= row.is(i, FORALL, EXISTS) || ahead.isPrefixWord(i);
      if (!fits(i, operand, quantified)) {
        return -1;
      }
      if (row.is(i, OPEN_PAREN, OPEN_BRACKET)) {
        i = row.partner(i);
      }
      boolean factorial = row.is(i, NOT) && !operand;
      operand =
          !factorial
              && (ahead.isInfix(i)
                  || !(TokenTypes.endsOperand(row.type(i)) || row.is(i, READ, OUTPUT)));
    }
    return operand ? -1 : row.size();
  }

  private boolean fits(int i, boolean operand, boolean quantified) {
    return switch (row.type(i)) {
      case OPEN_PAREN ->
          (row.partner(i) > i + 1) ? !holdsCommand(i) : (row.partner(i) > i && row.touches(i));
      case OPEN_BRACKET -> row.partner(i) > i && !operand;
      case NAME ->
          !ahead.isCommandName(i)
              && Keywords.structural(row.word(i)) == NAME
              && (operand || quantified || row.touches(i) || ahead.isInfix(i));
      case READ, OUTPUT ->
          row.startsLine(i + 1)
              || isSign(i + 1)
              || (row.is(i, READ) && ahead.isInfix(i + 1))
              || !TokenTypes.startsOperand(row.type(i + 1));
      case THEN, ELSE -> !ahead.isAssignment(i + 1);
      case IF -> true;
      case COMMA, COLON -> quantified;
      default -> TokenTypes.startsOperand(row.type(i)) || TokenTypes.isInfix(row.type(i));
    };
  }

  private boolean holdsCommand(int open) {
    return ahead.holdsCommand(open) || Keywords.structural(row.word(open + 1)) != NAME;
  }

  /**
   * The tokens with one before each such equivalence, so that the line above cannot run on into it.
   */
  List<Lexeme> announced(List<Lexeme> lexemes) {
    List<Lexeme> out = new ArrayList<>();
    for (Lexeme lexeme : lexemes) {
      if (starts.contains(lexeme)) {
        out.add(lexeme.before(OPEN_TERMS, ""));
      }
      out.add(lexeme);
    }
    return out;
  }
}
