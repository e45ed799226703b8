package hoare.verifier.report;

import hoare.semantics.Value;
import hoare.semantics.evaluation.Ending;
import hoare.semantics.evaluation.Run;
import hoare.syntax.Command;
import hoare.syntax.Equivalence;
import hoare.syntax.Expr;
import hoare.syntax.Trees;
import hoare.verifier.Difference;
import hoare.verifier.Execution;
import hoare.verifier.Side;
import hoare.verifier.Verdict;
import hoare.verifier.equivalence.DifferenceSearch;
import hoare.verifier.equivalence.FinalStates;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Puts into words why the sides of {@code ~} were not proved equivalent. */
public record ComparisonFindings(Equivalence sides, Reporter reporter) {
  private static final int MAX_FINALS_SHOWN = 4;

  public Outcome unknown(DifferenceSearch search) {
    boolean loops = sides.commands().stream().anyMatch(Command.While.class::isInstance);
    return Outcome.of(
        Verdict.UNKNOWN,
        reporter
            .error(
                "solver.unknown",
                sides.span(),
                "the sides were neither proved equivalent nor told apart")
            .withNote(
                search.agreements() == 0
                    ? "from no start state could all their runs be followed to the end"
                    : "they agree from the %d start states whose runs could be followed to the end, which proves nothing"
                        .formatted(search.agreements()))
            .withNote(
                loops
                    ? "an `invariant` and a `variant` on each loop may help"
                    : "comparing smaller parts of the sides may help"));
  }

  public Outcome different(DifferenceSearch.Found found) {
    Map<String, Value> start = new HashMap<>(found.start());
    start.remove(Equivalence.VALUE);

    boolean chooses = Trees.chooses((found.onLeft() ? sides.left() : sides.right()).body());
    Difference.Behaviour witness =
        new Difference.Behaviour(
            "finished",
            (chooses ? sides.ofTerms() ? "can be " : "can end with " : verb())
                + values(found.run()),
            List.of(Reporter.last(sides, start, found.run())));
    Difference.Behaviour other = other(found, start);
    Difference difference =
        found.onLeft()
            ? new Difference(Side.LEFT, witness, other)
            : new Difference(Side.RIGHT, other, witness);
    Execution shown =
        reporter.execution(sides, start, Set.of(), found.run(), Optional.of(difference));
    return Outcome.of(
        Verdict.DIFFERENT,
        reporter
            .error(
                "equivalence.violated",
                sides.span(),
                sides.ofTerms()
                    ? "the sides differ in this state"
                    : "the sides end differently from this state")
            .withExecution(shown));
  }

  private String verb() {
    return sides.ofTerms() ? "is " : "ends with ";
  }

  private Difference.Behaviour other(DifferenceSearch.Found found, Map<String, Value> start) {
    FinalStates outcomes = found.other();
    List<Run> shown = outcomes.finals().stream().limit(MAX_FINALS_SHOWN).toList();
    List<Map<String, Value>> finals =
        shown.stream().map(run -> Reporter.last(sides, start, run)).toList();
    if (!outcomes.complete()) {
      return new Difference.Behaviour("excluded", "is proved to have no such run", finals);
    }
    if (!shown.isEmpty()) {
      String all = shown.stream().map(this::values).collect(Collectors.joining("; or "));
      return new Difference.Behaviour(
          "finished",
          verb()
              + all
              + (outcomes.finals().size() > shown.size() ? "; or otherwise, but never so" : ""),
          finals);
    }
    return outcomes
        .failure()
        .map(this::failure)
        .orElseGet(() -> new Difference.Behaviour("diverges", "never reaches its end", finals));
  }

  private Difference.Behaviour failure(Ending ending) {
    String where = " on line " + reporter.line(ending.span());
    if (ending instanceof Ending.Faulted fault) {
      return new Difference.Behaviour(
          "fault",
          (sides.ofTerms() ? "has no value" : "faults" + where) + ": " + fault.reason(),
          List.of());
    }
    return ending instanceof Ending.Blocked
        ? new Difference.Behaviour("blocked", "is blocked" + where, List.of())
        : new Difference.Behaviour("fault", "fails the `assert`" + where, List.of());
  }

  /** Of the variables that a side can change. */
  private String values(Run run) {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("no variable changed");
    sides.assigned().stream()
        .map(Expr.Variable::name)
        .sorted(
            Comparator.comparing((String name) -> !name.equals(Equivalence.VALUE))
                .thenComparing(name -> name))
        .forEach(
            name ->
                text.add(
                    (name.equals(Equivalence.VALUE) ? "" : name + " = ") + run.state().get(name)));
    return text.toString();
  }
}
