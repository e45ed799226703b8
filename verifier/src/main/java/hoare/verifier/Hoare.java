package hoare.verifier;

import hoare.parser.Parser;
import hoare.parser.text.DeepStack;
import hoare.verifier.engine.Checking;
import hoare.verifier.engine.Comparison;
import hoare.verifier.engine.Falsification;
import hoare.verifier.engine.ItemSession;
import hoare.verifier.engine.Listings;
import hoare.verifier.engine.OpenText;
import hoare.verifier.engine.PlainSpelling;
import hoare.verifier.engine.ProofWriter;
import hoare.verifier.engine.Runner;
import hoare.verifier.engine.SecondReadings;
import hoare.verifier.engine.Transformers;
import hoare.verifier.engine.Verification;
import hoare.verifier.kernel.smt.Backend;
import hoare.verifier.report.Outcome;
import hoare.verifier.report.SolverWarning;
import hoare.verifier.smt.SolverUnavailable;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Verifies, checks and runs the items of a spec file. Each method gives a result for each item, in
 * the order of the text. Bad text gives the verdict {@link Verdict#ERROR}, never an exception;
 * {@link SolverUnavailable} is thrown if no solver can be started. Any thread may make the calls.
 */
public final class Hoare {
  private Hoare() {}

  /** Starts Z3 in the background, for a caller who is about to need it. */
  public static void prepareSolver() {
    Backend.prepare();
  }

  /**
   * One line with the cause and the cure, if Z3 cannot be loaded and Princess stands in. It waits
   * until Z3 has been tried, so the answer is the same before and after any result.
   */
  public static Optional<String> solverWarning() {
    return solverWarning(Options.DEFAULT);
  }

  /** The same, but nothing if the options choose another solver. */
  public static Optional<String> solverWarning(Options options) {
    return options.held.backend().failure().map(SolverWarning::of);
  }

  /** Is each triple true? */
  public static List<Result> verify(String text, Options options) {
    return triples(text, options)
        .withoutQuestions()
        .judged(
            inSession(session -> new Verification(session).outcome()),
            SecondReadings::verifying,
            options.listener);
  }

  /** Does a run break the triple? This uses the interpreter alone, and never loads the solver. */
  public static List<Result> falsify(String text, Options options) {
    return triples(text, options).judged(Falsification::of, Falsification::of, options.listener);
  }

  /** Is each written proof correct? The results have a {@link Result#review}. */
  public static List<Result> check(String text, Options options) {
    return DeepStack.run(triples(text, options)::proofsAlone)
        .judged(Checking::withTruth, Checking::of, options.listener);
  }

  /**
   * Verifies each triple, and writes its proof as the result's text. See {@link
   * ProofStyle#document}.
   */
  public static List<Result> prove(String text, ProofStyle style, Options options) {
    OpenText read = triples(text, options);
    ProofWriter writer = DeepStack.run(() -> new ProofWriter(read.items(), style));
    return read.judged(
        (item, reporter, held) ->
            ItemSession.ofTriple(item, reporter, held, writer::write, ProofWriter.Solution::none)
                .outcome(),
        SecondReadings::verifying,
        options.listener);
  }

  /** Each item as it was read, in the plain spelling, as the result's text. */
  public static List<Result> show(String text, Options options) {
    return OpenText.of(text, options.held, Parser.Purpose.RUNNING).written(new PlainSpelling()::of);
  }

  /** The verification conditions, as the result's text. */
  public static List<Result> conditions(String text, Notation notation, Options options) {
    return triples(text, options)
        .written(inSession(session -> Listings.conditions(session, notation)));
  }

  /** The weakest precondition, as the result's text. */
  public static List<Result> weakestPrecondition(String text, Options options) {
    return triples(text, options)
        .written((item, reporter, held) -> Transformers.of(item, reporter, held, true));
  }

  /** The strongest postcondition, as the result's text. */
  public static List<Result> strongestPostcondition(String text, Options options) {
    return triples(text, options)
        .written((item, reporter, held) -> Transformers.of(item, reporter, held, false));
  }

  /** Runs the program of each item that the start selects. A triple's assertions are ignored. */
  public static List<Result> run(String text, Start start, Options options) {
    return Runner.each(text, start.held, options.held, Runner::once);
  }

  /**
   * Follows every run, up to the step limit. The results have a run for each final state in {@link
   * Result#runs}.
   */
  public static List<Result> runAll(String text, Start start, Options options) {
    return Runner.each(text, start.held, options.held, Runner::all);
  }

  /** The same, with the transition system in Graphviz's {@code dot} as the result's text. */
  public static List<Result> transitions(String text, Start start, Options options) {
    return Runner.each(text, start.held, options.held, Runner::drawn);
  }

  /** Do both sides of each {@code ~} mean the same? */
  public static List<Result> equiv(String text, Options options) {
    return OpenText.of(text, options.held, Parser.Purpose.EQUIVALENCES)
        .judged(Comparison::of, Comparison::of, options.listener);
  }

  private static OpenText triples(String text, Options options) {
    return OpenText.of(text, options.held, Parser.Purpose.PROVING);
  }

  private static OpenText.Work inSession(Function<ItemSession, Outcome> work) {
    return (item, reporter, held) -> ItemSession.ofTriple(item, reporter, held, work);
  }
}
