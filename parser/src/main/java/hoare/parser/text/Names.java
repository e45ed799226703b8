package hoare.parser.text;

import java.text.Normalizer;
import java.util.Set;

/** The spellings of a name. */
public final class Names {
  private Names() {}

  /** {@code x_0} for {@code x₀}. */
  public static String withUnderscore(String name) {
    for (int i = 1; i < name.length(); i++) {
      char c = name.charAt(i);
      if ((c >= '₀' && c <= 'ₜ') || (c >= 'ᵢ' && c <= 'ᵪ') || c == 'ⱼ') {
        return name.substring(0, i)
            + "_"
            + Normalizer.normalize(name.substring(i), Normalizer.Form.NFKC);
      }
    }
    return name;
  }

  /** The stem, with as many primes as it needs. */
  public static String fresh(String stem, Set<String> taken) {
    String name = stem;
    while (taken.contains(name)) {
      name += "'";
    }
    return name;
  }
}
