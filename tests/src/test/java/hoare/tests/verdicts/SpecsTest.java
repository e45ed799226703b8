package hoare.tests.verdicts;

import hoare.tests.support.Expectations;
import hoare.tests.support.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every worked example and every test case has the results that its comments give. */
class SpecsTest {

  /** Many of their items take all their effort, to find an invariant or to end as unknown. */
  private static boolean isSlow(Path file) {
    return file.toString().matches(".*(?:inference.*|induction|with-loops)\\.while");
  }

  static Stream<Path> quickCases() throws IOException {
    return Samples.cases().stream().filter(file -> !isSlow(file));
  }

  static Stream<Path> slowCases() throws IOException {
    return Samples.cases().stream().filter(SpecsTest::isSlow);
  }

  @Tag("slow")
  @ParameterizedTest(name = "{0}")
  @MethodSource("slowCases")
  void aSlowCaseHasItsExpectedResults(Path file) throws IOException {
    Expectations.check(Files.readString(file));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"hoare.tests.support.Samples#specs", "quickCases"})
  void hasItsExpectedResults(Path file) throws IOException {
    Expectations.check(Files.readString(file));
  }
}
