package hoare.lambda.terms;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The given constants, with their spellings. Of several, the first is the one that is printed. */
public enum Predefined implements Symbol {
  TRUE(0, "true TRUE True"),
  FALSE(0, "false FALSE False"),
  BOTTOM(0, "⊥ bot bottom"),
  ERROR(0, "Fehler error fehler Error"),
  FIX(1, "fix"),
  COND(2, "cond"),
  HEAD(1, "hd"),
  TAIL(1, "tl"),
  NULL(1, "null"),
  CONS(2, "cons"),
  NOT(1, "not"),
  NEGATE(1, "neg"),
  /** ⋈ where no type says which of its two cases is meant. */
  BOWTIE(3, "", "⋈ ⨝ |><|", Precedence.BOWTIE),
  /** The first case, which passes a result on whole. */
  BOWTIE_WHOLE(3, "", "⋈", Precedence.BOWTIE),
  /** The second case, which passes the components of a result on one by one. */
  BOWTIE_CURRIED(3, "", "⋈", Precedence.BOWTIE),
  /** {@code (f ⋈ g) x} is {@code f x ▷ g}, so that {@code f x} can be reduced in place. */
  PASS(2, "", "▷ |>", Precedence.BOWTIE),
  PASS_WHOLE(2, "", "▷", Precedence.BOWTIE),
  PASS_CURRIED(2, "", "▷", Precedence.BOWTIE),
  OR(2, "or", "∨ || \\/ or", Precedence.OR),
  AND(2, "and", "∧ && /\\ and", Precedence.AND),
  EQUAL(2, "eq equal", "= ==", Precedence.COMPARISON),
  UNEQUAL(2, "neq", "≠ != /=", Precedence.COMPARISON),
  LESS(2, "lt less", "<", Precedence.COMPARISON),
  AT_MOST(2, "leq le", "≤ <= ⩽ !>", Precedence.COMPARISON),
  GREATER(2, "gt greater", ">", Precedence.COMPARISON),
  AT_LEAST(2, "geq ge", "≥ >= ⩾ !<", Precedence.COMPARISON),
  PLUS(2, "plus", "+", Precedence.SUM),
  MINUS(2, "minus", "- − –", Precedence.SUM),
  APPEND(2, "append", "++", Precedence.SUM),
  TIMES(2, "times mult mal", "* ∗ × · ⋅", Precedence.PRODUCT),
  DIVIDE(2, "div", "/ ÷ div", Precedence.PRODUCT),
  MOD(2, "mod", "mod %", Precedence.PRODUCT),
  POWER(2, "pow", "^", Precedence.POWER),
  COMPOSE(3, "", "∘ ◦ ○ ° o", Precedence.COMPOSITION);

  /** How tightly a form binds, from the loosest. */
  public enum Precedence {
    OPEN,
    BOWTIE,
    OR,
    AND,
    NOT,
    COMPARISON,
    SUM,
    PRODUCT,
    NEGATION,
    POWER,
    COMPOSITION,
    APPLICATION,
    ATOM;

    public Precedence tighter() {
      return values()[Arrays.asList(values()).indexOf(this) + 1];
    }

    public boolean groupsToTheRight() {
      return this == POWER || this == COMPOSITION;
    }
  }

  private static final Map<String, Predefined> BY_WORD = table(builtin -> builtin.words);
  private static final Map<String, Predefined> BY_SIGN = table(builtin -> builtin.signs);

  private final int arity;
  private final String words;
  private final String signs;
  private final Precedence precedence;

  Predefined(int arity, String words) {
    this(arity, words, "", Precedence.ATOM);
  }

  Predefined(int arity, String words, String signs, Precedence precedence) {
    this.arity = arity;
    this.words = words;
    this.signs = signs;
    this.precedence = precedence;
  }

  private static Map<String, Predefined> table(Function<Predefined, String> spellings) {
    Map<String, Predefined> table = new HashMap<>();
    for (Predefined builtin : values()) {
      for (String spelling : spellings.apply(builtin).split(" ", -1)) {
        table.putIfAbsent(spelling, builtin);
      }
    }
    table.remove("");
    return table;
  }

  public static Set<String> words() {
    return BY_WORD.keySet();
  }

  public static Optional<Predefined> named(String word) {
    return Optional.ofNullable(BY_WORD.get(word));
  }

  public static Optional<Predefined> infix(String sign) {
    return Optional.ofNullable(BY_SIGN.get(sign));
  }

  @Override
  public String text() {
    return words.isEmpty() ? "(" + sign() + ")" : words.split(" ", 2)[0];
  }

  @Override
  public int arity() {
    return arity;
  }

  /** Empty unless it is an infix operator. */
  public String sign() {
    return signs.split(" ", 2)[0];
  }

  public Precedence precedence() {
    return precedence;
  }

  /** As it is written, which does not show the case of ⋈. */
  public Predefined written() {
    return switch (this) {
      case BOWTIE_WHOLE, BOWTIE_CURRIED -> BOWTIE;
      case PASS_WHOLE, PASS_CURRIED -> PASS;
      default -> this;
    };
  }
}
