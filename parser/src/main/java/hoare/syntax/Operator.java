package hoare.syntax;

import hoare.parser.tree.Sort;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The built-in operations of terms and formulas. */
public enum Operator {
  NEGATE("-", Sort.NUMBER),
  ADD("+", Sort.NUMBER),
  SUBTRACT("-", Sort.NUMBER),
  MULTIPLY("*", Sort.NUMBER),
  DIVIDE("/", Sort.NUMBER),
  MOD("mod", Sort.NUMBER),
  /** Division and its remainder as in C and Java, toward zero. */
  QUOTIENT("quot", Sort.NUMBER),
  REMAINDER("rem", Sort.NUMBER),
  POWER("^", Sort.NUMBER),
  FACTORIAL("!", Sort.NUMBER),
  ABS("abs", Sort.NUMBER),
  MIN("min", Sort.NUMBER),
  MAX("max", Sort.NUMBER),
  GCD("gcd", Sort.NUMBER),

  EQUAL("=", Sort.TRUTH, 0),
  UNEQUAL("≠", Sort.TRUTH, -1, 1),
  LESS("<", Sort.TRUTH, -1),
  AT_MOST("≤", Sort.TRUTH, -1, 0),
  GREATER(">", Sort.TRUTH, 1),
  AT_LEAST("≥", Sort.TRUTH, 0, 1),

  NOT("¬", Sort.TRUTH),
  AND("∧", Sort.TRUTH),
  OR("∨", Sort.TRUTH),
  IMPLIES("→", Sort.TRUTH),
  IFF("↔", Sort.TRUTH),
  /** Operands: the condition, then the two values. */
  IF("if", null),

  /** Any number of operands, the elements. */
  SEQUENCE("()", Sort.SEQUENCE),
  /** Both operands are sequences: the parser wraps a number. */
  CONCAT(".", Sort.SEQUENCE),
  HEAD("hd", Sort.NUMBER),
  TAIL("tl", Sort.SEQUENCE),
  TOTAL("Σ", Sort.NUMBER),
  /** Written {@code eof}; its operand is the input. */
  IS_EMPTY("eof", Sort.TRUTH),

  /** Of a sequence or an array. */
  LENGTH("len", Sort.NUMBER),
  /** The index of a matrix is the {@link #SEQUENCE} of a row and a column. */
  INDEX("[]", Sort.NUMBER),
  /** Operands: an array, an index and the value that the cell now has. */
  STORE("↦", null),

  /** Operands: two arrays, the first index, and the one after the last. */
  PERMUTATION("permutation", Sort.TRUTH),

  OLD("old", null),
  READ("read", Sort.NUMBER),
  READ_TRUTH("read", Sort.TRUTH),
  ANY("*", Sort.NUMBER),
  ANY_TRUTH("*", Sort.TRUTH),
  /** Any value that its variable could have after a call. Only a lowering has it. */
  ANY_LIKE("any", null);

  private final String symbol;
  private final @Nullable Sort result;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<Integer> signs;

  /** A comparison holds if the difference of its operands has one of the {@code signs}. */
  Operator(String symbol, @Nullable Sort result, Integer... signs) {
    this.symbol = symbol;
    this.result = result;
    this.signs = Set.of(signs);
  }

  /** Null if that is the sort of the value that it passes on. */
  @Nullable Sort result() {
    return result;
  }

  public String symbol() {
    return symbol;
  }

  public boolean isComparison() {
    return !signs.isEmpty();
  }

  /** Whether this comparison holds of two numbers whose difference has the sign. */
  public boolean holds(int sign) {
    return signs.contains(sign);
  }

  /** Of a comparison: the one that holds of two values when this one does not. */
  public Operator opposite() {
    return comparison(sign -> !holds(sign));
  }

  /** Of a comparison: the same with its sides exchanged. */
  public Operator mirrored() {
    return comparison(sign -> holds(-sign));
  }

  private static Operator comparison(Predicate<Integer> holds) {
    Set<Integer> wanted = Stream.of(-1, 0, 1).filter(holds).collect(Collectors.toSet());
    return Arrays.stream(values())
        .filter(one -> one.signs.equals(wanted))
        .findFirst()
        .orElseThrow();
  }

  /** Whether a chain of comparisons that uses this one rises (1), falls (-1) or may do both (0). */
  public int direction() {
    return Boolean.compare(holds(-1), holds(1));
  }

  /** Whether evaluating it twice may give two values. Only programs may use these. */
  public boolean hasEffect() {
    return this == READ
        || this == READ_TRUTH
        || this == ANY
        || this == ANY_TRUTH
        || this == ANY_LIKE;
  }
}
