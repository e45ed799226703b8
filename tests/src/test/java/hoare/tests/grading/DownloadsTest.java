package hoare.tests.grading;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import hoare.tests.support.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Each student of a download gets a row, and each file is accounted for. */
class DownloadsTest {
  @TempDir Path folder;

  private static String students(JsonNode report) {
    return report
        .get("students")
        .valueStream()
        .map(
            row ->
                row.get("name").asText() + "#" + row.get("id").asText() + ":" + row.get("points"))
        .collect(Collectors.joining(", "));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/downloads.txt", delimiter = '§', quoteCharacter = '\0')
  void hasItsStudentsAsAnArchiveAndAsAFolder(String files, String students) throws IOException {
    Classroom room = new Classroom(folder);
    for (String download : List.of(room.archive(files), room.unpacked(files))) {
      JsonNode report = room.json(download);
      assertThat(students(report)).isEqualTo(students);
      List<String> told =
          Stream.of("results", "notGraded")
              .flatMap(part -> report.get(part).findValuesAsText("file").stream())
              .toList();
      for (String entry : files.split("\\|", -1)) {
        String file = download + "/" + entry.strip().split("=", -1)[0];
        assertThat(told).as(file).anyMatch(name -> file.startsWith(name) || name.startsWith(file));
      }
      assertThat(report.get("students"))
          .allMatch(row -> row.get("points").asInt() == 5 || !row.get("note").asText().isEmpty());
    }
  }

  @Test
  void aPatternServesAnyOtherLayout() throws IOException {
    Classroom room = new Classroom(folder);
    JsonNode report =
        room.json(
            "--student",
            "^(?<name>[a-z]+)-(?<id>\\d+)",
            room.archive(
                "in/ada-1-a.while=first|late/ada-1-b.while=second|in/bo-2.pdf=x|in/notes.while=both"));
    assertThat(students(report)).isEqualTo("ada#1:5, bo#2:null");
    assertThat(report.get("notGraded").toString())
        .contains("notes.while", "--student does not match");
  }

  @Test
  void theFoldersOrFilesOfStudentsMayBeNamedOneByOne() throws IOException {
    Classroom room = new Classroom(folder);
    String all = room.unpacked("ada/a.while=first|ada/b.while=second|bo/a.while=first");
    assertThat(students(room.json(all + "/ada", all + "/bo/"))).isEqualTo("ada#ada:5, bo#bo:2");
    assertThat(
            room.json(all + "/ada/a.while", all + "/bo/a.while")
                .get("students")
                .findValuesAsText("name"))
        .containsExactly(all + "/ada/a", all + "/bo/a");
  }

  @Test
  void twoTriplesInTwoFilesAreBothAccepted() throws IOException {
    Classroom room = new Classroom(folder);
    Invocation call =
        room.grade(
            "--format",
            "json",
            room.archive("ada/a.while=first|ada/b.while=second|bo/a.while=both"));
    assertThat(call.verdicts()).containsExactly("accepted", "accepted", "accepted");
    assertThat(call.status()).isZero();
  }

  @Test
  void aLinkThatLeavesTheStudentsFolderIsNotFollowed() throws IOException {
    Classroom room = new Classroom(folder);
    Path all = Path.of(room.unpacked("ada/a.while=both|bo/=|cy/=|di/draft=both"));
    Files.createSymbolicLink(all.resolve("bo/a.while"), Path.of("../ada/a.while"));
    Files.createSymbolicLink(all.resolve("cy/mine"), Path.of("../ada"));
    Files.createSymbolicLink(all.resolve("di/a.while"), Path.of("draft"));
    JsonNode report = room.json(all.toString());
    assertThat(students(report)).isEqualTo("ada#ada:5, bo#bo:null, cy#cy:null, di#di:5");
    assertThat(report.get("students").findValuesAsText("note").subList(1, 3))
        .allMatch(note -> note.contains("not followed"));
  }

  @Test
  void aStudentsArchiveHasTheLimitsToo() throws IOException {
    Classroom room = new Classroom(folder);
    String many =
        IntStream.range(0, 101).mapToObj(i -> i + ".while=first").collect(Collectors.joining("+"));
    JsonNode report =
        room.json(
            room.archive(
                "ada/a.zip=zip:a.while="
                    + "x".repeat(2 << 20)
                    + "|bo/a.zip=zip:"
                    + many
                    + "|cy/a.zip=no archive"));
    assertThat(students(report)).isEqualTo("ada#ada:null, bo#bo:null, cy#cy:null");
    assertThat(report.get("notGraded").findValuesAsText("reason").toString())
        .contains("larger than 1 MB", "more than 100 files", "not a readable zip");
  }

  @Test
  void aFolderWithSeveralProofsOfOneTripleMayBeSeveralStudents() throws IOException {
    Classroom room = new Classroom(folder);
    assertThat(
            room.json(room.archive("mon/ada.while=both|mon/bo.while=wrong|tue/cy.while=both"))
                .get("students")
                .findValuesAsText("note"))
        .containsExactly(
            "2 files have a proof of triple 1; if they are several students', give --student", "");
  }
}
