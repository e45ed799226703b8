package hoare.verifier;

import hoare.parser.Parser;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Limits;
import hoare.parser.text.Rejection;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.semantics.Value;
import hoare.semantics.evaluation.Backtracking;
import hoare.semantics.evaluation.Chooser;
import hoare.semantics.evaluation.Ending;
import hoare.semantics.evaluation.Observation;
import hoare.semantics.evaluation.Run;
import hoare.semantics.evaluation.StartStates;
import hoare.semantics.evaluation.Trace;
import hoare.semantics.evaluation.World;
import hoare.semantics.interpreter.Interpreter;
import hoare.semantics.smallstep.Graph;
import hoare.semantics.smallstep.TransitionSystem;
import hoare.semantics.textbook.Notes;
import hoare.semantics.textbook.Primitives;
import hoare.semantics.textbook.Statement;
import hoare.syntax.Expr;
import hoare.syntax.IntRange;
import hoare.syntax.Item;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.proving.Deadline;
import hoare.verifier.kernel.proving.Prover;
import hoare.verifier.kernel.proving.Termination;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/** Runs items from a start that the user gives. */
final class Runner {
  /** So many bits, elements or cells. */
  private static final int RUNAWAY = 3_000;

  private final Reporter findings;
  private final Start start;
  private final Options options;

  /** What to do with one item. */
  interface Work {
    Result apply(Runner runner, Item item, Launch launch, World world);
  }

  private Runner(Reporter findings, Start start, Options options) {
    this.findings = findings;
    this.start = start;
    this.options = options;
  }

  static List<Result> each(String text, Start start, Options options, Work work) {
    Source source = new Source(text);
    List<Item> items =
        start.side().isPresent() ? Parser.parseEquivalences(source) : Parser.parse(source);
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
                  + Reporter.enumerate(known)));
    }
    Runner runner = new Runner(new Reporter(source), start, options);
    return Limits.onDeepStack(
        () -> selected.stream().map(item -> runner.launch(item, work)).toList());
  }

  static Result one(Item item, Reporter findings, Start start, Options options) {
    return new Runner(findings, start, options).launch(item, Runner::once);
  }

  /** Makes a run again, to see the variables after each step. */
  static List<Frame> frames(Item item, Reporter findings, Execution run, Options options) {
    Start start = Start.EMPTY.withValues(run.initial());
    List<Frame> frames = new ArrayList<>();
    new Runner(
            findings,
            run.difference().map(sides -> start.withSide(sides.witness())).orElse(start),
            options)
        .launch(
            item,
            (runner, same, launch, world) -> {
              frames.addAll(VariableTable.of(run, world, findings, item.span()));
              return findings.result(item, Outcome.written(""));
            });
    return frames;
  }

  private static List<Item> select(List<Item> items, String wanted) {
    List<Item> named =
        items.stream().filter(item -> item.name().equals(Optional.of(wanted))).toList();
    return named.isEmpty()
        ? IntStream.range(0, items.size())
            .filter(i -> wanted.matches("0*" + (i + 1)))
            .mapToObj(items::get)
            .toList()
        : named;
  }

  private Result launch(Item item, Work work) {
    if (item.program().isEmpty()) {
      return findings.result(item, Outcome.of(Verdict.ERROR, List.of()));
    }
    try (Prover prover = new Prover(item.program().get(), options.range(), options.backend())) {
      Launch launch = Launch.of(item, start, options);
      Program program = launch.program();
      World world =
          new World(
              program,
              options.range(),
              (formula, state) -> decide(prover, program, formula, state),
              Thread.currentThread()::isInterrupted);
      return work.apply(this, item, launch, world);
    } catch (Rejection refusal) {
      return findings.result(item, Outcome.of(Verdict.ERROR, findings.of(refusal.diagnostic())));
    } catch (OutOfMemoryError | StackOverflowError full) {
      return findings.result(
          item,
          Outcome.of(
              Verdict.UNFINISHED,
              findings.error("limit", item.span(), "this run needs more memory than there is")));
    }
  }

  /** Only a quantifier with too many cases to try needs the solver, and so the functions' laws. */
  private Optional<Boolean> decide(
      Prover prover, Program program, Expr formula, Map<String, Value> state) {
    Deadline deadline = Deadline.after(options.timeout());
    try {
      Termination.admitFunctions(program, prover, deadline);
      return prover.world(program, deadline).oracle().decide(formula, state);
    } catch (TermFactory.TooLarge | CancellationException givenUp) {
      return Optional.empty();
    }
  }

  /** One run, by the plain interpreter unless the start names a semantics. */
  Result once(Item item, Launch launch, World world) {
    Interpreter.Settings settings =
        new Interpreter.Settings(
            start.maxSteps(), start.traceSteps(), annotation -> false, launch.program().total());
    Run run =
        Backtracking.run(
            chooser ->
                start
                    .semantics()
                    .map(
                        semantics ->
                            under(
                                semantics, launch, world, chooser, new Notes(launch.program(), 0)))
                    .orElseGet(() -> Interpreter.run(world, launch.values(), chooser, settings)),
            start.choices(),
            start.maxSteps());
    Execution shown = execution(launch, run);
    if (start.semantics().isPresent()) {
      Notes notes = new Notes(launch.program(), start.traceSteps());
      if (notes.areWanted()) {
        under(start.semantics().get(), launch, world, Chooser.following(run.choices()), notes);
      }
      shown =
          shown.with(
              notes.transcript(start.semantics().get().toString()),
              line ->
                  new Execution.Step(
                      findings.line(line.span().equals(Span.NONE) ? item.span() : line.span()),
                      line.withRemark().strip(),
                      line.rule(),
                      line.depth()));
    }
    return findings.result(item, ending(launch, world, run).withExecution(Optional.of(shown)));
  }

  private Run under(Semantics semantics, Launch launch, World world, Chooser chooser, Notes notes) {
    Primitives primitives = new Primitives(world, launch.values(), chooser, start.maxSteps());
    return primitives.run(
        () -> semantics.run(Statement.of(launch.program().body()), primitives, notes));
  }

  /** Every final state. */
  Result all(Item item, Launch launch, World world) {
    if (!Trees.chooses(launch.program().body())) {
      Result only = once(item, launch, world);
      return only.withRuns(
          only.execution().filter(run -> only.verdict() == Verdict.FINISHED).stream().toList());
    }
    requireSmallSteps(launch);
    TransitionSystem system = TransitionSystem.of(world, launch.values(), start.maxSteps());
    return withFinals(item, launch, system, ending(item, launch, world, system));
  }

  /** The transition system, as the result's text. */
  Result drawn(Item item, Launch launch, World world) {
    requireSmallSteps(launch);
    Graph graph = new Graph(world, launch.values(), start.maxSteps());
    String dot = graph.dot(item.name().orElse("line " + findings.line(item.span())));
    return withFinals(
        item, launch, graph.system(), ending(item, launch, world, graph.system()).withText(dot));
  }

  private static void requireSmallSteps(Launch launch) {
    Trees.firstJump(launch.program().body())
        .ifPresent(
            jump -> {
              throw new Rejection(
                  Diagnostic.error(
                          "unsupported",
                          jump.span(),
                          "`--all` and `--format dot` follow the `small-step` rules, and none is for labels and `goto`")
                      .withHelp(
                          "for one run, leave the option out; `--semantics continuation` and `stack` show jumps"));
            });
  }

  private Result withFinals(Item item, Launch launch, TransitionSystem system, Outcome outcome) {
    return findings
        .result(item, outcome)
        .withRuns(system.finals().stream().map(run -> execution(launch, run)).toList());
  }

  /** A fault on any run counts most. A blocked run counts only if no other ends. */
  private Outcome ending(Item item, Launch launch, World world, TransitionSystem system) {
    Optional<Run> fault =
        system.failures().stream()
            .filter(run -> !(run.ending() instanceof Ending.Blocked))
            .findFirst();
    Optional<Run> cut =
        system.cut().map(reason -> new Run(reason, Map.of(), List.of(), 0, Trace.NONE));
    if (fault.isPresent()) {
      return ending(launch, world, fault.get())
          .withExecution(Optional.of(execution(launch, fault.get())))
          .plus(cut.map(run -> ending(launch, world, run).findings()).orElse(List.of()));
    }
    if (cut.isEmpty() && !system.finals().isEmpty()) {
      return Outcome.of(Verdict.FINISHED, List.of())
          .withExecution(Optional.of(execution(launch, system.finals().get(0))));
    }
    return cut.or(() -> system.failures().stream().findFirst())
        .map(run -> ending(launch, world, run))
        .orElseGet(
            () ->
                Outcome.of(
                    Verdict.UNFINISHED,
                    findings.error(
                        "termination.violated", item.span(), "every run goes on for ever")));
  }

  private Outcome ending(Launch launch, World world, Run run) {
    return new RunFindings(findings).of(run, new Observation(world, run.state(), launch.values()));
  }

  private Execution execution(Launch launch, Run run) {
    return findings.execution(
        launch.program(),
        launch.values(),
        Set.of(),
        run.ending() instanceof Ending.Unfinished ? withoutRunaways(run) : run);
  }

  /**
   * A run that was stopped may have grown values that no reader, and few JSON parsers, could use.
   */
  private static Run withoutRunaways(Run run) {
    Map<String, Value> state = new HashMap<>(run.state());
    state
        .values()
        .removeIf(
            value -> value.size() > RUNAWAY || !StartStates.fits(value, new IntRange(RUNAWAY)));
    return new Run(
        run.ending(),
        state,
        run.choices().stream().limit(RUNAWAY).toList(),
        run.steps(),
        run.trace());
  }
}
