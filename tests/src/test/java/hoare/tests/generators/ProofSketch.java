package hoare.tests.generators;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A derivation as text, right or wrong, which can be written in each notation.
 *
 * @param frame the command, with {@code %s} for that of each premise that is a triple
 * @param cites what its line cites in the place of its premises, as offsets from its own number
 */
public record ProofSketch(
    String rule,
    String pre,
    String frame,
    String post,
    boolean total,
    List<ProofSketch> premises,
    List<Integer> cites) {
  /** How a proof is written. */
  public enum Notation {
    OUTLINE,
    LINES,
    TREE
  }

  static ProofSketch by(
      String rule, String pre, String frame, String post, ProofSketch... premises) {
    return new ProofSketch(rule, pre, frame, post, false, List.of(premises), List.of());
  }

  static ProofSketch axiom(String pre, String assignment, String post) {
    return by("assignment", pre, assignment, post);
  }

  static ProofSketch logic(String formula) {
    return by("logic", "", "", formula);
  }

  ProofSketch between(String stronger, String weaker) {
    return by(
            "consequence",
            stronger,
            "%s",
            weaker,
            logic("(%s) → (%s)".formatted(stronger, pre)),
            this,
            logic("(%s) → (%s)".formatted(post, weaker)))
        .inBrackets(total);
  }

  ProofSketch then(ProofSketch next) {
    return by("sequence", pre, "%s; %s", next.post, this, next);
  }

  /** This conclusion alone gets the brackets. */
  ProofSketch inBrackets(boolean square) {
    return new ProofSketch(rule, pre, frame, post, square, premises, cites);
  }

  ProofSketch allTotal() {
    return new ProofSketch(
        rule, pre, frame, post, true, premises.stream().map(ProofSketch::allTotal).toList(), cites);
  }

  ProofSketch citing(Integer... offsets) {
    return new ProofSketch(rule, pre, frame, post, total, premises, List.of(offsets));
  }

  private String framing(Function<ProofSketch, String> part) {
    return frame.formatted(
        premises.stream().filter(one -> !one.frame.isEmpty()).map(part).toArray());
  }

  private String command() {
    return framing(ProofSketch::command);
  }

  private static String assertion(String formula, boolean square) {
    return (square ? "[ %s ]" : "{ %s }").formatted(formula);
  }

  public String conclusion() {
    return frame.isEmpty()
        ? post
        : assertion(pre, total) + " " + command() + " " + assertion(post, total);
  }

  public String in(Notation notation) {
    return switch (notation) {
      case OUTLINE -> outline(total);
      case LINES -> String.join("\n", lines(new ArrayList<>()));
      case TREE -> String.join("\n", tree());
    };
  }

  private String outline(boolean square) {
    return assertion(pre, square)
        + "\n"
        + framing(part -> "\n" + part.outline(square) + "\n").strip().replace("\n; \n", ";\n")
        + "\n"
        + assertion(post, square);
  }

  private List<String> lines(List<String> earlier) {
    List<Integer> numbers = new ArrayList<>();
    premises.forEach(premise -> numbers.add(premise.lines(earlier).size()));
    int own = earlier.size() + 1;
    Stream<Integer> cited =
        cites.isEmpty() ? numbers.stream() : cites.stream().map(offset -> own + offset);
    earlier.add(
        "%d. %s  by %s %s"
            .formatted(
                own,
                conclusion(),
                rule,
                cited.map(String::valueOf).collect(Collectors.joining(", "))));
    return earlier;
  }

  /** Its rows, all equally long. */
  private List<String> tree() {
    if (frame.isEmpty()) {
      return List.of(post);
    }
    List<List<String>> above = premises.stream().map(ProofSketch::tree).toList();
    List<String> rows = new ArrayList<>();
    for (int up = above.stream().mapToInt(List::size).max().orElse(0); up > 0; up--) {
      StringBuilder row = new StringBuilder();
      for (List<String> part : above) {
        row.append(up > part.size() ? " ".repeat(part.get(0).length()) : part.get(part.size() - up))
            .append("      ");
      }
      rows.add(row.toString());
    }
    int width = Math.max(conclusion().length(), rows.isEmpty() ? 0 : rows.get(0).length());
    rows.add("-".repeat(width) + " " + rule);
    rows.add(conclusion());
    int whole = width + 1 + rule.length();
    return rows.stream().map(row -> row + " ".repeat(whole - row.length())).toList();
  }
}
