package hoare.semantics.bigstep;

import hoare.semantics.denotational.TermDenotation;
import hoare.semantics.denotational.TermDenotation.Tested;
import hoare.semantics.textbook.Expression;
import hoare.semantics.textbook.Notes;
import hoare.semantics.textbook.Primitives;
import hoare.semantics.textbook.Primitives.Valued;
import hoare.semantics.textbook.Statement;
import hoare.semantics.textbook.Store;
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
          state = new Premises(depth).performed(c, state);
        }
        case SEQUENCE -> {
          judgement.by("EC-Seq");
          state = execute(c.part(0), state, depth);
          lastPremise = Optional.of(c.part(1));
        }
        case IF -> {
          Tested b = new Premises(depth).tested(c.condition(), state);
          judgement.by(b.holds() ? "EC-If1" : "EC-If2");
          state = b.state();
          lastPremise = Optional.of(c.part(b.holds() ? 0 : 1));
        }
        case WHILE -> {
          Tested b = new Premises(depth).tested(c.condition(), state);
          judgement.by(b.holds() ? "EC-While2" : "EC-While1");
          state = b.holds() ? execute(c.part(0), b.state(), depth) : b.state();
          lastPremise = b.holds() ? Optional.of(c) : Optional.empty();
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

  /** Evaluates terms, with a judgement for each. */
  private final class Premises extends TermDenotation {
    private int depth;

    Premises(int depth) {
      super(primitives);
      this.depth = depth;
    }

    @Override
    protected Valued of(Expression term, Store state) {
      EvaluationTree.Judgement judgement = tree.open(term, state, depth++);
      Valued result = super.of(term, state);
      depth--;
      judgement.conclude(term, result);
      return result;
    }

    /** EB-And and EB-Or have both premises, unless the second would read or fault in vain. */
    @Override
    protected void skip(Expression operand, Store state) {
      if (tree.hasRoom() && primitives.isHarmless(operand, state)) {
        of(operand, state);
      }
    }
  }
}
