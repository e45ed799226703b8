package hoare.parser.sorts;

import hoare.parser.phrases.Declarations;
import hoare.parser.phrases.UnknownFunction;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.syntax.Content;
import hoare.syntax.Definition;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Links an item to the functions that it uses, and reports those that are missing or broken. */
public record Linker(Source source, Declarations declarations, Consumer<Diagnostic> report) {

  /** The content with the definitions that it needs. Reports the errors of those that have one. */
  public Content link(Content content) {
    Map<String, Definition> used = new TreeMap<>();
    Deque<List<Expr>> pending = new ArrayDeque<>(List.of(content.expressionsWithCallees()));
    while (!pending.isEmpty()) {
      List<Expr> roots = pending.pop();
      checkProducts(roots);
      Trees.freeVariables(roots).forEach(variable -> reportIfBroken(variable.name()));
      for (Expr expr : Trees.expressions(roots)) {
        if (expr instanceof Expr.Call call && declarations.definition(call.name()).isEmpty()) {
          reportUnread(call.name(), call.span());
        }
      }
      for (String name : Trees.calledIn(roots)) {
        reportIfBroken(name);
        declarations
            .definition(name)
            .filter(definition -> used.put(name, definition) == null)
            .ifPresent(
                definition -> {
                  requireClosed(definition);
                  pending.push(definition.expressions());
                });
      }
    }
    return content.map(program -> program.withDefinitions(used));
  }

  public void reportIfBroken(String name) {
    Optional.ofNullable(declarations.broken().get(name)).ifPresent(report);
  }

  /** Its declaration has an error, or was passed over with the error of something around it. */
  public void reportUnread(String name, Span use) {
    report.accept(
        declarations
            .broken()
            .getOrDefault(
                name,
                Diagnostic.syntax(
                    use,
                    "the declaration of `" + name + "` could not be read",
                    "mend the errors in it and around it")));
  }

  private void requireClosed(Definition definition) {
    List<String> parameters = definition.parameters().stream().map(Expr.Variable::name).toList();
    for (Expr.Variable free : Trees.freeVariables(definition.expressions())) {
      if (!parameters.contains(free.name())) {
        report.accept(
            isFactorBeforeBracket(free)
                ? UnknownFunction.error(free.name(), free.span(), declarations)
                : Diagnostic.syntax(
                    free.span(),
                    "`%s` is not a parameter of `%s`".formatted(free.name(), definition.name()),
                    "a function sees only its parameters; add this one to them"));
      }
    }
  }

  private boolean isFactorBeforeBracket(Expr.Variable variable) {
    return variable.span().end() < source.length()
        && source.codePointAt(variable.span().end()) == '(';
  }

  /** {@code fibb(n)} multiplies, but a name that occurs nowhere else was meant as a function. */
  private void checkProducts(List<Expr> roots) {
    Map<String, List<Expr.Variable>> uses = new LinkedHashMap<>();
    for (Expr expr : Trees.expressions(roots)) {
      if (expr instanceof Expr.Variable variable) {
        uses.computeIfAbsent(variable.name(), name -> new ArrayList<>()).add(variable);
      }
    }
    Set<Expr> indexed =
        Trees.expressions(roots).stream()
            .filter(expr -> expr.is(Operator.INDEX))
            .map(cell -> cell.operand(0))
            .collect(Collectors.toSet());
    uses.forEach(
        (name, places) -> {
          if (!indexed.contains(places.get(0))
              && places.stream().allMatch(this::isFactorBeforeBracket)) {
            Span span = places.get(0).span();
            Diagnostic unknown = UnknownFunction.error(name, span, declarations);
            report.accept(
                name.length() > 2
                    ? unknown
                    : Diagnostic.warning(
                        "name.suspicious",
                        span,
                        "`" + name + "` is no function, so this multiplies",
                        unknown.help()));
          }
        });
  }
}
