package hoare.verifier.engine;

import hoare.parser.text.Span;
import hoare.semantics.evaluation.Oracle;
import hoare.semantics.evaluation.World;
import hoare.syntax.Expr;
import hoare.syntax.Item;
import hoare.syntax.Program;
import hoare.verifier.Verdict;
import hoare.verifier.kernel.budget.Backstop;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.report.BreachFindings;
import hoare.verifier.report.Outcome;
import hoare.verifier.report.Reporter;
import hoare.verifier.search.Breach;
import hoare.verifier.search.Replayer;
import hoare.verifier.search.Target;
import hoare.verifier.search.Testing;
import java.util.Optional;
import java.util.function.Function;

/** Looks for a counterexample with the interpreter alone. It never loads the solver. */
public final class Falsification {

  private Falsification() {}

  public static Outcome of(Item item, Reporter reporter, Configuration options) {
    return Admission.refusal(item, reporter).orElseGet(() -> test(item, reporter, options));
  }

  private static Outcome test(Item item, Reporter reporter, Configuration options) {
    try (Backstop backstop = options.backstop()) {
      Budget budget = options.budget(item, backstop);
      return options.reasons(item, reporter).explain(test(item, reporter, options, budget), budget);
    }
  }

  private static Outcome test(Item item, Reporter reporter, Configuration options, Budget budget) {
    Program program = item.program().orElseThrow();
    Function<Budget, World> worlds = part -> new World(program, options.range(), Oracle.NONE, part);
    Testing testing = new Testing(new Replayer(worlds, Target.violation(program)));
    Optional<Breach> breach = testing.fully(budget);
    String count =
        "%d of %d runs met the precondition".formatted(testing.admitted(), testing.built());
    if (breach.isPresent()) {
      return Outcome.of(
          Verdict.REFUTED,
          new BreachFindings(program, reporter, worlds, budget)
              .violation(breach.get())
              .withNote(count));
    }
    Span place =
        program
            .postcondition()
            .map(Expr::span)
            .filter(span -> !span.equals(Span.NONE))
            .orElse(item.span());
    return Outcome.of(
        Verdict.UNKNOWN,
        reporter
            .error("runs.passed", place, "no run that was tried breaks the triple; " + count)
            .withNote(
                testing.admitted() == 0
                    ? "no start state was found, so nothing was tested; `hoare verify` can solve for one"
                    : "tests cannot prove it; `hoare verify` can"));
  }
}
