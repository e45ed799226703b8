package hoare.parser.documents.pages;

import hoare.parser.text.Rejection;
import hoare.parser.text.Source;
import hoare.parser.text.SourceBuilder;
import hoare.parser.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Drops the comments of LaTeX, and expands the file's own macros. It reads no other file. */
public final class LatexMacros {
  private static final int MAX_DEPTH = 40;
  private static final int MAX_GROWTH = 1 << 20;
  private static final Set<String> DEFINING =
      Set.of(
          "newcommand",
          "renewcommand",
          "providecommand",
          "DeclareRobustCommand",
          "DeclareMathOperator",
          "def",
          "gdef");

  /** {@code usual} is the value of an optional first argument. */
  private record Macro(int arguments, Optional<String> usual, String body) {}

  private final Source source;
  private final LatexCursor cursor;
  private final SourceBuilder out;
  private final Map<String, Macro> macros = new HashMap<>();
  private @Nullable Span expanded;

  private LatexMacros(Source source) {
    this.source = source;
    cursor = new LatexCursor(source.chars(), source.whole());
    out = new SourceBuilder(source);
  }

  /** In Markdown, {@code %} starts no comment. */
  public static Source expand(Source file, boolean hasComments) {
    Source text = file;
    for (int depth = 0; ; depth++) {
      LatexMacros pass = new LatexMacros(text);
      Source next = pass.oneLevel(depth > 0, hasComments);
      if (pass.expanded != null && depth > MAX_DEPTH) {
        throw pass.tooMuch(pass.expanded, "is nested more than " + MAX_DEPTH + " deep");
      }
      if (pass.expanded == null && depth > 0) {
        return next;
      }
      text = next;
    }
  }

  private Rejection tooMuch(Span call, String what) {
    return Rejection.limit(
        source.inFile(call), "written out, this macro " + what, "a macro cannot use itself");
  }

  /** The first level only drops the comments, which may hold braces. */
  private Source oneLevel(boolean expands, boolean hasComments) {
    int done = 0;
    while (!cursor.isDone()) {
      int start = cursor.at();
      if (hasComments && cursor.peek() == '%') {
        out.copy(done, start);
        cursor.moveTo(cursor.find("\n"));
        // A comment on a line of its own does not end a paragraph.
        cursor.moveTo(
            cursor.at()
                + (source.column(start) == source.indentationAt(start).length() + 1 ? 1 : 0));
        done = cursor.at();
      } else if (cursor.peek() != '\\') {
        cursor.moveTo(start + 1);
      } else {
        String name = cursor.command();
        Macro macro = macros.get(name);
        if (cursor.verbatim(name).isEmpty() && expands && DEFINING.contains(name)) {
          define(name);
        } else if (macro != null) {
          out.copy(done, start);
          call(macro, start);
          done = cursor.at();
        }
      }
    }
    return out.copy(done, source.length()).build();
  }

  /** Passes over a definition, if that is what the command starts. */
  static boolean skipDefinition(String command, Source source, LatexCursor cursor) {
    if (DEFINING.contains(command)) {
      read(command, source, cursor);
    }
    return DEFINING.contains(command);
  }

  private void define(String command) {
    Map.Entry<String, Macro> defined = read(command, source, cursor);
    macros.put(defined.getKey(), defined.getValue());
  }

  private static Map.Entry<String, Macro> read(String command, Source source, LatexCursor cursor) {
    cursor.take("*");
    String name = cursor.text(cursor.argument()).strip().replace("\\", "");
    cursor.skipSpace();
    int count =
        cursor
            .option()
            .map(cursor::text)
            .map(String::strip)
            .filter(digit -> digit.matches("\\d"))
            .map(Integer::valueOf)
            .orElse(0);
    Optional<String> usual = cursor.option().map(source::text);
    while (command.endsWith("def") && cursor.take("#")) {
      count++;
      cursor.moveTo(cursor.at() + 1);
    }
    return Map.entry(name, new Macro(count, usual, source.text(cursor.argument())));
  }

  private void call(Macro macro, int start) {
    List<Optional<Span>> arguments = new ArrayList<>();
    for (int i = 0; i < macro.arguments; i++) {
      arguments.add(
          i == 0 && macro.usual.isPresent() ? cursor.option() : Optional.of(cursor.argument()));
    }
    Span call = new Span(start, cursor.at());
    expanded = call;
    String body = macro.body;
    int done = 0;
    for (int mark = body.indexOf('#');
        mark >= 0 && mark + 1 < body.length();
        mark = body.indexOf('#', mark + 1)) {
      int index = body.charAt(mark + 1) - '1';
      if (index >= 0 && index < arguments.size()) {
        insert(body.substring(done, mark), call);
        arguments
            .get(index)
            .ifPresentOrElse(out::copy, () -> out.insert(macro.usual.orElse(""), call));
        done = mark + 2;
      }
      if (out.length() > source.file().length() + MAX_GROWTH) {
        break;
      }
    }
    insert(body.substring(done), call);
    if (out.length() > source.file().length() + MAX_GROWTH) {
      throw tooMuch(call, "has more than " + MAX_GROWTH + " characters");
    }
  }

  /** A command at its end must not run on into the letters that follow. */
  private void insert(String text, Span call) {
    int start = text.length();
    while (start > 0 && LatexCursor.isLetter(text.charAt(start - 1))) {
      start--;
    }
    out.insert(
        start > 0 && start < text.length() && text.charAt(start - 1) == '\\' ? text + " " : text,
        call);
  }
}
