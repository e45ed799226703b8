package hoare.cli.reports;

import hoare.semantics.Value;
import hoare.verifier.Execution;
import hoare.verifier.Result;
import hoare.verifier.Start;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes the {@code hoare run} command that repeats a run.
 *
 * @param ascii whether to escape all else, since a name that is respelled is another name
 */
public record Replay(Optional<Integer> intBits, boolean ascii) {
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\p{L}\\p{N}_./=,:+-]+");

  public Replay(Optional<Integer> intBits) {
    this(intBits, false);
  }

  Replay shownOn(Terminal terminal) {
    return new Replay(intBits, terminal.ascii());
  }

  /** For the runs of one of a file's results. */
  Function<Execution, String> of(String file, List<Result> results, int index) {
    Optional<String> name = results.get(index).name();
    boolean unique = results.stream().filter(result -> result.name().equals(name)).count() == 1;
    Optional<String> item =
        results.size() == 1
            ? Optional.empty()
            : name.filter(word -> unique).or(() -> Optional.of(number(results, index)));
    return run -> command(file, item, run);
  }

  /** A name wins over a number, so leading zeros keep this one from being another item's name. */
  private static String number(List<Result> results, int index) {
    List<String> names = results.stream().flatMap(result -> result.name().stream()).toList();
    String number = String.valueOf(index + 1);
    while (names.contains(number)) {
      number = "0" + number;
    }
    return number;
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
    return words.stream().map(this::quoted).collect(Collectors.joining(" "));
  }

  private static String list(List<?> values) {
    return values.stream().map(String::valueOf).collect(Collectors.joining(","));
  }

  /** For a POSIX shell. */
  private String quoted(String word) {
    if (word.chars().anyMatch(c -> Character.isISOControl(c) || (ascii && c > '~'))) {
      return escaped(word);
    }
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static String escaped(String word) {
    StringBuilder text = new StringBuilder("$'");
    for (byte part : word.getBytes(StandardCharsets.UTF_8)) {
      boolean plain = part >= ' ' && part <= '~' && part != '\'' && part != '\\';
      text.append(plain ? Character.toString(part) : "\\%03o".formatted(Byte.toUnsignedInt(part)));
    }
    return text + "'";
  }
}
