package hoare.parser.layout;

import hoare.parser.phrases.Phrase;
import hoare.parser.phrases.Phrase.Kind;
import hoare.parser.scopes.ForLoops;
import hoare.parser.scopes.LocalScopes;
import hoare.parser.text.Limits;
import hoare.parser.text.Rejection;
import hoare.parser.text.Span;
import hoare.syntax.Clauses;
import hoare.syntax.Command;
import hoare.syntax.For;
import hoare.syntax.Origin;
import hoare.syntax.Repeat;
import hoare.syntax.Rewriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Nests phrases into a command, given whether the item closes its loops and its conditionals. */
final class Nesting {
  private static final Kind[] ENDERS = {
    Kind.NOTHING, Kind.OD, Kind.UNTIL, Kind.FI, Kind.END, Kind.ELSE, Kind.CLOSE_BLOCK, Kind.BAR
  };
  private static final Kind[] FILLERS = {Kind.ASSERTION, Kind.CONSEQUENCE, Kind.SEMICOLON};

  /**
   * What holds for a whole item.
   *
   * @param chained whether an {@code else if} shares the closer of the first {@code if}
   * @param total whether it may claim total correctness
   */
  record Style(boolean loopsClosed, boolean conditionalsClosed, boolean chained, boolean total) {}

  private final Cursor cursor;
  private final Indentation indentation;
  private final LayoutDoubts doubts;
  private final Map<String, Command> named;
  private final Style style;

  /** A line that is indented less than this ends the innermost body. */
  private int margin;

  private int depth;

  /** The last conditional that had neither an {@code else} nor a closer, and where it ended. */
  private Optional<Phrase> loneIf = Optional.empty();

  private int loneIfEnd;

  Nesting(
      Cursor cursor,
      Indentation indentation,
      LayoutDoubts doubts,
      Map<String, Command> named,
      Style style) {
    this.cursor = cursor;
    this.indentation = indentation;
    this.doubts = doubts;
    this.named = named;
    this.style = style;
  }

  Command all(Origin origin) {
    Command command = sequence(origin, 0, line -> {});
    if (!cursor.at(Kind.NOTHING)) {
      throw NestingErrors.stray(cursor.peek());
    }
    return command;
  }

  private boolean isOutdented(Phrase phrase) {
    return phrase.startsLine() && indentation.of(phrase) < margin;
  }

  private Command sequence(Origin origin, int newMargin, Consumer<Phrase> eachStart) {
    int outerMargin = margin;
    margin = newMargin;
    List<Command> commands = new ArrayList<>();
    while (!cursor.at(ENDERS) && !isOutdented(cursor.peek())) {
      if (!cursor.take(Kind.SEMICOLON, Kind.CONSEQUENCE)) {
        eachStart.accept(cursor.peek());
        commands.add(choice());
      }
    }
    margin = outerMargin;
    return Command.sequence(commands, origin);
  }

  private Command enclosed(Phrase opener) {
    return sequence(opener.origin(), 0, line -> {});
  }

  private Command choice() {
    if (++depth > Limits.NESTING) {
      throw Rejection.limit(
          cursor.peek().span(), "commands are nested more than " + Limits.NESTING + " deep", "");
    }
    Span start = cursor.peek().span();
    List<Command> branches = new ArrayList<>(List.of(annotated()));
    while (cursor.take(Kind.CHOICE)) {
      branches.add(annotated());
    }
    depth--;
    return branches.size() == 1
        ? branches.get(0)
        : new Command.Choice(branches, new Origin(start.to(cursor.previous().span())));
  }

  /** A command with the {@code {inv: I}} before it and the stars after it. */
  private Command annotated() {
    LoopClauses before = new LoopClauses();
    while (cursor.at(Kind.INVARIANT, Kind.VARIANT)) {
      before.add(cursor.next());
    }
    Span start = cursor.peek().span();
    before.requireLoopIf(cursor.at(ENDERS) || cursor.at(Kind.SEMICOLON));
    Command command = primary();
    while (cursor.take(Kind.STAR)) {
      Origin origin = new Origin(start.to(cursor.previous().span()));
      command =
          annotations(new LoopClauses())
              .attachTo(new Command.Star(command, Clauses.none(), origin));
    }
    return before.attachTo(command);
  }

  private LoopClauses annotations(LoopClauses found) {
    boolean forNextLoop =
        cursor.peekPast(Kind.INVARIANT, Kind.VARIANT).is(Kind.WHILE, Kind.REPEAT, Kind.ITER);
    while (cursor.at(Kind.INVARIANT, Kind.VARIANT)
        && !(forNextLoop && LoopClauses.isBracketed(cursor.peek()))) {
      Phrase clause = cursor.next();
      found.add(clause);
      if (!LoopClauses.isBracketed(clause)) {
        cursor.take(Kind.SEMICOLON);
      }
    }
    return found;
  }

  private Command primary() {
    Phrase phrase = cursor.next();
    return switch (phrase.kind()) {
      case COMMAND -> phrase.command().orElseThrow();
      case ASSERTION -> new Command.Assertion(phrase.expr(), phrase.origin());
      case USE ->
          Optional.ofNullable(named.get(phrase.name()))
              .map(Rewriter::withNewLoops)
              .orElseThrow(() -> NestingErrors.circular(phrase));
      case OPEN_BLOCK, BEGIN -> closed(phrase, enclosed(phrase));
      case LABEL -> labelled(phrase);
      case LOCAL ->
          LocalScopes.block(
              phrase.exprs(),
              phrase.command(),
              sequence(phrase.origin(), margin, line -> {}),
              phrase.origin());
      case WHILE -> loop(phrase);
      case REPEAT -> repeat(phrase);
      case IF -> conditional(phrase);
      case CASE, ITER -> guarded(phrase);
      case NOTHING -> throw NestingErrors.missingCommand(cursor.get(cursor.position() - 2));
      default -> throw NestingErrors.stray(phrase);
    };
  }

  /** A label and the command beside it count as one command. */
  private Command labelled(Phrase label) {
    Command mark = new Command.Label(label.name(), label.origin());
    return cursor.at(ENDERS) || cursor.at(Kind.SEMICOLON) || cursor.peek().startsLine()
        ? mark
        : Command.sequence(List.of(mark, choice()), label.origin());
  }

  private <T> T closed(Phrase opener, T content) {
    if (!ItemBounds.closes(cursor.peek(), opener)) {
      boolean strayElse =
          cursor.at(Kind.ELSE, Kind.BAR) && indentation.of(cursor.peek()) > indentation.of(opener);
      throw strayElse
          ? NestingErrors.stray(cursor.peek())
          : NestingErrors.unclosed(
              doubts
                  .suspect()
                  .filter(other -> other.kind() == opener.kind() || cursor.at(Kind.NOTHING))
                  .orElse(opener));
    }
    doubts.noteCloser(opener, cursor.next());
    return content;
  }

  /** Braces straight after a header close it, whatever the item's other constructs do. */
  private boolean bracesFollow() {
    return cursor.peek().opensBraces() && !cursor.previous().is(Kind.DO, Kind.THEN);
  }

  private Command loop(Phrase header) {
    LoopClauses found = annotations(new LoopClauses());
    while (cursor.at(Kind.ASSERTION)
        && cursor.peekPast(Kind.ASSERTION, Kind.INVARIANT, Kind.VARIANT).is(Kind.DO)) {
      found.add(cursor.next());
      annotations(found);
    }
    boolean closes = style.loopsClosed && !bracesFollow();
    boolean cStyle = !cursor.take(Kind.DO);
    if (!cStyle) {
      annotations(found);
      doubtDoWhile(header);
    } else if (cursor.peek().opensBraces()) {
      doubts.inBracesAfterHeader(cursor);
    }
    int start = cursor.position();
    boolean clausesInside =
        cStyle
            && cursor.peek().opensBraces()
            && cursor.get(start + 1).is(Kind.INVARIANT, Kind.VARIANT)
            && !LoopClauses.isBracketed(cursor.get(start + 1));
    Command body =
        clausesInside
            ? afterClauses(cursor.next(), found)
            : closes ? closed(header, enclosed(header)) : openBody(header, cStyle);
    if (closes) {
      doubts.afterClosedBody(header, cursor.since(start), cursor.peekPast(FILLERS));
    }
    return header.command().orElse(null) instanceof For loop
        ? ForLoops.of(header, (For) found.attachTo(loop.with(Clauses.none())), body)
        : found.attachTo(new Command.While(header.expr(), body, Clauses.none(), header.origin()));
  }

  /** The rest of a body in braces that opens with its loop's clauses. */
  private Command afterClauses(Phrase brace, LoopClauses found) {
    annotations(found);
    return closed(brace, enclosed(brace));
  }

  private void doubtDoWhile(Phrase header) {
    if (!cursor.peek().opensBraces()) {
      return;
    }
    int next = cursor.endOfBlock(cursor.position());
    Phrase body =
        cursor.get(cursor.indexFrom(next + 1, Kind.INVARIANT, Kind.VARIANT, Kind.ASSERTION));
    if (cursor.get(next).is(Kind.WHILE) && !body.is(Kind.DO) && !body.startsCommand()) {
      doubts.warn(
          cursor.get(next),
          header,
          "an empty loop after",
          "to make `do { c } while (b)` the body, put braces around it");
    }
  }

  /** Its clauses stand before the body, or after the condition. */
  private Command repeat(Phrase opener) {
    LoopClauses found = annotations(new LoopClauses());
    int start = cursor.position();
    Command body = closed(opener, enclosed(opener));
    Phrase test = cursor.previous();
    doubts.afterClosedBody(opener, cursor.since(start), cursor.peekPast(FILLERS));
    boolean until = test.name().equalsIgnoreCase("until");
    return annotations(found)
        .attachTo(new Repeat(body, test.expr(), until, Clauses.none(), opener.origin()));
  }

  private Command conditional(Phrase header) {
    boolean closes = style.conditionalsClosed && !bracesFollow();
    boolean cStyle = !cursor.take(Kind.THEN);
    int start = cursor.position();
    Command then = closes ? enclosed(header) : openBody(header, cStyle);
    Command otherwise = new Command.Skip(header.origin());
    Phrase next = cursor.peekPast(FILLERS);
    if (next.is(Kind.ELSE) && (closes || !isOutdented(next))) {
      if (!cursor.at(Kind.ELSE)) {
        List<Command> parts = new ArrayList<>(List.of(then));
        parts.addAll(assertions(FILLERS));
        then = Command.sequence(parts, header.origin());
      }
      Optional<Phrase> inner =
          loneIf.filter(
              lone -> cStyle && cursor.indexFrom(loneIfEnd, FILLERS) == cursor.position());
      cursor.next();
      if (closes && style.chained && cursor.at(Kind.IF) && !cursor.peek().startsLine()) {
        return new Command.If(header.expr(), then, choice(), header.origin());
      }
      otherwise = closes ? enclosed(next) : openBody(next, cStyle);
      inner.ifPresent(lone -> doubts.elseOfOuter(next, lone, cursor.previous()));
    } else if (!closes) {
      loneIf = Optional.of(header);
      loneIfEnd = cursor.position();
      doubts.afterLoneBranch(header, cursor.since(start));
    }
    if (closes) {
      closed(header, then);
      doubts.afterClosedBody(header, cursor.since(start), cursor.peekPast(FILLERS));
    }
    return new Command.If(header.expr(), then, otherwise, header.origin());
  }

  private List<Command> assertions(Kind... kinds) {
    List<Command> found = new ArrayList<>();
    while (cursor.at(kinds)) {
      Phrase phrase = cursor.next();
      if (phrase.is(Kind.ASSERTION)) {
        found.add(new Command.Assertion(phrase.expr(), phrase.origin()));
      }
    }
    return found;
  }

  /** A body without a closer ends at its bracket, with its indentation, or after one command. */
  private Command openBody(Phrase header, boolean cStyle) {
    int start = cursor.position();
    int firstIndex = cursor.indexPast(Kind.ASSERTION, Kind.CONSEQUENCE);
    Phrase first = cursor.get(firstIndex);
    boolean bracketed =
        first.is(Kind.BEGIN)
            || (first.is(Kind.OPEN_BLOCK)
                && !cursor.get(cursor.endOfBlock(firstIndex)).is(Kind.CHOICE, Kind.STAR));
    int outer = indentation.of(header);
    Phrase opening = cursor.peek().startsLine() ? cursor.peek() : first;
    if (!bracketed && opening.startsLine() && indentation.of(opening) > outer) {
      int inner =
          Math.min(
              indentation.of(opening),
              first.startsLine() ? indentation.of(first) : Integer.MAX_VALUE);
      List<Integer> starts = new ArrayList<>();
      Command indented =
          sequence(
              header.origin(),
              outer + 1,
              line -> {
                starts.addAll(line.is(Kind.ASSERTION) ? List.of() : List.of(cursor.position()));
                if (line.startsLine() && !line.is(Kind.ASSERTION) && indentation.of(line) < inner) {
                  doubts.shallowLine(header, line);
                }
              });
      if (cStyle && starts.size() > 1) {
        doubts.indentedWithoutBraces(
            header,
            cursor.get(start).span().to(cursor.get(starts.get(1) - 1).span()),
            cursor.get(starts.get(1)));
      }
      return indented;
    }
    List<Command> body = assertions(Kind.ASSERTION, Kind.CONSEQUENCE);
    if (!cursor.at(ENDERS) && !cursor.at(Kind.SEMICOLON)) {
      body.add(choice());
    } else if (cursor.at(Kind.NOTHING)) {
      doubts.noBody(header);
    }
    if (bracketed) {
      doubts.afterClosedBody(header, cursor.since(start), cursor.peekPast(FILLERS));
    } else if (!(header.is(Kind.ELSE) && first.is(Kind.IF))) {
      doubts.afterOneCommand(header, first, cursor, cursor.indexPast(FILLERS));
    }
    return Command.sequence(body, header.origin());
  }

  private Command guarded(Phrase opener) {
    GuardedBranches branches = new GuardedBranches(opener);
    do {
      Phrase guard = cursor.previous();
      branches.add(guard, enclosed(guard));
    } while (cursor.take(Kind.BAR));
    closed(opener, branches);
    if (opener.is(Kind.ITER)) {
      return annotations(new LoopClauses()).attachTo(branches.loop());
    }
    boolean aborts = opener.name().equalsIgnoreCase("if");
    if (aborts && !style.total) {
      doubts.mayAbort(opener.span().to(cursor.previous().span()), branches.anyGuard());
    }
    return aborts ? branches.aborting(style.total) : branches.choice();
  }
}
