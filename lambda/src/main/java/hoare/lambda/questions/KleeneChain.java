package hoare.lambda.questions;

import hoare.lambda.reading.LambdaItem;
import hoare.lambda.rewriting.Reducer;
import hoare.lambda.terms.Fuel;
import hoare.lambda.terms.LambdaPrinter;
import hoare.lambda.terms.LambdaTerm;
import hoare.lambda.terms.Predefined;
import hoare.lambda.terms.Symbol;
import hoare.lambda.types.LambdaType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;

/** τ⁰(⊥), τ¹(⊥), … of a recursive definition, at small arguments. */
public record KleeneChain(
    String name, String transformation, List<String> arguments, List<List<String>> rows) {
  public static final String UNKNOWN = "?";

  private static final int MAX_COLUMNS = 12;
  private static final int ROOM = 40;
  private static final long WORK_FOR_A_CELL = 1_000_000;

  /** Nothing unless the term is {@code fix τ}, or a component of that. */
  public static Optional<KleeneChain> of(LambdaItem.Typed definition, int last, Fuel fuel) {
    LambdaTerm term = definition.term();
    boolean isComponent = term.head() instanceof Symbol.Projection && term.operandCount() == 1;
    LambdaTerm fixed = isComponent ? term.part(1) : term;
    if (!fixed.is(Predefined.FIX, 1)) {
      return Optional.empty();
    }
    LambdaTerm tau = fixed.part(1);
    List<List<LambdaTerm>> columns = columns(definition, tau, last, fuel);
    List<List<String>> rows = new ArrayList<>();
    LambdaTerm approximant = Predefined.BOTTOM.applied();
    for (int i = 0; i <= last; i++, approximant = tau.applied(approximant)) {
      LambdaTerm function = isComponent ? term.with(1, approximant) : approximant;
      rows.add(
          columns.stream()
              .map(
                  arguments ->
                      Reducer.normalForm(function.applied(arguments), fuel.part(WORK_FOR_A_CELL))
                          .map(value -> LambdaPrinter.writtenOut(value, ROOM))
                          .orElse(UNKNOWN))
              .toList());
    }
    return Optional.of(
        new KleeneChain(
            term instanceof LambdaTerm.Named named ? named.name() : "fix τ",
            LambdaPrinter.brief(tau),
            columns.stream().map(KleeneChain::heading).toList(),
            rows));
  }

  /** As the arguments would follow a function. */
  private static String heading(List<LambdaTerm> arguments) {
    return LambdaPrinter.print(new LambdaTerm.Variable("").applied(arguments), 2 * ROOM).strip();
  }

  private static List<List<LambdaTerm>> columns(
      LambdaItem.Typed definition, LambdaTerm tau, int last, Fuel fuel) {
    List<LambdaType> types =
        definition.typing().map(typing -> typing.type().parameters()).orElseGet(() -> numbers(tau));
    Specimens specimens =
        new Specimens(
            LongStream.range(0, MAX_COLUMNS).mapToObj(BigInteger::valueOf).toList(),
            fuel.part(WORK_FOR_A_CELL));
    boolean isOne = types.size() == 1 && types.get(0).kind() != LambdaType.Kind.PRODUCT;
    int count =
        !isOne
            ? 9
            : types.get(0).kind() == LambdaType.Kind.LIST
                ? 5
                : Math.max(5, Math.min(last + 1, MAX_COLUMNS));
    Map<String, List<LambdaTerm>> columns = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      int index = i;
      Fuel.within(() -> specimens.row(types, index))
          .ifPresent(row -> columns.putIfAbsent(heading(row), row));
    }
    return List.copyOf(columns.values());
  }

  /** Without types, each parameter after the first is taken to be a number. */
  private static List<LambdaType> numbers(LambdaTerm tau) {
    int count = 0;
    for (LambdaTerm rest = tau.unfolded();
        rest instanceof LambdaTerm.Abstraction lambda;
        rest = lambda.body().unfolded()) {
      count++;
    }
    return Collections.nCopies(Math.max(0, count - 1), LambdaType.NUMBER);
  }
}
