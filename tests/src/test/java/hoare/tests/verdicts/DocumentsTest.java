package hoare.tests.verdicts;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.parser.Parser;
import hoare.parser.text.Markup;
import hoare.syntax.Conventions;
import hoare.syntax.NumberedProof;
import hoare.tests.support.Invocation;
import hoare.verifier.Draft;
import hoare.verifier.Finding;
import hoare.verifier.Fix;
import hoare.verifier.Hoare;
import hoare.verifier.Options;
import hoare.verifier.Place;
import hoare.verifier.Position;
import hoare.verifier.Range;
import hoare.verifier.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The items of a document are found, and findings point into it. */
class DocumentsTest {
  private static List<Result> results(String command, String suffix, String text) {
    Options options = Options.DEFAULT.forFile("sheet." + suffix);
    String lines = text.replace('⏎', '\n');
    return command.equals("check") ? Hoare.check(lines, options) : Hoare.verify(lines, options);
  }

  /** Each verdict has the line of its first finding, or else of its item. */
  @ParameterizedTest
  @CsvFileSource(resources = "/documents.txt", delimiter = '§', quoteCharacter = '\0')
  void hasItsVerdicts(String command, String suffix, String text, String verdicts) {
    List<Result> results = results(command, suffix, text);
    assertThat(
            results.stream()
                .map(
                    result ->
                        result.verdict()
                            + ":"
                            + result.findings().stream()
                                .map(finding -> finding.place().line())
                                .findFirst()
                                .orElse(result.line())))
        .as(
            "%s",
            results.stream()
                .flatMap(result -> result.findings().stream())
                .map(Finding::message)
                .toList())
        .containsExactly(verdicts.split(" "));
  }

  @Test
  void aFindingHasItsColumnInsideAMacrosArgument() {
    String line = "See $\\T{x > 0}{x := x - 1}{x \\geq 1}$.";
    Place place =
        results("verify", "tex", "\\def\\T#1#2#3{\\{#1\\}~#2~\\{#3\\}}⏎" + line)
            .get(0)
            .findings()
            .get(0)
            .place();
    assertThat(line.substring(place.column() - 1, place.column() - 1 + place.length()))
        .isEqualTo("x \\geq 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\def\\a{\\a}",
        "\\def\\a{\\a\\a}",
        "\\newcommand{\\b}[1]{\\b{#1#1#1#1}}\\def\\a{\\b{x}}"
      })
  void aMacroWithoutEndIsALimit(String definitions) {
    assertThat(results("verify", "tex", definitions + "⏎Text $\\a$").get(0).findings())
        .extracting(Finding::id)
        .containsExactly("limit");
  }

  /** Whatever is cut out of a document or put into it, its findings have a place in it. */
  @Test
  void aDamagedDocumentIsReadWithoutADefect() throws IOException {
    List<String> texts =
        Files.readAllLines(Path.of("src/test/resources/documents.txt")).stream()
            .skip(1)
            .map(row -> row.split(" § ", -1)[2].replace('⏎', '\n'))
            .toList();
    Random random = new Random(1);
    for (int round = 0; round < 600; round++) {
      String text = texts.get(random.nextInt(texts.size()));
      String other = texts.get(random.nextInt(texts.size()));
      int cut = random.nextInt(text.length());
      int from = random.nextInt(other.length());
      String damaged =
          text.substring(0, cut)
              + other.substring(from, Math.min(other.length(), from + random.nextInt(12)))
              + text.substring(
                  Math.min(
                      text.length(),
                      cut + (random.nextInt(8) == 0 ? text.length() : random.nextInt(6))));
      Options options = Options.DEFAULT.forFile(List.of(".tex", ".md", ".txt").get(round % 3));
      assertThat(Hoare.show(damaged, options))
          .as(damaged)
          .isNotEmpty()
          .allMatch(result -> result.line() <= damaged.lines().count() + 1);
    }
  }

  @Test
  void aFolderGivesItsDocumentsOnlyIfAsked(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.while"), "{ true } skip { true }");
    Files.writeString(folder.resolve("b.md"), "Is `{ true } x := 1 { x = 2 }` true?");
    assertThat(Invocation.of("verify", "--format", "json", folder.toString()).verdicts())
        .containsExactly("verified");
    assertThat(
            Invocation.of("verify", "--format", "json", "--include", "*.md", folder.toString())
                .verdicts())
        .containsExactly("verified", "refuted");
  }

  @Test
  void anEditorsFixGoesIntoTheDocument() {
    Draft draft =
        new Draft(
            "# Task\n\nIs `{n >= 3} f := 1 {n!=f}` true?",
            Options.DEFAULT.forFile("file:///task.md"));
    assertThat(draft.assess(draft.entries().get(0)).fixes())
        .flatExtracting(Fix::edits)
        .containsExactly(new Fix.Edit(new Range(new Position(2, 22), new Position(2, 24)), "! ="));
  }

  /** What {@code show} prints is read as the same items, and so prints the same. */
  @ParameterizedTest(name = "{0}")
  @MethodSource({"hoare.tests.support.Samples#specs", "hoare.tests.support.Samples#cases"})
  void whatIsShownReadsBack(Path file) throws IOException {
    String text = Files.readString(file);
    String shown =
        Hoare.show(text, Options.DEFAULT).stream()
            .flatMap(result -> result.text().stream())
            .collect(Collectors.joining("\n"));
    assertThat(contents(shown)).as(shown).isEqualTo(contents(text));
  }

  private static List<Object> contents(String text) {
    return Parser.read(text, Markup.NONE, Conventions.PLAIN, Parser.Purpose.RUNNING)
        .items()
        .stream()
        .flatMap(item -> item.content().stream())
        .<Object>map(
            content ->
                content instanceof NumberedProof proof
                    ? proof.lines().stream()
                        .map(line -> List.of(line.claim(), line.rule(), line.premises()))
                        .toList()
                    : content.programs())
        .toList();
  }

  @Test
  void wordsThatAskForTotalCorrectnessGetBothVerdicts() {
    String triple = "{true} while x > 0 do skip od {x <= 0}⏎⏎";
    assertThat(
            results(
                "verify",
                "txt",
                "Show total correctness:⏎⏎" + triple + "Now show partial correctness:⏎⏎" + triple))
        .extracting(
            result ->
                result.findings().stream()
                    .map(Finding::message)
                    .filter(message -> message.startsWith("read as"))
                    .toList())
        .containsExactly(
            List.of(
                "read as partial correctness: verified; if you meant total correctness, as the words above say: refuted"),
            List.of());
  }
}
