package hoare.verifier.kernel.encoding;

import static java.util.Objects.requireNonNull;

import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.IntRange;
import hoare.syntax.Program;
import hoare.vcgen.Condition;
import hoare.vcgen.ConditionList;
import hoare.vcgen.Context;
import hoare.vcgen.Premise;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/** A program without loops, as the relation between its start states and its final states. */
public final class Relation {
  /** With more choices of a truth value than this, they are quantified instead of written out. */
  private static final int MAX_CASES = 8;

  private final Theory theory;
  private final Condition end;
  private final Hypotheses own;

  /** The program must mention every variable that matters. */
  public Relation(Theory theory, Program program, Optional<IntRange> range) {
    this.theory = theory;
    List<Condition> all =
        ConditionList.of(program.between(Optional.empty(), Optional.of(Expr.Literal.TRUE)), range)
            .all();
    end = all.get(all.size() - 1);
    own = new Hypotheses(theory);
  }

  /** What is known at the end of a run that ends normally. */
  public Context context() {
    return end.context();
  }

  /** The start state and the choices. */
  public Map<String, Symbolic> unknowns() {
    return own.unknowns(context());
  }

  /** Satisfied by the runs of this program whose final state no run of the other has. */
  public Term beyond(Relation other) {
    List<Expr.Variable> choices =
        other.context().unknowns().stream()
            .filter(any -> any.freedom() != Premise.Freedom.START)
            .map(Premise.Arbitrary::name)
            .toList();
    boolean few =
        choices.stream().filter(choice -> choice.sort() == Sort.TRUTH).count() <= MAX_CASES;
    return own.of(context()).and(never(other, choices, few, HashTreePMap.empty()));
  }

  /** However the other makes its remaining choices, it does not end as this one does. */
  private Term never(
      Relation other, List<Expr.Variable> choices, boolean few, PMap<String, Term> made) {
    TermFactory terms = theory.terms();
    if (made.size() == choices.size()) {
      Hypotheses theirs = new Hypotheses(theory, made);
      List<Term> same = new ArrayList<>(List.of(theirs.of(other.context())));
      new TreeMap<>(end.point().names())
          .forEach(
              (variable, name) ->
                  same.add(
                      theory.equal(
                          own.valueOf(name),
                          theirs.valueOf(
                              requireNonNull(other.end.point().names().get(variable))))));
      return terms.and(same).not();
    }
    Expr.Variable next = choices.get(made.size());
    UnaryOperator<Term> given = value -> never(other, choices, few, made.plus(next.name(), value));
    if (next.sort() != Sort.TRUTH) {
      return terms.forall(given);
    }
    return few
        ? given.apply(terms.truth(true)).and(given.apply(terms.truth(false)))
        : terms.forall(k -> given.apply(k.atMost(terms.number(0))));
  }
}
