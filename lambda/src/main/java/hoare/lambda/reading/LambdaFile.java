package hoare.lambda.reading;

import hoare.lambda.grammar.MetalanguageParser;
import hoare.lambda.reading.LambdaItem.Kind;
import hoare.lambda.terms.Combinators;
import hoare.lambda.terms.LambdaTerm;
import hoare.lambda.types.TermSites;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Rejection;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.parser.text.Suggestions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a text of definitions and items. It needs a {@linkplain Limits#deepThread deep stack}. */
public final class LambdaFile {
  private static final int MAX_DEFINITIONS = 5_000;
  private static final int MAX_WARNINGS = 10;

  private final Source source;
  private final TermSites origins = new TermSites();
  private final List<Paragraph> paragraphs;
  private final Map<Integer, Equate> definitions = new LinkedHashMap<>();
  private final DefinedNames names;
  private final Set<Equate> used = new HashSet<>();

  /** {@code naturals} tells whether a type in the text is ℕ, which is otherwise the same as ℤ. */
  public record Contents(List<LambdaItem> items, boolean naturals) {}

  private LambdaFile(Source source, TokenRow tokens, boolean typed) {
    this.source = source;
    paragraphs = Paragraph.all(source, tokens);
    for (Paragraph paragraph : paragraphs) {
      if (paragraph.form() == Paragraph.Form.DEFINITION) {
        if (definitions.size() == MAX_DEFINITIONS) {
          throw Rejection.limit(
              paragraph.row().span(),
              "this file has more than " + MAX_DEFINITIONS + " definitions",
              "split it");
        }
        definitions.put(paragraph.row().line(0), new Equate(paragraph));
      }
    }
    names = new DefinedNames(source, origins, List.copyOf(definitions.values()), typed);
  }

  public static Contents read(Source source, boolean typed) {
    try {
      TokenRow tokens = TokenRow.of(source);
      boolean naturals =
          IntStream.range(0, tokens.size())
              .anyMatch(
                  i ->
                      tokens.type(i) == MetalanguageParser.COLON
                          && IntStream.range(i, tokens.endOfType(i + 1))
                              .anyMatch(k -> TypeReader.meansNaturals(tokens.text(k))));
      return new Contents(new LambdaFile(source, tokens, typed).items(), naturals);
    } catch (Rejection refusal) {
      Diagnostic error = refusal.diagnostic();
      return new Contents(
          List.of(LambdaItem.unreadable(Kind.TERM, Optional.empty(), error.span(), error)), false);
    }
  }

  private List<LambdaItem> items() {
    List<Paragraph> others = new ArrayList<>();
    for (Paragraph paragraph : paragraphs) {
      if (paragraph.form() == Paragraph.Form.SIGNATURE
          && names.names().contains(paragraph.name())) {
        sign(paragraph);
      } else if (paragraph.form() != Paragraph.Form.DEFINITION) {
        others.add(paragraph);
      }
    }
    definitions.values().forEach(this::read);
    others.removeIf(this::refuseAsClause);
    definitions.values().forEach(names::define);
    List<LambdaItem> items = new ArrayList<>(others.stream().map(this::item).toList());
    definitions.values().forEach(definition -> item(definition).ifPresent(items::add));
    items.sort(Comparator.comparingInt(item -> item.span().start()));
    return items;
  }

  /** A signature belongs to the nearest definition of its name. */
  private void sign(Paragraph signature) {
    Equate nearest =
        Collections.min(
            names.definitionsOf(signature.name()),
            Comparator.comparingInt(
                    (Equate one) ->
                        one.paragraph.block() == signature.block()
                            ? 0
                            : one.line() > signature.row().line(0) ? 1 : 2)
                .thenComparingInt(one -> Math.abs(one.line() - signature.row().line(0))));
    if (nearest.signature.isPresent()) {
      nearest.error =
          Optional.of(
              Diagnostic.syntax(
                  signature.row().span(), "`" + signature.name() + "` has a written type already"));
    }
    nearest.signature = Optional.of(signature);
  }

  private void read(Equate definition) {
    try {
      Punctuation parts = Punctuation.of(definition.paragraph.row(), true);
      if (parts.terms().size() > 1) {
        throw new Rejection(
            parts.arrows().isEmpty() ? parts.tildes().get(0) : parts.arrows().get(0).span(),
            "this sign cannot stand in the definition of `" + definition.name() + "`",
            "a conditional is written `b → s, t`; an item that begins with a comparison needs brackets around it");
      }
      definition.written =
          new TermReader(source, origins, names.names(), definition.warnings)
              .definition(parts.terms().get(0));
      definition.uses = names.usedBy(List.of(definition.written), definition.paragraph);
      warnOfNames(definition.written, definition.uses, definition.warnings);
    } catch (Rejection refusal) {
      definition.error = Optional.of(refusal.diagnostic());
    }
  }

  /** Beside {@code fac n = …}, the line {@code fac 0 = 1} is hardly meant as a comparison. */
  private boolean refuseAsClause(Paragraph paragraph) {
    TokenRow row = paragraph.row();
    boolean equates =
        IntStream.range(0, row.size())
            .map(row::type)
            .takeWhile(type -> type != MetalanguageParser.ARROW)
            .anyMatch(type -> type == MetalanguageParser.EQUAL);
    Optional<Equate> general =
        names.definitionsOf(row.text(0)).stream()
            .filter(
                one ->
                    equates
                        && one.paragraph.block() == paragraph.block()
                        && one.line() > row.line(0))
            .findFirst();
    general.ifPresent(
        one ->
            one.error =
                Optional.of(
                    Diagnostic.syntax(
                        row.span(),
                        "the parameters of a definition must be variables, or tuples of them",
                        "write the cases as one conditional, as in `f n = n = 0 → 1, n * f (n - 1)`")));
    return general.isPresent();
  }

  private Optional<LambdaItem> item(Equate definition) {
    Optional<String> name = Optional.of(definition.name());
    Equate first = names.definitionsOf(definition.name()).iterator().next();
    Optional<Diagnostic> error = definition.error.filter(own -> !definition.inheritsError);
    if (definition.error.isEmpty() && !first.equals(definition) && !used.contains(definition)) {
      error =
          Optional.of(
              Diagnostic.syntax(
                  definition.span(),
                  "this defines `%s` anew, after line %d, and nothing uses it"
                      .formatted(definition.name(), first.line()),
                  "if it is meant as a comparison, put it in brackets"));
    }
    if (error.isPresent()) {
      return Optional.of(
          LambdaItem.unreadable(Kind.DEFINITION, name, definition.span(), error.get()));
    }
    if (!definition.isRecursive || definition.error.isPresent() || used.contains(definition)) {
      return Optional.empty();
    }
    return Optional.of(
        new LambdaItem(
            Kind.DEFINITION,
            name,
            definition.span(),
            List.of(new LambdaItem.Written(definition.meaning, definition.span())),
            List.of(),
            definition.typing,
            List.of(new LambdaItem.Typed(definition.meaning, definition.typing)),
            definition.warnings));
  }

  private LambdaItem item(Paragraph paragraph) {
    Span span = paragraph.row().span();
    List<Diagnostic> warnings = new ArrayList<>(paragraph.warnings());
    try {
      Punctuation parts = parts(paragraph.row());
      TermReader reader = new TermReader(source, origins, names.names(), warnings);
      List<LambdaTerm> written = parts.terms().stream().map(reader::term).toList();
      SortedMap<String, Equate> uses = names.usedBy(written, paragraph);
      List<LambdaItem.Typed> recursive = new ArrayList<>();
      uses.values().forEach(definition -> use(definition, warnings, recursive));
      written.forEach(term -> checkUses(term, uses, paragraph, warnings));
      written.forEach(term -> warnOfNames(term, uses, warnings));
      // A wrong step may give a term without a type. That is for the check to name.
      DefinedNames.Resolved resolved =
          names.resolve(written, 1 + parts.tildes().size(), uses, span);
      names.fixedPoint(written.get(0), uses, span).ifPresent(recursive::add);
      return new LambdaItem(
          !parts.tildes().isEmpty()
              ? Kind.EQUIVALENCE
              : parts.arrows().isEmpty() ? Kind.TERM : Kind.CHAIN,
          paragraph.title(),
          span,
          IntStream.range(0, written.size())
              .mapToObj(
                  i -> new LambdaItem.Written(resolved.terms().get(i), parts.terms().get(i).span()))
              .toList(),
          parts.arrows(),
          resolved.typing(),
          recursive,
          warnings.stream().distinct().limit(MAX_WARNINGS).toList());
    } catch (Rejection refusal) {
      return new LambdaItem(
          Kind.TERM,
          paragraph.title(),
          span,
          List.of(),
          List.of(),
          Optional.empty(),
          List.of(),
          Stream.concat(
                  Stream.of(refusal.diagnostic()), warnings.stream().distinct().limit(MAX_WARNINGS))
              .toList());
    }
  }

  private static Punctuation parts(TokenRow row) {
    for (int i = 0, depth = 0; i < row.size(); depth += row.nesting(i++)) {
      if (depth == 0 && row.opensLine(i) && row.type(i) == MetalanguageParser.EQUAL) {
        throw new Rejection(
            row.span(i),
            "`=` compares two values, and is no step",
            "write `→*` for steps; to compare, end the line above with `=`");
      }
    }
    Punctuation parts = Punctuation.of(row, false);
    if (!parts.tildes().isEmpty() && parts.terms().size() > 2) {
      throw new Rejection(
          parts.tildes().get(parts.tildes().size() - 1),
          "`~` stands between just two terms",
          "put a blank line between two items");
    }
    return parts;
  }

  /** The first item to use a definition takes its warnings. */
  private void use(Equate definition, List<Diagnostic> warnings, List<LambdaItem.Typed> recursive) {
    if (used.add(definition)) {
      warnings.addAll(definition.warnings);
      if (definition.isRecursive) {
        recursive.add(new LambdaItem.Typed(definition.meaning, definition.typing));
      }
      definition.uses.values().forEach(inner -> use(inner, warnings, recursive));
    }
  }

  private void checkUses(
      LambdaTerm term, Map<String, Equate> uses, Paragraph place, List<Diagnostic> warnings) {
    for (String name : new TreeSet<>(term.free())) {
      Equate definition = uses.get(name);
      if (definition != null && definition.error.isPresent()) {
        Diagnostic error = definition.error.get();
        throw new Rejection(
            Diagnostic.error(
                error.id(),
                placeOf(name, term),
                "`%s` cannot be used, because of the error on line %d"
                    .formatted(name, source.line(error.span().start()))));
      }
      if (definition != null
          && definition.paragraph.block() > place.block()
          && warnings.size() < MAX_WARNINGS) {
        warnings.add(
            Diagnostic.warning(
                "name.suspicious",
                placeOf(name, term),
                "`%s` is taken to mean its definition below, on line %d"
                    .formatted(name, definition.line()),
                "move the definition up, or rename the variable"));
      }
    }
  }

  /** A free variable is allowed, so a misspelt name would pass for one. */
  private void warnOfNames(LambdaTerm term, Map<String, Equate> uses, List<Diagnostic> warnings) {
    for (String name : new TreeSet<>(term.free())) {
      if (name.matches("\\p{L}{3}.*")
          && !uses.containsKey(name)
          && Combinators.named(name).isEmpty()
          && warnings.size() < MAX_WARNINGS
          && warnings.stream().noneMatch(given -> given.message().startsWith("`" + name + "`"))) {
        Suggestions.closest(
                name, Stream.concat(names.names().stream(), Combinators.names().stream()).toList())
            .ifPresent(
                meant ->
                    warnings.add(
                        Diagnostic.warning(
                            "name.suspicious",
                            placeOf(name, term),
                            "`" + name + "` is not defined, so it is a free variable",
                            "did you mean `" + meant + "`?")));
      }
    }
  }

  /** Of its first free occurrence. */
  private Span placeOf(String name, LambdaTerm term) {
    LambdaTerm part = term;
    while (!(part instanceof LambdaTerm.Variable)) {
      part =
          part.parts().stream()
              .filter(inner -> inner.free().contains(name))
              .findFirst()
              .orElseThrow();
    }
    return origins.span(part).orElseThrow();
  }
}
