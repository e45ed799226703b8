package hoare.parser.phrases;

import static java.util.Objects.requireNonNull;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Rejection;
import hoare.parser.text.Span;
import hoare.syntax.Definition;
import hoare.syntax.Expr;
import hoare.syntax.Procedure;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a file declares. Functions hold in the whole file, abbreviations from their line on. */
public final class Declarations {
  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final Map<String, Procedure> signatures = new HashMap<>();
  private final Set<String> functionNames = new LinkedHashSet<>();
  private final Map<String, Expr> formulas = new HashMap<>();
  private final Set<String> commandNames = new HashSet<>();
  private final Map<String, Span> abbreviationSpans = new HashMap<>();
  private final Map<String, Diagnostic> broken = new LinkedHashMap<>();

  public Optional<Definition> definition(String name) {
    return Optional.ofNullable(definitions.get(name));
  }

  /** The procedure, as yet without its clauses and body. */
  public Procedure signature(String name) {
    return requireNonNull(signatures.get(name));
  }

  boolean isProcedure(String name) {
    return signatures.containsKey(name);
  }

  /** Whether the name was still free. */
  boolean declare(Procedure signature) {
    return signatures.putIfAbsent(signature.name(), signature) == null;
  }

  public Set<String> functionNames() {
    return Collections.unmodifiableSet(functionNames);
  }

  /** Where {@code let} first defines the name. */
  public Optional<Span> abbreviationSpan(String name) {
    return Optional.ofNullable(abbreviationSpans.get(name));
  }

  /** The error in each declaration that could not be read, by the name declared. */
  public Map<String, Diagnostic> broken() {
    return Collections.unmodifiableMap(broken);
  }

  public void markBroken(String name, Diagnostic error) {
    broken.putIfAbsent(name, error);
    formulas.remove(name);
  }

  void announceFunction(String name) {
    functionNames.add(name);
  }

  void define(Definition definition) {
    if (definitions.putIfAbsent(definition.name(), definition) != null) {
      throw new Rejection(
          definition.origin().span(),
          "`" + definition.name() + "` is defined twice in this file",
          "give one of the two another name");
    }
  }

  void abbreviate(String name, Span span, Optional<Expr> formula) {
    abbreviationSpans.putIfAbsent(name, span);
    formulas.remove(name);
    commandNames.remove(name);
    formula.ifPresentOrElse(expr -> formulas.put(name, expr), () -> commandNames.add(name));
  }

  Optional<Expr> formula(String name) {
    return Optional.ofNullable(formulas.get(name));
  }

  boolean isCommand(String name) {
    return commandNames.contains(name) || broken.containsKey(name);
  }
}
