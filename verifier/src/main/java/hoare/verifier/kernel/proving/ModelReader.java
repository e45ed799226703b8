package hoare.verifier.kernel.proving;

import hoare.semantics.Value;
import hoare.semantics.evaluation.Tables;
import hoare.verifier.kernel.encoding.Lemmas;
import hoare.verifier.kernel.encoding.Symbolic;
import hoare.verifier.kernel.logic.Quantifiers;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.smt.Model;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a model into values of the language. */
final class ModelReader {
  private static final int MAX_ELEMENTS = 2_000;
  private static final int MAX_WINDOW = 200;
  private static final int MAX_SIDE = 24;
  private static final long FAR_INDEX = -982_451_653L;

  private final Model model;
  private final Term formula;
  private final TermFactory terms;
  private final Set<BigInteger> indices = new LinkedHashSet<>();

  private ModelReader(Model model, Term formula) {
    this.model = model;
    this.formula = formula;
    terms = formula.terms();
  }

  /** The values, unless a sequence is too long to write out. */
  static Optional<Map<String, Value>> read(
      Model model, Term formula, Map<String, Symbolic> unknowns) {
    ModelReader reader = new ModelReader(model, formula);
    Map<String, Value> values = new LinkedHashMap<>();
    unknowns.forEach(
        (name, unknown) -> reader.value(unknown).ifPresent(value -> values.put(name, value)));
    return Optional.of(values).filter(all -> all.size() == unknowns.size());
  }

  private Optional<Value> value(Symbolic unknown) {
    return switch (unknown.sort()) {
      case NUMBER -> Optional.of(new Value.Int(model.number(unknown.term())));
      case TRUTH -> Optional.of(new Value.Truth(model.truth(unknown.term())));
      case SEQUENCE -> sequence(unknown);
      case ARRAY -> Optional.of(array(unknown));
      case MATRIX -> Optional.of(matrix(unknown.term()));
    };
  }

  private BigInteger cell(Symbolic unknown, BigInteger index) {
    return model.number(unknown.element(terms.number(index)));
  }

  private Optional<Value> sequence(Symbolic unknown) {
    BigInteger length = model.number(unknown.length());
    if (length.abs().compareTo(BigInteger.valueOf(MAX_ELEMENTS)) > 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Value.Sequence(
            IntStream.range(0, length.intValueExact())
                .<Value>mapToObj(i -> new Value.Int(cell(unknown, BigInteger.valueOf(i))))
                .toList()));
  }

  private Value array(Symbolic unknown) {
    SortedMap<BigInteger, BigInteger> cells = new TreeMap<>();
    indices().forEach(index -> cells.put(index, cell(unknown, index)));
    return new Value.Array(
            cells,
            Optional.of(cell(unknown, BigInteger.valueOf(FAR_INDEX))),
            Optional.of(model.number(unknown.length()).max(BigInteger.ZERO)))
        .normalized();
  }

  private Value matrix(Term rows) {
    Term far = terms.number(FAR_INDEX);
    Value.Matrix matrix =
        new Value.Matrix(
            new Value.Array(
                new TreeMap<>(),
                Optional.of(model.number(rows.select(far).select(far))),
                Optional.empty()));
    List<BigInteger> side = indices().stream().limit(MAX_SIDE).toList();
    for (BigInteger row : side) {
      for (BigInteger column : side) {
        matrix =
            matrix.with(
                row,
                column,
                model.number(rows.select(terms.number(row)).select(terms.number(column))));
      }
    }
    return Tables.normalized(matrix);
  }

  /**
   * The indices that the formula names, and those that its quantifiers and sums are likely to pass.
   */
  private Set<BigInteger> indices() {
    if (indices.isEmpty()) {
      Quantifiers.pointsOfInterest(formula, MAX_ELEMENTS)
          .forEach(index -> indices.add(model.number(index)));
      int reach =
          Stream.concat(Quantifiers.limits(formula).stream(), Lemmas.arguments(formula).stream())
              .map(limit -> model.number(limit).abs().min(BigInteger.valueOf(MAX_WINDOW)))
              .reduce(BigInteger.ZERO, BigInteger::max)
              .intValueExact();
      IntStream.rangeClosed(-1, reach + 1).mapToObj(BigInteger::valueOf).forEach(indices::add);
    }
    return indices;
  }
}
