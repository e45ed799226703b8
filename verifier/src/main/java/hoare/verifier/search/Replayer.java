package hoare.verifier.search;

import hoare.semantics.Value;
import hoare.semantics.evaluation.Chooser;
import hoare.semantics.evaluation.Ending;
import hoare.semantics.evaluation.StartStates;
import hoare.semantics.evaluation.Tables;
import hoare.semantics.evaluation.World;
import hoare.semantics.interpreter.Interpreter;
import hoare.semantics.interpreter.RunSettings;
import hoare.syntax.Expr;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Makes runs of one program, recognises those of one kind, and makes such a run fit to be shown.
 */
public final class Replayer {
  static final int SHORT_RUN = 3_000;
  static final int LONG_RUN = 200_000_000;

  private static final int TRACE_STEPS = 7;

  private static final int MAX_CELLS_SHOWN = 24;
  private static final int MAX_POSTPONED = 3;

  private final Function<Budget, World> worlds;
  private final Target target;

  /** The latest runs that were cut short, of those that were suggested and of the tests. */
  private final Deque<Candidate> suggested = new ArrayDeque<>();

  private final Deque<Candidate> tested = new ArrayDeque<>();

  public Replayer(Function<Budget, World> worlds, Target target) {
    this.worlds = worlds;
    this.target = target;
  }

  World world(Budget budget) {
    return worlds.apply(budget);
  }

  Optional<Breach> replay(World world, Candidate candidate, long maxSteps) {
    return StartStates.admits(world, candidate.start())
        ? hit(
            world,
            run(world, candidate.start(), Chooser.following(candidate.choices()), maxSteps, 0),
            suggested)
        : Optional.empty();
  }

  Breach run(
      World world, Map<String, Value> start, Chooser chooser, long maxSteps, int traceSteps) {
    return new Breach(
        start,
        Interpreter.run(
            world,
            start,
            chooser,
            new RunSettings(maxSteps, traceSteps, target.watched(), target.endless())),
        Set.of());
  }

  /**
   * The run if it is of the kind looked for. One that was cut short is kept for {@link #patiently}.
   */
  Optional<Breach> hit(World world, Breach made) {
    return hit(world, made, tested);
  }

  private Optional<Breach> hit(World world, Breach made, Deque<Candidate> postponed) {
    if (made.run().ending() instanceof Ending.Unfinished cut
        && cut.outOfSteps()
        && made.run().steps() % SHORT_RUN == 0
        && !postponed.contains(made.candidate())) {
      if (postponed.size() == MAX_POSTPONED) {
        postponed.removeLast();
      }
      postponed.addFirst(made.candidate());
    }
    return Optional.of(made).filter(run -> target.isHit().test(world, run));
  }

  /** Lets the runs that were cut short go on, each for longer in turn, since some may never end. */
  Optional<Breach> patiently(Budget budget) {
    List<Candidate> waiting =
        new ArrayList<>(Stream.concat(suggested.stream(), tested.stream()).distinct().toList());
    World world = world(budget);
    for (long steps = waiting.size() == 1 ? LONG_RUN : LONG_RUN / 400;
        steps <= LONG_RUN && !budget.isSpent();
        steps *= 20) {
      for (Candidate candidate : List.copyOf(waiting)) {
        Breach made =
            run(world, candidate.start(), Chooser.following(candidate.choices()), steps + 1, 0);
        if (target.isHit().test(world, made)) {
          return Optional.of(made);
        }
        if (!(made.run().ending() instanceof Ending.Unfinished cut && cut.outOfSteps())) {
          waiting.remove(candidate);
          suggested.remove(candidate);
          tested.remove(candidate);
        }
      }
    }
    return Optional.empty();
  }

  /** The run shrunk, with its trace and with what matters of its start. */
  Breach presentable(Breach found, Budget item) {
    long maxSteps = 2 * found.run().steps() + SHORT_RUN;
    Budget budget = item.reserve(Allowance.SEARCH);
    World world = world(budget);

    Breach small =
        Shrinker.shrink(
            found.candidate(), found, candidate -> replay(world, candidate, maxSteps), budget);
    World patient = world(item.reserve(Allowance.ROUND));
    Map<String, Value> start = withCellsRead(patient, small, maxSteps);
    Breach traced =
        hit(
                patient,
                run(
                    patient,
                    start,
                    Chooser.following(small.run().choices()),
                    maxSteps,
                    TRACE_STEPS))
            .orElse(small);
    return new Breach(
        traced.start(), traced.run(), unused(traced, maxSteps, item.reserve(Allowance.TRY)));
  }

  /** The variables without which the run is as good. The input is worth showing even if empty. */
  private Set<String> unused(Breach breach, long maxSteps, Budget budget) {
    World world = world(budget);
    Map<String, Value> needed = new HashMap<>(breach.start());
    Set<String> unused = new HashSet<>();
    breach
        .start()
        .forEach(
            (name, value) -> {
              needed.remove(name);
              if (!name.equals(Expr.Variable.INPUT.name())
                  && !budget.isSpent()
                  && replay(world, new Candidate(needed, breach.run().choices()), maxSteps)
                      .filter(same -> same.run().ending().equals(breach.run().ending()))
                      .isPresent()) {
                unused.add(name);
              } else {
                needed.put(name, value);
              }
            });
    return unused;
  }

  /** The state with the cells that the run reads listed, and the others zero if they may be. */
  private Map<String, Value> withCellsRead(World world, Breach breach, long maxSteps) {
    Map<String, Value> start = new LinkedHashMap<>(breach.start());
    if (start.values().stream().noneMatch(value -> value.sort().hasCells())) {
      return start;
    }
    World watching =
        world.watchingCells(
            (name, index) ->
                start.computeIfPresent(
                    name,
                    (same, value) ->
                        Tables.map(
                            value,
                            cells ->
                                cells
                                    .cell(index)
                                    .filter(cell -> cells.size() < MAX_CELLS_SHOWN)
                                    .map(cell -> cells.with(index, cell))
                                    .orElse(cells))));
    replay(watching, breach.candidate(), maxSteps);
    Map<String, Value> plain = new LinkedHashMap<>(start);
    plain.replaceAll(
        (name, value) ->
            Tables.map(
                value,
                array ->
                    new Value.Array(array.cells(), Optional.of(BigInteger.ZERO), array.length())));
    return replay(world, new Candidate(plain, breach.run().choices()), maxSteps).isPresent()
        ? plain
        : start;
  }
}
