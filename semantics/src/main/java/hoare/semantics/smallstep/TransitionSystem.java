package hoare.semantics.smallstep;

import hoare.parser.text.Span;
import hoare.semantics.Value;
import hoare.semantics.evaluation.Ending;
import hoare.semantics.evaluation.Run;
import hoare.semantics.evaluation.Trace;
import hoare.semantics.evaluation.World;
import hoare.semantics.smallstep.SmallStep.Configuration;
import hoare.semantics.smallstep.SmallStep.Transition;
import hoare.semantics.textbook.Primitives;
import hoare.semantics.textbook.Statement;
import hoare.semantics.textbook.Store;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pcollections.ConsPStack;
import org.pcollections.PStack;

/** The configurations that a program can reach from one state, found breadth first. */
public final class TransitionSystem {
  private static final int MAX_REMEMBERED = 100_000;
  private static final int MAX_FINALS = 10_000;

  /** Is told of each transition once. */
  interface Observer {
    default void moved(Configuration from, Transition transition) {}

    default void stuck(Configuration at, Ending ending) {}
  }

  /** {@code choices} lead there, the latest first. */
  private record Reached(Configuration at, PStack<BigInteger> choices) {}

  private final Alternatives alternatives;
  private final Primitives primitives;
  private final SmallStep relation;
  private final Observer observer;
  private final Set<Configuration> seen = new HashSet<>();
  private final Deque<Reached> waiting = new ArrayDeque<>();
  private final Map<Store, Run> finals = new LinkedHashMap<>();
  private final Map<Span, Run> failures = new LinkedHashMap<>();
  private Optional<Ending.Unfinished> cut = Optional.empty();
  private boolean stopped;

  TransitionSystem(World world, Map<String, Value> start, long maxSteps, Observer observer) {
    this.observer = observer;
    alternatives = new Alternatives(world.range());
    primitives = new Primitives(world, start, alternatives, maxSteps);
    relation = new SmallStep(primitives);
    Configuration first =
        new Configuration(Optional.of(Statement.of(world.program().body())), primitives.start());
    seen.add(first);
    waiting.add(new Reached(first, ConsPStack.empty()));
    while (!waiting.isEmpty() && !stopped) {
      Reached next = waiting.remove();
      do {
        follow(next, next.at().command().orElseThrow());
      } while (alternatives.advance() && !stopped);
    }
  }

  /** The program has no jumps. All runs together keep to the step limit. */
  public static TransitionSystem of(World world, Map<String, Value> start, long maxSteps) {
    return new TransitionSystem(world, start, maxSteps, new Observer() {});
  }

  /** A run for each final state, the shortest first. */
  public List<Run> finals() {
    return List.copyOf(finals.values());
  }

  /** A run for each place at which one faults or is blocked. */
  public List<Run> failures() {
    return List.copyOf(failures.values());
  }

  /** Why there may be more final states. If it is empty, there are none. */
  public Optional<Ending.Unfinished> cut() {
    return cut;
  }

  private void follow(Reached from, Statement command) {
    List<Transition> made = new ArrayList<>(1);
    Run step =
        primitives.run(
            () -> {
              made.add(relation.step(command, from.at().state()));
              return made.get(0).to().state();
            });
    PStack<BigInteger> choices = from.choices().plusAll(step.choices());
    Span place = command.source().span();
    if (alternatives.leftOut() && cut.isEmpty()) {
      cut =
          Optional.of(
              new Ending.Unfinished(place, "`*` has too many values to try them all", false));
    }
    if (step.ending() instanceof Ending.Unfinished unfinished) {
      stop(unfinished);
    } else if (made.isEmpty()) {
      observer.stuck(from.at(), step.ending());
      failures.computeIfAbsent(step.ending().span(), at -> whole(step, choices));
    } else {
      observer.moved(from.at(), made.get(0));
      reach(new Reached(made.get(0).to(), choices), step);
    }
    if (finals.size() >= MAX_FINALS || waiting.size() > MAX_REMEMBERED) {
      stop(
          new Ending.Unfinished(place, "this program has too many runs to follow them all", false));
    }
  }

  private void stop(Ending.Unfinished reason) {
    cut = Optional.of(reason);
    stopped = true;
  }

  private void reach(Reached reached, Run step) {
    Configuration at = reached.at();
    if (at.command().isEmpty()) {
      finals.computeIfAbsent(at.state().normalized(), state -> whole(step, reached.choices()));
    } else if (seen.size() < MAX_REMEMBERED ? seen.add(at) : !seen.contains(at)) {
      waiting.add(reached);
    }
  }

  private static Run whole(Run last, PStack<BigInteger> choices) {
    List<BigInteger> inOrder = new ArrayList<>(choices);
    Collections.reverse(inOrder);
    return new Run(last.ending(), last.state(), inOrder, last.steps(), Trace.NONE);
  }
}
