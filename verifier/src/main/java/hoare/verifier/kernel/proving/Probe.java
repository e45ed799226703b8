package hoare.verifier.kernel.proving;

import hoare.verifier.kernel.encoding.Lemmas;
import hoare.verifier.kernel.logic.Abstraction;
import hoare.verifier.kernel.logic.Quantifiers;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.smt.Answer;
import hoare.verifier.kernel.smt.Difficulty;
import hoare.verifier.kernel.smt.Model;
import hoare.verifier.kernel.smt.Solver.Mode;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Tries only the first forms of a query, and takes any model as it comes. */
record Probe<T>(PosedQuery<T> asked) {
  private static final int MANY_LAWS = 300;
  private static final int SMALL_FACTOR = 5;

  /** {@code glimpse} sees each model, confirmed or not. */
  Answer<T> answer(Daring daring, Consumer<Model> glimpse) {
    Term named = Quantifiers.nameWitnesses(asked.query().formula());
    if (asked.holdsWithoutProducts(named)) {
      return Answer.unsatisfiable();
    }
    Term basic = asked.withLemmas(named, Dose.PLAIN);
    boolean nonLinear = Difficulty.of(basic).nonLinear();
    // Such a formula gets many models, and a power of large numbers is slow to confirm.
    boolean onlySmall = nonLinear && !Lemmas.arguments(named).isEmpty();
    Function<Model, Optional<T>> confirm =
        model -> {
          glimpse.accept(model);
          return ModelReader.read(model, basic, asked.query().unknowns().get())
              .filter(values -> !onlySmall || !PosedQuery.hasLargeNumber(values))
              .flatMap(asked.query().confirm());
        };
    if (nonLinear) {
      Answer<T> answer = probeLinearly(named, daring == Daring.BRIEF, confirm);
      return answer.isDecided() || daring != Daring.BOLD
          ? answer
          : flat(warily(basic, 0.125, confirm));
    }
    // Linear arithmetic is decided sooner or later, and a group of candidates depends on it.
    boolean easy = basic.equals(named) && !named.hasQuantifier();
    boolean stalls = asked.mayStall(basic);
    Answer<Optional<T>> first =
        stalls
            ? warily(basic, easy ? 0.5 : 0.125, confirm)
            : asked.ask(basic, Mode.INCREMENTAL, asked.slice().times(easy ? 4 : 1), confirm);
    if (!easy && !stalls && !first.isDecided()) {
      first = asked.ask(basic, Mode.ONE_SHOT, asked.slice(), confirm);
    }
    if (flat(first).isDecided() || easy) {
      return flat(first);
    }
    Term more = asked.withLemmas(PosedQuery.withInstances(named), Dose.RICH);
    if (more.equals(basic)) {
      return Answer.undecided();
    }
    return flat(
        stalls
            ? warily(more, 0.125, confirm)
            : asked.ask(more, Mode.INCREMENTAL, asked.slice(), confirm));
  }

  private static <T> Answer<T> flat(Answer<Optional<T>> answer) {
    return new Answer<>(answer.impossible(), answer.witness().flatMap(found -> found));
  }

  private Answer<T> probeLinearly(Term named, boolean brief, Function<Model, Optional<T>> confirm) {
    Term plain = asked.withLemmas(PosedQuery.withInstances(named), Dose.PLAIN);
    // Laws are mostly about other candidates than the one in question.
    if (plain.subterms().size() > MANY_LAWS + named.subterms().size()
        && asked.linearly(named, 1, model -> Optional.empty()).impossible()) {
      return Answer.unsatisfiable();
    }
    Answer<T> answer = asked.linearly(plain, brief ? 2 : PosedQuery.PATIENCE, confirm);
    if (answer.isDecided() || brief) {
      return answer;
    }
    Optional<T> small =
        Abstraction.withSmallFactors(plain, -2, SMALL_FACTOR)
            .flatMap(
                formula ->
                    flat(asked.ask(formula, Mode.INCREMENTAL, asked.slice().times(0.1), confirm))
                        .witness());
    Term rich = asked.withLemmas(PosedQuery.withInstances(named), Dose.RICH);
    return small.isPresent() || rich.equals(plain)
        ? new Answer<>(false, small)
        : asked.linearly(rich, 1, confirm);
  }

  /** The steady arithmetic with a part of the asked.slice(), and then the usual one with half. */
  private <R> Answer<R> warily(Term formula, double part, Function<Model, R> reader) {
    Answer<R> steady = asked.ask(formula, Mode.STEADY, asked.slice().times(part), reader);
    return steady.isDecided()
        ? steady
        : asked.ask(formula, Mode.INCREMENTAL, asked.slice().times(0.5), reader);
  }
}
