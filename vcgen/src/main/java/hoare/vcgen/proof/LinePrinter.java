package hoare.vcgen.proof;

import hoare.syntax.Expr;
import hoare.syntax.ProofRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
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

  private final List<Line> lines = new ArrayList<>();

  private LinePrinter(Abbreviations names) {
    this.names = names;
  }

  /** {@code taken} holds the names that an abbreviation must avoid. */
  public static String print(Derivation proof, Calculus calculus, Set<String> taken) {
    Abbreviations names = new Abbreviations(taken);
    for (Derivation part : proof.all()) {
      if (part.rule().isForLoops()) {
        names.nameIfLonger(LONG_FORMULA, "I", part.pre());
      }
      if (!part.core().premises().isEmpty() && part.core().rule() != ProofRule.SEQUENCE) {
        part.core().premises().forEach(inner -> names.nameIfLonger(LONG_COMMAND, inner.command()));
        names.nameIfLonger(LONG_COMMAND, part.command());
      }
    }
    LinePrinter printer = new LinePrinter(names);
    // That x is old(x) at the start is no matter of logic, so the last line leaves it to the
    // solver.
    printer.write(proof, calculus::mentionsOld);
    StringBuilder text = new StringBuilder();
    names
        .meanings()
        .forEach(
            (name, meaning) ->
                text.append("let ").append(name).append(" = ").append(meaning).append('\n'));
    return text.append(text.isEmpty() ? "" : "\n") + printer.text();
  }

  /** Gives the line's number. An implication comes just before its use, unless it is left out. */
  private int write(Derivation proof, Predicate<Expr> isLeftOut) {
    List<Derivation> premises = proof.premises();
    Map<Integer, String> cited = new TreeMap<>();
    for (boolean formulas : List.of(false, true)) {
      for (int i = 0; i < premises.size(); i++) {
        Derivation premise = premises.get(i);
        if (premise.isFormula() == formulas
            && !(formulas && i == 0 && isLeftOut.test(premise.post()))) {
          cited.put(i, String.valueOf(write(premise, formula -> false)));
        }
      }
    }
    lines.add(
        new Line(
            names.print(proof),
            (proof.rule().label() + " " + String.join(", ", cited.values())).strip()));
    return lines.size();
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
