package hoare.semantics.interpreter;

import hoare.semantics.Value;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Procedure;
import hoare.syntax.ProcedureCall;
import hoare.syntax.Trees;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;

/** Says in a trace what a step did. */
final class TraceWords {
  private TraceWords() {}

  static String of(Command.Assign assign, Iterator<Value> indices, Iterator<Value> values) {
    StringJoiner words = new StringJoiner(", ");
    for (Expr target : assign.targets()) {
      String cell =
          target.is(Operator.INDEX)
              ? "[" + indices.next().toString().replaceAll("[()]", "") + "]"
              : "";
      words.add(Trees.variableOf(target).name() + cell + " = " + values.next());
    }
    return words.toString();
  }

  static String ofCall(ProcedureCall call, Procedure callee, List<Value> arguments) {
    Command.Assign passing =
        new Command.Assign(List.copyOf(callee.parameters()), call.arguments(), call.origin());
    return "calls "
        + call.name()
        + (arguments.isEmpty()
            ? ""
            : " with " + of(passing, Collections.emptyIterator(), arguments.iterator()));
  }
}
