package hoare.verifier.inference.arrays;

import static java.util.Objects.requireNonNull;

import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Definition;
import hoare.syntax.Expr;
import hoare.syntax.LoopId;
import hoare.syntax.Operator;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.proof.Calculus;
import hoare.vcgen.suggest.Tidy;
import hoare.verifier.search.Liveness;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What the conjectures of all loops take from the text of an item. */
final class ProgramText {
  private final Program program;
  private final Set<Expr.Variable> assigned;
  private final Liveness liveness;
  private final Map<LoopId, TurnSummary> turns = new LinkedHashMap<>();
  private final List<Expr> assertions = new ArrayList<>();
  private final List<Quantified> quantified;
  private final List<Expr.Variable> names;

  ProgramText(Program program, IndexTerms positions) {
    this.program = program;
    assigned = program.assigned();
    liveness = new Liveness(program.body(), Trees.freeVariables(program.post()));
    Trees.loops(program.body()).forEach(loop -> turns.put(loop.id(), new TurnSummary(loop)));
    assertions.add(program.post());
    program.commands().forEach(command -> assertions.addAll(Trees.formulas(command)));
    assertions.add(program.pre());
    assertions.replaceAll(formula -> plain(formula, false));
    quantified =
        Stream.concat(
                assertions.stream().flatMap(formula -> Quantified.in(formula, positions)),
                turns.values().stream().flatMap(this::overTwoCounters))
            .distinct()
            .toList();
    Calculus calculus = new Calculus(program, Optional.empty());
    names =
        Stream.of("k", "p", "q").map(stem -> calculus.fresh(stem, Sort.NUMBER, List.of())).toList();
  }

  /** What nested loops assert of two indices, or write to a matrix, may hold of all such pairs. */
  private Stream<Quantified> overTwoCounters(TurnSummary turn) {
    Stream<Expr> written =
        turn.writes().stream()
            .filter(write -> write.cell().operand(0).sort() == Sort.MATRIX)
            .map(write -> write.cell().equalTo(write.value()));
    return Stream.concat(turn.claims().stream(), written)
        .map(formula -> new Quantified(counters(formula), List.of(), formula, false))
        .filter(formula -> formula.variables().size() == 2 && formula.conclusion().isPure());
  }

  private List<Expr.Variable> counters(Expr formula) {
    return formula
        .subterms()
        .filter(part -> part.is(Operator.INDEX))
        .flatMap(cell -> Trees.indices(cell).stream())
        .flatMap(index -> Trees.freeVariables(index).stream())
        .filter(variable -> variable.sort() == Sort.NUMBER && assigned.contains(variable))
        .distinct()
        .toList();
  }

  /** With its predicates written out, and {@code old} on variables alone. */
  private Expr plain(Expr expr, boolean isOld) {
    if (expr instanceof Expr.Call call && call.sort() == Sort.TRUTH) {
      Definition definition = requireNonNull(program.definitions().get(call.name()));
      if (!Trees.reachedFrom(List.of(definition.body()), program.definitions())
          .contains(call.name())) {
        return plain(Trees.unfolded(call, definition), isOld);
      }
    }
    if (expr.is(Operator.OLD)) {
      return plain(expr.operand(0), true);
    }
    return isOld && assigned.contains(expr) && !(expr.sort() == Sort.NUMBER && isBound(expr))
        ? Expr.Apply.of(Operator.OLD, expr)
        : Trees.mapOperands(expr, operand -> plain(operand, isOld));
  }

  private boolean isBound(Expr variable) {
    return Trees.expressions(program.expressions()).stream()
        .anyMatch(
            part -> part instanceof Expr.Binding binding && binding.variable().equals(variable));
  }

  Program program() {
    return program;
  }

  /** The variable of a single quantifier. */
  Expr.Variable k() {
    return names.get(0);
  }

  /** The variables of a double one. */
  List<Expr.Variable> pair() {
    return names.subList(1, 3);
  }

  boolean isInput(Expr term) {
    return term.is(Operator.OLD)
        || (term instanceof Expr.Variable
            ? !assigned.contains(term)
            : term.operands().stream().allMatch(this::isInput))
        || (term.is(Operator.LENGTH) && term.operand(0).sort() == Sort.ARRAY);
  }

  /** The array as it was at the start, by the precondition's name for that if it has one. */
  Expr atStart(Expr array) {
    return Trees.conjuncts(program.pre()).stream()
        .filter(fact -> fact.is(Operator.EQUAL) && fact.operands().contains(array))
        .flatMap(fact -> fact.operands().stream())
        .filter(side -> side instanceof Expr.Variable && isInput(side))
        .findFirst()
        .orElse(isInput(array) ? array : Expr.Apply.of(Operator.OLD, array));
  }

  /** Those of which an invariant of the loop may need to speak. */
  List<Expr.Variable> variablesAt(LoopId loop) {
    return program.variables().stream()
        .filter(variable -> isInput(variable) || liveness.at(loop).contains(variable))
        .toList();
  }

  TurnSummary turn(Command.Loop loop) {
    return requireNonNull(turns.get(loop.id()));
  }

  Collection<TurnSummary> turns() {
    return turns.values();
  }

  List<Expr> assertions() {
    return assertions;
  }

  List<Quantified> quantified() {
    return quantified;
  }

  Stream<Expr> constants() {
    return Trees.expressions(program.expressions()).stream()
        .filter(
            expr ->
                expr instanceof Expr.Numeral
                    || (expr.is(Operator.NEGATE) && expr.operand(0) instanceof Expr.Numeral))
        .map(Tidy::of)
        .distinct();
  }

  /** Whether the specification speaks of the first contents of an array. */
  boolean comparesWithStart() {
    return Trees.expressions(assertions).stream()
        .anyMatch(
            part ->
                part.is(Operator.INDEX)
                    && assigned.stream()
                        .anyMatch(
                            array ->
                                array.sort() == Sort.ARRAY
                                    && atStart(array).equals(part.operand(0))));
  }
}
