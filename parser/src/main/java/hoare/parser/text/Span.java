package hoare.parser.text;

/** A stretch of a source, in code points from {@code start} up to but not including {@code end}. */
public record Span(int start, int end) {
  /** The span of something that the user did not write. */
  public static final Span NONE = new Span(0, 0);

  /** The smallest span that covers both. */
  public Span to(Span other) {
    return new Span(Math.min(start, other.start), Math.max(end, other.end));
  }

  public boolean contains(int offset) {
    return start <= offset && offset < end;
  }
}
