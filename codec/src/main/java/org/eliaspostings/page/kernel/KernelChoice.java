package org.eliaspostings.page.kernel;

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

  private static final int FIRST_VECTOR_JDK = 21;

  /** The name that the property or the JVM's modules dictate, or null if the processor decides. */
  private static final @Nullable String DICTATED =
      dictated(System.getProperty(PROPERTY), hasVectorModule(), Runtime.version().feature());

  /** Asking for the JVM's flags loads its management beans, so that waits until it matters. */
  private static final class Detected {
    static final String NAME = detect();
  }

  private KernelChoice() {}

  /** A kernel that is asked for by name runs from the start. */
  static Kernel create() {
    return DICTATED == null ? new WarmingKernel(new Rehearsal()) : load();
  }

  static String name() {
    return DICTATED == null ? Detected.NAME : DICTATED;
  }

  /** The vector kernel calls a later JDK and is compiled apart, so it is known here by name. */
  static Kernel load() {
    if (name().equals(SCALAR)) {
      return new ScalarKernel();
    }
    try {
      return Class.forName("org.eliaspostings.page.kernel.VectorKernel")
          .asSubclass(Kernel.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("elias-codec's vector decoder cannot be loaded", e);
    }
  }

  static @Nullable String dictated(@Nullable String requested, boolean hasVectorModule, int jdk) {
    if (requested == null || requested.isEmpty()) {
      return hasVectorModule && jdk >= FIRST_VECTOR_JDK ? null : SCALAR;
    }
    if (!Set.of(SCALAR, VECTOR_256, VECTOR_512).contains(requested)) {
      throw new IllegalArgumentException(
          PROPERTY + " is \"" + requested + "\"; use scalar, vector-256 or vector-512");
    }
    if (jdk < FIRST_VECTOR_JDK && !requested.equals(SCALAR)) {
      throw new IllegalArgumentException(PROPERTY + "=" + requested + " needs Java 21 or later");
    }
    if (!hasVectorModule && !requested.equals(SCALAR)) {
      throw new IllegalArgumentException(
          PROPERTY + "=" + requested + " needs the JVM flag --add-modules jdk.incubator.vector");
    }
    return requested;
  }

  private static boolean hasVectorModule() {
    Module vector = ModuleLayer.boot().findModule("jdk.incubator.vector").orElse(null);
    return vector != null && KernelChoice.class.getModule().canRead(vector);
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
    if (jdk < FIRST_VECTOR_JDK || !hasC2 || avx.isEmpty() || Integer.parseInt(avx) < 2) {
      return SCALAR;
    }
    return switch (flags.apply("MaxVectorSize")) {
      case "64" -> VECTOR_512;
      case "32" -> VECTOR_256;
      default -> SCALAR;
    };
  }
}
