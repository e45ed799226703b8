package hoare.tests.hunt;

import hoare.parser.Parser;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.syntax.Conventions;
import hoare.syntax.Item;
import hoare.tests.generators.Damage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/**
 * Damages the worked examples at random. Each result must be read as a tree, or as an error with
 * its place.
 */
public final class ParserFuzzer {
  static final String STRAY =
      "( ) { } [ ] < > ⟨ ⟩ (| |) ; , . : :: ~ ≡ ? * + | → ⇒ := = ! ∀ Σ ε \\land \\ /* */ // $ ' 😀 ² ₁ \n \n\n \t \r 0 1. (1) A.8 by od fi end do then else"
          + " while if case iter let function spec proof program pre post is invariant variant read output goto old sum \u0000 \uD800";

  private final Damage damage;

  ParserFuzzer(Path folder) throws IOException {
    damage = new Damage(Damage.texts(folder, ".while"), STRAY);
  }

  String mutant(long seed) {
    return damage.mutant(new SplittableRandom(seed));
  }

  /** Whether the text is free of errors. It throws if the parser breaks its promise. */
  static boolean read(String text) {
    Source source = new Source(text);
    List<Item> items = Parser.parse(source);
    items.forEach(item -> check(item, source));
    Parser.parse(source, Conventions.PLAIN, Parser.Purpose.EQUIVALENCES)
        .forEach(item -> check(item, source));
    return items.stream().allMatch(item -> item.content().isPresent());
  }

  /** The arguments are the folder of samples and the number of mutants. */
  public static void main(String[] arguments) throws IOException {
    ParserFuzzer fuzzer = new ParserFuzzer(Path.of(arguments[0]));
    Map<String, Integer> counts = new TreeMap<>();
    for (long seed = 0; seed < Long.parseLong(arguments[1]); seed++) {
      try {
        counts.merge(read(fuzzer.mutant(seed)) ? "trees" : "errors", 1, Integer::sum);
      } catch (RuntimeException defect) {
        counts.merge("defects", 1, Integer::sum);
        System.out.println(
            "// seed "
                + seed
                + ": "
                + defect
                + " at "
                + Arrays.stream(defect.getStackTrace()).limit(6).toList()
                + "\n"
                + fuzzer.mutant(seed));
      }
    }
    System.out.println(counts);
    System.exit(counts.containsKey("defects") ? 1 : 0);
  }

  /** Throws unless the item has either a tree or an error, and its findings lie in the file. */
  static void check(Item item, Source source) {
    if (!item.diagnostics().stream().allMatch(found -> isLocated(found, source))
        || item.content().isPresent()
            == item.diagnostics().stream().anyMatch(Diagnostic::isError)) {
      throw new IllegalStateException(item.toString());
    }
  }

  static boolean isLocated(Diagnostic found, Source source) {
    Span span = found.span();
    return 0 <= span.start()
        && span.start() <= span.end()
        && span.end() <= source.length()
        && source.inFile(span).end() <= source.file().length();
  }
}
