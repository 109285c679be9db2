package org.eliaspostings.page;

import static org.eliaspostings.page.Layout.DELTA;
import static org.eliaspostings.page.Layout.EQUAL;
import static org.eliaspostings.page.Layout.HEADER_BITS;
import static org.eliaspostings.page.Layout.MAX_ORDER;
import static org.eliaspostings.page.Layout.UNARY;

import org.eliaspostings.page.bits.Bits;

/** Finds the cheapest of gamma, delta, unary and equal for some values, and the best order. */
final class RunPlan {
  /** Delta decodes at half of gamma's speed, so it must save one bit in this many. */
  private static final int DELTA_GAIN = 24;

  /** A run of fewer values cannot win back delta's longer header. */
  private static final int MIN_DELTA_VALUES = 8;

  /** Delta saves nothing on a prefix of fewer zeros. */
  private static final int MIN_DELTA_SPREAD = 5;

  int header;
  int deltaOrder;

  /** The run's length, header included. */
  int bits;

  /** The length that unary would take, header included. */
  long unaryBits;

  private final PrefixCounts counts = new PrefixCounts();

  void choose(int[] values, int from, int count) {
    counts.count(values, from, count);
    chooseGamma(count);
    if (count >= MIN_DELTA_VALUES && counts.maxLength - header >= MIN_DELTA_SPREAD) {
      considerDelta(values, from, count);
    }
    unaryBits = HEADER_BITS + counts.sum + count;
    if (unaryBits <= bits) {
      take(UNARY, (int) unaryBits);
    }
    int first = values[from];
    // No value is above the union of their bits, so only equal ones add up to so many times it.
    if (counts.sum == (long) counts.union * count && HEADER_BITS + gammaBits(first + 1) <= bits) {
      take(EQUAL, HEADER_BITS + gammaBits(first + 1));
    }
  }

  void take(int header, int bits) {
    this.header = header;
    this.bits = bits;
  }

  /** Returns the number of values that are not zero, or somewhat fewer. */
  int fewestNonZero() {
    return reaching(0);
  }

  /**
   * Under order k, a value takes k + 1 bits, and two more for each zero in its prefix. The search
   * goes down. A prefix that drops under one order drops under all lower ones but one; so once half
   * of them drop, no lower order saves more than a bit a value.
   */
  private void chooseGamma(int count) {
    int order = counts.maxLength;
    int total = count * (order + 1);
    for (; order > MAX_ORDER; order--) {
      total += 2 * counts.drops(order - 1) - count;
    }
    // The length, and below it the order reversed: on a tie, a higher one has shorter prefixes.
    int best = (total << 5) | (31 - order);
    while (order > 0) {
      int rise = 2 * counts.drops(--order) - count;
      total += rise;
      if ((rise | total - count - (best >>> 5)) >= 0) {
        break;
      }
      best = Math.min(best, (total << 5) | (31 - order));
    }
    take(31 - (best & 31), HEADER_BITS + (best >>> 5));
  }

  /**
   * Estimates delta's best order, and counts exactly only if it looks good. Where gamma pays twice
   * for each zero of a prefix, delta pays once, and two bits at the first, third, seventh and 15th.
   */
  private void considerDelta(int[] values, int from, int count) {
    int toBeat = bits - bits / DELTA_GAIN;
    int bestEstimate = toBeat;
    int bestOrder = -1;
    int zeros = (bits - HEADER_BITS - count * (header + 1)) / 2;
    for (int order = header; order >= Math.max(0, header - 3); order--) {
      zeros += order < header ? reaching(order) : 0;
      int steps =
          reaching(order) + reaching(order + 3) + reaching(order + 7) + reaching(order + 15);
      int estimate = 2 * HEADER_BITS + count * (order + 1) + zeros + 2 * steps;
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

  /** Returns the number of values that reach 2^k, or somewhat fewer. */
  private int reaching(int k) {
    return k < counts.maxLength ? counts.drops(k) : 0;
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
