package hoare.tests.generators;

import hoare.syntax.Trees;
import hoare.verifier.Verdict;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A total triple about a loop that may or may not end, with linear updates of the box's variables.
 * No run can be followed for ever, so the long ones are judged by their length.
 */
public record RandomLoop(String text) {
  /** With such small numbers, a loop that takes more steps does not end. */
  private static final int LONG_RUN = 3_000;

  public static RandomLoop from(Random random) {
    Function<String, String> term =
        main ->
            one(random, "%s", "%s", "%s", "-%s", "2 * %s", "%s / 2", "0").formatted(main)
                + one(random, "", "", " + x", " - x", " + y", " - y")
                + one(random, "", " + 1", " - 1", " - 1", " + 2", " - 3");
    Supplier<String> test =
        () ->
            one(random, "x", "y", "x + y", "x - y", "x mod 2")
                + one(random, " < ", " > ", " <= ", " >= ", " != ")
                + one(random, "0", "0", "1", "5", "-4");
    Supplier<String> step =
        () -> {
          String name = one(random, "x", "y");
          return name + " := " + term.apply(name);
        };
    String body =
        Stream.generate(
                () ->
                    one(
                        random,
                        "S",
                        "S",
                        "S",
                        "S",
                        "if B then S else S fi",
                        "if B then S fi",
                        "if * then S else S fi",
                        "if B then break fi",
                        "assume B",
                        "x, y := y, x",
                        "for i := 1 to 2 do S od",
                        "while B ∧ B do S od"))
            .limit(1 + random.nextInt(3))
            .collect(Collectors.joining("; "));
    String loop =
        one(
                random,
                "while B do %s od",
                "while B do %s od",
                "while B ∧ B do %s od",
                "while B ∨ B do %s od",
                "repeat %s until B")
            .formatted(body);
    return new RandomLoop(
        SharpTriple.triple(
            true,
            Pattern.compile("[SB]")
                .matcher(loop)
                .replaceAll(hole -> hole.group().equals("S") ? step.get() : test.get()),
            "true"));
  }

  private static String one(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  public boolean allows(Verdict verdict) {
    Box box = new Box(SharpTriple.parse(text), Optional.empty());
    boolean chooses = Trees.chooses(box.program().body());
    // The box does not try every endless row of choices, so it cannot deny that there is one.
    return switch (verdict) {
      case VERIFIED -> !box.hasLongRun(LONG_RUN);
      case REFUTED -> chooses || box.hasLongRun(LONG_RUN);
      default -> false;
    };
  }
}
