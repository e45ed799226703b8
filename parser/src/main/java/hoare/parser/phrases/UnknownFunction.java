package hoare.parser.phrases;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Span;
import hoare.parser.text.Suggestions;
import hoare.parser.tokens.row.Builtins;
import java.util.Optional;

/** Explains a name that is used like a function, but is none. */
public final class UnknownFunction {
  private UnknownFunction() {}

  public static Optional<String> closest(String name, Declarations declarations) {
    // Short words are too much alike: `mid` is no slip for `min`.
    return Suggestions.closest(name, declarations.functionNames())
        .or(
            () ->
                Suggestions.closest(name, Builtins.names())
                    .filter(
                        known ->
                            name.length() > 3
                                || name.chars().allMatch(letter -> known.indexOf(letter) >= 0)));
  }

  public static Diagnostic error(String name, Span span, Declarations declarations) {
    String help =
        Builtins.usual(name).isPresent()
            ? "it is a variable in this file, which hides the function; give the variable another name"
            : Builtins.names().contains(name)
                ? "it is written `%s(k = 1 .. n, t)`".formatted(name)
                : closest(name, declarations)
                    .map(known -> "did you mean `" + known + "`?")
                    .orElse(
                        "define it with `function %s(…) = …`, or write `%s * (…)` to multiply"
                            .formatted(name, name));
    return Diagnostic.syntax(span, "there is no function `" + name + "`", help);
  }
}
