package hoare.verifier.search;

import hoare.parser.tree.Expr;
import hoare.parser.tree.Program;
import hoare.parser.tree.Trees;
import hoare.semantics.Chooser;
import hoare.semantics.Ending;
import hoare.semantics.Interpreter;
import hoare.semantics.Run;
import hoare.semantics.StartStates;
import hoare.semantics.Value;
import hoare.semantics.World;
import hoare.vcgen.Conditions;
import hoare.verifier.encoding.Hypotheses;
import hoare.verifier.logic.Term;
import hoare.verifier.proving.Deadline;
import hoare.verifier.proving.Failure;
import hoare.verifier.proving.Prover;
import hoare.verifier.proving.Query;
import hoare.verifier.proving.Walk;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Looks for one kind of run of one program, and gives a small one with its trace. */
public final class Search {
  private static final int TRACE_STEPS = 7;
  private static final int SHORT_RUN = 3_000;
  private static final int LONG_RUN = 20_000_000;
  private static final int TESTS = 250;
  private static final int MAX_UNROLLED = 3_000;
  private static final int MAX_CELLS_SHOWN = 24;
  private static final Duration TESTING = Duration.ofMillis(250);
  private static final Duration SHRINKING = Duration.ofMillis(500);
  private static final Duration REPLAYING = Duration.ofSeconds(2);

  private final Program program;
  private final Prover prover;
  private final Target target;
  private final Set<Candidate> tried = new HashSet<>();
  private final Deque<Candidate> unfinished = new ArrayDeque<>();
  private boolean tested;
  private int turns = 1;

  public Search(Program program, Prover prover, Target target) {
    this.program = program;
    this.prover = prover;
    this.target = target;
  }

  /** Tries the runs that the failures suggest, and some by chance. */
  public Optional<Breach> briefly(List<Failure> failures, Deadline deadline) {
    World world = prover.world(program, deadline.within(TESTING.multipliedBy(2)));
    return failures.stream()
        .flatMap(failure -> Candidate.suggestedBy(program, failure))
        .filter(tried::add)
        .flatMap(candidate -> replay(world, candidate, SHORT_RUN).stream())
        .findFirst()
        .or(() -> byChance(deadline.within(TESTING)))
        .map(this::presentable);
  }

  /** Also asks the solver for a run of up to so many turns, and lets the long runs go on. */
  public Optional<Breach> thoroughly(List<Failure> failures, int maxTurns, Deadline deadline) {
    return briefly(failures, deadline)
        .or(
            () ->
                byUnrolling(
                        maxTurns,
                        deadline.within(deadline.remaining().multipliedBy(2).dividedBy(3)))
                    .or(() -> byPatience(deadline))
                    .map(this::presentable));
  }

  private Optional<Breach> replay(World world, Candidate candidate, long maxSteps) {
    return run(world, candidate.start(), Chooser.following(candidate.choices()), maxSteps, 0);
  }

  private Optional<Breach> run(
      World world, Map<String, Value> start, Chooser chooser, long maxSteps, int traceSteps) {
    if (!StartStates.admits(world, start)) {
      return Optional.empty();
    }
    Run run =
        Interpreter.run(
            world,
            start,
            chooser,
            new Interpreter.Settings(maxSteps, traceSteps, target.watched(), target.endless()));
    Breach breach = new Breach(start, run, Set.of());
    if (run.ending() instanceof Ending.Unfinished
        && run.steps() == SHORT_RUN
        && unfinished.size() < 3) {
      unfinished.add(breach.candidate());
    }
    return Optional.of(breach).filter(made -> target.isHit().test(world, made));
  }

  private Optional<Breach> byChance(Deadline deadline) {
    World world = prover.world(program, deadline);
    RandomRuns chance = new RandomRuns(world);
    Optional<Breach> found = Optional.empty();
    Set<Map<String, Value>> seen = new HashSet<>();
    boolean chooses = Trees.commands(program.body()).stream().anyMatch(Trees::chooses);
    for (int i = 0; !tested && i < TESTS && found.isEmpty() && !deadline.isOver(); i++) {
      Map<String, Value> start = chance.nextStart();
      if (seen.add(start) || chooses) {
        found = run(world, start, chance, SHORT_RUN, 0);
      }
    }
    tested = true;
    return found;
  }

  private Optional<Breach> byPatience(Deadline deadline) {
    Optional<Breach> found = Optional.empty();
    while (found.isEmpty() && !unfinished.isEmpty() && !deadline.isOver()) {
      found = replay(prover.world(program, deadline), unfinished.remove(), LONG_RUN);
    }
    return found;
  }

  private Optional<Breach> byUnrolling(int maxTurns, Deadline deadline) {
    World world = prover.world(program, deadline);
    boolean loops = !Trees.loops(program.body()).isEmpty();
    while (!deadline.isOver()
        && (turns == 1
            || (loops
                && turns <= maxTurns
                && Unrolling.size(program.body(), turns) < MAX_UNROLLED))) {
      Conditions conditions = Conditions.of(Unrolling.of(program, turns, target), prover.range());
      Hypotheses hypotheses = new Hypotheses(prover.theory());
      Term failure =
          prover
              .theory()
              .terms()
              .or(
                  conditions.all().stream()
                      .filter(target.conditions())
                      .map(hypotheses::failure)
                      .toList());
      Query<Breach> query =
          new Query<>(
              failure,
              () -> hypotheses.unknowns(conditions.atEnd()),
              values ->
                  replay(
                      world,
                      Candidate.of(
                          program, values, new Walk(world, conditions.atEnd(), values).choices()),
                      LONG_RUN));
      Optional<Breach> found = prover.solve(query, 0, deadline).witness();
      if (found.isPresent()) {
        return found;
      }
      turns += turns < 4 ? 1 : turns;
    }
    return Optional.empty();
  }

  private Breach presentable(Breach found) {
    long maxSteps = 2 * found.run().steps() + SHORT_RUN + 1;
    Deadline deadline = Deadline.after(SHRINKING);
    World world = prover.world(program, deadline);
    Breach small =
        Shrinker.shrink(
            found.candidate(), found, candidate -> replay(world, candidate, maxSteps), deadline);
    World patient = prover.world(program, Deadline.after(REPLAYING));
    Map<String, Value> start = withCellsRead(patient, small, maxSteps);
    Breach traced =
        run(patient, start, Chooser.following(small.run().choices()), maxSteps, TRACE_STEPS)
            .orElse(small);
    return new Breach(traced.start(), traced.run(), unused(traced, maxSteps));
  }

  /** The variables without which the run is as good. The input is worth showing even if empty. */
  private Set<String> unused(Breach breach, long maxSteps) {
    Deadline deadline = Deadline.after(TESTING);
    World world = prover.world(program, deadline);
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
    if (start.values().stream().anyMatch(Value.Array.class::isInstance)) {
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
      if (replay(world, new Candidate(plain, breach.run().choices()), maxSteps).isPresent()) {
        return plain;
      }
    }
    return start;
  }
}
