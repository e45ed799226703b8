package hoare.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every worked example and every test case has the results that its comments give. */
class SpecsTest {
  static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().matches(".*\\.(while|imp)")).sorted().toList();
    }
  }

  static List<Path> specs() throws IOException {
    return filesIn(Invocation.ROOT.resolve("specs"));
  }

  static List<Path> cases() throws IOException {
    return filesIn(Path.of("src/test/resources/cases"));
  }

  /** Many of their items take all their effort, to find an invariant or to end as unknown. */
  private static boolean isSlow(Path file) {
    return file.toString().matches(".*(?:inference.*|induction|with-loops)\\.while");
  }

  static Stream<Path> quickCases() throws IOException {
    return cases().stream().filter(file -> !isSlow(file));
  }

  static Stream<Path> slowCases() throws IOException {
    return cases().stream().filter(SpecsTest::isSlow);
  }

  @Tag("slow")
  @ParameterizedTest(name = "{0}")
  @MethodSource("slowCases")
  void aSlowCaseHasItsExpectedResults(Path file) throws IOException {
    Expectations.check(Files.readString(file));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"specs", "quickCases"})
  void hasItsExpectedResults(Path file) throws IOException {
    Expectations.check(Files.readString(file));
  }
}
