package hoare.verifier.inference.arrays;

import static java.util.Objects.requireNonNull;

import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Program;
import hoare.syntax.Rewriter;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import hoare.vcgen.suggest.Sum;
import hoare.vcgen.suggest.Tidy;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A program with a variable in the place of each large size, so that short runs go through all its
 * loops, and a conjecture does not depend on how large the size is.
 */
public final class Miniature {
  private static final BigInteger LARGE = BigInteger.valueOf(12);
  private static final BigInteger MAX_MULTIPLE = BigInteger.valueOf(6);

  private final IndexTerms positions;
  private final SortedMap<BigInteger, Expr.Variable> sizes = new TreeMap<>();
  private final Map<BigInteger, Expr> standIns = new HashMap<>();
  private final Program program;

  public Miniature(Program whole) {
    positions = new IndexTerms(whole);
    SortedSet<BigInteger> large = new TreeSet<>();
    rewritten(
        whole,
        numeral -> {
          large.add(numeral.value());
          return numeral;
        });
    large.forEach(size -> standIns.put(size, standIn(size)));
    program = rewritten(whole, numeral -> requireNonNull(standIns.get(numeral.value())));
  }

  /** Sizes such as 999, 1000 and 2000 stay related. */
  private Expr standIn(BigInteger size) {
    for (Map.Entry<BigInteger, Expr.Variable> base : sizes.entrySet()) {
      BigInteger multiple = size.add(base.getKey().shiftRight(1)).divide(base.getKey());
      BigInteger rest = size.subtract(multiple.multiply(base.getKey()));
      if (multiple.compareTo(MAX_MULTIPLE) <= 0
          && rest.abs().compareTo(multiple.add(BigInteger.TWO)) <= 0) {
        return Sum.of(Expr.Numeral.of(rest)).plus(multiple, base.getValue()).term();
      }
    }
    Expr.Variable variable = Expr.Variable.of("size " + sizes.size(), Sort.NUMBER);
    sizes.put(size, variable);
    return variable;
  }

  private Program rewritten(Program whole, Function<Expr.Numeral, Expr> change) {
    UnaryOperator<Expr> each = expr -> rewritten(expr, false, change);
    Command body =
        whole
            .body()
            .accept(
                new Rewriter(each, each) {
                  @Override
                  public Command visit(Command.Assign assign) {
                    List<Expr> targets = assign.targets();
                    return new Command.Assign(
                        targets.stream().map(each).toList(),
                        IntStream.range(0, targets.size())
                            .mapToObj(
                                i ->
                                    rewritten(
                                        assign.values().get(i),
                                        positions.includes(targets.get(i)),
                                        change))
                            .toList(),
                        assign.origin());
                  }
                });
    return whole
        .with(body)
        .between(whole.precondition().map(each), whole.postcondition().map(each));
  }

  private Expr rewritten(Expr expr, boolean isPosition, Function<Expr.Numeral, Expr> change) {
    if (expr instanceof Expr.Numeral numeral) {
      return isPosition && numeral.value().compareTo(LARGE) > 0 ? change.apply(numeral) : numeral;
    }
    boolean inside =
        expr.sort() == Sort.TRUTH
            ? expr.is(Operator.PERMUTATION) || (expr.comparesNumbers() && positions.includes(expr))
            : isPosition || expr.is(Operator.INDEX);
    List<Expr> operands = new ArrayList<>();
    for (Expr operand : expr.operands()) {
      boolean isEnd =
          expr instanceof Expr.Binding binding && operands.size() < binding.range().size();
      operands.add(rewritten(operand, inside || isEnd, change));
    }
    return Trees.withOperands(expr, operands);
  }

  public Program program() {
    return program;
  }

  /** Its new variables, in the order of the sizes that they stand for. */
  Collection<Expr.Variable> sizes() {
    return sizes.values();
  }

  /** The formula for the whole program. */
  public Expr restored(Expr formula) {
    Map<String, Expr> values = new HashMap<>();
    sizes.forEach((size, variable) -> values.put(variable.name(), Expr.Numeral.of(size)));
    return formula.mentionsAny(sizes())
        ? Tidy.of(Substitution.keepingOld(formula, values))
        : formula;
  }
}
