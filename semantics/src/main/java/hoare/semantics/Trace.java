package hoare.semantics;

import hoare.parser.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;

/**
 * The steps of a run. Of a long run it keeps the first and the last.
 *
 * @param omitted how many steps lie between {@code first} and {@code last}
 */
public record Trace(List<Step> first, long omitted, List<Step> last) {
  /** One command or condition, and what it did, in words. */
  public record Step(Span span, String effect) {}

  /** Collects steps. Their words are made only for those that are kept. */
  static final class Recorder {
    private record Pending(Span span, Supplier<String> effect) {}

    private final int keep;
    private final List<Pending> first = new ArrayList<>();
    private final Deque<Pending> last = new ArrayDeque<>();
    private long omitted;

    Recorder(int keepAtEachEnd) {
      keep = keepAtEachEnd;
    }

    void add(Span span, Supplier<String> effect) {
      if (first.size() < keep) {
        first.add(new Pending(span, effect));
      } else if (keep > 0) {
        last.add(new Pending(span, effect));
        if (last.size() > keep) {
          last.remove();
          omitted++;
        }
      }
    }

    Trace trace() {
      return new Trace(steps(first), omitted, steps(last));
    }

    private static List<Step> steps(Collection<Pending> pending) {
      return pending.stream().map(step -> new Step(step.span(), step.effect().get())).toList();
    }
  }
}
