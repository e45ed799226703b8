package hoare.lambda.reading;

import hoare.lambda.grammar.MetalanguageParser.FactorContext;
import hoare.lambda.grammar.MetalanguageParser.TypeContext;
import hoare.lambda.terms.Predefined;
import hoare.lambda.types.LambdaType;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Rejection;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** Reads the written types of one definition or item, in which a letter is one type throughout. */
final class TypeReader {
  private static final Set<String> NATURALS = Set.of("N", "ℕ", "Nat", "nat", "NAT");
  private static final Set<String> NUMBERS =
      Set.of("Z", "ℤ", "Int", "int", "INT", "Integer", "ZAHL", "Zahl");
  private static final Set<String> TRUTHS = Set.of("B", "𝔹", "Bool", "bool", "BOOL", "Boolean");

  private final Map<String, LambdaType> variables = new HashMap<>();

  static boolean meansNaturals(String name) {
    return NATURALS.contains(name);
  }

  Collection<LambdaType> variables() {
    return variables.values();
  }

  LambdaType read(TypeContext type) {
    for (Token summand : type.errors) {
      if (!Predefined.named(summand.getText()).equals(Optional.of(Predefined.ERROR))) {
        throw Rejection.unsupported(
            TokenRow.span(summand), "the only sum of types is that with `{Fehler}`", "");
      }
    }
    List<LambdaType> factors = type.product().factor().stream().map(this::read).toList();
    LambdaType first =
        factors.size() == 1 ? factors.get(0) : new LambdaType(LambdaType.Kind.PRODUCT, factors);
    return type.type() == null ? first : LambdaType.function(first, read(type.type()));
  }

  private LambdaType read(FactorContext factor) {
    LambdaType type = factor.name == null ? read(factor.type()) : named(factor.name);
    for (int stars = factor.STAR().size(); stars > 0; stars--) {
      type = LambdaType.list(type);
    }
    return type;
  }

  private LambdaType named(Token token) {
    String name = token.getText();
    if (NUMBERS.contains(name) || NATURALS.contains(name) || TRUTHS.contains(name)) {
      return TRUTHS.contains(name) ? LambdaType.TRUTH : LambdaType.NUMBER;
    }
    if (!name.matches("\\p{L}[_0-9₀-₉']*|alpha|beta|gamma|delta")) {
      throw new Rejection(
          Diagnostic.error(
              "sort",
              TokenRow.span(token),
              "there is no type `" + name + "`",
              "types are made of `Int`, `Bool` and single letters, as in `Int × Bool → a*`"));
    }
    return variables.computeIfAbsent(name, key -> LambdaType.variable());
  }
}
