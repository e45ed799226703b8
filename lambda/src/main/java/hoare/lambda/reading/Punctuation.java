package hoare.lambda.reading;

import static hoare.lambda.grammar.MetalanguageParser.ARROW;
import static hoare.lambda.grammar.MetalanguageParser.COLON;
import static hoare.lambda.grammar.MetalanguageParser.RULE;
import static hoare.lambda.grammar.MetalanguageParser.STAR;
import static hoare.lambda.grammar.MetalanguageParser.STEP;
import static hoare.lambda.grammar.MetalanguageParser.TILDE;
import static hoare.lambda.grammar.MetalanguageParser.TYPE_ARROW;

import hoare.lambda.rewriting.Redex.Rule;
import hoare.parser.text.Rejection;
import hoare.parser.text.Span;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.CommonToken;

/**
 * Cuts a paragraph into its terms. An arrow is part of a type after a colon, part of a conditional
 * if a comma answers it, and else a step.
 *
 * @param tildes the places of {@code ~}
 */
record Punctuation(List<TokenRow> terms, List<LambdaItem.Arrow> arrows, List<Span> tildes) {
  static Punctuation of(TokenRow row, boolean isDefinition) {
    for (int i = 0; i < row.size(); i++) {
      if (row.type(i) == COLON) {
        row.part(i, row.endOfType(i + 1)).tokens().stream()
            .filter(token -> token.getType() == ARROW)
            .forEach(token -> token.setType(TYPE_ARROW));
      }
    }
    // An arrow that opens a line is a step, unless the rest then makes no sense.
    List<Integer> cuts = cuts(row, !isDefinition);
    if (pieces(row, cuts).stream().anyMatch(piece -> !new TupleBrackets(piece).areFound())) {
      cuts = cuts(row, false);
    }
    SortedSet<Integer> all = new TreeSet<>(cuts);
    int start = 0;
    for (TokenRow piece : pieces(row, cuts)) {
      for (int arrow : new TupleBrackets(piece).assign()) {
        all.add(start + arrow);
      }
      start = endOfSign(row, start + piece.size());
    }
    List<TokenRow> terms = pieces(row, List.copyOf(all));
    List<LambdaItem.Arrow> arrows = new ArrayList<>();
    List<Span> tildes = new ArrayList<>();
    for (int cut : all) {
      TokenRow sign = row.part(cut, endOfSign(row, cut));
      int index = arrows.size() + tildes.size();
      if (terms.get(index).size() == 0 || terms.get(index + 1).size() == 0) {
        throw new Rejection(
            sign.span(),
            "a term is missing "
                + (terms.get(index).size() == 0 ? "before" : "after")
                + " this sign",
            "");
      }
      if (sign.type(0) == TILDE) {
        tildes.add(sign.span());
      } else {
        arrows.add(arrow(sign));
      }
    }
    return new Punctuation(terms, arrows, tildes);
  }

  private static List<Integer> cuts(TokenRow row, boolean atLineStarts) {
    List<Integer> cuts = new ArrayList<>();
    int depth = 0;
    for (int i = 0; i < row.size(); i++) {
      depth += row.nesting(i);
      boolean isStep =
          row.type(i) == ARROW
              && (endOfSign(row, i) > i + 1 || (atLineStarts && depth == 0 && row.opensLine(i)));
      if (isStep || row.type(i) == STEP || row.type(i) == TILDE) {
        cuts.add(i);
        depth = 0;
      }
    }
    return cuts;
  }

  private static List<TokenRow> pieces(TokenRow row, List<Integer> cuts) {
    List<TokenRow> pieces = new ArrayList<>();
    int start = 0;
    for (int cut : cuts) {
      pieces.add(row.part(start, cut));
      start = endOfSign(row, cut);
    }
    pieces.add(row.part(start, row.size()));
    return pieces;
  }

  /** After the rules and the star that belong to the arrow. */
  private static int endOfSign(TokenRow row, int start) {
    int end = start + 1;
    while (row.type(start) != TILDE
        && (row.type(end) == RULE
            || row.type(end) == STAR
            || (row.text(end).equals("^") && row.type(end + 1) == STAR))) {
      end++;
    }
    return end;
  }

  /** Some books call γ δ. */
  private static LambdaItem.Arrow arrow(TokenRow sign) {
    String text = sign.tokens().stream().map(CommonToken::getText).collect(Collectors.joining());
    Set<Rule> rules = EnumSet.noneOf(Rule.class);
    Map.of(
            "α|alpha",
            Rule.ALPHA,
            "[βᵦ]|beta",
            Rule.BETA,
            "[γᵧδ]|gamma|delta",
            Rule.GAMMA,
            "η|(?<!b)eta",
            Rule.ETA)
        .forEach(
            (spelling, rule) -> {
              if (Pattern.compile(spelling).matcher(text).find()) {
                rules.add(rule);
              }
            });
    return new LambdaItem.Arrow(
        rules.isEmpty() ? EnumSet.allOf(Rule.class) : rules,
        text.matches(".*([*∗↠]|>>).*"),
        sign.span());
  }
}
