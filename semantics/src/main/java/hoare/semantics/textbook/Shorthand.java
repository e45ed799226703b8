package hoare.semantics.textbook;

import static java.util.Objects.requireNonNull;

import hoare.parser.text.Numbers;
import hoare.semantics.Transcript;
import hoare.semantics.Value;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Program;
import hoare.syntax.print.ProgramPrinter;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes commands and states for a {@link Transcript}, with names for those that are long. */
public final class Shorthand {
  private static final int LONG_COMMAND = 28;
  private static final int LONG_ROW = 48;
  private static final int MAX_ELEMENTS = 8;
  private static final int MAX_TEXT = 300;

  private final Map<String, String> meanings = new LinkedHashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<Statement, String> commands = new HashMap<>();
  private final Map<Store, String> states = new HashMap<>();
  private final boolean reads;
  private final boolean writes;

  public Shorthand(Program program) {
    reads = program.variables().contains(Expr.Variable.INPUT);
    writes = program.variables().contains(Expr.Variable.OUTPUT);
  }

  /** Those of one letter stay together. */
  public Map<String, String> meanings() {
    Map<String, String> sorted = new LinkedHashMap<>();
    meanings.keySet().stream()
        .sorted(Comparator.comparingInt(name -> name.charAt(0)))
        .forEach(name -> sorted.put(name, meanings.getOrDefault(name, "")));
    return sorted;
  }

  /** The next name with this letter, from {@code first} on. */
  private String define(String letter, int first, String meaning) {
    String name = letter + Numbers.subscript(counts.merge(letter, 1, Integer::sum) - 1L + first);
    meanings.put(name, meaning);
    return name;
  }

  /** A long row of commands is cut short. */
  public String of(Statement statement) {
    return row(statement, LONG_ROW);
  }

  /** In brackets, unless it is a name. */
  public String enclosed(Statement statement) {
    String text = of(statement);
    return text.contains(" ") ? "(" + text + ")" : text;
  }

  private String row(Statement statement, int width) {
    StringJoiner row = new StringJoiner("; ");
    Deque<Statement> rest = new ArrayDeque<>(List.of(statement));
    while (!rest.isEmpty() && row.length() < width) {
      Statement next = rest.pop();
      if (next.kind() == Statement.Kind.SEQUENCE) {
        rest.push(next.part(1));
        rest.push(next.part(0));
      } else {
        row.add(single(next));
      }
    }
    return (rest.isEmpty() ? row : row.add("…")).toString().replace(":; ", ": ");
  }

  private String single(Statement statement) {
    String text = commands.get(statement);
    if (text == null) {
      String whole = written(statement);
      boolean named = !statement.parts().isEmpty() && whole.length() > LONG_COMMAND;
      text =
          named ? define(statement.source() instanceof Command.Loop ? "w" : "c", 1, whole) : whole;
      commands.put(statement, text);
    }
    return text;
  }

  private String written(Statement statement) {
    List<String> parts = statement.parts().stream().map(part -> row(part, MAX_TEXT)).toList();
    return switch (statement.kind()) {
      case IF ->
          "if %s then %s else %s fi"
              .formatted(of(statement.condition()), parts.get(0), parts.get(1));
      case WHILE -> "while %s do %s od".formatted(of(statement.condition()), parts.get(0));
      case CHOICE -> parts.stream().collect(Collectors.joining(") + (", "(", ")"));
      case STAR -> "(" + parts.get(0) + ")*";
      case SKIP, ASSIGN, OUTPUT, CHECK, SEQUENCE, LABEL, GOTO ->
          brief(ProgramPrinter.onOneLine(statement.source(), Map.of()));
    };
  }

  public static String of(Expression term) {
    return brief(term.toString());
  }

  public static String of(Value value) {
    return value instanceof Value.Sequence sequence
        ? sequence.elements().isEmpty()
            ? "ε"
            : "(" + few(sequence.elements(), Shorthand::of, ", ") + ")"
        : brief(value.toString());
  }

  public static String brief(String text) {
    return text.length() > MAX_TEXT
        ? text.substring(0, text.offsetByCodePoints(0, MAX_TEXT / 2)) + "…"
        : text;
  }

  private static <T> String few(Iterable<T> elements, Function<T, String> print, String separator) {
    StringJoiner row = new StringJoiner(separator).setEmptyValue("ε");
    Iterator<T> rest = elements.iterator();
    for (int shown = 0; rest.hasNext() && shown < MAX_ELEMENTS; shown++) {
      row.add(print.apply(rest.next()));
    }
    return (rest.hasNext() ? row.add("…") : row).toString();
  }

  /** A machine's stack, top first. */
  public static <T> String stack(Iterable<T> elements, Function<T, String> print) {
    return few(elements, print, ".");
  }

  /** The input or the output, as a machine's tape. */
  public static String tape(Store state, Expr.Variable stream) {
    return stack(
        ((Value.Sequence) requireNonNull(state.values().get(stream.name()))).elements(),
        Shorthand::of);
  }

  /** The variables alone. */
  public static String store(Store state) {
    return bracketed(state, false, false);
  }

  private static String bracketed(Store state, boolean input, boolean output) {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    new TreeMap<>(state.values())
        .forEach(
            (name, value) -> {
              if ((input || !name.equals("input")) && (output || !name.equals("output"))) {
                text.add(name + " = " + of(value));
              }
            });
    return text.toString();
  }

  /** The variables, with the input and the output if the program uses them. */
  public String spelled(Store state) {
    return bracketed(state, reads, writes);
  }

  /** σ₀, σ₁ and so on. */
  public String named(Store state) {
    return states.computeIfAbsent(state, key -> define("σ", 0, spelled(state)));
  }
}
