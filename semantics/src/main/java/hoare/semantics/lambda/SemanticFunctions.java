package hoare.semantics.lambda;

import hoare.lambda.rewriting.Reducer;
import hoare.lambda.rewriting.StepLines;
import hoare.lambda.terms.Combinators;
import hoare.lambda.terms.Fuel;
import hoare.lambda.terms.LambdaPrinter;
import hoare.lambda.terms.LambdaTerm;
import hoare.lambda.terms.LambdaTerm.Variable;
import hoare.lambda.terms.Predefined;
import hoare.lambda.terms.Symbol;
import hoare.parser.text.Numbers;
import hoare.parser.text.Span;
import hoare.semantics.Value;
import hoare.semantics.evaluation.Ending;
import hoare.semantics.evaluation.Stop;
import hoare.semantics.textbook.Expression;
import hoare.semantics.textbook.Notes;
import hoare.semantics.textbook.Primitives;
import hoare.semantics.textbook.Shorthand;
import hoare.semantics.textbook.Statement;
import hoare.semantics.textbook.Store;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * 𝒯, ℬ and 𝒞 as terms of the metalanguage. 𝒯⟦t⟧ takes a state to {@code ⟨value, state⟩}, and
 * 𝒞⟦c⟧ takes it to a state; either may give {@code Fehler}, which ⋈ passes on. States, and the
 * operations that all the semantics share, are constants.
 */
public final class SemanticFunctions {
  private static final int MAX_EQUATIONS = 200;
  private static final int ROOM = 600;

  /**
   * A command takes a dozen reductions or more, so under a high limit these end an endless run
   * first.
   */
  private static final long LEAST_STEPS = 10_000_000;

  private static final long STEPS_FOR_A_COMMAND = 2;

  /** A value of While or a state, as a constant. */
  private record Datum(Object value, Supplier<String> name) implements Symbol {
    @Override
    public String text() {
      return name.get();
    }

    @Override
    public int arity() {
      return 0;
    }
  }

  /** What a constant does with some values and a state. */
  private interface Effect {
    LambdaTerm of(List<Value> values, Store state);
  }

  private final Primitives primitives;
  private final Notes notes;
  private final Map<String, LambdaTerm> equations = new LinkedHashMap<>();

  /** Why the term has come to {@code Fehler}. */
  private @Nullable Stop fault;

  private SemanticFunctions(Primitives primitives, Notes notes) {
    this.primitives = primitives;
    this.notes = notes;
  }

  public static Store run(Statement program, Primitives primitives, Notes notes, long maxCommands) {
    long steps =
        LEAST_STEPS
            + STEPS_FOR_A_COMMAND * Math.min(maxCommands, Long.MAX_VALUE / 2 / STEPS_FOR_A_COMMAND);
    return new SemanticFunctions(primitives, notes).reduce(program, steps);
  }

  private Store reduce(Statement program, long maxSteps) {
    LambdaTerm start = command(program).applied(state(primitives.start()));
    List<String> code = new ArrayList<>();
    equations.forEach((name, term) -> code.add(name + " = " + LambdaPrinter.print(term, ROOM)));
    Collections.reverse(code);
    notes.listCode(code);
    StepLines lines =
        new StepLines(
            start,
            (rule, term) ->
                notes.add(0, Span.NONE, rule, () -> (rule.isEmpty() ? "  " : "→ ") + term.get()));
    LambdaTerm result;
    try {
      result =
          Reducer.of(
                  false,
                  maxSteps,
                  new Fuel(Long.MAX_VALUE),
                  notes.areWanted() ? lines : redex -> {})
              .normalize(start);
    } catch (Fuel.Exhausted limit) {
      boolean outOfSteps = limit.resource() == Fuel.Resource.STEPS;
      throw new Stop(
          new Ending.Unfinished(
              program.source().span(),
              outOfSteps ? "still running after " + maxSteps + " reductions" : limit.reason(),
              outOfSteps));
    } finally {
      lines.close();
    }
    if (fault != null) {
      throw fault;
    }
    return (Store) datum(result);
  }

  private LambdaTerm command(Statement c) {
    Runnable count = () -> primitives.count(c);
    LambdaTerm meaning =
        switch (c.kind()) {
          case SKIP -> Combinators.ID;
          // 𝒞⟦x := t⟧ = 𝒯⟦t⟧ ⋈ λn. ⟦x :=⟧ n
          case ASSIGN, OUTPUT, CHECK ->
              leftToRight(
                  c.terms(),
                  count,
                  "⟦" + effect(c) + "⟧",
                  (values, state) -> state(primitives.perform(c, values, state)));
          // 𝒞⟦c₁; c₂⟧ = 𝒞⟦c₁⟧ ⋈ 𝒞⟦c₂⟧
          case SEQUENCE -> Predefined.BOWTIE_WHOLE.applied(command(c.part(0)), command(c.part(1)));
          // 𝒞⟦if b then c₁ else c₂⟧ = ℬ⟦b⟧ ⋈ cond ⟨𝒞⟦c₁⟧, 𝒞⟦c₂⟧⟩
          case IF -> branch(c.condition(), count, command(c.part(0)), command(c.part(1)));
          // 𝒞⟦while b do c⟧ = fix λw. ℬ⟦b⟧ ⋈ cond ⟨𝒞⟦c⟧ ⋈ w, id⟩
          case WHILE ->
              Predefined.FIX.applied(
                  LambdaTerm.lambda(
                      "w",
                      branch(
                          c.condition(),
                          count,
                          Predefined.BOWTIE_WHOLE.applied(command(c.part(0)), new Variable("w")),
                          Combinators.ID)));
          case CHOICE, STAR, LABEL, GOTO ->
              throw new IllegalArgumentException(c.kind() + " means no function");
        };
    return c.kind() == Statement.Kind.SEQUENCE
        ? meaning
        : named(() -> "C⟦" + notes.names().of(c) + "⟧", meaning);
  }

  private static String effect(Statement simple) {
    return simple.source() instanceof Command.Assign assign
        ? assign.targets().stream()
            .map(
                target ->
                    Trees.variableOf(target).name() + (target instanceof Expr.Variable ? "" : "[]"))
            .collect(Collectors.joining(", ", "", " :="))
        : simple.kind() == Statement.Kind.OUTPUT ? "output" : simple.checkName();
  }

  private LambdaTerm named(Supplier<String> name, LambdaTerm meaning) {
    if (!notes.areWanted()) {
      return meaning;
    }
    String text = name.get();
    if (equations.size() < MAX_EQUATIONS) {
      equations.putIfAbsent(text, meaning);
    }
    return new LambdaTerm.Named(text, meaning);
  }

  private LambdaTerm branch(
      Expression condition, Runnable before, LambdaTerm then, LambdaTerm otherwise) {
    return Predefined.BOWTIE_CURRIED.applied(
        condition(condition, before), Predefined.COND.applied(LambdaTerm.tuple(then, otherwise)));
  }

  /** The input may give a number where a truth value is needed, which is a fault. */
  private LambdaTerm condition(Expression b, Runnable before) {
    return term(b, before, value -> primitives.isTrue(value, b));
  }

  /** {@code before} is done before anything is evaluated, and {@code after} with the value. */
  private LambdaTerm term(Expression t, Runnable before, Consumer<Value> after) {
    Supplier<String> name = () -> (t.isCondition() ? "B⟦" : "T⟦") + Shorthand.of(t) + "⟧";
    return switch (t.kind()) {
      case CONSTANT, VARIABLE, READ, ANY, MATHEMATICS, FORMULA ->
          constant(
              name,
              0,
              before,
              (none, state) -> {
                Primitives.Valued leaf = primitives.leaf(t, state);
                return pair(leaf.value(), leaf.state(), after);
              });
      // 𝒯⟦s + t⟧ = 𝒯⟦s⟧ ⋈ λn₁. 𝒯⟦t⟧ ⋈ λn₂. ⟦+⟧ n₁ n₂
      case OPERATION, ADDRESS ->
          named(
              t.kind() == Expression.Kind.ADDRESS ? () -> "T⟦[" + Shorthand.of(t) + "]⟧" : name,
              leftToRight(
                  t.operands(),
                  before,
                  "⟦" + t.symbol() + "⟧",
                  (values, state) -> pair(primitives.operate(t, values, state), state, after)));
      case CONNECTIVE -> {
        LambdaTerm stopped =
            LambdaTerm.lambda("z", LambdaTerm.tuple(value(t.whenStopped()), new Variable("z")));
        LambdaTerm second = condition(t.operand(1), () -> {});
        yield named(
            name,
            branch(
                t.operand(0),
                before,
                t.stopsAt() ? stopped : second,
                t.stopsAt() ? second : stopped));
      }
      case CONDITIONAL ->
          named(
              name,
              branch(
                  t.operand(0),
                  before,
                  term(t.operand(1), () -> {}, after),
                  term(t.operand(2), () -> {}, after)));
    };
  }

  private LambdaTerm leftToRight(
      List<Expression> terms, Runnable before, String name, Effect effect) {
    List<String> values =
        IntStream.rangeClosed(1, terms.size()).mapToObj(i -> "n" + Numbers.subscript(i)).toList();
    LambdaTerm rest =
        constant(() -> name, terms.size(), terms.isEmpty() ? before : () -> {}, effect)
            .applied(values.stream().<LambdaTerm>map(Variable::new).toList());
    for (int i = terms.size() - 1; i >= 0; i--) {
      rest =
          Predefined.BOWTIE_CURRIED.applied(
              term(terms.get(i), i == 0 ? before : () -> {}, value -> {}),
              LambdaTerm.lambda(values.get(i), rest));
    }
    return rest;
  }

  /** It takes so many values, and then a state. */
  private LambdaTerm constant(Supplier<String> name, int values, Runnable before, Effect effect) {
    return new Symbol.Foreign() {
      @Override
      public String text() {
        return name.get();
      }

      @Override
      public int arity() {
        return values + 1;
      }

      @Override
      public LambdaTerm value(List<LambdaTerm> operands) {
        before.run();
        List<Value> given = new ArrayList<>(values);
        for (LambdaTerm operand : operands.subList(0, values)) {
          given.add(
              operand.head() instanceof Predefined
                  ? new Value.Truth(operand.is(Predefined.TRUE))
                  : (Value) datum(operand));
        }
        try {
          return effect.of(given, (Store) datum(operands.get(values)));
        } catch (Stop stop) {
          if (stop.ending() instanceof Ending.Unfinished) {
            throw stop;
          }
          fault = stop;
          return Predefined.ERROR.applied();
        }
      }
    }.applied();
  }

  private LambdaTerm pair(Value value, Store state, Consumer<Value> after) {
    after.accept(value);
    return LambdaTerm.tuple(value(value), state(state));
  }

  private static LambdaTerm value(Value value) {
    return value instanceof Value.Truth truth
        ? LambdaTerm.of(truth.value())
        : new Datum(value, () -> Shorthand.of(value)).applied();
  }

  private LambdaTerm state(Store state) {
    return new Datum(state, () -> notes.names().named(state)).applied();
  }

  private static Object datum(LambdaTerm constant) {
    return ((Datum) Objects.requireNonNull(constant.head())).value;
  }
}
