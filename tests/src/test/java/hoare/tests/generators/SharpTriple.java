package hoare.tests.generators;

import hoare.parser.Parser;
import hoare.parser.text.Markup;
import hoare.semantics.Value;
import hoare.semantics.evaluation.Ending;
import hoare.semantics.evaluation.Observation;
import hoare.syntax.Conventions;
import hoare.syntax.Expr;
import hoare.syntax.IntRange;
import hoare.syntax.Item;
import hoare.syntax.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A random triple over the {@link Box}. Its postcondition lists the values that a random term takes
 * at the end of all runs, or all but one. So it is only just true, or only just false.
 */
public record SharpTriple(String text, boolean broken, boolean hasLoop, boolean hasCall) {
  /** The triple is the last item, after its procedures. */
  public static <T> T last(List<T> items) {
    return items.get(items.size() - 1);
  }

  public static Program parse(String text) {
    Item item =
        last(Parser.read(text, Markup.NONE, Conventions.PLAIN, Parser.Purpose.PROVING).items());
    return item.program().orElseThrow(() -> new AssertionError(text + "\n" + item.diagnostics()));
  }

  public static String triple(boolean total, String command, String postcondition) {
    return triple(
        "", total, Box.precondition(command + " " + postcondition, false), command, postcondition);
  }

  private static String triple(
      String procedures, boolean total, String precondition, String command, String postcondition) {
    return RandomPrograms.DEFINITIONS
        + procedures
        + (total ? "[ %s ]\n%s\n[ %s ]" : "{ %s }\n%s\n{ %s }")
            .formatted(precondition, command, postcondition);
  }

  public static SharpTriple from(Random seeds) {
    long seed = seeds.nextLong();
    return from(new Random(seed), RandomPrograms.usualExtras(seed), Optional.empty());
  }

  public static SharpTriple from(
      Random seeds, Set<RandomPrograms.Extra> extras, Optional<IntRange> range) {
    RandomPrograms random = new RandomPrograms(seeds, extras);
    String procedures = random.procedures().text();
    boolean total = random.below(procedures.isEmpty() ? 4 : 2) == 0;
    boolean sized = extras.contains(RandomPrograms.Extra.SIZED_ARRAY);
    String command = random.command(1 + random.below(2));
    if (extras.stream().anyMatch(RandomPrograms.Extra::isAboutLoops) && !random.hasLoop()) {
      command = random.command(0) + "; " + random.loop(1) + "; " + random.command(0);
    }
    if (!procedures.isEmpty()) {
      command =
          random.below(2) == 0
              ? random.call() + "; " + command
              : random.command(0) + "; " + random.call();
    }
    String term =
        random.hasSequences() && random.below(4) == 0
            ? "(" + random.sequence(1) + " . ε)"
            : "("
                + random.term(1, false)
                + (extras.contains(RandomPrograms.Extra.MATRIX) ? " + m[0][1] - m[1][0]" : "")
                + " + x - 2 * y)";
    String precondition = Box.precondition(procedures + command + " " + term, sized);
    Box box =
        new Box(
            parse(
                random.underConventions(
                    triple(procedures, total, precondition, command, term + " = " + term))),
            range);
    Expr observed = box.program().postcondition().orElseThrow().operands().get(0);
    boolean broken = false;
    Set<String> outcomes = new TreeSet<>();
    for (Box.Trial trial : box.runs()) {
      if (trial.run().ending() instanceof Ending.Unfinished) {
        if (!random.procedures().mayNotEnd()) {
          throw new AssertionError(procedures + command + "\n" + trial);
        }
        broken |= total;
      } else if (trial.run().ending() instanceof Ending.Finished) {
        Optional<Value> value =
            new Observation(box.world(), trial.run().state(), trial.start()).value(observed);
        outcomes.add(
            value.map(defined -> term + " = " + defined).orElse("¬(" + term + " = " + term + ")"));
      } else {
        broken |= box.breaks(trial);
      }
    }
    List<String> allowed = new ArrayList<>(outcomes);
    if (!allowed.isEmpty() && random.below(5) < 2) {
      allowed.remove(random.below(allowed.size()));
      broken = true;
    }
    allowed.add("false");
    return new SharpTriple(
        random.underConventions(
            triple(procedures, total, precondition, command, String.join(" ∨ ", allowed))),
        broken,
        random.hasLoop(),
        !procedures.isEmpty());
  }

  /**
   * Says of one start state that it does not occur, by the truth values that many formulas have in
   * it. A lemma that is false in that state would prove this.
   */
  public static SharpTriple denyingAState(Random seeds) {
    RandomPrograms random = new RandomPrograms(seeds, Set.of());
    boolean aboutSequences = random.below(2) == 0;
    List<String> formulas =
        Stream.generate(() -> aboutSequences ? random.sequenceFact() : random.condition(2, false))
            .limit(aboutSequences ? 10 : 4)
            .map(formula -> "(" + formula + ")")
            .toList();
    String all = String.join(" ∨ ", formulas);
    Box box = new Box(parse(triple(false, "skip", all)), Optional.empty());
    List<Box.Trial> trials = box.runs();
    Map<String, Value> state = trials.get(random.below(trials.size())).start();
    Observation there = new Observation(box.world(), state, state);
    List<String> falsehoods = new ArrayList<>();
    for (String formula : formulas) {
      Expr parsed = parse(triple(false, "skip", formula)).postcondition().orElseThrow();
      // The runs have no solver, so they cannot decide a quantifier whose bound is undefined.
      falsehoods.add(
          there.is(true, parsed) ? "¬" + formula : there.is(false, parsed) ? formula : "false");
    }
    return new SharpTriple(
        triple(false, "skip", String.join(" ∨ ", falsehoods)), true, false, false);
  }
}
