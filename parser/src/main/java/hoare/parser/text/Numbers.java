package hoare.parser.text;

import java.util.stream.Collectors;

/** How a message writes a natural number. */
public final class Numbers {
  private Numbers() {}

  /** As in {@code 1 step} and {@code 2 steps}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** As in {@code x₁₂}. */
  public static String subscript(long number) {
    return inDigits("₀₁₂₃₄₅₆₇₈₉", number);
  }

  /** As in {@code τ¹²}. */
  public static String superscript(long number) {
    return inDigits("⁰¹²³⁴⁵⁶⁷⁸⁹", number);
  }

  private static String inDigits(String digits, long number) {
    return String.valueOf(number)
        .chars()
        .mapToObj(digit -> Character.toString(digits.charAt(digit - '0')))
        .collect(Collectors.joining());
  }
}
