package hoare.lambda.types;

import hoare.lambda.terms.Fuel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A type. Unification links it to a more special one, which its methods then answer for. */
public final class LambdaType {
  private static final int ROOM = 2_000;

  /** The forms of types. */
  public enum Kind {
    VARIABLE,
    NUMBER,
    TRUTH,
    FUNCTION,
    /** Of what a projection takes: its parts are the first components, and more may follow. */
    PREFIX,
    /** Of a tuple as it is written, which may yet turn out to be a list. */
    TUPLE,
    /** Of a pattern, or written with ×. */
    PRODUCT,
    LIST
  }

  public static final LambdaType NUMBER = new LambdaType(Kind.NUMBER, List.of());
  public static final LambdaType TRUTH = new LambdaType(Kind.TRUTH, List.of());

  private final Kind kind;
  private final List<LambdaType> parts;
  @Nullable LambdaType link;

  public LambdaType(Kind kind, List<LambdaType> parts) {
    this.kind = kind;
    this.parts = parts;
  }

  public static LambdaType variable() {
    return new LambdaType(Kind.VARIABLE, List.of());
  }

  public static LambdaType list(LambdaType element) {
    return new LambdaType(Kind.LIST, List.of(element));
  }

  public static LambdaType function(LambdaType... types) {
    return function(List.of(types));
  }

  /** The last is the result. */
  static LambdaType function(List<LambdaType> types) {
    LambdaType type = types.get(types.size() - 1);
    for (int i = types.size() - 2; i >= 0; i--) {
      type = new LambdaType(Kind.FUNCTION, List.of(types.get(i), type));
    }
    return type;
  }

  LambdaType resolved() {
    LambdaType type = this;
    while (type.link != null) {
      type = type.link;
    }
    return type;
  }

  public Kind kind() {
    return resolved().kind;
  }

  public List<LambdaType> parts() {
    return resolved().parts;
  }

  /** The types of all the arguments that it takes, one after the other. */
  public List<LambdaType> parameters() {
    List<LambdaType> parameters = new ArrayList<>();
    for (LambdaType type = this; type.kind() == Kind.FUNCTION; type = type.parts().get(1)) {
      parameters.add(type.parts().get(0));
    }
    return parameters;
  }

  /** What it gives for all its parameters. */
  LambdaType lastResult() {
    return kind() == Kind.FUNCTION ? parts().get(1).lastResult() : resolved();
  }

  /** With new variables. */
  LambdaType copy(Map<LambdaType, LambdaType> copies, Fuel fuel) {
    LambdaType type = resolved();
    if (type.kind == Kind.NUMBER || type.kind == Kind.TRUTH) {
      return type;
    }
    LambdaType copy = copies.get(type);
    if (copy == null) {
      fuel.spend(Unifier.NEW_TYPE);
      List<LambdaType> copied = new ArrayList<>(type.parts);
      copied.replaceAll(part -> part.copy(copies, fuel));
      copy = new LambdaType(type.kind, copied);
      copies.put(type, copy);
    }
    return copy;
  }

  @Override
  public String toString() {
    return print(new HashMap<>());
  }

  /** Types that are printed with the same {@code names} agree on their variables. */
  String print(Map<LambdaType, String> names) {
    StringBuilder text = new StringBuilder();
    write(text, 0, names);
    return text.length() > ROOM ? text.substring(0, ROOM) + "…" : text.toString();
  }

  /**
   * The place is 0 where nothing needs brackets, 1 where a function does, and 2 where a product
   * does too.
   */
  private void write(StringBuilder text, int place, Map<LambdaType, String> names) {
    if (text.length() > ROOM) {
      return;
    }
    LambdaType type = resolved();
    switch (type.kind) {
      case VARIABLE -> {
        int n = names.size();
        text.append(
            names.computeIfAbsent(
                type, key -> (char) ('a' + n % 26) + (n < 26 ? "" : String.valueOf(n / 26))));
      }
      case NUMBER -> text.append("Int");
      case TRUTH -> text.append("Bool");
      case LIST -> {
        type.parts.get(0).write(text, 2, names);
        text.append('*');
      }
      case FUNCTION -> {
        text.append(place > 0 ? "(" : "");
        type.parts.get(0).write(text, 1, names);
        text.append(" → ");
        type.parts.get(1).write(text, 0, names);
        text.append(place > 0 ? ")" : "");
      }
      case PREFIX, TUPLE, PRODUCT -> {
        boolean single = type.kind != Kind.PREFIX && type.parts.size() == 1;
        text.append(single ? "⟨" : place > 1 ? "(" : "");
        for (int i = 0; i < type.parts.size(); i++) {
          text.append(i == 0 ? "" : " × ");
          type.parts.get(i).write(text, 2, names);
        }
        text.append(type.kind == Kind.PREFIX ? " × …" : "")
            .append(single ? "⟩" : place > 1 ? ")" : "");
      }
    }
  }
}
