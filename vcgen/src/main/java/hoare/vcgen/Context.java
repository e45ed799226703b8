package hoare.vcgen;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A list of premises that shares its beginning with others, so that all together are linear. */
public final class Context {
  static final Context EMPTY = new Context(null);

  private record Link(Context earlier, Premise last) {}

  private final @Nullable Link link;

  private Context(@Nullable Link link) {
    this.link = link;
  }

  Context plus(Premise premise) {
    return new Context(new Link(this, premise));
  }

  /** The premises, oldest first. */
  public List<Premise> premises() {
    return since(EMPTY);
  }

  /** The values that it leaves open, in all its branches. */
  public List<Premise.Arbitrary> unknowns() {
    return unknowns(premises()).toList();
  }

  private static Stream<Premise.Arbitrary> unknowns(List<Premise> premises) {
    return premises.stream()
        .flatMap(
            premise ->
                premise instanceof Premise.Cases cases
                    ? Stream.concat(unknowns(cases.then()), unknowns(cases.otherwise()))
                    : premise instanceof Premise.Arbitrary any ? Stream.of(any) : Stream.empty());
  }

  List<Premise> since(Context start) {
    List<Premise> premises = new ArrayList<>();
    for (Context at = this; !at.equals(start) && at.link != null; at = at.link.earlier()) {
      premises.add(at.link.last());
    }
    Collections.reverse(premises);
    return premises;
  }

  /** Folds the premises, oldest first. Contexts that are folded with one cache share the work. */
  public <T> T fold(T initial, BiFunction<T, Premise, T> step, Map<Context, T> cache) {
    Deque<Context> todo = new ArrayDeque<>();
    Context at = this;
    while (at.link != null && !cache.containsKey(at)) {
      todo.push(at);
      at = at.link.earlier();
    }
    T result = cache.getOrDefault(at, initial);
    for (Context next : todo) {
      result = step.apply(result, requireNonNull(next.link).last());
      cache.put(next, result);
    }
    return result;
  }
}
