package hoare.cli.reports;

import com.fasterxml.jackson.core.JsonGenerator;
import hoare.cli.files.SpecFile;
import hoare.verifier.Execution;
import hoare.verifier.Finding;
import hoare.verifier.Place;
import hoare.verifier.Result;
import hoare.verifier.States;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** SARIF 2.1.0: a result for each finding, with its run as a code flow. */
final class SarifReport implements Report {
  private final Terminal terminal;
  private final Replay replay;
  private final List<String> rules = new ArrayList<>();
  private final List<Object> results = new ArrayList<>();

  SarifReport(Terminal terminal, Replay replay) {
    this.terminal = terminal;
    this.replay = replay;
  }

  /** A JSON object from its names and values in turn. */
  private static Map<Object, Object> object(Object... entries) {
    Map<Object, Object> fields = new LinkedHashMap<>();
    for (int i = 0; i < entries.length; i += 2) {
      fields.put(entries[i], entries[i + 1]);
    }
    return fields;
  }

  /**
   * In a message, a brace opens a placeholder (3.11.5), and {@code [text](target)} is a link
   * (3.11.6).
   */
  private static Object message(String text) {
    String plain = text.replace("{", "{{").replace("}", "}}");
    return object(
        "text", plain.contains("](") ? plain.replace("[", "\\[").replace("]", "\\]") : plain);
  }

  private static String uri(String file) {
    Optional<Path> absolute = SpecFile.path(file).filter(Path::isAbsolute);
    if (absolute.isPresent()) {
      return absolute.get().toUri().toASCIIString();
    }
    return Arrays.stream(
            file.replace(File.separatorChar, '/').replaceFirst("^(\\./)+", "").split("/", -1))
        .map(part -> URLEncoder.encode(part, StandardCharsets.UTF_8).replace("+", "%20"))
        .collect(Collectors.joining("/"));
  }

  private static Map<Object, Object> location(String file, Object region) {
    return object(
        "physicalLocation", object("artifactLocation", object("uri", uri(file)), "region", region));
  }

  private static Object region(Place place) {
    return place.length() == 0
        ? object("startLine", place.line(), "startColumn", place.column())
        : object(
            "startLine",
            place.line(),
            "startColumn",
            place.column(),
            "endColumn",
            place.column() + place.length());
  }

  @Override
  public void add(String file, List<Result> all) {
    for (int i = 0; i < all.size(); i++) {
      Result result = all.get(i);
      for (Finding finding : Expected.news(result)) {
        if (!rules.contains(finding.id())) {
          rules.add(finding.id());
        }
        Map<Object, Object> entry =
            object(
                "ruleId", finding.id(),
                "ruleIndex", rules.indexOf(finding.id()),
                "level", finding.severity().name().toLowerCase(Locale.ROOT),
                "message",
                    message(
                        Explanation.title(result, finding)
                            + ": "
                            + Explanation.of(finding, replay.of(file, all, i))),
                "locations", List.of(location(file, region(finding.place()))),
                "properties", object("verdict", result.verdict().toString()));
        finding
            .execution()
            .ifPresent(
                run ->
                    entry.put(
                        "codeFlows",
                        List.of(
                            object(
                                "threadFlows",
                                List.of(object("locations", flow(file, result, finding, run)))))));
        results.add(entry);
      }
    }
  }

  private static List<Object> flow(String file, Result result, Finding finding, Execution run) {
    List<Object> steps = new ArrayList<>();
    BiConsumer<Object, String> step =
        (region, text) -> {
          Map<Object, Object> location = location(file, region);
          location.put("message", message(text));
          steps.add(object("location", location));
        };
    step.accept(object("startLine", result.line()), "starts with " + States.describe(run.start()));
    run.firstSteps().forEach(one -> step.accept(object("startLine", one.line()), one.effect()));
    String gap = run.omittedSteps() > 0 ? "after " + run.omittedSteps() + " more steps, " : "";
    for (int i = 0; i < run.lastSteps().size(); i++) {
      step.accept(
          object("startLine", run.lastSteps().get(i).line()),
          (i == 0 ? gap : "") + run.lastSteps().get(i).effect());
    }
    step.accept(
        region(finding.place()),
        finding.message() + (finding.label().isEmpty() ? "" : ": " + finding.label()));
    return steps;
  }

  @Override
  public void finish() {
    Object driver =
        object(
            "name",
            "hoare",
            "version",
            Release.version(),
            "rules",
            rules.stream().map(id -> object("id", id)).toList());
    Object log =
        object(
            "$schema",
                "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",
            "version", "2.1.0",
            "runs",
                List.of(
                    object(
                        "tool",
                        object("driver", driver),
                        "columnKind",
                        "unicodeCodePoints",
                        "results",
                        results)));
    try {
      JsonGenerator json = JsonReport.generator(terminal);
      write(log, json);
      json.writeRaw('\n');
      json.flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> fields) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        write(field.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> elements) {
      json.writeStartArray();
      for (Object element : elements) {
        write(element, json);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }
}
