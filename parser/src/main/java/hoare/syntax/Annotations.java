package hoare.syntax;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Invariants and variants that are proposed for a program's loops. Adding them changes no command,
 * and takes away nothing that is written.
 */
public final class Annotations {
  public static final Annotations NONE = new Annotations(Map.of());

  private final Map<LoopId, Clauses> byLoop;

  private Annotations(Map<LoopId, Clauses> byLoop) {
    this.byLoop = byLoop;
  }

  /** These invariants for each loop of the program. */
  public static Annotations invariants(
      Program program, Function<Command.Loop, List<Expr>> invariants) {
    Stream<Clauses> all =
        Trees.loops(program.body()).stream()
            .map(loop -> new Clauses(loop.id(), invariants.apply(loop), List.of()));
    return NONE.plus(all.toList());
  }

  /** These too. A loop keeps the first variant that it is given. */
  public Annotations plus(Collection<Clauses> more) {
    Map<LoopId, Clauses> all = new LinkedHashMap<>(byLoop);
    more.forEach(clauses -> all.merge(clauses.loop(), clauses, Annotations::joined));
    return new Annotations(all);
  }

  private static Clauses joined(Clauses first, Clauses more) {
    return first
        .withInvariants(
            Stream.concat(first.invariants().stream(), more.invariants().stream()).toList())
        .withVariant(first.variant().isEmpty() ? more.variant() : first.variant());
  }

  public Collection<Clauses> all() {
    return Collections.unmodifiableCollection(byLoop.values());
  }

  public Clauses of(LoopId loop) {
    return byLoop.getOrDefault(loop, new Clauses(loop, List.of(), List.of()));
  }

  public Program addTo(Program program) {
    return byLoop.isEmpty()
        ? program
        : program.with(Rewriter.ofClauses(program.body(), own -> joined(own, of(own.loop()))));
  }
}
