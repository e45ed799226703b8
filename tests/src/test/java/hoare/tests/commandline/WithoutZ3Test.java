package hoare.tests.commandline;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.tests.support.Invocation;
import hoare.tests.support.Processes;
import hoare.verifier.Hoare;
import hoare.verifier.report.SolverWarning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where Z3 does not load, each report says why, and what to do. */
class WithoutZ3Test {
  private static final String WARNING = "Z3 could not be loaded on ";

  /** No question reaches a solver, so the warning cannot wait for one. */
  private static final String UNREADABLE = "{ true } x := { true }";

  @TempDir Path folder;

  /** In a JVM that looks for the library of another processor. */
  private ProcessBuilder hoare(String spec, String command) throws IOException {
    Files.writeString(folder.resolve("a.while"), spec);
    String other = System.getProperty("os.arch").equals("aarch64") ? "amd64" : "aarch64";
    return Processes.hoare("-Dos.arch=" + other, (command + " a.while").split(" ", -1))
        .directory(folder.toFile());
  }

  private String saved(String spec, String options, String name) throws Exception {
    assertThat(Processes.run(hoare(spec, "verify " + options + "--output " + name)).output())
        .startsWith("hoare: warning: " + WARNING)
        .containsOnlyOnce(WARNING);
    return Files.readString(folder.resolve(name));
  }

  @ParameterizedTest
  @CsvSource({
    "verify, 'hoare: warning: '",
    "prove, 'hoare: warning: '",
    "check --format github, '::warning title=Z3 could not be loaded::'"
  })
  void itIsTheFirstLine(String command, String lead) throws Exception {
    assertThat(Processes.run(hoare(UNREADABLE, command)).output())
        .startsWith(lead + WARNING)
        .containsOnlyOnce(WARNING)
        .contains("To get Z3, ", "The loader said: ");
  }

  @Test
  void jsonHasAField() throws Exception {
    assertThat(saved(UNREADABLE, "", "a.json")).contains("\"solverWarning\" : \"" + WARNING);
  }

  @Test
  void sarifHasANotification() throws Exception {
    assertThat(
            CiReportsTest.validSarif(saved(UNREADABLE, "", "a.sarif"))
                .at("/runs/0/invocations/0/toolExecutionNotifications/0/message/text")
                .asText())
        .startsWith(WARNING);
  }

  @Test
  void junitHasItInTheSuiteAndInACaseThatIsUnknown() throws Exception {
    String cubes = "{ a > 0 ∧ b > 0 ∧ c > 0 } skip { a^3 + b^3 != c^3 }";
    var report = CiReportsTest.xml(saved(cubes, "--effort 0.001 ", "a.xml"));
    assertThat(Stream.of("//testsuite/system-err", "//failure[@type='unknown']"))
        .allSatisfy(path -> assertThat(CiReportsTest.at(report, path)).startsWith(WARNING));
  }

  @Test
  @Timeout(120)
  void watchSaysItWithoutEnding() throws IOException {
    Process watcher = hoare(UNREADABLE, "verify --watch").start();
    try {
      assertThat(watcher.inputReader().readLine()).contains(WARNING);
    } finally {
      watcher.destroy();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"falsify", "run", "verify --solver princess"})
  void whoDoesNotWantZ3IsNotWarned(String command) throws Exception {
    assertThat(Processes.run(hoare(UNREADABLE, command)).output())
        .contains("a.while:1")
        .doesNotContain("Z3");
  }

  @Test
  void withZ3ThereIsNoWarning() {
    assertThat(Hoare.solverWarning()).isEmpty();
    assertThat(Invocation.withInput(UNREADABLE, "verify", "--format", "json", "-").out())
        .doesNotContain("solverWarning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Can't load library: /h/z3.so | is missing | whole archive
          /h/z3.so: /lib/libc.so.6: version `GLIBC_2.32' not found | glibc is older | Debian 12
          /h/z3.so: /lib/libstdc++.so.6: version `GLIBCXX_3.4.30' not found | libstdc++ is too old | GCC 12
          /h/z3.so: Error loading shared library libstdc++.so.6: No such file or directory | musl | container
          /h/z3.so: libstdc++.so.6: cannot open shared object file | runtime is missing | libstdc++6
          /h/z3.so: failed to map segment from shared object | noexec | move hoare
          libz3.dll: Can't find dependent libraries | Visual C++ | Redistributable
          dlopen(z3.dylib, 1): Symbol not found: x (which was built for Mac OS X 13.0) | macOS 13 | update macOS
          dlopen(z3.dylib, 1): library load disallowed by system policy | quarantine | xattr
          /h/z3.so: invalid ELF header | was refused | anew
          """)
  void theCauseAndTheCureComeFromTheLoadersError(String error, String cause, String cure) {
    assertThat(SolverWarning.of(error + "\n"))
        .containsSubsequence(WARNING, cause, "To get Z3", cure, "The loader said")
        .endsWith(error);
  }
}
