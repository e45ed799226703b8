package hoare.parser.layout;

import hoare.parser.phrases.Phrase;
import hoare.parser.text.Rejection;
import hoare.parser.text.Span;

/** The errors of phrases that do not fit together. */
final class NestingErrors {
  private NestingErrors() {}

  static Rejection unclosed(Phrase opener) {
    String help =
        switch (opener.kind()) {
          case WHILE -> "end it with `od` or `end`: an item closes all its loops or none";
          case IF ->
              "end it with `fi` or `end`: an item closes all its conditionals or none, also those after `else`";
          case REPEAT -> "end it with `until` and a condition";
          case OPEN_BLOCK -> "";
          default -> "end it with `end`";
        };
    return new Rejection(opener.span(), "this `" + opener.name() + "` is never closed", help);
  }

  static Rejection missingCommand(Phrase before) {
    return new Rejection(before.span(), "expected a command after this", "");
  }

  static Rejection circular(Phrase use) {
    return new Rejection(
        use.span(),
        "`" + use.name() + "` is used in its own `let`",
        "an abbreviation cannot be recursive; write a loop");
  }

  static Rejection stray(Phrase phrase) {
    String name = "this `" + phrase.name() + "`";
    Span span = phrase.span();
    return switch (phrase.kind()) {
      case ELSE ->
          new Rejection(
              span,
              name + " belongs to no `if`",
              "if the branch before it has several commands, put brackets around them or end the conditional with `fi`");
      case THEN ->
          new Rejection(span, name + " follows no `if`", "a loop is written `while b do c od`");
      case DO ->
          new Rejection(
              span,
              name + " follows no `while`",
              "a loop is written `while b do c od` or `do { c } while (b);`, a conditional `if b then c fi`");
      case FI, OD, END, CLOSE_BLOCK -> new Rejection(span, name + " closes nothing", "");
      case UNTIL ->
          new Rejection(
              span, name + " follows no `repeat`", "a loop is written `repeat c until b`");
      case BAR -> new Rejection(span, name + " belongs to no `case` or `iter`", "");
      default -> new Rejection(span, "expected a command, but found `" + phrase.name() + "`", "");
    };
  }
}
