package hoare.lambda.terms;

import hoare.lambda.terms.LambdaTerm.Abstraction;
import hoare.lambda.terms.LambdaTerm.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Compares terms up to the names of bound variables, with defined names written out. */
public final class Alpha {
  /** Two variables in the same place of terms that have one shape, which are not bound alike. */
  public record Mismatch(String left, boolean leftIsBound, String right, boolean rightIsBound) {}

  private final Fuel fuel;
  private final boolean asWritten;
  private final Map<String, Integer> left = new HashMap<>();
  private final Map<String, Integer> right = new HashMap<>();
  private int binders;
  private Optional<Mismatch> mismatch = Optional.empty();

  private Alpha(Fuel fuel, boolean asWritten) {
    this.fuel = fuel;
    this.asWritten = asWritten;
  }

  public static boolean equal(LambdaTerm first, LambdaTerm second, Fuel fuel) {
    return equal(first, second, false, fuel);
  }

  /** With {@code asWritten}, the two cases of ⋈ are not told apart. */
  public static boolean equal(LambdaTerm first, LambdaTerm second, boolean asWritten, Fuel fuel) {
    Alpha alpha = new Alpha(fuel, asWritten);
    return alpha.haveOneShape(first, second) && alpha.mismatch.isEmpty();
  }

  /** The first, if the terms differ in nothing but their variables. */
  public static Optional<Mismatch> mismatch(LambdaTerm first, LambdaTerm second, Fuel fuel) {
    Alpha alpha = new Alpha(fuel, true);
    return alpha.haveOneShape(first, second) ? alpha.mismatch : Optional.empty();
  }

  private boolean haveOneShape(LambdaTerm one, LambdaTerm other) {
    fuel.spend(1);
    LambdaTerm first = one.unfolded();
    LambdaTerm second = other.unfolded();
    if (first.equals(second) && first.isClosed()) {
      return true;
    }
    if (first.size() != second.size()
        || first.getClass() != second.getClass()
        || first.parts().size() != second.parts().size()) {
      return false;
    }
    if (first instanceof Variable x && second instanceof Variable y) {
      compare(x.name(), y.name());
      return true;
    }
    if (first instanceof LambdaTerm.Constant c && second instanceof LambdaTerm.Constant d) {
      return c.symbol().equals(d.symbol())
          || (asWritten
              && c.symbol() instanceof Predefined a
              && d.symbol() instanceof Predefined b
              && a.written() == b.written());
    }
    if (first instanceof Abstraction f && second instanceof Abstraction g) {
      return haveOneShape(f.binder(), g.binder()) && bodies(f, g);
    }
    for (int i = 0; i < first.parts().size(); i++) {
      if (!haveOneShape(first.parts().get(i), second.parts().get(i))) {
        return false;
      }
    }
    return true;
  }

  public static boolean haveOneShape(Parameter first, Parameter second) {
    if (first instanceof Parameter.Components a && second instanceof Parameter.Components b) {
      return a.parts().size() == b.parts().size()
          && IntStream.range(0, a.parts().size())
              .allMatch(i -> haveOneShape(a.parts().get(i), b.parts().get(i)));
    }
    return first instanceof Parameter.Name && second instanceof Parameter.Name;
  }

  private void compare(String x, String y) {
    int binder = left.getOrDefault(x, 0);
    int other = right.getOrDefault(y, 0);
    if (mismatch.isEmpty() && (binder != other || (binder == 0 && !x.equals(y)))) {
      mismatch = Optional.of(new Mismatch(x, binder > 0, y, other > 0));
    }
  }

  private boolean bodies(Abstraction f, Abstraction g) {
    List<String> xs = f.binder().names();
    List<String> ys = g.binder().names();
    fuel.spend(xs.size());
    List<Integer> outerLeft = xs.stream().map(x -> left.getOrDefault(x, 0)).toList();
    List<Integer> outerRight = ys.stream().map(y -> right.getOrDefault(y, 0)).toList();
    for (int i = 0; i < xs.size(); i++) {
      binders++;
      left.put(xs.get(i), binders);
      right.put(ys.get(i), binders);
    }
    boolean alike = haveOneShape(f.body(), g.body());
    for (int i = 0; i < xs.size(); i++) {
      left.put(xs.get(i), outerLeft.get(i));
      right.put(ys.get(i), outerRight.get(i));
    }
    return alike;
  }
}
