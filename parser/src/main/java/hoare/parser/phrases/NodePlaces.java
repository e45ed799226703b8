package hoare.parser.phrases;

import hoare.parser.text.Span;
import hoare.syntax.Origin;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** The places of ANTLR's tokens and nodes. */
final class NodePlaces {
  private NodePlaces() {}

  static Span of(Token token) {
    return new Span(token.getStartIndex(), token.getStopIndex() + 1);
  }

  static Span of(ParserRuleContext node) {
    return of(node.getStart()).to(of(node.getStop()));
  }

  static Origin origin(ParserRuleContext node) {
    return new Origin(of(node));
  }
}
