package hoare.semantics.evaluation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;

/**
 * Keeps the first and the last of a long row of entries. Only those that are kept are ever made.
 */
public final class Ends<T> {
  private final int keep;
  private final List<Supplier<T>> first = new ArrayList<>();
  private final Deque<Supplier<T>> last = new ArrayDeque<>();
  private long omitted;

  public Ends(int keepAtEachEnd) {
    keep = keepAtEachEnd;
  }

  public void add(Supplier<T> entry) {
    if (first.size() < keep) {
      first.add(entry);
    } else if (keep > 0) {
      last.add(entry);
      if (last.size() > keep) {
        last.remove();
        omitted++;
      }
    }
  }

  public List<T> first() {
    return first.stream().map(Supplier::get).toList();
  }

  public long omitted() {
    return omitted;
  }

  public List<T> last() {
    return last.stream().map(Supplier::get).toList();
  }
}
