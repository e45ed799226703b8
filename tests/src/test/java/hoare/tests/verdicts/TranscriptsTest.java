package hoare.tests.verdicts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import hoare.tests.support.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Small questions with their whole answers, in {@code resources/transcripts}. A question is a line
 * {@code $ COMMAND § TEXT}, with ⏎ for a line break. {@code -Dtranscripts.update=true} writes the
 * present answers into the files; read the difference before you commit it.
 */
class TranscriptsTest {
  private static final Pattern QUESTION = Pattern.compile("(?m)^(?=\\$ )");

  static List<Arguments> transcripts() throws IOException {
    List<Arguments> all = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/transcripts"))) {
      for (Path file : files.sorted().toList()) {
        if (Boolean.getBoolean("transcripts.update")) {
          update(file);
        }
        blocks(file).forEach(block -> all.add(Arguments.of(question(block), block)));
      }
    }
    return all;
  }

  private static Stream<String> blocks(Path file) throws IOException {
    return QUESTION.splitAsStream(Files.readString(file)).map(String::strip);
  }

  private static String question(String block) {
    return block.lines().findFirst().orElseThrow();
  }

  private static void update(Path file) throws IOException {
    Files.writeString(
        file,
        blocks(file)
            .map(block -> answered(question(block)))
            .collect(Collectors.joining("\n\n", "", "\n")));
  }

  private static String answered(String question) {
    String[] parts = question.substring(2).split(" § ", 2);
    boolean judges = parts[0].matches("(verify|check|equiv).*");
    Invocation call =
        Invocation.withInput(
            parts[1].replace('⏎', '\n'),
            (parts[0] + (judges ? " --format json -" : " -")).split(" ", -1));
    String answer =
        judges
            ? call.results().stream()
                .map(result -> summary(result, parts[0].startsWith("check")))
                .collect(Collectors.joining("\n"))
            : call.out() + call.err().lines().findFirst().orElse("");
    return (question + "\n" + answer).strip().replaceAll("(?m) +$", "");
  }

  /** Without the values, since another version of the solver may find others. */
  private static String summary(JsonNode result, boolean inFull) {
    StringBuilder text = new StringBuilder(result.get("verdict").asText());
    if (result.has("triple")) {
      text.append(
          " "
              + result.get("steps").findValuesAsText("mark")
              + ", the triple is "
              + result.get("triple").asText());
    }
    for (JsonNode finding : result.get("findings")) {
      text.append(
          "\n  %s at %s:%s"
              .formatted(finding.get("id").asText(), finding.get("line"), finding.get("column")));
      if (inFull && !finding.get("id").asText().equals("triple.false")) {
        text.append(" (" + finding.path("rule").asText() + ") " + finding.get("message").asText());
        text.append(
            finding.path("label").asText().contains("afterwards")
                ? " (the label says afterwards)"
                : "");
        finding.path("notes").forEach(note -> text.append("\n    " + note.asText()));
      }
    }
    return text.toString();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void transcripts(String question, String transcript) {
    assertThat(answered(question)).isEqualTo(transcript);
  }
}
