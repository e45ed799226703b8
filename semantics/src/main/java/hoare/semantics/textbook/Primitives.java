package hoare.semantics.textbook;

import hoare.semantics.Value;
import hoare.semantics.evaluation.Chooser;
import hoare.semantics.evaluation.Ending;
import hoare.semantics.evaluation.Operations;
import hoare.semantics.evaluation.ProgramEvaluator;
import hoare.semantics.evaluation.Run;
import hoare.semantics.evaluation.StartStates;
import hoare.semantics.evaluation.StepCount;
import hoare.semantics.evaluation.Stop;
import hoare.semantics.evaluation.Trace;
import hoare.semantics.evaluation.World;
import hoare.syntax.Command;
import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;

/**
 * What the textbook semantics take for granted, and so share: arithmetic, looking up and updating a
 * state, and making a choice. Where one of these is undefined, it ends the run.
 */
public final class Primitives {
  /** The value of a term, and the state after it, which differs if the term reads. */
  public record Valued(Value value, Store state) {}

  /** Lets the evaluator work on the state that it was last given. */
  private static final class Current extends AbstractMap<String, Value> {
    private Store state;

    Current(Store state) {
      this.state = state;
    }

    @Override
    public @Nullable Value get(Object name) {
      return state.values().get(name);
    }

    @Override
    public @Nullable Value put(String name, Value value) {
      Value before = get(name);
      state = new Store(state.values().plus(name, value));
      return before;
    }

    @Override
    public Set<Map.Entry<String, Value>> entrySet() {
      return state.values().entrySet();
    }
  }

  private final Store start;
  private final Current current;
  private final ProgramEvaluator evaluator;
  private final StepCount steps;

  public Primitives(World world, Map<String, Value> values, Chooser chooser, long maxSteps) {
    start = new Store(HashTreePMap.from(StartStates.withStreams(values)));
    current = new Current(start);
    evaluator = new ProgramEvaluator(world, current, start.values(), chooser);
    steps = new StepCount(maxSteps, world.meter());
  }

  public Store start() {
    return start;
  }

  /** Does the work, which gives a last state unless a primitive ends the run first. */
  public Run run(Supplier<Store> work) {
    Ending ending = new Ending.Finished();
    evaluator.choices().clear();
    try {
      current.state = work.get();
    } catch (Stop stop) {
      ending = stop.ending();
    }
    return new Run(
        ending,
        current.state.values(),
        List.copyOf(evaluator.choices()),
        steps.steps(),
        Trace.NONE);
  }

  /** Counts a step as the plain interpreter does, so that a limit means the same everywhere. */
  public void count(Statement statement) {
    switch (statement.kind()) {
      case SKIP, SEQUENCE, LABEL -> {}
      case ASSIGN, OUTPUT, CHECK, IF, WHILE, CHOICE, STAR, GOTO -> steps.add(statement.source());
    }
  }

  private ProgramEvaluator at(Store state) {
    current.state = state;
    return evaluator;
  }

  /** The value of a term without operands. */
  public Valued leaf(Expression term, Store state) {
    Value value =
        term.source()
            .accept(term.kind() == Expression.Kind.FORMULA ? at(state).assertions() : at(state));
    return new Valued(value, current.state);
  }

  /** Whether evaluating the term here would neither read, choose nor fault. */
  public boolean isHarmless(Expression term, Store state) {
    try {
      return term.source().isPure()
          && term.source().accept(at(state)).sort() == term.source().sort();
    } catch (Stop fault) {
      return false;
    }
  }

  public Value operate(Expression operation, List<Value> operands, Store state) {
    return operation.kind() == Expression.Kind.ADDRESS
        ? at(state).address(operation.source(), operands.get(0))
        : at(state).operate(operation.source(), operands);
  }

  /** It is a fault if the input gave the condition a number. */
  public boolean isTrue(Value value, Expression condition) {
    return Operations.truth(value, condition.source());
  }

  /** The state after an assignment, an output or a check whose terms have these values. */
  public Store perform(Statement simple, List<Value> values, Store state) {
    if (simple.source() instanceof Command.Assign assign) {
      int indices = values.size() - assign.values().size();
      at(state).store(assign, values.subList(0, indices), values.subList(indices, values.size()));
    } else if (simple.kind() == Statement.Kind.OUTPUT) {
      at(state).write(values.get(0), simple.terms().get(0).source());
    } else if (!isTrue(values.get(0), simple.condition())) {
      throw at(state).failure(simple.source(), simple.condition().source());
    } else {
      return state;
    }
    return current.state;
  }

  /** The index of the branch that a choice takes, from 0. */
  public int branch(Statement choice) {
    return evaluator.choose(1, choice.parts().size(), choice.source().span()) - 1;
  }

  /** Whether {@code (p)*} makes another round. */
  public boolean repeats(Statement loop) {
    return evaluator.choose(0, 1, loop.source().span()) == 1;
  }
}
