package hoare.verifier.engine;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Rejection;
import hoare.parser.text.Span;
import hoare.parser.tree.Sort;
import hoare.semantics.Value;
import hoare.semantics.evaluation.StartStates;
import hoare.syntax.Equivalence;
import hoare.syntax.Expr;
import hoare.syntax.Item;
import hoare.syntax.Program;
import hoare.verifier.Side;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** A program with its first values, checked and ready to run. */
record Launch(Program program, Map<String, Value> values) {
  /** Throws a {@link Rejection} if the start does not fit the item. */
  static Launch of(Item item, RunRequest start, Configuration options) {
    Program program = chosen(item, start.side());
    start
        .semantics()
        .flatMap(semantics -> new TextbookRun(semantics).refusal(program))
        .ifPresent(
            error -> {
              throw new Rejection(error);
            });
    Map<String, Value> values = new HashMap<>(start.values());
    for (Expr.Variable variable : item.content().orElseThrow().variables()) {
      Value given =
          values.computeIfPresent(variable.name(), (name, value) -> adapt(value, variable.sort()));
      Optional<String> problem =
          Optional.ofNullable(given).flatMap(value -> problem(program, variable, value, options));
      if (problem.isPresent()) {
        throw new Rejection(
            Diagnostic.error(
                "start",
                variable.span().equals(Span.NONE) ? item.span() : variable.span(),
                problem.get()));
      }
    }
    return new Launch(program, values);
  }

  private static Program chosen(Item item, Optional<Side> side) {
    if (!(item.content().orElseThrow() instanceof Equivalence sides)) {
      return item.program().orElseThrow();
    }
    return side.map(one -> one == Side.LEFT ? sides.left() : sides.right())
        .orElseThrow(
            () ->
                new Rejection(
                    Diagnostic.error(
                        "start",
                        sides.span(),
                        "this item has two sides",
                        "run one with `--side left` or `--side right`, or compare them with `hoare equiv`")));
  }

  /** A list of numbers may be given for an array, and one number for a sequence. */
  private static Value adapt(Value value, Sort sort) {
    if (sort == Sort.SEQUENCE && value instanceof Value.Int) {
      return new Value.Sequence(List.of(value));
    }
    if (sort == Sort.MATRIX
        && value instanceof Value.Array empty
        && empty.size() == 0
        && empty.length().isEmpty()) {
      return new Value.Matrix(empty);
    }
    if (sort == Sort.ARRAY
        && value instanceof Value.Sequence list
        && list.elements().stream().allMatch(Value.Int.class::isInstance)) {
      SortedMap<BigInteger, BigInteger> cells = new TreeMap<>();
      list.elements()
          .forEach(cell -> cells.put(BigInteger.valueOf(cells.size()), ((Value.Int) cell).value()));
      return new Value.Array(
          cells, Optional.empty(), Optional.of(BigInteger.valueOf(cells.size())));
    }
    return value;
  }

  private static Optional<String> problem(
      Program program, Expr.Variable variable, Value value, Configuration options) {
    if (value.sort() != variable.sort()) {
      return Optional.of(
          "`%s` is %s, but was given %s"
              .formatted(
                  variable.name(), variable.sort().description(), value.sort().description()));
    }
    if (program.naturals() && !StartStates.isNatural(value)) {
      return Optional.of(
          "`%s` was given %s, but with `--naturals` no value is negative"
              .formatted(variable.name(), value));
    }
    return options
        .range()
        .filter(
            range ->
                !variable.equals(Expr.Variable.INPUT)
                    && program.programVariables().contains(variable)
                    && !StartStates.fits(value, range))
        .map(
            range ->
                "`%s` was given %s, which does not fit in %d bits"
                    .formatted(variable.name(), value, range.bits()));
  }
}
