package hoare.cli;

import hoare.semantics.Value;
import hoare.verifier.Hoare;
import hoare.verifier.Options;
import hoare.verifier.Result;
import hoare.verifier.Start;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code hoare run}. */
@CommandLine.Command(name = "run", description = "Executes a program, or the program of a triple.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand implements Callable<Integer> {
  private static final int TRACE_STEPS_AT_EACH_END = 5_000;

  @CommandLine.Spec private CommandSpec command;

  @CommandLine.Parameters(paramLabel = "FILE", description = "A file, or - for standard input.")
  private String file;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "A first value: x=1, b=true, a=[3,1,2], a[5]=1 or a='{0: 3, default: 7, length: 2}'. Repeatable.")
  private List<String> settings = new ArrayList<>();

  @Option(names = "--input", paramLabel = "VALUES", description = "The input, as in --input=4,5.")
  private @Nullable String input;

  @Option(
      names = "--choose",
      paramLabel = "NUMBERS",
      description =
          "The first choices: a value for x := *, 0 or 1 for * as a condition and for each round of (p)*, and a branch of +, from 1.")
  private String choices = "";

  @Option(
      names = "--item",
      paramLabel = "NAME",
      description = "Run only the item with this name or number.")
  private @Nullable String item;

  @Option(names = "--trace", description = "Show each step.")
  private boolean trace;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description = "Stop after N commands and conditions (default: ${DEFAULT-VALUE}).")
  private long maxSteps = Start.DEFAULT_MAX_STEPS;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private Report.Format format = Report.Format.TEXT;

  @CommandLine.Mixin private IntBits integers;

  private final Terminal terminal;

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  private Start start() {
    Map<String, Value> values = Usage.check(command, "--set", () -> ValueReader.settings(settings));
    Optional.ofNullable(input)
        .ifPresent(
            list ->
                values.put("input", Usage.check(command, "--input", () -> ValueReader.list(list))));
    Start start =
        Usage.check(command, "--max-steps", () -> Start.EMPTY.withMaxSteps(maxSteps))
            .withValues(values)
            .withChoices(Usage.check(command, "--choose", () -> ValueReader.numbers(choices)))
            .withTrace(trace ? TRACE_STEPS_AT_EACH_END : 0);
    return item == null ? start : start.withItem(item);
  }

  @Override
  public Integer call() {
    Start start = start();
    Options options = integers.options(command);
    List<Result> results =
        SpecFile.of(file, terminal.in()).results(text -> Hoare.run(text, start, options));
    Report report =
        format == Report.Format.JSON
            ? new JsonReport(terminal, new Replay(integers.bits()))
            : new RunReport(terminal);
    report.add(file, results);
    report.finish();
    return ExitStatus.of(results, false);
  }
}
