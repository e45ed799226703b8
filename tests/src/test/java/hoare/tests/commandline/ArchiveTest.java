package hoare.tests.commandline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hoare.tests.grading.Classroom;
import hoare.tests.support.Invocation;
import hoare.tests.support.Processes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@code mvn package} makes works outside the checkout. */
class ArchiveTest {
  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException, InterruptedException {
    Optional<Path> archive =
        list(Invocation.ROOT.resolve("cli/target")).stream()
            .filter(file -> file.toString().endsWith(".tar.gz"))
            .findFirst();
    assumeTrue(archive.isPresent(), "the archive is made by `mvn package`");
    Files.copy(archive.get(), folder.resolve("archive.tar.gz"));
    Files.writeString(
        Files.createDirectory(folder.resolve("work")).resolve("a.while"),
        "{ x ≥ 0 } x := x + 1 { x > 0 }");
    home = unpack("my tools");
    Processes.run(folder, "chmod", "-R", "a-w", home.toString());
    Files.createSymbolicLink(folder.resolve("link"), folder.relativize(home.resolve("bin/hoare")));
  }

  private static Path unpack(String name) throws IOException, InterruptedException {
    Path place = Files.createDirectory(folder.resolve(name));
    assertThat(
            Processes.run(place, "tar", "xzf", "../archive.tar.gz", "--strip-components=1")
                .status())
        .isZero();
    return place;
  }

  private static List<Path> list(Path place) throws IOException {
    try (Stream<Path> files = Files.list(place)) {
      return files.sorted().toList();
    }
  }

  /** This JDK, and the later ones that are installed beside it. */
  static List<Path> jdks() throws IOException {
    Path own = Path.of(System.getProperty("java.home"));
    List<Path> jdks = new ArrayList<>(List.of(own));
    for (Path other : list(own.getParent())) {
      if (!Files.isSymbolicLink(other)
          && Files.exists(other.resolve("release"))
          && Files.readString(other.resolve("release")).contains("JAVA_VERSION=\"2")) {
        jdks.add(other);
      }
    }
    return jdks;
  }

  private static Processes.Ended verify(Path launcher, Path jdk)
      throws IOException, InterruptedException {
    ProcessBuilder call =
        new ProcessBuilder(launcher.toString(), "verify", ".")
            .directory(folder.resolve("work").toFile());
    call.environment().clear();
    call.environment().putAll(Map.of("PATH", "/usr/bin:/bin", "JAVA_HOME", jdk.toString()));
    return Processes.run(call);
  }

  @ParameterizedTest
  @MethodSource("jdks")
  void verifiesFromAReadOnlyFolderThroughALink(Path jdk) throws IOException, InterruptedException {
    Processes.Ended ended = verify(folder.resolve("link"), jdk);
    assertThat(ended.output())
        .startsWith("./a.while:1: verified")
        .doesNotContainIgnoringCase("warning");
    assertThat(ended.status()).isZero();
  }

  @Test
  void withoutZ3AnotherSolverStandsIn() throws IOException, InterruptedException {
    Path copy = unpack("without");
    for (Path library : list(copy.resolve("lib"))) {
      if (library.toString().contains("libz3")) {
        Files.delete(library);
      }
    }
    Processes.Ended ended = verify(copy.resolve("bin/hoare"), jdks().get(0));
    assertThat(ended.output())
        .containsSubsequence("library for this platform is missing", ": verified")
        .containsOnlyOnce("warning: Z3 could not be loaded");
    assertThat(ended.status()).isZero();
  }

  /** Classes from the future stand in for a JVM of the past. */
  @Test
  void aJvmThatIsTooOldSaysSo() throws IOException, InterruptedException {
    Path copy = unpack("newer");
    Path jar = copy.resolve("lib/hoare.jar");
    int majorVersion = 7;
    try (FileSystem classes = FileSystems.newFileSystem(jar)) {
      byte java8 = 52;
      assertThat(Files.readAllBytes(classes.getPath("hoare/cli/Entrance.class"))[majorVersion])
          .isEqualTo(java8);
      byte[] main = Files.readAllBytes(classes.getPath("hoare/cli/Main.class"));
      main[majorVersion] = Byte.MAX_VALUE;
      Files.write(classes.getPath("hoare/cli/Main.class"), main);
    }
    Path jdk = jdks().get(0);
    assertThat(
            List.of(
                verify(copy.resolve("bin/hoare"), jdk),
                Processes.run(copy, "bin/hoare", "--prepare"),
                Processes.run(copy, jdk + "/bin/java", "-jar", jar.toString())))
        .allSatisfy(
            ended -> {
              assertThat(ended.output())
                  .startsWith("hoare: Java 17 or later is needed")
                  .hasLineCount(1);
              assertThat(ended.status()).isEqualTo(70);
            });
  }

  /**
   * A {@code locale} that knows the installed ones, and a {@code java} that prints what it gets.
   */
  @ParameterizedTest
  @CsvSource({
    "de_DE.UTF-8, C.UTF-8 de_DE.UTF-8, de_DE.UTF-8",
    "de_DE.UTF-8, C.UTF-8, C.UTF-8",
    "C, C C.UTF-8, C.UTF-8",
    "C, C en_US.UTF-8, en_US.UTF-8",
    "de_DE, C de_DE, de_DE"
  })
  void theLocaleIsKeptIfItWorksAndOnlyReplacedByOneThatExists(
      String own, String installed, String used, @TempDir Path mocks)
      throws IOException, InterruptedException {
    Map<String, String> scripts =
        Map.of(
            "java",
            "echo \"${LC_ALL:-$LANG}\"",
            "locale",
            """
            for name in $INSTALLED; do
              if [ "$1" = -a ]; then echo "$name"; elif [ "$name" = "${LC_ALL:-$LANG}" ]; then echo "${name#*.}"; fi
            done
            """);
    for (var script : scripts.entrySet()) {
      Path file =
          Files.writeString(mocks.resolve(script.getKey()), "#!/bin/sh\n" + script.getValue());
      assertThat(file.toFile().setExecutable(true)).isTrue();
    }
    ProcessBuilder call = new ProcessBuilder(home.resolve("bin/hoare").toString());
    call.environment().clear();
    call.environment()
        .putAll(Map.of("PATH", mocks + ":/usr/bin:/bin", "LANG", own, "INSTALLED", installed));
    assertThat(Processes.run(call).output()).isEqualTo(used + "\n");
  }

  @Test
  void eachLibraryHasItsNotice() throws IOException {
    List<String> libraries =
        list(home.resolve("lib")).stream()
            .map(file -> file.getFileName().toString())
            .filter(name -> !name.startsWith("hoare"))
            .map(name -> "`" + name.replaceFirst("-v?\\d.*", "") + "`")
            .toList();
    assertThat(home.resolve("licenses/README.md"))
        .content(StandardCharsets.UTF_8)
        .contains(libraries);
  }

  @Test
  void hasTheManualAndTheCompletion() throws IOException, InterruptedException {
    assertThat(home.resolve("bin/hoare.cmd")).exists();
    assertThat(home.resolve("share/man/man1/hoare.1"))
        .content()
        .contains(".SS verify", "\\-\\-shard I/N");
    assertThat(
            Processes.run(
                    home,
                    "bash",
                    "-c",
                    "source share/bash-completion/completions/hoare; COMP_WORDS=(hoare ver); COMP_LINE='hoare ver'; COMP_CWORD=1; _complete_hoare; echo $COMPREPLY")
                .output())
        .isEqualTo("verify\n");
  }

  @Test
  void theAutograderRunsInGradescopesLayout() throws IOException, InterruptedException {
    Path root = Files.createDirectories(folder.resolve("autograder/submission")).getParent();
    Files.writeString(root.resolve("sheet.while"), Classroom.TASK);
    Files.writeString(
        root.resolve("submission/one.while"),
        "{x > 0} ⇒ {x + 1 > 1} y := x; {y + 1 > 1} y := y + 1 {y > 1}");
    Files.writeString(root.resolve("submission/two.txt"), Classroom.SECOND);
    Processes.Ended written =
        Processes.run(
            root,
            home.resolve("bin/hoare").toString(),
            "grade",
            "sheet.while",
            "--exact",
            "--effort",
            "2",
            "--autograder",
            "all.zip");
    assertThat(written.status()).as(written.output()).isZero();
    Path source = Files.createDirectory(root.resolve("source"));
    Processes.run(source, jdks().get(0).resolve("bin/jar").toString(), "xf", "../all.zip");
    Files.copy(source.resolve("run_autograder"), root.resolve("run_autograder"));
    assertThat(source.resolve("setup.sh")).exists();
    assertThat(Processes.run(root, "bash", "run_autograder").output()).isEmpty();
    // The second proof is right, but not exact.
    assertThat(root.resolve("results/results.json"))
        .content(StandardCharsets.UTF_8)
        .contains("\"score\" : 2,\n  \"output\" : \"\"", "\"max_score\" : 3");
    Files.delete(source.resolve("hoare/lib/hoare.jar"));
    Processes.run(root, "bash", "run_autograder");
    assertThat(root.resolve("results/results.json")).content().contains("hoare did not run");
  }
}
