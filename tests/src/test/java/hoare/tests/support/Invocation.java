package hoare.tests.support;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import hoare.cli.Main;
import hoare.cli.reports.Terminal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** One call of the command line, in this process. */
public record Invocation(int status, String out, String err) {
  public static final Path ROOT = Path.of("..");

  public static Invocation of(String... arguments) {
    return withInput("", arguments);
  }

  public static Invocation withInput(String input, String... arguments) {
    return on(false, false, input, arguments);
  }

  public static Invocation on(boolean colour, boolean ascii, String input, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    int status =
        Main.run(
            new Terminal(in, new PrintWriter(out), new PrintWriter(err), colour, ascii, false),
            arguments);
    return new Invocation(status, out.toString(), err.toString());
  }

  public static boolean isInstalled(String command) {
    return Arrays.stream(System.getenv("PATH").split(":", -1))
        .anyMatch(bin -> Files.isExecutable(Path.of(bin, command)));
  }

  /** The words of a command, as a shell would split it. */
  public static List<String> words(String command) {
    return Pattern.compile("'([^']*)'|\\S+")
        .matcher(command)
        .results()
        .map(word -> word.group(1) == null ? word.group() : word.group(1))
        .toList();
  }

  public List<JsonNode> results() {
    try {
      return new ObjectMapper().readTree(out).get("results").valueStream().toList();
    } catch (IOException malformed) {
      throw new AssertionError(out + err, malformed);
    }
  }

  public List<String> verdicts() {
    return results().stream().map(result -> result.get("verdict").asText()).toList();
  }
}
