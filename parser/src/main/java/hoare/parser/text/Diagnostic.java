package hoare.parser.text;

/**
 * A problem with the text itself.
 *
 * @param help what to do about it, or empty
 */
public record Diagnostic(String id, Severity severity, Span span, String message, String help) {
  public static Diagnostic error(String id, Span span, String message) {
    return new Diagnostic(id, Severity.ERROR, span, message, "");
  }

  public static Diagnostic syntax(Span span, String message) {
    return error("syntax", span, message);
  }

  public static Diagnostic syntax(Span span, String message, String help) {
    return syntax(span, message).withHelp(help);
  }

  public static Diagnostic warning(String id, Span span, String message) {
    return new Diagnostic(id, Severity.WARNING, span, message, "");
  }

  /** Says which reading was taken of text that likely has another. */
  public static Diagnostic ambiguous(Span span, String reading, String help) {
    return warning("layout.ambiguous", span, reading).withHelp(help);
  }

  public Diagnostic withHelp(String advice) {
    return new Diagnostic(id, severity, span, message, advice);
  }

  public Diagnostic asNote() {
    return new Diagnostic(id, Severity.NOTE, span, message, help);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
