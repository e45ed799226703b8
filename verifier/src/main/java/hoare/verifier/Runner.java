package hoare.verifier;

import hoare.parser.text.Span;
import hoare.parser.tree.Expr;
import hoare.parser.tree.Fault;
import hoare.parser.tree.IntRange;
import hoare.parser.tree.Item;
import hoare.parser.tree.Program;
import hoare.parser.tree.Sort;
import hoare.semantics.Backtracking;
import hoare.semantics.Ending;
import hoare.semantics.Interpreter;
import hoare.semantics.Observation;
import hoare.semantics.Run;
import hoare.semantics.StartStates;
import hoare.semantics.Value;
import hoare.semantics.World;
import hoare.verifier.proving.Deadline;
import hoare.verifier.proving.Prover;
import hoare.verifier.proving.Termination;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Runs items from a start that the user gives. */
final class Runner {
  /** So many bits, elements or cells. */
  private static final int RUNAWAY = 3_000;

  private final Findings findings;
  private final Start start;
  private final Options options;

  Runner(Findings findings, Start start, Options options) {
    this.findings = findings;
    this.start = start;
    this.options = options;
  }

  List<Result> run(List<Item> items) {
    List<Item> selected = start.item().map(wanted -> select(items, wanted)).orElse(items);
    if (selected.isEmpty()) {
      List<String> known =
          IntStream.range(0, items.size())
              .mapToObj(i -> items.get(i).name().orElse(String.valueOf(i + 1)))
              .toList();
      return List.of(
          Result.error(
              "start",
              "there is no item `"
                  + start.item().orElseThrow()
                  + "`; this file has "
                  + Findings.enumerate(known)));
    }
    return selected.stream()
        .map(
            item ->
                findings.result(
                    item,
                    item.program()
                        .map(program -> run(program, item.span()))
                        .orElse(Outcome.of(Verdict.ERROR, List.of()))))
        .toList();
  }

  private static List<Item> select(List<Item> items, String wanted) {
    List<Item> named =
        items.stream().filter(item -> item.name().equals(Optional.of(wanted))).toList();
    return named.isEmpty()
        ? IntStream.range(0, items.size())
            .filter(i -> String.valueOf(i + 1).equals(wanted))
            .mapToObj(items::get)
            .toList()
        : named;
  }

  private Outcome run(Program program, Span item) {
    Map<String, Value> values = new HashMap<>(start.values());
    for (Expr.Variable variable : program.variables()) {
      Value given =
          values.computeIfPresent(variable.name(), (name, value) -> adapt(value, variable.sort()));
      Optional<String> problem =
          Optional.ofNullable(given).flatMap(value -> problem(program, variable, value));
      if (problem.isPresent()) {
        return Outcome.of(
            Verdict.ERROR,
            findings.error(
                "start",
                variable.span().equals(Span.NONE) ? item : variable.span(),
                problem.get()));
      }
    }
    try (Prover prover = new Prover(program, options.range())) {
      World world =
          new World(
              program,
              options.range(),
              (formula, state) -> decide(prover, program, formula, state),
              () -> false);
      Interpreter.Settings settings =
          new Interpreter.Settings(
              start.maxSteps(), start.traceSteps(), annotation -> false, program.total());
      Run run = Backtracking.run(world, values, start.choices(), settings);
      Outcome ending = ending(run, new Observation(world, run.state(), values));
      Run shown = run.ending() instanceof Ending.Unfinished ? withoutRunaways(run) : run;
      return ending.withExecution(
          Optional.of(findings.execution(program, values, Set.of(), shown)));
    }
  }

  /**
   * A run that was stopped may have grown values that no reader, and few JSON parsers, could use.
   */
  private static Run withoutRunaways(Run run) {
    Map<String, Value> state = new HashMap<>(run.state());
    state
        .values()
        .removeIf(
            value ->
                (value instanceof Value.Sequence sequence && sequence.elements().size() > RUNAWAY)
                    || (value instanceof Value.Array array && array.cells().size() > RUNAWAY)
                    || !StartStates.fits(value, new IntRange(RUNAWAY)));
    return new Run(
        run.ending(),
        state,
        run.choices().stream().limit(RUNAWAY).toList(),
        run.steps(),
        run.trace());
  }

  /** Only a quantifier with too many cases to try needs the solver, and so the functions' laws. */
  private Optional<Boolean> decide(
      Prover prover, Program program, Expr formula, Map<String, Value> state) {
    Deadline deadline = Deadline.after(options.timeout());
    Termination.admitFunctions(program, prover, deadline);
    return prover.world(program, deadline).oracle().decide(formula, state);
  }

  /** A list of numbers may be given for an array, and one number for a sequence. */
  private static Value adapt(Value value, Sort sort) {
    if (sort == Sort.SEQUENCE && value instanceof Value.Int) {
      return new Value.Sequence(List.of(value));
    }
    if (sort == Sort.ARRAY
        && value instanceof Value.Sequence list
        && list.elements().stream().allMatch(Value.Int.class::isInstance)) {
      SortedMap<BigInteger, BigInteger> cells = new TreeMap<>();
      list.elements()
          .forEach(cell -> cells.put(BigInteger.valueOf(cells.size()), ((Value.Int) cell).value()));
      return new Value.Array(
          cells, Optional.empty(), Optional.of(BigInteger.valueOf(cells.size())));
    }
    return value;
  }

  private Optional<String> problem(Program program, Expr.Variable variable, Value value) {
    if (value.sort() != variable.sort()) {
      return Optional.of(
          "`%s` is %s, but was given %s"
              .formatted(
                  variable.name(), variable.sort().description(), value.sort().description()));
    }
    return options
        .range()
        .filter(
            range ->
                !variable.equals(Expr.Variable.INPUT)
                    && program.programVariables().contains(variable)
                    && !StartStates.fits(value, range))
        .map(
            range ->
                "`%s` was given %s, which does not fit in %d bits"
                    .formatted(variable.name(), value, range.bits()));
  }

  private Outcome ending(Run run, Observation end) {
    Ending ending = run.ending();
    if (ending instanceof Ending.Faulted faulted) {
      return Outcome.of(
          Verdict.FAULT,
          findings
              .error(faulted.fault().id(), faulted.span(), faulted.reason())
              .withNote(advice(faulted.fault())));
    }
    if (ending instanceof Ending.AssertFailed failed) {
      return Outcome.of(
          Verdict.FAULT,
          findings
              .error("assert.violated", failed.span(), "the assert fails")
              .withLabel(Findings.here(end.valuesIn(failed.conjunct()))));
    }
    if (ending instanceof Ending.Blocked blocked) {
      return Outcome.of(
          Verdict.BLOCKED, findings.error("run.blocked", blocked.span(), blocked.reason()));
    }
    if (ending instanceof Ending.Repeated cycle) {
      return Outcome.of(
          Verdict.UNFINISHED,
          findings
              .error("termination.violated", cycle.span(), "this loop can go on for ever")
              .withLabel(Breaches.repetition(cycle)));
    }
    if (ending instanceof Ending.Unfinished stopped) {
      return Outcome.of(
          Verdict.UNFINISHED,
          findings
              .error("limit", stopped.span(), stopped.reason())
              .withNote(stopped.outOfSteps() ? "if the program does end, raise --max-steps" : ""));
    }
    return Outcome.of(Verdict.FINISHED, List.of());
  }

  private static String advice(Fault fault) {
    return switch (fault) {
      case UNSET -> "give first values with --set, as in `--set x=1` or `--set a=[3,1,2]`";
      case INPUT -> "give the input with --input, as in `--input=4,5`";
      case DIVISION, OVERFLOW, INDEX, UNDEFINED -> "";
    };
  }
}
