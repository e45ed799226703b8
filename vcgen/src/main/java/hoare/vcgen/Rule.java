package hoare.vcgen;

/** The rules of the calculus, by the names that reports use. */
public enum Rule {
  ASSIGNMENT("A.2"),
  READ("A.3"),
  OUTPUT("A.4"),
  IF("A.6"),
  WHILE("A.7"),
  CONSEQUENCE("A.8"),
  ASSUME("assume"),
  ASSERT("assert"),
  TEST("test"),
  CHOICE("choice"),
  REPEAT("repeat"),
  RECURSION("recursion");

  private final String label;

  Rule(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
