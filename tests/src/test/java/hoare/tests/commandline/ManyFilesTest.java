package hoare.tests.commandline;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.cli.Main;
import hoare.cli.reports.Terminal;
import hoare.tests.support.Invocation;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options for a repository of specs. */
class ManyFilesTest {
  @TempDir Path folder;

  private static Terminal terminal(StringWriter out, StringWriter err, boolean progress) {
    return new Terminal(
        InputStream.nullInputStream(),
        new PrintWriter(out),
        new PrintWriter(err),
        false,
        false,
        progress);
  }

  @ParameterizedTest
  @CsvSource({
    "// expect: refuted, 0, expect.met",
    "// expect: verified, 1, expect.unmet",
    "// expect: refutd, 2, expect.missing",
    "// none, 2, expect.missing"
  })
  void expectComparesWithTheComment(String comment, int status, String id) {
    Invocation call =
        Invocation.withInput(
            comment + "\n{ true } x := 1 { x = 2 }", "verify", "--expect", "--format", "json", "-");
    assertThat(call.status()).isEqualTo(status);
    assertThat(call.results().get(0).findValuesAsText("id")).contains(id);
  }

  private static List<String> files(String shard) {
    return Invocation.of("verify", "--shard", shard, "--format", "json", "../specs/basics")
        .results()
        .stream()
        .map(result -> result.get("file").asText())
        .distinct()
        .toList();
  }

  @Test
  void theShardsTakeEachFileOnce() {
    List<List<String>> shards = Stream.of("1/3", "2/3", "3/3").map(ManyFilesTest::files).toList();
    assertThat(shards).noneMatch(List::isEmpty);
    assertThat(shards.stream().flatMap(List::stream))
        .containsExactlyInAnyOrderElementsOf(files("1/1"));
    assertThat(Invocation.of("verify", "--shard", "99/99", "../specs/basics").status()).isZero();
    assertThat(Invocation.of("verify", "--shard", "4/3", "../specs/basics").status()).isEqualTo(2);
  }

  @Test
  void theReportDoesNotDependOnTheJobs() {
    assertThat(
            Stream.of("1", "4")
                .map(
                    jobs ->
                        Invocation.of(
                                "verify", "--jobs", jobs, "--format", "json", "../specs/basics")
                            .out())
                .distinct())
        .singleElement()
        .asString()
        .contains("verified", "refuted", "unproved");
  }

  @Test
  @org.junit.jupiter.api.Timeout(60)
  void watchChecksAgainOnSave() throws IOException, InterruptedException {
    Path spec = Files.writeString(folder.resolve("a.while"), "{ true } x := 1 { x = 1 }");
    StringWriter out = new StringWriter();
    Thread watcher =
        new Thread(
            () ->
                Main.run(
                    terminal(out, new StringWriter(), false),
                    "verify",
                    "--watch",
                    folder.toString()));
    watcher.start();
    try {
      await(out, "1 verified");
      Files.writeString(spec, "{ true } x := 1 { x = 22 }");
      await(out, "1 refuted");
    } finally {
      watcher.interrupt();
    }
    assertThat(out.toString()).containsOnlyOnce("1 verified");
  }

  @Test
  @org.junit.jupiter.api.Timeout(60)
  void watchDropsADeletedFileFromTheReport() throws IOException, InterruptedException {
    Files.writeString(folder.resolve("a.while"), "{ true } skip { true }");
    Path gone = Files.writeString(folder.resolve("b.while"), "{ true } skip { false }");
    Path report = folder.resolve("report.json");
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] arguments = {"verify", "--watch", "--output", report.toString(), folder.toString()};
    Thread watcher = new Thread(() -> Main.run(terminal(out, err, false), arguments));
    watcher.start();
    try {
      await(err, "watching");
      err.getBuffer().setLength(0);
      Files.delete(gone);
      await(err, "watching");
    } finally {
      watcher.interrupt();
    }
    assertThat(Files.readString(report)).contains("a.while").doesNotContain("b.while");
  }

  private static void await(StringWriter out, String text) throws InterruptedException {
    while (!out.toString().contains(text)) {
      Thread.sleep(20);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void progressShowsOnATerminalOnly(boolean isTerminal) throws IOException {
    Path hard =
        Files.writeString(
            folder.resolve("a.while"), "{ x > 0 ∧ y > 0 ∧ z > 0 } skip { x*x*x + y*y*y ≠ z*z*z }");
    StringWriter err = new StringWriter();
    Main.run(
        terminal(new StringWriter(), err, isTerminal),
        "verify",
        "--effort",
        "1000",
        "--timeout",
        "1.5",
        hard.toString());
    assertThat(err.toString().contains("0 of 1")).isEqualTo(isTerminal);
  }
}
