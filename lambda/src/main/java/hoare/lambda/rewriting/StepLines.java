package hoare.lambda.rewriting;

import hoare.lambda.terms.LambdaPrinter;
import hoare.lambda.terms.LambdaTerm;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Turns steps into the lines of a chain: each has the rule that led to it, and marks the next
 * redex.
 */
public final class StepLines implements Consumer<Redex> {
  private static final int ROOM = 2_000;

  private final BiConsumer<String, Supplier<String>> lines;
  private String rule = "";
  private Supplier<String> reached;

  /** {@code lines} takes a rule, which is empty at first, and a term that need not be printed. */
  public StepLines(LambdaTerm start, BiConsumer<String, Supplier<String>> lines) {
    this.lines = lines;
    reached = () -> Hole.ROOT.print(start, ROOM);
  }

  @Override
  public void accept(Redex redex) {
    lines.accept(rule, () -> redex.place().print(LambdaPrinter.marked(redex.term()), ROOM));
    rule = redex.rule().toString();
    reached = () -> redex.place().print(redex.contractum(), ROOM);
  }

  /** Adds the last line. */
  public void close() {
    lines.accept(rule, reached);
  }
}
