package hoare.verifier.inference.recurrence;

import hoare.parser.tree.Sort;
import hoare.semantics.evaluation.Observation;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.suggest.Sum;
import hoare.vcgen.suggest.Tidy;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** What has held in all the states of a long run of a loop, and so may hold for ever. */
record LastingFacts(Command.Loop loop, List<Observation> states) {
  private static final int MAX_IN_PAIRS = 5;

  /** Those that explain the most come first: the loop's tests, then signs, then exact bounds. */
  List<Expr> all() {
    List<Expr> expressions =
        Trees.expressions(Program.of(loop).expressions()).stream().filter(Expr::isPure).toList();
    Set<Expr.Variable> variables = Trees.variables(loop);
    Set<Expr> facts = new LinkedHashSet<>();
    for (Expr test : expressions) {
      if (test.sort() == Sort.TRUTH && variables.containsAll(Trees.freeVariables(test))) {
        facts.addAll(Trees.conjuncts(test));
        facts.add(Tidy.of(test.not()));
      }
    }
    List<Expr> terms =
        terms(expressions).stream()
            .filter(
                term ->
                    variables.containsAll(Trees.freeVariables(term))
                        && !(term instanceof Expr.Numeral))
            .toList();
    for (Expr term : terms) {
      Stream.of(
              Operator.AT_LEAST,
              Operator.AT_MOST,
              Operator.GREATER,
              Operator.LESS,
              Operator.EQUAL,
              Operator.UNEQUAL)
          .forEach(comparison -> facts.add(Sum.of(term).compared(comparison)));
    }
    terms.forEach(term -> facts.addAll(fitted(term)));
    terms.stream()
        .filter(Expr.Variable.class::isInstance)
        .forEach(variable -> facts.addAll(fitted(Expr.Apply.of(Operator.ABS, variable))));
    return facts.stream()
        .filter(
            fact ->
                !(fact instanceof Expr.Literal)
                    && states.stream().allMatch(state -> state.is(true, fact)))
        .toList();
  }

  /** The variables, the distances in tests, what assignments give and add, and pairs. */
  private Set<Expr> terms(List<Expr> expressions) {
    List<Expr.Variable> numbers =
        Trees.variables(loop).stream().filter(variable -> variable.sort() == Sort.NUMBER).toList();
    Set<Expr> terms = new LinkedHashSet<>(numbers);
    expressions.stream()
        .filter(Expr::comparesNumbers)
        .forEach(test -> terms.add(Sum.ofSides(test).term()));
    for (Command command : Trees.commands(loop)) {
      for (int i = 0;
          command instanceof Command.Assign assign && i < assign.targets().size();
          i++) {
        Expr value = assign.values().get(i);
        if (value.sort() == Sort.NUMBER && value.isPure()) {
          terms.addAll(List.of(value, Sum.difference(value, assign.targets().get(i)).term()));
        }
      }
    }
    for (int i = 0; i < Math.min(numbers.size(), MAX_IN_PAIRS); i++) {
      for (Expr other : numbers.subList(0, i)) {
        terms.addAll(List.of(other.minus(numbers.get(i)), other.plus(numbers.get(i))));
      }
    }
    return terms;
  }

  /** Its remainder, and its least and greatest value where the run has them early. */
  private List<Expr> fitted(Expr term) {
    List<BigInteger> values =
        states.stream().flatMap(state -> state.number(term).stream()).toList();
    if (values.size() < states.size()) {
      return List.of();
    }
    List<Expr> facts = new ArrayList<>();
    BigInteger modulus =
        values.stream().map(values.get(0)::subtract).reduce(BigInteger.ZERO, BigInteger::gcd);
    for (BigInteger divisor : List.of(BigInteger.TWO, modulus)) {
      if (divisor.compareTo(BigInteger.ONE) > 0 && divisor.bitLength() < Short.SIZE) {
        facts.add(
            Expr.Apply.of(Operator.MOD, term, Expr.Numeral.of(divisor))
                .equalTo(Expr.Numeral.of(values.get(0).mod(divisor))));
      }
    }
    List<BigInteger> early = values.subList(0, (values.size() + 1) / 2);
    BiConsumer<BigInteger, Operator> bound =
        (value, comparison) ->
            facts.add(Sum.difference(term, Expr.Numeral.of(value)).compared(comparison));
    bound.accept(Collections.min(early), Operator.AT_LEAST);
    bound.accept(Collections.max(early), Operator.AT_MOST);
    bound.accept(values.get(0), Operator.EQUAL);
    return facts;
  }
}
