package hoare.semantics.bigstep;

import hoare.semantics.Value;
import hoare.semantics.textbook.Expression;
import hoare.semantics.textbook.Notes;
import hoare.semantics.textbook.Primitives;
import hoare.semantics.textbook.Primitives.Valued;
import hoare.semantics.textbook.Statement;
import hoare.semantics.textbook.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Derives {@code ⟨c, σ⟩ → σ′} and {@code ⟨a, σ⟩ → n}, with a case for each rule. */
public final class BigStep {
  private final Primitives primitives;
  private final EvaluationTree tree;

  private BigStep(Primitives primitives, EvaluationTree tree) {
    this.primitives = primitives;
    this.tree = tree;
  }

  public static Store run(Statement program, Primitives primitives, Notes notes) {
    EvaluationTree tree = new EvaluationTree(notes);
    try {
      return new BigStep(primitives, tree).execute(program, primitives.start(), 0);
    } finally {
      tree.close();
    }
  }

  /**
   * A rule's last premise has the rule's own final state, so a loop derives it without recursion.
   */
  private Store execute(Statement command, Store start, int rootDepth) {
    EvaluationTree.Spine spine = tree.spine();
    Store state = start;
    Optional<Statement> lastPremise = Optional.of(command);
    for (int depth = rootDepth + 1; lastPremise.isPresent(); depth++) {
      Statement c = lastPremise.get();
      lastPremise = Optional.empty();
      primitives.count(c);
      EvaluationTree.Judgement judgement = spine.open(c, state, depth - 1);
      switch (c.kind()) {
        case SKIP -> judgement.by("EC-Skip");
        case ASSIGN, OUTPUT, CHECK -> {
          judgement.by(RuleNames.of(c));
          List<Value> values = new ArrayList<>();
          state = evaluateAll(c.terms(), state, depth, values);
          state = primitives.perform(c, values, state);
        }
        case SEQUENCE -> {
          judgement.by("EC-Seq");
          state = execute(c.part(0), state, depth);
          lastPremise = Optional.of(c.part(1));
        }
        case IF -> {
          Valued b = evaluate(c.condition(), state, depth);
          boolean holds = primitives.isTrue(b.value(), c.condition());
          judgement.by(holds ? "EC-If1" : "EC-If2");
          state = b.state();
          lastPremise = Optional.of(c.part(holds ? 0 : 1));
        }
        case WHILE -> {
          Valued b = evaluate(c.condition(), state, depth);
          boolean holds = primitives.isTrue(b.value(), c.condition());
          judgement.by(holds ? "EC-While2" : "EC-While1");
          state = holds ? execute(c.part(0), b.state(), depth) : b.state();
          lastPremise = holds ? Optional.of(c) : Optional.empty();
        }
        case CHOICE -> {
          int branch = primitives.branch(c);
          judgement.by("EC-Choice" + (branch + 1));
          lastPremise = Optional.of(c.part(branch));
        }
        case STAR -> {
          boolean again = primitives.repeats(c);
          judgement.by(again ? "EC-Star2" : "EC-Star1");
          state = again ? execute(c.part(0), state, depth) : state;
          lastPremise = again ? Optional.of(c) : Optional.empty();
        }
        case LABEL, GOTO -> throw new IllegalArgumentException("jumps have no rule");
      }
    }
    spine.conclude(state);
    return state;
  }

  private Store evaluateAll(List<Expression> terms, Store start, int depth, List<Value> values) {
    Store state = start;
    for (Expression term : terms) {
      Valued operand = evaluate(term, state, depth);
      values.add(operand.value());
      state = operand.state();
    }
    return state;
  }

  private Valued evaluate(Expression term, Store state, int depth) {
    EvaluationTree.Judgement judgement = tree.open(term, state, depth);
    Valued result =
        switch (term.kind()) {
          case CONSTANT, VARIABLE, READ, ANY, MATHEMATICS, FORMULA -> primitives.leaf(term, state);
          case OPERATION, ADDRESS -> {
            List<Value> values = new ArrayList<>();
            Store after = evaluateAll(term.operands(), state, depth + 1, values);
            yield new Valued(primitives.operate(term, values, after), after);
          }
          case CONNECTIVE -> connective(term, state, depth + 1);
          case CONDITIONAL -> {
            Valued b = evaluate(term.operand(0), state, depth + 1);
            yield evaluate(
                term.operand(primitives.isTrue(b.value(), term.operand(0)) ? 1 : 2),
                b.state(),
                depth + 1);
          }
        };
    judgement.conclude(term, result);
    return result;
  }

  /** EB-And and EB-Or have both premises, unless the second would read or fault in vain. */
  private Valued connective(Expression term, Store state, int depth) {
    Valued first = evaluate(term.operand(0), state, depth);
    if (primitives.isTrue(first.value(), term.operand(0)) == term.stopsAt()) {
      if (tree.hasRoom() && primitives.isHarmless(term.operand(1), first.state())) {
        evaluate(term.operand(1), first.state(), depth);
      }
      return new Valued(term.whenStopped(), first.state());
    }
    Valued second = evaluate(term.operand(1), first.state(), depth);
    return new Valued(
        new Value.Truth(primitives.isTrue(second.value(), term.operand(1))), second.state());
  }
}
