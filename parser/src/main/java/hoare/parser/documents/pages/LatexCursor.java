package hoare.parser.documents.pages;

import hoare.parser.text.Span;
import java.util.Optional;

/** A place in LaTeX, from which commands and their arguments are taken. */
final class LatexCursor {
  private final String text;
  private final int end;
  private int at;

  LatexCursor(String text, Span part) {
    this.text = text;
    at = part.start();
    end = part.end();
  }

  int at() {
    return at;
  }

  int end() {
    return end;
  }

  boolean isDone() {
    return at >= end;
  }

  char peek() {
    return isDone() ? 0 : text.charAt(at);
  }

  void moveTo(int offset) {
    at = Math.min(offset, end);
  }

  boolean take(String wanted) {
    boolean found = at + wanted.length() <= end && text.startsWith(wanted, at);
    at += found ? wanted.length() : 0;
    return found;
  }

  /** Where the text next stands, or else the end. */
  int find(String wanted) {
    int found = text.indexOf(wanted, at);
    return found < 0 ? end : Math.min(found, end);
  }

  void skipSpace() {
    while (Character.isWhitespace(peek())) {
      at++;
    }
  }

  String text(Span span) {
    return text.substring(span.start(), span.end());
  }

  /** The name of the command that starts here, without its backslash. */
  String command() {
    int start = ++at;
    while (isLetter(peek())) {
      at++;
    }
    moveTo(Math.max(at, start + 1));
    return text.substring(Math.min(start, at), at);
  }

  static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  /** The inside of a group, or else one token. */
  Span argument() {
    skipSpace();
    int start = at;
    if (peek() == '{') {
      return upTo('}');
    }
    if (peek() == '\\') {
      command();
    } else {
      moveTo(at + 1);
    }
    return new Span(start, at);
  }

  /** The inside of {@code [ ]}, if that follows at once. */
  Optional<Span> option() {
    return peek() == '[' ? Optional.of(upTo(']')) : Optional.empty();
  }

  Span upTo(char closer) {
    int start = ++at;
    for (int depth = 0;
        !isDone() && (depth > 0 || peek() != closer);
        moveTo(at + (peek() == '\\' ? 2 : 1))) {
      depth += peek() == '{' ? 1 : peek() == '}' ? -1 : 0;
    }
    Span inside = new Span(Math.min(start, at), at);
    moveTo(at + 1);
    return inside;
  }

  /** After the name of a command: what it sets as it is typed, if it is such a command. */
  Optional<Span> verbatim(String command) {
    int before = at;
    if (command.equals("verb") || command.equals("lstinline")) {
      take("*");
      option();
      String closer = peek() == '{' ? "}" : String.valueOf(peek());
      moveTo(at + 1);
      return Optional.of(until(closer));
    }
    String environment = command.equals("begin") ? text(argument()) : "";
    if (environment.matches("(?i)\\w*(?:verbatim|listing|code)\\w*\\*?|minted|comment")) {
      option();
      if (peek() == '{') {
        argument();
      }
      Span inside = until("\\end{" + environment + "}");
      return Optional.of(environment.equals("comment") ? new Span(at, at) : inside);
    }
    at = before;
    return Optional.empty();
  }

  private Span until(String closer) {
    Span inside = new Span(at, find(closer));
    moveTo(inside.end() + closer.length());
    return inside;
  }
}
