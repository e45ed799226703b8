package hoare.tests.commandline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import hoare.tests.support.Invocation;
import hoare.verifier.Hoare;
import hoare.verifier.Options;
import hoare.verifier.Result;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** The reports that a CI server reads. */
class CiReportsTest {
  private static final String SPECS =
      """
      { x > 0 } x := x + 1 { x > 1 }

      { x > 0 }
      x := x - 1
      { x > 0 ∧ x % 2 < 2 } // ]]> & \u0001

      { true } x := { true }
      """;
  private static final String NAME = "a,b: <&> 100%.while";

  @TempDir Path folder;

  private String spec() throws IOException {
    return Files.writeString(folder.resolve(NAME), SPECS).toString();
  }

  static Document xml(String text) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
  }

  static String at(Document report, String path) throws Exception {
    return XPathFactory.newInstance().newXPath().evaluate(path, report);
  }

  @Test
  void junitHasACaseForEachItem() throws Exception {
    Invocation call = Invocation.of("verify", "--format", "junit", spec());
    Document report = xml(call.out());
    assertThat(call.status()).isEqualTo(2);
    assertThat(at(report, "concat(/*/@tests, /*/@failures, /*/@errors, count(//testcase))"))
        .isEqualTo("3113");
    assertThat(at(report, "//testsuite/@name")).endsWith(NAME);
    assertThat(at(report, "//testcase[2]/failure")).contains("// ]]> &", "hoare run");
  }

  @Test
  void junitTimesEachCaseAndAddsTheTimesUp() throws Exception {
    Document report = xml(Invocation.of("verify", "--format", "junit", spec(), "missing").out());
    assertThat(at(report, "count(//testcase[@time >= 0])")).isEqualTo("4");
    assertThat(at(report, "/*/@time")).matches("\\d+\\.\\d{3}").isNotEqualTo("0.000");
    assertThat(at(report, "round(1000 * (/*/@time - sum(//testcase/@time))) = 0"))
        .isEqualTo("true");
  }

  @Test
  void aListenerIsToldEachResultInOrder() {
    List<Result> told = new ArrayList<>();
    Options options = Options.DEFAULT.withListener(told::add).withEffort(2).forFile("a.while");
    assertThat(Hoare.verify(SPECS, options)).hasSize(3).isEqualTo(told);
  }

  @Test
  void junitFailsARejectedProof() throws Exception {
    Document report =
        xml(
            Invocation.withInput(
                    "{ x > 0 } { x > 1 } x := x + 1 { x > 2 }", "check", "--format", "junit", "-")
                .out());
    assertThat(at(report, "//failure/@type")).isEqualTo("rejected");
  }

  static JsonNode validSarif(String text) throws IOException {
    JsonNode log = new ObjectMapper().readTree(text);
    try (InputStream schema =
        CiReportsTest.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      assertThat(
              JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                  .getSchema(schema)
                  .validate(log))
          .isEmpty();
    }
    return log;
  }

  @ParameterizedTest
  @ValueSource(strings = {"verify", "check"})
  void sarifIsValidAndItsRulesHaveWhatGithubRequires(String command) throws IOException {
    JsonNode log =
        validSarif(Invocation.of(command, "--format", "sarif", spec(), "../specs/basics").out());
    assertThat(log.at("/runs/0/results")).hasSizeGreaterThan(3);
    assertThat(log.at("/runs/0/tool/driver/rules"))
        .isNotEmpty()
        .allSatisfy(
            rule ->
                assertThat(List.of("shortDescription", "fullDescription", "help"))
                    .allSatisfy(
                        part ->
                            assertThat(rule.path(part).path("text").asText())
                                .hasSizeBetween(10, 1024)));
  }

  @Test
  void sarifHasTheCounterexampleAsACodeFlow() throws IOException {
    JsonNode result =
        new ObjectMapper()
            .readTree(Invocation.of("verify", "--format", "sarif", spec()).out())
            .at("/runs/0/results/0");
    JsonNode flow = result.at("/codeFlows/0/threadFlows/0/locations");
    assertThat(flow.findValuesAsText("startLine")).containsExactly("3", "4", "5");
    assertThat(flow.findValuesAsText("text")).startsWith("starts with x = 1", "x = 0");
    assertThat(Path.of(URI.create(result.findValue("uri").asText()))).hasFileName(NAME);
  }

  @Test
  void anAnnotationIsOneLine() throws IOException {
    List<String> lines =
        Invocation.of("verify", "--format", "github", spec()).out().lines().toList();
    assertThat(lines).hasSize(3);
    assertThat(lines.get(0))
        .startsWith("::error file=")
        .contains("a%2Cb%3A <&> 100%25.while,line=5,col=3,endColumn=7,", "%0A");
  }

  private static List<String> annotations(String item, int times) {
    return Invocation.withInput((item + "\n\n").repeat(times), "verify", "--format", "github", "-")
        .out()
        .lines()
        .filter(line -> line.startsWith("::"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "{ true } skip { false }, ::error file, 10, 2 more findings",
    "{ x > 0 ∧ x < 0 } skip { x = 1 }, ::warning file, 9, 3 more findings"
  })
  void aWarningThatGithubShowsListsWhatItDoesNot(
      String item, String lead, int shown, String title) {
    assertThat(annotations(item, 10)).hasSize(10).allMatch(line -> line.startsWith(lead));
    List<String> lines = annotations(item, 12);
    assertThat(lines).filteredOn(line -> line.startsWith(lead)).hasSize(12);
    assertThat(lines.get(shown))
        .startsWith("::warning title=" + title + "::")
        .contains("%0A-:21: ", "%0A-:23: ");
    assertThat(lines.get(12)).contains("::-:23: ");
  }

  @Test
  void withOutputTheTextStaysOnTheTerminal() throws Exception {
    Path report = folder.resolve("new/report.xml");
    assertThat(Invocation.of("verify", "--output", report.toString(), spec()).out())
        .contains("refuted: the postcondition fails");
    assertThat(at(xml(Files.readString(report)), "/*/@tests")).isEqualTo("3");
  }

  @Test
  void outputNeverOverwritesASpec() throws IOException {
    String spec = spec();
    assertThat(Invocation.of("verify", "--output", spec, folder.toString()).status()).isEqualTo(2);
    Path link = Files.createSymbolicLink(folder.resolve("report.json"), Path.of(spec));
    assertThat(Invocation.of("verify", "--output", link.toString(), spec).err())
        .contains("would overwrite");
    Path other = Files.writeString(folder.resolve("spec.txt"), SPECS);
    assertThat(Invocation.of("verify", "--output", folder + "/./spec.txt", other.toString()).err())
        .contains("would overwrite");
    assertThat(Path.of(spec)).content(StandardCharsets.UTF_8).isEqualTo(SPECS);
  }
}
