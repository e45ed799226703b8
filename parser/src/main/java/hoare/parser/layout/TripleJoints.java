package hoare.parser.layout;

import hoare.parser.phrases.Phrase;
import hoare.parser.phrases.Phrase.Kind;
import hoare.parser.text.Comments;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Doubt;
import hoare.parser.text.Edit;
import hoare.parser.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Decides, where one assertion ends a line and another starts the next, whether a new triple begins
 * or an outline goes on.
 */
record TripleJoints(
    List<Phrase> phrases, Cursor cursor, Indentation indentation, Consumer<Diagnostic> report) {
  private static final Pattern HEADING =
      Pattern.compile("(?i)\\d|exercise|example|task|part|problem|question|aufgabe|\\b[a-z]\\)");
  private static final String HELP =
      "put a blank line between two triples, or `⇒` between two assertions of one";

  TripleJoints(List<Phrase> phrases, Indentation indentation, Consumer<Diagnostic> report) {
    this(phrases, new Cursor(phrases), indentation, report);
  }

  List<List<Phrase>> split() {
    int first = cursor.get(0).is(Kind.SPEC) ? 1 : 0;
    List<Integer> joints = joints(first);
    List<List<Phrase>> items = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < joints.size(); i++) {
      int joint = joints.get(i);
      if (separates(
          Math.max(first, start),
          joint,
          i + 1 < joints.size() ? joints.get(i + 1) : phrases.size())) {
        items.add(phrases.subList(start, joint));
        start = joint;
      }
    }
    items.add(phrases.subList(start, phrases.size()));
    return items;
  }

  /** The second of two assertions that stand between commands, outside every body. */
  private List<Integer> joints(int first) {

    List<Integer> joints = new ArrayList<>();
    for (int i = first + 3; i < phrases.size(); i++) {
      if (cursor.get(i).is(Kind.ASSERTION) && cursor.get(post(i)).is(Kind.ASSERTION)) {
        joints.add(i);
      }
    }
    if (joints.isEmpty()
        || !cursor.get(first).is(Kind.ASSERTION)
        || phrases.stream().anyMatch(phrase -> phrase.is(Kind.NUMBER))) {
      return List.of();
    }
    boolean[] enclosed = ItemBounds.enclosed(phrases);
    joints.removeIf(
        i ->
            enclosed[i]
                || !isBetweenCommands(i)
                || !ItemBounds.endsItem(phrases, 0, post(i), indentation));
    return joints;
  }

  private boolean isBetweenCommands(int joint) {
    Phrase next = cursor.get(cursor.indexFrom(joint, Kind.ASSERTION, Kind.CONSEQUENCE));
    boolean alone =
        !cursor.get(post(joint) - 1).is(Kind.ASSERTION, Kind.CONSEQUENCE)
            && !cursor.get(joint + 1).is(Kind.ASSERTION, Kind.CONSEQUENCE);
    return (alone || hasCommentAbove(joint) || isOneLine(post(joint), -1))
        && (next.startsCommand() || next.is(Kind.INVARIANT, Kind.VARIANT, Kind.BROKEN))
        && cursor
            .get(beforeAssertions(post(joint)))
            .is(
                Kind.COMMAND,
                Kind.USE,
                Kind.SEMICOLON,
                Kind.OD,
                Kind.FI,
                Kind.END,
                Kind.CLOSE_BLOCK,
                Kind.STAR,
                Kind.UNTIL,
                Kind.INVARIANT,
                Kind.VARIANT,
                Kind.BROKEN);
  }

  /** Where the postcondition before the joint would be. */
  private int post(int joint) {
    return cursor.get(joint - 1).is(Kind.SEMICOLON) ? joint - 2 : joint - 1;
  }

  private int beforeAssertions(int end) {
    int i = end - 1;
    while (i > 0 && cursor.get(i).is(Kind.ASSERTION, Kind.CONSEQUENCE)) {
      i--;
    }
    return i;
  }

  private Span gap(int joint) {
    int from = cursor.get(post(joint)).span().end();
    int to = cursor.get(joint).span().start();
    return new Span(from, to);
  }

  private boolean hasCommentAbove(int joint) {
    return indentation.source().line(gap(joint).end())
            > indentation.source().line(gap(joint).start()) + 1
        && !Comments.in(indentation.source(), gap(joint)).isEmpty();
  }

  /** Whether the line that starts (1) or ends (-1) with this assertion is a whole triple. */
  private boolean isOneLine(int end, int direction) {
    int other = end;
    boolean hasCommand = false;
    while (other + direction >= 0
        && other + direction < phrases.size()
        && !cursor.get(Math.max(other, other + direction)).startsLine()
        && !cursor.get(other + direction).is(Kind.SPEC)) {
      other += direction;
      hasCommand |= cursor.get(other).startsCommand();
    }
    return hasCommand && cursor.get(other).is(Kind.ASSERTION);
  }

  private boolean separates(int start, int joint, int end) {
    int last = cursor.get(end - 1).is(Kind.SEMICOLON) ? end - 2 : end - 1;
    if (!cursor.get(last).is(Kind.ASSERTION)) {
      return false;
    }
    Phrase before = cursor.get(beforeAssertions(post(joint)));
    Phrase closing = cursor.get(beforeAssertions(last + 1));
    // If the last command ends in `;` too, that joins nothing.
    boolean terminated =
        closing.is(Kind.SEMICOLON, Kind.CLOSE_BLOCK)
            && cursor.get(beforeAssertions(phrases.size())).is(Kind.SEMICOLON, Kind.CLOSE_BLOCK);
    boolean joined = before.is(Kind.SEMICOLON);
    boolean lines = isOneLine(post(joint), -1) && isOneLine(joint, 1);
    boolean outline =
        IntStream.range(start + 1, last)
            .anyMatch(
                i ->
                    cursor.get(i).is(Kind.ASSERTION, Kind.CONSEQUENCE)
                        && i != joint
                        && i != post(joint));
    boolean comment = hasCommentAbove(joint);
    boolean heading = comment && HEADING.matcher(indentation.source().text(gap(joint))).find();
    boolean separate =
        joined
            ? terminated && (lines || heading || (comment && !outline))
            : lines || comment || !outline;
    Span second = cursor.get(joint).span();
    if (post(joint) < joint - 1 || !cursor.get(joint).startsLine()) {
      // On one line, only a wide gap separates.
      boolean apart =
          post(joint) == joint - 1
              && !joined
              && !outline
              && gap(joint).end() - gap(joint).start() > 2;
      if (!apart && !joined && !outline) {
        report.accept(goingOn(second, new Edit(gap(joint), "\n\n")));
      }
      return apart;
    }
    if (separate && outline && !lines && !heading) {
      report.accept(
          Doubt.quiet(
              "layout.ambiguous",
              second,
              "the start of a new triple",
              "a step of the outline above",
              HELP,
              List.of(Edit.insertion(second.start(), "⇒ "))));
    } else if (!separate && (lines || !joined || (terminated && !outline))) {
      int line = indentation.source().lineSpan(indentation.source().line(second.start())).start();
      report.accept(goingOn(second, Edit.insertion(line, "\n")));
    }
    return separate;
  }

  private static Diagnostic goingOn(Span second, Edit separating) {
    return Doubt.quiet(
        "layout.ambiguous",
        second,
        "going on with the program before it",
        "a new triple",
        HELP,
        List.of(separating));
  }
}
