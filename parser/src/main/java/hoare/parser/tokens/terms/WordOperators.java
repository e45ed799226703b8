package hoare.parser.tokens.terms;

import static hoare.parser.grammar.WhileLexer.AND;
import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.BAR;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_FANCY;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.DIVIDE;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.ELLIPSIS;
import static hoare.parser.grammar.WhileLexer.EXISTS;
import static hoare.parser.grammar.WhileLexer.FORALL;
import static hoare.parser.grammar.WhileLexer.GREATER;
import static hoare.parser.grammar.WhileLexer.IFF;
import static hoare.parser.grammar.WhileLexer.IMPLIES;
import static hoare.parser.grammar.WhileLexer.IN;
import static hoare.parser.grammar.WhileLexer.INVARIANT;
import static hoare.parser.grammar.WhileLexer.MAPS_TO;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.MOD;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NOT;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OR;
import static hoare.parser.grammar.WhileLexer.PLUS;
import static hoare.parser.grammar.WhileLexer.POWER;
import static hoare.parser.grammar.WhileLexer.RAISED;
import static hoare.parser.grammar.WhileLexer.RANGE;
import static hoare.parser.grammar.WhileLexer.ROUNDING;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.TIMES;
import static hoare.parser.grammar.WhileLexer.TRUE;
import static hoare.parser.grammar.WhileLexer.UNEQUAL;
import static hoare.parser.grammar.WhileLexer.UPDATE;
import static hoare.parser.grammar.WhileLexer.WHILE;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Doubt;
import hoare.parser.text.Edit;
import hoare.parser.text.Limits;
import hoare.parser.tokens.commands.Blocks;
import hoare.parser.tokens.row.Builtins;
import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Gives the plain tokens to operators that are written as words, or in another language's way. */
public final class WordOperators {
  private static final Map<String, Integer> CONNECTIVES =
      Map.of("implies", IMPLIES, "iff", IFF, "v", OR, "und", AND, "oder", OR, "et", AND, "ou", OR);

  private final Row row;
  private final Set<String> variables;

  private final Consumer<Diagnostic> doubts;

  private WordOperators(Row row, Consumer<Diagnostic> doubts) {
    this.doubts = doubts;
    this.row = row;
    variables = Builtins.usedAsVariables(row);
  }

  public static Row mark(Row row, Consumer<Diagnostic> doubts) {
    WordOperators words = new WordOperators(row, doubts);
    for (int i = 0; i < row.size(); i++) {
      switch (row.type(i)) {
        case NAME -> words.word(i);
        case NUMBER -> words.strokeFromPdf(i);
        case UPDATE -> words.slashEquals(i);
        case OPEN_BRACE -> words.emptyAssertion(i);
        case RANGE -> words.ellipsis(i);
        case OPEN_BRACKET -> words.substitution(i);
        default -> {}
      }
    }
    return row.rebuilt();
  }

  /** Marks the connectives of a document that stand between terms, and not between its words. */
  public static void markInProse(Row row, IntPredicate isWord) {
    WordOperators words = new WordOperators(row, doubt -> {});
    for (int i = 0; i < row.size(); i++) {
      if (CONNECTIVES.containsKey(row.word(i))
          && !isWord.test(i - 1)
          && !isWord.test(i + 1)
          && words.isBetweenOperands(i)) {
        row.retype(i, CONNECTIVES.getOrDefault(row.word(i), NAME));
      }
    }
  }

  public static boolean isConnective(String word) {
    return CONNECTIVES.containsKey(word);
  }

  private void word(int i) {
    String word = row.word(i);
    if (CONNECTIVES.containsKey(word) && isBetweenOperands(i)) {
      row.retype(i, CONNECTIVES.get(word));
    } else if (row.text(i).equals("Math")
        && row.is(i + 1, DOT)
        && row.touches(i + 1)
        && Builtins.arity(row.word(i + 2)) > 0
        && row.is(i + 3, OPEN_PAREN)) {
      row.drop(i, i + 1);
    } else if (word.equals("length")
        && row.is(i - 1, DOT)
        && row.is(i + 1, OPEN_PAREN)
        && row.is(i + 2, CLOSE_PAREN)) {
      row.drop(i + 1, i + 2);
    } else if (Builtins.arity(word) > 0
        && !variables.contains(row.text(i))
        && !row.is(i - 1, DOT)) {
      if (!parity(i)) {
        application(i, Builtins.arity(word));
      }
    }
  }

  private boolean isName(int i) {
    return row.is(i, NAME)
        && !Keywords.isKnown(row.word(i))
        && !CONNECTIVES.containsKey(row.word(i));
  }

  /** The names of a quantifier stand side by side too. */
  private boolean isBetweenOperands(int i) {
    int before = i - 1;
    while (row.is(before, NAME, COMMA) && i - before < Limits.NESTING) {
      before--;
    }
    boolean afterBars =
        row.is(i - 1, BAR) && row.touches(i - 1) && !row.startsLine(i) && !row.word(i).equals("v");
    return (row.endsOperand(i - 1) || afterBars)
        && !Keywords.isKnown(row.word(i - 1))
        && Keywords.prefix(row.word(i - 1)) == NAME
        && Builtins.arity(row.word(i - 1)) == 0
        && !row.is(before, FORALL, EXISTS)
        && !row.touches(i)
        && !(row.startsLine(i) && row.word(i).equals("v"))
        && !row.touches(i + 1)
        && (TokenTypes.startsOperand(row.type(i + 1))
            || row.is(i + 1, ROUNDING)
            || (row.is(i + 1, BAR) && row.touches(i + 2) && !row.word(i).equals("v")))
        && (!row.is(i + 1, MINUS)
            || (row.touches(i + 2)
                && !row.word(i).equals("v")
                && !row.startsLine(i)
                && !row.names().isInUse(row.text(i))))
        && !Keywords.isKnown(row.word(i + 1));
  }

  /** {@code y is even} and {@code y odd} become {@code y ∈ even}. */
  private boolean parity(int i) {
    Optional<Builtins.Usual> usual =
        Builtins.usual(row.word(i))
            .filter(one -> one == Builtins.Usual.EVEN || one == Builtins.Usual.ODD);
    boolean negated = row.is(i - 1, NOT) && row.word(i - 2).equals("is");
    int verb = negated ? i - 2 : row.word(i - 1).equals("is") ? i - 1 : i;
    if (usual.isEmpty()
        || row.startsLine(verb)
        || !row.endsOperand(verb - 1)
        || Keywords.isKnown(row.word(verb - 1))
        || row.is(i + 1, OPEN_PAREN)) {
      return false;
    }
    row.drop(verb, i - 1);
    row.insertBefore(i, IN, negated ? "∉" : "∈");
    return true;
  }

  /** {@code odd X} and {@code gcd x (y + 1)}. */
  private void application(int function, int arity) {
    List<Integer> starts = new ArrayList<>();
    int i = function + 1;
    while (starts.size() < arity
        && !row.touches(i)
        && !row.startsLine(i)
        && (isName(i) || row.is(i, NUMBER) || (row.is(i, OPEN_PAREN) && row.partner(i) > 0))) {
      starts.add(i);
      i = row.pastIndices(row.past(i) - 1);
    }
    if (starts.size() == arity
        && !(arity == 1 && row.is(function + 1, OPEN_PAREN))
        && !row.is(i, ASSIGN, UPDATE, STEP)) {
      row.insertAfter(function, row.get(function).after(OPEN_PAREN, "(").touching());
      starts.stream().skip(1).forEach(start -> row.insertBefore(start, COMMA, ","));
      row.insertAfter(i - 1, CLOSE_PAREN, ")");
    }
  }

  /** Some PDFs give {@code x 6= y} for {@code x ≠ y}. */
  private void strokeFromPdf(int i) {
    if (row.text(i).equals("6")
        && row.text(i + 1).equals("=")
        && row.touches(i + 1)
        && !row.startsLine(i)
        && row.endsOperand(i - 1)
        && !Keywords.isKnown(row.word(i - 1))) {
      row.drop(i, i);
      row.retype(i + 1, UNEQUAL, "≠");
    }
  }

  /** {@code /=} divides and assigns where a command starts, and is {@code ≠} elsewhere. */
  private void slashEquals(int i) {
    if (row.text(i).equals("/=")) {
      int target = row.beforeIndices(i - 1);
      boolean inBody =
          Blocks.opensBody(row, target - 1)
              || (row.is(target - 2, DO)
                  && row.is(row.past(target - 1), WHILE)
                  && !row.startsLine(row.past(target - 1)));
      boolean inBraces =
          row.is(target - 1, OPEN_BRACE)
              && !inBody
              && row.next(i, SEMICOLON) > row.partner(target - 1);
      boolean afterAngle =
          row.is(target - 1, GREATER) && (row.startsLine(target) || row.touches(target - 1));
      if (!row.is(target, NAME)
          || (row.wantsOperand(target)
              && !afterAngle
              && !(inBody && row.is(target - 1, OPEN_PAREN)))
          || inBraces
          || row.is(target - 1, OPEN_FANCY)
          || Blocks.isElseIf(row.word(target - 1))
          || Keywords.structural(row.word(target - 1)) == INVARIANT) {
        row.retype(i, UNEQUAL);
      }
    }
  }

  /** {@code {{ }}} says nothing. */
  private void emptyAssertion(int i) {
    if (row.is(i + 1, OPEN_BRACE)
        && row.touches(i + 1)
        && row.partner(i) == i + 3
        && row.touches(i + 3)) {
      row.insertAfter(i + 1, TRUE, "true");
    }
  }

  /** As in {@code 1 + 2 + … + n}. */
  private void ellipsis(int i) {
    if (row.is(i - 1, PLUS, TIMES) && row.is(i + 1, row.type(i - 1))) {
      row.retype(i, ELLIPSIS);
      int last = row.is(i + 2, NUMBER) && row.touches(i + 3) ? i + 3 : i + 2;
      // In `1 + … + n - 1`, the 1 belongs to the last term.
      if (row.is(last, NAME)
          && row.is(last + 1, PLUS, MINUS)
          && row.is(last + 2, NUMBER)
          && !row.is(last + 3, TIMES, DIVIDE, POWER, RAISED, MOD)
          && !(row.is(last + 3, NAME, OPEN_PAREN) && row.touches(last + 3))) {
        row.insertBefore(i + 2, OPEN_PAREN, "(");
        row.insertAfter(last + 2, CLOSE_PAREN, ")");
        doubts.accept(
            Doubt.quiet(
                "layout.ambiguous",
                row.span(i + 2, last + 2),
                "the last term",
                "only `" + row.text(i + 2, last) + "` as the last",
                "put brackets around the last term",
                Edit.around(row.span(i + 2, last), "(", ")")));
      }
    }
  }

  /** The {@code :=} of {@code P[x := t]}. */
  private void substitution(int open) {
    boolean applied =
        row.touches(open) && row.endsOperand(open - 1) && !Keywords.isKnown(row.word(open - 1));
    boolean apart =
        row.endsOperand(open - 1)
            && row.is(row.partner(open) + 1, CLOSE_BRACE, CLOSE_FANCY, AND, OPEN_BRACKET)
            && !row.startsLine(open);
    int sign =
        row.partner(open) > 0 && (applied || apart) ? row.next(open, ASSIGN, CLOSE_BRACKET) : -1;
    if (row.is(sign, ASSIGN)
        && row.next(open, SEMICOLON, CLOSE_BRACKET) >= sign
        && IntStream.range(sign + 1, row.partner(open))
            .noneMatch(i -> TokenTypes.isImperative(row.type(i)))) {
      row.retype(sign, MAPS_TO);
    }
  }
}
