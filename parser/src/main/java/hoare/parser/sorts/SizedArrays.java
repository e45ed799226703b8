package hoare.parser.sorts;

import static java.util.Objects.requireNonNull;

import hoare.parser.text.Rejection;
import hoare.parser.tree.Sort;
import hoare.syntax.Anatomy;
import hoare.syntax.Command;
import hoare.syntax.Content;
import hoare.syntax.Definition;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the arrays whose length an item mentions, directly or through a function. */
public final class SizedArrays {
  private final Map<String, Definition> definitions;
  private final Map<String, Set<String>> sizedParameters = new HashMap<>();

  private SizedArrays(Map<String, Definition> definitions) {
    this.definitions = definitions;
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Definition definition : definitions.values()) {
        Set<String> found = in(definition.expressions());
        changed |= !found.equals(sizedParameters.put(definition.name(), found));
      }
    }
  }

  public static Content mark(Content content) {
    Set<String> sized = new SizedArrays(content.definitions()).in(content.expressions());
    for (Command command : content.commands()) {
      for (Expr target : Anatomy.of(command).targets()) {
        if (target instanceof Expr.Variable array && sized.contains(array.name())) {
          throw Rejection.unsupported(
              target.span(),
              "`" + array.name() + "` has a fixed length, so it cannot be assigned as a whole",
              "copy its cells in a loop");
        }
      }
    }
    return content.map(program -> program.withSized(sized));
  }

  private Set<String> in(List<Expr> roots) {
    Set<String> sized = new HashSet<>();
    for (Expr expr : Trees.expressions(roots)) {
      if (expr.is(Operator.LENGTH)) {
        sized.addAll(arraysIn(expr.operand(0)));
      } else if (expr instanceof Expr.Call call) {
        List<Expr.Variable> parameters = requireNonNull(definitions.get(call.name())).parameters();
        for (int i = 0; i < parameters.size(); i++) {
          if (sizedParameters
              .getOrDefault(call.name(), Set.of())
              .contains(parameters.get(i).name())) {
            sized.addAll(arraysIn(call.operand(i)));
          }
        }
      }
    }
    return sized;
  }

  /** The arrays from which an array-valued term may take its length. */
  private static List<String> arraysIn(Expr term) {
    if (term.sort() != Sort.ARRAY) {
      return List.of();
    }
    return term instanceof Expr.Variable array
        ? List.of(array.name())
        : term.operands().stream().flatMap(operand -> arraysIn(operand).stream()).toList();
  }
}
