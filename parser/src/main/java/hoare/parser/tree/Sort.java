package hoare.parser.tree;

/** The kinds of value. */
public enum Sort {
  NUMBER("a number"),
  TRUTH("a truth value"),
  SEQUENCE("a sequence"),
  ARRAY("an array"),
  MATRIX("a matrix");

  private final String description;

  Sort(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }

  /** Whether it is an array or a matrix. */
  public boolean hasCells() {
    return this == ARRAY || this == MATRIX;
  }
}
