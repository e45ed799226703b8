package hoare.lambda.types;

import hoare.lambda.terms.Fuel;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The type of a term, with the types that this asks of its free variables. Each use takes a copy.
 */
public record Typing(LambdaType type, SortedMap<String, LambdaType> free) {
  Typing copy(Fuel fuel) {
    Map<LambdaType, LambdaType> copies = new HashMap<>();
    SortedMap<String, LambdaType> variables = new TreeMap<>(free);
    variables.replaceAll((name, own) -> own.copy(copies, fuel));
    return new Typing(type.copy(copies, fuel), variables);
  }
}
