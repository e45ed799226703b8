package hoare.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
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

  @ParameterizedTest(name = "{0}")
  @MethodSource({"specs", "cases"})
  void hasItsExpectedResults(Path file) throws IOException {
    Expectations.check(Files.readString(file));
  }
}
