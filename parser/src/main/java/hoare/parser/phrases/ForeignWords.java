package hoare.parser.phrases;

import hoare.parser.text.Suggestions;
import hoare.parser.tokens.row.Keywords;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What to write instead of a word that is of another language, misplaced or misspelt. */
final class ForeignWords {
  private static final Map<String, String> ADVICE =
      Map.ofEntries(
          Map.entry(
              "for", "write `for i := lo to hi do … od`, or `for (i = lo; i < hi; i++) { … }`"),
          Map.entry("repeat", "a loop is written `repeat c until b`"),
          Map.entry("until", "a loop is written `repeat c until b`"),
          Map.entry("nat", "give `--naturals`; variables need no declaration"),
          Map.entry("unsigned", "give `--naturals`; variables need no declaration"),
          Map.entry("xor", "write `¬(P ↔ Q)`"),
          Map.entry("where", "a name is defined as `where P ≡ …`"),
          Map.entry("print", "write `output t`"),
          Map.entry("write", "write `output t`"),
          Map.entry("input", "write `read x`"),
          Map.entry("havoc", "write `x := *` to give `x` any value"),
          Map.entry("abort", "write `fail` to block the run, or `assert false` to forbid it"),
          Map.entry(
              "int",
              "write `int x = 1;` or `int[] a;` as a command of its own; an array needs no `new`"),
          Map.entry(
              "var",
              "a variable is a whole number, a truth value or an array, and needs no declaration"),
          Map.entry(
              "return",
              "`return` belongs in a procedure; elsewhere, assign the result to a variable"),
          Map.entry("break", "`break` is a command of its own, in the body of a loop"),
          Map.entry(
              "void",
              "write `procedure p(x) { … }`, with `var` before each parameter that it is to change"),
          Map.entry("modifies", "leave it out: what the commands change is worked out"),
          Map.entry("requires", "write the precondition in braces before the program"),
          Map.entry("ensures", "write the postcondition in braces after the program"),
          Map.entry("pre", "`pre` belongs between `program NAME` and `is`"),
          Map.entry("post", "`post` belongs between `program NAME` and `is`"),
          Map.entry("spec", "`spec` starts a line, and a name follows it"),
          Map.entry("function", "a function is defined as `function f(x) = t`"),
          Map.entry("predicate", "a predicate is defined as `predicate p(x) = P`"));

  private ForeignWords() {}

  static Optional<String> advice(String word) {
    return Optional.ofNullable(ADVICE.get(word.toLowerCase(Locale.ROOT)))
        .or(
            () ->
                Suggestions.closest(word, Keywords.suggestions())
                    .map(keyword -> "did you mean `" + keyword + "`?"));
  }
}
