package hoare.verifier.inference;

import hoare.semantics.Value;
import hoare.semantics.evaluation.Oracle;
import hoare.semantics.evaluation.StartStates;
import hoare.semantics.evaluation.World;
import hoare.semantics.interpreter.Interpreter;
import hoare.semantics.interpreter.RunSettings;
import hoare.syntax.Command;
import hoare.syntax.IntRange;
import hoare.syntax.LoopId;
import hoare.syntax.Program;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.Failure;
import hoare.verifier.kernel.proving.Prover;
import hoare.verifier.search.TestStates;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** Collects the states at loops' heads from runs of the interpreter. */
final class Sampling {
  private static final int[] SIZES = {5, 8, 3, 12, 6, 20, 9};
  private static final int[] WIDE_SIZES = {30, 300, 100, 5_000, 60, 100_000};
  private static final int RUNS = 70;
  private static final int WIDE_RUNS = 120;
  private static final int SOLVED_RUNS = 40;
  private static final int STATES_PER_RUN = 10;
  private static final int STATES_OF_AN_ONLY_RUN = 150;
  private static final int STEPS_PER_STATE = 25;
  private static final int MAX_BITS = 256;

  private final Program program;
  private final Optional<IntRange> range;
  private final TestStates starts;

  Sampling(Program program, Optional<IntRange> range) {
    this.program = program;
    this.range = range;
    starts = new TestStates(program, range);
  }

  void fill(List<Site> sites, Budget budget) {
    World world = new World(program, range, Oracle.NONE, budget);
    BiConsumer<Site, Sample> keep = (site, sample) -> site.samples().add(sample);
    Set<Map<String, Value>> seen = new HashSet<>();
    boolean chooses = program.chooses();
    Optional<Map<String, Value>> last = Optional.empty();
    for (int i = 0; i < RUNS && !budget.isSpent(); i++) {
      Map<String, Value> start = starts.random(world, SIZES[i % SIZES.length], i % 10 == 9);
      if ((seen.add(start) || chooses) && StartStates.admits(world, start)) {
        last = Optional.of(start);
        run(world, start, start, sites, STATES_PER_RUN, keep);
      }
    }
    if (seen.size() < STATES_PER_RUN) {
      last.ifPresent(start -> run(world, start, start, sites, STATES_OF_AN_ONLY_RUN, keep));
    }
  }

  /** More states, and more varied, so that an equation of high degree does not fit by chance. */
  void widen(List<Site> sites, Prover prover, Budget budget) {
    World world = new World(program, range, Oracle.NONE, budget);
    BiConsumer<Site, Sample> keep = (site, sample) -> site.samples().add(sample);
    Set<Map<String, Value>> seen = new HashSet<>();
    long before = sites.get(0).samples().size();
    starts.spread();
    for (int i = 0; i < WIDE_RUNS && !budget.isSpent(); i++) {
      Map<String, Value> start = starts.random(world, WIDE_SIZES[i % WIDE_SIZES.length], false);
      if ((seen.add(start) || program.chooses()) && StartStates.admits(world, start)) {
        run(world, start, start, sites, STATES_PER_RUN, keep);
      }
    }
    if (seen.size() > STATES_PER_RUN && sites.get(0).samples().size() - before < WIDE_RUNS / 2) {
      SolvedStarts solved = new SolvedStarts(program, prover);
      World rest = new World(solved.rest(), range, Oracle.NONE, budget);
      for (int i = 0; i < SOLVED_RUNS && !budget.isSpent(); i++) {
        solved
            .near(starts.random(world, SIZES[i % SIZES.length], false), budget)
            .ifPresent(
                found -> run(rest, found.state(), found.unknowns(), sites, STATES_PER_RUN, keep));
      }
    }
  }

  /**
   * * The state in which a candidate failed, and those that follow it: an invariant must allow them
   * all.
   */
  List<Sample> from(Site site, Failure failure, int turns) {
    List<Sample> found = new ArrayList<>();
    World onlyLoop = new World(program.with(site.loop()), range, Oracle.NONE, site.meter());
    Sample.of(onlyLoop, failure.state(), failure.unknowns(), site.quantities())
        .ifPresent(found::add);
    run(
        onlyLoop,
        failure.state(),
        failure.unknowns(),
        List.of(site),
        turns,
        (same, sample) -> found.add(sample));
    return found;
  }

  /** Takes each loop's first states, and a few later ones. */
  private void run(
      World where,
      Map<String, Value> from,
      Map<String, Value> start,
      List<Site> sites,
      int count,
      BiConsumer<Site, Sample> take) {
    Map<LoopId, Integer> visits = new HashMap<>();
    Map<LoopId, Site> byLoop = new HashMap<>();
    sites.forEach(site -> byLoop.put(site.loop().id(), site));
    BiConsumer<Command.Loop, Map<String, Value>> atHead =
        (loop, state) -> {
          Site site = byLoop.get(loop.id());
          int visit = visits.merge(loop.id(), 1, Integer::sum);
          if (site != null && (visit <= count || visit % count == 0)) {
            Sample.of(
                    new World(program, range, Oracle.NONE, site.meter()),
                    state,
                    start,
                    site.quantities())
                .filter(sample -> sample.bits() <= MAX_BITS)
                .ifPresent(sample -> take.accept(site, sample));
          }
        };
    Interpreter.run(
        where, from, starts, RunSettings.sampling((long) count * STEPS_PER_STATE, atHead));
  }
}
