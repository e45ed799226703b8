package hoare.verifier.kernel.smt;

import com.microsoft.z3.Native;
import hoare.verifier.smt.SolverUnavailable;
import java.lang.reflect.Field;
import org.sosy_lab.java_smt.api.ProverEnvironment;

/**
 * While it works, Z3 takes Ctrl-C for itself and only gives up that question. The setting that
 * stops this belongs to each solver, and JavaSMT has no option for it.
 */
final class CtrlC {
  static final String SETTING = "ctrl_c";

  private CtrlC() {}

  static void leaveToTheJvm(ProverEnvironment z3Prover) {
    long context = handle(z3Prover, z3Prover.getClass().getSuperclass(), "z3context");
    long solver = handle(z3Prover, z3Prover.getClass(), "z3solver");
    long settings = Native.mkParams(context);
    Native.paramsIncRef(context, settings);
    Native.paramsSetBool(context, settings, Native.mkStringSymbol(context, SETTING), false);
    Native.solverSetParams(context, solver, settings);
    Native.paramsDecRef(context, settings);
  }

  private static long handle(ProverEnvironment z3Prover, Class<?> owner, String name) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return field.getLong(z3Prover);
    } catch (ReflectiveOperationException otherVersion) {
      throw new SolverUnavailable(otherVersion);
    }
  }
}
