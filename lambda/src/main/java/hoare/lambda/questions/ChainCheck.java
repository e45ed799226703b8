package hoare.lambda.questions;

import static hoare.lambda.terms.LambdaPrinter.brief;

import hoare.lambda.questions.Convergence.Answer;
import hoare.lambda.reading.LambdaItem;
import hoare.lambda.reading.LambdaItem.Arrow;
import hoare.lambda.rewriting.Contractions;
import hoare.lambda.rewriting.Redex;
import hoare.lambda.rewriting.Redex.Rule;
import hoare.lambda.rewriting.Reducer;
import hoare.lambda.terms.Alpha;
import hoare.lambda.terms.Fuel;
import hoare.lambda.terms.LambdaTerm;
import hoare.lambda.terms.Replacement;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Judges each step of a written reduction by itself, and names what is wrong with it. */
public final class ChainCheck {
  /** The kinds of judgement. */
  public enum Mark {
    RIGHT,
    WRONG,
    INEXACT,
    UNDECIDED
  }

  /** A judged step. {@code reached} is its term, with the cases of ⋈ of the term before. */
  public record Judged(Mark mark, String message, String help, LambdaTerm reached) {}

  /** A long chain gets more, since merely to go through it is work. */
  private static final long WORK_FOR_A_CHARACTER = 100;

  private static final Set<Rule> ALL = EnumSet.allOf(Rule.class);

  private final LambdaTerm from;
  private final Arrow arrow;
  private final LambdaTerm to;
  private final Fuel fuel;
  private final long work;
  private final SingleSteps steps;

  private ChainCheck(LambdaTerm from, Arrow arrow, LambdaTerm to, Fuel fuel, long work) {
    this.from = from;
    this.arrow = arrow;
    this.to = to;
    this.fuel = fuel;
    this.work = work;
    steps = new SingleSteps(fuel.part(work));
  }

  /**
   * Each search gets so much {@code work}. If {@code exact}, a renaming must be a step of its own.
   */
  public static List<Judged> of(LambdaItem chain, boolean exact, long work) {
    Fuel fuel =
        new Fuel(10 * work + WORK_FOR_A_CHARACTER * (chain.span().end() - chain.span().start()));
    List<Judged> all = new ArrayList<>();
    LambdaTerm from = chain.first();
    for (int i = 0; i < chain.arrows().size(); i++) {
      ChainCheck check =
          new ChainCheck(from, chain.arrows().get(i), chain.terms().get(i + 1).term(), fuel, work);
      Judged step =
          Fuel.within(() -> check.arrow.many() ? check.several() : check.single(exact))
              .orElseGet(check::undecided);
      all.add(step);
      from = step.reached;
    }
    return all;
  }

  private Judged right(LambdaTerm reduct) {
    return new Judged(
        Mark.RIGHT, "", "", Alpha.equal(reduct, to, fuel) ? to : withCases(to, reduct));
  }

  /** The written term, with the constants of an equal one. */
  private LambdaTerm withCases(LambdaTerm written, LambdaTerm reduct) {
    fuel.visit(written);
    if (written.parts().isEmpty()
        || (written instanceof LambdaTerm.Named && Alpha.equal(written, reduct, fuel))) {
      return written.unfolded() instanceof LambdaTerm.Constant ? reduct : written;
    }
    return written.with(
        IntStream.range(0, written.parts().size())
            .mapToObj(i -> withCases(written.parts().get(i), reduct.parts().get(i)))
            .toList());
  }

  private Judged wrong(String message, String help) {
    return new Judged(Mark.WRONG, message, help, to);
  }

  private Judged undecided() {
    return new Judged(
        Mark.UNDECIDED,
        "no way from the term before to this one was found, and none was ruled out",
        "write out some of the steps between them",
        to);
  }

  private Judged single(boolean exact) {
    boolean isSame = Alpha.equal(from, to, true, fuel);
    // To write a name out is no step, but some count it as γ.
    if (isSame
        && (arrow.rules().contains(Rule.ALPHA)
            || (arrow.rules().contains(Rule.GAMMA) && !names(from).equals(names(to))))) {
      return right(from);
    }
    Optional<Redex> claimed =
        steps.find(
            from, steps::right, steps.giving(to).and(step -> arrow.rules().contains(step.rule())));
    if (claimed.isPresent()) {
      return exact && claimed.get().rule() == Rule.BETA && capture(claimed.get()).isPresent()
          ? new Judged(
              Mark.INEXACT,
              "this step renames `" + capture(claimed.get()).get().variable() + "` as well",
              "make the renaming a step `→α` of its own, before this one",
              to)
          : right(claimed.get().result());
    }
    if (isSame) {
      return wrong(
          "the wrong rule: nothing is reduced in this step",
          "to rename a variable or to write out a name, write `→α`");
    }
    return steps
        .find(from, steps::right, steps.giving(to))
        .map(
            step ->
                wrong(
                    "the wrong rule: this step is " + step.rule() + ", not " + arrow.letters(),
                    "`"
                        + brief(step.term())
                        + "` gives `"
                        + brief(step.contractum())
                        + "` by "
                        + step.rule()
                        + ", so write `→"
                        + step.rule()
                        + "`"))
        .or(this::misusedVariable)
        .or(this::severalAsOne)
        .or(this::backwards)
        .orElseGet(this::noSuchStep);
  }

  private List<String> names(LambdaTerm term) {
    return term instanceof LambdaTerm.Named named
        ? List.of(named.name())
        : term.parts().stream().flatMap(part -> names(part).stream()).toList();
  }

  private Optional<Replacement.Capture> capture(Redex beta) {
    return new Contractions(fuel)
        .beta(beta.term())
        .flatMap(call -> call.arguments().capture(call.body()));
  }

  private Optional<Judged> misusedVariable() {
    return steps
        .find(from, steps::careless, steps.giving(to))
        .flatMap(
            step ->
                step.rule() == Rule.ETA
                    ? Optional.of(freeUnderEta(step))
                    : capture(step).map(this::captured))
        .or(
            () ->
                Alpha.mismatch(from, to, fuel)
                    .filter(pair -> arrow.rules().contains(Rule.ALPHA))
                    .map(this::badRenaming));
  }

  private Judged captured(Replacement.Capture capture) {
    return wrong(
        "the variable `%s` is captured: it is free in the argument, and `λ%s` now binds it"
            .formatted(capture.variable(), capture.variable()),
        "first rename `"
            + brief(capture.lambda())
            + "` to `"
            + brief(capture.renamed())
            + "`, by `→α`");
  }

  private Judged freeUnderEta(Redex step) {
    String variable =
        ((LambdaTerm.Abstraction) step.term().unfolded())
            .binder().names().stream()
                .filter(step.contractum().free()::contains)
                .findFirst()
                .orElse("");
    return wrong(
        "η does not apply: `" + variable + "` is free in `" + brief(step.contractum()) + "`",
        "η takes `λx. t x` to `t` only if `x` is not free in `t`");
  }

  private Judged badRenaming(Alpha.Mismatch pair) {
    if (pair.rightIsBound()) {
      return wrong(
          "the variable `%s` is captured: after the renaming, `λ%s` binds it"
              .formatted(pair.left(), pair.right()),
          "rename to a name that does not occur in the body, and in all its places");
    }
    return pair.leftIsBound()
        ? wrong(
            "the renaming leaves `" + pair.right() + "` free where a bound variable stood",
            "rename the variable after λ and in all its places in the body")
        : wrong(
            "`" + pair.left() + "` is free, so it cannot be renamed to `" + pair.right() + "`",
            "α renames only bound variables");
  }

  private Optional<Judged> severalAsOne() {
    return Convergence.reaches(from, to, ALL, fuel.part(work / 20)) == Answer.FOUND
        ? Optional.of(wrong("this takes more than one step", "write `→*`, or write each step"))
        : Optional.empty();
  }

  private Optional<Judged> backwards() {
    return Convergence.reaches(to, from, ALL, fuel.part(work / 20)) == Answer.FOUND
        ? Optional.of(wrong("this step goes backwards: the term reduces to the one before it", ""))
        : Optional.empty();
  }

  private Judged noSuchStep() {
    String rule = arrow.namesRules() ? arrow.letters() + " " : "";
    Optional<Redex> first =
        steps.find(from, steps::right, step -> arrow.rules().contains(step.rule()));
    Optional<Redex> any = first.or(() -> steps.find(from, steps::right, step -> true));
    if (any.isEmpty()) {
      return wrong("the term before is in normal form, and this one is no renaming of it", "");
    }
    return wrong(
        first.isEmpty() && !arrow.rules().contains(Rule.ALPHA)
            ? "the term before has no " + rule + "redex"
            : "no " + rule + "step gives this term",
        "its first "
            + any.get().rule()
            + " redex is `"
            + brief(any.get().term())
            + "`, and that step gives `"
            + brief(any.get().result())
            + "`");
  }

  private Judged several() {
    if (Alpha.equal(from, to, true, fuel)) {
      return right(from);
    }
    Answer answer = Convergence.reaches(from, to, arrow.rules(), fuel.part(work / 10));
    if (answer == Answer.FOUND) {
      return new Judged(Mark.RIGHT, "", "", to);
    }
    Optional<LambdaTerm> normal = Reducer.normalForm(from, fuel.part(work));
    if (!arrow.namesRules() && normal.isPresent() && Alpha.equal(normal.get(), to, true, fuel)) {
      return right(normal.get());
    }
    Optional<LambdaTerm> other = normal.flatMap(form -> Reducer.normalForm(to, fuel.part(work)));
    if (other.isPresent() && !Alpha.equal(normal.orElseThrow(), other.get(), true, fuel)) {
      return misusedVariable()
          .orElseGet(
              () ->
                  wrong(
                      "the term before does not reduce to this one",
                      "its normal form is `"
                          + brief(normal.orElseThrow())
                          + "`, but that of this term is `"
                          + brief(other.get())
                          + "`"));
    }
    answer =
        answer == Answer.NONE
            ? answer
            : Convergence.reaches(from, to, arrow.rules(), fuel.part(work));
    if (answer == Answer.FOUND) {
      return new Judged(Mark.RIGHT, "", "", to);
    }
    if (answer == Answer.UNDECIDED) {
      return undecided();
    }
    if (arrow.namesRules()
        && Convergence.reaches(from, to, ALL, fuel.part(work / 10)) == Answer.FOUND) {
      return wrong("the wrong rule: these steps are not all " + arrow.letters(), "write `→*`");
    }
    return misusedVariable()
        .or(this::backwards)
        .orElseGet(
            () ->
                wrong(
                    "the term before does not reduce to this one",
                    other.isPresent()
                        ? "both have the normal form `"
                            + brief(other.get())
                            + "`, but no steps lead from the one to the other"
                        : ""));
  }
}
