package hoare.parser;

import hoare.parser.phrases.Declarations;
import hoare.parser.scopes.CallLowering;
import hoare.parser.scopes.Namespace;
import hoare.parser.sorts.Linker;
import hoare.parser.sorts.SizedArrays;
import hoare.parser.sorts.SortInference;
import hoare.parser.sorts.SuspiciousNames;
import hoare.parser.sorts.TruthLetters;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.syntax.Content;
import hoare.syntax.Conventions;
import hoare.syntax.Procedure;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Gives an item the procedures and functions of its file that it needs, and then its sorts. */
final class ItemResolver {
  private final Source source;
  private final Declarations declarations;
  private final Conventions conventions;
  private final Map<String, Procedure> procedures = new HashMap<>();
  private final Map<String, List<Diagnostic>> doubtsOf = new HashMap<>();

  ItemResolver(Source source, Declarations declarations, Conventions conventions) {
    this.source = source;
    this.declarations = declarations;
    this.conventions = conventions;
  }

  /** {@code read} is absent if one of the diagnostics is an error. */
  void declare(String name, Optional<Procedure> read, Set<Diagnostic> diagnostics) {
    read.ifPresent(procedure -> procedures.put(name, procedure));
    diagnostics.stream()
        .filter(Diagnostic::isError)
        .forEach(error -> declarations.markBroken(name, error));
    doubtsOf.put(name, diagnostics.stream().filter(found -> !found.isError()).toList());
  }

  /**
   * Once all procedures are declared. It adds to the diagnostics, and gives nothing after an error.
   *
   * @param own the procedure that the item is
   */
  Optional<Content> resolve(
      Content raw, Optional<String> own, Span span, Set<Diagnostic> diagnostics) {
    List<Procedure> called = called(raw, own, span, diagnostics);
    return hasError(diagnostics)
        ? Optional.empty()
        : sorted(new Namespace(raw, called), own, span, diagnostics);
  }

  private static boolean hasError(Set<Diagnostic> diagnostics) {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  /** The procedures that the item is or calls. It takes over their errors and doubts. */
  private List<Procedure> called(
      Content item, Optional<String> own, Span span, Set<Diagnostic> diagnostics) {
    Set<String> names = new LinkedHashSet<>(own.stream().toList());
    names.addAll(
        Procedure.reachedFrom(
            own.map(procedures::get)
                .map(procedure -> Trees.commands(procedure.body()))
                .orElseGet(item::commands),
            procedures));
    Linker linker = new Linker(source, declarations, diagnostics::add);
    for (String name : names) {
      linker.reportIfBroken(name);
      if (!procedures.containsKey(name)) {
        linker.reportUnread(name, span);
      }
      diagnostics.addAll(doubtsOf.getOrDefault(name, List.of()));
    }
    return names.stream().filter(procedures::containsKey).map(procedures::get).toList();
  }

  private Optional<Content> sorted(
      Namespace scopes, Optional<String> own, Span span, Set<Diagnostic> diagnostics) {
    Content linked =
        new Linker(source, declarations, diagnostics::add)
            .link(scopes.writtenOut().map(program -> program.withNaturals(conventions.naturals())));
    if (hasError(diagnostics)) {
      return Optional.empty();
    }
    Optional<Content> sorted =
        SortInference.infer(linked, source, diagnostics::add)
            .map(SizedArrays::mark)
            .map(TruthLetters::read);
    UnaryOperator<Content> claim =
        content ->
            own.map(content.procedures()::get)
                .<Content>map(procedure -> procedure.tripleIn((Program) content))
                .orElse(content);
    sorted
        .map(claim)
        .ifPresent(
            content -> {
              new SuspiciousNames(source, declarations, diagnostics::add).check(content);
              diagnostics.addAll(ConventionComments.suggested(source, span, content, conventions));
            });
    return sorted.map(content -> CallLowering.of(content, scopes.footprints())).map(claim);
  }
}
