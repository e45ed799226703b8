package hoare.parser.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the word that a misspelt one was probably meant to be. */
public final class Suggestions {
  private Suggestions() {}

  /** The nearest other word, if a slip or two of the fingers explains the difference. */
  public static Optional<String> closest(String word, Collection<String> known) {
    DamerauLevenshteinDistance distance = new DamerauLevenshteinDistance(word.length() > 5 ? 2 : 1);
    String lower = word.toLowerCase(Locale.ROOT);
    Map<Integer, String> byDistance = new TreeMap<>();
    for (String candidate : known) {
      int edits = distance.apply(lower, candidate.toLowerCase(Locale.ROOT));
      if (edits >= 0
          && edits < Math.min(word.length(), candidate.length())
          && !candidate.equals(word)) {
        byDistance.putIfAbsent(edits, candidate);
      }
    }
    return byDistance.values().stream().findFirst();
  }
}
