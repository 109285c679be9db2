package org.eliaspostings.cli.compare.bits;

import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;

/**
 * Counts positive values in bounded memory. Values from 2^18 are counted by their top 14 bits, and
 * the bits below those are taken to be random.
 */
final class Histogram {
  /** Values below this are frequent enough for an array. */
  static final int SMALL = 1 << 12;

  private static final int EXACT_BITS = 18;
  private static final int TOP_BITS = 14;

  private final long[] small = new long[SMALL];
  private final Int2LongOpenHashMap large = new Int2LongOpenHashMap();
  private long count;

  void add(int value) {
    count++;
    if (value < SMALL) {
      small[value]++;
    } else {
      large.addTo(value & (-1 << droppedBits(value)), 1);
    }
  }

  void addAll(Histogram other) {
    count += other.count;
    for (int value = 0; value < SMALL; value++) {
      small[value] += other.small[value];
    }
    for (Int2LongMap.Entry entry : other.large.int2LongEntrySet()) {
      large.addTo(entry.getIntKey(), entry.getLongValue());
    }
  }

  long count() {
    return count;
  }

  /** How often a value below {@link #SMALL} was added. */
  long countOf(int smallValue) {
    return small[smallValue];
  }

  /** Element i counts the values from 2^i to 2^(i+1) - 1. */
  long[] countsByPowerOfTwo() {
    long[] counts = new long[Integer.SIZE - 1];
    for (int value = 1; value < SMALL; value++) {
      counts[bitLength(value) - 1] += small[value];
    }
    for (Int2LongMap.Entry entry : large.int2LongEntrySet()) {
      counts[bitLength(entry.getIntKey()) - 1] += entry.getLongValue();
    }
    return counts;
  }

  /** The zero-order entropy, in bits for each value. */
  double entropy() {
    double bits = 0;
    for (long times : small) {
      bits += information(times);
    }
    for (Int2LongMap.Entry entry : large.int2LongEntrySet()) {
      long times = entry.getLongValue();
      bits += information(times) + (double) times * droppedBits(entry.getIntKey());
    }
    return bits / count;
  }

  private double information(long times) {
    return times == 0 ? 0 : times * Math.log((double) count / times) / Math.log(2);
  }

  private static int droppedBits(int value) {
    return bitLength(value) <= EXACT_BITS ? 0 : bitLength(value) - TOP_BITS;
  }

  static int bitLength(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }
}
