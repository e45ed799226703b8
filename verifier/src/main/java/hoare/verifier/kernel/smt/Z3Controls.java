package hoare.verifier.kernel.smt;

import com.microsoft.z3.Native;
import hoare.verifier.smt.SolverUnavailable;
import java.lang.reflect.Field;
import org.sosy_lab.java_smt.api.ProverEnvironment;

/** The settings and the count of one of Z3's provers, for which JavaSMT has no option. */
record Z3Controls(long context, long solver) {
  /**
   * While it works, Z3 takes Ctrl-C for itself and only gives up that question, unless this is off.
   */
  static final String CTRL_C = "ctrl_c";

  static final String LIMIT = "rlimit";
  static final String COUNT = "rlimit count";

  private static final String SIMPLIFY =
      "simplify propagate-values (! ctx-simplify :max_depth 30) (! simplify :pull_cheap_ite true :local_ctx true)";

  /**
   * For one-shot questions. Z3's own choices for integers give parts of their work a time limit.
   * Here polynomials are first tried as bits, which can only find a model.
   */
  private static final String TACTIC =
      """
      (then simplify
        (if (and is-qfnia (not is-qflia))
          (then %1$s elim-uncnstr
            (or-else
              (then (! simplify :hoist_mul true) (! nla2bv :nla2bv_max_bv_size 64)
                (! (then simplify propagate-values max-bv-sharing bit-blast sat) :flat false :hi_div0 true :elim_and true)
                fail-if-undecided)
              (then (! simplify :som true) smt)))
          (if (and has-quantifiers is-lira) lia (then %1$s solve-eqs elim-uncnstr simplify smt))))
      """
          .replace("%1$s", SIMPLIFY);

  static void useTacticsWithoutTimers() {
    Native.globalParamSet("tactic.default_tactic", TACTIC);
  }

  static Z3Controls of(ProverEnvironment prover, Solver.Mode mode) {
    long context = handle(prover, prover.getClass().getSuperclass(), "z3context");
    long solver = handle(prover, prover.getClass(), "z3solver");
    long settings = Native.mkParams(context);
    Native.paramsIncRef(context, settings);
    Native.paramsSetBool(context, settings, Native.mkStringSymbol(context, CTRL_C), false);
    // Where plain search gives up, Z3 would go on with the tactic, which is a question of its own.
    Native.paramsSetUint(context, settings, Native.mkStringSymbol(context, "solver2_unknown"), 0);
    if (mode == Solver.Mode.STEADY) {
      Native.paramsSetUint(context, settings, Native.mkStringSymbol(context, "arith.solver"), 2);
    }
    Native.solverSetParams(context, solver, settings);
    Native.paramsDecRef(context, settings);
    return new Z3Controls(context, solver);
  }

  private static long handle(ProverEnvironment prover, Class<?> owner, String name) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return field.getLong(prover);
    } catch (ReflectiveOperationException otherVersion) {
      throw new SolverUnavailable(otherVersion);
    }
  }

  /** As Z3 takes a limit: 0 would mean none. */
  static int asLimit(long units) {
    return (int) Math.max(1, Math.min(units, Integer.MAX_VALUE));
  }

  /** For each question from now on. */
  void limit(long units) {
    Native.updateParamValue(context, LIMIT, String.valueOf(asLimit(units)));
  }

  /** The resource units that the whole context has used. */
  long count() {
    long statistics = Native.solverGetStatistics(context, solver);
    Native.statsIncRef(context, statistics);
    try {
      for (int i = Native.statsSize(context, statistics) - 1; i >= 0; i--) {
        if (Native.statsGetKey(context, statistics, i).equals(COUNT)) {
          return Native.statsIsUint(context, statistics, i)
              ? Integer.toUnsignedLong(Native.statsGetUintValue(context, statistics, i))
              : (long) Native.statsGetDoubleValue(context, statistics, i);
        }
      }
      return 0;
    } finally {
      Native.statsDecRef(context, statistics);
    }
  }
}
