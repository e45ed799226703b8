package hoare.tests.commandline;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.tests.support.Invocation;
import hoare.tests.support.Processes;
import hoare.tests.support.Samples;
import hoare.verifier.Hoare;
import hoare.verifier.Options;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Past a limit the answer is a verdict, under a heap of 1 GB. The timeout only ends a test that
 * hangs.
 */
@Timeout(300)
class LimitsTest {
  @TempDir Path folder;

  private static String triple(String command, String postcondition) {
    return "{ true } " + command + " { " + postcondition + " }";
  }

  /** Each text under its name, which starts with the verdict that is expected. */
  private void check(Map<String, String> texts, String... command)
      throws IOException, InterruptedException {
    for (Map.Entry<String, String> text : texts.entrySet()) {
      Files.writeString(folder.resolve(text.getKey() + ".while"), text.getValue());
    }
    List<String> arguments = new ArrayList<>(List.of(command));
    arguments.addAll(
        List.of(
            "--format",
            "json",
            folder
                .resolve(
                    command[0].equals("run") ? texts.keySet().iterator().next() + ".while" : "")
                .toString()));
    Processes.Ended ended =
        Processes.run(Processes.hoare("-Xmx1g", arguments.toArray(String[]::new)));
    assertThat(new Invocation(ended.status(), ended.output(), "").results())
        .isNotEmpty()
        .allSatisfy(
            result ->
                assertThat(Path.of(result.get("file").asText()).getFileName().toString())
                    .as("%s", result.findValuesAsText("id"))
                    .startsWith(result.get("verdict").asText()));
  }

  @Test
  void textsThatAreTooLarge() throws IOException, InterruptedException {
    try (RandomAccessFile huge =
        new RandomAccessFile(folder.resolve("error-huge.while").toFile(), "rw")) {
      huge.setLength(100 << 20);
    }
    byte[] noise = new byte[100_000];
    new Random(1).nextBytes(noise);
    Files.write(folder.resolve("error-binary.while"), noise);
    check(
        Map.of(
            "error-brackets",
            triple("x := " + "(".repeat(100_000) + "1" + ")".repeat(100_000), "x = 1"),
            "error-sum",
            triple("x := 1" + " + y".repeat(50_000), "x = 1"),
            "error-angles",
            "< x " + "> ".repeat(5_000) + "skip < true >",
            "error-conditionals",
            triple("if x > 0 then ".repeat(2_000) + "skip", "true"),
            "error-rereading",
            IntStream.range(0, 5_000)
                .mapToObj(i -> "{P" + i + " ≡ x > 0} skip {true}\n\n")
                .collect(Collectors.joining()),
            "error-row",
            "{x > 2} skip " + "{x > 2} ".repeat(20_000) + "skip {true}",
            "error-comments",
            "# Sheet\n\n```\n{x > 0}\n```\n" + "<!--".repeat(50_000) + "`".repeat(100_000),
            "error-tree",
            "\\begin{document}$\\infer{\\{x > 0\\} skip \\{x > 0\\}}{"
                + "x > 0 \\quad ".repeat(2_000)
                + "}$\\end{document}",
            "error-digits",
            triple("x := " + "9".repeat(100_000), "true"),
            "error-symbols",
            triple(";".repeat(7_000_000), "true")),
        "verify");
  }

  @Test
  void questionsThatAreTooHard() throws IOException, InterruptedException {
    check(
        Map.of(
            "unknown-tower", triple("x := 9^(9^(9^9))", "x = 1"),
            "unknown-squares", triple("assume x > 1; " + "x := x * x; ".repeat(60), "x = 0"),
            "unknown-doubling", triple("s := (1, 2); " + "s := s . s; ".repeat(60), "len(s) = 0"),
            "unknown-squaring", "[ true ] x := 2; while x > 0 do x := x * x od [ true ]",
            "refuted-output",
                "[ true ] s := (1, 2); while true do s := s . s; output s od [ true ]"),
        "verify",
        "--effort",
        "0.05");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x := 9^(9^(9^9))",
        "x := 2; while true do x := x * x od",
        "x := 0; while true do output x; x++ od",
        "x := 10^9000; while true do output x; x++ od",
        "x := 10^9000; i := 0; while true do a[i] := x + i; i++ od"
      })
  void runsThatAreTooLong(String program) throws IOException, InterruptedException {
    check(Map.of("unfinished", program), "run");
  }

  @Test
  void anItemShowsAHundredErrorsAtMost() {
    assertThat(Hoare.verify(triple("@;\n".repeat(500), "true"), Options.DEFAULT).get(0).findings())
        .hasSize(100);
  }

  @Test
  void aCycleOfLinksAndAnUnreadableFileHideNothing() throws IOException {
    Files.writeString(folder.resolve("a.while"), triple("skip", "true"));
    Files.createSymbolicLink(folder.resolve("again"), folder);
    Files.createSymbolicLink(folder.resolve("b.while"), Path.of("b.while"));
    assertThat(Invocation.of("verify", "--format", "json", folder.toString()).verdicts())
        .containsExactly("verified", "error");
  }

  private ProcessBuilder verifying(String lastFile) throws IOException {
    Files.writeString(folder.resolve("a.while"), triple("skip", "true"));
    Files.writeString(folder.resolve("b.while"), lastFile);
    return Processes.hoare("-Xmx1g", "verify", "--timeout", "3600", folder.toString());
  }

  @Test
  void aClosedPipeLeavesTheExitStatusRight() throws IOException, InterruptedException {
    Process hoare = verifying(triple("skip", "false")).start();
    hoare.getInputStream().close();
    assertThat(hoare.getErrorStream().readAllBytes()).isEmpty();
    assertThat(hoare.waitFor()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"INT, 130", "TERM, 143"})
  @EnabledOnOs(OS.LINUX)
  void aSignalEndsItQuietlyWhileZ3Works(String signal, int status)
      throws IOException, InterruptedException {
    ProcessBuilder builder = verifying(Samples.ENDLESS);
    // A background job, as this may be, hands down that Ctrl-C is ignored.
    builder.command().addAll(0, List.of("env", "--default-signal=INT"));
    Process hoare = builder.start();
    try {
      assertThat(hoare.inputReader().readLine()).endsWith("verified");
      Duration deepInZ3 = workOf(hoare).plusSeconds(3);
      while (workOf(hoare).compareTo(deepInZ3) < 0) {
        Thread.sleep(50);
      }
      Processes.run(folder, "sh", "-c", "kill -" + signal + " " + hoare.pid());
      assertThat(hoare.waitFor()).isEqualTo(status);
      assertThat(hoare.getErrorStream().readAllBytes()).isEmpty();
    } finally {
      hoare.destroyForcibly();
    }
  }

  private static Duration workOf(Process process) {
    return process.info().totalCpuDuration().orElseThrow();
  }
}
