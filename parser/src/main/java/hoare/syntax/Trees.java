package hoare.syntax;

import static java.util.Objects.requireNonNull;

import hoare.parser.text.Span;
import hoare.parser.tree.Sort;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Questions about a tree that need no case for each kind of node. */
public final class Trees {
  private Trees() {}

  /** The command and all commands inside it, in the order of the text. */
  public static List<Command> commands(Command root) {
    List<Command> all = new ArrayList<>();
    collect(root, Command::parts, all);
    return all;
  }

  /** What the command and all inside it evaluate, with all their subterms. */
  public static Stream<Expr> evaluated(Command root) {
    return expressions(Program.of(root).terms()).stream();
  }

  /** The command's own assertions, without its variant. */
  public static List<Expr> formulas(Command command) {
    return command.assertions().stream().filter(one -> one.sort() == Sort.TRUTH).toList();
  }

  public static List<Command.Loop> loops(Command root) {
    return commands(root).stream()
        .filter(Command.Loop.class::isInstance)
        .map(Command.Loop.class::cast)
        .toList();
  }

  /** The expression and all expressions inside it, in the order of the text. */
  public static List<Expr> expressions(Expr root) {
    return expressions(List.of(root));
  }

  /** The expressions and all expressions inside them, in the order of the text. */
  public static List<Expr> expressions(List<Expr> roots) {
    List<Expr> all = new ArrayList<>();
    roots.forEach(root -> collect(root, Expr::operands, all));
    return all;
  }

  /** The parts of a sequence, or else the one command. */
  public static List<Command> row(Command command) {
    return command instanceof Command.Sequence ? command.parts() : List.of(command);
  }

  /** The variables that the command mentions or changes, in the order of the text. */
  public static Set<Expr.Variable> variables(Command command) {
    return Program.of(command).variables();
  }

  /** The assertion that opens the command, or else the one that closes it. */
  public static Optional<Expr> assertionAt(Command command, boolean start) {
    List<Command> parts = row(command);
    Command edge = parts.get(start ? 0 : parts.size() - 1);
    return edge instanceof Command.Assertion assertion
        ? Optional.of(assertion.formula())
        : edge instanceof Command.Sequence ? assertionAt(edge, start) : Optional.empty();
  }

  private static <T> void collect(T node, Function<T, List<T>> children, List<T> all) {
    all.add(node);
    for (T child : children.apply(node)) {
      collect(child, children, all);
    }
  }

  public static List<Expr> conjuncts(Expr formula) {
    return joined(Operator.AND, formula);
  }

  public static Expr and(List<Expr> formulas) {
    return join(Operator.AND, formulas);
  }

  /** The formulas that {@code ∧} or {@code ∨} joins, however they are grouped. */
  public static List<Expr> joined(Operator connective, Expr formula) {
    List<Expr> all = new ArrayList<>();
    collect(formula, e -> e.is(connective) ? e.operands() : List.of(), all);
    return all.stream().filter(e -> !e.is(connective)).toList();
  }

  public static Expr mapOperands(Expr expr, UnaryOperator<Expr> change) {
    List<Expr> changed = new ArrayList<>(expr.operands());
    changed.replaceAll(change);
    return withOperands(expr, changed);
  }

  /** The same kind of expression over as many other operands. */
  public static Expr withOperands(Expr expr, List<Expr> operands) {
    return expr.with(operands, expr.origin());
  }

  /** Joins formulas with {@code ∧} or {@code ∨}, to the left as the parser does. */
  public static Expr join(Operator connective, List<Expr> formulas) {
    return formulas.stream()
        .reduce(
            (a, b) -> new Expr.Apply(connective, List.of(a, b), new Origin(a.span().to(b.span()))))
        .orElse(new Expr.Literal(connective == Operator.AND, Origin.NONE));
  }

  /** The function's body, with the call's arguments for its parameters. */
  public static Expr unfolded(Expr.Call call, Definition definition) {
    return Substitution.keepingOld(definition.body(), definition.bind(call.operands()));
  }

  /** The first {@code read} or {@code *} in the expression. */
  public static Optional<Expr> firstEffect(Expr root) {
    List<Expr> all = new ArrayList<>();
    // The parser allows none under a binder.
    collect(root, e -> e instanceof Expr.Binding ? List.of() : e.operands(), all);
    return all.stream()
        .filter(e -> e instanceof Expr.Apply apply && apply.operator().hasEffect())
        .findFirst();
  }

  /** The first {@code goto}, or else the first label. */
  public static Optional<Command> firstJump(Command root) {
    List<Command> all = commands(root);
    return all.stream()
        .filter(Command.Goto.class::isInstance)
        .findFirst()
        .or(() -> all.stream().filter(Command.Label.class::isInstance).findFirst());
  }

  /** Whether the command, or one inside it, makes a choice. */
  public static boolean chooses(Command root) {
    return firstChoice(root).isPresent();
  }

  public static Optional<Span> firstChoice(Command root) {
    return commands(root).stream()
        .flatMap(
            command ->
                Anatomy.of(command).chooses()
                    ? Stream.of(command.span())
                    : expressions(command.terms()).stream()
                        .filter(e -> e.is(Operator.ANY) || e.is(Operator.ANY_TRUTH))
                        .map(Expr::span))
        .findFirst();
  }

  /** The names of the user's functions that the expressions call directly. */
  public static Set<String> calledIn(List<Expr> roots) {
    Set<String> names = new LinkedHashSet<>();
    for (Expr expr : expressions(roots)) {
      if (expr instanceof Expr.Call call) {
        names.add(call.name());
      }
    }
    return names;
  }

  public static Set<Expr.Variable> freeVariables(Expr root) {
    return freeVariables(List.of(root));
  }

  /** Those, and all that their bodies call, directly or not. */
  public static Set<String> reachedFrom(List<Expr> roots, Map<String, Definition> definitions) {
    Set<String> reached = calledIn(roots);
    for (Deque<String> pending = new ArrayDeque<>(reached); !pending.isEmpty(); ) {
      Expr body = requireNonNull(definitions.get(pending.pop())).body();
      calledIn(List.of(body)).stream().filter(reached::add).forEach(pending::push);
    }
    return reached;
  }

  /** The free variables, each as its first occurrence. */
  public static Set<Expr.Variable> freeVariables(List<Expr> roots) {
    Set<Expr.Variable> free = new LinkedHashSet<>();
    roots.forEach(root -> collectFree(root, new ArrayList<>(), free));
    return free;
  }

  private static void collectFree(Expr expr, List<String> bound, Set<Expr.Variable> free) {
    if (expr instanceof Expr.Variable variable && !bound.contains(variable.name())) {
      free.add(variable);
    } else if (expr instanceof Expr.Binding binding) {
      binding.range().forEach(limit -> collectFree(limit, bound, free));
      bound.add(binding.name());
      collectFree(binding.body(), bound, free);
      bound.remove(bound.size() - 1);
    } else {
      for (Expr operand : expr.operands()) {
        collectFree(operand, bound, free);
      }
    }
  }

  /** The variables whose first values the expressions speak of. */
  public static Set<Expr.Variable> underOld(List<Expr> roots) {
    return freeVariables(
        expressions(roots).stream().filter(expr -> expr.is(Operator.OLD)).toList());
  }

  /** The variable that an assignment to {@code x} or {@code a[i]} changes. */
  public static Expr.Variable variableOf(Expr target) {
    return (Expr.Variable) (target.is(Operator.INDEX) ? target.operand(0) : target);
  }

  /** The index of a cell or of a changed array; of a matrix, the row and the column. */
  public static List<Expr> indices(Expr cell) {
    Expr index = cell.operand(1);
    return index.is(Operator.SEQUENCE) && index.operands().size() == 2
        ? index.operands()
        : List.of(index);
  }

  /** The variables that the command may change, the input and the output among them. */
  public static Set<Expr.Variable> assigned(Command root) {
    Set<Expr.Variable> changed = new LinkedHashSet<>();
    for (Command command : commands(root)) {
      Anatomy own = Anatomy.of(command);
      own.targets().forEach(target -> changed.add(variableOf(target)));
      if (reads(own.terms())) {
        changed.add(Expr.Variable.INPUT);
      }
    }
    return changed;
  }

  /** Whether one of the terms has a {@code read} in it. */
  public static boolean reads(List<Expr> terms) {
    for (Expr term : terms) {
      if (term.is(Operator.READ) || term.is(Operator.READ_TRUTH) || reads(term.operands())) {
        return true;
      }
    }
    return false;
  }

  /** The name of the array that an expression is a version of, if it is an array or a matrix. */
  public static Optional<String> arrayOf(Expr expr) {
    if (!expr.sort().hasCells()) {
      return Optional.empty();
    }
    return expr instanceof Expr.Variable array
        ? Optional.of(array.name())
        : arrayOf(expr.operand(0));
  }

  /**
   * The variables that a loop changes and that can influence it. Output that it only writes cannot.
   */
  public static Set<Expr.Variable> feedback(Command loop) {
    List<Expr> evaluated = new ArrayList<>();
    for (Command command : commands(loop)) {
      evaluated.addAll(command.terms());
      Anatomy.of(command).assertedGuard().ifPresent(evaluated::add);
    }
    Set<Expr.Variable> changed = assigned(loop);
    if (!freeVariables(evaluated).contains(Expr.Variable.OUTPUT)) {
      changed.remove(Expr.Variable.OUTPUT);
    }
    return changed;
  }

  /** The conjunction under a double negation, which keeps it from being split into conjuncts. */
  public static Expr asOne(List<Expr> formulas) {
    return Expr.Apply.of(Operator.NOT, Expr.Apply.of(Operator.NOT, and(formulas)));
  }

  /** Its commands without parts, apart from the assertions between them. */
  public static List<Command> basics(Command root) {
    return commands(Bare.of(root)).stream().filter(Command.Basic.class::isInstance).toList();
  }
}
