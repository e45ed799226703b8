package hoare.parser.phrases;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Span;
import hoare.parser.text.Suggestions;
import hoare.parser.tokens.Builtins;
import java.util.Optional;
import java.util.stream.Stream;

/** Explains a name that is used like a function, but is none. */
public final class UnknownFunction {
  private UnknownFunction() {}

  public static Optional<String> closest(String name, Declarations declarations) {
    return Suggestions.closest(
        name,
        Stream.concat(declarations.functionNames().stream(), Builtins.names().stream()).toList());
  }

  public static Diagnostic error(String name, Span span, Declarations declarations) {
    String help =
        Builtins.names().contains(name)
            ? "it is written `%s(k = 1 .. n, t)`".formatted(name)
            : closest(name, declarations)
                .map(known -> "did you mean `" + known + "`?")
                .orElse(
                    "define it with `function %s(…) = …`, or write `%s * (…)` to multiply"
                        .formatted(name, name));
    return Diagnostic.syntax(span, "there is no function `" + name + "`", help);
  }
}
