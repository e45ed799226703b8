package hoare.lambda.questions;

import hoare.lambda.reading.LambdaItem;
import hoare.lambda.rewriting.Reducer;
import hoare.lambda.terms.Alpha;
import hoare.lambda.terms.Fuel;
import hoare.lambda.terms.LambdaTerm;
import hoare.lambda.terms.Replacement;
import hoare.lambda.types.LambdaType;
import hoare.lambda.types.Typing;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Looks for a common reduct of two terms, or for arguments on which they give different data. */
public final class Convertibility {
  private static final int TRIES = 1_500;
  private static final int MOST_UNTYPED_ARGUMENTS = 4;

  /** The kinds of answer. */
  public sealed interface Answer {}

  /** The terms have a common reduct. */
  public record Common() implements Answer {}

  /** With these terms for their free variables and as their arguments, the terms give this data. */
  public record Distinguished(
      Map<String, LambdaTerm> free, List<LambdaTerm> arguments, LambdaTerm left, LambdaTerm right)
      implements Answer {}

  /** Neither was found. A side has a normal form here if that was reached. */
  public record Open(Optional<LambdaTerm> left, Optional<LambdaTerm> right) implements Answer {}

  private final LambdaItem item;
  private final List<String> free;
  private final Specimens specimens;
  private final Fuel fuel;

  private Convertibility(LambdaItem item, boolean naturals, Fuel fuel) {
    this.item = item;
    this.fuel = fuel;
    free =
        item.terms().stream()
            .flatMap(side -> side.term().free().stream())
            .distinct()
            .sorted()
            .toList();
    Set<BigInteger> numbers = new LinkedHashSet<>();
    LongStream.of(0, 1, 2, 3, -1, 4, 5, -2, 7, 10, -7)
        .mapToObj(BigInteger::valueOf)
        .forEach(numbers::add);
    item.terms().forEach(side -> addNumbers(side.term(), numbers));
    specimens =
        new Specimens(numbers.stream().filter(n -> !naturals || n.signum() >= 0).toList(), fuel);
  }

  /** Each search gets so much {@code work}. With {@code naturals}, no argument is negative. */
  public static Answer of(LambdaItem item, boolean naturals, long work) {
    LambdaTerm first = item.first();
    LambdaTerm second = item.terms().get(1).term();
    if (Convergence.meet(first, second, new Fuel(work / 100)) == Convergence.Answer.FOUND) {
      return new Common();
    }
    Optional<LambdaTerm> left = Reducer.normalForm(first, new Fuel(work));
    Optional<LambdaTerm> right = Reducer.normalForm(second, new Fuel(work));
    boolean bothEnd = left.isPresent() && right.isPresent();
    if (bothEnd && Alpha.equal(left.orElseThrow(), right.orElseThrow(), new Fuel(Long.MAX_VALUE))) {
      return new Common();
    }
    if (bothEnd && left.orElseThrow().isData() && right.orElseThrow().isData()) {
      return new Distinguished(Map.of(), List.of(), left.orElseThrow(), right.orElseThrow());
    }
    Convertibility search = new Convertibility(item, naturals, new Fuel(work));
    return Fuel.within(() -> search.difference(work / 100))
        .flatMap(found -> found)
        .orElseGet(
            () ->
                !bothEnd
                        && Convergence.meet(first, second, new Fuel(work / 2))
                            == Convergence.Answer.FOUND
                    ? new Common()
                    : new Open(left, right));
  }

  /** The numerals of a term and their neighbours are where its cases change. */
  private static void addNumbers(LambdaTerm term, Set<BigInteger> numbers) {
    term.number()
        .ifPresent(
            n -> numbers.addAll(List.of(n, n.add(BigInteger.ONE), n.subtract(BigInteger.ONE))));
    term.parts().forEach(part -> addNumbers(part, numbers));
  }

  private Optional<Answer> difference(long workForOne) {
    for (int index = 0; index < TRIES; index++) {
      List<LambdaTerm> row = row(index);
      Map<String, LambdaTerm> values = new TreeMap<>();
      free.forEach(name -> values.put(name, row.get(values.size())));
      List<LambdaTerm> arguments = row.subList(free.size(), row.size());
      Function<LambdaTerm, Optional<LambdaTerm>> data =
          side ->
              Reducer.normalForm(
                      new Replacement(values, fuel).in(side).applied(arguments),
                      fuel.part(workForOne))
                  .filter(LambdaTerm::isData);
      Optional<LambdaTerm> left = data.apply(item.first());
      Optional<LambdaTerm> right = left.flatMap(value -> data.apply(item.terms().get(1).term()));
      if (right.isPresent() && !Alpha.equal(left.orElseThrow(), right.get(), fuel)) {
        return Optional.of(new Distinguished(values, arguments, left.orElseThrow(), right.get()));
      }
    }
    return Optional.empty();
  }

  /**
   * Terms for the free variables, and then the arguments. Where no types are known, some are
   * guessed.
   */
  private List<LambdaTerm> row(int index) {
    if (item.typing().isPresent()) {
      Typing typing = item.typing().get();
      return specimens.row(
          Stream.concat(
                  free.stream().map(name -> typing.free().getOrDefault(name, LambdaType.NUMBER)),
                  typing.type().parameters().stream())
              .toList(),
          index);
    }
    LambdaType number = LambdaType.NUMBER;
    List<LambdaType> guesses =
        List.of(
            number,
            LambdaType.function(number, number),
            number,
            LambdaType.function(number, number, number),
            LambdaType.TRUTH,
            LambdaType.list(number));
    int round = index / (MOST_UNTYPED_ARGUMENTS + 1);
    return IntStream.range(0, free.size() + index % (MOST_UNTYPED_ARGUMENTS + 1))
        .mapToObj(
            i ->
                specimens.of(
                    guesses.get(Specimens.scattered(round, i) % guesses.size()),
                    i + Specimens.scattered(round / 16, -i - 1)))
        .toList();
  }
}
