package hoare.lambda.terms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A term. Each node knows its size and its free variables, so that a step need not look at the
 * parts that it leaves alone. {@code equals} is identity; {@link Alpha} compares terms.
 */
public abstract sealed class LambdaTerm {
  private final long size;
  private final int depth;
  private final Set<String> free;
  private final boolean closed;
  private final @Nullable Symbol head;
  private final int operandCount;

  private LambdaTerm(long size, int depth, Set<String> free) {
    this(size, depth, free, null, 0);
  }

  private LambdaTerm(
      long size, int depth, Set<String> free, @Nullable Symbol head, int operandCount) {
    this.head = head;
    this.operandCount = operandCount;
    closed = free.isEmpty();
    this.size = size;
    this.depth = depth;
    this.free = free;
  }

  /** How many nodes it has, with its names written out. */
  public final long size() {
    return size;
  }

  public final int depth() {
    return depth;
  }

  public final Set<String> free() {
    return free;
  }

  public final boolean isClosed() {
    return closed;
  }

  /** The term itself, or what the name stands for. */
  public LambdaTerm unfolded() {
    return this;
  }

  public List<LambdaTerm> parts() {
    return List.of();
  }

  /** The same kind of term with other parts. */
  public LambdaTerm with(List<LambdaTerm> parts) {
    return this;
  }

  public LambdaTerm part(int index) {
    return parts().get(index);
  }

  public LambdaTerm with(int index, LambdaTerm part) {
    List<LambdaTerm> parts = new ArrayList<>(parts());
    parts.set(index, part);
    return with(parts);
  }

  /** The constant that it is, or that it applies to its {@link #operands}. */
  public final @Nullable Symbol head() {
    return head;
  }

  public final int operandCount() {
    return operandCount;
  }

  public final List<LambdaTerm> operands() {
    LambdaTerm[] operands = new LambdaTerm[operandCount()];
    LambdaTerm rest = this;
    for (int i = operands.length - 1; i >= 0; i--) {
      Application application = (Application) rest.unfolded();
      operands[i] = application.argument;
      rest = application.function;
    }
    return Arrays.asList(operands);
  }

  public final boolean is(Predefined constant, int operands) {
    return head() == constant && operandCount() == operands;
  }

  public final boolean is(Predefined constant) {
    return is(constant, 0);
  }

  public final Optional<BigInteger> number() {
    return head() instanceof Symbol.Numeral numeral && operandCount() == 0
        ? Optional.of(numeral.value())
        : Optional.empty();
  }

  /** Whether it is a number, a truth value, {@code Fehler}, or a tuple of such. */
  public final boolean isData() {
    return unfolded() instanceof Tuple tuple
        ? tuple.parts.stream().allMatch(LambdaTerm::isData)
        : number().isPresent()
            || is(Predefined.TRUE)
            || is(Predefined.FALSE)
            || is(Predefined.ERROR);
  }

  public final LambdaTerm applied(LambdaTerm... arguments) {
    LambdaTerm result = this;
    for (LambdaTerm argument : arguments) {
      result = new Application(result, argument);
    }
    return result;
  }

  public final LambdaTerm applied(List<LambdaTerm> arguments) {
    return applied(arguments.toArray(new LambdaTerm[0]));
  }

  public static LambdaTerm of(long number) {
    return of(BigInteger.valueOf(number));
  }

  public static LambdaTerm of(BigInteger number) {
    return new Symbol.Numeral(number).applied();
  }

  public static LambdaTerm of(boolean truth) {
    return (truth ? Predefined.TRUE : Predefined.FALSE).applied();
  }

  public static LambdaTerm tuple(LambdaTerm... parts) {
    return new Tuple(List.of(parts));
  }

  public static LambdaTerm lambda(String variable, LambdaTerm body) {
    return new Abstraction(new Parameter.Name(variable), body);
  }

  /** {@code condition → then, otherwise}. */
  public static LambdaTerm conditional(
      LambdaTerm condition, LambdaTerm then, LambdaTerm otherwise) {
    return Predefined.COND.applied(tuple(then, otherwise), condition);
  }

  private static Set<String> union(Set<String> first, Set<String> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    if (first.containsAll(second)) {
      return first;
    }
    if (second.containsAll(first)) {
      return second;
    }
    Set<String> both = new HashSet<>(first);
    both.addAll(second);
    return Set.copyOf(both);
  }

  /** A variable, bound or free. */
  public static final class Variable extends LambdaTerm {
    private final String name;

    public Variable(String name) {
      super(1, 1, Set.of(name));
      this.name = name;
    }

    public String name() {
      return name;
    }
  }

  /** A number, a truth value or a given function. */
  public static final class Constant extends LambdaTerm {
    private final Symbol symbol;

    Constant(Symbol symbol) {
      super(1, 1, Set.of(), symbol, 0);
      this.symbol = symbol;
    }

    public Symbol symbol() {
      return symbol;
    }
  }

  /**
   * A defined name. It is only a way to write its body, and no λ around it binds a variable of
   * that.
   */
  public static final class Named extends LambdaTerm {
    private final String name;
    private final LambdaTerm body;

    public Named(String name, LambdaTerm body) {
      super(body.size, body.depth, body.free, body.head, body.operandCount);
      this.name = name;
      this.body = body.unfolded();
    }

    public String name() {
      return name;
    }

    @Override
    public LambdaTerm unfolded() {
      return body;
    }

    @Override
    public List<LambdaTerm> parts() {
      return body.parts();
    }

    @Override
    public LambdaTerm with(List<LambdaTerm> parts) {
      return body.with(parts);
    }
  }

  /** A tuple, or a list. */
  public static final class Tuple extends LambdaTerm {
    private final List<LambdaTerm> parts;

    public Tuple(List<LambdaTerm> parts) {
      super(1 + sizeOf(parts), 1 + depthOf(parts), freeIn(parts));
      this.parts = List.copyOf(parts);
    }

    private static long sizeOf(List<LambdaTerm> parts) {
      long size = 0;
      for (LambdaTerm part : parts) {
        size += part.size;
      }
      return size;
    }

    private static int depthOf(List<LambdaTerm> parts) {
      int depth = 0;
      for (LambdaTerm part : parts) {
        depth = Math.max(depth, part.depth);
      }
      return depth;
    }

    private static Set<String> freeIn(List<LambdaTerm> parts) {
      Set<String> free = Set.of();
      for (LambdaTerm part : parts) {
        free = union(free, part.free);
      }
      return free;
    }

    @Override
    public List<LambdaTerm> parts() {
      return parts;
    }

    @Override
    public LambdaTerm with(List<LambdaTerm> others) {
      return new Tuple(others);
    }
  }

  /** A function and one argument. */
  public static final class Application extends LambdaTerm {
    private final LambdaTerm function;
    private final LambdaTerm argument;

    public Application(LambdaTerm function, LambdaTerm argument) {
      super(
          1 + function.size + argument.size,
          1 + Math.max(function.depth, argument.depth),
          function.closed ? argument.free : union(function.free, argument.free),
          function.head,
          function.operandCount + 1);
      this.function = function;
      this.argument = argument;
    }

    public LambdaTerm function() {
      return function;
    }

    public LambdaTerm argument() {
      return argument;
    }

    @Override
    public List<LambdaTerm> parts() {
      return List.of(function, argument);
    }

    @Override
    public LambdaTerm part(int index) {
      return index == 0 ? function : argument;
    }

    @Override
    public LambdaTerm with(int index, LambdaTerm part) {
      return index == 0 ? new Application(part, argument) : new Application(function, part);
    }

    @Override
    public LambdaTerm with(List<LambdaTerm> parts) {
      return new Application(parts.get(0), parts.get(1));
    }
  }

  /** {@code λx. body} or {@code λ(x, y). body}. */
  public static final class Abstraction extends LambdaTerm {
    private final Parameter binder;
    private final LambdaTerm body;

    public Abstraction(Parameter binder, LambdaTerm body) {
      super(1 + body.size, 1 + body.depth, without(body.free, binder.names()));
      this.binder = binder;
      this.body = body;
    }

    private static Set<String> without(Set<String> free, List<String> bound) {
      if (free.isEmpty()
          || (bound.size() == 1
              ? !free.contains(bound.get(0))
              : Collections.disjoint(free, bound))) {
        return free;
      }
      if (free.size() == 1) {
        return Set.of();
      }
      Set<String> rest = new HashSet<>(free);
      bound.forEach(rest::remove);
      return Set.copyOf(rest);
    }

    public Parameter binder() {
      return binder;
    }

    public LambdaTerm body() {
      return body;
    }

    @Override
    public List<LambdaTerm> parts() {
      return List.of(body);
    }

    @Override
    public LambdaTerm with(List<LambdaTerm> parts) {
      return new Abstraction(binder, parts.get(0));
    }
  }
}
