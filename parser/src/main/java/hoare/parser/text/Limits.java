package hoare.parser.text;

/**
 * Bounds on the input, far above what people write, that keep every later pass within its stack.
 */
public final class Limits {
  public static final int FILE_BYTES = 8 << 20;
  public static final int NESTING = 1_000;
  public static final int PHRASE_TOKENS = 40_000;
  public static final int DIGITS = 10_000;

  /** In characters: the judgements that stand side by side in a proof tree. */
  public static final int TREE_ROW = 5_000;

  private Limits() {}

  /**
   * How many symbols a file, or terms an item's formulas, may have: one for each kilobyte of the
   * heap.
   */
  public static long pieces() {
    return Runtime.getRuntime().maxMemory() >> 10;
  }

  /** How often one pass may look at a token. */
  public static long looks(int tokens) {
    return 50_000_000L + 1_000L * tokens;
  }
}
