package hoare.parser.sorts;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Doubt;
import hoare.parser.text.Edit;
import hoare.parser.text.Names;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.parser.tree.Sort;
import hoare.syntax.Content;
import hoare.syntax.Expr;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the names that may be a term in disguise. Only a cell may also be assigned. */
final class NameDoubts {
  /** Each is judged anew, so more would not be. */
  private static final int MAX_DOUBTS = 8;

  private static final List<String> FIRST_VALUE = List.of("_0", "0", "_old", "_pre", "'");

  private final Source source;
  private final Content content;
  private final Set<Expr.Variable> assigned;
  private final Map<String, Expr.Variable> variables = new LinkedHashMap<>();
  private @Nullable Set<String> varying;
  private @Nullable Set<Expr.Variable> given;

  NameDoubts(Source source, Content content, Set<Expr.Variable> all, Set<Expr.Variable> assigned) {
    this.source = source;
    this.content = content;
    this.assigned = assigned;
    for (Expr.Variable variable : all) {
      variables.put(variable.name(), variable);
    }
  }

  List<Diagnostic> find() {
    List<Diagnostic> found = new ArrayList<>();
    for (Expr.Variable variable : variables.values()) {
      if (variable.name().length() > 1 && found.size() < MAX_DOUBTS) {
        String name = Names.withUnderscore(variable.name());
        cell(variable, name)
            .or(
                () ->
                    assigned.contains(variable)
                        ? Optional.empty()
                        : firstValue(variable, name).or(() -> product(name)))
            .ifPresent(term -> found.add(doubt(variable, term)));
      }
    }
    return found;
  }

  private Diagnostic doubt(Expr.Variable variable, String term) {
    return Doubt.quiet(
        "name.suspicious",
        variable.span(),
        "the one name `" + variable.name() + "`",
        "`" + term + "`",
        "write `%s`, or else give `%s` another name".formatted(term, variable.name()),
        replacing(source, content, variable, term));
  }

  /** The edits that put the term in each place of the variable, also inside abbreviations. */
  static List<Edit> replacing(Source source, Content content, Expr.Variable variable, String term) {
    List<Span> places =
        Trees.expressions(content.expressions()).stream()
            .filter(variable::equals)
            .map(Expr::span)
            .distinct()
            .toList();
    String name = Names.withUnderscore(variable.name());
    if (!places.stream()
        .allMatch(
            place ->
                Names.withUnderscore(source.text(place).replaceAll("[{}\\\\]", "")).equals(name))) {
      places =
          Pattern.compile(
                  "(?<![\\p{L}_])" + Pattern.quote(variable.name()) + "(?![\\p{L}\\p{N}_'])")
              .matcher(source.chars())
              .results()
              .map(found -> new Span(found.start(), found.end()))
              .toList();
    }
    return places.stream()
        .map(place -> new Edit(place, term.contains(" ") ? "(" + term + ")" : term))
        .toList();
  }

  /** {@code a_k}, where {@code k} is bound or assigned, or {@code a} is an array. */
  private Optional<String> cell(Expr.Variable variable, String name) {
    int mark = name.lastIndexOf('_');
    if (mark < 1 || variable.sort() != Sort.NUMBER) {
      return Optional.empty();
    }
    Expr.Variable array = variables.get(name.substring(0, mark));
    String index = name.substring(mark + 1);
    boolean varies = varying().contains(index);
    boolean indexes =
        array == null
            ? varies
            : array.sort() == Sort.ARRAY
                && (varies || variables.containsKey(index) || index.matches("\\d+"));
    return indexes ? Optional.of(name.substring(0, mark) + "[" + index + "]") : Optional.empty();
  }

  private Set<String> varying() {
    if (varying == null) {
      varying =
          Stream.concat(
                  assigned.stream().map(Expr.Variable::name),
                  Trees.expressions(content.expressions()).stream()
                      .flatMap(
                          part ->
                              part instanceof Expr.Binding binding
                                  ? Stream.of(binding.name())
                                  : Stream.empty()))
              .collect(Collectors.toSet());
    }
    return varying;
  }

  /** {@code x0} beside {@code x}, unless the precondition or the program speaks of it. */
  private Optional<String> firstValue(Expr.Variable variable, String name) {
    for (String suffix : FIRST_VALUE) {
      String stem = name.endsWith(suffix) ? name.substring(0, name.length() - suffix.length()) : "";
      if (variables.containsKey(stem) && !given().contains(variable)) {
        return Optional.of("old(" + stem + ")");
      }
    }
    return Optional.empty();
  }

  private Set<Expr.Variable> given() {
    if (given == null) {
      given = content.programVariables();
      given.addAll(Trees.freeVariables(content.programs().stream().map(Program::pre).toList()));
    }
    return given;
  }

  /** {@code qy} beside {@code q} and {@code y}. */
  private Optional<String> product(String name) {
    for (int i = 0; i < name.length(); i++) {
      Expr.Variable factor = variables.get(name.substring(i, i + 1));
      if (factor == null || factor.sort() != Sort.NUMBER) {
        return Optional.empty();
      }
    }
    return Optional.of(String.join(" * ", name.split("", 0)));
  }
}
