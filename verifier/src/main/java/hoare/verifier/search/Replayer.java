package hoare.verifier.search;

import hoare.semantics.Value;
import hoare.semantics.evaluation.Chooser;
import hoare.semantics.evaluation.Ending;
import hoare.semantics.evaluation.StartStates;
import hoare.semantics.evaluation.World;
import hoare.semantics.interpreter.Interpreter;
import hoare.syntax.Expr;
import hoare.verifier.kernel.proving.Deadline;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Makes runs of one program, recognises those of one kind, and makes such a run fit to be shown.
 */
public final class Replayer {
  static final int SHORT_RUN = 3_000;
  static final int LONG_RUN = 200_000_000;

  private static final int TRACE_STEPS = 7;

  private static final int MAX_CELLS_SHOWN = 24;
  private static final int MAX_POSTPONED = 6;
  private static final Duration SHRINKING = Duration.ofMillis(500);
  private static final Duration PRUNING = Duration.ofMillis(250);
  private static final Duration REPLAYING = Duration.ofSeconds(2);

  private final Function<Deadline, World> worlds;
  private final Target target;
  private final List<Candidate> postponed = new ArrayList<>();

  public Replayer(Function<Deadline, World> worlds, Target target) {
    this.worlds = worlds;
    this.target = target;
  }

  World world(Deadline deadline) {
    return worlds.apply(deadline);
  }

  Optional<Breach> replay(World world, Candidate candidate, long maxSteps) {
    return StartStates.admits(world, candidate.start())
        ? hit(
            world,
            run(world, candidate.start(), Chooser.following(candidate.choices()), maxSteps, 0))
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
            new Interpreter.Settings(maxSteps, traceSteps, target.watched(), target.endless())),
        Set.of());
  }

  /**
   * The run if it is of the kind looked for. One that was cut short is kept for {@link #patiently}.
   */
  Optional<Breach> hit(World world, Breach made) {
    if (made.run().ending() instanceof Ending.Unfinished cut
        && cut.outOfSteps()
        && made.run().steps() % SHORT_RUN == 0
        && !postponed.contains(made.candidate())) {
      // The first are the solver's suggestions; of the tests, the latest are kept.
      if (postponed.size() == MAX_POSTPONED) {
        postponed.remove(MAX_POSTPONED / 2);
      }
      postponed.add(made.candidate());
    }
    return Optional.of(made).filter(run -> target.isHit().test(world, run));
  }

  /** Lets the runs that were cut short go on, each for longer in turn, since some may never end. */
  Optional<Breach> patiently(Deadline deadline) {
    List<Candidate> waiting = new ArrayList<>(postponed);
    World world = world(deadline);
    for (long steps = waiting.size() == 1 ? LONG_RUN : LONG_RUN / 400;
        steps <= LONG_RUN && !deadline.isOver();
        steps *= 20) {
      for (Candidate candidate : List.copyOf(waiting)) {
        Breach made =
            run(world, candidate.start(), Chooser.following(candidate.choices()), steps + 1, 0);
        if (target.isHit().test(world, made)) {
          return Optional.of(made);
        }
        if (!(made.run().ending() instanceof Ending.Unfinished cut && cut.outOfSteps())) {
          waiting.remove(candidate);
          postponed.remove(candidate);
        }
      }
    }
    return Optional.empty();
  }

  /** The run shrunk, with its trace and with what matters of its start. */
  Breach presentable(Breach found) {
    long maxSteps = 2 * found.run().steps() + SHORT_RUN;
    Deadline deadline = Deadline.after(SHRINKING);
    World world = world(deadline);

    Breach small =
        Shrinker.shrink(
            found.candidate(), found, candidate -> replay(world, candidate, maxSteps), deadline);
    World patient = world(Deadline.after(REPLAYING));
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
    return new Breach(traced.start(), traced.run(), unused(traced, maxSteps));
  }

  /** The variables without which the run is as good. The input is worth showing even if empty. */
  private Set<String> unused(Breach breach, long maxSteps) {
    Deadline deadline = Deadline.after(PRUNING);
    World world = world(deadline);
    Map<String, Value> needed = new HashMap<>(breach.start());
    Set<String> unused = new HashSet<>();
    breach
        .start()
        .forEach(
            (name, value) -> {
              needed.remove(name);
              if (!name.equals(Expr.Variable.INPUT.name())
                  && !deadline.isOver()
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
    if (start.values().stream().noneMatch(Value.Array.class::isInstance)) {
      return start;
    }
    World watching =
        world.watchingCells(
            (name, index) -> {
              if (start.get(name) instanceof Value.Array array
                  && array.cells().size() < MAX_CELLS_SHOWN) {
                array.cell(index).ifPresent(cell -> start.put(name, array.with(index, cell)));
              }
            });
    replay(watching, breach.candidate(), maxSteps);
    Map<String, Value> plain = new LinkedHashMap<>(start);
    plain.replaceAll(
        (name, value) ->
            value instanceof Value.Array array
                ? new Value.Array(array.cells(), Optional.of(BigInteger.ZERO), array.length())
                : value);
    return replay(world, new Candidate(plain, breach.run().choices()), maxSteps).isPresent()
        ? plain
        : start;
  }
}
