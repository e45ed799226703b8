package hoare.verifier.inference.arrays;

import hoare.semantics.evaluation.Meter;
import hoare.syntax.Expr;
import hoare.vcgen.suggest.Sum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a term as a sum of multiples of others, exactly, on a region of the samples. Of several
 * ways it takes that with the earliest terms. It eliminates modulo a prime, and checks the result.
 */
final class Regression {
  private static final long PRIME = Integer.MAX_VALUE;
  private static final int[] DENOMINATORS = {1, 2, 3, 4, 6, 12};
  private static final long MAX_FACTOR = 2_000_000;
  private static final int MAX_TERMS = 7;
  private static final int MAX_DEGREE = 4;
  private static final int MAX_MONOMIALS = 70;
  private static final int MAX_ROWS = 140;

  private final ValueTable table;
  private final Meter meter;
  private final Region region;
  private final int[] rows;

  /** The independent terms so far, and for each a vector that is 1 at its pivot. */
  private final List<Expr> basis = new ArrayList<>();

  private final List<long[]> vectors = new ArrayList<>();
  private final List<Integer> pivots = new ArrayList<>();

  Regression(ValueTable table, Region region, Meter meter) {
    this.table = table;
    this.region = region;
    this.meter = meter;
    int[] points = region.points();
    int count = Math.min(points.length, MAX_ROWS);
    rows = IntStream.range(0, count).map(i -> points[i * points.length / count]).toArray();
    offer(Expr.Numeral.of(1));
  }

  /** Its values in the rows, less what the basis explains, and then the multiples taken away. */
  private Optional<long[]> reduced(Expr term) {
    ValueTable.Column column = table.of(term);
    long[] vector = new long[rows.length + basis.size() + 1];
    for (int i = 0; i < rows.length; i++) {
      if (column.at(rows[i]) == ValueTable.NONE) {
        return Optional.empty();
      }
      vector[i] = Math.floorMod(column.at(rows[i]), PRIME);
    }
    vector[vector.length - 1] = 1;
    for (int b = 0; b < basis.size(); b++) {
      long factor = PRIME - vector[pivots.get(b)];
      long[] other = vectors.get(b);
      for (int i = 0; factor != PRIME && i < other.length; i++) {
        vector[i] = (vector[i] + factor * other[i]) % PRIME;
      }
    }
    meter.count((long) vector.length * (basis.size() + 1));
    return Optional.of(vector);
  }

  private OptionalInt pivot(long[] vector) {
    return IntStream.range(0, rows.length).filter(i -> vector[i] != 0).findFirst();
  }

  /** Lets later equations use the term. Says whether it is independent of the earlier ones. */
  boolean offer(Expr term) {
    Optional<long[]> found = reduced(term).filter(vector -> pivot(vector).isPresent());
    found.ifPresent(
        vector -> {
          int pivot = pivot(vector).orElseThrow();
          long inverse =
              BigInteger.valueOf(vector[pivot]).modInverse(BigInteger.valueOf(PRIME)).longValue();
          vectors.add(Arrays.stream(vector).map(value -> value * inverse % PRIME).toArray());
          pivots.add(pivot);
          basis.add(term);
        });
    return found.isPresent();
  }

  /** With the target, or a small multiple of it, on the left. */
  Optional<Expr> equation(Expr target) {
    return reduced(target)
        .filter(vector -> pivot(vector).isEmpty() && basis.size() + 2 < rows.length)
        .flatMap(
            vector ->
                Arrays.stream(DENOMINATORS)
                    .boxed()
                    .flatMap(d -> equation(target, vector, d).stream())
                    .findFirst());
  }

  private Optional<Expr> equation(Expr target, long[] vector, int denominator) {
    Sum sum = Sum.zero();
    for (int b = 0; b < basis.size(); b++) {
      long factor = (PRIME - vector[rows.length + b]) * denominator % PRIME;
      factor -= factor > PRIME / 2 ? PRIME : 0;
      if (Math.abs(factor) > MAX_FACTOR || sum.terms().size() > MAX_TERMS) {
        return Optional.empty();
      }
      if (factor != 0) {
        sum.plus(BigInteger.valueOf(factor), basis.get(b));
      }
    }
    Expr left = denominator == 1 ? target : Expr.Numeral.of(denominator).times(target);
    return Optional.of(left.equalTo(sum.term()))
        .filter(found -> region.isWithin(table.where(found)));
  }

  /**
   * Of the lowest degree in the numbers. A coefficient, such as a cell, occurs at most once in a
   * monomial, and with at most one number.
   */
  Optional<Expr> polynomial(Expr target, List<Expr> numbers, List<Expr> coefficients) {
    List<Expr> free = numbers.stream().filter(basis::contains).toList();
    List<List<Integer>> monomials = IntStream.range(0, free.size()).mapToObj(List::of).toList();
    Optional<Expr> found = Optional.empty();
    for (int degree = 2; degree <= MAX_DEGREE && found.isEmpty(); degree++) {
      monomials =
          monomials.stream()
              .flatMap(
                  shorter ->
                      IntStream.range(shorter.get(shorter.size() - 1), free.size())
                          .mapToObj(
                              next -> Stream.concat(shorter.stream(), Stream.of(next)).toList()))
              .toList();
      Stream<Expr> powers =
          monomials.stream()
              .map(one -> one.stream().map(free::get).reduce(Expr::times).orElseThrow());
      Stream<Expr> scaled =
          (degree == 2 ? coefficients : List.<Expr>of())
              .stream().filter(basis::contains).toList().stream()
                  .flatMap(factor -> free.stream().map(number -> number.times(factor)));
      Stream.concat(powers, scaled)
          .limit(Math.max(0, MAX_MONOMIALS - basis.size()))
          .forEachOrdered(this::offer);
      found = equation(target);
    }
    return found;
  }
}
