package hoare.verifier;

import java.util.List;

/** A change to a {@link Draft}'s text. The edits do not overlap. */
public record Fix(String title, List<Edit> edits) {
  /** The title of the fix that {@link Draft#outline} gives. */
  public static final String OUTLINE = "Write out the full proof outline";

  /** Puts the text in the place of the range. */
  public record Edit(Range range, String text) {}
}
