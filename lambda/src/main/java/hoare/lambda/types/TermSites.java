package hoare.lambda.types;

import hoare.parser.text.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Where the terms and binders of a text stand, and the types that are written at them. */
public final class TermSites {
  private final IdentityHashMap<Object, Span> spans = new IdentityHashMap<>();
  private final IdentityHashMap<Object, List<LambdaType>> types = new IdentityHashMap<>();

  public <T> T at(Span span, T node) {
    spans.put(node, span);
    return node;
  }

  public void annotate(Object node, LambdaType type) {
    types.computeIfAbsent(node, key -> new ArrayList<>()).add(type);
  }

  public Optional<Span> span(Object node) {
    return Optional.ofNullable(spans.get(node));
  }

  List<LambdaType> types(Object node) {
    return types.getOrDefault(node, List.of());
  }
}
