package hoare.verifier.kernel.smt;

import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Lambdas;
import hoare.verifier.kernel.logic.Occurrence;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sosy_lab.java_smt.api.ArrayFormula;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.BooleanFormulaManager;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.IntegerFormulaManager;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;

/** Turns terms into JavaSMT's formulas. The solver sees numbers in place of the user's names. */
final class Translation {

  private final FormulaManager formulas;
  private final IntegerFormulaManager integers;
  private final BooleanFormulaManager booleans;
  private final Lambdas lambdas = new Lambdas();
  private final Map<Occurrence, Formula> done = new HashMap<>();
  private final Map<List<Object>, String> names = new HashMap<>();

  Translation(FormulaManager formulas) {
    this.formulas = formulas;
    integers = formulas.getIntegerFormulaManager();
    booleans = formulas.getBooleanFormulaManager();
  }

  int size() {
    return done.size();
  }

  BooleanFormula truth(Term term) {
    return (BooleanFormula) of(lambdas.removeFrom(term), 0);
  }

  IntegerFormula number(Term term) {
    return (IntegerFormula) of(lambdas.removeFrom(term), 0);
  }

  private Formula of(Term term, int depth) {
    Occurrence place = new Occurrence(term, term.isClosed() ? 0 : depth);
    Formula formula = done.get(place);
    if (formula == null) {
      formula = term.is(Kind.FORALL) ? forall(term, place.depth()) : translate(term, place.depth());
      done.put(place, formula);
    }
    return formula;
  }

  /** Nested quantifiers become one, for which Z3 finds better triggers. */
  private Formula forall(Term term, int depth) {
    List<Formula> variables = new ArrayList<>();
    Term body = term;
    for (; body.is(Kind.FORALL); body = body.argument(0)) {
      variables.add(variable(depth + variables.size() + 1));
    }
    return formulas
        .getQuantifiedFormulaManager()
        .forall(variables, (BooleanFormula) of(body, depth + variables.size()));
  }

  private Formula variable(int level) {
    return integers.makeVariable("k" + level);
  }

  private Formula translate(Term term, int depth) {
    List<Formula> parts = new ArrayList<>();
    for (Term argument : term.arguments()) {
      parts.add(of(argument, depth));
    }
    return switch (term.kind()) {
      case NUMERAL -> integers.makeNumber(term.number());
      case LITERAL -> booleans.makeBoolean(term.is(true));
      case APPLY -> apply(term, parts);
      case BOUND -> variable(depth - term.number().intValueExact());
      case ADD -> integers.sum(parts.stream().map(IntegerFormula.class::cast).toList());
      case MULTIPLY -> integers.multiply(number(parts, 0), number(parts, 1));
      case DIVIDE -> integers.divide(number(parts, 0), number(parts, 1));
      case MOD -> integers.modulo(number(parts, 0), number(parts, 1));
      case EQUAL ->
          term.argument(0).type().hasCells()
              ? formulas.getArrayFormulaManager().equivalence(array(parts, 0), array(parts, 1))
              : integers.equal(number(parts, 0), number(parts, 1));
      case AT_MOST -> integers.lessOrEquals(number(parts, 0), number(parts, 1));
      case NOT -> booleans.not((BooleanFormula) parts.get(0));
      case AND -> booleans.and(parts.stream().map(BooleanFormula.class::cast).toList());
      case OR -> booleans.or(parts.stream().map(BooleanFormula.class::cast).toList());
      case IF -> booleans.ifThenElse((BooleanFormula) parts.get(0), parts.get(1), parts.get(2));
      case SELECT -> formulas.getArrayFormulaManager().select(array(parts, 0), number(parts, 1));
      case STORE ->
          formulas.getArrayFormulaManager().store(array(parts, 0), number(parts, 1), parts.get(2));
      case FORALL, LAMBDA -> throw new IllegalArgumentException("binders are handled before");
    };
  }

  /** A context outlives an item, and in it a name keeps its types. */
  private static String signature(Term term) {
    StringBuilder types = new StringBuilder();
    term.arguments().forEach(argument -> types.append(argument.type().name().charAt(0)));
    return types.toString();
  }

  private Formula apply(Term term, List<Formula> arguments) {
    String name =
        names.computeIfAbsent(
            List.of(term.name(), term.type()),
            key -> "s" + names.size() + term.type().name().charAt(0) + signature(term));
    FormulaType<?> type = type(term.type());
    return arguments.isEmpty()
        ? formulas.makeVariable(type, name)
        : formulas.getUFManager().declareAndCallUF(name, type, arguments);
  }

  private static IntegerFormula number(List<Formula> parts, int index) {
    return (IntegerFormula) parts.get(index);
  }

  private static FormulaType<?> type(Type type) {
    return switch (type) {
      case INTEGER -> FormulaType.IntegerType;
      case BOOLEAN -> FormulaType.BooleanType;
      case ARRAY -> FormulaType.getArrayType(FormulaType.IntegerType, FormulaType.IntegerType);
      case MATRIX -> FormulaType.getArrayType(FormulaType.IntegerType, type(Type.ARRAY));
    };
  }

  @SuppressWarnings("unchecked") // Every index is an integer.
  private static ArrayFormula<IntegerFormula, Formula> array(List<Formula> parts, int index) {
    return (ArrayFormula<IntegerFormula, Formula>) parts.get(index);
  }
}
