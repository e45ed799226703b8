package hoare.verifier.inference;

import hoare.parser.tree.Sort;
import hoare.semantics.evaluation.Meter;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A loop that needs an invariant, and what its proposers work from. Everything is in the order of
 * the text.
 */
final class Site {
  private static final int MAX_QUANTITIES = 14;
  private static final int MAX_EXAMPLES = 40;
  private static final int SMALL_BITS = 4;
  private static final int MEDIUM_BITS = 8;

  private final Meter meter;
  private final Program program;
  private final Command.Loop loop;
  private final Set<Expr.Variable> changed;
  private final List<Expr> expressions;
  private final List<Expr> quantities = new ArrayList<>();
  private final List<Sample> samples = new ArrayList<>();
  private final List<Expr> established = new ArrayList<>();

  Site(Program program, Command.Loop loop, Meter meter) {
    this.meter = meter;
    this.program = program;
    this.loop = loop;
    changed = Trees.assigned(loop);
    expressions = Trees.expressions(program.expressions()).stream().filter(Expr::isPure).toList();
    Set<Expr> all = new LinkedHashSet<>();
    for (Expr.Variable variable :
        Stream.concat(
                changed.stream(),
                Stream.concat(Trees.variables(loop).stream(), program.variables().stream()))
            .toList()) {
      if (variable.sort() == Sort.NUMBER && !isTemporary(variable)) {
        all.add(variable);
      } else if (variable.sort() == Sort.SEQUENCE
          || program.sizedArrays().contains(variable.name())) {
        all.add(variable.length());
      }
    }
    expressions()
        .filter(
            expr ->
                expr.is(Operator.OLD)
                    && expr.sort() == Sort.NUMBER
                    && expr.operand(0) instanceof Expr.Variable variable
                    && program.variables().contains(variable))
        .forEach(all::add);
    if (Linearity.isLinear(program)) {
      all.addAll(quotients(all));
    }
    // Of too many, those of the guard and the postcondition are kept.
    Set<Expr.Variable> central =
        Trees.freeVariables(
            Stream.concat(loop.terms().stream(), program.postcondition().stream()).toList());
    all.retainAll(
        all.stream()
            .sorted(Comparator.comparing(term -> !term.mentionsAny(central)))
            .limit(MAX_QUANTITIES)
            .toList());
    // What stays the same comes first, so that an equation is solved for what changes.
    all.stream().sorted(Comparator.comparing(this::changes)).forEachOrdered(quantities::add);
  }

  /** A loop that tests {@code x mod 3} often counts {@code x / 3}. */
  private List<Expr> quotients(Set<Expr> known) {
    return Trees.evaluated(loop)
        .filter(
            term ->
                term.is(Operator.MOD)
                    && term.operand(1) instanceof Expr.Numeral divisor
                    && divisor.value().compareTo(BigInteger.ONE) > 0)
        .filter(
            term ->
                known.contains(term.operand(0))
                    && changes(term)
                    && steps(term.operand(0)).stream().anyMatch(Expr.Numeral.class::isInstance))
        .<Expr>map(term -> new Apply(Operator.DIVIDE, term.operands(), Origin.NONE))
        .distinct()
        .limit(2)
        .toList();
  }

  /** The amounts by which the loop raises or lowers the variable. */
  List<Expr> steps(Expr variable) {
    List<Expr> steps = new ArrayList<>();
    for (Command command : Trees.commands(loop)) {
      if (command instanceof Command.Assign assign && assign.targets().contains(variable)) {
        Trees.expressions(assign.values().get(assign.targets().indexOf(variable))).stream()
            .filter(
                term ->
                    (term.is(Operator.ADD) || term.is(Operator.SUBTRACT))
                        && term.operand(0).equals(variable))
            .forEach(term -> steps.add(term.operand(1)));
      }
    }
    return steps.stream().distinct().toList();
  }

  /** Whether each turn sets it before using it, and nothing else looks at it. */
  private boolean isTemporary(Expr.Variable variable) {
    List<Command> turn = loop.parts().stream().flatMap(part -> Trees.row(part).stream()).toList();
    Optional<Command> first =
        turn.stream().filter(command -> Trees.variables(command).contains(variable)).findFirst();
    boolean setFirst =
        first
            .filter(
                command ->
                    command instanceof Command.Read
                        || (command instanceof Command.Assign assign
                            && !Trees.freeVariables(assign.values()).contains(variable)))
            .filter(command -> Trees.assigned(command).contains(variable))
            .isPresent();
    Function<Program, Long> uses =
        part -> Trees.expressions(part.expressions()).stream().filter(variable::equals).count();
    return setFirst
        && uses.apply(program).equals(uses.apply(Program.of(Command.sequence(turn, Origin.NONE))));
  }

  /** Counts the work on its samples and candidates. */
  Meter meter() {
    return meter;
  }

  Program program() {
    return program;
  }

  Command.Loop loop() {
    return loop;
  }

  /** The expressions of the item, with their parts, that an assertion could have. */
  Stream<Expr> expressions() {
    return expressions.stream();
  }

  /** The numbers among which relations are looked for: variables, lengths and first values. */
  List<Expr> quantities() {
    return quantities;
  }

  boolean changes(Expr expr) {
    boolean arrayLength = expr.is(Operator.LENGTH) && expr.operand(0).sort() == Sort.ARRAY;
    return !expr.is(Operator.OLD) && !arrayLength && expr.mentionsAny(changed);
  }

  /** The quantities that this loop or one around it changes. */
  List<Expr> counters() {
    Set<Expr.Variable> around = new HashSet<>();
    Trees.loops(program.body()).stream()
        .filter(outer -> Trees.loops(outer).contains(loop))
        .forEach(outer -> around.addAll(Trees.assigned(outer)));
    return quantities.stream()
        .filter(term -> !term.is(Operator.DIVIDE))
        .filter(
            term ->
                changes(term)
                    || (term instanceof Expr.Variable variable && around.contains(variable)))
        .toList();
  }

  /** States that real runs reached. */
  List<Sample> samples() {
    return samples;
  }

  /** Whether the formula holds in a spread of small samples, on which quantifiers are quick. */
  Predicate<Expr> plausible() {
    List<Sample> examples = examples();
    return formula -> examples.stream().allMatch(sample -> sample.satisfies(formula));
  }

  /** Whether it holds in the large samples too, unless it would take long to tell. */
  boolean fits(Expr formula) {
    return formula
            .subterms()
            .anyMatch(part -> part instanceof Expr.Binding || part instanceof Expr.Call)
        || samples.stream()
            .filter(
                sample ->
                    sample.bits() <= MEDIUM_BITS || formula.subterms().noneMatch(Site::explodes))
            .allMatch(sample -> sample.satisfies(formula));
  }

  private static boolean explodes(Expr term) {
    return term.is(Operator.FACTORIAL)
        || (term.is(Operator.POWER) && !(term.operand(1) instanceof Expr.Numeral));
  }

  List<Sample> examples() {
    List<Sample> small = samples.stream().filter(sample -> sample.bits() <= SMALL_BITS).toList();
    List<Sample> pool = new ArrayList<>(small.size() >= MAX_EXAMPLES / 2 ? small : samples);
    Collections.shuffle(pool, new Random(1));
    return pool.subList(0, Math.min(pool.size(), MAX_EXAMPLES));
  }

  /** What has been proved to be invariant so far. */
  List<Expr> established() {
    return established;
  }
}
