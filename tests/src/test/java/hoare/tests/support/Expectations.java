package hoare.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import hoare.cli.reports.FindingHelp;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Checks a spec against its comments. {@code // args:} gives the command, {@code verify} if absent.
 * Each item has a {@code // expect:} with its verdict, the ids of findings that it has or, after a
 * minus, has not, and final values as {@code x=1}. {@code // here: ID} marks a finding's line.
 */
public final class Expectations {
  public static final Set<String> DESCRIBED = FindingHelp.all().keySet();

  private Expectations() {}

  private static List<String> comments(String key, String text) {
    return Pattern.compile("// " + key + ": (.*)")
        .matcher(text)
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  public static List<String> verdicts(String text) {
    return comments("expect", text).stream()
        .map(comment -> Invocation.words(comment).get(0))
        .toList();
  }

  public static void check(String text) {
    check(text, "-");
  }

  /** The text is that of the file, whose name may say how to read it. */
  public static void check(String text, String file) {
    List<String> arguments =
        new ArrayList<>(
            Invocation.words(comments("args", text).stream().findFirst().orElse("verify")));
    arguments.addAll(List.of("--format", "json", file));
    Invocation call = Invocation.withInput(text, arguments.toArray(String[]::new));
    List<List<String>> expected = comments("expect", text).stream().map(Invocation::words).toList();
    assertThat(call.verdicts()).as("%s%n%s", text, call.out()).isEqualTo(verdicts(text));
    for (int i = 0; i < expected.size(); i++) {
      JsonNode result = call.results().get(i);
      expected.get(i).stream().skip(1).forEach(word -> checkWord(word, result));
      assertThat(DESCRIBED)
          .as("docs/findings.md")
          .containsAll(
              result.get("findings").valueStream().map(one -> one.get("id").asText()).toList());
      if (result.has("counterexample") && !result.has("term")) {
        checkReplay(
            text,
            result.get("counterexample"),
            result.get("findings").findValuesAsText("message").stream()
                .anyMatch(
                    message -> message.contains("never ends") || message.contains("for ever")));
      }
    }
    List<String> places =
        call.results().stream()
            .flatMap(result -> result.get("findings").valueStream())
            .map(finding -> finding.get("id").asText() + ":" + finding.get("line"))
            .toList();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      for (String id : comments("here", lines.get(i))) {
        assertThat(places).contains(id + ":" + (i + 1));
      }
    }
  }

  private static void checkWord(String word, JsonNode result) {
    List<String> ids =
        result.get("findings").valueStream().map(finding -> finding.get("id").asText()).toList();
    String[] value = word.split("=", 2);
    if (value.length == 2) {
      assertThat(result.get("final").get(value[0])).hasToString(value[1]);
    } else if (word.startsWith("-")) {
      assertThat(ids).as("%s", result).doesNotContain(word.substring(1));
    } else {
      assertThat(ids).as("%s", result).contains(word);
    }
  }

  /** The replay command ends in the counterexample's last state, or runs away if that says so. */
  private static void checkReplay(String text, JsonNode counterexample, boolean isEndless) {
    List<String> words =
        Invocation.words(
            counterexample.get("replay").asText()
                + " --format json"
                + (isEndless ? " --max-steps 200000" : ""));
    JsonNode replayed =
        Invocation.withInput(text, words.stream().skip(1).toArray(String[]::new)).results().get(0);
    if (isEndless && replayed.get("findings").findValuesAsText("id").contains("limit")) {
      assertThat(replayed.get("verdict").asText()).isEqualTo("unfinished");
      return;
    }
    assertThat(replayed.get("verdict").asText()).isIn("finished", "fault", "unfinished");
    assertThat(replayed.get("findings").findValuesAsText("id"))
        .doesNotContain("fault.unset", "limit");
    replayed
        .get("final")
        .forEachEntry(
            (name, value) -> {
              // An array that the run only writes is replayed without its first cells.
              if (!value.isObject()) {
                assertThat(value)
                    .as("%s after %s", name, words)
                    .isEqualTo(counterexample.get("final").get(name));
              }
            });
  }
}
