package hoare.semantics.reduction;

import hoare.semantics.Value;
import hoare.semantics.textbook.Expression;
import hoare.semantics.textbook.Notes;
import hoare.semantics.textbook.Primitives;
import hoare.semantics.textbook.Statement;
import hoare.semantics.textbook.Store;
import java.util.ArrayList;
import java.util.List;

/** Rewrites {@code (c, z)} until {@code c} is {@code skip}, and a term until it is a value. */
public final class Reduction {
  private static final int MAX_SHOWN = 40;

  private final Primitives primitives;
  private final Notes notes;
  private Store state;

  private Reduction(Primitives primitives, Notes notes) {
    this.primitives = primitives;
    this.notes = notes;
    state = primitives.start();
  }

  public static Store run(Statement program, Primitives primitives, Notes notes) {
    Reduction reduction = new Reduction(primitives, notes);
    reduction.normalise(program, 0);
    return reduction.state;
  }

  /** {@code (c, z) ⇒* (skip, z′)}. */
  private void normalise(Statement command, int depth) {
    show("  ", command, command, depth);
    for (Statement c = command; c.kind() != Statement.Kind.SKIP; ) {
      Statement next = rewrite(c, depth + 1);
      show("⇒ ", next, c, depth);
      c = next;
    }
  }

  private void show(String arrow, Statement c, Statement from, int depth) {
    Store now = state;
    notes.add(
        depth,
        from.source().span(),
        "",
        () -> arrow + "(" + notes.names().of(c) + ", " + notes.names().spelled(now) + ")");
  }

  /** One step. Each rule's side condition is itself a reduction to a normal form. */
  private Statement rewrite(Statement c, int depth) {
    primitives.count(c);
    return switch (c.kind()) {
      case ASSIGN, OUTPUT, CHECK -> {
        List<Value> values = new ArrayList<>();
        c.terms().forEach(term -> values.add(normalise(term, depth)));
        state = primitives.perform(c, values, state);
        yield Statement.SKIP;
      }
      case SEQUENCE -> {
        normalise(c.part(0), depth);
        yield c.part(1);
      }
      case IF -> c.part(holds(c.condition(), depth) ? 0 : 1);
      case WHILE -> holds(c.condition(), depth) ? c.part(0).then(c) : Statement.SKIP;
      case CHOICE -> c.part(primitives.branch(c));
      case STAR -> primitives.repeats(c) ? c.part(0).then(c) : Statement.SKIP;
      case SKIP, LABEL, GOTO -> throw new IllegalArgumentException(c.kind() + " has no rule");
    };
  }

  private boolean holds(Expression condition, int depth) {
    return primitives.isTrue(normalise(condition, depth), condition);
  }

  /** {@code (t, z) ⇒* (n, z′)}. The chain is shown even if it gets stuck. */
  private Value normalise(Expression term, int depth) {
    Partial now = Partial.of(term);
    List<Partial> chain = new ArrayList<>(List.of(now));
    if (term.kind() != Expression.Kind.CONSTANT) {
      notes.add(depth, term.source().span(), "", () -> "  " + written(chain));
    }
    while (now.value().isEmpty()) {
      Partial next = rewrite(now);
      if (chain.size() > MAX_SHOWN) {
        chain.remove(MAX_SHOWN);
      }
      chain.add(next);
      now = next;
    }
    return now.value().get();
  }

  /** A constant becomes a value without looking any different, so that step is left out. */
  private static String written(List<Partial> chain) {
    List<String> forms = new ArrayList<>();
    for (int i = 0; i < chain.size(); i++) {
      String form = (i == MAX_SHOWN ? "… ⇒ " : "") + chain.get(i).text();
      if (i == 0 || !form.equals(forms.get(forms.size() - 1))) {
        forms.add(form);
      }
    }
    return String.join(" ⇒ ", forms);
  }

  /** Rewrites the leftmost redex. */
  private Partial rewrite(Partial t) {
    Expression term = t.term();
    int needed =
        term.kind() == Expression.Kind.CONNECTIVE || term.kind() == Expression.Kind.CONDITIONAL
            ? 1
            : t.operands().size();
    List<Value> values = new ArrayList<>();
    for (Partial operand : t.operands().subList(0, needed)) {
      if (operand.value().isEmpty()) {
        return t.with(values.size(), rewrite(operand));
      }
      values.add(operand.value().get());
    }
    return switch (term.kind()) {
      case CONSTANT, VARIABLE, READ, ANY, MATHEMATICS, FORMULA -> {
        Primitives.Valued leaf = primitives.leaf(term, state);
        state = leaf.state();
        yield t.reducedTo(leaf.value());
      }
      case OPERATION, ADDRESS -> t.reducedTo(primitives.operate(term, values, state));
      case CONDITIONAL ->
          t.operands().get(primitives.isTrue(values.get(0), term.operand(0)) ? 1 : 2);
      case CONNECTIVE -> {
        Partial second = t.operands().get(1);
        if (primitives.isTrue(values.get(0), term.operand(0)) == term.stopsAt()) {
          yield t.reducedTo(term.whenStopped());
        }
        yield second
            .value()
            .map(value -> t.reducedTo(new Value.Truth(primitives.isTrue(value, term.operand(1)))))
            .orElseGet(() -> t.with(1, rewrite(second)));
      }
    };
  }
}
