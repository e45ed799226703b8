package hoare.tests.generators;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts, swaps and splices the words of sample texts. */
public final class Damage {
  private static final Pattern PIECE = Pattern.compile("(?s)\\w+|\\s+|.");

  private final List<List<String>> samples;
  private final List<String> stray;

  /** {@code stray} has the signs that may be put in, with a space between each two. */
  public Damage(List<String> texts, String stray) {
    samples = texts.stream().map(Damage::pieces).toList();
    this.stray = List.of(stray.split(" ", -1));
  }

  /** The texts of the files in the folder that have this ending. */
  public static List<String> texts(Path folder, String ending) throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(ending)).sorted().toList()) {
        texts.add(Files.readString(file).replaceAll("//.*\n", ""));
      }
    }
    return texts;
  }

  private static List<String> pieces(String text) {
    return PIECE.matcher(text).results().map(MatchResult::group).toList();
  }

  /**
   * With a short stretch repeated until it has so many characters, which finds what is slow or
   * recurses.
   */
  public static String pumped(String text, int length, SplittableRandom random) {
    List<String> pieces = pieces(text + " ");
    int from = random.nextInt(pieces.size());
    int to = Math.min(pieces.size(), from + 1 + random.nextInt(random.nextBoolean() ? 4 : 60));
    String stretch = String.join("", pieces.subList(from, to));
    return String.join("", pieces.subList(0, from))
        + stretch.repeat(1 + length / stretch.length())
        + String.join("", pieces.subList(to, pieces.size()));
  }

  public String mutant(SplittableRandom random) {
    List<String> pieces = new ArrayList<>(samples.get(random.nextInt(samples.size())));
    for (int left = 1 + random.nextInt(4); left > 0 && !pieces.isEmpty(); left--) {
      int at = random.nextInt(pieces.size());
      List<String> stretch =
          pieces.subList(at, Math.min(pieces.size(), at + 1 + random.nextInt(12)));
      List<String> other = samples.get(random.nextInt(samples.size()));
      int from = random.nextInt(other.size());
      switch (random.nextInt(8)) {
        case 0 -> pieces.remove(at);
        case 1 -> stretch.clear();
        case 2 -> Collections.swap(pieces, at, random.nextInt(pieces.size()));
        case 3 -> pieces.addAll(at, other.subList(from, Math.min(other.size(), from + 12)));
        case 4 ->
            pieces
                .subList(random.nextBoolean() ? 0 : at, random.nextBoolean() ? at : pieces.size())
                .clear();
        case 5 -> pieces.set(at, stray.get(random.nextInt(stray.size())));
        default -> pieces.add(at, " " + stray.get(random.nextInt(stray.size())) + " ");
      }
    }
    return String.join("", pieces);
  }
}
