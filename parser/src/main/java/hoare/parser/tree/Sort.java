package hoare.parser.tree;

/** The kinds of value. */
public enum Sort {
  NUMBER("a number"),
  TRUTH("a truth value"),
  SEQUENCE("a sequence"),
  ARRAY("an array");

  private final String description;

  Sort(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}
