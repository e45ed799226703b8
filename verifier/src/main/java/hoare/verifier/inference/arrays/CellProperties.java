package hoare.verifier.inference.arrays;

import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Trees;
import hoare.vcgen.suggest.Sum;
import hoare.vcgen.suggest.Tidy;
import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Formulas about the cell {@code k}, which may hold along some stretch. */
final class CellProperties {
  private static final int MAX_STRIDE = 10;
  private static final int MAX_SIZE = 70;

  private final LoopHead head;
  private final Expr.Variable k;
  private final EarlierTurns earlier;
  private final Set<Expr> asserted = new LinkedHashSet<>();
  private final Set<Expr> partial = new LinkedHashSet<>();
  private final Set<Expr> tested = new LinkedHashSet<>();
  private final Set<Expr> written = new LinkedHashSet<>();
  private final Set<Expr> conditions = new LinkedHashSet<>();

  CellProperties(LoopHead head, EarlierTurns earlier) {
    this.head = head;
    this.earlier = earlier;
    k = head.k();
    head.text().quantified().stream().flatMap(Quantified::split).forEach(this::addAsserted);
    head.text().assertions().stream()
        .flatMap(formula -> Trees.conjuncts(formula).stream())
        .flatMap(this::atAnyCell)
        .forEach(asserted::add);
    for (TurnSummary turn : head.text().turns()) {
      boolean own = head.turns().contains(turn);
      for (Expr claim : turn.claims()) {
        Trees.conjuncts(claim).stream()
            .flatMap(part -> earlier.of(part, turn))
            .forEach(asserted::add);
      }
      turn.writes().stream()
          .filter(write -> own || head.changes(write.cell().operand(0)))
          .forEach(write -> addWritten(write, turn));
      if (own
          || turn.writes().stream().anyMatch(write -> head.changes(write.cell().operand(0)))
          || turn.tests().stream().anyMatch(this::readsChanged)) {
        turn.tests().forEach(test -> addTested(test, turn));
      }
    }
    asserted.stream().flatMap(CellProperties::atoms).forEach(conditions::add);
    conditions.addAll(tested);
  }

  /** What is claimed of one cell of a table, as in {@code f[n] = fib(n)}, may hold of all. */
  private Stream<Expr> atAnyCell(Expr claim) {
    return claim
        .subterms()
        .filter(
            cell ->
                claim.comparesNumbers()
                    && cell.is(Operator.INDEX)
                    && cell.operand(1).sort() == Sort.NUMBER
                    && head.changes(cell.operand(0)))
        .map(cell -> Sum.of(cell.operand(1)))
        .flatMap(
            index ->
                index.terms().stream()
                    .filter(term -> index.factor(term).equals(BigInteger.ONE))
                    .map(
                        term ->
                            Tidy.of(
                                Subterms.replaced(
                                    claim,
                                    Map.of(
                                        term,
                                        Sum.difference(k.plus(term), index.term()).term())))));
  }

  private boolean readsChanged(Expr test) {
    return test.subterms().anyMatch(part -> part.sort() == Sort.ARRAY && head.changes(part));
  }

  private void addAsserted(Quantified formula) {
    if (formula.variables().size() == 1) {
      asserted.add(formula.at(k));
      asserted.add(formula.named(formula.conclusion(), k));
    } else if (formula.variables().size() == 2) {
      // Once one variable is at a pointer, their order is for the stretch to state.
      List<Expr> premises =
          formula.premises().stream()
              .filter(premise -> !IndexTerms.onlyBounds(premise) || premise.is(Operator.UNEQUAL))
              .toList();
      atCounters(
              new Quantified(formula.variables(), premises, formula.conclusion(), formula.denied())
                  ::at)
          .forEach(partial::add);
    }
  }

  /**
   * With one of two variables at a pointer. A result such as the best so far may then give way to
   * another variable, such as the best that ends there.
   */
  Stream<Expr> atCounters(Function<Expr[], Expr> formula) {
    List<Expr> data = head.numbers().stream().filter(head::isChangingData).toList();
    return head.numbers().stream()
        .filter(number -> head.positions().includes(number) && !head.text().isInput(number))
        .flatMap(counter -> Stream.of(0, -1).map(offset -> Sum.shifted(counter, offset)))
        .flatMap(at -> Stream.of(new Expr[] {k, at}, new Expr[] {at, k}))
        .map(formula)
        .flatMap(
            one ->
                Stream.concat(
                    Stream.of(one),
                    data.stream()
                        .filter(result -> one.subterms().anyMatch(result::equals))
                        .flatMap(
                            result ->
                                data.stream()
                                    .map(other -> Subterms.replaced(one, Map.of(result, other))))))
        .map(Tidy::of);
  }

  private void addWritten(TurnSummary.Write write, TurnSummary turn) {
    Expr index = write.cell().operand(1);
    if (index.sort() != Sort.NUMBER) {
      return;
    }
    Expr cell = write.cell().operand(0).at(k);
    for (Expr test : turn.tests()) {
      // What was tested of a value holds of the cell that has taken it.
      if (!(write.value() instanceof Expr.Numeral)
          && test.subterms().anyMatch(write.value()::equals)) {
        bothWays(Subterms.replaced(test, Map.of(write.value(), cell))).forEach(tested::add);
      }
    }
    Expr value = earlier.at(write.value(), index, turn).orElse(write.value());
    Expr path =
        earlier
            .at(Trees.and(write.path().stream().filter(this::varies).toList()), index, turn)
            .orElse(Expr.Literal.TRUE);
    for (UnaryOperator<Expr> when : List.<UnaryOperator<Expr>>of(same -> same, this::atStart)) {
      Expr equation = cell.equalTo(when.apply(value));
      written.add(equation);
      written.add(Tidy.of(when.apply(path).implies(equation)));
    }
    int stride =
        EarlierTurns.stride(index, turn).abs().min(BigInteger.valueOf(MAX_STRIDE + 1L)).intValue();
    for (int rest = 0; stride > 1 && stride <= MAX_STRIDE && rest < stride; rest++) {
      conditions.add(
          Expr.Apply.of(Operator.MOD, k, Expr.Numeral.of(stride)).equalTo(Expr.Numeral.of(rest)));
    }
  }

  /** The bounds of a counter are for the stretch to state. */
  private boolean varies(Expr test) {
    return !head.loop()
        .guard()
        .map(guard -> Trees.conjuncts(guard).containsAll(Trees.conjuncts(test)))
        .orElse(false);
  }

  private void addTested(Expr test, TurnSummary turn) {
    Stream.concat(atoms(test), Stream.of(test))
        .filter(
            part ->
                !head.positions().includes(part)
                    || part.subterms().anyMatch(one -> one.is(Operator.MOD)))
        .flatMap(part -> earlier.of(part, turn))
        .flatMap(part -> Stream.of(part, atStart(part)))
        .flatMap(CellProperties::bothWays)
        .forEach(tested::add);
  }

  static Stream<Expr> atoms(Expr formula) {
    return formula.comparesNumbers()
            || formula instanceof Expr.Call
            || formula instanceof Expr.Variable
        ? Stream.of(formula)
        : formula instanceof Expr.Binding
            ? Stream.empty()
            : formula.operands().stream()
                .filter(part -> part.sort() == Sort.TRUTH)
                .flatMap(CellProperties::atoms);
  }

  static Stream<Expr> bothWays(Expr test) {
    return Stream.of(
        test,
        test instanceof Expr.Apply apply && apply.comparesNumbers()
            ? new Expr.Apply(apply.operator().opposite(), apply.operands(), Origin.NONE)
            : Tidy.of(test.not()));
  }

  /** With each array as it was at the start. */
  private Expr atStart(Expr expr) {
    if (expr.is(Operator.OLD) || expr.is(Operator.LENGTH) || TurnSummary.isFixedCell(expr)) {
      return expr;
    }
    return expr instanceof Expr.Variable && expr.sort() == Sort.ARRAY
        ? head.text().atStart(expr)
        : Trees.mapOperands(expr, this::atStart);
  }

  private List<Expr> usable(Collection<Expr> formulas) {
    return formulas.stream()
        .filter(
            formula -> head.isIndexed(formula) && head.knows(formula) && formula.size() <= MAX_SIZE)
        .distinct()
        .toList();
  }

  /** What the specification says of a cell. */
  List<Expr> asserted() {
    return usable(asserted);
  }

  /** What it says of two, where one is at a pointer. */
  List<Expr> partial() {
    return usable(partial);
  }

  /** That a cell has the value that the program assigns. */
  List<Expr> written() {
    return usable(written);
  }

  /** The program's tests, and their negations. */
  List<Expr> tested() {
    return usable(tested);
  }

  /** What a turn adds to a variable, as far as that is made of cells. */
  List<Expr> increments() {
    return usable(
        head.text().turns().stream()
            .flatMap(
                turn ->
                    turn.values().keySet().stream()
                        .filter(variable -> variable.sort() == Sort.NUMBER)
                        .map(turn::increment)
                        .filter(
                            amount -> !IndexTerms.isArithmetic(amount) && !amount.is(Operator.IF))
                        .flatMap(amount -> earlier.of(amount, turn)))
            .filter(head::changes)
            .toList());
  }

  /** What the other properties may depend on. */
  List<Expr> conditions() {
    return usable(conditions.stream().flatMap(CellProperties::bothWays).toList());
  }
}
