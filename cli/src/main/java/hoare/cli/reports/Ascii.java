package hoare.cli.reports;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells text in ASCII, using the language's own spellings for its symbols. */
final class Ascii {
  private static final String SYMBOLS =
      "∧ && ∨ || ¬ ! → -> ⇒ => ↔ <-> ⇔ <=> ≤ <= ⩽ <= ≥ >= ⩾ >= ≠ != × * · * ⋅ * ∗ * − - – - — - ÷ /"
          + " ← <- ≔ := ⟨ < ⟩ > ‹ < › > ε () ⊤ true ⊥ false ↦ |-> ’ ' ‘ ' ′ ' “ \" ” \" ß ss ✓ ok ✗ XX ⟦ [[ ⟧ ]]";
  private static final String MATHEMATICS =
      "⊥ _|_ σ sigma Γ Gamma κ kappa λ \\ α alpha β beta γ gamma η eta π pi τ tau ∘ o ⋈ |><| ▷ |>";
  private static final Map<Integer, String> SPELLINGS = spellings();

  private Ascii() {}

  private static Map<Integer, String> spellings() {
    Map<Integer, String> spellings =
        new HashMap<>(
            Map.of((int) '∀', "forall ", (int) '∃', "exists ", (int) 'Σ', "sum", (int) '∑', "sum"));
    String[] pairs = SYMBOLS.split(" ", -1);
    for (int i = 0; i < pairs.length; i += 2) {
      spellings.put(pairs[i].codePointAt(0), pairs[i + 1]);
    }
    return spellings;
  }

  static String spell(String text) {
    String marked = withSums(text).replaceAll("[₀-₉]+", "_$0").replaceAll("[⁰¹²³⁴-⁹ⁿ]+", "^$0");
    return marked.codePoints().mapToObj(Ascii::spell).collect(Collectors.joining());
  }

  /** Greek letters name rules, states and continuations. What a λ term becomes reads back. */
  static String spellMathematics(String text) {
    String[] pairs = MATHEMATICS.split(" ", -1);
    String spelled = text;
    for (int i = 0; i < pairs.length; i += 2) {
      spelled = spelled.replace(pairs[i], pairs[i + 1]);
    }
    return spelled;
  }

  /** Leaves letters as they are, and with them {@code ε} and {@code Σ} inside a name. */
  static String spellSymbols(String text) {
    return Pattern.compile("[^\\p{ASCII}\\p{L}\\p{M}₀-₉]|(?<![\\p{L}\\d_])[εΣ](?![\\p{L}\\d_])")
        .matcher(withSums(text))
        .replaceAll(symbol -> Matcher.quoteReplacement(spell(symbol.group().codePointAt(0))));
  }

  /** The word for {@code Σ} needs brackets. */
  private static String withSums(String text) {
    return text.replaceAll(
        "(?<![\\p{L}\\d_])Σ (old\\([^()]*\\)|[\\p{L}_][\\p{L}\\p{M}\\d_'₀-₉]*)", "sum($1)");
  }

  private static String spell(int c) {
    if (SPELLINGS.containsKey(c)) {
      return SPELLINGS.get(c);
    }
    String plain =
        Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    return plain.chars().allMatch(part -> part < 0x80) ? plain : "\\u%04X".formatted(c);
  }
}
