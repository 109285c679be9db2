package org.eliaspostings.page;

import org.eliaspostings.page.bits.Bits;

/**
 * Gives the exact length of some values' gamma prefixes under every order, from one pass.
 *
 * <p>From order k to k + 1, a value's prefix either <em>drops</em> by one zero or stays; and from
 * the value's own length on, it has no zeros. So it is enough to count each order's drops. A
 * value's drops under 16 orders are the nibbles of one word, and adding words counts them all.
 */
final class PrefixCounts {
  private static final int ORDERS = 16;
  private static final long EACH_ORDER = 0x1111_1111_1111_1111L;
  private static final long EVEN_ORDERS = 0x0F0F_0F0F_0F0F_0F0FL;
  private static final long LOW_BYTES = 0x00FF_00FF_00FF_00FFL;
  private static final long LOW_NIBBLES = 0x000F_000F_000F_000FL;

  /** For each n, a drop under every order below n. */
  private static final long[] BELOW = new long[Integer.SIZE];

  /** For each n, a drop under order n - 1 alone. */
  private static final long[] JUST_BELOW = new long[Integer.SIZE];

  private static final int SMALL = 1 << 11;
  private static final long[] SMALL_DROPS = new long[SMALL];

  static {
    for (int n = 1; n < Integer.SIZE; n++) {
      BELOW[n] = EACH_ORDER >>> (4 * Math.max(0, ORDERS - n));
      JUST_BELOW[n] = BELOW[n] - BELOW[n - 1];
    }
    for (int value = 0; value < SMALL; value++) {
      SMALL_DROPS[value] = dropsOf(value);
    }
  }

  /** The bits that any value has. */
  int union;

  /** The length of the largest value. */
  int maxLength;

  long sum;

  // The drops under even and odd orders, a byte each. The last four values or fewer are counted
  // apart in nibbles, so no byte reaches 256.
  private long even;
  private long odd;

  // The same for orders 16 to 31.
  private long highEven;
  private long highOdd;

  private final long[] lanes = new long[8];

  /** A prefix drops under each order below the value's length, but that of its highest zero. */
  private static long dropsOf(int value) {
    int length = Bits.length(value);
    return BELOW[length & 31] - JUST_BELOW[Bits.length(value ^ (1 << length) - 1) & 31];
  }

  void count(int[] values, int from, int count) {
    even = 0;
    odd = 0;
    highEven = 0;
    highOdd = 0;
    int end = from + count;
    int tail = from + (count - 1 & ~3);
    // Zeros, which count for nothing, stand in for values past the end.
    int a = values[tail];
    int b = Bits.intOrZero(values, tail + 1, end);
    int c = Bits.intOrZero(values, tail + 2, end);
    int d = Bits.intOrZero(values, tail + 3, end);
    long last = dropsOf(a) + dropsOf(b) + dropsOf(c) + dropsOf(d);
    long highLast = highDrops(a, b, c, d);
    sum = (long) a + b + c + d;
    union = a | b | c | d;
    for (int i = from; i < tail; ) {
      i = addSmall(values, i, tail);
      i = addLarge(values, i, tail);
    }
    maxLength = Bits.length(union);
    spread(0, even, odd, last);
    spread(4, highEven, highOdd, highLast);
  }

  /** Counts four values at a time while all are small, and returns where it stopped. */
  private int addSmall(int[] values, int from, int end) {
    long even = 0;
    long odd = 0;
    int sum = 0;
    int union = 0;
    int i = from;
    for (; i < end; i += 4) {
      int a = values[i];
      int b = values[i + 1];
      int c = values[i + 2];
      int d = values[i + 3];
      int any = a | b | c | d;
      if (any >= SMALL) {
        break;
      }
      long drops = small(a) + small(b) + small(c) + small(d);
      sum += a + b + c + d;
      union |= any;
      even += drops & EVEN_ORDERS;
      odd += drops >>> 4 & EVEN_ORDERS;
    }
    this.even += even;
    this.odd += odd;
    this.sum += sum;
    this.union |= union;
    return i;
  }

  /** Counts values of any size until four are far below large, and returns where it stopped. */
  private int addLarge(int[] values, int from, int end) {
    int i = from;
    for (int any = SMALL; i < end && any >= SMALL / 8; i += 4) {
      int a = values[i];
      int b = values[i + 1];
      int c = values[i + 2];
      int d = values[i + 3];
      any = a | b | c | d;
      long drops = dropsOf(a) + dropsOf(b) + dropsOf(c) + dropsOf(d);
      long high = highDrops(a, b, c, d);
      sum += (long) a + b + c + d;
      union |= any;
      even += drops & EVEN_ORDERS;
      odd += drops >>> 4 & EVEN_ORDERS;
      highEven += high & EVEN_ORDERS;
      highOdd += high >>> 4 & EVEN_ORDERS;
    }
    return i;
  }

  private static long highDrops(int a, int b, int c, int d) {
    if ((a | b | c | d) >>> ORDERS < SMALL) {
      return small(a >>> ORDERS) + small(b >>> ORDERS) + small(c >>> ORDERS) + small(d >>> ORDERS);
    }
    return dropsOf(a >>> ORDERS)
        + dropsOf(b >>> ORDERS)
        + dropsOf(c >>> ORDERS)
        + dropsOf(d >>> ORDERS);
  }

  private static long small(int value) {
    return SMALL_DROPS[value & SMALL - 1];
  }

  /** Adds the nibbles to the bytes of 16 orders, in lanes of 16 bits: orders n, n + 4 and so on. */
  private void spread(int at, long even, long odd, long last) {
    lanes[at] = (even & LOW_BYTES) + (last & LOW_NIBBLES);
    lanes[at + 1] = (odd & LOW_BYTES) + (last >>> 4 & LOW_NIBBLES);
    lanes[at + 2] = (even >>> 8 & LOW_BYTES) + (last >>> 8 & LOW_NIBBLES);
    lanes[at + 3] = (odd >>> 8 & LOW_BYTES) + (last >>> 12 & LOW_NIBBLES);
  }

  /** Returns how many prefixes are longer under an order below 32 than under the next. */
  int drops(int order) {
    return (char) (lanes[(order >>> 2 & 4) | (order & 3)] >>> (4 * (order & 12)));
  }
}
