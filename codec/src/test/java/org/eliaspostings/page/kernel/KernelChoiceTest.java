package org.eliaspostings.page.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelChoiceTest {
  @ParameterizedTest
  @CsvSource({
    "25, UseAVX, 3, vector-512",
    "25, MaxVectorSize, 32, vector-256",
    "25, MaxVectorSize, 16, scalar",
    "25, UseAVX, 1, scalar",
    "25, UseAVX, '', scalar",
    "25, TieredStopAtLevel, 1, scalar",
    "25, UseCompiler, false, scalar",
    "25, CompilationMode, quick-only, scalar",
    "25, UseJVMCICompiler, true, scalar",
    "21, UseAVX, 3, vector-512",
    "17, UseAVX, 3, scalar",
    "24, UseAVX, 3, vector-512"
  })
  void vectorsAreTakenOnlyWhereTheyAreFast(int jdk, String flag, String value, String expected) {
    var flags =
        new HashMap<>(
            Map.of(
                "UseCompiler", "true",
                "TieredStopAtLevel", "4",
                "UseAVX", "3",
                "MaxVectorSize", "64"));
    flags.put(flag, value);
    assertEquals(expected, KernelChoice.fastest(jdk, name -> flags.getOrDefault(name, "")));
  }

  @Test
  void thePropertyOverridesOrSaysWhyNot() {
    assertEquals("scalar", KernelChoice.dictated(null, false, 25));
    assertEquals("scalar", KernelChoice.dictated(null, true, 17));
    assertNull(KernelChoice.dictated("", true, 25));
    assertEquals("scalar", KernelChoice.dictated("scalar", true, 25));
    assertEquals("vector-256", KernelChoice.dictated("vector-256", true, 25));
    assertTrue(refusal("vector-512", false, 25).contains("--add-modules jdk.incubator.vector"));
    assertTrue(refusal("vector-256", true, 17).contains("needs Java 21"));
    assertTrue(refusal("fast", true, 25).contains("use scalar, vector-256 or vector-512"));
  }

  private static String refusal(String requested, boolean hasModule, int jdk) {
    return assertThrows(
            IllegalArgumentException.class, () -> KernelChoice.dictated(requested, hasModule, jdk))
        .getMessage();
  }
}
