package hoare.lambda.reading;

import hoare.lambda.terms.Combinators;
import hoare.lambda.terms.Fuel;
import hoare.lambda.terms.LambdaTerm;
import hoare.lambda.terms.Parameter;
import hoare.lambda.terms.Predefined;
import hoare.lambda.terms.Symbol;
import hoare.lambda.types.LambdaType;
import hoare.lambda.types.TermSites;
import hoare.lambda.types.TypeInference;
import hoare.lambda.types.Typing;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Rejection;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Gives definitions and terms their types and meanings. A name means its last definition above, or
 * else its first one below. Definitions that use each other are the components of one fixed point.
 */
final class DefinedNames {
  private static final long WORK_FOR_A_TYPE = 5_000_000;

  /** Terms with their names put in. */
  record Resolved(List<LambdaTerm> terms, Optional<Typing> typing) {}

  private final Source source;
  private final TermSites origins;
  private final boolean typed;
  private final Fuel fuel;
  private final Map<String, NavigableMap<Integer, Equate>> byName = new TreeMap<>();
  private final Map<Equate, Integer> numbers = new HashMap<>();
  private final Deque<Equate> open = new ArrayDeque<>();
  private final Map<String, Typing> given = new HashMap<>();

  DefinedNames(Source source, TermSites origins, List<Equate> all, boolean typed) {
    this.source = source;
    this.origins = origins;
    this.typed = typed;
    fuel = new Fuel(6 * WORK_FOR_A_TYPE + 100L * source.length());
    all.forEach(
        one -> byName.computeIfAbsent(one.name(), name -> new TreeMap<>()).put(one.line(), one));
  }

  Set<String> names() {
    return byName.keySet();
  }

  Collection<Equate> definitionsOf(String name) {
    return byName.getOrDefault(name, new TreeMap<>()).values();
  }

  /** A given name keeps its meaning until the block that defines it anew. */
  SortedMap<String, Equate> usedBy(List<LambdaTerm> terms, Paragraph place) {
    SortedMap<String, Equate> uses = new TreeMap<>();
    terms.stream()
        .flatMap(term -> term.free().stream())
        .filter(byName::containsKey)
        .forEach(
            name -> {
              NavigableMap<Integer, Equate> all = Objects.requireNonNull(byName.get(name));
              Map.Entry<Integer, Equate> above = all.floorEntry(place.row().line(0));
              Equate meant = (above == null ? all.firstEntry() : above).getValue();
              if (above != null
                  || meant.paragraph.block() == place.block()
                  || Combinators.named(name).isEmpty()) {
                uses.put(name, meant);
              }
            });
    return uses;
  }

  /**
   * Defines it after all that it uses, by Tarjan's search for the groups; gives the lowest number
   * reached.
   */
  int define(Equate definition) {
    Integer known = numbers.get(definition);
    if (known != null) {
      return known;
    }
    int own = numbers.size();
    numbers.put(definition, own);
    open.push(definition);
    int lowest = own;
    for (Equate used : definition.uses.values()) {
      lowest = Math.min(lowest, define(used));
    }
    if (lowest == own) {
      List<Equate> group = new ArrayList<>();
      for (boolean more = true; more; more = !group.get(group.size() - 1).equals(definition)) {
        numbers.put(open.getFirst(), Integer.MAX_VALUE);
        group.add(open.pop());
      }
      group.sort(Comparator.comparingInt(Equate::line));
      defineOrRefuse(group);
    }
    return lowest;
  }

  private void defineOrRefuse(List<Equate> group) {
    Optional<Diagnostic> inherited =
        group.stream()
            .flatMap(member -> member.uses.values().stream())
            .flatMap(used -> used.error.stream())
            .findFirst();
    Optional<Diagnostic> error = inherited;
    try {
      if (inherited.isEmpty() && group.get(0).error.isEmpty()) {
        defineGroup(group);
      }
    } catch (Rejection refusal) {
      error = Optional.of(refusal.diagnostic());
    }
    for (Equate member : group) {
      if (member.error.isEmpty() && error.isPresent()) {
        member.inheritsError = inherited.isPresent() || !member.equals(group.get(0));
        member.error = error;
      }
    }
  }

  private void defineGroup(List<Equate> group) {
    Equate first = group.get(0);
    SortedMap<String, Equate> uses = new TreeMap<>();
    for (Equate member : group) {
      member.uses.forEach(
          (name, used) -> {
            if (!uses.computeIfAbsent(name, key -> used).equals(used)) {
              throw new Rejection(
                  used.span(),
                  "`" + name + "` is defined twice among definitions that use each other",
                  "rename one of the two");
            }
          });
    }
    boolean isRecursive = uses.values().removeAll(Set.copyOf(group));
    List<Parameter> names =
        group.stream()
            .<Parameter>map(
                member ->
                    origins.at(member.paragraph.row().span(0), new Parameter.Name(member.name())))
            .toList();
    List<TypeReader> signatures =
        IntStream.range(0, group.size()).mapToObj(i -> sign(group.get(i), names.get(i))).toList();
    LambdaTerm written =
        !isRecursive
            ? first.written
            : Predefined.FIX.applied(
                group.size() == 1
                    ? new LambdaTerm.Abstraction(names.get(0), first.written)
                    : new LambdaTerm.Abstraction(
                        new Parameter.Components(names),
                        new LambdaTerm.Tuple(
                            group.stream().map(member -> member.written).toList())));
    Resolved resolved = resolve(List.of(written), 1, uses, first.span());
    for (int i = 0; i < group.size(); i++) {
      Equate member = group.get(i);
      int index = i;
      LambdaTerm body =
          group.size() == 1
              ? resolved.terms.get(0)
              : new Symbol.Projection(i + 1).applied(resolved.terms.get(0));
      // A name that has two meanings in the file would not read back.
      member.meaning =
          definitionsOf(member.name()).size() == 1
              ? new LambdaTerm.Named(member.name(), body)
              : body;
      member.typing =
          resolved.typing.map(
              all ->
                  group.size() == 1 ? all : new Typing(all.type().parts().get(index), all.free()));
      member.isRecursive = isRecursive;
      if (typed && !TypeInference.areDistinctVariables(signatures.get(i).variables())) {
        throw new Rejection(
            Diagnostic.error(
                "sort",
                member.signature.orElseThrow().row().span(),
                "`"
                    + member.name()
                    + "` has type "
                    + member.typing.orElseThrow().type()
                    + ", but its written type is more general",
                ""));
      }
    }
  }

  private TypeReader sign(Equate definition, Parameter name) {
    TypeReader reader = new TypeReader();
    definition.signature.ifPresent(
        signature -> {
          LambdaType type =
              reader.read(
                  GrammarErrors.parser(source, Punctuation.of(signature.row(), true).terms().get(0))
                      .signature()
                      .type());
          origins.annotate(definition.written, type);
          origins.annotate(name, type);
        });
    return reader;
  }

  /**
   * The first {@code typedCount} terms must have one type. For the others, and without types,
   * inference only helps where it can.
   */
  Resolved resolve(
      List<LambdaTerm> written, int typedCount, SortedMap<String, Equate> uses, Span whole) {
    Map<LambdaTerm, Predefined> cases = new HashMap<>();
    Optional<Typing> typing = infer(written.subList(0, typedCount), uses, whole, typed, cases);
    for (LambdaTerm later : written.subList(typedCount, written.size())) {
      if (hasBowtie(later)) {
        infer(List.of(later), uses, whole, false, cases);
      }
    }
    List<LambdaTerm> terms = new ArrayList<>();
    for (LambdaTerm term : written) {
      Map<String, LambdaTerm> meanings = new HashMap<>();
      for (String name : term.free()) {
        Optional.ofNullable(uses.get(name))
            .map(used -> used.meaning)
            .or(() -> Combinators.named(name))
            .ifPresent(meaning -> meanings.put(name, meaning));
      }
      terms.add(Linking.of(term, origins, whole, meanings, cases));
    }
    return new Resolved(terms, typing);
  }

  private static boolean hasBowtie(LambdaTerm term) {
    return term.is(Predefined.BOWTIE)
        || term.is(Predefined.PASS)
        || term.parts().stream().anyMatch(DefinedNames::hasBowtie);
  }

  private Optional<Typing> infer(
      List<LambdaTerm> terms,
      Map<String, Equate> uses,
      Span whole,
      boolean required,
      Map<LambdaTerm, Predefined> cases) {
    if (uses.values().stream().anyMatch(used -> used.typing.isEmpty())) {
      return Optional.empty();
    }
    TypeInference inference =
        new TypeInference(
            source,
            origins,
            whole,
            name ->
                Optional.ofNullable(uses.get(name))
                    .flatMap(used -> used.typing)
                    .or(() -> givenType(name)),
            fuel.part(WORK_FOR_A_TYPE));
    try {
      Typing typing =
          Fuel.within(() -> inference.of(terms))
              .orElseThrow(
                  () ->
                      Rejection.limit(
                          whole,
                          "the type of this term is too large to work out",
                          "--untyped does without types"));
      cases.putAll(inference.cases());
      return Optional.of(typing);
    } catch (Rejection clash) {
      if (required) {
        throw clash;
      }
      return Optional.empty();
    }
  }

  /** Of a term that begins with {@code fix τ}, that part, with its own type. */
  Optional<LambdaItem.Typed> fixedPoint(
      LambdaTerm written, SortedMap<String, Equate> uses, Span whole) {
    LambdaTerm head = written;
    while (head instanceof LambdaTerm.Application call
        && call.function() instanceof LambdaTerm.Application) {
      head = call.function();
    }
    if (uses.containsKey("fix")
        || !(head instanceof LambdaTerm.Application call
            && call.function() instanceof LambdaTerm.Variable name
            && name.name().equals("fix"))) {
      return Optional.empty();
    }
    Resolved resolved = resolve(List.of(head), 1, uses, whole);
    return Optional.of(new LambdaItem.Typed(resolved.terms.get(0), resolved.typing));
  }

  private Optional<Typing> givenType(String name) {
    return Combinators.named(name)
        .map(
            term ->
                given.computeIfAbsent(
                    name,
                    key ->
                        new TypeInference(
                                source,
                                origins,
                                Span.NONE,
                                other -> Optional.empty(),
                                new Fuel(WORK_FOR_A_TYPE))
                            .of(List.of(term))));
  }
}
