package hoare.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples in the manual do what it says. */
class DocsTest {
  static List<String> blocks(String language) throws IOException {
    List<String> blocks = new ArrayList<>();
    try (Stream<Path> docs = Files.list(Invocation.ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(
                  Stream.of(Invocation.ROOT.resolve("README.md")),
                  docs.filter(file -> file.toString().endsWith(".md")).sorted())
              .toList()) {
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(Files.readString(page))
            .results()
            .forEach(block -> blocks.add(block.group(1)));
      }
    }
    return blocks;
  }

  static List<String> specs() throws IOException {
    return blocks("while");
  }

  static List<String> transcripts() throws IOException {
    return blocks("console");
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
    assertThat(blocks("latex"))
        .contains(Files.readString(Invocation.ROOT.resolve("specs/exercise.tex")));
    List<String> listings = blocks("text");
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
