package org.eliaspostings.list.array;

import static org.eliaspostings.list.array.ArrayLayout.WIDTH_BITS;
import static org.eliaspostings.list.array.ArrayLayout.ZEROS_BITS;

import org.eliaspostings.page.bits.Bits;

/**
 * Reads the gaps or the freqs of a block's pooled lists. They are one gamma run, as a page has it,
 * but with the length of its prefixes stated. So any list's values are found by counting ones, and
 * are read in place.
 */
final class PoolReader {
  /** The length of what {@link PoolWriter#writeHead} writes. */
  static final int HEAD_BITS = WIDTH_BITS + ZEROS_BITS;

  private static final int MAX_WIDTH = 31;

  private final BlockBits bits;
  private final int order;
  private final int prefixes;
  private final int mantissas;
  private final int end;

  // Where the next value's two parts start.
  private int prefixBit;
  private int mantissaBit;

  /** Starts on {@code count} values at a bit. The caller must check that their end is in bounds. */
  PoolReader(BlockBits bits, long head, int start, int count) {
    this.bits = bits;
    order = (int) Bits.low(head, WIDTH_BITS);
    int zeros = (int) Bits.low(head >>> WIDTH_BITS, ZEROS_BITS);
    prefixes = start;
    mantissas = start + zeros + count;
    end = mantissas + zeros + count * order;
    prefixBit = prefixes;
    mantissaBit = mantissas;
  }

  /** Returns the bit after the last value. */
  int end() {
    return end;
  }

  /** Moves to a value, by its index. */
  void seek(int index) {
    prefixBit = bits.afterOnes(prefixes, index, mantissas);
    mantissaBit = mantissas + prefixBit - prefixes + index * (order - 1);
  }

  /**
   * Fills the slots from {@code from} on with running totals, modulo 2^32: each is the one before
   * it, plus the next value, plus one. Returns the last total in full.
   */
  long readTotals(long base, int[] slots, int from) {
    int prefix = prefixBit;
    int mantissa = mantissaBit;
    long bias = (1L << order) - 1;
    long total = base;
    long ones = 0;
    for (int slot = from; slot < slots.length; slot++) {
      if (ones == 0) {
        ones = bits.peek(prefix);
      }
      int zeros = Long.numberOfTrailingZeros(ones);
      int width = zeros + order;
      ones >>>= zeros + 1;
      prefix += zeros + 1;
      if (((MAX_WIDTH - width) | (mantissas - prefix) | (end - mantissa - width)) < 0) {
        throw BlockBits.malformed("a pooled list goes past the end of its pool");
      }
      total += (bits.field(mantissa, width) | 1L << width) - bias;
      mantissa += width;
      slots[slot] = (int) total;
    }
    prefixBit = prefix;
    mantissaBit = mantissa;
    return total;
  }
}
