package hoare.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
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
  @CommandLine.Option(
      names = "--debug",
      scope = CommandLine.ScopeType.INHERIT,
      order = 99,
      description = "Show the stack trace of a defect.")
  private boolean debug;

  private Main() {}

  /** Reads the version that the build wrote. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      try (InputStream text = requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
        return new String[] {new String(text.readAllBytes(), StandardCharsets.UTF_8).strip()};
      }
    }
  }

  public static void main(String[] arguments) {
    System.exit(run(Terminal.ofProcess(), arguments));
  }

  /** Does what the arguments say, and gives the exit status. */
  public static int run(Terminal terminal, String... arguments) {
    Main main = new Main();
    Defects defects = new Defects(terminal, () -> main.debug);
    CommandLine line =
        new CommandLine(main)
            .addSubcommand(new VerifyCommand(terminal, defects))
            .addSubcommand(new FalsifyCommand(terminal, defects))
            .addSubcommand(new CheckCommand(terminal, defects))
            .addSubcommand(new ProveCommand(terminal))
            .addSubcommand(new GradeCommand(terminal, defects))
            .addSubcommand(new RunCommand(terminal))
            .addSubcommand(new EquivCommand(terminal, defects))
            .addSubcommand(new VcCommand(terminal))
            .addSubcommand(new TransformerCommand.Wp(terminal))
            .addSubcommand(new TransformerCommand.Sp(terminal))
            .setOut(terminal.out())
            .setErr(terminal.err())
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setColorScheme(
                CommandLine.Help.defaultColorScheme(
                    terminal.colour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
            .setParameterExceptionHandler((wrong, all) -> wrongUsage(wrong, terminal))
            .setExecutionExceptionHandler((defect, command, parsed) -> defects.report(defect));
    try {
      if (arguments.length == 0) {
        line.usage(terminal.err());
        return ExitStatus.ERROR;
      }
      return line.execute(arguments);
    } catch (VirtualMachineError | LinkageError defect) {
      return defects.report(defect);
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  private static int wrongUsage(ParameterException wrong, Terminal terminal) {
    CommandSpec command = wrong.getCommandLine().getCommandSpec();
    terminal.err().println("hoare: " + terminal.printable(String.valueOf(wrong.getMessage())));
    UnmatchedArgumentException.printSuggestions(wrong, terminal.err());
    terminal.err().println("Try `" + command.qualifiedName() + " --help`.");
    return ExitStatus.ERROR;
  }
}
