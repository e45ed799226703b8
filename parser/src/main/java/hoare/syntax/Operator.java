package hoare.syntax;

/** The built-in operations of terms and formulas. */
public enum Operator {
  NEGATE("-"),
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  MOD("mod"),
  POWER("^"),
  FACTORIAL("!"),
  ABS("abs"),
  MIN("min"),
  MAX("max"),
  GCD("gcd"),

  EQUAL("="),
  UNEQUAL("≠"),
  LESS("<"),
  AT_MOST("≤"),
  GREATER(">"),
  AT_LEAST("≥"),

  NOT("¬"),
  AND("∧"),
  OR("∨"),
  IMPLIES("→"),
  IFF("↔"),
  /** Operands: the condition, then the two values. */
  IF("if"),

  /** Any number of operands, the elements. */
  SEQUENCE("()"),
  /** Both operands are sequences: the parser wraps a number. */
  CONCAT("."),
  HEAD("hd"),
  TAIL("tl"),
  TOTAL("Σ"),
  /** Written {@code eof}; its operand is the input. */
  IS_EMPTY("eof"),

  /** Of a sequence or an array. */
  LENGTH("len"),
  INDEX("[]"),
  /** Operands: an array, an index and the value that the cell now has. */
  STORE("↦"),

  OLD("old"),
  READ("read"),
  READ_TRUTH("read"),
  ANY("*"),
  ANY_TRUTH("*");

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }

  public boolean isComparison() {
    return switch (this) {
      case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> true;
      default -> false;
    };
  }

  /** Whether a chain of comparisons that uses this one rises (1), falls (-1) or may do both (0). */
  public int direction() {
    return switch (this) {
      case LESS, AT_MOST -> 1;
      case GREATER, AT_LEAST -> -1;
      default -> 0;
    };
  }

  /** Whether evaluating it twice may give two values. Only programs may use these. */
  public boolean hasEffect() {
    return this == READ || this == READ_TRUTH || this == ANY || this == ANY_TRUTH;
  }
}
