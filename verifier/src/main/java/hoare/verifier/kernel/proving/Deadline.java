package hoare.verifier.kernel.proving;

import java.time.Duration;

/** A moment at which to give up. For a thread that is interrupted, every deadline is over. */
public record Deadline(long nanoTime) {
  public static Deadline after(Duration limit) {
    return new Deadline(System.nanoTime() + limit.toNanos());
  }

  public Duration remaining() {
    return Thread.currentThread().isInterrupted()
        ? Duration.ZERO
        : Duration.ofNanos(nanoTime - System.nanoTime());
  }

  public boolean isOver() {
    return nanoTime - System.nanoTime() <= 0 || Thread.currentThread().isInterrupted();
  }

  /** Halfway from now to this moment. */
  public Deadline half() {
    return after(remaining().dividedBy(2));
  }

  /** This moment, or {@code limit} from now if that is sooner. */
  public Deadline within(Duration limit) {
    return remaining().compareTo(limit) <= 0 ? this : after(limit);
  }
}
