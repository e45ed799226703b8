package hoare.verifier.inference;

import static java.util.Objects.requireNonNull;

import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Definition;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.suggest.Tidy;
import hoare.verifier.kernel.budget.Work;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Candidates from what the item asserts: as it stands, or with a bound replaced by a counter. */
final class Specification {
  private static final int MAX_VARIANTS = 4_000;

  private final Site site;
  private final Predicate<Expr> plausible;
  private final Set<Expr> formulas = new LinkedHashSet<>();
  private final Set<Expr.Variable> variables;

  Specification(Site site) {
    this.site = site;
    plausible = site.plausible();
    Program program = site.program();
    variables = program.variables();
    program.postcondition().ifPresent(this::add);
    addAssertions(program.body(), List.of());
    program.precondition().ifPresent(this::add);
  }

  private void addAssertions(Command command, List<Expr> tests) {
    for (Expr formula : Trees.formulas(command)) {
      add(formula);
      if (!tests.isEmpty()) {
        formulas.add(Trees.and(tests).implies(formula));
      }
    }
    for (int i = 0; i < command.parts().size(); i++) {
      List<Expr> passed = new ArrayList<>(tests);
      if (command instanceof Command.If conditional && conditional.condition().isPure()) {
        passed.add(Command.Test.of(conditional.condition(), i == 0).condition());
      }
      addAssertions(command.parts().get(i), passed);
    }
  }

  private void add(Expr formula) {
    for (Expr conjunct : Trees.conjuncts(formula)) {
      if (!formulas.add(conjunct)) {
        continue;
      }
      if (conjunct instanceof Expr.Call call) {
        Definition definition = requireNonNull(site.program().definitions().get(call.name()));
        if (Trees.calledIn(List.of(definition.body())).isEmpty()) {
          add(Trees.unfolded(call, definition));
        }
      } else if (conjunct.is(Operator.IMPLIES)
          || conjunct.is(Operator.IFF)
          || conjunct.is(Operator.OR)) {
        conjunct.operands().forEach(this::add);
      }
    }
  }

  Set<Expr> formulas() {
    return formulas;
  }

  private List<Expr> kept(Stream<Expr> candidates) {
    return candidates
        .limit(MAX_VARIANTS)
        .map(
            candidate -> {
              site.meter().count(Work.CANDIDATE.steps());
              return Tidy.of(candidate);
            })
        .distinct()
        .filter(
            formula ->
                !(formula instanceof Expr.Literal)
                    && site.changes(formula)
                    && variables.containsAll(Trees.freeVariables(formula)))
        .filter(plausible)
        .filter(site::fits)
        .toList();
  }

  /** The assertions themselves; one that holds only at the end also as "the guard, or else it". */
  List<Expr> asWritten() {
    List<Expr> guards = site.loop().terms().stream().filter(Expr::isPure).toList();
    Stream<Expr> atExit =
        formulas.stream()
            .filter(plausible.negate())
            .flatMap(formula -> guards.stream().map(guard -> guard.or(formula)));
    return kept(Stream.concat(formulas.stream(), atExit));
  }

  /** Equations for the functions that the assertions mention, and for multiples and sequences. */
  List<Expr> equations() {
    Stream<Expr> multiples =
        site.counters().stream()
            .flatMap(
                counter ->
                    site.steps(counter).stream()
                        .filter(step -> step instanceof Expr.Variable && !site.changes(step))
                        .map(
                            step ->
                                Apply.of(Operator.MOD, counter, step).equalTo(Expr.Numeral.of(0))));
    return kept(
        Stream.of(sequences(), multiples, new TailInvariants(site, this).candidates())
            .flatMap(all -> all));
  }

  /** The assertions with a counter in them. What the precondition says of numbers needs none. */
  List<Expr> generalised() {
    List<Expr> given = Trees.conjuncts(site.program().pre());
    return kept(
        formulas.stream()
            .filter(
                formula ->
                    !Linearity.isLinear(formula)
                        || formula.subterms().anyMatch(part -> part.is(Operator.MOD)))
            .filter(
                formula ->
                    !given.contains(formula)
                        || formula
                            .subterms()
                            .anyMatch(
                                part -> part instanceof Expr.Binding || part instanceof Expr.Call))
            .flatMap(formula -> Stream.concat(withCounter(formula), loosened(formula))));
  }

  /** In nested loops, a bound has the outer counter in it, and the inner one added. */
  private Stream<Expr> loosened(Expr formula) {
    List<Expr> counters = site.counters();
    return formula.comparesNumbers()
            && !formula.is(Operator.EQUAL)
            && !counters.stream().allMatch(site::changes)
        ? withCounter(formula)
            .flatMap(
                moved ->
                    counters.stream()
                        .filter(site::changes)
                        .map(
                            inner ->
                                Trees.withOperands(
                                    moved,
                                    List.of(moved.operand(0), moved.operand(1).plus(inner)))))
        : Stream.empty();
  }

  /** The formula with one term replaced by a counter, everywhere or in one place. */
  Stream<Expr> withCounter(Expr formula) {
    List<Expr> counters =
        site.counters().stream()
            .flatMap(counter -> Stream.of(counter, plus(counter, 1), plus(counter, -1)))
            .toList();
    Stream<Expr> everywhere =
        formula
            .subterms()
            .filter(part -> site.quantities().contains(part))
            .distinct()
            .flatMap(part -> counters.stream().map(counter -> replaced(formula, part, counter)));
    return Stream.concat(everywhere, once(formula, part -> options(part, counters)));
  }

  Stream<Expr> options(Expr part, List<Expr> counters) {
    if (part.sort() == Sort.SEQUENCE && part instanceof Expr.Variable) {
      return variables.stream()
          .filter(other -> other.sort() == Sort.SEQUENCE && site.changes(other))
          .map(Expr.class::cast);
    }
    if (part instanceof Expr.Numeral || site.quantities().contains(part)) {
      // What a result still lacks may be in another variable.
      Stream<Expr> sums =
          site.counters().stream()
              .filter(other -> site.changes(part) && !other.equals(part))
              .map(other -> part.plus(other));
      return Stream.concat(counters.stream(), sums);
    }
    return Stream.empty();
  }

  private static Expr plus(Expr term, int offset) {
    return Apply.of(
        offset > 0 ? Operator.ADD : Operator.SUBTRACT, term, Expr.Numeral.of(Math.abs(offset)));
  }

  static Expr replaced(Expr expr, Expr part, Expr replacement) {
    if (expr.equals(part)) {
      return replacement;
    }
    return expr.is(Operator.OLD)
        ? expr
        : Trees.mapOperands(expr, operand -> replaced(operand, part, replacement));
  }

  /** All ways to replace one part. */
  static Stream<Expr> once(Expr expr, Function<Expr, Stream<Expr>> options) {
    Stream<Expr> inside =
        IntStream.range(0, expr.is(Operator.OLD) ? 0 : expr.operands().size())
            .boxed()
            .flatMap(
                i ->
                    once(expr.operand(i), options)
                        .map(
                            operand -> {
                              List<Expr> operands = new ArrayList<>(expr.operands());
                              operands.set(i, operand);
                              return Trees.withOperands(expr, operands);
                            }));
    return Stream.concat(options.apply(expr), inside);
  }

  /** What has been written, followed by what is still to be read, is some sequence of the spec. */
  private Stream<Expr> sequences() {
    Expr both = Apply.of(Operator.CONCAT, Expr.Variable.OUTPUT, Expr.Variable.INPUT);
    return site.expressions()
        .filter(term -> term.sort() == Sort.SEQUENCE && !site.changes(term))
        .distinct()
        .map(term -> both.equalTo(term));
  }
}
