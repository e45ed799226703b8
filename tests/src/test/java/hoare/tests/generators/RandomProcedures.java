package hoare.tests.generators;

import hoare.tests.generators.RandomPrograms.Extra;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes random procedures and their calls. The parameters hide some variables of the {@link Box},
 * and the others are global. Most contracts say exactly what the body does, and some have a slip.
 */
public final class RandomProcedures {
  /**
   * U is a term, E a condition and J an index, each the same wherever it stands. R is a recursive
   * call.
   *
   * @param effects what it ensures of each variable that it changes
   */
  private record Form(String body, String result, Map<String, String> effects) {}

  private static final Form ENDLESS =
      new Form(
          "if n = 0 then r := U else r := R; x := x - 1 fi",
          "n >= 0 ∧ r = old(U)",
          Map.of("x", "x = old(x) - n"));

  private static final List<Form> FORMS =
      List.of(
          new Form("r, x := y, U", "r = old(y)", Map.of("x", "x = old(U)")),
          new Form(
              "local t := x; x := y; y := t; n := n + 1; r := n",
              "r = n + 1",
              Map.of("x", "x = old(y)", "y", "y = old(x)")),
          new Form(
              "if E then return U fi; y := y + 1; r := y",
              "r = old(if E then U else y + 1)",
              Map.of("y", "y = old(if E then y else y + 1)")),
          new Form(
              "if n <= 0 then r := U else r := R; r := r + 1; y := y + 2 fi",
              "r = old(U) + max(n, 0)",
              Map.of("y", "y = old(y) + 2 * max(n, 0)")),
          ENDLESS,
          new Form("r := a[J]; a[J] := U", "r = old(a[J])", Map.of("a", "a = old(a[J ↦ U])")),
          new Form(
              "output U; read r",
              "old(input) = r . input ∧ output = old(output) . old(U)",
              Map.of()),
          new Form(
              "local t; for t := 0 to 1 do if a[t] = U then return t fi od; return -1",
              "-1 <= r <= 1 ∧ (r >= 0 → a[r] = U)",
              Map.of()));

  private static final Form WITH_MATRIX =
      new Form(
          "r := m[J][0]; m[0][J] := U", "r = old(m[J][0])", Map.of("m", "m = old(m[0, J ↦ U])"));

  private static final int FORMS_ABOUT_NUMBERS = 5;

  private static final List<List<String>> SLIPS =
      List.of(
          List.of("old(", "("),
          List.of(" = ", " != "),
          List.of("(y)", "(x)"),
          List.of("r = ", "r = 1 + "),
          List.of("r = ", "false ∧ r = "));

  private final Random random;
  private final Set<Extra> extras;

  /** The same for all, so that no call gives a variable two names. */
  private final List<String> hidden = new ArrayList<>();

  /** The {@code var} parameters of each that is written. */
  private final List<List<String>> references = new ArrayList<>();

  private final StringBuilder text = new StringBuilder();
  private boolean endless;

  RandomProcedures(Random random, Set<Extra> extras) {
    this.random = random;
    this.extras = extras;
    if (extras.contains(Extra.PROCEDURES)) {
      hidden.addAll(some(List.of("x", "y")));
      hidden.addAll(some(extras.contains(Extra.NUMBERS_ONLY) ? List.of() : List.of("a")));
      hidden.addAll(some(extras.contains(Extra.MATRIX) ? List.of("m") : List.of()));
      boolean twins = random.nextInt(5) == 0;
      declare(twins);
      if (!twins && random.nextBoolean()) {
        declare(false);
      }
    }
  }

  public String text() {
    return text.toString();
  }

  boolean isEmpty() {
    return references.isEmpty();
  }

  /** Whether a recursion may go on for ever. */
  boolean mayNotEnd() {
    return endless;
  }

  private List<String> some(List<String> names) {
    return names.stream().filter(name -> random.nextBoolean()).toList();
  }

  private <T> T one(List<T> all) {
    return all.get(random.nextInt(all.size()));
  }

  /** A call with the holes of {@link RandomPrograms}. */
  String call() {
    int callee = random.nextInt(references.size());
    boolean crossed = hidden.containsAll(List.of("x", "y")) && random.nextBoolean();
    List<String> arguments = new ArrayList<>();
    for (String name : hidden) {
      boolean shared = references.get(callee).contains(name);
      arguments.add(
          name.matches("[am]") ? name : !shared ? "T" : name.equals("x") == crossed ? "y" : "x");
    }
    arguments.add("T mod 4 - 1");
    List<String> targets = List.of("", "x := ", "y := ", "a[I] := ");
    return one(extras.contains(Extra.NUMBERS_ONLY) ? targets.subList(0, 3) : targets)
        + "q%d(%s)".formatted(callee, String.join(", ", arguments));
  }

  /** One procedure, or {@code twins} that call each other if they call at all. */
  private void declare(boolean twins) {
    RandomPrograms parts = RandomPrograms.insideAProcedure(random, extras, this);
    List<String> shared = new ArrayList<>(some(hidden));
    if (extras.contains(Extra.SIZED_ARRAY) && hidden.contains("a")) {
      // An array with a length cannot be copied.
      shared.add("a");
    }
    Form form =
        random.nextInt(4) == 0
            ? new Form(
                "r := 0; " + parts.command(random.nextInt(2)),
                one(List.of("r = 0", "r = 0 ∧ (E ∨ ¬old(E))", "x = old(x) ∨ y = old(y)")),
                Map.of())
            : extras.contains(Extra.MATRIX) && random.nextBoolean()
                ? WITH_MATRIX
                : one(
                    extras.contains(Extra.NUMBERS_ONLY)
                        ? FORMS.subList(0, FORMS_ABOUT_NUMBERS)
                        : FORMS);
    endless |= form.equals(ENDLESS);
    boolean inlined = !form.body.contains("R") && random.nextInt(5) == 0;
    String term = "(" + parts.term(1, false) + ")";
    String condition = "(" + parts.condition(0, false) + ")";
    String index = "(" + parts.term(0, false) + ") mod 2";
    // Written out, `old(a)` would be a copy of an array that has a length.
    inlined &=
        !(extras.contains(Extra.SIZED_ARRAY)
            && (form.body + term + condition + index).contains("old("));
    String names = hidden.stream().map(name -> name + ", ").collect(Collectors.joining());
    String parameters =
        hidden.stream()
            .map(name -> (shared.contains(name) ? "var " : "") + name + ", ")
            .collect(Collectors.joining());
    for (int i = 0; i < (twins ? 2 : 1); i++) {
      int own = references.size();
      text.append(
          "procedure q%d(%sn) returns (r)%s\nis\n  %s\nend\n\n"
              .formatted(own, parameters, inlined ? "" : contract(form, shared), form.body)
              .replace("R", "q%d(%sn - 1)".formatted(twins ? 1 - own : own, names))
              .replace("U", term)
              .replaceAll("\\bE\\b", condition)
              .replace("J", index));
      references.add(shared);
    }
  }

  private String contract(Form form, List<String> shared) {
    String ensures = form.result;
    for (String name : List.of("x", "y", "a", "m")) {
      if (form.effects.containsKey(name)) {
        boolean copied = hidden.contains(name) && !shared.contains(name);
        // What is said of a copy is a slip, since it stands for the value passed.
        ensures += copied && random.nextInt(8) > 0 ? "" : " ∧ " + form.effects.get(name);
      }
    }
    if (random.nextInt(5) == 0) {
      List<String> slip = one(SLIPS);
      ensures = ensures.replace(slip.get(0), slip.get(1));
    }
    return (random.nextInt(3) > 0 ? "" : "\n  requires " + one(List.of("n >= 0", "n < 2 ∨ E")))
        + "\n  ensures "
        + ensures
        + (random.nextInt(3) > 0
            ? ""
            : "\n  decreases " + one(List.of("n", "n + 1", "(x, n)", "y")));
  }
}
