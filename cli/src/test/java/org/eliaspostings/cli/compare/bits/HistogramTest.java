package org.eliaspostings.cli.compare.bits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistogramTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 11, 12, 17, 18, 21})
  void allValuesOfOneLengthHaveThatEntropy(int power) {
    Histogram histogram = new Histogram();
    for (int value = 1 << power; value < 2 << power; value++) {
      histogram.add(value);
    }

    assertEquals(power, histogram.entropy(), 1e-9);
    assertEquals(1 << power, histogram.countsByPowerOfTwo()[power]);
  }
}
