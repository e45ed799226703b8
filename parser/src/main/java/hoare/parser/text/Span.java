package hoare.parser.text;

import org.jspecify.annotations.Nullable;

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

  // Written out: the generated methods are slow to link and to run.
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Span that && start == that.start && end == that.end;
  }

  @Override
  public final int hashCode() {
    return 31 * start + end;
  }
}
