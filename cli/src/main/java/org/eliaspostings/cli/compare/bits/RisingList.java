package org.eliaspostings.cli.compare.bits;

import static org.eliaspostings.cli.compare.bits.Histogram.bitLength;

/**
 * The running sums of one list's values, and what the codes for whole lists spend on them:
 * Elias-Fano, binary interpolative coding, and our adaptive pages.
 */
final class RisingList {
  /** Interpolative coding needs its list in memory, so a longer list is coded in runs. */
  static final int RUN_LENGTH = 1 << 16;

  private final long[] run = new long[RUN_LENGTH];
  private final AdaptivePages pages = new AdaptivePages();
  private int runLength;
  private long sumBeforeRun;
  private long bitsBeforeRun;
  private long sum;
  private long length;

  void clear() {
    pages.clear();
    runLength = 0;
    sumBeforeRun = 0;
    bitsBeforeRun = 0;
    sum = 0;
    length = 0;
  }

  void add(int value) {
    if (runLength == RUN_LENGTH) {
      bitsBeforeRun += runAndItsSumBits();
      sumBeforeRun = sum;
      runLength = 0;
    }
    pages.add(value);
    sum += value;
    length++;
    run[runLength++] = sum;
  }

  long sum() {
    return sum;
  }

  long adaptiveBits() {
    return pages.bits();
  }

  /** Interpolative bits, for a reader who knows that no sum is above {@code bound}. */
  long interpolativeBits(long bound) {
    return bitsBeforeRun + interpolate(0, runLength, sumBeforeRun + 1, bound);
  }

  /** Interpolative bits, for a reader who must be told the last sum. */
  long interpolativeBits() {
    return bitsBeforeRun + runAndItsSumBits();
  }

  /** Elias-Fano bits, for a reader who knows that no sum is above {@code bound}. */
  long eliasFanoBits(long bound) {
    int lowBits = bitLength(bound / length) - 1;
    return length * lowBits + length + Math.ceilDiv(bound, 1L << lowBits);
  }

  /** Elias-Fano bits, for a reader who must be told the last sum. */
  long eliasFanoBits() {
    return deltaBits(sum) + eliasFanoBits(sum);
  }

  private long runAndItsSumBits() {
    return deltaBits(sum - sumBeforeRun) + interpolate(0, runLength - 1, sumBeforeRun + 1, sum - 1);
  }

  /** The bits of {@code run[from..to)}, whose sums all lie from {@code low} to {@code high}. */
  private long interpolate(int from, int to, long low, long high) {
    long choices = high - low + 1 - (to - from - 1);
    if (from == to || choices == 1) {
      return 0;
    }
    int middle = (from + to) >>> 1;
    long sumAtMiddle = run[middle];
    return truncatedBinaryBits(sumAtMiddle - low - (middle - from), choices)
        + interpolate(from, middle, low, sumAtMiddle - 1)
        + interpolate(middle + 1, to, sumAtMiddle + 1, high);
  }

  private static int truncatedBinaryBits(long choice, long choices) {
    int longer = bitLength(choices);
    return choice < (1L << longer) - choices ? longer - 1 : longer;
  }

  private static int deltaBits(long value) {
    return bitLength(value) + 2 * bitLength(bitLength(value)) - 2;
  }
}
