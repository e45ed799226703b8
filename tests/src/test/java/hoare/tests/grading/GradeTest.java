package hoare.tests.grading;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.tests.support.Invocation;
import hoare.verifier.Finding;
import hoare.verifier.Hoare;
import hoare.verifier.Options;
import hoare.verifier.Result;
import hoare.verifier.Score;
import hoare.verifier.Task;
import hoare.verifier.Verdict;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Grading a class. */
class GradeTest {
  private static final String TASK =
      "function twice(k) = 2 * k\n{ x > 0 ∧ y = 0 } y := x + x { y = twice(x) }";
  private static final String RIGHT =
      "<y == 0 && 0 < x>\n<x + x = twice(x)>\ny = x + x;\n<y = twice(x)>";
  private static final String WRONG = "{ x > 0 ∧ y = 0 }\n{ x > 1 }\ny := x + x\n{ y = twice(x) }";

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private String zip(String... namesAndTexts) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("class.zip")))) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
        zip.write(namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
      }
    }
    return folder + "/class.zip";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "{ false } y := x + x { y = twice(x) } § precondition is not the task's",
        "{ x > 0 ∧ y = 0 } y := x + x { true } § postcondition is not the task's",
        "{ x > 0 ∧ y = 0 } y := 2 * x { y = twice(x) } § program is not the task's",
        "{ x > 0 ∧ y = 0 } assume false; y := x + x { y = twice(x) } § `assume` is not in the task's program",
        "[ x > 0 ∧ y = 0 ] y := x + x [ y = twice(x) ] § partial correctness",
        "function twice(k) = k + k { x > 0 ∧ y = 0 } y := x + x { y = twice(x) } § function `twice` is not the task's"
      })
  void aProofOfSomethingElseIsRejected(String submission, String reason) {
    Result result = new Task(TASK, Options.DEFAULT).grade(submission);
    assertThat(result.verdict()).isEqualTo(Verdict.REJECTED);
    assertThat(result.findings().get(0).message()).contains(reason);
  }

  @Test
  void aFunctionThatTheTaskOnlyOffersNeedNotBeRepeated() {
    Task task =
        new Task(
            """
            function d(n) = 2 * n
            function triple(n) = d(n) + n
            function endless(n) = endless(n) + 1
            { x = i } x := 3 * x { x = 3 * i }
            """,
            Options.DEFAULT);
    assertThat(task.grade("{ x = i } x := 3 * x { x = triple(i) } { x = 3 * i }").verdict())
        .isEqualTo(Verdict.ACCEPTED);
    assertThat(task.grade("{ x = i } x := 3 * x { x = d(i) } { x = 3 * i }").verdict())
        .isEqualTo(Verdict.REJECTED);
  }

  @Test
  void mentioningALengthDoesNotMakeAFalseTaskTrue() {
    String cheat = "{ true } x := a[-1]; { a.length < 0 } { false }";
    assertThat(Hoare.check(cheat, Options.DEFAULT).get(0).verdict()).isEqualTo(Verdict.ACCEPTED);
    assertThat(new Task("{ true } x := a[-1] { false }", Options.DEFAULT).grade(cheat).verdict())
        .isEqualTo(Verdict.REJECTED);
  }

  @Test
  void everyTripleOfTheTaskMustBeProved() {
    Task task = new Task(TASK + "\n\n{ true } skip { true }", Options.DEFAULT);
    assertThat(task.grade("{ true } skip { true }\n\n" + RIGHT).verdict())
        .isEqualTo(Verdict.ACCEPTED);
    assertThat(task.grade(RIGHT).findings())
        .extracting(Finding::message)
        .containsExactly("there is no proof of triple 2 of the task");
  }

  @Test
  void aBadSubmissionCostsOnlyItsOwnRow() throws IOException {
    String zip =
        zip(
            "a/p.while",
            RIGHT,
            "b/p.while",
            WRONG,
            "c/p.while",
            "",
            "d/p.pdf",
            "%PDF",
            "e/p.while",
            " ".repeat(2 << 20),
            "f/p.while",
            "{ x > ",
            "__MACOSX/a/._p.while",
            "x",
            "g/../../p.while",
            RIGHT,
            "h.docx",
            "x");
    Invocation call =
        Invocation.of(
            "grade",
            "--format",
            "json",
            "--feedback",
            folder + "/out",
            file("task.while", TASK),
            zip);
    assertThat(call.verdicts())
        .containsExactly("accepted", "rejected", "error", "error", "error", "error", "accepted");
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("h.docx: not graded");
    try (Stream<Path> reports = Files.list(folder.resolve("out"))) {
      assertThat(reports).hasSize(7);
    }
    assertThat(folder.resolve("out/b-p.txt"))
        .content(StandardCharsets.UTF_8)
        .contains("✗ line 2", "Right steps: 1 of 2");
  }

  @Test
  void theSheetHasNoFormula() throws IOException {
    Path here = Path.of("=grade-test, \"x\";@y.while");
    try {
      Files.writeString(here, WRONG);
      assertThat(
              Invocation.of("grade", "--format", "csv", file("task.while", TASK), here.toString())
                  .out())
          .isEqualTo(
"""
\uFEFFsubmission,verdict,right steps,all steps,line,first mistake,student,id,points,out of,note\r
"'=grade-test, ""x"";'@y.while",rejected,1,2,2,this does not follow from the assertion above it,"'=grade-test, ""x"";'@y","'=grade-test, ""x"";'@y",0,1,line 2: this does not follow from the assertion above it\r
""");
    } finally {
      Files.delete(here);
    }
  }

  @Test
  void aBrokenTaskGradesNothing() throws IOException {
    Invocation call =
        Invocation.of(
            "grade", file("task.while", "{ true } x := { true }"), file("a.while", RIGHT));
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "a/p.while b/p.pdf, accepted error, ''",
    "all/a/p.while all/b/p.pdf, accepted error, ''",
    "all/hw/a/p.while all/hw/b/p.pdf, accepted error, ''",
    "all/a/p.while all/b/p.pdf index.html, accepted error, index.html",
    "all/a.while all/b.pdf, accepted, b.pdf",
    "all/a/p.while all/a/images/p.png, accepted, ''",
    "a/p.pdf, error, ''"
  })
  void noStudentIsLostInAFolderOrItsArchive(String names, String verdicts, String passedOver)
      throws IOException {
    List<String> entries = new ArrayList<>();
    for (String name : Invocation.words(names)) {
      file("class/" + name, RIGHT);
      entries.addAll(List.of(name, RIGHT));
    }
    for (String all : List.of(folder + "/class", zip(entries.toArray(String[]::new)))) {
      Invocation call = Invocation.of("grade", "--format", "json", file("task.while", TASK), all);
      assertThat(call.verdicts()).isEqualTo(Invocation.words(verdicts));
      assertThat(call.err().replaceAll(".*/|: not graded.*\n", "")).isEqualTo(passedOver);
    }
  }

  @Test
  void theTeachersOwnFilesAreNoStudents() throws IOException {
    file("class/a/p.while", RIGHT);
    file("class/task/task.while", TASK);
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder.resolve("class"));
    for (Path way : List.of(folder.resolve("class"), link)) {
      Invocation call =
          Invocation.of(
              "grade",
              "--format",
              "json",
              "--feedback",
              way + "/out",
              way + "/task/task.while",
              folder + "/class");
      assertThat(call.verdicts()).containsExactly("accepted");
      assertThat(call.err()).isEmpty();
    }
  }

  @Test
  void entriesOfOneNameDoNotShareAGrade() throws IOException {
    // ZipOutputStream refuses to write a name twice.
    Path zip = Path.of(zip("a.while", WRONG, "b.while", RIGHT));
    String bytes = Files.readString(zip, StandardCharsets.ISO_8859_1);
    Files.writeString(zip, bytes.replace("b.while", "a.while"), StandardCharsets.ISO_8859_1);
    assertThat(
            Invocation.of("grade", "--format", "json", file("task.while", TASK), zip.toString())
                .verdicts())
        .containsExactly("error", "error");
  }

  private static Verdict graded(String task, String submission) {
    return new Task(task, Options.DEFAULT).grade(submission).verdict();
  }

  @Test
  void theConventionsOfTheTaskBindItsSubmissions() {
    String triple = "{ true } y := x - 1 { y >= 0 }";
    String naturals = "// hoare: --naturals\n" + triple;
    assertThat(graded(naturals, triple)).isEqualTo(Verdict.ACCEPTED);
    assertThat(
            graded(
                "{ true } y := x { y >= 0 }", "// hoare: --naturals\n{ true } y := x { y >= 0 }"))
        .isEqualTo(Verdict.REJECTED);
  }

  @Test
  void triplesThatProveTheTaskOnlyWhenJoinedAreOneOutline() {
    String task = "{ x = 1 } y := x; z := y { z = 1 }";
    assertThat(graded(task, "{ x = 1 } y := x { y = 1 }\n{ y = 1 } z := y { z = 1 }"))
        .isEqualTo(Verdict.ACCEPTED);
    assertThat(graded(task, "{ x = 1 } y := x { y > 0 }\n{ y = 1 } z := y { z = 1 }"))
        .isEqualTo(Verdict.REJECTED);
  }

  @Test
  void aSentenceThatRestatesTheTaskIsNoProof() {
    String triple = "{ x = 1 } x++; x++ { x = 3 }";
    String answer = "```\n{ x = 1 } x++; { x = 7 } x++ { x = 3 }\n```\nSo `" + triple + "` holds.";
    assertThat(new Task(triple, Options.DEFAULT).grade("answer.md", answer).verdict())
        .isEqualTo(Verdict.REJECTED);
  }

  @Test
  void aSubscriptMayBeSpelledTheOtherWay() {
    assertThat(graded("{ x = x₀ } x++ { x > x₀ }", "{ x = x_0 } x++ { x > x_0 }"))
        .isEqualTo(Verdict.ACCEPTED);
  }

  private static List<Score.Standing> standings(String task, Map<String, String> files) {
    return new Task(task, Options.DEFAULT)
        .score(files).parts().stream().map(Score.Part::standing).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "{x>0} y:=x; y:=y+1 {y>1} § {0 < x}⏎y = x⏎y++⏎{y > 1} § COPIED",
        "{x>0} y:=x; y:=y+1 {y>1} § {x>0} {x>0} y:=x; y:=y+1 {y>1} {y>1} § COPIED",
        "{x>0} y:=x; {y>0} y:=y+1 {y>1} § {x>0} y:=x; {0<y} y:=y+1 {y>1} § COPIED",
        "{x+1>1} x:=x+1 {x>1} § {x+1>1} x:=x+1 {x>1} § EARNED",
        "{x>0} y:=x; y:=y+1 {y>1} § {x>0} y:=x; {y>0} y:=y+1 {y>1}⏎⏎{x>0} y:=x; y:=y+1 {y>1} § EARNED",
        "{i<=n} while i<n do i++ od {i=n} § {i<=n} while i<n invariant i<=n do i++ od {i=n} § EARNED",
        "{x>0} y:=x; y:=y+1 {y>1} § {x>0} y:=x; {y>0} y:=y+2 {y>1} § WRONG",
        "{x>0} y:=x; y:=y+1 {y>1} § {x>0} y:=x; {y>0 y:=y+1 {y>1} § UNDECIDED",
        "{x>0} y:=x; y:=y+1 {y>1} § {x>0} y:=x; y:=y+1 {y>1}⏎⏎{x>0} y:=x; {y>>0} y:=y+1 {y>1} § UNDECIDED",
        "{x=q*y} z:=x; w:=z {w=q*y} § {x=q*y} z:=x; {z=qy} w:=z {w=q*y} § UNDECIDED",
        "{x=q*y} z:=q; w:=y {x=z*w} § {x=qy} z:=q; {x=z*y} w:=y {x=z*w} § UNDECIDED",
        "{0<=i, j<n} z:=i; w:=z {w>=0} § {0<=i, j<n} z:=i; {z>=0} w:=z {w>=0} § EARNED",
        "let P = x>0⏎let Q = P ∧ y>0⏎let c = (y:=x)⏎{P} c; y++ {Q} § {P} c; {Q} y++ {Q} § EARNED",
        "{x>0} y:=x; y:=y+1 {y>1} § {x>0} {x>0 ∧ true} y:=x; y:=y+1 {y>1} § COPIED",
        "{x>0} y:=x; y:=y+1 {y>1} § {x>0} y:=x;⏎// {y>0}⏎y:=y+1 {y>1} § UNDECIDED",
        "{x>0} y:=x; y:=y+1 {y>1} § {x>0} y:=x {y>0}⏎⏎{y>0} y:=y+1 {y>1} § UNDECIDED",
        "{x>0} y:=x; y:=y+1 {y>1} § 1. {x>0} y:=x {y>0}⏎2. {y>0} y:=y+1 {y>1}⏎3. {x>0} y:=x; y:=y+1 {y>1} § UNDECIDED",
        "let P = x>0⏎{P} y:=x; y++ {y>1} § let P = false⏎{P} y:=x; {y>0} y++ {y>1} § WRONG"
      })
  void howATripleFares(String task, String submission, Score.Standing standing) {
    assertThat(standings(task.replace('⏎', '\n'), Map.of("a.while", submission.replace('⏎', '\n'))))
        .containsExactly(standing);
  }

  private static final String PROCEDURES =
      """
      function one(z) = 1
      proc inc(x) returns (r) ensures r = x + 1 is r := x + one(0) end
      proc raise(var a) ensures a[0] > old(a[0]) is a[0] := a[0] + 1 end
      proc twice(var x) is local t := x; x := x + t end

      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "{k>0} y:=inc(k) {y>1} § {k>0} {∀r. r=k+1 → r>1} y:=inc(k) {y>1} § EARNED",
        "{k>0} y:=inc(k) {y>1} § {k>0} y:=inc(k) {y=k+1 ∧ k>0} {y>1} § EARNED",
        "{k>0} y:=inc(k) {y>1} § {k>0} y:=inc(k) {y>1} § COPIED",
        "{true} y:=inc(k) {y=k+1} § {true} y:=inc(k) {y=k+1} § EARNED",
        "{a[0]>0} raise(a) {a[0]>1} § {a[0]>0} raise(a) {a[0]>1} § COPIED",
        "{a[0]>0} raise(a) {a[0]>1} § {a[0]>0} {a=old(a) ∧ old(a)[0]>0} raise(a) {a[0]>old(a)[0] ∧ old(a)[0]>0} {a[0]>1} § EARNED",
        "{k=2} twice(k) {k=4} § {k=2} {∀t. t=k → k+t=4} twice(k) {k=4} § EARNED",
        "{k>0} y:=inc(k) {y>1} § proc inc(n) returns (m) ensures m = n + 1 is m := n + one(0) end⏎⏎{k>0} y:=inc(k) {y=k+1 ∧ k>0} {y>1} § EARNED",
        "{k>0} y:=inc(k) {y>2} § proc inc(x) returns (r) ensures r = x + 2 is r := x + 2 end⏎⏎{k>0} y:=inc(k) {y=k+2 ∧ k>0} {y>2} § WRONG",
        "{k>0} y:=inc(k) {y>1} § proc inc(x) returns (r) ensures r = x + 1 is r := 1 + x end⏎⏎{k>0} y:=inc(k) {y=k+1 ∧ k>0} {y>1} § WRONG",
        "{k>0} y:=inc(k) {y>1} § proc up(x) returns (r) ensures r = x + 1 is r := 1 + x end⏎⏎{k>0} y:=up(k) {y=k+1 ∧ k>0} {y>1} § WRONG",
        "{k>0} y:=inc(k) {y>1} § function one(z) = 2 - 1⏎⏎{k>0} y:=inc(k) {y=k+1 ∧ k>0} {y>1} § WRONG",
        "{k=2} twice(k) {k=2} § proc twice(x) is local t := x; x := x + t end⏎⏎{k=2} {k=1+1} twice(k) {k=2} § WRONG"
      })
  void theTaskLendsItsProceduresAndKeepsThem(
      String triple, String submission, Score.Standing standing) {
    List<Score.Standing> all =
        standings(PROCEDURES + triple, Map.of("a.while", submission.replace('⏎', '\n')));
    assertThat(all).last().isEqualTo(standing);
    assertThat(all.get(1)).as("a procedure that is only lent").isNotEqualTo(Score.Standing.EARNED);
  }

  @Test
  void aDocumentMayUseTheDeclarationsThatHoldAtEachTriple() {
    String task =
        "function d(k) = 2 * k\nlet P = x = 1\n{P} y := x; y := d(y) {y = 2}\n\nlet P = x = 2\n{P} z := x; z++ {z = 3}";
    String answer =
        "First `{P} y := x; {d(y) = 2} y := d(y) {y = 2}` holds.\n\nThen `{P} z := x; {z = 2} z++ {z = 3}` does.";
    assertThat(standings(task, Map.of("a.md", answer)))
        .containsExactly(Score.Standing.EARNED, Score.Standing.EARNED);
  }

  @Test
  void whatTheSolverCannotDecideIsLeftToTheTeacher() {
    String triple = "{ x > 0 ∧ y > 0 } a := x; %s a := a + 0 { x^3 + y^3 != z^3 }";
    assertThat(
            new Task(triple.formatted(""), Options.DEFAULT.withEffort(0.01))
                .score(Map.of("a.while", triple.formatted("{ x^3 + y^3 != z^3 }")))
                .parts())
        .extracting(Score.Part::standing)
        .containsExactly(Score.Standing.UNDECIDED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "// points: 2⏎T⏎⏎T § 2 1",
        "T⏎⏎spec b⏎// Points: 1,5 (hard)⏎T § 1 1.5",
        "T // points: 0⏎⏎T⏎// points: 4 § 0 4",
        "// points: as on the sheet⏎T § 1",
        "// points: -1⏎T § ''",
        "// points: many⏎T § ''"
      })
  void aCommentGivesTheWorth(String text, String worth) {
    Task task =
        new Task(text.replace('⏎', '\n').replace("T", "{true} skip {true}"), Options.DEFAULT);
    assertThat(
            task.errors().isEmpty()
                ? task.score(Map.of()).parts().stream()
                    .map(part -> part.worth().toString())
                    .toList()
                : List.of())
        .isEqualTo(Invocation.words(worth));
  }
}
