package hoare.parser.text;

/** Abandons the phrase or item being read. It never leaves the parser, which reports values. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  public Rejection(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  /** A syntax error. */
  public Rejection(Span span, String message, String help) {
    this(Diagnostic.syntax(span, message).withHelp(help));
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
