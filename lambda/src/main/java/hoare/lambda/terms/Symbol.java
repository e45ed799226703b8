package hoare.lambda.terms;

import hoare.parser.text.Numbers;
import java.math.BigInteger;
import java.util.List;

/** What a constant is. */
public interface Symbol {
  String text();

  /** How many operands its γ rule takes; 0 for a value. */
  int arity();

  default LambdaTerm applied(LambdaTerm... operands) {
    return new LambdaTerm.Constant(this).applied(operands);
  }

  /** An integer of any size. */
  record Numeral(BigInteger value) implements Symbol {
    @Override
    public String text() {
      return value.toString();
    }

    @Override
    public int arity() {
      return 0;
    }
  }

  /** πᵢ, counted from 1. */
  record Projection(int index) implements Symbol {
    @Override
    public String text() {
      return "π" + Numbers.subscript(index);
    }

    @Override
    public int arity() {
      return 1;
    }
  }

  /** A function from outside the calculus, which brings its own γ rule and is strict. */
  interface Foreign extends Symbol {
    LambdaTerm value(List<LambdaTerm> operands);
  }
}
