package hoare.parser.tokens.row;

import static hoare.parser.grammar.WhileLexer.NAME;

import hoare.parser.text.Span;
import java.util.Locale;

/** A token, whose type the passes refine. */
public final class Lexeme {
  private int type;
  private String text;
  private String word;
  private final Span span;
  private boolean touches;
  private boolean startsLine;
  private boolean afterBlankLine;

  public Lexeme(int type, String text, Span span) {
    this.type = type;
    this.text = text;
    word = type == NAME ? text.toLowerCase(Locale.ROOT) : text;
    this.span = span;
  }

  /** One of the token types of the lexer grammar. */
  public int type() {
    return type;
  }

  /** The text in plain characters. */
  public String text() {
    return text;
  }

  public Span span() {
    return span;
  }

  /** Whether nothing separates it from the token before. */
  public boolean touches() {
    return touches;
  }

  public boolean startsLine() {
    return startsLine;
  }

  public boolean afterBlankLine() {
    return afterBlankLine;
  }

  /** The text as a keyword would be spelled. */
  String word() {
    return type == NAME ? word : "";
  }

  public void become(int newType) {
    type = newType;
  }

  public void become(int newType, String newText) {
    type = newType;
    text = newText;
    word = newText.toLowerCase(Locale.ROOT);
  }

  public void place(boolean touchesPrevious, boolean first, boolean afterBlank) {
    touches = touchesPrevious;
    startsLine = first;
    afterBlankLine = afterBlank;
  }

  public Lexeme placedAs(Lexeme other) {
    place(other.touches, other.startsLine, other.afterBlankLine);
    return this;
  }

  /** A token that stands for no text, to go before this one. */
  public Lexeme before(int added, String shown) {
    return new Lexeme(added, shown, new Span(span.start(), span.start())).placedAs(this);
  }

  /** A token that stands for no text, to go after this one. */
  public Lexeme after(int added, String shown) {
    return new Lexeme(added, shown, new Span(span.end(), span.end()));
  }

  /** The same token again, for another place in the row. */
  public Lexeme copy() {
    return new Lexeme(type, text, span);
  }

  public Lexeme touching() {
    place(true, false, false);
    return this;
  }
}
