package hoare.verifier.kernel.smt;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.FuncDecl;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.IntSort;
import com.microsoft.z3.Params;
import com.microsoft.z3.Sort;
import com.microsoft.z3.Status;
import com.microsoft.z3.Z3Exception;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.budget.Work;
import hoare.verifier.kernel.logic.Arithmetic;
import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.logic.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Spacer, Z3's solver for Horn clauses over linear arithmetic. JavaSMT has no API for it. Z3 must
 * be loaded.
 */
public final class Horn {
  /** For all values of its constants, the body implies the head. */
  public record Clause(Term body, Term head) {}

  /** The clauses or their solution go beyond what is translated. */
  private static final class Untranslatable extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Context z3;
  private final Map<String, FuncDecl<?>> predicates = new HashMap<>();
  private final Map<Term, Expr<?>> done = new HashMap<>();

  /**
   * Z3 frees what the garbage collector takes, and its search depends on when, so nothing is let
   * go.
   */
  private final List<BoolExpr> rules = new ArrayList<>();

  private Horn(Context z3) {
    this.z3 = z3;
  }

  /**
   * A formula for each unknown predicate that makes all clauses true.
   *
   * @param unknowns each predicate, applied to the constants in which its formula is wanted
   */
  public static Answer<List<Term>> solve(List<Clause> clauses, List<Term> unknowns, Budget budget) {
    if (budget.isSpent()) {
      return Answer.undecided();
    }
    budget.count(Work.PROVER, 1);
    try (Context z3 = new Context()) {
      Alarm alarm = new Alarm(budget.backstop(), budget.backstop()::hasStruck, z3::interrupt);
      try (alarm) {
        return new Horn(z3).ask(clauses, unknowns, budget);
      }
    } catch (Untranslatable | Z3Exception gaveUp) {
      budget.noteGivingUp();
      return Answer.undecided();
    }
  }

  private Answer<List<Term>> ask(List<Clause> clauses, List<Term> unknowns, Budget budget) {
    for (Term unknown : unknowns) {
      Sort[] domain = unknown.arguments().stream().map(this::sort).toArray(Sort[]::new);
      predicates.put(
          unknown.name(), z3.mkFuncDecl("p" + predicates.size(), domain, z3.getBoolSort()));
    }
    com.microsoft.z3.Solver solver = z3.mkSolver(z3.mkTactic("horn"));
    Params settings = z3.mkParams();
    settings.add(
        Z3Controls.LIMIT, Z3Controls.asLimit(budget.left().steps() / Work.HORN_UNIT.steps() + 1));
    settings.add(Z3Controls.CTRL_C, false);
    // These transformations would leave quantifiers in the solution.
    List.of("xform.inline_linear", "xform.inline_eager", "xform.slice")
        .forEach(name -> settings.add("fp." + name, false));
    solver.setParameters(settings);
    solver.add(clauses.stream().map(this::closed).toArray(BoolExpr[]::new));
    Status status = solver.check();
    long used = Long.parseLong(solver.getStatistics().get(Z3Controls.COUNT).getValueString());

    budget.count(Work.HORN_UNIT, used);
    if (status == Status.UNKNOWN) {
      budget.noteGivingUp();
    }
    if (status != Status.SATISFIABLE) {
      return new Answer<>(status == Status.UNSATISFIABLE, Optional.empty());
    }
    com.microsoft.z3.Model model = solver.getModel();
    Map<Expr<?>, Term> constants = new HashMap<>();
    unknowns.forEach(
        unknown -> unknown.arguments().forEach(constant -> constants.put(of(constant), constant)));
    return Answer.of(
        unknowns.stream()
            .map(unknown -> back(model.eval(of(unknown), false), constants, unknown.terms()))
            .toList());
  }

  private BoolExpr closed(Clause clause) {
    BoolExpr rule = z3.mkImplies(truth(clause.body()), truth(clause.head()));
    rules.add(rule);
    Expr<?>[] constants =
        Stream.of(clause.body(), clause.head())
            .flatMap(part -> part.subterms().stream())
            .filter(term -> term.isConstant() && !predicates.containsKey(term.name()))
            .distinct()
            .map(this::of)
            .toArray(Expr<?>[]::new);
    return constants.length == 0 ? rule : z3.mkForall(constants, rule, 1, null, null, null, null);
  }

  private Sort sort(Term term) {
    if (term.type().hasCells()) {
      throw new Untranslatable();
    }
    return term.type() == Type.INTEGER ? z3.getIntSort() : z3.getBoolSort();
  }

  private BoolExpr truth(Term term) {
    return (BoolExpr) of(term);
  }

  @SuppressWarnings("unchecked") // There is no other kind of number.
  private ArithExpr<IntSort> number(Term term) {
    return (ArithExpr<IntSort>) of(term);
  }

  private Expr<?> of(Term term) {
    Expr<?> known = done.get(term);
    if (known == null) {
      known = translate(term, term.arguments());
      done.put(term, known);
    }
    return known;
  }

  @SuppressWarnings("unchecked") // Z3's methods take generic arrays.
  private Expr<?> translate(Term term, List<Term> parts) {
    if (term.isNonLinear()
        || (term.is(Kind.APPLY) && !term.isConstant() && !predicates.containsKey(term.name()))) {
      throw new Untranslatable();
    }
    return switch (term.kind()) {
      case NUMERAL -> z3.mkInt(term.number().toString());
      case LITERAL -> z3.mkBool(term.is(true));
      case APPLY ->
          predicates.containsKey(term.name())
              ? z3.mkApp(
                  predicates.get(term.name()), parts.stream().map(this::of).toArray(Expr<?>[]::new))
              : z3.mkConst("c" + done.size(), sort(term));
      case ADD -> parts.stream().map(this::number).reduce((a, b) -> z3.mkAdd(a, b)).orElseThrow();
      case MULTIPLY -> z3.mkMul(number(parts.get(0)), number(parts.get(1)));
      case DIVIDE -> z3.mkDiv(number(parts.get(0)), number(parts.get(1)));
      case MOD -> z3.mkMod(number(parts.get(0)), number(parts.get(1)));
      case EQUAL -> z3.mkEq(of(parts.get(0)), of(parts.get(1)));
      case AT_MOST -> z3.mkLe(number(parts.get(0)), number(parts.get(1)));
      case NOT -> z3.mkNot(truth(parts.get(0)));
      case AND -> z3.mkAnd(parts.stream().map(this::truth).toArray(BoolExpr[]::new));
      case OR -> z3.mkOr(parts.stream().map(this::truth).toArray(BoolExpr[]::new));
      case IF -> z3.mkITE(truth(parts.get(0)), number(parts.get(1)), number(parts.get(2)));
      case BOUND, SELECT, STORE, FORALL, LAMBDA -> throw new Untranslatable();
    };
  }

  private static Term back(Expr<?> expr, Map<Expr<?>, Term> constants, TermFactory terms) {
    if (constants.containsKey(expr)) {
      return constants.get(expr);
    }
    if (expr instanceof IntNum number) {
      return terms.number(number.getBigInteger());
    }
    if (!expr.isApp()) {
      throw new Untranslatable();
    }
    List<Term> parts =
        Arrays.stream(expr.getArgs()).map(part -> back(part, constants, terms)).toList();
    return switch (expr.getFuncDecl().getDeclKind()) {
      case Z3_OP_TRUE, Z3_OP_AND -> terms.and(parts);
      case Z3_OP_FALSE, Z3_OP_OR -> terms.or(parts);
      case Z3_OP_NOT -> parts.get(0).not();
      case Z3_OP_IMPLIES -> parts.get(0).implies(parts.get(1));
      case Z3_OP_EQ, Z3_OP_IFF -> parts.get(0).equalTo(parts.get(1));
      case Z3_OP_LE -> parts.get(0).atMost(parts.get(1));
      case Z3_OP_GE -> parts.get(1).atMost(parts.get(0));
      case Z3_OP_LT -> parts.get(0).lessThan(parts.get(1));
      case Z3_OP_GT -> parts.get(1).lessThan(parts.get(0));
      case Z3_OP_ADD -> parts.stream().reduce(Term::plus).orElseThrow();
      case Z3_OP_SUB -> parts.stream().reduce(Term::minus).orElseThrow();
      case Z3_OP_MUL -> parts.stream().reduce(Term::times).orElseThrow();
      case Z3_OP_UMINUS -> parts.get(0).negated();
      case Z3_OP_MOD -> Arithmetic.mod(parts.get(0), parts.get(1));
      case Z3_OP_IDIV -> Arithmetic.divide(parts.get(0), parts.get(1));
      case Z3_OP_ITE -> parts.get(0).choose(parts.get(1), parts.get(2));
      default -> throw new Untranslatable();
    };
  }
}
