package hoare.tests.grading;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import hoare.tests.support.Invocation;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The grades go back to the platform. */
class GradebookTest {
  private static final String MOODLE =
      "Ada Ä_7_assignsubmission_file/a.while=both|Bo_8_assignsubmission_file/a.while=first|Cy_9_assignsubmission_file/a.pdf=x|Di_10_assignsubmission_file/a.while=both";

  @TempDir Path folder;
  private Classroom room;

  @BeforeEach
  void open() {
    room = new Classroom(folder);
  }

  private Invocation fill(String sheet, Charset charset, String download, String... more)
      throws IOException {
    Path file = Files.writeString(folder.resolve("in.csv"), sheet, charset);
    return room.grade(
        Stream.concat(
                Stream.of(
                    "--worksheet",
                    file.toString(),
                    "--output",
                    folder + "/out.csv",
                    room.archive(download)),
                Stream.of(more))
            .toArray(String[]::new));
  }

  private String filled(Charset charset) throws IOException {
    return Files.readString(folder.resolve("out.csv"), charset);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, \uFEFF", "UTF-16LE, \uFEFF", "windows-1252, ''"})
  void moodlesWorksheetKeepsEveryOtherCell(Charset charset, String mark) throws IOException {
    String sheet =
        mark
            + "ID;\"Vollständiger Name\";Status;Bewertung;Bestwertung;\"Feedback als Kommentar\"\r\n"
            + "Teilnehmer/in7;Ada Ä;abgegeben;%s;5,00;\"zwei\nZeilen; \"\"gut\"\"\"\r\n"
            + "Teilnehmer/in8;=Bo;abgegeben;%s;5,00;\r\nTeilnehmer/in9;\"Cy\";abgegeben;1,50;5,00;\r\nTeilnehmer/in11;Ed;;;5,00;";
    Invocation call = fill(sheet.formatted("", "4,00"), charset, MOODLE);
    assertThat(filled(charset)).isEqualTo(sheet.formatted(5, 2));
    assertThat(call.err().lines())
        .containsExactly(
            "hoare: the points are in the column `Bewertung`",
            "hoare: Di (10) is in the download, but not in the worksheet",
            "hoare: Cy (9) is not filled in: look at a.pdf: hoare does not read this type of file",
            "hoare: Ed (11) is in the worksheet, but not in the download");
  }

  @Test
  void aGroupsIdIsNotTakenForAParticipants() throws IOException {
    String sheet =
        "Identifier,Full name,Status,Group,Grade,Maximum Grade\nParticipant 1,Ada,,Team A,%s,100.00\nParticipant 2,Bo,,Team A,%1$s,100.00\nParticipant 3,Cy,,Team B,,100.00\n";
    Invocation call =
        fill(
            sheet.formatted(""),
            StandardCharsets.UTF_8,
            "Team A_3_assignsubmission_file/a.while=both");
    assertThat(filled(StandardCharsets.UTF_8)).isEqualTo(sheet.formatted(5));
    assertThat(call.err()).contains("out of 100 and the task out of 5");
  }

  @Test
  void canvasGetsThePointsInTheAssignmentsColumn() throws IOException {
    String sheet =
        "Student,ID,SIS Login ID,Section,Quiz (4),Proofs (5),Current Score\n    Points Possible,,,,9.00,6.00,(read only)\n\"Byron, Ada\",201,ab,A,%s,%s,70.00\n";
    String download = "byronada_201_9001_a.while=first";
    fill(sheet.formatted("7.00", ""), StandardCharsets.UTF_8, download);
    assertThat(filled(StandardCharsets.UTF_8)).isEqualTo(sheet.formatted("7.00", 2));
    Invocation unclear = fill(sheet.formatted("", ""), StandardCharsets.UTF_8, download);
    assertThat(unclear.err()).contains("--column", "`Quiz (4)`, `Proofs (5)`");
    assertThat(unclear.status()).isEqualTo(2);
    fill(
        sheet.formatted("", ""),
        StandardCharsets.UTF_8,
        "ab/a.while=second|zz/a.while=first",
        "--column",
        "Quiz");
    assertThat(filled(StandardCharsets.UTF_8)).isEqualTo(sheet.formatted(3, ""));
  }

  @Test
  void aFractionHasTheSheetsDecimalSign() throws IOException {
    Path task =
        Files.writeString(
            folder.resolve("half.while"), Classroom.TASK.replace("points: 2", "points: 2.5"));
    String sheet = "ID;Name;Status;Bewertung;Bestwertung\nTeilnehmer/in8;Bo;;%s;5,50\n";
    Path file = Files.writeString(folder.resolve("out.csv"), sheet.formatted(""));
    Invocation.of(
        "grade",
        task.toString(),
        room.archive(MOODLE),
        "--worksheet",
        file.toString(),
        "--output",
        file.toString());
    assertThat(filled(StandardCharsets.UTF_8)).isEqualTo(sheet.formatted("2,5"));
  }

  @ParameterizedTest
  @CsvSource({"'a,b', neither", "'ID,\"open', not a CSV file"})
  void anotherFileIsNoWorksheet(String sheet, String message) throws IOException {
    Invocation call = fill(sheet, StandardCharsets.UTF_8, MOODLE);
    assertThat(call.err()).contains("in.csv", message);
    assertThat(folder.resolve("out.csv")).doesNotExist();
  }

  @Test
  void feedbackKeepsTheNameByWhichThePlatformKnowsTheStudent() throws IOException {
    String name = "Ö".repeat(70) + " B";
    String download =
        room.archive(
            name
                + "_7_assignsubmission_file/a.while=wrong|"
                + name
                + "_8_assignsubmission_file_a.while=both");
    room.grade("--feedback", folder + "/back.zip", download);
    try (ZipFile zip = new ZipFile(folder + "/back.zip")) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .containsExactly(
              name + "_7_assignsubmission_file_/hoare-feedback.txt",
              name + "_8_assignsubmission_file_/hoare-feedback.txt");
      assertThat(zip.getInputStream(zip.entries().nextElement()))
          .asString(StandardCharsets.UTF_8)
          .contains("0 of 5 points", "a.while:1:21: rejected")
          .doesNotContain(folder.toString());
    }
    room.grade("--feedback", folder + "/back", download);
    try (Stream<Path> files = Files.list(folder.resolve("back"))) {
      assertThat(files.map(file -> file.getFileName().toString().replaceFirst(".*-", "")))
          .containsExactlyInAnyOrder("7.txt", "8.txt");
    }
  }

  @Test
  void thePageCountsMistakesAndKeepsTextAsText() throws IOException {
    String script = "<script>alert(1)</script>";
    Document page =
        Jsoup.parse(
            room.grade(
                    "--format",
                    "html",
                    room.archive(
                        "<img src>/a.while=wrong|bo/a.while=wrong|cy/a.while=// "
                            + script
                            + "\n{ true } skip { true }"))
                .out());
    assertThat(page.select("script, img, link")).isEmpty();
    assertThat(page.text()).contains(script, "<img src>");
    assertThat(page.select("table").get(1).select("tbody tr").get(0).text())
        .startsWith("2 triple 1 this need not hold")
        .contains("y > 5");
    assertThat(page.select("#student-1 .marks span").eachText()).containsExactly("✗ A.2", "✓ A.2");
  }

  @Test
  void gradescopeHasATestForEachTripleAndEarnsItOnce() throws IOException {
    JsonNode report =
        new ObjectMapper()
            .readTree(
                room.grade(
                        "--format",
                        "gradescope",
                        room.unpacked("a.while=first|b.while=first|c/d.txt=first|e.while=task"))
                    .out());
    assertThat(report.get("score").asInt()).isEqualTo(2);
    assertThat(report.get("tests").findValuesAsText("status")).containsExactly("passed", "failed");
    assertThat(report.get("tests").get(1).get("output").asText()).contains("nothing was added");
  }

  @Test
  void gradescopeIsToldOfAnUnreadableTask() throws IOException {
    Invocation call =
        Invocation.of(
            "grade",
            "--format",
            "gradescope",
            folder + "/none.while",
            room.unpacked("a.while=first"));
    assertThat(new ObjectMapper().readTree(call.out()).get("output").asText())
        .contains("The task cannot be read");
    assertThat(call.status()).isEqualTo(2);
  }

  @Test
  void nothingIsWrittenOverTheDownload() throws IOException {
    String download = room.archive(MOODLE);
    assertThat(room.grade("--feedback", download, download).status()).isEqualTo(2);
    assertThat(room.json(download).get("students")).hasSize(4);
  }

  @Test
  void noPointsGoSilentlyToAStrangerOrOverAnExcuse() throws IOException {
    String sheet = "Student,ID,Section,Proofs (5)\nZed,43,A,\nBo,44,A,EX\nCy,45,A,%s\n";
    Invocation plain =
        fill(sheet.formatted(""), StandardCharsets.UTF_8, "43/a.while=both|bo/a.while=both");
    assertThat(filled(StandardCharsets.UTF_8)).isEqualTo(sheet.formatted(""));
    assertThat(plain.err()).contains("43 is in the download, but not", "the cell says `EX`");
    assertThat(
            fill(sheet.formatted(""), StandardCharsets.UTF_8, "team1_45_9001_a.while=both").err())
        .contains("Cy (45) has the points of team1");
    assertThat(filled(StandardCharsets.UTF_8)).isEqualTo(sheet.formatted(5));
    assertThat(fill(sheet, StandardCharsets.UTF_8, "a.while=both", "--column", "ID").err())
        .contains("not for grades");
  }
}
