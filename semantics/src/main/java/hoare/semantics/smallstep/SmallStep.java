package hoare.semantics.smallstep;

import hoare.semantics.Transcript;
import hoare.semantics.denotational.TermDenotation;
import hoare.semantics.textbook.Notes;
import hoare.semantics.textbook.Primitives;
import hoare.semantics.textbook.Shorthand;
import hoare.semantics.textbook.Statement;
import hoare.semantics.textbook.Store;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pcollections.ConsPStack;
import org.pcollections.PStack;

/** The transition relation {@code (c, σ) → (c′, σ′)} or {@code σ′}, with a case for each rule. */
public final class SmallStep {
  /** With no command left it is final. */
  public record Configuration(Optional<Statement> command, Store state) {
    String written(Shorthand names) {
      return command
          .map(c -> "(" + names.of(c) + ", " + names.spelled(state) + ")")
          .orElseGet(() -> names.spelled(state));
    }
  }

  /** {@code rules} run from the conclusion up to the axiom, which is about {@code subject}. */
  record Transition(PStack<String> rules, Statement subject, Configuration to) {
    String label() {
      return String.join(", ", rules);
    }
  }

  private final Primitives primitives;

  /** A term is evaluated in one go, as its denotation. */
  private final TermDenotation terms;

  SmallStep(Primitives primitives) {
    this.primitives = primitives;
    terms = new TermDenotation(primitives);
  }

  public static Store run(Statement program, Primitives primitives, Notes notes) {
    SmallStep relation = new SmallStep(primitives);
    Configuration first = new Configuration(Optional.of(program), primitives.start());
    notes.add(0, program.source().span(), "", () -> "  " + first.written(notes.names()));
    Configuration now = first;
    while (now.command().isPresent()) {
      Transition step = relation.step(now.command().get(), now.state());
      notes.add(
          () ->
              new Transcript.Line(
                  0,
                  step.label(),
                  "→ " + step.to().written(notes.names()),
                  step.subject().source().span()));
      now = step.to();
    }
    return now.state();
  }

  private static Transition axiom(String rule, Statement c, @Nullable Statement rest, Store state) {
    return new Transition(
        ConsPStack.singleton(rule), c, new Configuration(Optional.ofNullable(rest), state));
  }

  Transition step(Statement c, Store state) {
    primitives.count(c);
    return switch (c.kind()) {
      case SKIP -> axiom("SKIP", c, null, state);
      case ASSIGN -> axiom("ASSIGN", c, null, terms.performed(c, state));
      case OUTPUT -> axiom("OUTPUT", c, null, terms.performed(c, state));
      case CHECK ->
          axiom(c.checkName().toUpperCase(Locale.ROOT), c, null, terms.performed(c, state));
      case SEQUENCE -> {
        Transition premise = step(c.part(0), state);
        Optional<Statement> left = premise.to().command();
        Statement rest = left.map(first -> first.then(c.part(1))).orElse(c.part(1));
        yield new Transition(
            premise.rules().plus(left.isEmpty() ? "SEQ1" : "SEQ2"),
            premise.subject(),
            new Configuration(Optional.of(rest), premise.to().state()));
      }
      case IF -> {
        TermDenotation.Tested b = terms.tested(c.condition(), state);
        yield b.holds()
            ? axiom("IF-TRUE", c, c.part(0), b.state())
            : axiom("IF-FALSE", c, c.part(1), b.state());
      }
      case WHILE -> {
        TermDenotation.Tested b = terms.tested(c.condition(), state);
        yield b.holds()
            ? axiom("WHILE-TRUE", c, c.part(0).then(c), b.state())
            : axiom("WHILE-FALSE", c, null, b.state());
      }
      case CHOICE -> {
        int branch = primitives.branch(c);
        yield axiom("CHOICE" + (branch + 1), c, c.part(branch), state);
      }
      case STAR ->
          primitives.repeats(c)
              ? axiom("STAR-AGAIN", c, c.part(0).then(c), state)
              : axiom("STAR-STOP", c, null, state);
      case LABEL, GOTO -> throw new IllegalArgumentException("jumps have no rule");
    };
  }
}
