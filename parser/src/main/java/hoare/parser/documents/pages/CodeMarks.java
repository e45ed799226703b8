package hoare.parser.documents.pages;

import hoare.parser.text.Source;

/** Invisible characters, after which a page is code or mathematics, or else prose again. */
public final class CodeMarks {
  public static final String CODE = "\u2062";

  public static final String PROSE = "\u2063";

  private CodeMarks() {}

  /** The mark that holds at the offset. */
  static String at(Source page, int offset) {
    int mark = offset - 1;
    while (mark >= 0
        && page.codePointAt(mark) != CODE.charAt(0)
        && page.codePointAt(mark) != PROSE.charAt(0)) {
      mark--;
    }
    return mark >= 0 && page.codePointAt(mark) == CODE.charAt(0) ? CODE : "";
  }
}
