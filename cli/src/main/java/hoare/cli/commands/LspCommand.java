package hoare.cli.commands;

import hoare.cli.reports.Release;
import hoare.cli.reports.Terminal;
import hoare.server.lsp.EditorServer;
import hoare.verifier.Hoare;
import hoare.verifier.Options;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.concurrent.Callable;
import picocli.CommandLine;

/** {@code hoare lsp}. */
@CommandLine.Command(
    name = "lsp",
    description = "Serves an editor, over standard input and output.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class LspCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandLine.Model.CommandSpec command;
  @CommandLine.Mixin private SolvingOptions solving;

  @CommandLine.Option(names = "--stdio", description = "Has no effect. Some editors add it.")
  @SuppressWarnings("UnusedVariable")
  private boolean stdio;

  private final Terminal terminal;

  public LspCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InterruptedException {
    Options options = solving.options(command);
    Hoare.prepareSolver();
    // The protocol counts bytes, so it cannot go through the terminal's writer.
    return EditorServer.serve(
            terminal.in(), new FileOutputStream(FileDescriptor.out), Release.version(), options)
        ? 0
        : 1;
  }
}
