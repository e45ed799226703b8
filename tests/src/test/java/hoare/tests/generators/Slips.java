package hoare.tests.generators;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The small mistakes of someone who copies a text. */
public final class Slips {
  private static final Pattern ANYWHERE =
      Pattern.compile("\\b[xy0-3]\\b|(?<= )[-+<>≤≥=≠∧∨→](?= )|¬|\\btl ");
  private static final Pattern IN_TERMS = Pattern.compile("(?<=\\()[xy](?=\\))");
  private static final List<List<String>> CONFUSED =
      List.of(
          List.of("x", "y"),
          List.of("0", "1", "2", "3"),
          List.of("+", "-"),
          List.of("<", "≤", ">", "≥", "=", "≠"),
          List.of("∧", "∨", "→"));

  private Slips() {}

  public static String one(String text, Random random) {
    return one(text, ANYWHERE, random);
  }

  /** It keeps a random program within what the box can follow. */
  public static String harmlessToLoops(String text, Random random) {
    return one(text, IN_TERMS, random);
  }

  private static String one(String text, Pattern places, Random random) {
    List<MatchResult> found = places.matcher(text).results().toList();
    if (found.isEmpty()) {
      return text;
    }
    MatchResult place = found.get(random.nextInt(found.size()));
    List<String> others =
        CONFUSED.stream()
            .filter(group -> group.contains(place.group()))
            .flatMap(List::stream)
            .filter(other -> !other.equals(place.group()))
            .toList();
    return text.substring(0, place.start())
        + (others.isEmpty() ? "" : others.get(random.nextInt(others.size())))
        + text.substring(place.end());
  }
}
