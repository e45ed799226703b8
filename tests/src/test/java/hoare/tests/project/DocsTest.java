package hoare.tests.project;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.tests.support.Expectations;
import hoare.tests.support.Invocation;
import hoare.tests.support.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples in the manual do what it says. */
class DocsTest {

  static List<String> specs() throws IOException {
    return Samples.blocks("while");
  }

  static List<String> transcripts() throws IOException {
    return Samples.blocks("console");
  }

  @ParameterizedTest
  @MethodSource
  void specs(String text) {
    Expectations.check(text);
  }

  /** The first line is the command, from the project's root, and the rest is its output. */
  @ParameterizedTest
  @MethodSource
  void transcripts(String transcript) {
    String[] parts = transcript.split("\n", 2);
    Invocation call =
        Invocation.of(
            Invocation.words(parts[0].replace("specs/", "../specs/")).stream()
                .skip(2)
                .toArray(String[]::new));
    UnaryOperator<String> timeless = text -> text.replaceAll("\\(\\d+\\.\\d s\\)", "").strip();
    assertThat(timeless.apply(call.out().replace("../specs/", "specs/")))
        .isEqualTo(timeless.apply(parts[1]));
  }

  /** The transcripts give line numbers, so the page must show the very file. */
  @Test
  void theListingsAreThoseOfTheFiles() throws IOException {
    assertThat(Samples.blocks("latex"))
        .contains(Files.readString(Invocation.ROOT.resolve("specs/exercise.tex")));
    List<String> listings = Samples.blocks("text");
    try (Stream<Path> files = Files.list(Invocation.ROOT.resolve("specs/tutorial"))) {
      assertThat(files)
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(listings)
                      .contains(Files.readString(file).replaceAll("(?m)^//.*\n", "")));
    }
  }
}
