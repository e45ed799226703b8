package hoare.tests.editors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import hoare.server.lsp.EditorServer;
import hoare.tests.support.Processes;
import hoare.tests.support.Samples;
import hoare.verifier.Options;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.eclipse.lsp4j.ClientCapabilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * {@code hoare lsp} byte by byte, for what no client library would send. In the messages, {@code '}
 * stands for {@code "}. The timeout only ends a test that hangs.
 */
@Timeout(120)
class ProtocolTest {
  private static final String SYMBOLS = "{'textDocument':{'uri':'u'}}";

  private FutureTask<Boolean> serving;
  private OutputStream toServer;
  private InputStream fromServer;

  @BeforeEach
  void connect() throws IOException {
    Pipe up = Pipe.open();
    Pipe down = Pipe.open();
    toServer = Channels.newOutputStream(up.sink());
    fromServer = Channels.newInputStream(down.source());
    InputStream in = Channels.newInputStream(up.source());
    OutputStream out = Channels.newOutputStream(down.sink());
    Options patient = Options.DEFAULT.withEffort(1e6);
    serving = new FutureTask<>(() -> EditorServer.serve(in, out, "test", patient, Optional::empty));
    new Thread(serving).start();
  }

  @AfterEach
  void hangUp() throws Exception {
    toServer.close();
    serving.get();
  }

  private static String framed(String content) {
    return "Content-Length: "
        + content.getBytes(UTF_8).length
        + "\r\n\r\n"
        + content.replace('\'', '"');
  }

  private void write(String bytes) throws IOException {
    toServer.write(bytes.getBytes(UTF_8));
    toServer.flush();
  }

  private void tell(String method, String params) throws IOException {
    write(framed("{'jsonrpc':'2.0','method':'" + method + "','params':" + params + "}"));
  }

  private static String request(String method, String params) {
    return framed("{'jsonrpc':'2.0','id':7,'method':'" + method + "','params':" + params + "}");
  }

  private JsonNode ask(String method, String params) throws IOException {
    write(request(method, params));
    return next();
  }

  /** The next message but for marks, which come when they will. */
  private JsonNode next() throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int read = fromServer.read();
      assertThat(read).isNotNegative();
      header.append((char) read);
    }
    int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
    JsonNode message = new ObjectMapper().readTree(fromServer.readNBytes(length));
    return message.path("method").asText().endsWith("publishDiagnostics") ? next() : message;
  }

  private void initialize() throws IOException {
    assertThat(ask("initialize", "{'capabilities':{}}").has("result")).isTrue();
    tell("initialized", "{}");
  }

  private void open(String text) throws IOException {
    tell(
        "textDocument/didOpen",
        "{'textDocument':{'uri':'u','languageId':'hoare','version':1,'text':'" + text + "'}}");
  }

  private static void assertRefused(JsonNode response, String id, int code, String reason) {
    assertThat(response.get("id")).hasToString(id);
    assertThat(response.at("/error/code").asInt()).isEqualTo(code);
    assertThat(response.at("/error/message").asText()).contains(reason).hasLineCount(1);
    assertThat(response.get("error").has("data")).isFalse();
  }

  private void assertStillServing() throws IOException {
    assertThat(ask("textDocument/documentSymbol", SYMBOLS).has("result")).isTrue();
  }

  @Test
  void onlyBetweenInitializeAndShutdownIsAnythingServed() throws Exception {
    open("skip");
    assertRefused(ask("textDocument/documentSymbol", SYMBOLS), "7", -32002, "initialize");
    assertRefused(ask("shutdown", "null"), "7", -32002, "initialize");
    assertRefused(ask("initialize", "{}"), "7", -32602, "capabilities");
    initialize();
    assertThat(ask("textDocument/documentSymbol", SYMBOLS).get("result")).hasToString("[]");
    assertRefused(ask("initialize", "{'capabilities':{}}"), "7", -32600, "once");
    assertThat(ask("shutdown", "null").get("result").isNull()).isTrue();
    assertRefused(ask("textDocument/documentSymbol", SYMBOLS), "7", -32600, "shut down");
    assertRefused(ask("shutdown", "null"), "7", -32600, "shut down");
    tell("exit", "null");
    assertThat(serving.get()).isTrue();
  }

  @Test
  void exitWorksBeforeInitializeButIsNotInOrder() throws Exception {
    tell("exit", "null");
    assertThat(serving.get()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {oops                                             | null | -32700 | not JSON
          ~~                                                | null | -32700 | not JSON
          {'jsonrpc':'2.0','id':1,'method':'shutdown'} x    | null | -32700 | not JSON
          []                                                | null | -32600 | one JSON object
          null                                              | null | -32600 | one JSON object
          {'jsonrpc':'2.0'}                                 | null | -32600 | `method`
          {'jsonrpc':'2.0','id':1,'method':5}               | 1    | -32600 | `method`
          {'jsonrpc':'1.0','id':'a','method':'shutdown'}    | "a"  | -32600 | `jsonrpc`
          {'jsonrpc':'2.0','id':1.5,'method':'shutdown'}    | null | -32600 | `id`
          {'jsonrpc':'2.0','id':null,'method':'shutdown'}   | null | -32600 | `id`
          """)
  void aMalformedMessageIsRefused(String content, String id, int code, String reason)
      throws IOException {
    initialize();
    write(framed(content));
    assertRefused(next(), id, code, reason);
    assertStillServing();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          other                   | {}                           | -32601 | `other`
          textDocument/completion | {}                           | -32601 | no request
          $/other                 | {}                           | -32601 | no request
          exit                    | null                         | -32601 | no request
          textDocument/hover      | null                         | -32602 | must be an object
          textDocument/hover      | {'textDocument':{'uri':'u'}} | -32602 | lack `position`
          textDocument/hover      | {'position':{'line':'one'}}  | -32602 | wrong type
          codeAction/resolve      | {'title':'t','data':{}}      | -32602 | not one that hoare gave
          codeAction/resolve      | {'title':'t','data':{'uri':[]}} | -32602 | not one that hoare gave
          codeAction/resolve      | {'title':'t','data':{'uri':'u','version':1,'entry':9}} | -32602 | not one that hoare gave
          codeAction/resolve      | {'title':'t','data':{'uri':'u','version':0,'entry':0}} | -32801 | has changed
          """)
  void aWrongRequestIsRefused(String method, String params, int code, String reason)
      throws IOException {
    initialize();
    open("skip");
    assertRefused(ask(method, params), "7", code, reason);
    assertStillServing();
  }

  @Test
  void readingGoesOnAfterAFaultyHeader() throws IOException {
    initialize();
    write("Content-Length: many\r\n\r\n{\"id\":1}");
    assertRefused(next(), "null", -32700, "Content-Length");
    write("Content-Length: 2\r\nContent-Type: text/json; charset=utf-16\r\n\r\n{}");
    assertRefused(next(), "null", -32700, "utf-8");
    write("content-type: text/json; charset=utf8\r\n");
    assertStillServing();
  }

  @Test
  void aNotificationNeverGetsAResponse() throws IOException {
    initialize();
    for (String method : List.of("other", "$/other", "$/setTrace", "$/cancelRequest", "shutdown")) {
      tell(method, "{'id':99}");
    }
    write(framed("{'jsonrpc':'2.0','id':3,'result':null}"));
    assertStillServing();
    String change = "{'textDocument':{'uri':'u','version':2},'contentChanges':[{%s'text':''}]}";
    tell("textDocument/didChange", change.formatted(""));
    assertThat(next().at("/params/message").asText()).contains("not open");
    open("skip");
    tell("textDocument/didChange", change.formatted("'range':{'start':{},'end':{}},"));
    assertThat(next().at("/params/message").asText()).contains("whole text");
    tell("textDocument/didClose", "{}");
    assertThat(next().at("/params/message").asText()).contains("lack `textDocument`");
  }

  @Test
  void aCancelledRequestIsAnswered() throws IOException {
    initialize();
    open(Samples.ENDLESS);
    write(
        request(
            "textDocument/codeAction",
            "{'textDocument':{'uri':'u'},'range':{'start':{},'end':{}},'context':{'diagnostics':[]}}"));
    tell("$/cancelRequest", "{'id':7}");
    assertRefused(next(), "7", -32800, "cancelled");
  }

  @Test
  void theCommandTakesItsEffortAndExitsAsTheProtocolSays() throws Exception {
    Process server = Processes.hoare("-Xshare:auto", "lsp", "--effort", "0.000001").start();
    try {
      EditorClient editor =
          EditorClient.connect(
              server.getInputStream(), server.getOutputStream(), new ClientCapabilities());
      assertThat(
              editor
                  .marks("{ n >= 0 } i := 0; while i < n do i++ od { i = n }")
                  .get(0)
                  .getMessage())
          .startsWith("unknown: ")
          .contains("--effort");
      editor.server().exit();
      assertThat(server.waitFor()).as("it was not shut down first").isEqualTo(1);
      assertThat(server.getErrorStream()).isEmpty();
    } finally {
      server.destroy();
    }
  }

  /** The shell is the editor. The input stays open, since {@code sleep} holds it. */
  @Test
  void theServerEndsWithItsEditor() throws Exception {
    String greeting =
        "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{},\"processId\":'$$'}}";
    String script =
        "m='"
            + greeting
            + "'; (printf 'Content-Length: %d\\r\\n\\r\\n%s' ${#m} \"$m\"; exec sleep 600) | \"$@\"";
    List<String> command = new ArrayList<>(List.of("sh", "-c", script, "sh"));
    command.addAll(Processes.hoare("-Xshare:auto", "lsp").command());
    Process editor = new ProcessBuilder(command).start();
    fromServer = editor.getInputStream();
    assertThat(next().has("result")).isTrue();
    List<ProcessHandle> started = editor.children().toList();
    try {
      ProcessHandle server =
          started.stream()
              .filter(child -> child.info().command().orElse("").endsWith("java"))
              .findAny()
              .orElseThrow();
      editor.toHandle().destroyForcibly();
      // An orphan that nobody reaps counts as alive, but has no command.
      while (server.info().command().isPresent()) {
        Thread.sleep(50);
      }
      assertThat(started)
          .as("those that still hold the input")
          .anyMatch(child -> child.info().command().isPresent());
    } finally {
      started.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
