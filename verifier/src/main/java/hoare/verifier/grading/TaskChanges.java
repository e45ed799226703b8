package hoare.verifier.grading;

import static java.util.Objects.requireNonNull;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Span;
import hoare.syntax.Bare;
import hoare.syntax.Command;
import hoare.syntax.Definition;
import hoare.syntax.Expr;
import hoare.syntax.FirstValues;
import hoare.syntax.IntRange;
import hoare.syntax.Procedure;
import hoare.syntax.ProcedureCall;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.syntax.print.ExprPrinter;
import hoare.syntax.print.ProgramPrinter;
import hoare.vcgen.proof.Forms;
import hoare.vcgen.proof.Sameness;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** Says how a submission's triple differs from the task's in more than spelling and layout. */
final class TaskChanges {
  static final String ID = "task.changed";

  private final List<Diagnostic> found = new ArrayList<>();
  private final Span whole;
  private final Optional<IntRange> range;

  private TaskChanges(Span whole, Optional<IntRange> range) {
    this.range = range;
    this.whole = whole;
  }

  static List<Diagnostic> between(
      Program posed, Program written, Span whole, Optional<IntRange> range) {
    // There are several ways to write a first value, such as old(x + 1) and old(x) + 1.
    Program task = new FirstValues(posed.assigned()).named(posed);
    Program answer = new FirstValues(written.assigned()).named(written);
    TaskChanges differences = new TaskChanges(whole, range);
    if (task.total() != answer.total()) {
      differences.add(
          whole,
          "the task asks for "
              + (task.total()
                  ? "total correctness, `[Q] c [R]`"
                  : "partial correctness, `{Q} c {R}`"),
          "");
    }
    differences.assertion("precondition", task.pre(), answer.pre());
    List<Procedure> called =
        Procedure.reachedFrom(posed.commands(), posed.procedures()).stream()
            .map(name -> requireNonNull(posed.procedures().get(name)))
            .toList();
    int before = differences.found.size();
    called.forEach(procedure -> differences.procedure(procedure, posed, written));
    // A call stands for its contract, so with another procedure it would differ too.
    Program wanted = OwnNames.numbered(task);
    Program given = OwnNames.numbered(answer);
    if (differences.found.size() == before
        && !Sameness.ofCommands(wanted.body(), given.body(), range)) {
      differences.program(Bare.of(task.body()), Bare.of(answer.body()));
    } else if (differences.found.size() == before) {
      differences.callees(task.body(), answer.body());
    }
    differences.assertion("postcondition", task.post(), answer.post());
    // The functions of the task's own proof bind nobody.
    List<Expr> binding = new ArrayList<>(task.bare().expressions());
    called.forEach(procedure -> binding.addAll(procedure.written().bare().expressions()));
    for (String name : new TreeSet<>(Trees.reachedFrom(binding, task.definitions()))) {
      Definition own = requireNonNull(task.definitions().get(name));
      Definition other = answer.definitions().get(name);
      if (other != null && !Sameness.ofDefinitions(own, other)) {
        differences.add(
            other.origin().span(),
            "the function `" + name + "` is not the task's",
            "the task has `" + ProgramPrinter.print(own) + "`");
      }
    }
    // A length brings bounds, and a run that breaks them no longer counts against a partial triple.
    if (!wanted.sizedArrays().equals(given.sizedArrays()) && differences.found.isEmpty()) {
      String length =
          task.programVariables().stream()
              .map(Expr.Variable::name)
              .filter(
                  name -> task.sizedArrays().contains(name) != answer.sizedArrays().contains(name))
              .findFirst()
              .map(name -> "`" + name + ".length`")
              .orElse("the length of a local array");
      differences.add(
          whole,
          "only one of the task and this proof mentions "
              + length
              + ", which changes what the program does",
          "");
    }
    return differences.found;
  }

  private void add(Span span, String message, String help) {
    found.add(Diagnostic.error(ID, span.equals(Span.NONE) ? whole : span, message, help));
  }

  private void procedure(Procedure own, Program task, Program answer) {
    Procedure other = answer.procedures().get(own.name());
    if (other == null) {
      return;
    }
    Program wanted = OwnNames.numbered(own, task);
    Program given = OwnNames.numbered(other, answer);
    if (own.parameters().size() != other.parameters().size()
        || own.results().size() != other.results().size()
        || !own.byReference().equals(other.byReference())
        || !Forms.ofAssertion(wanted.pre()).equals(Forms.ofAssertion(given.pre()))
        || !Forms.ofAssertion(wanted.post()).equals(Forms.ofAssertion(given.post()))
        || !Sameness.ofCommands(wanted.body(), given.body(), range)
        || !wanted.sizedArrays().equals(given.sizedArrays())) {
      add(
          other.origin().span(),
          "the procedure `" + own.name() + "` is not the task's",
          "a proof may add assertions and invariants, but must keep the commands and the contracts");
    } else {
      callees(own.body(), other.body());
    }
  }

  /** Calls of two procedures with one contract are lowered alike. */
  private void callees(Command task, Command answer) {
    List<ProcedureCall> wanted = ProcedureCall.in(task);
    List<ProcedureCall> given = ProcedureCall.in(answer);
    for (int i = 0; i < Math.min(wanted.size(), given.size()); i++) {
      if (!wanted.get(i).name().equals(given.get(i).name())) {
        add(
            given.get(i).span(),
            "the program is not the task's",
            "here the task calls `" + wanted.get(i).name() + "`");
        return;
      }
    }
  }

  private void assertion(String kind, Expr wanted, Expr given) {
    if (!Forms.ofAssertion(wanted).equals(Forms.ofAssertion(given))) {
      add(
          given.span(),
          "the " + kind + " is not the task's",
          "the task has "
              + ExprPrinter.quote(wanted)
              + "; a consequence step can lead from one assertion to another");
    }
  }

  /** Finds where the two differ. */
  private void program(Command task, Command answer) {
    List<Command> wanted = Trees.commands(task);
    List<Command> given = Trees.commands(answer);
    Optional<Command> assumption =
        given.stream()
            .filter(
                command ->
                    command instanceof Command.Assume
                        && !command.span().equals(Span.NONE)
                        && !wanted.contains(command))
            .findFirst();
    if (assumption.isPresent()) {
      add(
          assumption.get().span(),
          "this `assume` is not in the task's program",
          "a proof may add assertions, but no commands");
      return;
    }
    int same = 0;
    while (same < Math.min(wanted.size(), given.size()) - 1
        && isAlike(wanted.get(same), given.get(same))) {
      same++;
    }
    String text = ProgramPrinter.onOneLine(wanted.get(same), Map.of());
    add(
        given.get(same).span(),
        "the program is not the task's",
        isAlike(wanted.get(same), given.get(same))
            ? "commands are missing, added, or in another body"
            : "here the task has `" + text + "`");
  }

  private boolean isAlike(Command first, Command second) {
    return first.parts().isEmpty()
        ? Sameness.ofCommands(first, second, range)
        : first.getClass().equals(second.getClass()) && spelling(first).equals(spelling(second));
  }

  private List<Expr> spelling(Command command) {
    Command core = command instanceof Command.Derived derived ? derived.lowered() : command;
    return core.terms().stream().map(term -> Forms.spelling(term, range)).toList();
  }
}
