package hoare.syntax;

import java.util.Locale;

/** The ways in which an operation of a program can fail. */
public enum Fault {
  DIVISION,
  INPUT,
  OVERFLOW,
  INDEX,
  UNSET,
  /** A negative exponent, the factorial of a negative number, a function without a value. */
  UNDEFINED;

  /** The id of the finding that reports it. */
  public String id() {
    return "fault." + name().toLowerCase(Locale.ROOT);
  }
}
