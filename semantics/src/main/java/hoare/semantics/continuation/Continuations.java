package hoare.semantics.continuation;

import hoare.parser.text.Numbers;
import hoare.parser.text.Span;
import hoare.semantics.Transcript;
import hoare.semantics.Value;
import hoare.semantics.textbook.Expression;
import hoare.semantics.textbook.Notes;
import hoare.semantics.textbook.Primitives;
import hoare.semantics.textbook.Shorthand;
import hoare.semantics.textbook.Statement;
import hoare.semantics.textbook.Store;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/** 𝒞⟦c⟧κ and 𝒯⟦t⟧k: the continuation before a command or a term, from the one after it. */
public final class Continuations {
  /** Each call of a continuation is a tail call, so it is returned instead of made. */
  private record Call(Continuation continuation, Store state) {}

  private interface Meaning extends Function<Store, Call> {}

  private interface TermContinuation extends Function<Value, Meaning> {}

  /**
   * The rest of the program from one command on. A loop's and a label's are defined after their
   * use.
   */
  private static final class Continuation {
    private Meaning meaning = state -> new Call(this, state);
    private Supplier<String> name = () -> "κ₀";
    private Supplier<String> equation = () -> "id";
    private Span span = Span.NONE;
  }

  private final Primitives primitives;
  private final Shorthand names;
  private final Map<String, Continuation> labels = new HashMap<>();

  /** In the order in which the trace first mentions them. */
  private final Map<Continuation, Integer> numbers = new HashMap<>();

  private Continuations(Primitives primitives, Shorthand names) {
    this.primitives = primitives;
    this.names = names;
  }

  public static Store run(Statement program, Primitives primitives, Notes notes) {
    Continuation identity = new Continuation();
    Call call =
        new Call(
            new Continuations(primitives, notes.names()).of(program, identity), primitives.start());
    while (true) {
      Continuation entered = call.continuation();
      Store state = call.state();
      notes.add(
          () ->
              new Transcript.Line(
                  0,
                  entered.name.get(),
                  entered.equation.get() + " " + notes.names().spelled(state),
                  entered.span));
      if (entered.equals(identity)) {
        return state;
      }
      call = entered.meaning.apply(state);
    }
  }

  private static Meaning enter(Continuation next) {
    return state -> new Call(next, state);
  }

  private Continuation label(String name) {
    return labels.computeIfAbsent(name, key -> new Continuation());
  }

  private Continuation of(Statement c, Continuation next) {
    if (c.kind() == Statement.Kind.SEQUENCE) {
      return of(c.part(0), of(c.part(1), next));
    }
    boolean isLabel = c.kind() == Statement.Kind.LABEL;
    Continuation self = isLabel ? label(c.label()) : new Continuation();
    self.name =
        () ->
            isLabel
                ? "κ(" + c.label() + ")"
                : "κ" + Numbers.subscript(numbers.computeIfAbsent(self, key -> numbers.size() + 1));
    self.equation = () -> isLabel ? next.name.get() : "C⟦" + names.of(c) + "⟧" + next.name.get();
    self.span = c.source().span();
    Meaning meaning =
        switch (c.kind()) {
          case SKIP, LABEL -> enter(next);
          case ASSIGN, OUTPUT, CHECK ->
              all(
                  c.terms(),
                  TreePVector.empty(),
                  values -> state -> new Call(next, primitives.perform(c, values, state)));
          case IF -> cond(c.condition(), enter(of(c.part(0), next)), enter(of(c.part(1), next)));
          case WHILE -> cond(c.condition(), enter(of(c.part(0), self)), enter(next));
          case GOTO -> enter(label(c.label()));
          case SEQUENCE, CHOICE, STAR ->
              throw new IllegalArgumentException("a choice has no continuation");
        };
    self.meaning =
        state -> {
          primitives.count(c);
          return meaning.apply(state);
        };
    return self;
  }

  private Meaning cond(Expression condition, Meaning then, Meaning otherwise) {
    return of(condition, value -> primitives.isTrue(value, condition) ? then : otherwise);
  }

  private Meaning of(Expression t, TermContinuation k) {
    return switch (t.kind()) {
      case CONSTANT, VARIABLE, READ, ANY, MATHEMATICS, FORMULA ->
          state -> {
            Primitives.Valued leaf = primitives.leaf(t, state);
            return k.apply(leaf.value()).apply(leaf.state());
          };
      case OPERATION, ADDRESS ->
          all(
              t.operands(),
              TreePVector.empty(),
              values -> state -> k.apply(primitives.operate(t, values, state)).apply(state));
      case CONDITIONAL ->
          of(t.operand(0), b -> of(t.operand(primitives.isTrue(b, t.operand(0)) ? 1 : 2), k));
      case CONNECTIVE ->
          of(
              t.operand(0),
              first ->
                  primitives.isTrue(first, t.operand(0)) == t.stopsAt()
                      ? k.apply(t.whenStopped())
                      : of(
                          t.operand(1),
                          second ->
                              k.apply(new Value.Truth(primitives.isTrue(second, t.operand(1))))));
    };
  }

  /** 𝒯⟦t₁⟧ λn₁. 𝒯⟦t₂⟧ λn₂. … k (n₁, n₂, …). */
  private Meaning all(
      List<Expression> terms, PVector<Value> known, Function<List<Value>, Meaning> k) {
    return known.size() == terms.size()
        ? k.apply(known)
        : of(terms.get(known.size()), value -> all(terms, known.plus(value), k));
  }
}
