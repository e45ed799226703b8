package hoare.tests.verdicts;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.verifier.Hoare;
import hoare.verifier.Options;
import hoare.verifier.Result;
import hoare.verifier.Start;
import hoare.verifier.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * The parser writes exits out and renames local variables, so Java's own are the second opinion
 * here.
 */
class LoopsAndScopesTest {
  private enum Exit {
    NONE,
    BREAK,
    CONTINUE,
    RETURN
  }

  /** A command as text, and what it does to the variables. */
  private record Piece(String text, Function<Map<String, Integer>, Exit> run) {
    void runWhole(Map<String, Integer> state) {
      assertThat(run.apply(state)).isIn(Exit.NONE, Exit.RETURN);
    }
  }

  private record Term(String text, Function<Map<String, Integer>, Integer> value) {}

  private final Random random = new Random(1);

  /** The declarations so far, with a place for each contract. */
  private final List<String> procedures = new ArrayList<>();

  private boolean calling;
  private boolean inProcedure;

  /** Of a new procedure, for which only {@code n} is global. */
  private Piece call(int depth) {
    boolean outer = inProcedure;
    inProcedure = true;
    Piece body = command(depth, false);
    inProcedure = outer;
    String name = "p" + procedures.size();
    procedures.add(
        "procedure %s(x, i, var jump) returns (y) CONTRACT is y := 2; %s end\n"
            .formatted(name, body.text));
    Term argument = term();
    return new Piece(
        "x := %s(%s, y, jump)".formatted(name, argument.text),
        state -> {
          Map<String, Integer> own = new HashMap<>(state);
          own.putAll(Map.of("x", argument.value.apply(state), "i", state.get("y"), "y", 2));
          body.runWhole(own);
          state.putAll(Map.of("x", own.get("y"), "jump", own.get("jump"), "n", own.get("n")));
          return Exit.NONE;
        });
  }

  private String variable() {
    return List.of("x", "y", "jump").get(random.nextInt(3));
  }

  private Term term() {
    String first = random.nextInt(4) == 0 ? "i" : variable();
    String second = variable();
    int more = random.nextInt(3);
    return new Term(
        "(%s + 2 * %s + %d) mod 4".formatted(first, second, more),
        state -> Math.floorMod(state.get(first) + 2 * state.get(second) + more, 4));
  }

  private Piece command(int depth, boolean inLoop) {
    Term term = term();
    String name = variable();
    int kind = random.nextInt(depth == 0 ? 3 : 10);
    if (calling && depth > 0 && random.nextInt(4) == 0) {
      return call(depth - 1);
    }
    if (kind == 1 && inProcedure) {
      return new Piece("return", state -> Exit.RETURN);
    }
    if (kind == 0 && inLoop) {
      Exit exit = random.nextBoolean() ? Exit.BREAK : Exit.CONTINUE;
      return new Piece(exit.name().toLowerCase(Locale.ROOT), state -> exit);
    }
    if (kind < 3) {
      return new Piece(
          "%s := %s; n := (3 * n + %1$s) mod 1009".formatted(name, term.text),
          state -> {
            state.put(name, term.value.apply(state));
            state.put("n", (3 * state.get("n") + state.get(name)) % 1009);
            return Exit.NONE;
          });
    }
    if (kind >= 8) {
      return loop(term, command(depth - 1, true));
    }
    Piece first = command(depth - 1, inLoop);
    if (kind == 3 && !(inProcedure && name.equals("y"))) {
      return new Piece(
          "begin local %s := %s; %s end".formatted(name, term.text, first.text),
          state -> scoped(state, name, term.value.apply(state), first.run));
    }
    Piece second = command(depth - 1, inLoop);
    return kind < 6
        ? new Piece(
            "if %s < 2 then %s else %s fi".formatted(term.text, first.text, second.text),
            state -> (term.value.apply(state) < 2 ? first : second).run.apply(state))
        : new Piece(
            first.text + "; " + second.text,
            state ->
                Optional.of(first.run.apply(state))
                    .filter(exit -> exit != Exit.NONE)
                    .orElseGet(() -> second.run.apply(state)));
  }

  private static Exit scoped(
      Map<String, Integer> state,
      String name,
      int value,
      Function<Map<String, Integer>, Exit> body) {
    int outer = state.put(name, value);
    Exit exit = body.apply(state);
    state.put(name, outer);
    return exit;
  }

  /** All forms make the same turns, each with its own counter {@code i}. */
  private Piece loop(Term bound, Piece body) {
    int form = random.nextInt(4);
    String text =
        List.of(
                "begin local i; for i := 1 to %s do %s od end",
                "begin local m := %s; for (int i = 1; i <= m; i++) do %s od end",
                "begin local m, i := %s, 0; while i < m do i++; %s od end",
                "begin local m, i := %s, 0; if m > 0 then repeat i++; %s until i >= m fi end")
            .get(form);
    Term last = form == 0 ? new Term("y", state -> state.get("y")) : bound;
    return new Piece(
        text.formatted(last.text, body.text),
        state -> {
          int turns = last.value.apply(state);
          for (int i = 1; i <= turns; i++) {
            Exit exit = scoped(state, "i", i, body.run);
            if (exit == Exit.BREAK || exit == Exit.RETURN) {
              return exit == Exit.BREAK ? Exit.NONE : exit;
            }
          }
          return Exit.NONE;
        });
  }

  private static Result last(List<Result> results) {
    return results.get(results.size() - 1);
  }

  @Test
  void aProgramEndsAsInJavaAndNothingElseIsVerified() {
    for (int round = 0; round < 600; round++) {
      calling = round % 2 == 1;
      procedures.clear();
      Piece program = command(calling ? 5 : 4, false);
      Map<String, Integer> state =
          new TreeMap<>(
              Map.of("x", random.nextInt(4), "y", random.nextInt(4), "jump", 1, "i", 3, "n", 1));
      String start =
          state.entrySet().stream()
              .map(one -> one.getKey() + " := " + one.getValue() + "; ")
              .collect(Collectors.joining());
      program.runWhole(state);
      String declared =
          procedures.stream()
              .map(one -> one.replace("CONTRACT", random.nextBoolean() ? "" : "ensures true"))
              .collect(Collectors.joining());
      String text = start + program.text;
      Result run = last(Hoare.run(declared + "spec main\n" + text, Start.EMPTY, Options.DEFAULT));
      assertThat(run.execution().map(ended -> new TreeMap<>(ended.last()).toString()))
          .as("%s%s %s", declared, text, run.findings())
          .contains(state.toString());
      if (round % 9 == 0) {
        assertThat(
                last(Hoare.verify(
                        declared + "{ true } " + text + " { n != " + state.get("n") + " }",
                        Options.DEFAULT))
                    .verdict())
            .as(text)
            .isEqualTo(Verdict.REFUTED);
      }
    }
  }
}
