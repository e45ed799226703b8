package hoare.verifier.inference.recurrence;

import static java.util.Objects.requireNonNull;

import hoare.semantics.Value;
import hoare.semantics.evaluation.Ending;
import hoare.semantics.evaluation.Observation;
import hoare.semantics.evaluation.Oracle;
import hoare.semantics.evaluation.Run;
import hoare.semantics.evaluation.StartStates;
import hoare.semantics.evaluation.World;
import hoare.semantics.interpreter.Interpreter;
import hoare.semantics.interpreter.RunSettings;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.IntRange;
import hoare.syntax.LoopId;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.RecurrenceRule;
import hoare.verifier.kernel.Kernel;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.search.Candidate;
import hoare.verifier.search.Search;
import hoare.verifier.search.TestStates;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** Runs each loop on from states that real runs reach, and looks into those that do not stop. */
public final class DivergenceSearch {
  private static final int TESTS = 120;
  private static final int LARGE = 5_000;
  private static final int MAX_ARRIVALS = 60;
  private static final int VISITS_KEPT = 3;
  private static final int STEPS_TO_ARRIVE = 300;
  private static final int LONG_RUN = 4_000;
  private static final int ENOUGH_TURNS = 10;
  private static final int WINDOW = 24;
  private static final int MAX_BITS = 2_048;
  private static final int MAX_SUSPECTS = 10;
  private static final int TURNS_UNROLLED = 16;

  /** A state at a loop's head, and a run that gets there. */
  private record Arrival(Candidate run, Map<String, Value> state) {}

  private final Kernel kernel;
  private final Program program;
  private final Budget budget;
  private final TestStates tests;

  private DivergenceSearch(Kernel kernel, Budget budget) {
    this.kernel = kernel;
    this.budget = budget;
    program = kernel.triple(Kernel.Written.NOTHING);
    tests = new TestStates(program, kernel.prover().range());
  }

  public static Optional<Divergence> find(Kernel kernel, Budget budget) {
    DivergenceSearch search = new DivergenceSearch(kernel, budget);
    Map<LoopId, Collection<Arrival>> arrivals = search.arrivals(budget.part(0.2));
    List<Divergence> found = new ArrayList<>();
    budget.shareOut(
        List.copyOf(arrivals.keySet()),
        (loop, part) -> {
          if (found.isEmpty()) {
            RecurrenceRule.of(search.program, loop)
                .flatMap(rule -> search.of(rule, requireNonNull(arrivals.get(loop)), part))
                .ifPresent(found::add);
          }
        });
    return found.stream().findFirst();
  }

  private World world(Program running, Budget part) {
    return new World(running, kernel.prover().range(), Oracle.NONE, part);
  }

  private Run run(
      World world,
      Map<String, Value> start,
      long steps,
      BiConsumer<Command.Loop, Map<String, Value>> atHead) {
    return Interpreter.run(world, start, tests, RunSettings.sampling(steps, atHead));
  }

  /** For each loop, those that differ in its own variables. */
  private Map<LoopId, Collection<Arrival>> arrivals(Budget part) {
    Map<LoopId, Map<Map<String, Value>, Arrival>> all = new LinkedHashMap<>();
    Map<LoopId, List<String>> names = new HashMap<>();
    Trees.loops(program.body())
        .forEach(
            loop ->
                names.put(
                    loop.id(), Trees.variables(loop).stream().map(Expr.Variable::name).toList()));
    for (int test = 0; test < TESTS && !part.isSpent(); test++) {
      World world = world(program, part.within(Allowance.GLANCE.times(0.02)));
      // Small states and larger ones take turns.
      Map<String, Value> start =
          test % 2 == 0
              ? tests.next(test / 2, world)
              : tests.random(world, test % 10 == 9 ? LARGE : 3 + test % 17, test % 6 == 1);
      Map<LoopId, List<Map<String, Value>>> visits = new LinkedHashMap<>();
      if (StartStates.admits(world, start)) {
        Run run =
            run(
                world,
                start,
                STEPS_TO_ARRIVE,
                (loop, state) -> {
                  List<Map<String, Value>> own =
                      visits.computeIfAbsent(loop.id(), id -> new ArrayList<>());
                  if (own.size() < VISITS_KEPT) {
                    own.add(new HashMap<>(state));
                  }
                });
        boolean several = !run.choices().isEmpty() || visits.size() > 1;
        visits.forEach(
            (loop, states) ->
                states.stream()
                    .limit(several ? VISITS_KEPT : 1)
                    .forEach(
                        state -> {
                          Map<String, Value> own = new HashMap<>(state);
                          own.keySet().retainAll(names.getOrDefault(loop, List.of()));
                          all.computeIfAbsent(loop, id -> new LinkedHashMap<>())
                              .putIfAbsent(
                                  own, new Arrival(new Candidate(start, run.choices()), state));
                        }));
      }
    }
    Map<LoopId, Collection<Arrival>> found = new LinkedHashMap<>();
    all.forEach((loop, own) -> found.put(loop, own.values()));
    return found;
  }

  private Optional<Divergence> of(RecurrenceRule rule, Collection<Arrival> arrivals, Budget part) {
    Set<List<Object>> tried = new HashSet<>();
    List<Map<Integer, Expr>> strategies = ChoiceGuesses.of(rule);
    for (Map<Integer, Expr> strategy : strategies) {
      Program turns = rule.premise(Expr.Literal.TRUE, strategy);
      int suspects = strategies.size() == 1 ? MAX_SUSPECTS : MAX_SUSPECTS / 3;
      for (Arrival arrival :
          arrivals.stream().limit(strategy.isEmpty() ? Long.MAX_VALUE : MAX_ARRIVALS).toList()) {
        if (part.isSpent() || suspects == 0) {
          break;
        }
        List<Observation> states = endless(turns, rule.loop().id(), arrival, part);
        suspects -= states.isEmpty() ? 0 : 1;
        for (int first :
            states.isEmpty()
                ? List.<Integer>of()
                : List.of(0, Math.min(ENOUGH_TURNS, states.size() / 3), states.size() * 3 / 4)) {
          List<Expr> facts =
              new LastingFacts(
                      rule.loop(), states.subList(first, Math.min(states.size(), first + WINDOW)))
                  .all();
          Optional<Divergence> found =
              Optional.of(facts)
                  .filter(same -> tried.add(List.of(strategy, facts)))
                  .flatMap(
                      fresh ->
                          ClosedSet.among(
                              facts,
                              rule,
                              strategy,
                              kernel.prover(),
                              part.within(Allowance.GLANCE)))
                  .flatMap(set -> proved(rule, strategy, set, arrival));
          if (found.isPresent()) {
            return found;
          }
        }
      }
    }
    return Optional.empty();
  }

  /** The states at the head while their numbers are small; none if the run stops. */
  private List<Observation> endless(Program turns, LoopId id, Arrival arrival, Budget part) {
    List<Observation> states = new ArrayList<>();
    World looking = world(turns, part);
    IntRange small = new IntRange(MAX_BITS);
    Run run =
        run(
            world(turns, part.within(Allowance.GLANCE.times(0.05))),
            arrival.state,
            LONG_RUN,
            (loop, state) -> {
              if (loop.id().equals(id)
                  && states.size() < LONG_RUN / ENOUGH_TURNS
                  && state.values().stream().allMatch(value -> StartStates.fits(value, small))) {
                states.add(new Observation(looking, new HashMap<>(state), Map.of()));
              }
            });
    return run.ending() instanceof Ending.Unfinished && states.size() > 3 ? states : List.of();
  }

  private Optional<Divergence> proved(
      RecurrenceRule rule, Map<Integer, Expr> strategy, ClosedSet closed, Arrival arrival) {
    Budget rest = budget.atLeast(Allowance.TRY);
    Map<RecurrenceRule.ChoicePoint, Expr> choices = new LinkedHashMap<>();
    rule.choices().stream()
        .filter(point -> strategy.containsKey(point.number()))
        .forEach(point -> choices.put(point, strategy.get(point.number())));
    return kernel
        .recurrent(rule.loop().id(), closed.formula(), strategy, closed.inner(), rest)
        .flatMap(
            set ->
                Search.into(set, program, kernel.prover())
                    .from(arrival.run, TURNS_UNROLLED, rest.within(Allowance.TRY))
                    .map(run -> new Divergence(set, choices, Trees.chooses(rule.loop()), run)));
  }
}
