package hoare.tests.editors;

import hoare.cli.Main;
import hoare.cli.reports.Terminal;
import hoare.tests.support.Processes;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.util.stream.Stream;

/** {@code hoare serve} on a free port, in this process. */
record Serving(URI address, Thread thread, StringWriter err) {
  static Serving start(String... options) throws IOException {
    PipedReader printed = new PipedReader();
    PrintWriter out = new PrintWriter(new PipedWriter(printed));
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), out, new PrintWriter(err), false, false, false);
    Thread thread =
        new Thread(
            () -> {
              try (out) {
                Main.run(
                    terminal,
                    Stream.concat(Stream.of("serve", "--port", "0"), Stream.of(options))
                        .toArray(String[]::new));
              }
            });
    thread.start();
    String line = new BufferedReader(printed).readLine();
    if (line == null) {
      throw new AssertionError(err);
    }
    return new Serving(addressIn(line), thread, err);
  }

  /** A command in a JVM that looks for the Z3 of another processor. */
  static Process withoutZ3(String... command) throws IOException {
    String other = System.getProperty("os.arch").equals("aarch64") ? "amd64" : "aarch64";
    return Processes.hoare("-Dos.arch=" + other, command).start();
  }

  static URI addressIn(String line) {
    return URI.create(line.replaceFirst(".* (http\\S+) .*", "$1"));
  }

  /** Gives what it wrote to standard error. */
  String stop() throws InterruptedException {
    thread.interrupt();
    thread.join();
    return err.toString();
  }
}
