package hoare.cli.commands;

import hoare.cli.reports.Terminal;

/** A bar on standard error, if that is a terminal. */
final class Progress {
  private static final int BAR = 30;

  private final Terminal terminal;
  private boolean shown;

  Progress(Terminal terminal) {
    this.terminal = terminal;
  }

  void show(long done, int all) {
    int filled = (int) (BAR * done / Math.max(1, all));
    write("[" + "#".repeat(filled) + ".".repeat(BAR - filled) + "] " + done + " of " + all);
    shown = true;
  }

  void clear() {
    if (shown) {
      write("");
    }
    shown = false;
  }

  private void write(String line) {
    if (terminal.progress()) {
      terminal.err().print("\r\u001B[K" + line);
      terminal.err().flush();
    }
  }
}
