package org.eliaspostings.page.kernel;

import org.eliaspostings.page.bits.Bits;
import org.eliaspostings.page.bits.CorruptPageException;
import org.eliaspostings.page.bits.Ones;

/**
 * The codewords of one gamma or unary run, where they lie: all the prefixes, and then for gamma all
 * the mantissas. A value is found by counting the ones before it, without decoding any other.
 */
public final class SplitCodes {
  private static final byte[] NO_BYTES = {};

  public byte[] bytes = NO_BYTES;
  public int prefixes;
  public int limit;
  public int order;

  // Where a gamma run's prefixes end, and where its mantissas do.
  public int mantissas;
  public int end;

  // The last value that was found, and where its prefix starts.
  private int cursor;
  private int cursorBit;

  private byte[] scratch = NO_BYTES;

  /** Starts on prefixes that lie from one bit of a page up to another at most. */
  public void open(byte[] page, int prefixes, int limit, int order) {
    // Storing a reference costs a barrier, and the array seldom changes.
    if (bytes != page) {
      bytes = page;
    }
    this.prefixes = prefixes;
    this.limit = limit;
    this.order = order;
    cursor = 0;
    cursorBit = prefixes;
  }

  /** Returns the bit after the prefixes, which is the end of a unary run. */
  public int skipPrefixes(int count) {
    int end = afterOnes(prefixes, count);
    if (end > limit) {
      throw CorruptPageException.overrun();
    }
    return end;
  }

  /** Takes note of where a gamma run's prefixes end, which tells where the run does. */
  public void setMantissas(int mantissas, int count) {
    long runEnd = 2L * mantissas - prefixes + count * (order - 1L);
    if (runEnd > limit) {
      throw CorruptPageException.overrun();
    }
    this.mantissas = mantissas;
    end = (int) runEnd;
  }

  /** Returns where a value's prefix starts. It is quickest for rising indexes. */
  public int prefixBit(int index) {
    if (index != cursor) {
      cursorBit =
          index > cursor ? afterOnes(cursorBit, index - cursor) : afterOnes(prefixes, index);
      cursor = index;
    }
    return cursorBit;
  }

  int mantissaBit(int index, int prefixBit) {
    return mantissas + prefixBit - prefixes + index * (order - 1);
  }

  private int afterOnes(int from, int count) {
    return Ones.after(bytes, from, count, limit);
  }

  /** Returns the number of zeros in a value's prefix, which in unary is the value. */
  public int zeros(int index) {
    int start = prefixBit(index);
    int bit = start;
    long word = 0;
    while (bit < limit && (word = Bits.peek(bytes, bit)) == 0) {
      bit += Bits.PEEK_BITS;
    }
    if (bit >= limit) {
      throw CorruptPageException.overrun();
    }
    bit += Long.numberOfTrailingZeros(word);
    cursor = index + 1;
    cursorBit = bit + 1;
    return bit - start;
  }

  /** Returns one value of a gamma run, plus one. */
  public int step(int index) {
    int mantissa = mantissaBit(index, prefixBit(index));
    return ScalarKernel.step(Bits.peek(bytes, mantissa), zeros(index) + order, (1 << order) - 1);
  }

  /** Does a kernel's {@code gammaTotals} without its set-up, if one word holds the prefixes. */
  public boolean fewTotals(int[] slots, int base, int count) {
    long ones = Bits.peek(bytes, prefixes);
    if (Long.bitCount(ones) < count) {
      return false;
    }
    setMantissas(prefixes + Ones.select(ones, count - 1) + 1, count);
    int bias = (1 << order) - 1;
    int total = base;
    slots[0] = total;
    for (int i = 1, bit = mantissas; i <= count; i++) {
      int zeros = Long.numberOfTrailingZeros(ones);
      ones = ones >>> zeros >>> 1;
      slots[i] = total += ScalarKernel.step(Bits.peek(bytes, bit), zeros + order, bias);
      bit += zeros + order;
    }
    return true;
  }

  /** Decodes up to four steps of a gamma run; it overwrites four slots. */
  public void fourSteps(int[] slots, int first, int end) {
    int prefix = prefixBit(first);
    int mantissa = mantissaBit(first, prefix);
    long ones = Bits.peek(bytes, prefix);
    int a = Long.numberOfTrailingZeros(ones);
    int b = Long.numberOfTrailingZeros(ones &= ones - 1);
    int c = Long.numberOfTrailingZeros(ones &= ones - 1);
    int d = Long.numberOfTrailingZeros(ones & ones - 1);
    int extra = order - 1;
    if (d + 1 + 4 * extra > Bits.PEEK_BITS) {
      for (int i = first; i < end; i++) {
        slots[i] = step(i);
      }
      return;
    }
    long word = Bits.peek(bytes, mantissa);
    int bias = (1 << order) - 1;
    slots[first] = ScalarKernel.step(word, a + order, bias);
    slots[first + 1] = ScalarKernel.step(word >>> (a + order), b - a + extra, bias);
    slots[first + 2] = ScalarKernel.step(word >>> (b + order + extra), c - b + extra, bias);
    slots[first + 3] = ScalarKernel.step(word >>> (c + order + 2 * extra), d - c + extra, bias);
  }

  /**
   * Stores four steps of a Rice code, each with a bias above what is stored, unless their codewords
   * are too long for that. Those past the last value are garbage.
   */
  public boolean fourRiceSteps(int[] slots, int first, int lows, int bias) {
    long ones = Bits.peek(bytes, prefixBit(first));
    int a = Long.numberOfTrailingZeros(ones);
    int b = Long.numberOfTrailingZeros(ones &= ones - 1);
    int c = Long.numberOfTrailingZeros(ones &= ones - 1);
    int d = Long.numberOfTrailingZeros(ones & ones - 1);
    int width = order;
    if (d == Long.SIZE || 4 * width > Bits.PEEK_BITS) {
      return false;
    }
    long word = Bits.peek(bytes, lows + first * width);
    int mask = ~(-1 << width);
    int offset = bias + ~mask;
    slots[first] = (a << width) + ((int) word & mask) + bias;
    slots[first + 1] = ((b - a) << width) + ((int) (word >>>= width) & mask) + offset;
    slots[first + 2] = ((c - b) << width) + ((int) (word >>>= width) & mask) + offset;
    slots[first + 3] = ((d - c) << width) + ((int) (word >>> width) & mask) + offset;
    return true;
  }

  /** Returns working space, which a kernel that needs none never pays for. */
  byte[] scratch(int length) {
    if (scratch.length < length) {
      scratch = new byte[scratch.length == 0 ? length : Math.max(length, 2 * scratch.length)];
    }
    return scratch;
  }
}
