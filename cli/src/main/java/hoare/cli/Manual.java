package hoare.cli;

import static java.util.Objects.requireNonNull;

import hoare.cli.reports.Release;
import hoare.cli.reports.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Writes the man page and the shell completion for the archive, from the commands' own
 * descriptions.
 */
public final class Manual {
  private Manual() {}

  /** The argument is the folder to write into. */
  public static void main(String[] arguments) throws IOException {
    CommandLine line = Main.allCommands(Terminal.plain(new PrintWriter(Writer.nullWriter())));
    write(Path.of(arguments[0], "man/man1/hoare.1"), page(line));
    write(
        Path.of(arguments[0], "bash-completion/completions/hoare"),
        AutoComplete.bash("hoare", line));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(requireNonNull(file.getParent()));
    Files.writeString(file, text);
  }

  private static String page(CommandLine line) {
    CommandSpec hoare = line.getCommandSpec();
    StringBuilder page =
        new StringBuilder(".TH HOARE 1 \"\" \"hoare " + Release.version() + "\"\n");
    page.append(
        ".SH NAME\nhoare \\- verify Hoare triples about While programs\n.SH SYNOPSIS\n.B hoare\n.I COMMAND\n[\\fIOPTION\\fR]... \\fIPATH\\fR...\n");
    page.append(".SH DESCRIPTION\n")
        .append(text(hoare.usageMessage().description()))
        .append(".SH COMMANDS\n");
    line.getSubcommands()
        .forEach(
            (name, command) -> {
              CommandSpec spec = command.getCommandSpec();
              page.append(".SS ")
                  .append(name)
                  .append('\n')
                  .append(text(spec.usageMessage().description()));
              Stream.concat(
                      spec.positionalParameters().stream(),
                      spec.options().stream()
                          .filter(option -> !option.usageHelp() && !option.versionHelp()))
                  .forEach(
                      argument ->
                          page.append(".TP\n.B ")
                              .append(text(label(argument)))
                              .append(text(argument.description())));
            });
    return page.append(".SH EXIT STATUS\n")
        .append(text(hoare.usageMessage().footer()).replace("Exit status: ", ""))
        .toString();
  }

  private static String label(ArgSpec argument) {
    return argument instanceof OptionSpec option
        ? option.longestName() + (option.typeInfo().isBoolean() ? "" : " " + option.paramLabel())
        : argument.paramLabel();
  }

  /** One line of roff, which no character of the text can turn into a request. */
  private static String text(String... lines) {
    return "\\&" + String.join(" ", lines).strip().replace("\\", "\\e").replace("-", "\\-") + "\n";
  }
}
