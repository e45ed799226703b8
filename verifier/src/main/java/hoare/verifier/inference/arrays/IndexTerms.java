package hoare.verifier.inference.arrays;

import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the numbers that count or point at cells from those that are data. */
final class IndexTerms {
  private final Set<Expr> atoms = new HashSet<>();
  private final Set<Expr> terms = new LinkedHashSet<>();
  private final List<Expr> comparisons;

  IndexTerms(Program program) {
    List<Expr> all = Trees.expressions(program.expressions());
    for (Expr expr : all) {
      if (expr.is(Operator.INDEX)) {
        terms.addAll(Trees.indices(expr));
      } else if (expr.is(Operator.LENGTH)) {
        terms.add(expr);
      } else if (expr.is(Operator.PERMUTATION)) {
        terms.addAll(expr.operands().subList(2, 4));
      } else if (expr instanceof Expr.Binding binding) {
        terms.addAll(binding.range());
        atoms.add(binding.variable());
      }
    }
    terms.forEach(term -> atoms.addAll(atomsOf(term)));
    List<Expr> links = new ArrayList<>(tests(Trees.expressions(program.terms())));
    all.stream()
        .filter(Expr.Binding.class::isInstance)
        .forEach(
            binding ->
                tests(binding.subterms().toList()).stream()
                    .filter(test -> test.mentionsAny(Set.of(((Expr.Binding) binding).variable())))
                    .forEach(links::add));
    Trees.loops(program.body())
        .forEach(
            loop ->
                tests(Trees.expressions(loop.terms()))
                    .forEach(test -> atoms.addAll(atomsOf(test))));
    for (int known = 0; known < atoms.size(); ) {
      known = atoms.size();
      spread(program, links);
    }
    comparisons = tests(all).stream().filter(this::includes).distinct().toList();
  }

  private void spread(Program program, List<Expr> links) {
    links.stream()
        .map(IndexTerms::atomsOf)
        .filter(linked -> !Collections.disjoint(linked, atoms))
        .forEach(atoms::addAll);
    for (Command.Assign assign : assignments(program.body())) {
      if (atoms.contains(assign.targets().get(0))) {
        atoms.addAll(atomsOf(assign.values().get(0)));
      }
    }
  }

  /** The assignments in the command, each with one target. */
  static List<Command.Assign> assignments(Command root) {
    List<Command.Assign> all = new ArrayList<>();
    for (Command command : Trees.commands(root)) {
      if (command instanceof Command.Assign assign) {
        IntStream.range(0, assign.targets().size())
            .forEach(
                i -> all.add(Command.Assign.of(assign.targets().get(i), assign.values().get(i))));
      }
    }
    return all;
  }

  private static List<Expr> tests(List<Expr> expressions) {
    return expressions.stream().filter(one -> one.comparesNumbers() && isArithmetic(one)).toList();
  }

  /** Whether it is made of numerals, variables and lengths alone. */
  static boolean isArithmetic(Expr expr) {
    return expr.isPure()
        && expr.subterms()
            .noneMatch(
                part ->
                    part.is(Operator.INDEX)
                        || part instanceof Expr.Binding
                        || part instanceof Expr.Call);
  }

  /** Whether it merely compares sums of variables, which says nothing about a stretch. */
  static boolean onlyBounds(Expr formula) {
    return isArithmetic(formula)
        && formula
            .subterms()
            .noneMatch(
                part ->
                    Stream.of(Operator.MOD, Operator.DIVIDE, Operator.MULTIPLY, Operator.POWER)
                        .anyMatch(part::is));
  }

  private static List<Expr> atomsOf(Expr expr) {
    if (expr.is(Operator.LENGTH) || (expr instanceof Expr.Variable && expr.sort() == Sort.NUMBER)) {
      return List.of(expr);
    }
    return expr.is(Operator.INDEX)
        ? List.of()
        : expr.operands().stream().flatMap(operand -> atomsOf(operand).stream()).toList();
  }

  /** Whether the term or comparison is about positions alone. */
  boolean includes(Expr expr) {
    return isArithmetic(expr) && atoms.containsAll(atomsOf(expr));
  }

  /** The indices, lengths and ends of ranges that the item mentions. */
  Set<Expr> terms() {
    return terms;
  }

  List<Expr> comparisons() {
    return comparisons;
  }
}
