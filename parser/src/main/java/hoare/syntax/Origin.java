package hoare.syntax;

import hoare.parser.text.Span;
import org.jspecify.annotations.Nullable;

/** Where a node was written. All origins are equal, so that trees compare by shape alone. */
public record Origin(Span span) {
  public static final Origin NONE = new Origin(Span.NONE);

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Origin;
  }

  @Override
  public int hashCode() {
    return 0;
  }

  @Override
  public String toString() {
    return "@";
  }
}
