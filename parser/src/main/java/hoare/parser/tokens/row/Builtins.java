package hoare.parser.tokens.row;

import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.IN;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NOT;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.UPDATE;

import hoare.syntax.Operator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The functions that are called by name. The names are not reserved, and ignore case. */
public final class Builtins {
  private static final Map<String, Operator> OPERATORS =
      Map.of(
          "abs",
          Operator.ABS,
          "min",
          Operator.MIN,
          "max",
          Operator.MAX,
          "gcd",
          Operator.GCD,
          "len",
          Operator.LENGTH,
          "sum",
          Operator.TOTAL,
          "old",
          Operator.OLD);

  /** Functions that courses use without defining them. A variable of the same name hides one. */
  public enum Usual {
    EVEN(1, "even iseven is_even gerade"),
    ODD(1, "odd isodd is_odd ungerade"),
    POWER(2, "power pow"),
    FACTORIAL(1, "factorial fact fac"),
    SIGN(1, "signum sgn sign"),
    FLOOR(1, "floor"),
    CEILING(1, "ceiling ceil"),
    LENGTH(1, "length size"),
    DIVIDES(2, "divides"),
    GCD(2, "ggt"),
    QUOTIENT(2, "quot"),
    REMAINDER(2, "rem"),
    SORTED(3, "sorted"),
    PERMUTATION(4, "permutation");

    private final int arity;
    private final String words;

    Usual(int arity, String words) {
      this.arity = arity;
      this.words = words;
    }

    public int arity() {
      return arity;
    }

    public List<String> words() {
      return List.of(words.split(" ", -1));
    }
  }

  private static final Map<String, Usual> USUAL = new HashMap<>();

  static {
    for (Usual usual : Usual.values()) {
      for (String word : usual.words()) {
        USUAL.put(word, usual);
      }
    }
  }

  private Builtins() {}

  public static Optional<Usual> usual(String name) {
    return Optional.ofNullable(USUAL.get(name.toLowerCase(Locale.ROOT)));
  }

  /** How many arguments the word takes when they follow it without brackets, or else 0. */
  public static int arity(String word) {
    Usual usual = USUAL.get(word);
    return usual != null
        ? (usual.arity > 2 ? 0 : usual.arity)
        : switch (word) {
          case "abs" -> 1;
          case "min", "max", "gcd" -> 2;
          default -> 0;
        };
  }

  /** The names of functions that somewhere stand without an argument. */
  public static Set<String> usedAsVariables(Row row) {
    Set<String> names = new HashSet<>();
    for (int i = 0; i < row.size(); i++) {
      if (!row.is(i, NAME) || arity(row.word(i)) == 0) {
        continue;
      }
      boolean applied =
          row.is(i + 1, OPEN_PAREN, NUMBER)
              || (row.is(i + 1, NAME)
                  && !Keywords.isKnown(row.word(i + 1))
                  && !row.is(i + 2, ASSIGN, UPDATE, STEP));
      boolean predicate =
          !row.startsLine(i)
              && row.endsOperand(i - 1)
              && !row.is(i + 1, ASSIGN, EQUAL, UPDATE, STEP)
              && (row.word(i - 1).equals("is") || !Keywords.isKnown(row.word(i - 1)));
      if (!(applied && !row.startsLine(i + 1))
          && !predicate
          && !row.is(i - 1, DOT, IN)
          && !(row.is(i - 1, NOT) && row.word(i - 2).equals("is"))) {
        names.add(row.text(i));
      }
    }
    return names;
  }

  public static Optional<Operator> operator(String name) {
    return Optional.ofNullable(OPERATORS.get(name.toLowerCase(Locale.ROOT)));
  }

  public static boolean isFold(String word) {
    return List.of("sum", "product", "count", "min", "max").contains(word);
  }

  public static List<String> names() {
    return Stream.concat(OPERATORS.keySet().stream(), Stream.of("product")).sorted().toList();
  }
}
