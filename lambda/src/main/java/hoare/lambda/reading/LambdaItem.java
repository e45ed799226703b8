package hoare.lambda.reading;

import hoare.lambda.rewriting.Redex;
import hoare.lambda.terms.LambdaTerm;
import hoare.lambda.types.Typing;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Span;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What gets a result.
 *
 * @param terms one, the two sides, or the terms of a chain; none if there is an error
 * @param arrows between the terms of a chain
 * @param typing of the first term, if it has one
 * @param recursive the recursive definitions that it is the first to use, and a {@code fix τ} that
 *     it begins with
 */
public record LambdaItem(
    Kind kind,
    Optional<String> name,
    Span span,
    List<Written> terms,
    List<Arrow> arrows,
    Optional<Typing> typing,
    List<Typed> recursive,
    List<Diagnostic> diagnostics) {
  /** A definition is an item only if it has an error, or is recursive and used by no other item. */
  public enum Kind {
    DEFINITION,
    TERM,
    CHAIN,
    EQUIVALENCE
  }

  /** A term and its place. */
  public record Written(LambdaTerm term, Span span) {}

  /** A term and its type, if it has one. */
  public record Typed(LambdaTerm term, Optional<Typing> typing) {}

  /** The claim of one step, or of {@code many}, by one of these rules. */
  public record Arrow(Set<Redex.Rule> rules, boolean many, Span span) {
    public boolean namesRules() {
      return rules.size() < Redex.Rule.values().length;
    }

    /** As in {@code β}, {@code →*} or {@code βη*}. */
    public String label() {
      return (namesRules() ? letters() : "→") + (many ? "*" : "");
    }

    public String letters() {
      return rules.stream().map(String::valueOf).collect(Collectors.joining());
    }
  }

  static LambdaItem unreadable(Kind kind, Optional<String> name, Span span, Diagnostic error) {
    return new LambdaItem(
        kind, name, span, List.of(), List.of(), Optional.empty(), List.of(), List.of(error));
  }

  public LambdaTerm first() {
    return terms.get(0).term();
  }
}
