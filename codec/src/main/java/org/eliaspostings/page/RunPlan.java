package org.eliaspostings.page;

import static org.eliaspostings.page.Layout.DELTA;
import static org.eliaspostings.page.Layout.EQUAL;
import static org.eliaspostings.page.Layout.HEADER_BITS;
import static org.eliaspostings.page.Layout.MAX_ORDER;
import static org.eliaspostings.page.Layout.UNARY;

import java.util.Arrays;

/**
 * Finds the cheapest of gamma, delta, unary and equal for some values, and the best order. One pass
 * gives the exact length under every gamma order.
 */
final class RunPlan {
  /** Delta decodes at half of gamma's speed, so it must save one bit in this many. */
  private static final int DELTA_GAIN = 24;

  /** A run of fewer values cannot win back delta's longer header. */
  private static final int MIN_DELTA_VALUES = 8;

  int header;
  int deltaOrder;

  /** The run's length, header included. */
  int bits;

  /** The length that unary would take, header included. */
  long unaryBits;

  int zeros;

  // How many values have each bit length, and each length once their leading ones are cleared.
  private final int[] lengths = new int[Integer.SIZE];
  private final int[] tails = new int[Integer.SIZE];

  void choose(int[] values, int from, int count) {
    int first = values[from];
    int union = 0;
    int differences = 0;
    long sum = 0;
    for (int i = from; i < from + count; i++) {
      int value = values[i];
      int length = Bits.length(value);
      lengths[length]++;
      tails[Bits.length(value ^ (1 << length) - 1)]++;
      union |= value;
      differences |= value ^ first;
      sum += value;
    }
    int maxLength = Bits.length(union);
    zeros = lengths[0];
    chooseGamma(count, maxLength);
    if (count >= MIN_DELTA_VALUES) {
      considerDelta(values, from, count, maxLength);
    }
    unaryBits = HEADER_BITS + sum + count;
    if (unaryBits <= bits) {
      take(UNARY, (int) unaryBits);
    }
    if (differences == 0 && HEADER_BITS + gammaBits(first + 1) <= bits) {
      take(EQUAL, HEADER_BITS + gammaBits(first + 1));
    }
    Arrays.fill(lengths, 0, maxLength + 1, 0);
    Arrays.fill(tails, 0, maxLength + 1, 0);
  }

  void take(int header, int bits) {
    this.header = header;
    this.bits = bits;
  }

  /**
   * Under order k, a value of length b has a mantissa of k bits if b <= k. Otherwise it has b - 1
   * bits, or b if adding 2^k carries out of the top: that is, if its tail is no longer than k.
   */
  private void chooseGamma(int count, int maxLength) {
    int longMantissas = 0;
    for (int length = 1; length <= maxLength; length++) {
      longMantissas += (length - 1) * lengths[length];
    }
    int shortValues = 0;
    int shortTails = 0;
    bits = Integer.MAX_VALUE;
    for (int order = 0; order <= Math.min(maxLength, MAX_ORDER); order++) {
      shortValues += lengths[order];
      shortTails += tails[order];
      longMantissas -= Math.max(0, order - 1) * lengths[order];
      int mantissas = longMantissas + shortTails - shortValues + order * shortValues;
      int total = HEADER_BITS + 2 * mantissas - count * (order - 1);
      // On a tie the higher order wins: it has fewer prefix bits to scan.
      if (total <= bits) {
        take(order, total);
      }
    }
  }

  /** Estimates delta's best order from the lengths, and counts exactly only if it looks good. */
  private void considerDelta(int[] values, int from, int count, int maxLength) {
    int toBeat = bits - bits / DELTA_GAIN;
    int bestEstimate = toBeat;
    int bestOrder = -1;
    for (int order = Math.max(0, header - 3); order <= header; order++) {
      int estimate = 2 * HEADER_BITS;
      for (int length = 0; length <= maxLength; length++) {
        int width = Math.max(order, length - 1 + (length == order + 1 ? 1 : 0));
        estimate += lengths[length] * (width + gammaBits(width - order + 1));
      }
      if (estimate < bestEstimate) {
        bestEstimate = estimate;
        bestOrder = order;
      }
    }
    if (bestOrder >= 0) {
      int exact = deltaBits(values, from, count, bestOrder);
      if (exact < toBeat) {
        take(DELTA, exact);
        deltaOrder = bestOrder;
      }
    }
  }

  private static int deltaBits(int[] values, int from, int count, int order) {
    int total = 2 * HEADER_BITS;
    for (int i = from; i < from + count; i++) {
      int width = Bits.length(values[i] + (1 << order)) - 1;
      total += width + gammaBits(width - order + 1);
    }
    return total;
  }

  /** Returns the length of the gamma codeword of an unsigned, non-zero value. */
  static int gammaBits(int value) {
    return 2 * Bits.length(value) - 1;
  }
}
