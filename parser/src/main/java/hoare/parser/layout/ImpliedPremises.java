package hoare.parser.layout;

import hoare.syntax.Command;
import hoare.syntax.NumberedProof;
import hoare.syntax.ProofRule;
import hoare.syntax.Trees;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Finds the premises in a numbered proof whose lines name their rules, but cite no numbers. */
final class ImpliedPremises {
  private ImpliedPremises() {}

  /**
   * Each line takes the latest ones that no other has taken, as far as they are about its command.
   */
  static List<NumberedProof.Line> cited(List<NumberedProof.Line> lines) {
    Deque<NumberedProof.Line> open = new ArrayDeque<>();
    List<NumberedProof.Line> all = new ArrayList<>();
    for (NumberedProof.Line line : lines) {
      boolean axiom =
          line.isFormula()
              || (line.claim().body() instanceof Command.Basic
                  && line.claim().body().rule() == line.rule())
              || line.rule() == ProofRule.FORWARD;
      List<Command> uncovered = axiom ? new ArrayList<>() : basics(line);
      List<NumberedProof.Line> taken = new ArrayList<>();
      for (NumberedProof.Line earlier : open) {
        if (earlier.isFormula()
            ? line.rule() == ProofRule.CONSEQUENCE
            : covers(earlier, uncovered)) {
          taken.add(0, earlier);
        }
      }
      open.removeAll(taken);
      open.push(line);
      all.add(line.citing(taken.stream().map(NumberedProof.Line::number).toList()));
    }
    return all;
  }

  /** If so, its commands are struck off. */
  private static boolean covers(NumberedProof.Line premise, List<Command> uncovered) {
    List<Command> own = basics(premise);
    boolean fits = !own.isEmpty() && uncovered.containsAll(own);
    if (fits) {
      own.forEach(uncovered::remove);
    }
    return fits;
  }

  private static List<Command> basics(NumberedProof.Line line) {
    return new ArrayList<>(Trees.basics(line.claim().body()));
  }
}
