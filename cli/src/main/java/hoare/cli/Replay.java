package hoare.cli;

import hoare.semantics.Value;
import hoare.verifier.Execution;
import hoare.verifier.Result;
import hoare.verifier.Start;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the {@code hoare run} command that repeats a run. */
record Replay(Optional<Integer> intBits) {
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\p{L}\\p{N}_./=,:+-]+");

  /** For the runs of one of a file's results. */
  Function<Execution, String> of(String file, List<Result> results, int index) {
    Optional<String> name = results.get(index).name();
    boolean unique = results.stream().filter(result -> result.name().equals(name)).count() == 1;
    Optional<String> item =
        results.size() == 1
            ? Optional.empty()
            : name.filter(word -> unique).or(() -> Optional.of(String.valueOf(index + 1)));
    return run -> command(file, item, run);
  }

  private String command(String file, Optional<String> item, Execution run) {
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
    if (run.steps() > Start.DEFAULT_MAX_STEPS) {
      words.addAll(List.of("--max-steps", String.valueOf(run.steps())));
    }
    intBits.ifPresent(bits -> words.addAll(List.of("--int-bits", bits.toString())));
    return words.stream().map(Replay::quoted).collect(Collectors.joining(" "));
  }

  private static String list(List<?> values) {
    return values.stream().map(String::valueOf).collect(Collectors.joining(","));
  }

  /** For a POSIX shell. */
  private static String quoted(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
