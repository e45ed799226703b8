package hoare.cli.reports;

import hoare.semantics.Value;
import hoare.verifier.Execution;
import hoare.verifier.Result;
import hoare.verifier.Start;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A result, with what it takes to write the {@code hoare run} command that repeats one of its runs.
 *
 * @param item how that command selects the item, unless it is the file's only one
 * @param time how long the item took, or zero if it was not timed
 */
public record Reported(
    String file, Result result, Optional<String> item, List<String> conventions, Duration time) {

  public static List<Reported> all(String file, List<Result> results, List<String> conventions) {
    return all(file, results, conventions, List.of());
  }

  public static List<Reported> all(
      String file, List<Result> results, List<String> conventions, List<Duration> times) {
    List<String> names = results.stream().flatMap(result -> result.name().stream()).toList();
    List<Reported> all = new ArrayList<>();
    for (Result result : results) {
      String item =
          result
              .name()
              .filter(name -> Collections.frequency(names, name) == 1)
              .orElseGet(() -> number(names, all.size()));
      Duration time = all.size() < times.size() ? times.get(all.size()) : Duration.ZERO;
      all.add(
          new Reported(
              file,
              result,
              Optional.of(item).filter(word -> results.size() > 1),
              conventions,
              time));
    }
    return all;
  }

  /** A name wins over a number, so leading zeros keep this one from being another item's name. */
  private static String number(List<String> names, int index) {
    String number = String.valueOf(index + 1);
    while (names.contains(number)) {
      number = "0" + number;
    }
    return number;
  }

  /** For this system's shell. With {@code ascii} it is ASCII, if the shell has escapes. */
  String replay(Execution run, boolean ascii) {
    List<String> words =
        new ArrayList<>(
            List.of(
                "hoare", "run", file.startsWith("-") && file.length() > 1 ? "./" + file : file));
    item.ifPresent(name -> words.addAll(List.of("--item", name)));
    run.difference()
        .ifPresent(sides -> words.addAll(List.of("--side", sides.witness().toString())));
    run.start()
        .forEach(
            (name, value) -> {
              if (name.equals("input") && value instanceof Value.Sequence input) {
                words.addAll(
                    input.elements().isEmpty()
                        ? List.of()
                        : List.of("--input=" + list(input.elements())));
              } else if (!(name.equals("output") && value.equals(new Value.Sequence(List.of())))) {
                words.addAll(List.of("--set", name + "=" + value));
              }
            });
    if (!run.choices().isEmpty()) {
      words.add("--choose=" + list(run.choices()));
    }
    if (run.stopped() || run.steps() > Start.DEFAULT_MAX_STEPS) {
      words.addAll(List.of("--max-steps", String.valueOf(Math.max(1, run.steps()))));
    }
    words.addAll(conventions);
    return words.stream()
        .map(word -> Shell.OWN.quoted(word, ascii))
        .collect(Collectors.joining(" "));
  }

  private static String list(List<?> values) {
    return values.stream().map(String::valueOf).collect(Collectors.joining(","));
  }
}
