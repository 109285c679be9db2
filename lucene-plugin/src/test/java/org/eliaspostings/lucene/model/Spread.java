package org.eliaspostings.lucene.model;

/**
 * Distributions of values, each of which suits another mode of the adaptive coding. The golden
 * indexes were written from these, so the values must never change.
 */
public enum Spread {
  /** Equal values; as gaps, consecutive docs. */
  ZERO,
  /** Equal values above zero. */
  CONSTANT,
  /** Geometric values, for unary; as gaps, a bit set. */
  DENSE,
  /** For gamma of a higher order. */
  UNIFORM,
  /** Mostly zeros, for a sparse run. */
  RARE,
  /** Tiny and huge values with nothing between, for delta. */
  TWO_PEAKS;

  /** Returns the value for a key, which is below 2^bits for 4 to 31 bits. */
  public int value(int bits, long key) {
    long noise = noise(key);
    int wide = (int) (noise >>> (Long.SIZE - bits));
    int percent = (int) (noise & 0xFFFF) % 100;
    return switch (this) {
      case ZERO -> 0;
      case CONSTANT -> bits - 1;
      case DENSE -> Long.numberOfTrailingZeros(noise | 1 << 10);
      case UNIFORM -> wide;
      case RARE -> percent < 6 ? wide : 0;
      case TWO_PEAKS -> percent < 42 ? 0 : percent < 70 ? 1 : wide | 1 << (bits - 1);
    };
  }

  /** Mixes a key into 64 bits that look random. */
  public static long noise(long key) {
    long mixed = (key + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 32) * 0xD6E8FEB86659FD93L;
    mixed = (mixed ^ mixed >>> 32) * 0xD6E8FEB86659FD93L;
    return mixed ^ mixed >>> 32;
  }
}
