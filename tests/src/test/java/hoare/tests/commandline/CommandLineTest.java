package hoare.tests.commandline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import hoare.cli.reports.Shell;
import hoare.tests.support.Invocation;
import hoare.tests.support.Processes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The contract of the command line: statuses, reports and bad input. */
class CommandLineTest {
  private static final String TRUE = "{ true } x := 1 { x = 1 }";
  private static final String FALSE = "{ true } x := 1 { x = 2 }";
  private static final String UNKNOWN = "[ true ] while x > 0 do x := x - 1 od [ true ]";
  private static final String WARNED = "{ true } read x { true }";

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static int status(String... items) {
    return Invocation.withInput(
            String.join("\n\n", items), "verify", "--no-infer", "--effort", "0.2", "-")
        .status();
  }

  @Test
  void theWorstVerdictSetsTheStatus() {
    assertThat(status(TRUE, WARNED)).isZero();
    assertThat(status(TRUE, UNKNOWN)).isEqualTo(3);
    assertThat(status(FALSE, UNKNOWN)).isEqualTo(1);
    assertThat(status(FALSE, "{ true } x := { true }")).isEqualTo(2);
    assertThat(Invocation.withInput(WARNED, "verify", "--strict", "-").status()).isEqualTo(1);
  }

  @Test
  void aBadFileHidesNoOther() throws IOException {
    Files.createDirectory(folder.resolve("nothing"));
    Invocation call =
        Invocation.of(
            "verify",
            "--format",
            "json",
            folder + "/missing.while",
            file("empty.while", "\n"),
            folder + "/nothing",
            file("binary.while", "\0\0\0\1\2\0\0\0\0"),
            file("good.while", TRUE));
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.verdicts()).containsExactly("error", "error", "error", "error", "verified");
    assertThat(call.out())
        .contains("no such file", "file is empty", "no .while or .imp files", "not a text file");
  }

  @Test
  void aFolderIsSearchedInOrderAndEachFileHasItsOwnFunctions() throws IOException {
    file("b.imp", "function f(k) = 2\n{ true } skip { f(0) = 2 }");
    file("a/deep.while", "function f(k) = 1\n{ true } skip { f(0) = 2 }");
    file("notes.txt", "no spec");
    file(".backup/old.while", FALSE);
    Files.createSymbolicLink(folder.resolve("a/up"), folder);
    Invocation call = Invocation.of("verify", "--format", "json", folder.toString());
    assertThat(call.results())
        .extracting(result -> result.get("file").asText())
        .containsExactly(folder + "/a/deep.while", folder + "/b.imp");
    assertThat(call.verdicts()).containsExactly("refuted", "verified");
  }

  @Test
  void theJsonReportHasItsDocumentedFields() throws IOException {
    Invocation call =
        Invocation.withInput(
            "spec one\n{ x = 1 }\ny := x\n{ true ∧ y = 2 }", "verify", "--format", "json", "-");
    JsonNode report = new ObjectMapper().readTree(call.out());
    Map.of(
            "/version",
            "1",
            "/results/0/name",
            "\"one\"",
            "/results/0/line",
            "1",
            "/results/0/findings/0/id",
            "\"postcondition.violated\"",
            "/results/0/findings/0/severity",
            "\"error\"",
            "/results/0/findings/0/line",
            "4",
            "/results/0/findings/0/column",
            "10",
            "/results/0/findings/0/rule",
            "\"A.8\"",
            "/results/0/counterexample/initial",
            "{\"x\":1,\"y\":0,\"input\":[]}",
            "/results/0/counterexample/final",
            "{\"x\":1,\"y\":1}")
        .forEach((pointer, value) -> assertThat(report.at(pointer)).as(pointer).hasToString(value));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "verify",
        "verfy x",
        "verify --timeout 0 x",
        "verify --effort 0 x",
        "verify --effort NaN x",
        "verify --format x",
        "verify --format=yaml x",
        "verify --int-bits 0 x",
        "verify --jobs 0 x",
        "verify --format xml x",
        "verify --solver other x",
        "run x --set x",
        "run x --set x=1.5",
        "run x --input=1,,2",
        "run x --max-steps -1"
      })
  void wrongUsageSaysSo(String arguments) {
    Invocation call = Invocation.of(Invocation.words(arguments).toArray(String[]::new));
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.out()).isEmpty();
    assertThat(call.err()).contains("--help").doesNotContain("Exception");
  }

  @Test
  void helpAndVersion() {
    assertThat(Invocation.of("--help").out()).contains("verify", "run", "vc");
    assertThat(Invocation.of("run", "--help").out()).contains("--max-steps");
    assertThat(Invocation.of("--version").out()).matches("hoare \\d+\\.\\d+\\.\\d+\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a=[5,7]",
        "a={0:5,1:7,length:2}",
        "a={\"1\":7,\"default\":5,\"length\":2}",
        "a[0]=5 --set a[1]=7 --set a.length=2"
      })
  void runTakesArrays(String setting) {
    Invocation call =
        Invocation.withInput(
            "x := a[0] * a[1] * a.length",
            Invocation.words("run - --set " + setting).toArray(String[]::new));
    assertThat(call.out()).contains("x = 70");
  }

  @Test
  void aLongRunIsAbridged() {
    String out =
        Invocation.withInput(
                "{ true } i := 0; while i < 500 invariant true do i := i + 1 od { i = 0 }",
                "verify",
                "-")
            .out();
    assertThat(out).contains("i = 0", "988 more steps", "i = 500").hasLineCount(22);
  }

  @Test
  void theTextSuitsTheTerminal() {
    String spec = "{ größe ≥ 0 } skip { größe ≠ 0 } // \u001B[2J";
    assertThat(Invocation.on(false, false, spec, "verify", "-").out()).doesNotContain("\u001B");
    assertThat(Invocation.on(true, false, spec, "verify", "-").out())
        .contains("\u001B[1;31mrefuted")
        .doesNotContain("\u001B[2J");
    assertThat(Invocation.on(false, true, spec, "verify", "-").out())
        .matches("\\p{ASCII}*")
        .contains(
            "   1 | { grosse >= 0 } skip { grosse != 0 }",
            "     |                        ^^^^^^^^^^^ here");
  }

  @Test
  void anAsciiReplayKeepsTheNames() {
    assertThat(Invocation.on(false, true, "{ é = 1 ∧ e = 2 } skip { é = e }", "verify", "-").out())
        .contains("hoare run - --set e=2 --set $'\\303\\251=1'");
  }

  @Test
  void onWindowsAReplayIsQuotedForCmd() throws IOException, InterruptedException {
    file("a b.while", "{ é = 1 ∧ s = (1, 2) } skip { false }");
    ProcessBuilder call = Processes.hoare("-Dos.name=Windows 11", "falsify", "a b.while");
    call.environment().put("LC_ALL", "C");
    assertThat(Processes.run(call.directory(folder.toFile())).output())
        .contains("hoare run \"a b.while\" --set \"s=(1, 2)\" --set é=1");
    assertThat(
            Stream.of("a\\b", "it's \"x\"", "a b\\", "5%", "%a%b")
                .map(word -> Shell.WINDOWS.quoted(word, true)))
        .containsExactly(
            "\"a\\b\"", "\"it's \"\"x\"\"\"", "\"a b\\\\\"", "\"5%\"", "^%\"a\"^%\"b\"");
  }

  @Test
  void theReportIsTheSameInEveryLanguage() throws IOException, InterruptedException {
    String spec = file("a.while", "{ true } skip { false }");
    assertThat(Processes.run(Processes.hoare("-Duser.language=fa", "falsify", spec)).output())
        .contains("   1 | { true }");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aNamedPipeInAFolderIsAnError() throws IOException, InterruptedException {
    file("a.while", TRUE);
    Processes.run(folder, "mkfifo", "b.while");
    assertThat(Invocation.of("verify", "--format", "json", folder.toString()).verdicts())
        .containsExactly("verified", "error");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsAnError() throws IOException, InterruptedException {
    Process hoare =
        Processes.hoare("-Xmx1g", "run", file("a.while", TRUE))
            .redirectOutput(new File("/dev/full"))
            .start();
    assertThat(hoare.errorReader().readLine()).contains("could not be written");
    assertThat(hoare.waitFor()).isEqualTo(2);
  }
}
