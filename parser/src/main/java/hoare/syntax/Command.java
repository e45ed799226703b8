package hoare.syntax;

import hoare.parser.text.Span;
import hoare.parser.tree.Sort;
import java.util.List;
import java.util.stream.Stream;

/** A command. Abbreviations such as {@code x++}, {@code case} and {@code iter} are spelled out. */
public sealed interface Command {
  Origin origin();

  <R> R accept(Visitor<R> visitor);

  /** The commands directly inside this one. */
  default List<Command> parts() {
    return List.of();
  }

  /** The expressions that the program evaluates here, targets included. */
  default List<Expr> terms() {
    return List.of();
  }

  /** The assertions and annotations written here. */
  default List<Expr> assertions() {
    return List.of();
  }

  default Span span() {
    return origin().span();
  }

  /** The commands one after another, without a sequence in a sequence or a sequence of one. */
  static Command sequence(List<Command> commands, Origin whenEmpty) {
    List<Command> flat =
        commands.stream()
            .flatMap(c -> c instanceof Sequence inner ? inner.parts().stream() : Stream.of(c))
            .toList();
    return switch (flat.size()) {
      case 0 -> new Skip(whenEmpty);
      case 1 -> flat.get(0);
      default ->
          new Sequence(flat, new Origin(flat.get(0).span().to(flat.get(flat.size() - 1).span())));
    };
  }

  /** An operation with a case for each kind of command. */
  interface Visitor<R> {
    R visit(Skip skip);

    R visit(Assign assign);

    R visit(Read read);

    R visit(Output output);

    R visit(Sequence sequence);

    R visit(If conditional);

    R visit(While loop);

    R visit(Assume assume);

    R visit(Assert check);

    R visit(Assertion assertion);

    R visit(Test test);

    R visit(Choice choice);

    R visit(Star loop);

    R visit(Label label);

    R visit(Goto jump);
  }

  /** A command that repeats its body. Its span is its header. */
  sealed interface Loop extends Command {
    List<Expr> invariants();

    /** The components of the lexicographic variant; none if there is no variant. */
    List<Expr> variant();

    Command body();

    Loop with(List<Expr> invariants, List<Expr> variant, Command body);

    @Override
    default List<Command> parts() {
      return List.of(body());
    }

    @Override
    default List<Expr> assertions() {
      return Stream.concat(invariants().stream(), variant().stream()).toList();
    }
  }

  /** {@code skip}. */
  record Skip(Origin origin) implements Command {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code x, a[i] := s, t}: first the indices are evaluated, then the values, left to right. */
  record Assign(List<Expr> targets, List<Expr> values, Origin origin) implements Command {
    @Override
    public List<Expr> terms() {
      return Stream.concat(targets.stream(), values.stream()).toList();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code read x} or {@code read a[i]}. */
  record Read(Expr target, Origin origin) implements Command {
    /** The same command as {@code x := read}. */
    public Assign asAssignment() {
      Operator read = target.sort() == Sort.TRUTH ? Operator.READ_TRUTH : Operator.READ;
      return new Assign(List.of(target), List.of(new Expr.Apply(read, List.of(), origin)), origin);
    }

    @Override
    public List<Expr> terms() {
      return asAssignment().terms();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code output t}. A sequence is written element by element. */
  record Output(Expr value, Origin origin) implements Command {
    @Override
    public List<Expr> terms() {
      return List.of(value);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Two or more commands in a row. */
  record Sequence(List<Command> parts, Origin origin) implements Command {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code if b then c else c}. Its span is its header. */
  record If(Expr condition, Command then, Command otherwise, Origin origin) implements Command {
    @Override
    public List<Command> parts() {
      return List.of(then, otherwise);
    }

    @Override
    public List<Expr> terms() {
      return List.of(condition);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code while b do c}. */
  record While(
      Expr condition, List<Expr> invariants, List<Expr> variant, Command body, Origin origin)
      implements Loop {
    @Override
    public Loop with(List<Expr> invariants, List<Expr> variant, Command body) {
      return new While(condition, invariants, variant, body, origin);
    }

    @Override
    public List<Expr> terms() {
      return List.of(condition);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code assume P}: a run in which the assertion is false is blocked. */
  record Assume(Expr formula, Origin origin) implements Command {
    @Override
    public List<Expr> assertions() {
      return List.of(formula);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code assert P}: a run in which the assertion is false breaks the spec. */
  record Assert(Expr formula, Origin origin) implements Command {
    @Override
    public List<Expr> assertions() {
      return List.of(formula);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An assertion between commands. It is part of the proof, and a run passes over it. */
  record Assertion(Expr formula, Origin origin) implements Command {
    @Override
    public List<Expr> assertions() {
      return List.of(formula);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code b?}: like {@link Assume}, but with a program's condition, which may read and fault. */
  record Test(Expr condition, Origin origin) implements Command {
    @Override
    public List<Expr> terms() {
      return List.of(condition);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code (p) + (q)}: any one of two or more branches. */
  record Choice(List<Command> parts, Origin origin) implements Command {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code (p)*}: the body, any number of times. */
  record Star(List<Expr> invariants, List<Expr> variant, Command body, Origin origin)
      implements Loop {
    @Override
    public Loop with(List<Expr> invariants, List<Expr> variant, Command body) {
      return new Star(invariants, variant, body, origin);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code name:}, the place between two commands that a jump goes to. */
  record Label(String name, Origin origin) implements Command {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code goto label}. It can be run, but no rule proves anything about it. */
  record Goto(String label, Origin origin) implements Command {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
