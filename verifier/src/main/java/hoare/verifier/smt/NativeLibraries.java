package hoare.verifier.smt;

import com.microsoft.z3.Native;
import java.net.URISyntaxException;
import java.nio.file.Path;

/** Loads Z3's native libraries. Maven puts them beside Z3's jar, so no setting is needed. */
final class NativeLibraries {
  private NativeLibraries() {}

  /** Loads {@code z3} or {@code z3java}. */
  static void load(String name) {
    // Without this, Z3's binding looks for its library on java.library.path.
    System.setProperty("z3.skipLibraryLoad", "true");
    try {
      Path jar = Path.of(Native.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      String library = name.startsWith("lib") ? name : "lib" + name;
      System.load(jar.toString().replaceFirst("\\.jar$", "-" + library + "-x64.so"));
    } catch (URISyntaxException | UnsatisfiedLinkError failure) {
      throw new SolverUnavailable(failure);
    }
  }
}
