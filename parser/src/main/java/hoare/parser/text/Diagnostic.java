package hoare.parser.text;

/**
 * A problem with the text itself.
 *
 * @param help what to do about it, or empty
 */
public record Diagnostic(String id, Severity severity, Span span, String message, String help) {
  public static Diagnostic error(String id, Span span, String message) {
    return error(id, span, message, "");
  }

  public static Diagnostic error(String id, Span span, String message, String help) {
    return new Diagnostic(id, Severity.ERROR, span, message, help);
  }

  public static Diagnostic syntax(Span span, String message) {
    return error("syntax", span, message);
  }

  public static Diagnostic syntax(Span span, String message, String help) {
    return error("syntax", span, message, help);
  }

  public static Diagnostic warning(String id, Span span, String message, String help) {
    return new Diagnostic(id, Severity.WARNING, span, message, help);
  }

  /** Says which reading was taken of text that likely has another. */
  public static Diagnostic ambiguous(Span span, String reading, String help) {
    return warning("layout.ambiguous", span, reading, help);
  }

  public Diagnostic asNote() {
    return new Diagnostic(id, Severity.NOTE, span, message, help);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
