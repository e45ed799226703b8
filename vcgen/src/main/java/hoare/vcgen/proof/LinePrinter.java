package hoare.vcgen.proof;

import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.ProofRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a derivation as numbered lines. */
public final class LinePrinter {
  private static final int LONG_FORMULA = 12;
  private static final int LONG_COMMAND = 36;
  private static final int RULE_COLUMN = 72;

  private record Line(String claim, String reason) {}

  private final Abbreviations names;
  private final boolean total;
  private final List<Line> lines = new ArrayList<>();

  private LinePrinter(Abbreviations names, boolean total) {
    this.names = names;
    this.total = total;
  }

  /** {@code taken} holds the names that an abbreviation must avoid. */
  public static String print(
      Derivation proof, boolean total, Calculus calculus, Set<String> taken) {
    Abbreviations names = new Abbreviations(taken);
    for (Derivation part : proof.all()) {
      if (part.rule() == ProofRule.WHILE || part.rule() == ProofRule.STAR) {
        names.nameIfLonger(LONG_FORMULA, "I", part.pre());
      }
      if (!part.command().parts().isEmpty() && !(part.command() instanceof Command.Sequence)) {
        part.command().parts().forEach(inner -> names.nameIfLonger(LONG_COMMAND, inner));
        names.nameIfLonger(LONG_COMMAND, part.command());
      }
    }
    LinePrinter printer = new LinePrinter(names, total);
    // That x is old(x) at the start is no matter of logic, so the last line leaves it to the
    // solver.
    printer.write(proof, needed -> !calculus.mentionsOld(needed));
    StringBuilder text = new StringBuilder();
    names
        .meanings()
        .forEach(
            (name, meaning) ->
                text.append("let ").append(name).append(" = ").append(meaning).append('\n'));
    return text.append(text.isEmpty() ? "" : "\n") + printer.text();
  }

  private int add(String claim, String reason) {
    lines.add(new Line(claim, reason));
    return lines.size();
  }

  private int write(Derivation proof, Predicate<Expr> isLogic) {
    List<Integer> cited = new ArrayList<>();
    proof.premises().forEach(premise -> cited.add(write(premise, needed -> true)));
    proof
        .implication(true)
        .filter(isLogic)
        .ifPresent(
            needed -> cited.add(0, add(names.printImplication(needed), ProofRule.LOGIC.label())));
    proof
        .implication(false)
        .ifPresent(
            needed -> cited.add(add(names.printImplication(needed), ProofRule.LOGIC.label())));
    return add(
        names.print(proof, total),
        (proof.rule().label()
                + " "
                + cited.stream().map(String::valueOf).collect(Collectors.joining(", ")))
            .strip());
  }

  private String text() {
    int digits = String.valueOf(lines.size()).length();
    int width =
        lines.stream()
            .mapToInt(line -> line.claim().length())
            .filter(length -> length <= RULE_COLUMN)
            .max()
            .orElse(1);
    return IntStream.range(0, lines.size())
        .mapToObj(
            i ->
                ("%" + digits + "d. %-" + width + "s  by %s\n")
                    .formatted(i + 1, lines.get(i).claim(), lines.get(i).reason()))
        .collect(Collectors.joining());
  }
}
