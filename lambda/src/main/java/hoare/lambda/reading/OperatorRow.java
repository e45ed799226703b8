package hoare.lambda.reading;

import hoare.lambda.terms.LambdaTerm;
import hoare.lambda.terms.Predefined;
import hoare.lambda.terms.Predefined.Precedence;
import hoare.lambda.types.TermSites;
import hoare.parser.text.Rejection;
import hoare.parser.text.Span;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives a row of operands and operators its structure, by precedence climbing. */
final class OperatorRow {
  /** An operand, or else an operator by its {@code sign}. */
  record Piece(@Nullable LambdaTerm operand, String sign, Span span) {}

  /** The sign of an operand that is a bare numeral, which a minus becomes part of. */
  static final String NUMERAL = "0";

  private final List<Piece> pieces;
  private final TermSites origins;
  private int next;

  private OperatorRow(List<Piece> pieces, TermSites origins) {
    this.pieces = pieces;
    this.origins = origins;
  }

  static LambdaTerm read(List<Piece> pieces, TermSites origins) {
    OperatorRow row = new OperatorRow(pieces, origins);
    LambdaTerm term = row.from(Precedence.OPEN);
    if (row.next < pieces.size()) {
      Piece rest = pieces.get(row.next);
      throw new Rejection(
          rest.span,
          "`" + rest.sign + "` cannot follow a term",
          "as an argument, a negation needs brackets");
    }
    return term;
  }

  private LambdaTerm from(Precedence loosest) {
    int start = next;
    LambdaTerm left = prefixed();
    boolean compared = false;
    while (next < pieces.size()) {
      Piece sign = pieces.get(next);
      Optional<Predefined> operator =
          Predefined.infix(sign.sign).filter(one -> one.precedence().compareTo(loosest) >= 0);
      if (operator.isEmpty()) {
        break;
      }
      Precedence own = operator.get().precedence();
      if (compared && own == Precedence.COMPARISON) {
        throw new Rejection(
            sign.span, "comparisons cannot be chained", "join them with `∧`, or add brackets");
      }
      compared = own == Precedence.COMPARISON;
      next++;
      LambdaTerm right = from(own.groupsToTheRight() ? own : own.tighter());
      left = since(start, origins.at(sign.span, operator.get().applied()).applied(left, right));
    }
    return left;
  }

  private LambdaTerm prefixed() {
    if (next == pieces.size()) {
      Piece last = pieces.get(next - 1);
      throw new Rejection(last.span, "a term is missing after `" + last.sign + "`", "");
    }
    int start = next;
    Piece first = pieces.get(next++);
    if (first.operand != null) {
      LambdaTerm term = first.operand;
      for (LambdaTerm argument = operand(); argument != null; argument = operand()) {
        term = since(start, term.applied(argument));
      }
      return term;
    }
    boolean isMinus = Predefined.infix(first.sign).equals(Optional.of(Predefined.MINUS));
    if (!isMinus && Predefined.infix(first.sign).isPresent()) {
      throw new Rejection(
          first.span,
          "a term is missing before `" + first.sign + "`",
          "as a function, an operator stands alone in brackets, as in `(+)`");
    }
    LambdaTerm operand = from(isMinus ? Precedence.NEGATION : Precedence.NOT);
    boolean isNumeral = isMinus && next == start + 2 && pieces.get(start + 1).sign.equals(NUMERAL);
    return since(
        start,
        isNumeral
            ? LambdaTerm.of(operand.number().orElseThrow().negate())
            : origins
                .at(first.span, (isMinus ? Predefined.NEGATE : Predefined.NOT).applied())
                .applied(operand));
  }

  private @Nullable LambdaTerm operand() {
    return next < pieces.size() && pieces.get(next).operand != null
        ? pieces.get(next++).operand
        : null;
  }

  private LambdaTerm since(int start, LambdaTerm term) {
    return origins.at(pieces.get(start).span.to(pieces.get(next - 1).span), term);
  }
}
