package hoare.parser.text;

/** Abandons a phrase or an item. Whoever works on the whole item reports it as a value. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  public Rejection(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  /** A syntax error. */
  public Rejection(Span span, String message, String help) {
    this(Diagnostic.syntax(span, message, help));
  }

  public static Rejection limit(Span span, String message, String help) {
    return new Rejection(Diagnostic.error("limit", span, message, help));
  }

  public static Rejection unsupported(Span span, String message, String help) {
    return new Rejection(Diagnostic.error("unsupported", span, message, help));
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
