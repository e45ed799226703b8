package hoare.verifier.inference.arrays;

import hoare.parser.tree.Sort;
import hoare.semantics.Value;
import hoare.semantics.evaluation.Chooser;
import hoare.semantics.evaluation.Cost;
import hoare.semantics.evaluation.Observation;
import hoare.semantics.evaluation.World;
import hoare.semantics.interpreter.Interpreter;
import hoare.semantics.interpreter.RunSettings;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.IntRange;
import hoare.syntax.LoopId;
import hoare.syntax.Operator;
import hoare.syntax.Program;
import hoare.syntax.Rewriter;
import hoare.syntax.Trees;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** States at the heads of loops. Each also tells which assignment last wrote each cell. */
public final class ArrayRuns {
  /** One for each kind of data and each size. */
  private static final int RUNS = 77;

  private static final int MAX_TRIES = 400;
  private static final int MAX_STATES = 128;
  private static final int MAX_STEPS = 4_000;

  private final Program program;
  private final IndexTerms positions;
  private final ProgramText text;
  private final World world;
  private final Map<LoopId, List<List<Observation>>> byRun = new HashMap<>();

  public ArrayRuns(Miniature miniature, Optional<IntRange> range, Budget budget) {
    program = miniature.program();
    positions = new IndexTerms(program);
    text = new ProgramText(program, positions);
    world = new World(program, range, this::byWindow, budget);
    Program traced =
        program.with(program.body().accept(new Tracing()).accept(new Redrawing(program)));
    World tracing = new World(traced, range, this::byWindow, budget);
    ArrayInputs inputs = new ArrayInputs(miniature, positions, world);
    Budget part = budget.within(Allowance.SEARCH);
    for (int tries = 0, runs = 0; tries < MAX_TRIES && runs < RUNS && !part.isSpent(); tries++) {
      Optional<Map<String, Value>> start = inputs.start(tries);
      runs += start.isPresent() && run(tracing, start.get(), inputs) ? 1 : 0;
    }
  }

  /** The array that has, for each cell of this one, the number of its last writer, or 0. */
  static Expr.Variable writers(Expr.Variable array) {
    return Expr.Variable.of("writers of " + array.name(), Sort.ARRAY);
  }

  /** Makes each assignment to a cell leave its number. */
  private static final class Tracing extends Rewriter {
    private int count;

    @Override
    public Command visit(Command.Assign assign) {
      List<Expr> targets = new ArrayList<>(assign.targets());
      List<Expr> values = new ArrayList<>(assign.values());
      for (Expr target : assign.targets()) {
        if (target.is(Operator.INDEX)
            && target.operand(0).sort() == Sort.ARRAY
            && target.isPure()) {
          targets.add(writers(Trees.variableOf(target)).at(target.operand(1)));
          values.add(Expr.Numeral.of(++count));
        }
      }
      return new Command.Assign(targets, values, assign.origin());
    }
  }

  /** A quantifier without bounds is taken to range over the cells that are looked at. */
  private Optional<Boolean> byWindow(Expr formula, Map<String, Value> values) {
    Expr.Binding quantifier = (Expr.Binding) formula;
    Expr inside =
        Expr.Numeral.of(Region.FIRST)
            .atMost(quantifier.variable())
            .and(quantifier.variable().lessThan(Expr.Numeral.of(Region.END)));
    Expr body =
        quantifier.binder() == Expr.Binder.FORALL
            ? inside.implies(quantifier.body())
            : inside.and(quantifier.body());
    return new Observation(world, values, values)
        .value(Trees.withOperands(quantifier, List.of(body)))
        .map(new Value.Truth(true)::equals);
  }

  /** Says whether it came to a loop. */
  private boolean run(World tracing, Map<String, Value> given, Chooser chooser) {
    Map<String, Value> start = new HashMap<>(given);
    program.assigned().stream()
        .filter(variable -> variable.sort() == Sort.ARRAY)
        .forEach(array -> start.put(writers(array).name(), Value.simplest(Sort.ARRAY, false)));
    Map<LoopId, List<Observation>> seen = new HashMap<>();
    BiConsumer<Command.Loop, Map<String, Value>> atHead =
        (loop, state) -> {
          world.meter().count((long) Cost.OPERATION * state.size());
          seen.computeIfAbsent(loop.id(), none -> new ArrayList<>())
              .add(new Observation(world, Map.copyOf(state), start));
        };
    Interpreter.run(tracing, start, chooser, RunSettings.sampling(MAX_STEPS, atHead));
    seen.forEach(
        (loop, states) -> byRun.computeIfAbsent(loop, none -> new ArrayList<>()).add(states));
    return !seen.isEmpty();
  }

  ProgramText text() {
    return text;
  }

  IndexTerms positions() {
    return positions;
  }

  public boolean reach(LoopId loop) {
    return byRun.containsKey(loop);
  }

  /** As many from each run, so that the short runs are not drowned. */
  public List<Observation> at(LoopId loop) {
    Random random = new Random(1);
    List<List<Observation>> runs = new ArrayList<>();
    for (List<Observation> run : byRun.getOrDefault(loop, List.of())) {
      runs.add(new ArrayList<>(run));
      Collections.shuffle(runs.get(runs.size() - 1), random);
    }
    return IntStream.range(0, MAX_STATES)
        .boxed()
        .flatMap(i -> runs.stream().filter(run -> i < run.size()).map(run -> run.get(i)))
        .limit(MAX_STATES)
        .toList();
  }
}
