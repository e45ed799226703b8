package hoare.cli;

import hoare.cli.commands.CheckCommand;
import hoare.cli.commands.Defects;
import hoare.cli.commands.EquivCommand;
import hoare.cli.commands.FalsifyCommand;
import hoare.cli.commands.GradeCommand;
import hoare.cli.commands.LspCommand;
import hoare.cli.commands.PlainVerify;
import hoare.cli.commands.ProveCommand;
import hoare.cli.commands.ReduceCommand;
import hoare.cli.commands.RunCommand;
import hoare.cli.commands.ServeCommand;
import hoare.cli.commands.ShowCommand;
import hoare.cli.commands.Subcommand;
import hoare.cli.commands.TransformerCommand;
import hoare.cli.commands.VcCommand;
import hoare.cli.commands.VerifyCommand;
import hoare.cli.reports.ExitStatus;
import hoare.cli.reports.Release;
import hoare.cli.reports.Terminal;
import hoare.verifier.Hoare;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code hoare} command. */
@CommandLine.Command(
    name = "hoare",
    description = "Verifies Hoare triples about While programs, or shows a run that breaks them.",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    sortSynopsis = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Exit status: 0 all well; 1 refuted, unproved, rejected, different, fault or",
      "blocked; 2 wrong usage or unreadable input; 3 unknown or unfinished; 70 a defect."
    })
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "verify falsify check prove grade run reduce equiv show vc wp sp lsp serve"
              .split(" ", -1));
  private static final Set<String> SOLVING = Set.of("verify", "check", "prove", "grade", "equiv");

  @CommandLine.Option(
      names = "--debug",
      scope = CommandLine.ScopeType.INHERIT,
      order = 99,
      description = "Show the stack trace of a defect.")
  private boolean debug;

  private final Terminal terminal;
  private final Defects defects;

  private Main(Terminal terminal) {
    this.terminal = terminal;
    defects = new Defects(terminal, () -> debug);
  }

  /** For picocli. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"hoare " + Release.version()};
    }
  }

  public static void main(String[] arguments) {
    // Reports have the same digits and letters in every country.
    Locale.setDefault(Locale.ROOT);
    if (arguments.length > 1 && SOLVING.contains(arguments[0])) {
      Hoare.prepareSolver();
    }
    Terminal terminal = Terminal.ofProcess();
    int status = run(terminal, arguments);
    // A reader may close a pipe when it has seen enough, but a file that was cut short is an error.
    if (terminal.out().checkError() && Terminal.outputIsAFile()) {
      terminal.tell("standard output could not be written");
      status = ExitStatus.worse(status, ExitStatus.ERROR);
    }
    System.exit(status);
  }

  /** Does what the arguments say, and gives the exit status. */
  public static int run(Terminal terminal, String... arguments) {
    Main main = new Main(terminal);
    try {
      return main.execute(Arrays.asList(arguments));
    } catch (InterruptedException | RuntimeException | VirtualMachineError | LinkageError defect) {
      return main.defects.report(defect);
    } finally {
      terminal.out().flush();
    }
  }

  private int execute(List<String> arguments) throws InterruptedException {
    if (arguments.isEmpty()) {
      commands(COMMANDS).usage(terminal.err());
      return ExitStatus.ERROR;
    }
    Optional<PlainVerify> plain = PlainVerify.of(arguments);
    if (plain.isPresent()) {
      return plain.get().run(terminal, defects);
    }
    return commands(COMMANDS.contains(arguments.get(0)) ? arguments.subList(0, 1) : COMMANDS)
        .execute(arguments.toArray(String[]::new));
  }

  static CommandLine allCommands(Terminal terminal) {
    return new Main(terminal).commands(COMMANDS);
  }

  private static Subcommand command(String name) {
    return switch (name) {
      case "verify" -> new VerifyCommand();
      case "falsify" -> new FalsifyCommand();
      case "check" -> new CheckCommand();
      case "prove" -> new ProveCommand();
      case "grade" -> new GradeCommand();
      case "run" -> new RunCommand();
      case "reduce" -> new ReduceCommand();
      case "equiv" -> new EquivCommand();
      case "show" -> new ShowCommand();
      case "vc" -> new VcCommand();
      case "wp" -> new TransformerCommand.Wp();
      case "sp" -> new TransformerCommand.Sp();
      case "lsp" -> new LspCommand();
      case "serve" -> new ServeCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  private CommandLine commands(List<String> names) {
    CommandLine line = new CommandLine(this);
    names.forEach(name -> line.addSubcommand(command(name).on(terminal, defects)));
    return line.setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setColorScheme(
            CommandLine.Help.defaultColorScheme(
                terminal.colour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
        .setParameterExceptionHandler((wrong, all) -> wrongUsage(wrong))
        .setExecutionExceptionHandler((defect, command, parsed) -> defects.report(defect));
  }

  private int wrongUsage(ParameterException wrong) {
    CommandSpec command = wrong.getCommandLine().getCommandSpec();
    terminal.tell(String.valueOf(wrong.getMessage()));
    UnmatchedArgumentException.printSuggestions(wrong, terminal.err());
    terminal.err().println("Try `" + command.qualifiedName() + " --help`.");
    return ExitStatus.ERROR;
  }
}
