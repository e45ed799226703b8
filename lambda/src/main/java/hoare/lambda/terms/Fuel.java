package hoare.lambda.terms;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts the work on terms in nodes visited, and holds terms to a size that every pass can take.
 */
public final class Fuel {
  public static final int MAX_SIZE = 1_000_000;
  public static final int MAX_DEPTH = 100_000;
  public static final int MAX_BITS = 1 << 16;

  /** What can run out. */
  public enum Resource {
    STEPS,
    WORK,
    SIZE,
    DEPTH,
    BITS
  }

  /** Abandons the work. Whoever began it reports that as a value. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final Resource resource;

    public Exhausted(Resource resource) {
      super(resource.name(), null, false, false);
      this.resource = resource;
    }

    public Resource resource() {
      return resource;
    }

    public String reason() {
      return switch (resource) {
        case STEPS -> "the steps were used up";
        case WORK -> "the steps copied or compared too many symbols";
        case SIZE -> "the term grew past " + MAX_SIZE + " symbols";
        case DEPTH -> "the term grew more than " + MAX_DEPTH + " levels deep";
        case BITS -> "a number grew past " + MAX_BITS + " bits";
      };
    }
  }

  private final @Nullable Fuel whole;
  private long left;

  public Fuel(long work) {
    this(null, work);
  }

  private Fuel(@Nullable Fuel whole, long work) {
    this.whole = whole;
    left = work;
  }

  /** At most so much of this. */
  public Fuel part(long work) {
    return new Fuel(this, work);
  }

  public boolean isEmpty() {
    return left < 0;
  }

  public void spend(long work) {
    left -= work;
    if (whole != null) {
      whole.spend(work);
    }
    if (left < 0) {
      throw new Exhausted(Resource.WORK);
    }
  }

  /** Rebuilding a node costs as much as its free variables are many. */
  public void visit(LambdaTerm term) {
    spend(term.isClosed() ? 1 : 1L + term.free().size());
  }

  public static void requireRoom(long size, int depth) {
    if (size > MAX_SIZE || depth > MAX_DEPTH) {
      throw new Exhausted(size > MAX_SIZE ? Resource.SIZE : Resource.DEPTH);
    }
  }

  /** Nothing if the work reaches a limit. */
  public static <T> Optional<T> within(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Exhausted limit) {
      return Optional.empty();
    }
  }
}
