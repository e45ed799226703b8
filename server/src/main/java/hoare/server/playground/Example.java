package hoare.server.playground;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file of {@code specs}, for the menu.
 *
 * @param text without the comments that are meant for the tests
 * @param values the first values that its {@code // args:} comment gives a run
 */
record Example(String topic, String title, String text, Optional<String> semantics, String values) {
  private static final Pattern FOR_TESTS =
      Pattern.compile("^// (?:expect|args):.*\n| *// expect:.*", Pattern.MULTILINE);
  private static final Pattern SEMANTICS = Pattern.compile("--semantics (\\S+)");
  private static final Pattern VALUE = Pattern.compile("--set (\\S+)|--input=(\\S+)");

  /** The basics first, and then by topic. */
  static List<Example> allIn(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> read(file, folder.relativize(file)))
          .sorted(
              Comparator.comparing((Example example) -> !example.topic.equals("basics"))
                  .thenComparing(Example::topic)
                  .thenComparing(Example::title))
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Example read(Path file, Path name) {
    String text;
    try {
      text = Files.readString(file);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    int depth = name.getNameCount();
    return new Example(
        depth == 1 ? "basics" : words(name.getName(0)),
        (depth > 2 ? words(name.getName(1)) + ": " : "") + words(name.getName(depth - 1)),
        FOR_TESTS.matcher(text).replaceAll(""),
        SEMANTICS.matcher(text).results().map(option -> option.group(1)).findFirst(),
        VALUE
            .matcher(text)
            .results()
            .map(set -> set.group(1) == null ? "input=(" + set.group(2) + ")" : set.group(1))
            .collect(joining(", ")));
  }

  private static String words(Path name) {
    return name.toString().replaceFirst("\\.\\w+$", "").replace('-', ' ');
  }
}
