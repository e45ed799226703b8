package hoare.verifier.lambda;

import hoare.lambda.questions.KleeneChain;
import hoare.lambda.reading.LambdaFile;
import hoare.lambda.reading.LambdaItem;
import hoare.lambda.reading.LambdaItem.Kind;
import hoare.lambda.terms.Fuel;
import hoare.lambda.terms.LambdaPrinter;
import hoare.parser.text.DeepStack;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Source;
import hoare.verifier.Reason;
import hoare.verifier.Result;
import hoare.verifier.TypedTerm;
import hoare.verifier.Verdict;
import hoare.verifier.report.Outcome;
import hoare.verifier.report.Remark;
import hoare.verifier.report.Reporter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Reads a text, and gives each item to the command that is for its kind. */
public final class LambdaText {
  /** For one search at effort 1, in nodes visited. */
  private static final double WORK = 4_000_000;

  private static final double MOST_WORK = 1e15;

  private final Reporter reporter;
  private final boolean typed;

  public LambdaText(String text, boolean typed) {
    reporter = new Reporter(new Source(text));
    this.typed = typed;
  }

  public List<Result> reduce(ReductionRequest request) {
    return each(
        Kind.TERM,
        request.approximants(),
        (item, naturals) -> new TermReduction(reporter, item).outcome(request));
  }

  public List<Result> check(boolean exact, double effort) {
    return each(
        Kind.CHAIN,
        OptionalInt.empty(),
        (item, naturals) -> new ChainReview(reporter, item).outcome(exact, work(effort)));
  }

  public List<Result> equiv(double effort) {
    return each(
        Kind.EQUIVALENCE,
        OptionalInt.empty(),
        (item, naturals) -> new TermComparison(reporter, item).outcome(naturals, work(effort)));
  }

  private static long work(double effort) {
    return (long) Math.min(WORK * effort, MOST_WORK);
  }

  private List<Result> each(
      Kind wanted, OptionalInt approximants, BiFunction<LambdaItem, Boolean, Outcome> work) {
    return DeepStack.run(
        () -> {
          LambdaFile.Contents file;
          try {
            file = LambdaFile.read(reporter.source(), typed);
          } catch (OutOfMemoryError full) {
            return List.of(Result.error("limit", "this file is too large for the memory at hand"));
          }
          List<Result> results = new ArrayList<>();
          for (LambdaItem item : file.items()) {
            if (item.terms().isEmpty()) {
              results.add(
                  reporter.result(
                      item.name(),
                      item.span(),
                      item.diagnostics(),
                      Outcome.UNREADABLE,
                      Optional.empty()));
            } else if (item.kind() != Kind.DEFINITION || approximants.isPresent()) {
              Outcome outcome = outcome(item, wanted, () -> work.apply(item, file.naturals()));
              results.add(
                  reporter.result(
                      item.name(),
                      item.span(),
                      item.diagnostics(),
                      outcome,
                      Optional.of(term(item, approximants))));
            }
          }
          return results.isEmpty()
              ? List.of(
                  Result.error(
                      "syntax",
                      "this file has no item; below the definitions, write " + description(wanted)))
              : results;
        });
  }

  private Outcome outcome(LambdaItem item, Kind wanted, Supplier<Outcome> work) {
    if (item.kind() == Kind.DEFINITION) {
      return Outcome.of(Verdict.FINISHED, List.of());
    }
    if (item.kind() != wanted) {
      return reporter.refusal(
          Diagnostic.error(
              "unsupported",
              item.span(),
              "`hoare %s` takes %s".formatted(command(wanted), description(wanted)),
              "this item is for `hoare " + command(item.kind()) + "`"));
    }
    try {
      return work.get();
    } catch (OutOfMemoryError | StackOverflowError full) {
      Remark limit =
          reporter.error("limit", item.span(), "this item needs more memory than there is");
      return wanted == Kind.TERM
          ? Outcome.of(Verdict.UNFINISHED, limit)
          : Outcome.unknown(Reason.INCOMPLETE, List.of(limit));
    }
  }

  private static String command(Kind kind) {
    return kind == Kind.CHAIN ? "check" : kind == Kind.EQUIVALENCE ? "equiv" : "reduce";
  }

  private static String description(Kind kind) {
    return kind == Kind.CHAIN
        ? "a chain of steps, such as `(λx. x) 1 →β 1`"
        : kind == Kind.EQUIVALENCE ? "two terms with `~` between them" : "a single term";
  }

  private TypedTerm term(LambdaItem item, OptionalInt last) {
    List<TypedTerm.Approximants> tables = new ArrayList<>();
    if (last.isPresent()) {
      Fuel fuel = new Fuel(work(5));
      item.recursive().stream()
          .flatMap(definition -> KleeneChain.of(definition, last.getAsInt(), fuel).stream())
          .forEach(
              chain ->
                  tables.add(
                      new TypedTerm.Approximants(
                          chain.name(), chain.transformation(), chain.arguments(), chain.rows())));
    }
    return new TypedTerm(
        LambdaPrinter.brief(item.first()),
        item.typing().filter(typing -> typed).map(typing -> typing.type().toString()),
        tables);
  }
}
