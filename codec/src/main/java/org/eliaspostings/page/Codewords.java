package org.eliaspostings.page;

import org.eliaspostings.page.bits.Bits;

/**
 * Turns values into the bits of their codewords, four values to a word where they fit.
 *
 * <p>A word is built from its last value back, below a one that marks its end. So no word waits for
 * the one before it, and {@link BitSink#writeMarked} has a quarter as many to join.
 */
final class Codewords {
  /** Four mantissas this long fit a word, and so do their prefixes. */
  private static final int MAX_MANTISSA_BITS = Bits.PEEK_BITS - 4;

  /** Up to this many values are quicker to write without the arrays. */
  private static final int FEW = 12;

  private final long[] prefixes = new long[Layout.PAGE_SIZE];
  private final long[] mantissas = new long[Layout.PAGE_SIZE];

  void writeUnary(BitSink out, int[] values, int from, int count) {
    int end = from + count;
    for (int i = from; i < end; ) {
      int words = 0;
      for (; i < end - 3; i += 4) {
        int a = values[i];
        int b = values[i + 1];
        int c = values[i + 2];
        int d = values[i + 3];
        if (4L + a + b + c + d > Bits.PEEK_BITS) {
          break;
        }
        prefixes[words++] = unary(a, unary(b, unary(c, 3L << d)));
      }
      out.writeMarked(prefixes, words);
      for (int stop = Math.min(end, i + 4); i < stop; i++) {
        out.writeUnary(values[i]);
      }
    }
  }

  void writeGamma(BitSink out, int[] values, int from, int count, int order) {
    if (count > FEW || !writeFew(out, values, from, count, order)) {
      int words = split(values, from, count, order);
      out.writeMarked(prefixes, words);
      out.writeMarked(mantissas, words);
    }
  }

  /** Writes a run whose prefixes fit one word, with fewer loops; or returns false. */
  private static boolean writeFew(BitSink out, int[] values, int from, int count, int order) {
    long word = 0;
    int length = 0;
    for (int i = from; i < from + count; i++) {
      length += Bits.length((values[i] >>> order) + 1);
      word |= 1L << (length - 1);
    }
    if (length > Bits.PEEK_BITS) {
      return false;
    }
    out.write(word, length);
    for (int i = from; i < from + count; i++) {
      long value = values[i] + (1L << order);
      out.write(value ^ 1L << log2(value), log2(value));
    }
    return true;
  }

  void writeMantissas(BitSink out, int[] values, int from, int count, int order) {
    out.writeMarked(mantissas, split(values, from, count, order));
  }

  /** Fills both arrays for gamma of an order, and returns the number of words in each. */
  private int split(int[] values, int from, int count, int order) {
    long bias = 1L << order;
    int end = from + count;
    int words = 0;
    int i = from;
    while (i < end - 3) {
      long a = values[i] + bias;
      long b = values[i + 1] + bias;
      long c = values[i + 2] + bias;
      long d = values[i + 3] + bias;
      int aBits = log2(a);
      int bBits = log2(b);
      int cBits = log2(c);
      int dBits = log2(d);
      if (aBits + bBits + cBits + dBits > MAX_MANTISSA_BITS) {
        break;
      }
      mantissas[words] = mantissa(a, aBits, mantissa(b, bBits, mantissa(c, cBits, d)));
      long lastTwo = unary(cBits - order, 3L << (dBits - order));
      prefixes[words++] = unary(aBits - order, unary(bBits - order, lastTwo));
      i += 4;
    }
    for (; i < end; i++) {
      long value = values[i] + bias;
      mantissas[words] = value;
      prefixes[words++] = 3L << (log2(value) - order);
    }
    return words;
  }

  /** Puts a unary codeword below the bits that follow it. */
  private static long unary(int zeros, long following) {
    return (2 * following + 1) << zeros;
  }

  /** Puts a value, without its leading one, below the bits that follow it. */
  private static long mantissa(long value, int width, long following) {
    return ((following - 1) << width) + value;
  }

  private static int log2(long value) {
    return 63 ^ Long.numberOfLeadingZeros(value);
  }
}
