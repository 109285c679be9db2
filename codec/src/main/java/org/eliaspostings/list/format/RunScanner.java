package org.eliaspostings.list.format;

import static org.eliaspostings.page.Layout.DELTA;
import static org.eliaspostings.page.Layout.EQUAL;
import static org.eliaspostings.page.Layout.HEADER_BITS;
import static org.eliaspostings.page.Layout.UNARY;

import org.eliaspostings.page.Layout;
import org.eliaspostings.page.Run;
import org.eliaspostings.page.bits.Bits;
import org.jspecify.annotations.Nullable;

/**
 * Reads a run that is not sparse in place, one value at a time. Two ints, its {@link #shape} and
 * its {@link #state}, are enough to resume it later. It trusts bytes that {@link Run} has accepted.
 */
final class RunScanner {
  private static final int FIELD_MASK = (1 << HEADER_BITS) - 1;
  private static final int COUNT_SHIFT = 2 * HEADER_BITS;
  private static final int COUNT_MASK = 2 * Layout.PAGE_SIZE - 1;
  private static final int PREFIX_BITS_SHIFT = COUNT_SHIFT + 9;
  private static final int MAX_WIDTH = 31;
  private static final int MAX_DELTA_ZEROS = 5;

  private final byte[] bytes;
  private final int start;
  private final int shape;
  private final int header;
  private final int order;

  // Bits count from byte start. Only delta has lengths, between its prefixes and its mantissas.
  private int prefixBit;
  private int lengthBit;
  private int mantissaBit;

  /** Some of the bits from {@link #prefixBit} on, and zeros above them. */
  private long prefixes;

  private final int equalStep;

  /** Resumes a run before its value number {@code index}. */
  RunScanner(byte[] bytes, int start, int shape, int state, int index) {
    this.bytes = bytes;
    this.start = start;
    this.shape = shape;
    header = shape & FIELD_MASK;
    order = shape >>> HEADER_BITS & FIELD_MASK;
    prefixBit = state >>> Character.SIZE;
    lengthBit = prefixBit + (shape >>> PREFIX_BITS_SHIFT) - index;
    mantissaBit = (char) state;
    equalStep = state;
  }

  /**
   * Starts the run at a bit. Returns null if it has a codeword of more than 32 bits of value, which
   * no writer makes, and which {@link Run} reads modulo 2^32.
   */
  static @Nullable RunScanner open(byte[] bytes, int start, int bit, int count) {
    int head = (int) peek(bytes, start, bit);
    int header = head & FIELD_MASK;
    int first = bit + (header == DELTA ? 2 : 1) * HEADER_BITS;
    int shape = header | count << COUNT_SHIFT;
    if (header == EQUAL) {
      int step = gammaAt(bytes, start, first);
      return step < 0 ? null : new RunScanner(bytes, start, shape, step, 0);
    }
    RunScanner unary = new RunScanner(bytes, start, UNARY, first << Character.SIZE, 0);
    int maxZeros = 0;
    for (int i = 0; i < count; i++) {
      maxZeros = Math.max(maxZeros, unary.nextZeros());
    }
    int state = first << Character.SIZE | unary.prefixBit;
    if (header == UNARY) {
      return new RunScanner(bytes, start, shape, state, 0);
    }
    if (header != DELTA) {
      shape |= header << HEADER_BITS;
      return maxZeros + header > MAX_WIDTH ? null : new RunScanner(bytes, start, shape, state, 0);
    }
    if (maxZeros > MAX_DELTA_ZEROS) {
      return null;
    }
    int prefixBits = unary.prefixBit - first;
    shape |= (head & FIELD_MASK << HEADER_BITS) | prefixBits << PREFIX_BITS_SHIFT;
    state += prefixBits - count;
    RunScanner trial = new RunScanner(bytes, start, shape, state, 0);
    for (int i = 0; i < count; i++) {
      if (trial.nextLength(trial.nextZeros()) + trial.order > MAX_WIDTH) {
        return null;
      }
    }
    return new RunScanner(bytes, start, shape, state, 0);
  }

  /** Resumes a gamma run at the two parts of a value. Its {@link #count} is not known. */
  static RunScanner inGamma(byte[] bytes, int start, int order, int prefixBit, int mantissaBit) {
    int state = prefixBit << Character.SIZE | mantissaBit;
    return new RunScanner(bytes, start, order | order << HEADER_BITS, state, 0);
  }

  /** Returns the value of a lone gamma codeword, or -1 if it is too large for an int. */
  static int gammaAt(byte[] bytes, int start, int bit) {
    int width = Long.numberOfTrailingZeros(peek(bytes, start, bit));
    return width >= MAX_WIDTH ? -1 : withLeadingOne(bytes, start, bit + width + 1, width);
  }

  /** Returns the bits from {@code bit} of the page at byte {@code start}, as {@link Bits#peek}. */
  static long peek(byte[] bytes, int start, int bit) {
    return Bits.getLong(bytes, start + (bit >>> 3)) >>> (bit & 7);
  }

  /** Returns a mantissa under the one that the code leaves out. */
  static int withLeadingOne(byte[] bytes, int start, int bit, int width) {
    int one = 1 << width;
    return ((int) peek(bytes, start, bit) & one - 1) | one;
  }

  /** Returns the next value plus one. */
  int nextStep() {
    if (header == EQUAL) {
      return equalStep;
    }
    int zeros = nextZeros();
    if (header == UNARY) {
      return zeros + 1;
    }
    int width = (header == DELTA ? nextLength(zeros) : zeros) + order;
    int biased = withLeadingOne(bytes, start, mantissaBit, width);
    mantissaBit += width;
    return biased - (1 << order) + 1;
  }

  private int nextZeros() {
    int before = prefixBit;
    if (prefixes == 0) {
      while ((prefixes = peek(bytes, start, prefixBit)) == 0) {
        prefixBit += Bits.PEEK_BITS;
      }
    }
    int zeros = Long.numberOfTrailingZeros(prefixes);
    prefixes = prefixes >>> 1 >>> zeros;
    prefixBit += zeros + 1;
    return prefixBit - before - 1;
  }

  private int nextLength(int zeros) {
    int length = withLeadingOne(bytes, start, lengthBit, zeros) - 1;
    lengthBit += zeros;
    return length;
  }

  /** Returns what never changes: the code, the order and the count. */
  int shape() {
    return shape;
  }

  /** Returns how far the run has been read. A page has fewer than 2^16 bits. */
  int state() {
    return header == EQUAL ? equalStep : prefixBit << Character.SIZE | mantissaBit;
  }

  int count() {
    return shape >>> COUNT_SHIFT & COUNT_MASK;
  }

  int prefixBit() {
    return prefixBit;
  }

  int mantissaBit() {
    return mantissaBit;
  }

  /** Returns the bit after the run that started at {@code bit}, once all its values are read. */
  int end(int bit) {
    return header == EQUAL ? bit + HEADER_BITS + 2 * Bits.length(equalStep) - 1 : mantissaBit;
  }
}
