package hoare.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/**
 * Where the command reads and writes, and what can be shown there.
 *
 * @param ascii whether the locale has no symbols beyond ASCII
 */
public record Terminal(
    InputStream in, PrintWriter out, PrintWriter err, boolean colour, boolean ascii) {
  /** The launcher sets two properties, since Java 17 cannot find out either for itself. */
  static Terminal ofProcess() {
    boolean isTerminal = Boolean.getBoolean("hoare.terminal");
    boolean colour =
        isTerminal
            && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
            && !"dumb".equals(System.getenv("TERM"));
    boolean ascii =
        Boolean.getBoolean("hoare.ascii") || !"UTF-8".equals(System.getProperty("native.encoding"));
    return new Terminal(
        System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), colour, ascii);
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
  }

  /** The text as it can be shown: no control character of a user's reaches the terminal. */
  String printable(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if (c == '\t') {
                safe.append("    ");
              } else if (c != '\n' && Character.isISOControl(c)) {
                safe.append('?');
              } else if (Character.getType(c) != Character.FORMAT) {
                safe.appendCodePoint(c);
              }
            });
    return ascii ? Ascii.spell(safe.toString()) : safe.toString();
  }
}
