package hoare.lambda.types;

import hoare.lambda.terms.Fuel;
import hoare.lambda.types.LambdaType.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Makes two types equal. A tuple becomes a list where it meets one, or a tuple of another length.
 */
final class Unifier {
  /** The price of a node, which stands for its memory. */
  static final int NEW_TYPE = 10;

  private final Fuel fuel;
  private final List<LambdaType> linked = new ArrayList<>();
  private boolean circular;

  Unifier(Fuel fuel) {
    this.fuel = fuel;
  }

  /** If it fails, both types stay as they were. */
  boolean unify(LambdaType first, LambdaType second) {
    int mark = mark();
    circular = false;
    boolean fits = join(first, second);
    if (!fits) {
      undo(mark);
    }
    return fits;
  }

  int mark() {
    return linked.size();
  }

  /** Takes back all that was unified since the mark. */
  void undo(int mark) {
    while (linked.size() > mark) {
      linked.remove(linked.size() - 1).link = null;
    }
  }

  /** Whether the last failure was that a type would have to contain itself. */
  boolean wasCircular() {
    return circular;
  }

  private boolean join(LambdaType one, LambdaType other) {
    fuel.spend(1);
    boolean inOrder = one.kind().compareTo(other.kind()) <= 0;
    LambdaType general = (inOrder ? one : other).resolved();
    LambdaType special = (inOrder ? other : one).resolved();
    if (general.equals(special)) {
      return true;
    }
    int length = general.parts().size();
    boolean sameLength = length == special.parts().size();
    return switch (general.kind()) {
      case VARIABLE -> {
        circular = occurs(general, special, new HashSet<>());
        yield !circular && link(general, special);
      }
      case NUMBER, TRUTH -> false;
      case FUNCTION, LIST -> special.kind() == general.kind() && partwise(general, special);
      case PREFIX ->
          special.kind() == Kind.LIST
              ? elements(general, special) && link(general, special)
              : length <= special.parts().size()
                  ? partwise(general, special)
                  : special.kind() == Kind.PREFIX && partwise(special, general);
      case TUPLE -> {
        if (special.kind() == Kind.LIST) {
          yield elements(general, special) && link(general, special);
        }
        LambdaType list = LambdaType.list(LambdaType.variable());
        yield sameLength
            ? partwise(general, special)
            : special.kind() == Kind.TUPLE && join(general, list) && join(special, list);
      }
      // A list may have the length of the pattern. If it has not, the result is Fehler.
      case PRODUCT ->
          special.kind() == Kind.LIST
              ? elements(general, special)
              : sameLength && partwise(general, special);
    };
  }

  private boolean partwise(LambdaType general, LambdaType special) {
    List<LambdaType> these = general.parts();
    List<LambdaType> those = special.parts();
    for (int i = 0; i < these.size(); i++) {
      if (!join(these.get(i), those.get(i))) {
        return false;
      }
    }
    return link(general, special);
  }

  private boolean elements(LambdaType tuple, LambdaType list) {
    LambdaType element = list.parts().get(0);
    return tuple.parts().stream().allMatch(part -> join(part, element));
  }

  private boolean link(LambdaType general, LambdaType special) {
    LambdaType from = general.resolved();
    if (!from.equals(special.resolved())) {
      from.link = special.resolved();
      linked.add(from);
    }
    return true;
  }

  private boolean occurs(LambdaType variable, LambdaType type, Set<LambdaType> seen) {
    fuel.spend(1);
    LambdaType resolved = type.resolved();
    if (resolved.equals(variable)) {
      return true;
    }
    if (seen.add(resolved)) {
      for (LambdaType part : resolved.parts()) {
        if (occurs(variable, part, seen)) {
          return true;
        }
      }
    }
    return false;
  }
}
