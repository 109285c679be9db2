package org.eliaspostings.cli.compare.bits;

import java.util.Arrays;

/** A sum of bits for each baseline. It is NaN once a value was out of the baseline's range. */
@SuppressWarnings("EnumOrdinal") // A map would box each sum, for millions of lists.
final class BaselineBits {
  private final double[] bits = new double[Baseline.values().length];

  void add(Baseline baseline, long more) {
    bits[baseline.ordinal()] += more == PackedCodes.OUT_OF_RANGE ? Double.NaN : (double) more;
  }

  void addAll(BaselineBits other) {
    for (int i = 0; i < bits.length; i++) {
      bits[i] += other.bits[i];
    }
  }

  double of(Baseline baseline) {
    return bits[baseline.ordinal()];
  }

  void clear() {
    Arrays.fill(bits, 0);
  }
}
