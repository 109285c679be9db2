package org.eliaspostings.cli.compare.bits;

import static org.eliaspostings.cli.compare.bits.Histogram.bitLength;

import org.eliaspostings.codes.Codes;

/**
 * Takes one list after another, and prices each under the baselines that code a list as a whole.
 * Some take its values, and some their running sums, which for gaps are the doc IDs plus 1.
 */
final class RisingList {
  /** So that memory is bounded, a longer list is coded in stretches of this many values. */
  static final int STRETCH = 1 << 16;

  /** For a reader who knows no bound on the sums, and must be told the last. */
  static final long UNBOUNDED = -1;

  private final int[] valuesLessOne = new int[STRETCH];

  /** Element i is the sum of the stretch's first i values. */
  private final long[] sums = new long[STRETCH + 1];

  private final AdaptivePages pages = new AdaptivePages();
  private final PackedCodes packed = new PackedCodes();
  private final EliasFano eliasFano = new EliasFano();
  private final BaselineBits bits = new BaselineBits();
  private int count;
  private long countBefore;
  private long sumBefore;

  void add(int value) {
    assert value > 0;
    if (count == STRETCH) {
      priceStretch(UNBOUNDED);
    }
    pages.add(value);
    valuesLessOne[count] = value - 1;
    sums[count + 1] = sums[count] + value;
    count++;
  }

  long sum() {
    return sumBefore + sums[count];
  }

  /** Ends the list, for a reader who knows its length and that no sum is above {@code bound}. */
  void finish(long bound, BaselineBits total) {
    assert count > 0 && (bound == UNBOUNDED || bound >= sum());
    priceStretch(bound == UNBOUNDED ? UNBOUNDED : bound - sumBefore);
    total.addAll(bits);
    total.add(Baseline.ADAPTIVE, pages.bits());
    total.add(
        Baseline.ELIAS_FANO,
        bound == UNBOUNDED
            ? deltaBits(sumBefore) + EliasFano.bits(countBefore, sumBefore)
            : EliasFano.bits(countBefore, bound));
    bits.clear();
    pages.clear();
    countBefore = 0;
    sumBefore = 0;
  }

  private void priceStretch(long known) {
    long sum = sums[count];
    long told = known == UNBOUNDED ? deltaBits(sum) : 0;
    long bound = known == UNBOUNDED ? sum : known;
    bits.add(Baseline.STREAM_VBYTE, PackedCodes.streamVByte(valuesLessOne, count));
    bits.add(Baseline.SIMPLE_8B, PackedCodes.simple8b(valuesLessOne, count));
    bits.add(Baseline.SIMPLE_16, packed.simple16(valuesLessOne, count));
    bits.add(Baseline.OPT_PFOR, packed.optPFor(valuesLessOne, count));
    long divisor = golombDivisor(count, bound);
    bits.add(Baseline.GOLOMB, told + golomb(divisor));
    bits.add(Baseline.RICE, told + golomb(Long.highestOneBit(divisor)));
    bits.add(Baseline.PARTITIONED_ELIAS_FANO, told + eliasFano.partitioned(sums, count, bound));
    bits.add(
        Baseline.INTERPOLATIVE,
        known == UNBOUNDED
            ? told + interpolate(1, count, 1, sum - 1)
            : interpolate(1, count + 1, 1, bound));
    countBefore += count;
    sumBefore += sum;
    count = 0;
  }

  /** The best divisor if each number up to the bound is a sum with the same chance. */
  private static long golombDivisor(int count, long bound) {
    double chance = (double) count / bound;
    return Math.max(1, (long) Math.ceil(Math.log(2 - chance) / -Math.log1p(-chance)));
  }

  private long golomb(long divisor) {
    long total = 0;
    for (int i = 0; i < count; i++) {
      total +=
          valuesLessOne[i] / divisor + 1 + truncatedBinaryBits(valuesLessOne[i] % divisor, divisor);
    }
    return total;
  }

  /** The bits of {@code sums[from..to)}, which all lie from {@code low} to {@code high}. */
  private long interpolate(int from, int to, long low, long high) {
    long choices = high - low + 1 - (to - from - 1);
    if (from == to || choices == 1) {
      return 0;
    }
    int middle = (from + to) >>> 1;
    long sumAtMiddle = sums[middle];
    return truncatedBinaryBits(sumAtMiddle - low - (middle - from), choices)
        + interpolate(from, middle, low, sumAtMiddle - 1)
        + interpolate(middle + 1, to, sumAtMiddle + 1, high);
  }

  private static int truncatedBinaryBits(long choice, long choices) {
    int longer = bitLength(choices);
    return choice < (1L << longer) - choices ? longer - 1 : longer;
  }

  private static long deltaBits(long value) {
    return Codes.DELTA.length(value);
  }
}
