package org.eliaspostings.page;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Picks the kernel. The Vector API runs everywhere, but is emulated, and far slower than scalar
 * code, without C2 or the right instructions; so it is taken only where it is known to be fast.
 */
final class KernelChoice {
  static final String PROPERTY = "org.eliaspostings.decoder";
  static final String SCALAR = "scalar";
  static final String VECTOR_256 = "vector-256";
  static final String VECTOR_512 = "vector-512";

  /** Older JDKs take a slow path for {@code selectFrom}. */
  private static final int FIRST_FAST_JDK = 25;

  static final String NAME = choose(System.getProperty(PROPERTY), hasVectorModule());

  private KernelChoice() {}

  static Kernel create() {
    return NAME.equals(SCALAR) ? new ScalarKernel() : load("VectorKernel");
  }

  /** Kernels that call a later JDK are compiled apart, so they are known here by name alone. */
  private static Kernel load(String simpleName) {
    try {
      return Class.forName("org.eliaspostings.page." + simpleName)
          .asSubclass(Kernel.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("elias-codec's " + simpleName + " cannot be loaded", e);
    }
  }

  static String choose(@Nullable String requested, boolean hasVectorModule) {
    if (requested == null || requested.isEmpty()) {
      return hasVectorModule ? detect() : SCALAR;
    }
    if (!Set.of(SCALAR, VECTOR_256, VECTOR_512).contains(requested)) {
      throw new IllegalArgumentException(
          PROPERTY + " is \"" + requested + "\"; use scalar, vector-256 or vector-512");
    }
    if (!hasVectorModule && !requested.equals(SCALAR)) {
      throw new IllegalArgumentException(
          PROPERTY + "=" + requested + " needs the JVM flag --add-modules jdk.incubator.vector");
    }
    if (Runtime.version().feature() < 21 && !requested.equals(SCALAR)) {
      throw new IllegalArgumentException(PROPERTY + "=" + requested + " needs Java 21 or later");
    }
    return requested;
  }

  private static boolean hasVectorModule() {
    return ModuleLayer.boot()
        .findModule("jdk.incubator.vector")
        .filter(KernelChoice.class.getModule()::canRead)
        .isPresent();
  }

  private static String detect() {
    try {
      var vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return vm == null ? SCALAR : fastest(Runtime.version().feature(), name -> flag(vm, name));
    } catch (LinkageError | RuntimeException notHotSpot) {
      return SCALAR;
    }
  }

  private static String flag(HotSpotDiagnosticMXBean vm, String name) {
    try {
      return vm.getVMOption(name).getValue();
    } catch (IllegalArgumentException absent) {
      return "";
    }
  }

  /** Decides from HotSpot's flags, where one that this JVM lacks is the empty string. */
  static String fastest(int jdk, UnaryOperator<String> flags) {
    boolean hasC2 =
        flags.apply("UseCompiler").equals("true")
            && flags.apply("TieredStopAtLevel").equals("4")
            && !flags.apply("CompilationMode").equals("quick-only")
            && !flags.apply("NeverActAsServerClassMachine").equals("true")
            && !flags.apply("UseJVMCICompiler").equals("true")
            && !flags.apply("EnableVectorSupport").equals("false");
    String avx = flags.apply("UseAVX");
    if (jdk < FIRST_FAST_JDK || !hasC2 || avx.isEmpty() || Integer.parseInt(avx) < 2) {
      return SCALAR;
    }
    return switch (flags.apply("MaxVectorSize")) {
      case "64" -> VECTOR_512;
      case "32" -> VECTOR_256;
      default -> SCALAR;
    };
  }
}
