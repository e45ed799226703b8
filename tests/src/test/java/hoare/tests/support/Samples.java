package hoare.tests.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The inputs that several tests share. */
public final class Samples {
  /** True, but beyond the solver, and no run breaks it. */
  public static final String ENDLESS =
      "{ x > 0 ∧ y > 0 ∧ z > 0 } skip { x * x * x + y * y * y != z * z * z }";

  private Samples() {}

  public static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().matches(".*\\.(while|imp)")).sorted().toList();
    }
  }

  public static List<Path> specs() throws IOException {
    return filesIn(Invocation.ROOT.resolve("specs"));
  }

  public static List<Path> cases() throws IOException {
    return filesIn(Path.of("src/test/resources/cases"));
  }

  /** The code blocks of the manual. */
  public static List<String> blocks(String language) throws IOException {
    List<String> blocks = new ArrayList<>();
    try (Stream<Path> docs = Files.list(Invocation.ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(
                  Stream.of(Invocation.ROOT.resolve("README.md")),
                  docs.filter(file -> file.toString().endsWith(".md")).sorted())
              .toList()) {
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(Files.readString(page))
            .results()
            .forEach(block -> blocks.add(block.group(1)));
      }
    }
    return blocks;
  }
}
