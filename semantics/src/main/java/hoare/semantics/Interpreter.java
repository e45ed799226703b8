package hoare.semantics;

import static hoare.parser.print.ExprPrinter.print;

import hoare.parser.tree.Command;
import hoare.parser.tree.Expr;
import hoare.parser.tree.Operator;
import hoare.parser.tree.Trees;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs a program over unbounded integers. Use it on a deep stack: it recurses over the tree. */
public final class Interpreter implements Command.Visitor<Map<String, Value>> {
  /**
   * How far to go, and what to look out for.
   *
   * @param atHead shown the state before each test of a loop
   * @param traceSteps how many steps to keep from each end of the run
   * @param watched the conjuncts of invariants and outlines, and the first components of variants,
   *     at whose failure to stop
   */
  public record Settings(
      long maxSteps,
      int traceSteps,
      Predicate<Expr> watched,
      boolean detectCycles,
      BiConsumer<Command.Loop, Map<String, Value>> atHead) {
    public Settings(long maxSteps, int traceSteps, Predicate<Expr> watched, boolean detectCycles) {
      this(maxSteps, traceSteps, watched, detectCycles, (loop, state) -> {});
    }

    public Settings(long maxSteps, int traceSteps) {
      this(maxSteps, traceSteps, conjunct -> false, false);
    }
  }

  private final World world;
  private final Settings settings;
  private final Map<String, Value> state;
  private final ProgramEvaluator terms;
  private final Trace.Recorder trace;
  private final IdentityHashMap<Command, List<Expr>> watchedAt = new IdentityHashMap<>();
  private final IdentityHashMap<Command, List<String>> changedBy = new IdentityHashMap<>();
  private long steps;

  private Interpreter(World world, Map<String, Value> start, Chooser chooser, Settings settings) {
    this.world = world;
    this.settings = settings;
    state = new HashMap<>(start);
    state.putIfAbsent(Expr.Variable.INPUT.name(), new Value.Sequence(List.of()));
    state.putIfAbsent(Expr.Variable.OUTPUT.name(), new Value.Sequence(List.of()));
    terms = new ProgramEvaluator(world, state, Map.copyOf(state), chooser);
    trace = new Trace.Recorder(settings.traceSteps());
  }

  /** Runs the program. The input and the output are empty unless {@code start} gives them. */
  public static Run run(World world, Map<String, Value> start, Chooser chooser, Settings settings) {
    Interpreter interpreter = new Interpreter(world, start, chooser, settings);
    Ending ending = new Ending.Finished();
    try {
      world.program().body().accept(interpreter);
    } catch (Stop stop) {
      ending = stop.ending();
    }
    return new Run(
        ending,
        interpreter.state,
        interpreter.terms.choices(),
        interpreter.steps,
        interpreter.trace.trace());
  }

  private void step(Command command) {
    if (steps == settings.maxSteps() || (steps % 64 == 63 && world.outOfTime().getAsBoolean())) {
      throw new Stop(
          new Ending.Unfinished(command.span(), "still running after " + steps + " steps", true));
    }
    steps++;
  }

  @Override
  public Map<String, Value> visit(Command.Skip skip) {
    return state;
  }

  @Override
  public Map<String, Value> visit(Command.Assign assign) {
    step(assign);
    List<Expr> targets = assign.targets();
    if (settings.traceSteps() == 0
        && targets.size() == 1
        && targets.get(0) instanceof Expr.Variable variable) {
      state.put(variable.name(), assign.values().get(0).accept(terms));
      return state;
    }
    List<Optional<BigInteger>> indices = new ArrayList<>(targets.size());
    targets.forEach(target -> indices.add(index(target)));
    List<Value> values = terms.values(assign.values());
    for (int i = 0; i < targets.size(); i++) {
      String name = Trees.variableOf(targets.get(i)).name();
      Optional<BigInteger> index = indices.get(i);
      state.put(
          name,
          index.isEmpty()
              ? values.get(i)
              : array(name)
                  .with(index.get(), Operations.number(values.get(i), assign.values().get(i))));
    }
    trace.add(
        assign.span(),
        () ->
            IntStream.range(0, targets.size())
                .mapToObj(
                    i ->
                        Trees.variableOf(targets.get(i)).name()
                            + indices.get(i).map(k -> "[" + k + "]").orElse("")
                            + " = "
                            + values.get(i))
                .collect(Collectors.joining(", ")));
    return state;
  }

  private Optional<BigInteger> index(Expr target) {
    if (!target.is(Operator.INDEX)) {
      return Optional.empty();
    }
    BigInteger index = terms.number(target.operands().get(1));
    terms.requireInBounds(array(Trees.variableOf(target).name()), index, target);
    return Optional.of(index);
  }

  /** Assigning a cell makes the array if there is none, with its other cells unset. */
  private Value.Array array(String name) {
    return state.get(name) instanceof Value.Array array
        ? array
        : new Value.Array(new TreeMap<>(), Optional.empty(), Optional.empty());
  }

  @Override
  public Map<String, Value> visit(Command.Read read) {
    return visit(read.asAssignment());
  }

  @Override
  public Map<String, Value> visit(Command.Output output) {
    step(output);
    Value value = output.value().accept(terms);
    List<Value> written =
        value instanceof Value.Sequence sequence ? sequence.elements() : List.of(value);
    Value.Sequence before = (Value.Sequence) Evaluator.lookUp(Expr.Variable.OUTPUT, state);
    state.put(Expr.Variable.OUTPUT.name(), Operations.concat(before, written, output.value()));
    trace.add(output.span(), () -> "outputs " + value);
    return state;
  }

  @Override
  public Map<String, Value> visit(Command.Sequence sequence) {
    for (Command part : sequence.parts()) {
      part.accept(this);
    }
    return state;
  }

  @Override
  public Map<String, Value> visit(Command.If conditional) {
    step(conditional);
    boolean holds = terms.truth(conditional.condition());
    trace.add(conditional.span(), () -> print(conditional.condition()) + " is " + holds);
    return (holds ? conditional.then() : conditional.otherwise()).accept(this);
  }

  @Override
  public Map<String, Value> visit(Command.While loop) {
    repeat(
        loop,
        () -> {
          boolean holds = terms.truth(loop.condition());
          trace.add(
              loop.span(),
              () -> print(loop.condition()) + (holds ? " is true" : " is false, so the loop ends"));
          return holds;
        });
    return state;
  }

  @Override
  public Map<String, Value> visit(Command.Repeat loop) {
    repeat(
        loop,
        () -> {
          boolean again = terms.choose(0, 1, loop.span()) == 1;
          trace.add(loop.span(), () -> again ? "chooses to repeat" : "chooses to stop repeating");
          return again;
        });
    return state;
  }

  private void repeat(Command.Loop loop, BooleanSupplier again) {
    Optional<CycleDetector> cycles =
        settings.detectCycles()
            ? Optional.of(new CycleDetector(changedBy.computeIfAbsent(loop, Interpreter::feedback)))
            : Optional.empty();
    for (long turns = 0; ; turns++) {
      settings.atHead().accept(loop, state);
      watch(loop, loop.invariants(), turns);
      Optional<Long> earlier =
          cycles.isPresent() ? cycles.get().earlierTurn(state, turns) : Optional.empty();
      if (earlier.isPresent()) {
        throw new Stop(new Ending.Repeated(loop.span(), earlier.get(), turns));
      }
      step(loop);
      List<BigInteger> before = watchedVariant(loop);
      if (!again.getAsBoolean()) {
        return;
      }
      loop.body().accept(this);
      List<BigInteger> after = watchedVariant(loop);
      if (!before.isEmpty() && !after.isEmpty()) {
        Ending.VariantFailed turn = new Ending.VariantFailed(loop.span(), before, after, turns + 1);
        if (!turn.lowered() || turn.negative()) {
          throw new Stop(turn);
        }
      }
    }
  }

  /** Its components; none if it is not watched or has no value. */
  private List<BigInteger> watchedVariant(Command.Loop loop) {
    if (loop.variant().isEmpty() || !settings.watched().test(loop.variant().get(0))) {
      return List.of();
    }
    try {
      return loop.variant().stream().map(terms.assertions()::number).toList();
    } catch (Stop undefined) {
      return List.of();
    }
  }

  private static List<String> feedback(Command loop) {
    return Trees.feedback(loop).stream().map(Expr.Variable::name).toList();
  }

  private void watch(Command command, List<Expr> annotations, long turns) {
    if (annotations.isEmpty()) {
      return;
    }
    List<Expr> watched =
        watchedAt.computeIfAbsent(
            command,
            key ->
                annotations.stream()
                    .flatMap(formula -> Trees.conjuncts(formula).stream())
                    .filter(settings.watched())
                    .toList());
    for (Expr conjunct : watched) {
      if (!terms.assertions().truth(conjunct)) {
        throw new Stop(new Ending.AnnotationFailed(conjunct, turns));
      }
    }
  }

  @Override
  public Map<String, Value> visit(Command.Assume assume) {
    step(assume);
    return pass(assume, assume.formula(), terms.assertions());
  }

  @Override
  public Map<String, Value> visit(Command.Test test) {
    step(test);
    return pass(test, test.condition(), terms);
  }

  private Map<String, Value> pass(Command command, Expr condition, Evaluator evaluator) {
    if (!evaluator.truth(condition)) {
      throw new Stop(
          new Ending.Blocked(
              command.span(), "`" + print(condition) + "` is false, so the run cannot go on"));
    }
    trace.add(command.span(), () -> print(condition) + " is true");
    return state;
  }

  @Override
  public Map<String, Value> visit(Command.Assert check) {
    step(check);
    for (Expr conjunct : Trees.conjuncts(check.formula())) {
      if (!terms.assertions().truth(conjunct)) {
        throw new Stop(new Ending.AssertFailed(conjunct));
      }
    }
    trace.add(check.span(), () -> print(check.formula()) + " is true");
    return state;
  }

  @Override
  public Map<String, Value> visit(Command.Assertion assertion) {
    watch(assertion, assertion.assertions(), 0);
    return state;
  }

  @Override
  public Map<String, Value> visit(Command.Choice choice) {
    step(choice);
    int branch = terms.choose(1, choice.parts().size(), choice.span());
    trace.add(choice.span(), () -> "chooses branch " + branch);
    return choice.parts().get(branch - 1).accept(this);
  }
}
