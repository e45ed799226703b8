package hoare.cli.reports;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/**
 * Where the command reads and writes, and what can be shown there.
 *
 * @param ascii whether the locale has no symbols beyond ASCII
 * @param progress whether standard error is a terminal
 */
public record Terminal(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    boolean colour,
    boolean ascii,
    boolean progress) {
  /** The launcher sets these properties, since Java 17 cannot find them out for itself. */
  public static Terminal ofProcess() {
    boolean isTerminal = Boolean.getBoolean("hoare.terminal");
    boolean colour =
        isTerminal
            && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
            && !"dumb".equals(System.getenv("TERM"));
    boolean ascii =
        Boolean.getBoolean("hoare.ascii") || !"UTF-8".equals(System.getProperty("native.encoding"));
    return new Terminal(
        System.in,
        writer(FileDescriptor.out),
        writer(FileDescriptor.err),
        colour,
        ascii,
        Boolean.getBoolean("hoare.progress"));
  }

  /** Whether the standard output of this process has a position, as no pipe or terminal has. */
  public static boolean outputIsAFile() {
    try {
      return new FileOutputStream(FileDescriptor.out).getChannel().position() >= 0;
    } catch (IOException pipe) {
      return false;
    }
  }

  /** For a file: no colour, and every symbol as it is. */
  public static Terminal plain(PrintWriter out) {
    return new Terminal(InputStream.nullInputStream(), out, out, false, false, false);
  }

  /** What the work prints on a {@link #plain} terminal, without its last line end. */
  public static String captured(Consumer<Terminal> work) {
    StringWriter text = new StringWriter();
    work.accept(plain(new PrintWriter(text)));
    return text.toString().stripTrailing();
  }

  /** Prints a line that may hold a user's text. */
  void show(String line) {
    out.println(printable(line));
  }

  /** Tells the user something on standard error. */
  public void tell(String message) {
    err.println(printable("hoare: " + message));
    err.flush();
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
  }

  /** The text as it can be shown. */
  public String printable(String text) {
    return ascii ? Ascii.spell(harmless(text)) : harmless(text);
  }

  /** The same for the notation of a semantics, where {@code ⊥} is "undefined", not "false". */
  String mathematics(String text) {
    return printable(ascii ? Ascii.spellMathematics(text) : text);
  }

  /** No control character of a user's reaches the terminal. */
  static String harmless(String text) {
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
    return safe.toString();
  }

  /**
   * For text that will be read again as a spec: only symbols are spelled, since a name has no other
   * spelling.
   */
  public String keepingNames(String text) {
    return ascii ? Ascii.spellSymbols(text) : text;
  }
}
