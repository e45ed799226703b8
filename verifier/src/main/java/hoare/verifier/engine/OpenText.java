package hoare.verifier.engine;

import hoare.parser.ParsedText;
import hoare.parser.Parser;
import hoare.parser.text.DeepStack;
import hoare.parser.text.Markup;
import hoare.syntax.Bare;
import hoare.syntax.FirstValues;
import hoare.syntax.Item;
import hoare.syntax.Program;
import hoare.syntax.print.ProgramPrinter;
import hoare.verifier.Result;
import hoare.verifier.report.Outcome;
import hoare.verifier.report.Reporter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A text that has been read, with the options under the conventions that it sets. */
public record OpenText(
    ParsedText parsed, Configuration options, Reporter reporter, ProvedLemmas lemmas) {
  /** With the lemmas before the item. */
  public Configuration optionsFor(Item item) {
    return lemmas.before(item);
  }

  /** What a command does with one item. */
  public interface Work {
    Outcome on(Item item, Reporter reporter, Configuration options);
  }

  public static OpenText of(String text, Configuration options, Parser.Purpose purpose) {
    return of(Parser.read(text, options.markup(), options.conventions(), purpose), options);
  }

  public static OpenText of(ParsedText parsed, Configuration options) {
    Configuration own = options.under(parsed.conventions());
    Reporter reporter = new Reporter(parsed.source());
    return new OpenText(parsed, own, reporter, new ProvedLemmas(parsed.items(), reporter, own));
  }

  /** For proving, with an error for each that no rule of the calculus applies to. */
  public List<Item> items() {
    return parsed.purpose() == Parser.Purpose.PROVING
            || parsed.purpose() == Parser.Purpose.ONE_OUTLINE
        ? DeepStack.run(() -> parsed.items().stream().map(Admission::admitted).toList())
        : parsed.items();
  }

  /**
   * Without the questions of a document, which have {@code {?}} for an assertion, unless that is
   * all.
   */
  public OpenText withoutQuestions() {
    return withoutInDocument(
        item ->
            item.program()
                    .filter(
                        triple ->
                            triple.precondition().isEmpty() || triple.postcondition().isEmpty())
                    .isPresent()
                && parsed.source().text(item.span()).contains("?"));
  }

  /**
   * Without each bare triple or procedure of a document that only states what a proof in it shows.
   */
  public OpenText proofsAlone() {
    Set<List<Object>> proved =
        parsed.items().stream()
            .filter(item -> !isBare(item) && !isDeclaration(item))
            .flatMap(item -> item.program().stream())
            .map(OpenText::claim)
            .collect(Collectors.toSet());
    return withoutQuestions()
        .withoutInDocument(
            item ->
                (isBare(item) || isDeclaration(item))
                    && proved.contains(claim(item.program().orElseThrow())));
  }

  private OpenText withoutInDocument(Predicate<Item> unwanted) {
    return (options.markup() == Markup.NONE && !parsed.isDocument())
            || parsed.items().stream().allMatch(unwanted)
        ? this
        : new OpenText(parsed.keeping(unwanted.negate()), options, reporter, lemmas);
  }

  private static boolean isBare(Item item) {
    return item.kind() == Item.Kind.PLAIN
        && item.as(Program.class).filter(triple -> triple.equals(triple.bare())).isPresent();
  }

  private static boolean isDeclaration(Item item) {
    return item.procedure()
        .filter(own -> own.body().equals(Bare.withClauses(own.body())))
        .isPresent();
  }

  /** The program is printed, since the names inside a call depend on the rest of the item. */
  private static List<Object> claim(Program written) {
    Program triple = new FirstValues(written.assigned()).named(written);
    return List.of(
        triple.precondition(),
        ProgramPrinter.onOneLine(Bare.of(triple.body()), Map.of()),
        triple.postcondition(),
        triple.total());
  }

  /** For work that gives no verdict. */
  public List<Result> written(Work work) {
    return DeepStack.run(
        () ->
            items().stream()
                .map(item -> reporter.result(item, work.on(item, reporter, options)))
                .toList());
  }

  /** {@code judge} gives the verdicts of the other readings. */
  public List<Result> judged(Work work, Work judge, Consumer<Result> listener) {
    return DeepStack.run(
        () -> {
          List<Result> results = new ArrayList<>();
          for (Item item : items()) {
            Result result = judged(item, work, judge);
            listener.accept(result);
            results.add(result);
          }
          return List.copyOf(results);
        });
  }

  public Result judged(Item item, Work work, Work judge) {
    Outcome outcome = work.on(item, reporter, optionsFor(item));
    return reporter.result(weighed(item, outcome, judge), outcome);
  }

  /** The item, with both verdicts in each warning whose other reading has another one. */
  public Item weighed(Item item, Outcome outcome, Work judge) {
    return new SecondReadings(this, item, judge).weighed(outcome.verdict());
  }
}
