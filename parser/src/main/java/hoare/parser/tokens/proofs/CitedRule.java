package hoare.parser.tokens.proofs;

import hoare.syntax.ProofRule;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The rule and the premises that a line of a proof gives as its reason. */
public record CitedRule(ProofRule rule, List<String> premises, boolean inTree) {
  /** The word by which a step of a tree cites its premises. */
  public static final String ABOVE = "above";

  private static final Pattern PART =
      Pattern.compile("\\ba\\W*\\d+|\\d+|(?:repeat-until|do-while)|\\p{L}+|[^\\s,;:.&()\\[\\]_+-]");

  private static final Set<String> FILLERS =
      Set.of(
          ("above by the rule rules axiom ax of from and on with line lines using via to applied hoare law statement predicate "
                  + "backward backwards partial total h p t pure laws fact facts then regel aus und mit")
              .split(" ", -1));

  /**
   * As {@code (1, 2, Compunere)}: words in brackets that name no rule of ours leave the choice
   * open.
   */
  public static Optional<CitedRule> inBrackets(String text) {
    return Optional.of(text)
        .filter(all -> all.matches("\\([\\p{L}\\d\\s,.-]*\\p{L}{3}[\\p{L}\\d\\s,.-]*\\)"))
        .map(
            all ->
                new CitedRule(
                    ProofRule.UNNAMED,
                    parts(all).stream()
                        .filter(part -> Character.isDigit(part.charAt(0)))
                        .map(CitedRule::plain)
                        .toList(),
                    false));
  }

  /** Nothing unless every word is known, and all name one rule. */
  public static Optional<CitedRule> of(String text) {
    Set<ProofRule> rules = EnumSet.noneOf(ProofRule.class);
    List<String> premises = new ArrayList<>();
    for (String part : parts(text)) {
      if (Character.isDigit(part.charAt(0))) {
        premises.add(plain(part));
      } else if (!FILLERS.contains(part)) {
        Optional<ProofRule> rule = ProofRule.cited(part);
        if (rule.isEmpty()) {
          return Optional.empty();
        }
        rules.add(rule.get());
      }
    }
    if (rules.contains(ProofRule.FORWARD)) {
      rules.remove(ProofRule.ASSIGNMENT);
    }
    // As in "the rule for if".
    if (rules.size() > 1) {
      rules.remove(
          rules.equals(EnumSet.of(ProofRule.FOR, ProofRule.WHILE)) && !parts(text).contains("while")
              ? ProofRule.WHILE
              : ProofRule.FOR);
    }
    // "Consequence and arithmetic" cites the one rule that has a premise.
    if (rules.size() > 1) {
      rules.remove(ProofRule.LOGIC);
    }
    return rules.size() == 1
        ? Optional.of(new CitedRule(rules.iterator().next(), premises, parts(text).contains(ABOVE)))
        : Optional.empty();
  }

  private static List<String> parts(String text) {
    return PART.matcher(text.toLowerCase(Locale.ROOT)).results().map(MatchResult::group).toList();
  }

  /** The words that are meant to name the rule. */
  public static List<String> words(String text) {
    return parts(text).stream()
        .filter(part -> !FILLERS.contains(part) && !Character.isDigit(part.charAt(0)))
        .toList();
  }

  /** A line's number, without leading zeros. */
  public static String plain(String digits) {
    return digits.replaceFirst("^0+(?=.)", "");
  }
}
