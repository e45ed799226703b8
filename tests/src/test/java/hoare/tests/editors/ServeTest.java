package hoare.tests.editors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import hoare.tests.support.Invocation;
import hoare.tests.support.Processes;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The playground's server, without a browser. */
class ServeTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  private static Serving serving;

  private record Reply(int status, String head, String body) {}

  @BeforeAll
  static void start() throws IOException {
    serving = Serving.start();
  }

  @AfterAll
  static void nothingWasADefect() throws InterruptedException {
    assertThat(serving.stop()).isEmpty();
  }

  /** By hand, since an HTTP client would correct the path and the Host header. */
  private static Reply send(String request, String headers, String body) throws IOException {
    try (Socket socket = new Socket(serving.address().getHost(), serving.address().getPort())) {
      String message =
          "%s HTTP/1.0\r\n%s\r\nContent-Length: %d\r\n\r\n%s"
              .formatted(request, headers, body.getBytes(UTF_8).length, body);
      socket.getOutputStream().write(message.getBytes(UTF_8));
      String[] reply =
          new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
      return new Reply(Integer.parseInt(reply[0].substring(9, 12)), reply[0], reply[1]);
    }
  }

  private static Reply send(String request, String body) throws IOException {
    return send(request, "Host: " + serving.address().getAuthority(), body);
  }

  private static Reply ask(String topic, String text) throws IOException {
    return send("POST /api/" + topic, JSON.writeValueAsString(Map.of("page", "p", "text", text)));
  }

  @Test
  void servesThePageOnLoopbackUnderAStrictPolicy() throws IOException {
    assertThat(serving.address()).hasHost("127.0.0.1");
    Reply page = send("GET /", "");
    assertThat(page.body()).contains("<title>hoare playground</title>").doesNotContain("://");
    assertThat(page.head()).contains("default-src 'self'", "frame-ancestors 'none'");
  }

  @ParameterizedTest
  @CsvSource({
    "localhost:8000, http://localhost:8000, 200",
    "127.0.0.1:8000, , 200",
    "other.example, , 403",
    "localhost.other.example, , 403",
    "other.example, http://other.example, 403",
    "localhost:8000, http://other.example, 403",
    "localhost:8000, http://localhost:8001, 403",
    "localhost:8000, null, 403"
  })
  void answersOnlyItsOwnPage(String host, String origin, int status) throws IOException {
    String headers = "Host: " + host + (origin == null ? "" : "\r\nOrigin: " + origin);
    for (String request : List.of("GET /", "GET /api/menus")) {
      assertThat(send(request, headers, "").status()).isEqualTo(status);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/pom.xml",
        "/../pom.xml",
        "/%2e%2e/Api.class",
        "/script/../../Api.class",
        "/codemirror/..%2f..%2f..%2f..%2fMANIFEST.MF",
        "/script/"
      })
  void servesNoOtherFile(String path) throws IOException {
    Reply reply = send("GET " + path, "");
    assertThat(reply.status()).isBetween(400, 404);
    assertThat(reply.body()).matches("[A-Za-z ]+\\.\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GET /api/entries  |                                        | 405 | must be posted
          POST /api/other   | {}                                     | 404 | no such question
          POST /api/entries | {                                      | 400 | not a question
          POST /api/entries | null                                   | 400 | not a question
          POST /api/entries | {"page":"p"}                           | 400 | not a question
          POST /api/run     | {"page":"p","text":"skip","run":{}}    | 400 | not a question
          POST /api/run     | {"page":"p","text":"skip"}             | 400 | describes no run
          POST /api/entries | {"page":"p","text":"skip","options":{"intBits":"0"}} | 400 | from 1 to 4096 bits
          POST /api/entries | {"page":"p","text":"skip","options":{"exact":[]}}    | 400 | not a question
          POST /api/proof   | {"page":"p","text":"skip","entry":1}   | 400 | no item
          POST /api/run     | {"page":"p","text":"skip","run":{"semantics":"odd","values":"","choices":"","side":""}} | 400 | none of [big-step
          """)
  void aBadRequestGetsASentence(String request, String body, int status, String reason)
      throws IOException {
    Reply reply = send(request, body == null ? "" : body);
    assertThat(reply.body()).contains(reason).hasLineCount(1);
    assertThat(reply.status()).isEqualTo(status);
  }

  @Test
  void aLongTextIsRefused() throws IOException {
    Reply reply = ask("entries", " ".repeat(256 * 1024));
    assertThat(reply.body()).contains("up to 256 KB");
    assertThat(reply.status()).isEqualTo(413);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"x := 1", "x + x ~ 2 * x", "{ x > } skip {", "1. {true} skip {true} by A.1"})
  void eachKindOfItemCanBeAskedAnything(String text) throws IOException {
    for (String topic :
        List.of("entries", "assessment", "preview", "conditions", "proof", "outline")) {
      assertThat(ask(topic, text).status()).as(topic).isEqualTo(200);
    }
  }

  @Test
  void conditionsUseTheInferredInvariantEvenIfAskedFirst() throws IOException {
    Reply reply = ask("conditions", "{ n >= 0 } i := 0; while i < n do i++ od { i = n }");
    assertThat(JSON.readTree(reply.body()).findValuesAsText("mark")).containsOnly("right");
  }

  @Test
  void aFailingAnnotationIsPreviewed() throws IOException {
    String text = "{ n >= 0 } i := 0; while i < n invariant true do i++ od { i = n }";
    assertThat(JSON.readTree(ask("assessment", text).body()).get("verdict").asText())
        .isEqualTo("unproved");
    assertThat(JSON.readTree(ask("preview", text).body()).findValuesAsText("id"))
        .containsExactly("postcondition.unproved");
  }

  @Test
  void aVeryLongProofHasItsOutlineButNoTree() throws IOException {
    JsonNode proof =
        JSON.readTree(ask("proof", "{true} " + "skip;\n".repeat(150) + "{true}").body());
    assertThat(proof.get("lines")).hasSizeGreaterThan(150);
    assertThat(proof.get("tree").isNull()).isTrue();
  }

  @Test
  void eachExampleIsReadableAndGivesNoVerdictAway() throws IOException {
    JsonNode examples = JSON.readTree(send("GET /api/menus", "").body()).get("examples");
    assertThat(examples.findValuesAsText("title")).contains("division", "partition");
    for (String text : examples.findValuesAsText("text")) {
      assertThat(text).doesNotContain("// expect:", "// args:");
      assertThat(JSON.readTree(ask("entries", text).body()).findValuesAsText("kind"))
          .as(text)
          .isNotEmpty()
          .doesNotContain("unreadable");
    }
  }

  @Test
  void theEffortTakesEffect() throws IOException, InterruptedException {
    String text = "{ n >= 0 } i := 0; while i < n do i++ od { i = n }";
    assertThat(JSON.readTree(ask("assessment", text).body()).get("verdict").asText())
        .isEqualTo("verified");
    Serving idle = Serving.start("--effort", "0.000001");
    try {
      HttpRequest request =
          HttpRequest.newBuilder(idle.address().resolve("api/assessment"))
              .POST(
                  HttpRequest.BodyPublishers.ofString(
                      JSON.writeValueAsString(Map.of("page", "p", "text", text))))
              .build();
      String answer =
          HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString()).body();
      assertThat(JSON.readTree(answer).get("verdict").asText()).isEqualTo("unknown");
      assertThat(answer).contains("--effort");
    } finally {
      assertThat(idle.stop()).isEmpty();
    }
  }

  @Test
  void aPortInUseGetsAPlainMessage() {
    String port = String.valueOf(serving.address().getPort());
    Invocation second = Invocation.of("serve", "--port", port);
    assertThat(second.err())
        .startsWith("hoare: cannot listen on port " + port)
        .contains("--port 0")
        .hasLineCount(1);
    assertThat(second.status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"--port, 65536", "--port, -1", "--timeout, 0", "--effort, -1"})
  void aWrongOptionIsNamed(String option, String value) {
    Invocation call = Invocation.of("serve", option, value);
    assertThat(call.err()).startsWith("hoare: " + option + ": ");
    assertThat(call.status()).isEqualTo(2);
  }

  @Test
  void theArchiveServesFromAFolderWhoseNameIsNotAscii(@TempDir Path folder)
      throws IOException, InterruptedException {
    Optional<Path> archive;
    try (Stream<Path> built = Files.list(Invocation.ROOT.resolve("cli/target"))) {
      archive = built.filter(file -> file.toString().endsWith(".tar.gz")).findFirst();
    }
    assumeTrue(archive.isPresent(), "the archive is made by `mvn package`");
    // The shell makes the folder, since this JVM's locale may have no way to name it.
    String script =
        "home=$(printf 'caf\\303\\251 1'); mkdir \"$home\"; cd \"$home\";"
            + " tar xzf \"$0\" --strip-components=1; exec bin/hoare serve --port 0";
    Process process =
        new ProcessBuilder("sh", "-c", script, archive.get().toAbsolutePath().toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    try {
      String first = process.inputReader(UTF_8).readLine();
      assertThat(first).startsWith("The playground is at ");
      URI address = Serving.addressIn(first);
      for (String path : List.of("api/menus", "script/main.js", "codemirror/lib/codemirror.js")) {
        try (InputStream file = address.resolve(path).toURL().openStream()) {
          assertThat(file).isNotEmpty();
        }
      }
    } finally {
      process.destroy();
      process.waitFor();
    }
  }

  @Test
  void anotherCommandLoadsNoServer() throws IOException, InterruptedException {
    Processes.Ended ended =
        Processes.run(
            Invocation.ROOT,
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-verbose:class",
            "-cp",
            System.getProperty("java.class.path"),
            "hoare.cli.Main",
            "run",
            "specs/semantics/jump.while");
    assertThat(ended.status()).isZero();
    assertThat(ended.output().lines())
        .anyMatch(line -> line.contains("hoare.cli.commands.RunCommand"))
        .noneMatch(line -> line.contains("hoare.server.") || line.contains("org.eclipse.jetty"));
  }
}
