package hoare.lambda.terms;

import hoare.lambda.terms.LambdaTerm.Abstraction;
import hoare.lambda.terms.LambdaTerm.Variable;
import hoare.parser.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The substitution of terms for free variables, all at once. */
public final class Replacement {
  /**
   * A λ that would bind a free variable of what is put in.
   *
   * @param path the parts that lead to the λ
   */
  public record Capture(
      List<Integer> path, Abstraction lambda, String variable, LambdaTerm renamed) {}

  private final Map<String, LambdaTerm> terms;
  private final String[] variables;
  private final boolean canBeCaptured;
  private final Fuel fuel;

  public Replacement(Map<String, LambdaTerm> terms, Fuel fuel) {
    this.terms = terms;
    this.fuel = fuel;
    variables = new String[terms.size()];
    boolean open = false;
    int count = 0;
    for (Map.Entry<String, LambdaTerm> entry : terms.entrySet()) {
      variables[count++] = entry.getKey();
      open |= !entry.getValue().isClosed();
    }
    canBeCaptured = open;
  }

  /** Renames bound variables where it has to. */
  public LambdaTerm in(LambdaTerm term) {
    return replaced(term, canBeCaptured);
  }

  /** The mistake: it renames nothing. */
  public LambdaTerm capturingIn(LambdaTerm term) {
    return replaced(term, false);
  }

  private LambdaTerm replaced(LambdaTerm term, boolean renames) {
    if (!touches(term)) {
      return term;
    }
    if (term instanceof Variable variable) {
      return terms.getOrDefault(variable.name(), term);
    }
    if (term instanceof LambdaTerm.Application call) {
      return new LambdaTerm.Application(
          replaced(call.function(), renames), replaced(call.argument(), renames));
    }
    if (term.unfolded() instanceof Abstraction lambda) {
      Replacement inner = under(lambda);
      Optional<String> captured = renames ? inner.capturedBy(lambda) : Optional.empty();
      return captured.isPresent()
          ? replaced(inner.renamed(lambda, captured.get()), true)
          : new Abstraction(lambda.binder(), inner.replaced(lambda.body(), renames));
    }
    fuel.spend(term.parts().size());
    List<LambdaTerm> parts = new ArrayList<>(term.parts());
    parts.replaceAll(part -> replaced(part, renames));
    return term.with(parts);
  }

  /** The outermost, leftmost one. */
  public Optional<Capture> capture(LambdaTerm term) {
    return canBeCaptured ? capture(term, new ArrayList<>()) : Optional.empty();
  }

  private Optional<Capture> capture(LambdaTerm term, List<Integer> path) {
    if (!touches(term)) {
      return Optional.empty();
    }
    Replacement inner = this;
    if (term.unfolded() instanceof Abstraction lambda) {
      inner = under(lambda);
      Optional<String> captured = inner.capturedBy(lambda);
      if (captured.isPresent()) {
        return Optional.of(
            new Capture(path, lambda, captured.get(), inner.renamed(lambda, captured.get())));
      }
    }
    for (int i = 0; i < term.parts().size(); i++) {
      path.add(i);
      Optional<Capture> found = inner.capture(term.parts().get(i), path);
      if (found.isPresent()) {
        return found;
      }
      path.remove(path.size() - 1);
    }
    return Optional.empty();
  }

  private boolean touches(LambdaTerm term) {
    if (term.isClosed()) {
      return false;
    }
    fuel.spend((long) variables.length + term.free().size());
    for (String variable : variables) {
      if (term.free().contains(variable)) {
        return true;
      }
    }
    return false;
  }

  /** Only what is free in a λ that it touches. */
  private Replacement under(Abstraction lambda) {
    if (variables.length == 1 || lambda.free().containsAll(terms.keySet())) {
      return this;
    }
    fuel.spend(terms.size());
    Map<String, LambdaTerm> rest = new HashMap<>(terms);
    rest.keySet().retainAll(lambda.free());
    return new Replacement(rest, fuel);
  }

  private Optional<String> capturedBy(Abstraction lambda) {
    return lambda.binder().names().stream().filter(this::brings).findFirst();
  }

  private boolean brings(String variable) {
    fuel.spend(terms.size());
    return terms.values().stream().anyMatch(term -> term.free().contains(variable));
  }

  private Abstraction renamed(Abstraction lambda, String variable) {
    Set<String> taken = new HashSet<>(lambda.binder().names());
    addNames(lambda.body(), taken);
    return renamed(
        lambda, variable, fresh(variable, name -> taken.contains(name) || brings(name)), fuel);
  }

  /** Those that are bound too, so that one renaming never calls for another. */
  private void addNames(LambdaTerm term, Set<String> names) {
    fuel.spend(1);
    if (term instanceof Variable variable) {
      names.add(variable.name());
    } else if (term instanceof Abstraction lambda) {
      names.addAll(lambda.binder().names());
    }
    term.parts().forEach(part -> addNames(part, names));
  }

  /** The rule α, for a name that is not free in the body. */
  static Abstraction renamed(Abstraction lambda, String old, String name, Fuel fuel) {
    return new Abstraction(
        lambda.binder().renamed(old, name),
        new Replacement(Map.of(old, new Variable(name)), fuel).in(lambda.body()));
  }

  /**
   * The first of {@code x}, {@code x'}, {@code x''}, {@code x₁}, {@code x₂} … that is not taken.
   */
  public static String fresh(String like, Predicate<String> taken) {
    String stem = like.replaceFirst("(?<=.)['₀-₉]+$", "");
    String name = like;
    for (int i = 1; taken.test(name); i++) {
      name = stem + (i <= 2 ? "'".repeat(i) : Numbers.subscript(i - 2));
    }
    return name;
  }
}
