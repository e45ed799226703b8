package hoare.tests.hunt;

import hoare.parser.ParsedText;
import hoare.parser.Parser;
import hoare.parser.text.DeepStack;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Markup;
import hoare.parser.text.Source;
import hoare.syntax.Command;
import hoare.syntax.Conventions;
import hoare.syntax.Expr;
import hoare.syntax.Item;
import hoare.syntax.Operator;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.syntax.print.ProgramPrinter;
import hoare.tests.generators.Idioms;
import hoare.tests.generators.RandomDocument;
import hoare.tests.generators.RandomPrograms;
import hoare.tests.generators.RandomPrograms.Extra;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads random triples back from a {@link RandomDocument}, and compares the trees. */
public final class ReadingRound {
  /** How a document was read. */
  enum Outcome {
    SAME,
    /** The tree that was meant is a second reading, or a warning tells the reading. */
    DOUBT,
    ERROR,
    MISREAD
  }

  /** One document, and what there is to say of its reading. */
  record Reading(Markup markup, String text, Outcome outcome, String remark) {}

  private static final Pattern HOLE = Pattern.compile("[TB]");
  private static final Pattern NAME = Pattern.compile("(\\w+)'*");
  private static final Pattern RELATES = Pattern.compile(" (?:[=<>≤≥≠]|[<>!]=) ");

  /** Reading the definitions takes longer than reading most items. */
  private static final Pattern CALLS =
      Pattern.compile("\\b(?:f|down|weight|mirror|prefix|isEven)\\(");

  private ReadingRound() {}

  static Reading of(long seed) {
    return DeepStack.run(
        () -> {
          Random random = new Random(new SplittableRandom(seed).nextLong());
          List<Program> programs = new ArrayList<>();
          for (int count = random.nextInt(4) == 0 ? 2 : 1; programs.size() < count; ) {
            programs.add(triple(random, programs.isEmpty()));
          }
          Markup markup = List.of(Markup.values()).get(random.nextInt(Markup.values().length));
          return read(new RandomDocument(random, markup).text(programs), markup, programs);
        });
  }

  private static String condition(RandomPrograms parts) {
    return parts.below(2) == 0
        ? parts.condition(parts.below(3), false)
        : HOLE.matcher(Idioms.CONDITIONS.get(parts.below(Idioms.CONDITIONS.size())))
            .replaceAll(
                hole ->
                    Matcher.quoteReplacement(
                        "(%s)"
                            .formatted(
                                hole.group().equals("T")
                                    ? parts.term(parts.below(2), false)
                                    : parts.condition(0, false))));
  }

  private static Program triple(Random random, boolean mayCall) {
    Set<Extra> extras = EnumSet.noneOf(Extra.class);
    for (Extra extra : List.of(Extra.NUMBERS_ONLY, Extra.NO_ANNOTATIONS)) {
      if (random.nextBoolean()) {
        extras.add(extra);
      }
    }
    for (Extra extra : List.of(Extra.MATRIX, mayCall ? Extra.PROCEDURES : Extra.MATRIX)) {
      if (random.nextInt(8) == 0) {
        extras.add(extra);
      }
    }
    RandomPrograms parts = new RandomPrograms(random, extras);
    String brackets = random.nextInt(6) == 0 ? " [ %s ] " : " { %s } ";
    String body = random.nextInt(4) == 0 ? parts.loop(1) : parts.command(random.nextInt(3));
    if (random.nextInt(5) == 0) {
      body += ";" + brackets.formatted(condition(parts)) + parts.command(0);
    }
    String pre = condition(parts);
    String post = condition(parts);
    // By the manual, a document's `{p} x := y {true}` is a schema.
    while (!RELATES.matcher(pre + post).find()) {
      post = condition(parts);
    }
    String item =
        parts.procedures().text()
            + "spec it\n"
            + brackets.formatted(pre)
            + body
            + brackets.formatted(post);
    String text = (CALLS.matcher(item).find() ? RandomPrograms.DEFINITIONS : "") + item;
    List<Item> items = Parser.parse(new Source(text));
    return items.get(items.size() - 1).program().orElseThrow(() -> new AssertionError(text));
  }

  private static Reading read(String text, Markup markup, List<Program> meant) {
    ParsedText parsed = Parser.read(text, markup, Conventions.PLAIN, Parser.Purpose.PROVING);
    List<Diagnostic> errors =
        parsed.items().stream()
            .flatMap(item -> item.diagnostics().stream())
            .filter(Diagnostic::isError)
            .toList();
    if (!errors.isEmpty()) {
      Diagnostic first = errors.get(0);
      String line = "line " + parsed.source().lineInFile(first.span());
      return new Reading(markup, text, Outcome.ERROR, line + ": " + first.message());
    }
    if (triples(parsed).stream()
        .anyMatch(item -> item.program().map(ReadingRound::isRefused).orElse(true))) {
      return new Reading(markup, text, Outcome.ERROR, "line 1: no whole triple");
    }
    List<String> wanted = meant.stream().map(ReadingRound::shape).toList();
    List<String> found = shapes(parsed);
    Outcome outcome =
        found.equals(wanted)
            ? Outcome.SAME
            : isDoubted(parsed, wanted) ? Outcome.DOUBT : Outcome.MISREAD;
    return new Reading(
        markup,
        text,
        outcome,
        "meant\n" + String.join("", wanted) + "read\n" + String.join("", found));
  }

  /** The parser takes half a triple and a label, but the commands that prove give an error. */
  private static boolean isRefused(Program program) {
    return Trees.firstJump(program.body()).isPresent()
        || (program.postcondition().isPresent()
            ? program.precondition().isEmpty()
            : program.commands().stream().noneMatch(Command.Assert.class::isInstance));
  }

  private static List<Item> triples(ParsedText parsed) {
    return parsed.items().stream().filter(item -> item.kind() == Item.Kind.PLAIN).toList();
  }

  private static List<String> shapes(ParsedText parsed) {
    return triples(parsed).stream().map(item -> shape(item.program().orElseThrow())).toList();
  }

  /** A silent doubt about something else is no excuse, so its reading must be the one meant. */
  private static boolean isDoubted(ParsedText parsed, List<String> wanted) {
    List<Item> items = triples(parsed);
    List<String> found = shapes(parsed);
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      if (!wanted.contains(found.get(i)) && !isDoubted(parsed, item, wanted)) {
        return false;
      }
    }
    return !wanted.containsAll(found);
  }

  private static boolean isDoubted(ParsedText parsed, Item item, List<String> wanted) {
    List<Diagnostic> doubts =
        item.diagnostics().stream().filter(found -> found.doubt().isPresent()).toList();
    Stream<List<Diagnostic>> choices =
        Stream.of(
                doubts.stream().map(List::of),
                doubts.stream().collect(Collectors.groupingBy(Diagnostic::help)).values().stream(),
                Stream.of(doubts))
            .flatMap(some -> some);
    return item.diagnostics().stream()
            .anyMatch(found -> found.isShown() && found.id().equals("layout.ambiguous"))
        || choices
            .map(
                some ->
                    some.stream()
                        .flatMap(found -> found.doubt().orElseThrow().edits().stream())
                        .toList())
            .flatMap(some -> parsed.otherReading(item, some).stream())
            .anyMatch(other -> wanted.containsAll(shapes(other)));
  }

  /** The triple and its procedures in the plain spelling, which tells any two trees apart. */
  private static String shape(Program program) {
    return program.procedures().values().stream()
            .map(one -> ProgramPrinter.print(one.rewritten(ReadingRound::flat, ReadingRound::flat)))
            .map(ReadingRound::withoutPrimes)
            .sorted()
            .collect(Collectors.joining())
        + withoutPrimes(
            ProgramPrinter.withoutDefinitions(
                program.rewritten(ReadingRound::flat, ReadingRound::flat)));
  }

  /** How conjunctions are grouped changes no meaning, and an idiom has its own grouping. */
  private static Expr flat(Expr expr) {
    Expr inside =
        expr.with(expr.operands().stream().map(ReadingRound::flat).toList(), expr.origin());
    return inside.is(Operator.AND) ? Trees.and(Trees.conjuncts(inside)) : inside;
  }

  /** The arguments are the number of documents, the first seed, and any outcome to print too. */
  public static void main(String[] arguments) {
    Map<Markup, Map<Outcome, Integer>> counts = new EnumMap<>(Markup.class);
    long first = Long.parseLong(arguments[1]);
    int wrong = 0;
    for (long seed = first; seed < first + Long.parseLong(arguments[0]); seed++) {
      try {
        Reading reading = of(seed);
        counts
            .computeIfAbsent(reading.markup, any -> new EnumMap<>(Outcome.class))
            .merge(reading.outcome, 1, Integer::sum);
        wrong += reading.outcome == Outcome.MISREAD ? 1 : 0;
        if (reading.outcome == Outcome.MISREAD
            || List.of(arguments).contains(reading.outcome.name())) {
          System.out.printf(
              "// seed %d: %s %s%n%s// %s%n",
              seed, reading.outcome, reading.markup, reading.text, reading.remark);
        }
      } catch (RuntimeException | AssertionError defect) {
        wrong++;
        System.out.println("// seed " + seed + ": defect");
        defect.printStackTrace(System.out);
      }
    }
    System.out.println(counts);
    System.exit(wrong == 0 ? 0 : 1);
  }

  /**
   * How many primes make a local name fresh depends on the order of the text, so they are given
   * anew.
   */
  private static String withoutPrimes(String printed) {
    Map<String, List<String>> variants = new HashMap<>();
    return NAME.matcher(printed)
        .replaceAll(
            name -> {
              List<String> known =
                  variants.computeIfAbsent(name.group(1), stem -> new ArrayList<>());
              if (!known.contains(name.group())) {
                known.add(name.group());
              }
              return name.group(1) + "'".repeat(known.indexOf(name.group()));
            });
  }
}
