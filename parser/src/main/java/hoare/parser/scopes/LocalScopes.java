package hoare.parser.scopes;

import hoare.parser.text.Names;
import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Content;
import hoare.syntax.Expr;
import hoare.syntax.Local;
import hoare.syntax.NumberedProof;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.Rewriter;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives each local variable a value before it is read, and a name that nothing outside its block
 * has.
 */
public final class LocalScopes extends Rewriter {
  /** The names that occur outside each block that declares them, and those of the open blocks. */
  private final Set<String> hidden;

  /** Blocks that stand apart share their names, so that two copies of a command stay the same. */
  private final Map<String, String> others = new HashMap<>();

  private final Set<String> taken;

  /**
   * {@code outside} are names that mean something outside the item. New names join {@code taken}.
   */
  private LocalScopes(Content item, Set<String> outside, Set<String> taken) {
    hidden = new HashSet<>(outside);
    for (Program program : item.programs()) {
      hidden.addAll(names(List.of(program.pre(), program.post())));
      noteOutside(program.body(), Set.of());
    }
    this.taken = taken;
    taken.addAll(hidden);
    taken.addAll(names(item.expressions()));
    taken.addAll(Local.namesIn(item));
  }

  private void noteOutside(Command command, Set<String> declared) {
    Set<String> inside =
        command instanceof Local block
            ? Stream.concat(declared.stream(), block.names().stream()).collect(Collectors.toSet())
            : declared;
    names(Stream.concat(command.terms().stream(), command.assertions().stream()).toList()).stream()
        .filter(name -> !inside.contains(name))
        .forEach(hidden::add);
    command.parts().forEach(part -> noteOutside(part, inside));
  }

  /** {@code values} assigns the variables, and sees those outside. */
  public static Command block(
      List<Expr> variables, Optional<Command> values, Command rest, Origin origin) {
    Command body = rest;
    List<Expr> own = new ArrayList<>();
    List<Command> start = new ArrayList<>();
    List<Expr> firsts = values.map(assign -> ((Command.Assign) assign).values()).orElse(List.of());
    Set<String> taken =
        names(Command.sequence(Stream.concat(values.stream(), Stream.of(rest)).toList(), origin));
    for (Expr written : variables) {
      Expr.Variable variable = (Expr.Variable) written;
      String name =
          firsts.stream().anyMatch(value -> value.mentionsAny(List.of(variable)))
              ? Names.fresh(variable.name(), taken)
              : variable.name();
      taken.add(name);
      body = renamed(body, variable.name(), name);
      own.add(new Expr.Variable(name, Sort.NUMBER, variable.origin()));
      if (values.isEmpty() && FirstUse.mayRead(body, variable)) {
        start.add(
            new Command.Assign(
                List.of(variable),
                List.of(new Expr.Apply(Operator.ANY, List.of(), origin)),
                origin));
      }
    }
    values.ifPresent(assign -> start.add(new Command.Assign(own, firsts, assign.origin())));
    if (start.isEmpty() || !body.isLeftOutOf(new Command.Skip(origin))) {
      start.add(body);
    }
    return new Local(
        own.stream().map(variable -> ((Expr.Variable) variable).name()).toList(),
        Command.sequence(start, origin),
        origin);
  }

  /** The lines of a numbered proof speak of each other's variables, so each is taken by itself. */
  static Content apart(Content item, Set<String> outside, Set<String> taken) {
    if (item.commands().stream().noneMatch(Local.class::isInstance)) {
      return item;
    }
    LocalScopes shared =
        new LocalScopes(
            item, outside, item instanceof NumberedProof ? new HashSet<>(taken) : taken);
    return item.map(
        program ->
            program.with(
                program
                    .body()
                    .accept(
                        item instanceof NumberedProof
                            ? new LocalScopes(asInTheRule(program), outside, new HashSet<>(taken))
                            : shared)));
  }

  /** The rule for a block lets its precondition speak of the variable. */
  private static Program asInTheRule(Program line) {
    return line.body() instanceof Local
        ? line.between(Optional.empty(), line.postcondition())
        : line;
  }

  @Override
  public Command visit(Command.Derived derived) {
    if (!(derived instanceof Local block)) {
      return super.visit(derived);
    }
    Command body = block.body();
    List<String> names = new ArrayList<>();
    for (String name : block.names()) {
      String own =
          hidden.contains(name)
              ? others.computeIfAbsent(name, key -> Names.fresh(name, taken))
              : name;
      taken.add(own);
      names.add(own);
      body = renamed(body, name, own);
    }
    hidden.addAll(names);
    body = body.accept(this);
    names.forEach(hidden::remove);
    return new Local(names, body, block.origin());
  }

  /** All that occur in them, bound or free. */
  public static Set<String> names(List<Expr> roots) {
    return Trees.expressions(roots).stream()
        .flatMap(
            expr ->
                Stream.ofNullable(
                    expr instanceof Expr.Variable variable
                        ? variable.name()
                        : expr instanceof Expr.Binding binding ? binding.name() : null))
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** All that occur in the command, bound or free. */
  static Set<String> names(Command command) {
    return names(Program.of(command).expressions());
  }

  private static Command renamed(Command command, String name, String other) {
    UnaryOperator<Expr> renaming = expr -> renamed(expr, Map.of(name, other), false);
    return name.equals(other)
        ? command
        : declaring(command.accept(new Rewriter(renaming, renaming)), Map.of(name, other));
  }

  /** The command with other names in its declarations. */
  static Command declaring(Command command, Map<String, String> others) {
    return command.accept(
        new Rewriter() {
          @Override
          public Command visit(Command.Derived derived) {
            Command inner = super.visit(derived);
            return inner instanceof Local block
                ? new Local(
                    block.names().stream().map(own -> others.getOrDefault(own, own)).toList(),
                    block.body(),
                    block.origin())
                : inner;
          }
        });
  }

  /**
   * The free variables under new names, which occur nowhere. Each keeps its place.
   *
   * @param atStart whether the variables exist at the start, as those of a block do not, so that
   *     {@code old(x)} is about them
   */
  static Expr renamed(Expr expr, Map<String, String> others, boolean atStart) {
    if (expr instanceof Expr.Variable variable) {
      return new Expr.Variable(
          others.getOrDefault(variable.name(), variable.name()),
          variable.sort(),
          variable.origin());
    }
    if (expr instanceof Expr.Binding binding && others.containsKey(binding.name())) {
      Map<String, String> rest = new HashMap<>(others);
      rest.remove(binding.name());
      return binding.with(
          Stream.concat(
                  binding.range().stream().map(limit -> renamed(limit, others, atStart)),
                  Stream.of(renamed(binding.body(), rest, atStart)))
              .toList(),
          binding.origin());
    }
    return expr.is(Operator.OLD) && !atStart
        ? expr
        : Trees.mapOperands(expr, part -> renamed(part, others, atStart));
  }
}
