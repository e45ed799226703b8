package hoare.semantics.denotational;

import hoare.parser.text.Numbers;
import hoare.parser.text.Span;
import hoare.semantics.Transcript;
import hoare.semantics.textbook.Notes;
import hoare.semantics.textbook.Primitives;
import hoare.semantics.textbook.Shorthand;
import hoare.semantics.textbook.Statement;
import hoare.semantics.textbook.Store;
import java.util.function.Function;

/** 𝒞⟦c⟧: a function from states to states, built from the functions of the command's parts. */
public final class Denotation {
  /** Γ(ψ)(σ): either {@code state} itself, or ψ at {@code state}. */
  private record Unfolded(boolean needsArgument, Store state) {}

  private final Primitives primitives;
  private final TermDenotation terms;
  private final Notes notes;
  private final Shorthand names;

  private Denotation(Primitives primitives, Notes notes) {
    this.primitives = primitives;
    this.notes = notes;
    terms = new TermDenotation(primitives);
    names = notes.names();
  }

  public static Store run(Statement program, Primitives primitives, Notes notes) {
    return new Denotation(primitives, notes).of(program, 0).apply(primitives.start());
  }

  private Function<Store, Store> of(Statement c, int depth) {
    return switch (c.kind()) {
      case SKIP -> shown(c, depth, state -> state);
      case ASSIGN, OUTPUT, CHECK ->
          shown(
              c,
              depth,
              state -> {
                primitives.count(c);
                return terms.performed(c, state);
              });
      case SEQUENCE -> of(c.part(0), depth).andThen(of(c.part(1), depth));
      case IF -> {
        Function<Store, Store> then = of(c.part(0), depth + 1);
        Function<Store, Store> otherwise = of(c.part(1), depth + 1);
        yield shown(
            c,
            depth,
            state -> {
              TermDenotation.Tested b = test(c, state, depth + 1);
              return (b.holds() ? then : otherwise).apply(b.state());
            });
      }
      case WHILE -> shown(c, depth, fix(gamma(c, depth + 2), c.source().span(), depth + 1));
      case CHOICE, STAR, LABEL, GOTO ->
          throw new IllegalArgumentException(c.kind() + " means no function");
    };
  }

  private TermDenotation.Tested test(Statement c, Store state, int depth) {
    primitives.count(c);
    TermDenotation.Tested b = terms.tested(c.condition(), state);
    notes.add(
        depth,
        c.source().span(),
        "",
        () -> "B⟦" + Shorthand.of(c.condition()) + "⟧" + names.named(state) + " = " + b.holds());
    return b;
  }

  /** Γ(ψ)(σ) = if ℬ⟦b⟧σ then ψ(𝒞⟦c⟧σ) else σ. */
  private Function<Store, Unfolded> gamma(Statement loop, int depth) {
    Function<Store, Store> body = of(loop.part(0), depth);
    return state -> {
      TermDenotation.Tested b = test(loop, state, depth);
      return new Unfolded(b.holds(), b.holds() ? body.apply(b.state()) : b.state());
    };
  }

  /**
   * The limit of the chain Γⁿ(⊥) at a state is its first member that is defined there. Γⁿ(⊥)
   * unfolds Γ once more than Γⁿ⁻¹(⊥) does, so each goes on where the one before met ⊥.
   */
  private Function<Store, Store> fix(Function<Store, Unfolded> gamma, Span loop, int depth) {
    return start -> {
      Unfolded reached = new Unfolded(true, start);
      for (long n = 0; ; n++) {
        Unfolded at = reached;
        long power = n;
        notes.add(
            () ->
                new Transcript.Line(
                    depth,
                    "",
                    "Γ"
                        + Numbers.superscript(power)
                        + "(⊥)("
                        + names.named(start)
                        + ") = "
                        + (at.needsArgument()
                            ? "⊥(" + names.named(at.state()) + ") = ⊥"
                            : names.named(at.state())),
                    at.needsArgument() ? "" : "the first defined",
                    loop));
        if (!at.needsArgument()) {
          return at.state();
        }
        reached = gamma.apply(at.state());
      }
    };
  }

  private Function<Store, Store> shown(Statement c, int depth, Function<Store, Store> meaning) {
    return state -> {
      Store result = meaning.apply(state);
      notes.add(
          depth,
          c.source().span(),
          "",
          () -> "C⟦" + names.of(c) + "⟧" + names.named(state) + " = " + names.named(result));
      return result;
    };
  }
}
