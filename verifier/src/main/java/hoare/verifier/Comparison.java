package hoare.verifier;

import hoare.parser.text.Diagnostic;
import hoare.semantics.Value;
import hoare.semantics.evaluation.Ending;
import hoare.semantics.evaluation.Run;
import hoare.syntax.Command;
import hoare.syntax.Equivalence;
import hoare.syntax.Expr;
import hoare.syntax.Item;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.verifier.equivalence.DifferenceSearch;
import hoare.verifier.equivalence.EquivalenceProof;
import hoare.verifier.equivalence.FinalStates;
import hoare.verifier.kernel.proving.Deadline;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Reaches the verdict on one equivalence: prove it, or else find a state that tells the sides
 * apart.
 */
final class Comparison {
  private static final int MAX_FINALS_SHOWN = 4;

  private final Equivalence sides;
  private final ItemSession inquiry;
  private final Reporter findings;

  private Comparison(Equivalence sides, ItemSession inquiry) {
    this.sides = sides;
    this.inquiry = inquiry;
    findings = inquiry.findings();
  }

  static Outcome of(Item item, Reporter findings, Options options) {
    if (item.program().isEmpty()) {
      return Outcome.of(Verdict.ERROR, List.of());
    }
    Program both = item.program().get();
    Optional<Diagnostic> refusal =
        item.equivalence().isEmpty()
            ? Optional.of(
                Diagnostic.syntax(item.span(), "there is nothing to compare: this item has no `~`")
                    .withHelp(
                        "an equivalence looks like `x := x + x ~ x := 2 * x`; for a triple, use `hoare verify`"))
            : Admission.jump(both).or(() -> Admission.truthInStream(both));
    return refusal
        .map(error -> Outcome.of(Verdict.ERROR, findings.of(error)))
        .orElseGet(
            () ->
                ItemSession.of(
                    item,
                    both,
                    findings,
                    options,
                    inquiry ->
                        new Comparison(item.equivalence().orElseThrow(), inquiry).verdict()));
  }

  /** Proving and searching take turns, the cheap ways first. */
  private Outcome verdict() {
    Deadline deadline = inquiry.deadline();
    Duration share = inquiry.options().timeout().dividedBy(10);
    boolean infer = inquiry.options().inference();
    EquivalenceProof proof = new EquivalenceProof(sides, inquiry.prover());
    DifferenceSearch search = new DifferenceSearch(inquiry.program(), sides, inquiry.prover());

    Function<Boolean, Optional<Outcome>> proved =
        holds -> holds ? Optional.of(Outcome.of(Verdict.EQUIVALENT, List.of())) : Optional.empty();
    return proved
        .apply(proof.holds(0, false, deadline.within(share.multipliedBy(2))))
        .or(() -> search.byTesting(deadline.within(share.dividedBy(2))).map(this::different))
        .or(() -> search.bySolving(2, deadline.within(share)).map(this::different))
        .or(() -> search.byExclusion(infer, deadline.within(share)).map(this::different))
        .or(
            () ->
                proved.apply(
                    proof.holds(
                        1,
                        infer,
                        deadline.within(deadline.remaining().multipliedBy(2).dividedBy(3)))))
        .or(() -> search.bySolving(32, deadline.half()).map(this::different))
        .or(() -> search.byExclusion(infer, deadline).map(this::different))
        .or(() -> proved.apply(proof.holds(2, false, deadline)))
        .orElseGet(() -> unknown(search));
  }

  private Outcome unknown(DifferenceSearch search) {
    boolean loops =
        Trees.loops(inquiry.program().body()).stream().anyMatch(Command.While.class::isInstance);
    return Outcome.of(
        Verdict.UNKNOWN,
        findings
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
                    ? "an `invariant` and a `variant` on each loop may help, or a longer --timeout"
                    : "a longer --timeout may help"));
  }

  private Outcome different(DifferenceSearch.Found found) {
    Program both = inquiry.program();
    Map<String, Value> start = new HashMap<>(found.start());
    start.remove(Equivalence.VALUE);
    Execution run = findings.execution(both, start, Set.of(), found.run());
    boolean chooses = Trees.chooses((found.onLeft() ? sides.left() : sides.right()).body());
    Difference.Behaviour witness =
        new Difference.Behaviour(
            "finished",
            (chooses ? sides.ofTerms() ? "can be " : "can end with " : verb())
                + values(found.run()),
            List.of(run.last()));
    Difference.Behaviour other = other(found, start);
    Difference difference =
        found.onLeft()
            ? new Difference(Side.LEFT, witness, other)
            : new Difference(Side.RIGHT, other, witness);
    return Outcome.of(
        Verdict.DIFFERENT,
        findings
            .error(
                "equivalence.violated",
                sides.span(),
                sides.ofTerms()
                    ? "the sides differ in this state"
                    : "the sides end differently from this state")
            .withExecution(run.with(difference)));
  }

  private String verb() {
    return sides.ofTerms() ? "is " : "ends with ";
  }

  private Difference.Behaviour other(DifferenceSearch.Found found, Map<String, Value> start) {
    FinalStates outcomes = found.other();
    List<Run> shown = outcomes.finals().stream().limit(MAX_FINALS_SHOWN).toList();
    List<Map<String, Value>> finals =
        shown.stream()
            .map(run -> findings.execution(inquiry.program(), start, Set.of(), run).last())
            .toList();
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
    String where = " on line " + findings.line(ending.span());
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
    Trees.assigned(inquiry.program().body()).stream()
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
