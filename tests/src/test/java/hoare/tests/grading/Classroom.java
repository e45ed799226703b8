package hoare.tests.grading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import hoare.tests.support.Invocation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A task of two triples, worth 2 and 3 points, and downloads of its submissions in a folder. */
public record Classroom(Path folder) {
  public static final String TASK =
      "// points: 2\n{ x > 0 } y := x; y := y + 1 { y > 1 }\n\n// points: 3\n{ true } a := 1; b := a + a { b = 2 }\n";
  static final String FIRST = "{ x > 0 } y := x; { y > 0 } y := y + 1 { y > 1 }\n";
  public static final String SECOND = "{ true } a := 1; { a = 1 } b := a + a { b = 2 }\n";

  private static final Map<String, String> TEXTS =
      Map.ofEntries(
          Map.entry("first", FIRST),
          Map.entry("second", SECOND),
          Map.entry("both", FIRST + "\n" + SECOND),
          Map.entry("task", TASK),
          Map.entry("wrong", FIRST.replace("y > 0", "y > 5")),
          Map.entry("prose", "Sorry that this is so late."),
          Map.entry(
              "essay",
              "By the axiom for assignments we substitute backwards, twice, and what results follows from the given precondition."),
          Map.entry(
              "typed",
              "Name: Di (di)\n\nSubmission Field:\n<p>{ x &gt; 0 } y := x;<br>{ y &gt; 0 } y := y + 1 { y &gt; 1 }</p>\n\nComments:\nThere are no student comments for this assignment.\n\nFiles:\nNone.\n"),
          Map.entry("empty", ""),
          Map.entry(
              "page",
              "<p>My <b>proof</b> of it is this one:</p>\n<p>{ x &gt; 0 }</p>\n<p>y := x;<br>{ y &gt; 0 }</p><p>y := y + 1</p><p>{ y &gt; 1 }</p>"),
          Map.entry(
              "receipt",
              "Name: Ada Byron (a_byron)\nAssignment: Sheet 1\n\nSubmission Field:\nThere is no text for this assignment.\n"),
          Map.entry(
              "metadata",
              "---\nsubmission_71:\n  :submitters:\n  - :name: Ada\n    :sid: 007\n  - :name: Bo\n    :sid:\n    :email: bo@example.org\n  :created_at: 2026-04-26 17:34:00.8 Z\n  :results:\n    output: !binary |-\n      AAAA\n"));

  /**
   * From {@code path=text|path=text}. A text is one of the names above, or {@code zip:} and such a
   * list with {@code +}.
   */
  private static Map<String, byte[]> files(String listing, String separator) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (String entry : listing.split(separator, -1)) {
      String[] parts = entry.strip().split("=", 2);
      files.put(
          parts[0],
          parts[1].startsWith("zip:")
              ? zipped(files(parts[1].substring("zip:".length()), "\\+"))
              : TEXTS.getOrDefault(parts[1], parts[1]).getBytes(StandardCharsets.UTF_8));
    }
    return files;
  }

  public static Map<String, byte[]> files(String listing) throws IOException {
    return files(listing, "\\|");
  }

  public static byte[] zipped(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  public String archive(String listing) throws IOException {
    return Files.write(folder.resolve("download.zip"), zipped(files(listing))).toString();
  }

  String unpacked(String listing) throws IOException {
    for (Map.Entry<String, byte[]> file : files(listing).entrySet()) {
      Path place = folder.resolve("download").resolve(file.getKey());
      Files.createDirectories(file.getKey().endsWith("/") ? place : place.getParent());
      if (!file.getKey().endsWith("/")) {
        Files.write(place, file.getValue());
      }
    }
    return folder.resolve("download").toString();
  }

  public Invocation grade(String... arguments) throws IOException {
    Path task = Files.writeString(folder.resolve("sheet1.while"), TASK);
    return Invocation.of(
        Stream.concat(Stream.of("grade", task.toString()), Stream.of(arguments))
            .toArray(String[]::new));
  }

  JsonNode json(String... arguments) throws IOException {
    return new ObjectMapper()
        .readTree(
            grade(
                    Stream.concat(Stream.of("--format", "json"), Stream.of(arguments))
                        .toArray(String[]::new))
                .out());
  }
}
