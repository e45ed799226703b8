package hoare.verifier;

import java.util.Locale;

/** One side of {@code ~}. */
public enum Side {
  LEFT,
  RIGHT;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
