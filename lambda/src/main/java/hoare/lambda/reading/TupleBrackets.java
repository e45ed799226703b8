package hoare.lambda.reading;

import static hoare.lambda.grammar.MetalanguageParser.ARROW;
import static hoare.lambda.grammar.MetalanguageParser.CLOSE_ROUND;
import static hoare.lambda.grammar.MetalanguageParser.CLOSE_TUPLE;
import static hoare.lambda.grammar.MetalanguageParser.COMMA;
import static hoare.lambda.grammar.MetalanguageParser.COMPARISON;
import static hoare.lambda.grammar.MetalanguageParser.DEFINES;
import static hoare.lambda.grammar.MetalanguageParser.DOT;
import static hoare.lambda.grammar.MetalanguageParser.ELSE;
import static hoare.lambda.grammar.MetalanguageParser.EQUAL;
import static hoare.lambda.grammar.MetalanguageParser.GREATER;
import static hoare.lambda.grammar.MetalanguageParser.IF;
import static hoare.lambda.grammar.MetalanguageParser.LESS;
import static hoare.lambda.grammar.MetalanguageParser.MINUS;
import static hoare.lambda.grammar.MetalanguageParser.NUMERAL;
import static hoare.lambda.grammar.MetalanguageParser.OPEN_ROUND;
import static hoare.lambda.grammar.MetalanguageParser.OPEN_TUPLE;
import static hoare.lambda.grammar.MetalanguageParser.PROJECTION;
import static hoare.lambda.grammar.MetalanguageParser.SEMICOLON;
import static hoare.lambda.grammar.MetalanguageParser.THEN;

import hoare.lambda.terms.Predefined;
import hoare.parser.text.Limits;
import hoare.parser.text.Rejection;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Tells the {@code <} and {@code >} that are brackets from those that compare. It takes the first
 * reading in which the brackets match, each comma has a tuple or an arrow, and no comparisons are
 * chained. After an operand, {@code <} is first tried as a comparison, unless it is set as in
 * {@code f <1}.
 */
final class TupleBrackets {
  private static final int TRIES_PER_TOKEN = 200;
  private static final Set<String> TAKE_TUPLES = Set.of("hd", "tl", "null", "cond", "fst", "snd");

  /** The arrows that still wait for their comma, the last one first. */
  private record Waiting(int arrow, @Nullable Waiting earlier) {}

  /**
   * An open bracket, or the whole term; {@code compares} if its current operand has a comparison.
   */
  private record Level(
      int opener, @Nullable Waiting arrows, boolean compares, @Nullable Level outer) {
    Level with(@Nullable Waiting others, boolean comparing) {
      return new Level(opener, others, comparing, outer);
    }
  }

  private final TokenRow row;
  private final boolean[] isBracket;
  private final List<Integer> steps = new ArrayList<>();
  private long tries;
  private boolean strict = true;

  TupleBrackets(TokenRow row) {
    if (row.size() > Limits.PHRASE_TOKENS) {
      throw Rejection.limit(
          row.span(),
          "this term has more than " + Limits.PHRASE_TOKENS + " symbols",
          "give names to its parts");
    }
    this.row = row;
    isBracket = new boolean[row.size()];
    tries = (long) TRIES_PER_TOKEN * (row.size() + TRIES_PER_TOKEN);
  }

  boolean areFound() {
    return read(0, new Level(Token.EOF, null, false, null));
  }

  /**
   * Retypes the brackets, and gives the arrows that are steps. Text without a reading is left to
   * the parser to refuse.
   */
  List<Integer> assign() {
    if (!areFound()) {
      strict = false;
      areFound();
    }
    for (int i = 0; i < row.size(); i++) {
      if (isBracket[i]) {
        row.tokens().get(i).setType(row.type(i) == LESS ? OPEN_TUPLE : CLOSE_TUPLE);
      }
    }
    return steps;
  }

  private boolean read(int start, Level first) {
    Level level = first;
    for (int i = start; i < row.size(); i++) {
      if (strict && --tries < 0) {
        return false;
      }
      if (row.type(i) == LESS || row.type(i) == GREATER) {
        boolean likely = row.type(i) == LESS ? likelyOpens(i) : level.opener == LESS;
        return angle(i, level, likely) || angle(i, level, !likely);
      }
      Level next = after(i, level);
      if (next == null && strict) {
        return false;
      }
      level = next == null ? level : next;
    }
    for (Waiting arrow = level.arrows;
        arrow != null && level.outer == null;
        arrow = arrow.earlier) {
      steps.add(arrow.arrow);
    }
    return level.outer == null || !strict;
  }

  private boolean followsOperand(int index) {
    return row.endsOperand(index - 1) || (row.type(index - 1) == GREATER && isBracket[index - 1]);
  }

  private boolean likelyOpens(int index) {
    return !followsOperand(index)
        || row.type(index - 1) == PROJECTION
        || TAKE_TUPLES.contains(row.text(index - 1))
        || row.type(index + 1) == GREATER
        || (row.touchesNext(index) && !row.touchesNext(index - 1));
  }

  private boolean angle(int index, Level level, boolean asBracket) {
    isBracket[index] = asBracket;
    if (!asBracket) {
      boolean standsAlone = row.type(index - 1) == OPEN_ROUND && row.type(index + 1) == CLOSE_ROUND;
      boolean hasOperands =
          followsOperand(index) && (row.startsOperand(index + 1) || row.type(index + 1) == MINUS);
      return (!strict || standsAlone || (hasOperands && !level.compares))
          && read(index + 1, level.with(level.arrows, true));
    }
    if (row.type(index) == LESS) {
      // A numeral takes no argument.
      boolean isApplied = row.type(index - 1) == NUMERAL && !followsOperand(index - 1);
      return !(strict && isApplied) && read(index + 1, new Level(LESS, null, false, level));
    }
    boolean leansRight =
        row.touchesNext(index) && !row.touchesNext(index - 1) && row.startsOperand(index + 1);
    return level.opener == LESS
        && level.outer != null
        && (!strict || (level.arrows == null && !leansRight))
        && read(index + 1, level.outer);
  }

  /** Null if the token cannot stand here. */
  private @Nullable Level after(int index, Level level) {
    if (row.nesting(index) != 0) {
      return row.nesting(index) > 0
          ? new Level(row.type(index), null, false, level)
          : level.opener == LESS || level.arrows != null ? null : level.outer;
    }
    return switch (row.type(index)) {
      case ARROW -> level.with(new Waiting(index, level.arrows), false);
      case COMMA ->
          level.arrows != null
              ? level.with(level.arrows.earlier, false)
              : level.outer == null ? null : level.with(null, false);
      case COMPARISON -> level.compares ? null : level.with(level.arrows, true);
      case EQUAL, DEFINES, DOT, SEMICOLON, IF, THEN, ELSE -> level.with(level.arrows, false);
      default ->
          Predefined.infix(row.text(index))
                  .filter(sign -> sign.precedence().compareTo(Predefined.Precedence.COMPARISON) < 0)
                  .isPresent()
              ? level.with(level.arrows, false)
              : level;
    };
  }
}
