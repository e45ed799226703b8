package hoare.cli.reports;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import hoare.semantics.Transcript;
import hoare.semantics.Value;
import hoare.verifier.Difference;
import hoare.verifier.Execution;
import hoare.verifier.Finding;
import hoare.verifier.Result;
import hoare.verifier.Review;
import hoare.verifier.Verdict;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The JSON report. Its fields are a contract: add to them, but never rename or remove one. */
public final class JsonReport implements Report {
  private static final int VERSION = 1;

  private interface Writing {
    void write() throws IOException;
  }

  private final JsonGenerator json;
  private final Replay replay;

  public JsonReport(Terminal terminal, Replay replay) {
    this.replay = replay;
    try {
      json = generator(terminal);
      json.writeStartObject();
      json.writeNumberField("version", VERSION);
      json.writeArrayFieldStart("results");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static JsonGenerator generator(Terminal terminal) throws IOException {
    return JsonFactory.builder()
        .configure(JsonWriteFeature.ESCAPE_NON_ASCII, terminal.ascii())
        .build()
        .createGenerator(terminal.out())
        .useDefaultPrettyPrinter();
  }

  private static void write(Writing writing) {
    try {
      writing.write();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public void add(String file, List<Result> results) {
    for (int i = 0; i < results.size(); i++) {
      Result result = results.get(i);
      Function<Execution, String> command = replay.of(file, results, i);
      write(() -> result(file, result, command));
    }
  }

  @Override
  public void finish() {
    write(
        () -> {
          json.writeEndArray();
          json.writeEndObject();
          json.writeRaw('\n');
          json.flush();
        });
  }

  private void result(String file, Result result, Function<Execution, String> command)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("file", file);
    json.writeStringField("name", result.name().orElse(null));
    json.writeNumberField("line", result.line());
    json.writeStringField("verdict", result.verdict().toString());
    findings(result.findings(), command);
    if (result.review().isPresent()) {
      review(result.review().get());
    }
    if (result.text().isPresent()) {
      json.writeStringField("text", result.text().get());
    }
    if (result.execution().isPresent()
        && (result.verdict() == Verdict.REFUTED
            || result.verdict() == Verdict.REJECTED
            || result.verdict() == Verdict.DIFFERENT)) {
      counterexample("counterexample", result.execution().get(), command);
    } else if (result.execution().isPresent()) {
      execution(result.execution().get());
    }
    if (!result.runs().isEmpty()) {
      json.writeArrayFieldStart("finals");
      for (Execution run : result.runs()) {
        state(run.last());
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private void review(Review review) throws IOException {
    json.writeNumberField("rightSteps", review.rightSteps());
    json.writeNumberField("allSteps", review.steps().size());
    json.writeArrayFieldStart("steps");
    for (Review.Step step : review.steps()) {
      json.writeStartObject();
      json.writeNumberField("line", step.line());
      json.writeStringField("rule", step.rule());
      json.writeStringField("mark", step.mark().name().toLowerCase(Locale.ROOT));
      json.writeStringField("text", step.text());
      json.writeEndObject();
    }
    json.writeEndArray();
    if (review.triple().isPresent()) {
      json.writeStringField("triple", review.triple().get().toString());
    }
  }

  private void findings(List<Finding> findings, Function<Execution, String> command)
      throws IOException {
    json.writeArrayFieldStart("findings");
    for (Finding finding : findings) {
      json.writeStartObject();
      json.writeStringField("id", finding.id());
      json.writeStringField("severity", finding.severity().name().toLowerCase(Locale.ROOT));
      json.writeNumberField("line", finding.place().line());
      json.writeNumberField("column", finding.place().column());
      json.writeNumberField("length", finding.place().length());
      json.writeStringField("rule", finding.rule().orElse(null));
      json.writeStringField("message", finding.message());
      json.writeStringField("label", finding.label());
      strings("notes", finding.notes());
      if (finding.state().isPresent()) {
        state("state", finding.state().get().values());
      }
      if (finding.execution().isPresent()) {
        counterexample("run", finding.execution().get(), command);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void counterexample(String field, Execution run, Function<Execution, String> command)
      throws IOException {
    json.writeObjectFieldStart(field);
    execution(run);
    json.writeStringField("replay", command.apply(run));
    json.writeEndObject();
  }

  private void execution(Execution run) throws IOException {
    state("initial", withEmpty(run.initial(), "input"));
    state("final", run.last());
    json.writeFieldName("choices");
    value(new Value.Sequence(run.choices().stream().<Value>map(Value.Int::new).toList()));
    json.writeArrayFieldStart("trace");
    steps(run.firstSteps());
    if (run.omittedSteps() > 0) {
      json.writeStartObject();
      json.writeNumberField("omitted", run.omittedSteps());
      json.writeEndObject();
    }
    steps(run.lastSteps());
    json.writeEndArray();
    if (run.transcript().isPresent()) {
      transcript(run.transcript().get());
    }
    if (run.difference().isPresent()) {
      Difference sides = run.difference().get();
      json.writeStringField("side", sides.witness().toString());
      behaviour("left", sides.left());
      behaviour("right", sides.right());
    }
  }

  private void transcript(Transcript transcript) throws IOException {
    json.writeStringField("semantics", transcript.semantics());
    strings("code", transcript.code());
    json.writeObjectFieldStart("names");
    for (Map.Entry<String, String> name : transcript.names().entrySet()) {
      json.writeStringField(name.getKey(), name.getValue());
    }
    json.writeEndObject();
  }

  private void behaviour(String side, Difference.Behaviour behaviour) throws IOException {
    json.writeObjectFieldStart(side);
    json.writeStringField("outcome", behaviour.outcome());
    json.writeStringField("description", behaviour.description());
    json.writeArrayFieldStart("finals");
    for (Map<String, Value> last : behaviour.finals()) {
      state(last);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void strings(String field, List<String> texts) throws IOException {
    json.writeFieldName(field);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  private static Map<String, Value> withEmpty(Map<String, Value> state, String sequence) {
    Map<String, Value> complete = new LinkedHashMap<>(state);
    complete.putIfAbsent(sequence, new Value.Sequence(List.of()));
    return complete;
  }

  private void steps(List<Execution.Step> steps) throws IOException {
    for (Execution.Step step : steps) {
      json.writeStartObject();
      json.writeNumberField("line", step.line());
      json.writeStringField("effect", step.effect());
      if (!step.rule().isEmpty()) {
        json.writeStringField("rule", step.rule());
      }
      if (step.depth() > 0) {
        json.writeNumberField("depth", step.depth());
      }
      json.writeEndObject();
    }
  }

  private void state(String field, Map<String, Value> state) throws IOException {
    json.writeFieldName(field);
    state(state);
  }

  private void state(Map<String, Value> state) throws IOException {
    json.writeStartObject();
    for (Map.Entry<String, Value> variable : state.entrySet()) {
      json.writeFieldName(variable.getKey());
      value(variable.getValue());
    }
    json.writeEndObject();
  }

  private void value(Value value) throws IOException {
    if (value instanceof Value.Int number) {
      json.writeNumber(number.value());
    } else if (value instanceof Value.Truth truth) {
      json.writeBoolean(truth.value());
    } else if (value instanceof Value.Sequence sequence) {
      json.writeStartArray();
      for (Value element : sequence.elements()) {
        value(element);
      }
      json.writeEndArray();
    } else if (value instanceof Value.Array array) {
      Map<String, BigInteger> fields = new LinkedHashMap<>();
      array.cells().forEach((index, cell) -> fields.put(index.toString(), cell));
      array
          .others()
          .filter(others -> others.signum() != 0)
          .ifPresent(others -> fields.put("default", others));
      array.length().ifPresent(length -> fields.put("length", length));
      json.writeStartObject();
      for (Map.Entry<String, BigInteger> field : fields.entrySet()) {
        json.writeNumberField(field.getKey(), field.getValue());
      }
      json.writeEndObject();
    }
  }
}
