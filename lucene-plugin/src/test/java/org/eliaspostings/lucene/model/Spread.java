package org.eliaspostings.lucene.model;

import java.util.List;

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
  TWO_PEAKS,
  /** As random docs' gaps are, for Elias-Fano and Rice. The mean is about a 20th of the bound. */
  GEOMETRIC,
  /** Evenly spread but for a few larger ones, for packed values with patches. */
  PATCHY;

  /** Those that the golden indexes of versions 1 and 2 hold. */
  public static final List<Spread> ORIGINAL = List.of(values()).subList(0, GEOMETRIC.ordinal());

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
      case GEOMETRIC ->
          (int) ((long) Long.numberOfTrailingZeros(noise | 1 << 20) << bits >> 5) + (wide >> 5);
      case PATCHY -> percent == 0 ? wide : wide >> (bits / 2);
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
