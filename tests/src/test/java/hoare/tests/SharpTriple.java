package hoare.tests;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.parser.Parser;
import hoare.parser.text.Source;
import hoare.parser.tree.Expr;
import hoare.parser.tree.Item;
import hoare.parser.tree.Program;
import hoare.semantics.Ending;
import hoare.semantics.Observation;
import hoare.semantics.Oracle;
import hoare.semantics.Value;
import hoare.semantics.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

/**
 * A random triple over the {@link Box}. Its postcondition lists the values that a random term takes
 * at the end of all runs, or all but one. So it is only just true, or only just false.
 */
record SharpTriple(String text, boolean broken, boolean hasLoop) {
  static Program parse(String text) {
    Item item = Parser.parse(new Source(text)).get(0);
    assertThat(item.program()).as("%s%n%s", text, item.diagnostics()).isPresent();
    return item.program().orElseThrow();
  }

  static String triple(boolean total, String command, String postcondition) {
    return RandomPrograms.DEFINITIONS
        + (total ? "[ %s ]\n%s\n[ %s ]" : "{ %s }\n%s\n{ %s }")
            .formatted(Box.PRECONDITION, command, postcondition);
  }

  static SharpTriple from(Random seeds) {
    RandomPrograms random = new RandomPrograms(seeds.nextLong());
    boolean total = random.below(5) == 0;
    String command = random.command(2);
    String term =
        random.below(4) == 0 ? random.sequence(1) : "(" + random.term(1, false) + " + x - 2 * y)";
    World world =
        new World(
            parse(triple(total, command, term + " = " + term)),
            Optional.empty(),
            Oracle.NONE,
            () -> false);
    Expr observed = world.program().postcondition().orElseThrow().operands().get(0);
    boolean broken = false;
    Set<String> outcomes = new TreeSet<>();
    for (Box.Trial trial : Box.runs(world)) {
      Ending ending = trial.run().ending();
      assertThat(ending).isNotInstanceOf(Ending.Unfinished.class);
      broken |=
          ending instanceof Ending.AssertFailed || (total && ending instanceof Ending.Faulted);
      if (ending instanceof Ending.Finished) {
        Optional<Value> value =
            new Observation(world, trial.run().state(), trial.start()).value(observed);
        outcomes.add(
            value.map(defined -> term + " = " + defined).orElse("¬(" + term + " = " + term + ")"));
      }
    }
    List<String> allowed = new ArrayList<>(outcomes);
    if (!allowed.isEmpty() && random.below(5) < 2) {
      allowed.remove(random.below(allowed.size()));
      broken = true;
    }
    allowed.add("false");
    String text = triple(total, command, String.join(" ∨ ", allowed));
    return new SharpTriple(text, broken, random.hasLoop());
  }
}
