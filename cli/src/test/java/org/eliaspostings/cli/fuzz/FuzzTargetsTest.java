package org.eliaspostings.cli.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Keeps the fuzz targets working, without Jazzer. */
class FuzzTargetsTest {
  private static final String TARGETS = "org.eliaspostings.cli.fuzz.FuzzTarget#NAMES";

  @TempDir Path folder;

  @ParameterizedTest
  @FieldSource(TARGETS)
  void acceptsItsSeedsAndSurvivesDamageToThem(String name) throws IOException {
    FuzzTarget target = FuzzTarget.named(name, folder);
    List<byte[]> seeds = target.seeds();
    for (byte[] seed : seeds) {
      assertTrue(accepts(target, seed), HexFormat.of().formatHex(seed));
    }
    var random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 200; round++) {
      byte[] seed = seeds.get(random.nextInt(seeds.size()));
      byte[] input = Arrays.copyOf(seed, seed.length - random.nextInt(2));
      input[random.nextInt(input.length)] ^= (byte) (1 << random.nextInt(Byte.SIZE));
      refused += accepts(target, input) ? 0 : 1;
    }
    assertTrue(refused > 0, "no damage was noticed");
  }

  private static boolean accepts(FuzzTarget target, byte[] input) {
    return assertDoesNotThrow(() -> target.accepts(input), () -> HexFormat.of().formatHex(input));
  }
}
