package hoare.verifier.kernel.encoding;

import static java.util.Objects.requireNonNull;

import hoare.syntax.Expr;
import hoare.vcgen.Condition;
import hoare.vcgen.Context;
import hoare.vcgen.Premise;
import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Encodes the conditions of one program. They share their names, and each premise is done once. */
public final class Hypotheses {
  private static final int RECENT = 200;

  private final Theory theory;
  private final TermFactory terms;
  private final Map<String, Symbolic> values = new HashMap<>();
  private final Encoder encoder;
  private final Map<Context, Term> contexts = new HashMap<>();
  private final IdentityHashMap<Premise, Term> encoded = new IdentityHashMap<>();

  private final Map<String, Term> chosen;
  private boolean sliding;

  public Hypotheses(Theory theory) {
    this(theory, Map.of());
  }

  /** With these terms for the choices that they name. */
  Hypotheses(Theory theory, Map<String, Term> chosen) {
    this.theory = theory;
    this.chosen = chosen;
    terms = theory.terms();
    encoder = new Encoder(theory, values);
  }

  /**
   * An unknown sequence starts at any cell, not just at 0, so that induction can go to its tail.
   * The formulas have more models, which cannot be read.
   */
  public static Hypotheses sliding(Theory theory) {
    Hypotheses hypotheses = new Hypotheses(theory);
    hypotheses.sliding = true;
    return hypotheses;
  }

  /** Satisfied by the states in which the condition is false. */
  public Term failure(Condition condition) {
    Term premises = of(condition.context());
    Term goal = encoder.term(condition.goal());
    // In a step that is an instance of its rule the goal is a premise, and no solver is needed.
    return conjuncts(premises, RECENT).containsAll(conjuncts(goal, Integer.MAX_VALUE))
        ? terms.truth(false)
        : premises.and(goal.not());
  }

  /** Up to about so many of them, the latest first. */
  private static Set<Term> conjuncts(Term formula, int limit) {
    Set<Term> seen = new HashSet<>();
    for (Deque<Term> pending = new ArrayDeque<>(List.of(formula));
        !pending.isEmpty() && seen.size() < limit; ) {
      Term next = pending.pop();
      if (seen.add(next) && next.is(Kind.AND)) {
        next.arguments().forEach(pending::push);
      }
    }
    seen.removeIf(term -> term.is(Kind.AND));
    return seen;
  }

  /** A number or a formula over the names of a context that has been encoded. */
  public Term term(Expr expr) {
    return encoder.term(expr);
  }

  Symbolic valueOf(Expr.Variable name) {
    return requireNonNull(values.get(name.name()));
  }

  public Term of(Context context) {
    return context.fold(terms.truth(true), (before, premise) -> before.and(of(premise)), contexts);
  }

  /** The values that an encoded context leaves open, by name. */
  public Map<String, Symbolic> unknowns(Context context) {
    Map<String, Symbolic> unknowns = new LinkedHashMap<>();
    context
        .unknowns()
        .forEach(
            any -> unknowns.put(any.name().name(), theory.unknown(any.name(), any.original())));
    return unknowns;
  }

  private Term of(Premise premise) {
    Term formula = encoded.get(premise);
    if (formula == null) {
      formula = encode(premise);
      encoded.put(premise, formula);
    }
    return formula;
  }

  private Term encode(Premise premise) {
    if (premise instanceof Premise.Arbitrary any) {
      Term choice = chosen.get(any.name().name());
      Symbolic value =
          choice == null ? theory.unknown(any.name(), any.original()) : Symbolic.of(choice);
      values.put(any.name().name(), sliding ? value.atAnyOffset() : value);
      return value.isWellFormed();
    }
    if (premise instanceof Premise.Naming naming) {
      values.put(naming.name().name(), naming.value().accept(encoder).value());
      return terms.truth(true);
    }
    if (premise instanceof Premise.Cases cases) {
      return encoder.term(cases.condition()).choose(all(cases.then()), all(cases.otherwise()));
    }
    return encoder.term(((Premise.Fact) premise).formula());
  }

  private Term all(List<Premise> list) {
    List<Term> formulas = new ArrayList<>();
    list.forEach(premise -> formulas.add(of(premise)));
    return terms.and(formulas);
  }
}
