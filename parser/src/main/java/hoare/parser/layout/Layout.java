package hoare.parser.layout;

import hoare.parser.phrases.Phrase;
import hoare.parser.phrases.Phrase.Kind;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Rejection;
import hoare.parser.text.Source;
import hoare.syntax.Command;
import hoare.syntax.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Finds the reading of an item's phrases. An {@code end} may close a loop or a conditional, so each
 * possibility is tried, and the one that fits the indentation best is taken. {@code named} holds
 * the commands that {@code let} has defined so far.
 */
public record Layout(Source source, Map<String, Command> named, Consumer<Diagnostic> warnings) {
  private static final int USUAL_TAB = 4;

  private record Reading(
      Optional<Command> command, Optional<Rejection> failure, int reached, LayoutDoubts doubts) {}

  public static Indentation indentation(Source source) {
    return new Indentation(source, USUAL_TAB);
  }

  void doubt(Phrase place, String reading, String help) {
    warnings.accept(Diagnostic.ambiguous(place.span(), reading, help));
  }

  String quote(Phrase phrase) {
    return source.text(phrase.span());
  }

  public Command nest(List<Phrase> phrases, Origin origin) {
    List<Reading> readings = readings(phrases, origin, indentation(source));
    Reading best = readings.get(0);
    requireSameForAnyTab(phrases, origin, best);
    Command command = best.command().orElseThrow(() -> best.failure().orElseThrow());
    best.doubts().warnings().forEach(warnings);
    if (readings.size() > 1
        && readings.get(1).command().filter(other -> !other.equals(command)).isPresent()
        && readings.get(1).doubts().count() == best.doubts().count()) {
      Phrase end = phrases.stream().filter(phrase -> phrase.is(Kind.END)).findFirst().orElseThrow();
      doubt(
          end,
          "`end` is read as closing the loops here, not the conditionals",
          "close both, or write `od` and `fi`");
    }
    return command;
  }

  private void requireSameForAnyTab(List<Phrase> phrases, Origin origin, Reading usual) {
    List<Phrase> tabbed =
        phrases.stream()
            .filter(p -> p.startsLine() && indentation(source).whiteSpace(p).contains("\t"))
            .toList();
    if (tabbed.isEmpty()) {
      return;
    }
    for (int width : List.of(2, 8)) {
      if (!readings(phrases, origin, new Indentation(source, width))
          .get(0)
          .command()
          .equals(usual.command())) {
        throw new Rejection(
            tabbed.get(0).span(),
            "tabs and spaces are mixed, so where a body ends depends on the width of a tab",
            "indent with one of the two, or close the bodies with `od` and `fi`");
      }
    }
  }

  /** The possible readings, best first. */
  private List<Reading> readings(List<Phrase> phrases, Origin origin, Indentation indentation) {
    boolean spareEnd =
        phrases.stream()
                .mapToInt(
                    p ->
                        ItemBounds.balance(
                            p, List.of(Kind.END), List.of(Kind.BEGIN, Kind.CASE, Kind.ITER)))
                .sum()
            > 0;
    List<Reading> readings = new ArrayList<>();
    for (boolean loops : closedOrNot(phrases, Kind.OD, spareEnd)) {
      for (boolean conditionals : closedOrNot(phrases, Kind.FI, spareEnd)) {
        Cursor cursor = new Cursor(phrases);
        LayoutDoubts doubts = new LayoutDoubts(indentation);
        try {
          Command command =
              new Nesting(cursor, indentation, doubts, named, loops, conditionals).all(origin);
          readings.add(
              new Reading(Optional.of(command), Optional.empty(), Integer.MAX_VALUE, doubts));
        } catch (Rejection failure) {
          readings.add(
              new Reading(Optional.empty(), Optional.of(failure), cursor.position(), doubts));
        }
      }
    }
    readings.sort(
        Comparator.comparingInt(Reading::reached)
            .reversed()
            .thenComparingInt(r -> r.doubts().count()));
    return readings;
  }

  private static List<Boolean> closedOrNot(List<Phrase> phrases, Kind closer, boolean spareEnd) {
    if (phrases.stream().anyMatch(phrase -> phrase.is(closer))) {
      return List.of(true);
    }
    return spareEnd ? List.of(true, false) : List.of(false);
  }
}
