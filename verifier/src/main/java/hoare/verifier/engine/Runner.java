package hoare.verifier.engine;

import hoare.parser.Parser;
import hoare.parser.text.DeepStack;
import hoare.parser.text.Rejection;
import hoare.semantics.Value;
import hoare.semantics.evaluation.Backtracking;
import hoare.semantics.evaluation.Chooser;
import hoare.semantics.evaluation.Ending;
import hoare.semantics.evaluation.Meter;
import hoare.semantics.evaluation.Observation;
import hoare.semantics.evaluation.Oracle;
import hoare.semantics.evaluation.Run;
import hoare.semantics.evaluation.StartStates;
import hoare.semantics.evaluation.Trace;
import hoare.semantics.evaluation.World;
import hoare.semantics.interpreter.Interpreter;
import hoare.semantics.interpreter.RunSettings;
import hoare.semantics.smallstep.Graph;
import hoare.semantics.smallstep.TransitionSystem;
import hoare.semantics.textbook.Notes;
import hoare.syntax.Expr;
import hoare.syntax.IntRange;
import hoare.syntax.Item;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.verifier.Difference;
import hoare.verifier.Execution;
import hoare.verifier.Frame;
import hoare.verifier.Result;
import hoare.verifier.Verdict;
import hoare.verifier.inference.Measures;
import hoare.verifier.kernel.Kernel;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Backstop;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.report.Outcome;
import hoare.verifier.report.Reporter;
import hoare.verifier.report.RunFindings;
import hoare.verifier.report.VariableTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs items from a start that the user gives. */
public final class Runner {
  /** So many bits, elements or cells. */
  private static final int RUNAWAY = 3_000;

  private final Item item;
  private final Reporter reporter;
  private final RunRequest start;
  private final Launch launch;
  private final World world;

  private Runner(Item item, Reporter reporter, RunRequest start, Launch launch, World world) {
    this.item = item;
    this.reporter = reporter;
    this.start = start;
    this.launch = launch;
    this.world = world;
  }

  public static List<Result> each(
      String text, RunRequest start, Configuration options, Function<Runner, Outcome> work) {
    OpenText read =
        OpenText.of(
            text,
            options,
            start.side().isPresent() ? Parser.Purpose.EQUIVALENCES : Parser.Purpose.RUNNING);
    List<Item> items = read.items();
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
    Reporter reporter = read.reporter();
    return DeepStack.run(
        () ->
            selected.stream()
                .map(
                    item ->
                        reporter.result(item, launch(item, reporter, start, read.options(), work)))
                .toList());
  }

  /** Makes a run again, to see the variables after each step. */
  public static List<Frame> frames(
      Item item, Reporter reporter, Execution run, Configuration options) {
    RunRequest start =
        new RunRequest(
            run.initial(),
            List.of(),
            run.steps(),
            0,
            Optional.empty(),
            Optional.empty(),
            run.difference().map(Difference::witness));
    List<Frame> frames = new ArrayList<>();
    launch(
        item,
        reporter,
        start,
        options,
        runner -> {
          frames.addAll(VariableTable.of(run, runner.world, reporter, item.span()));
          return Outcome.written("");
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

  public static Outcome launch(
      Item item,
      Reporter reporter,
      RunRequest start,
      Configuration options,
      Function<Runner, Outcome> work) {
    if (item.content().isEmpty()) {
      return Outcome.UNREADABLE;
    }
    Backstop backstop = options.backstop();
    Budget budget = options.budget(item, backstop);
    Allowance forOneQuestion = budget.left();
    try (backstop;
        Kernel kernel =
            new Kernel(item, options.range(), options.backend(), formula -> List.of(), budget)) {
      Launch launch = Launch.of(item, start, options);
      // A run has its own limit, in steps.
      Oracle oracle =
          (formula, state) -> {
            backstop.rewind();
            return decide(kernel, launch.program(), formula, state, budget.atLeast(forOneQuestion));
          };
      World world = new World(launch.program(), options.range(), oracle, Meter.UNLIMITED);
      return work.apply(new Runner(item, reporter, start, launch, world));
    } catch (Rejection refusal) {
      return reporter.refusal(refusal.diagnostic());
    } catch (OutOfMemoryError | StackOverflowError full) {
      return Outcome.of(
          Verdict.UNFINISHED,
          reporter.error("limit", item.span(), "this run needs more memory than there is"));
    }
  }

  /** Only a quantifier with too many cases to try needs the solver, and so the functions' laws. */
  private static Optional<Boolean> decide(
      Kernel kernel, Program program, Expr formula, Map<String, Value> state, Budget budget) {
    try {
      kernel.admitFunctions(Measures::guesses, budget);
      return kernel.prover().world(program, budget).oracle().decide(formula, state);
    } catch (TermFactory.TooLarge | CancellationException givenUp) {
      return Optional.empty();
    }
  }

  /** One run, by the plain interpreter unless the start names a semantics. */
  public Outcome once() {
    Optional<TextbookRun> textbook = start.semantics().map(TextbookRun::new);
    RunSettings settings =
        new RunSettings(start.maxSteps(), start.traceSteps(), launch.program().total());
    Run run =
        Backtracking.run(
            chooser ->
                textbook.isEmpty()
                    ? Interpreter.run(world, launch.values(), chooser, settings)
                    : textbook
                        .get()
                        .of(
                            launch,
                            world,
                            chooser,
                            start.maxSteps(),
                            new Notes(launch.program(), 0)),
            start.choices(),
            start.maxSteps());
    Execution shown = execution(run);
    if (textbook.isPresent()) {
      Notes notes = new Notes(launch.program(), start.traceSteps());
      if (notes.areWanted()) {
        textbook.get().of(launch, world, Chooser.following(run.choices()), start.maxSteps(), notes);
      }
      shown =
          reporter.transcribed(
              shown, notes.transcript(textbook.get().semantics().toString()), item.span());
    }
    return ending(run).withExecution(Optional.of(shown));
  }

  /** Every final state. */
  public Outcome all() {
    if (!launch.program().chooses()) {
      Outcome only = once();
      return only.withRuns(
          only.execution().filter(run -> only.verdict() == Verdict.FINISHED).stream().toList());
    }
    requireSmallSteps();
    return finals(TransitionSystem.of(world, launch.values(), start.maxSteps()));
  }

  /** The transition system, as the result's text. */
  public Outcome drawn() {
    requireSmallSteps();
    Graph graph = new Graph(world, launch.values(), start.maxSteps());
    String dot = graph.dot(item.name().orElse("line " + reporter.line(item.span())));
    return finals(graph.system()).withText(dot);
  }

  private void requireSmallSteps() {
    Admission.call(
            launch.program(),
            "`--all` and `--format dot` follow the `small-step` rules, and none is for a call")
        .ifPresent(
            refusal -> {
              throw new Rejection(refusal);
            });
    Trees.firstJump(launch.program().body())
        .ifPresent(
            jump -> {
              throw Rejection.unsupported(
                  jump.span(),
                  "`--all` and `--format dot` follow the `small-step` rules, and none is for labels and `goto`",
                  "for one run, leave the option out; `--semantics continuation` and `stack` show jumps");
            });
  }

  private Outcome finals(TransitionSystem system) {
    return ending(system)
        .withRuns(
            List.copyOf(
                system.finals().stream()
                    .map(this::execution)
                    .collect(
                        Collectors.toMap(
                            Execution::last,
                            run -> run,
                            (first, alike) -> first,
                            LinkedHashMap::new))
                    .values()));
  }

  /** A fault on any run counts most. A blocked run counts only if no other ends. */
  private Outcome ending(TransitionSystem system) {
    Optional<Run> fault =
        system.failures().stream()
            .filter(run -> !(run.ending() instanceof Ending.Blocked))
            .findFirst();
    Optional<Run> cut =
        system.cut().map(reason -> new Run(reason, Map.of(), List.of(), 0, Trace.NONE));
    if (fault.isPresent()) {
      return ending(fault.get())
          .withExecution(Optional.of(execution(fault.get())))
          .plus(cut.map(run -> ending(run).findings()).orElse(List.of()));
    }
    if (cut.isEmpty() && !system.finals().isEmpty()) {
      return Outcome.of(Verdict.FINISHED, List.of())
          .withExecution(Optional.of(execution(system.finals().get(0))));
    }
    return cut.or(() -> system.failures().stream().findFirst())
        .map(run -> ending(run))
        .orElseGet(
            () ->
                Outcome.of(
                    Verdict.UNFINISHED,
                    reporter.error(
                        "termination.violated", item.span(), "every run goes on for ever")));
  }

  private Outcome ending(Run run) {
    return new RunFindings(reporter).of(run, new Observation(world, run.state(), launch.values()));
  }

  private Execution execution(Run run) {
    return reporter.execution(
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
