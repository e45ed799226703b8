package hoare.syntax;

import hoare.parser.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A proof in numbered lines, of which the last is what it proves. */
public record NumberedProof(List<Line> lines) implements Content {
  /**
   * One line.
   *
   * @param claim its triple; a formula {@code P} stands as {@code {true} skip {P}}
   */
  public record Line(
      String number,
      Program claim,
      boolean isFormula,
      ProofRule rule,
      List<String> premises,
      Span span) {
    Line with(Program other) {
      return new Line(number, other, isFormula, rule, premises, span);
    }
  }

  /** The last line's triple, with the invariants that the lines for its loops have. */
  public Program conclusion() {
    Map<Command, List<Expr>> invariants = new HashMap<>();
    for (Line line : lines) {
      if (line.rule().isForLoops()) {
        invariants.put(Rewriter.lowered(Bare.of(line.claim().body())), List.of(line.claim().pre()));
      }
    }
    Program last = lines.get(lines.size() - 1).claim();
    Function<Command.Loop, List<Expr>> proved =
        loop -> invariants.getOrDefault(Rewriter.lowered(Bare.of(loop)), List.of());
    return Annotations.invariants(
            last, loop -> loop.invariants().isEmpty() ? proved.apply(loop) : List.of())
        .addTo(last);
  }

  @Override
  public List<Program> programs() {
    return lines.stream().map(Line::claim).toList();
  }

  @Override
  public NumberedProof map(UnaryOperator<Program> change) {
    return new NumberedProof(
        lines.stream().map(line -> line.with(change.apply(line.claim()))).toList());
  }
}
