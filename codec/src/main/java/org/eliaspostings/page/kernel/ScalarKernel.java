package org.eliaspostings.page.kernel;

import static org.eliaspostings.page.bits.Ones.EACH_BYTE;

import org.eliaspostings.page.bits.Bits;
import org.eliaspostings.page.bits.CorruptPageException;
import org.eliaspostings.page.bits.Ones;

/**
 * Decodes with 64-bit words, on any JVM and processor.
 *
 * <p>Gamma takes two passes. A table turns each byte of prefixes into the places of its ones, a
 * byte each. Then one subtraction gives four widths, and one load holds their four mantissas.
 */
class ScalarKernel extends StagedKernel {
  /**
   * The table costs the same for each byte, and beats a search for each one in words this dense.
   */
  private static final int DENSE_ONES = 22;

  /** The places of the ones in a stretch of this many bits fit a byte each, with no carry. */
  private static final int STRETCH_BITS = 256 - Integer.SIZE;

  private static final int EACH_OF_FOUR = 0x0101_0101;

  /** The last word of prefixes may hold 32 ones too many, and places are stored eight at a time. */
  private static final int PLACES_SLACK = 1 + Integer.SIZE + Long.BYTES;

  @Override
  public String name() {
    return KernelChoice.SCALAR;
  }

  @Override
  public int spacing() {
    return 28;
  }

  @Override
  void unary(byte[] bytes, int from, int limit, int bias, int[] slots, int first, int last) {
    int bit = from & ~7;
    long word = Bits.getLong(bytes, bit >>> 3) & -1L << (from & 7);
    for (int slot = first; ; ) {
      int base = bias + bit;
      int end = slot + Long.bitCount(word);
      // Eight at a time, to spare branches. The next word overwrites the surplus.
      for (; word != 0; slot += 8) {
        slots[slot] = base + Long.numberOfTrailingZeros(word);
        slots[slot + 1] = base + Long.numberOfTrailingZeros(word &= word - 1);
        slots[slot + 2] = base + Long.numberOfTrailingZeros(word &= word - 1);
        slots[slot + 3] = base + Long.numberOfTrailingZeros(word &= word - 1);
        slots[slot + 4] = base + Long.numberOfTrailingZeros(word &= word - 1);
        slots[slot + 5] = base + Long.numberOfTrailingZeros(word &= word - 1);
        slots[slot + 6] = base + Long.numberOfTrailingZeros(word &= word - 1);
        slots[slot + 7] = base + Long.numberOfTrailingZeros(word &= word - 1);
        word &= word - 1;
      }
      slot = end;
      if (slot > last) {
        return;
      }
      bit += Long.SIZE;
      if (bit >= limit) {
        throw CorruptPageException.overrun();
      }
      word = Bits.getLong(bytes, bit >>> 3);
    }
  }

  @Override
  void join(byte[] bytes, int mantissas, int order, int[] slots, int from, int count) {
    int bias = (1 << order) - 1;
    int prefix = slots[from];
    int bit = mantissas + prefix + from * (order - 1);
    for (int i = from; i < count; i++) {
      int nextPrefix = slots[i + 1];
      int width = nextPrefix - prefix + order - 1;
      slots[i] = step(Bits.peek(bytes, bit), width, bias);
      prefix = nextPrefix;
      bit += width;
    }
  }

  @Override
  public int eliasFano(SplitCodes codes, int lows, int[] slots, int base, int stride, int count) {
    byte[] bytes = codes.bytes;
    byte[] places = codes.scratch(count + PLACES_SLACK);
    int width = codes.order;
    // A place counts the ones before it beside the zeros, and the offset takes them off again.
    int rise = stride - (1 << width);
    int bit = codes.prefixes;
    for (int done = 0; ; bit += STRETCH_BITS) {
      int end = Math.min(count, listStretch(bytes, bit, codes.limit, places, done, count));
      int offset = base + ((bit - codes.prefixes) << width) + done * rise + stride;
      joinStretch(bytes, lows + done * width, width, places, slots, done, end, offset, rise);
      if (end == count) {
        return bit + (places[count - 1] & 0xFF) + 1;
      }
      done = end;
    }
  }

  /** Turns the places from {@code first} to {@code end} into IDs, one slot further on. */
  private static void joinStretch(
      byte[] bytes,
      int lows,
      int width,
      byte[] places,
      int[] slots,
      int first,
      int end,
      int offset,
      int rise) {
    int mask = ~(-1 << width);
    int bit = lows;
    if (4 * width > Bits.PEEK_BITS) {
      for (int i = first; i < end; i++, bit += width, offset += rise) {
        slots[i + 1] =
            ((places[i] & 0xFF) << width) + ((int) Bits.peek(bytes, bit) & mask) + offset;
      }
      return;
    }
    for (int i = first; i < end; i += 4, bit += 4 * width) {
      long word = Bits.peek(bytes, bit);
      slots[i + 1] = ((places[i] & 0xFF) << width) + ((int) word & mask) + offset;
      slots[i + 2] =
          ((places[i + 1] & 0xFF) << width) + ((int) (word >>>= width) & mask) + (offset += rise);
      slots[i + 3] =
          ((places[i + 2] & 0xFF) << width) + ((int) (word >>>= width) & mask) + (offset += rise);
      slots[i + 4] =
          ((places[i + 3] & 0xFF) << width) + ((int) (word >>> width) & mask) + (offset += rise);
      offset += rise;
    }
  }

  /**
   * Stores the places of a stretch's ones, from index {@code first} on, until there are {@code
   * count}. Returns the index after the last. Each byte of bits overwrites the surplus of the last.
   */
  private static int listStretch(
      byte[] bytes, int from, int limit, byte[] places, int first, int count) {
    int at = first;
    long base = 0;
    for (int bit = from; bit < from + STRETCH_BITS && at < count; bit += 32) {
      if (bit >= limit) {
        throw CorruptPageException.overrun();
      }
      int word = (int) Bits.peek(bytes, bit);
      Bits.setLong(places, at, base + Ones.places(word));
      Bits.setLong(
          places,
          at + Integer.bitCount(word << 24),
          (base += 8 * EACH_BYTE) + Ones.places(word >> 8));
      Bits.setLong(
          places,
          at + Integer.bitCount(word << 16),
          (base += 8 * EACH_BYTE) + Ones.places(word >> 16));
      Bits.setLong(
          places,
          at + Integer.bitCount(word << 8),
          (base += 8 * EACH_BYTE) + Ones.places(word >> 24));
      base += 8 * EACH_BYTE;
      at += Integer.bitCount(word);
    }
    return at;
  }

  @Override
  public int riceSteps(SplitCodes codes, int lows, int[] slots, int bias, int count) {
    byte[] places = codes.scratch(count + PLACES_SLACK);
    int end = findOnes(codes.bytes, codes.prefixes, codes.limit, places, count);
    // Eight places at a time become the lengths of their codewords.
    for (int i = 0; i < count; i += 8) {
      Bits.setLong(
          places,
          i,
          (Bits.getLong(places, i + 1) | EACH_BYTE << 7) - Bits.getLong(places, i)
              & 0x7F * EACH_BYTE);
    }
    int width = codes.order;
    // A codeword's length counts its one beside its zeros, and the offset takes that off again.
    int offset = bias - (1 << width);
    if (width == 0) {
      for (int i = 0; i < count; i++) {
        slots[i] = places[i] + offset;
      }
    } else {
      joinLengths(codes.bytes, lows, width, places, slots, count, offset);
    }
    return end;
  }

  /** Turns the lengths of unary codewords into steps. Fours may overwrite slots past the last. */
  private static void joinLengths(
      byte[] bytes, int lows, int width, byte[] places, int[] slots, int count, int offset) {
    int mask = ~(-1 << width);
    int bit = lows;
    if (4 * width > Bits.PEEK_BITS) {
      for (int i = 0; i < count; i++, bit += width) {
        slots[i] = (places[i] << width) + ((int) Bits.peek(bytes, bit) & mask) + offset;
      }
      return;
    }
    for (int i = 0; i < count; i += 4, bit += 4 * width) {
      long word = Bits.peek(bytes, bit);
      slots[i] = (places[i] << width) + ((int) word & mask) + offset;
      slots[i + 1] = (places[i + 1] << width) + ((int) (word >>>= width) & mask) + offset;
      slots[i + 2] = (places[i + 2] << width) + ((int) (word >>>= width) & mask) + offset;
      slots[i + 3] = (places[i + 3] << width) + ((int) (word >>> width) & mask) + offset;
    }
  }

  @Override
  public void unpack(byte[] bytes, int lows, int width, int[] slots, int bias, int count) {
    int mask = ~(-1 << width);
    int bit = lows;
    if (4 * width > Bits.PEEK_BITS) {
      for (int i = 0; i < count; i++, bit += width) {
        slots[i] = ((int) Bits.peek(bytes, bit) & mask) + bias;
      }
      return;
    }
    for (int i = 0; i < count; i += 4, bit += 4 * width) {
      long word = Bits.peek(bytes, bit);
      slots[i] = ((int) word & mask) + bias;
      slots[i + 1] = ((int) (word >>>= width) & mask) + bias;
      slots[i + 2] = ((int) (word >>>= width) & mask) + bias;
      slots[i + 3] = ((int) (word >>> width) & mask) + bias;
    }
  }

  @Override
  public void accumulate(int base, int[] slots, int count) {
    int total = base;
    for (int i = 0; i <= count; i++) {
      int step = slots[i];
      slots[i] = total;
      total += step;
    }
  }

  @Override
  public void unaryTotals(SplitCodes codes, int[] slots, int first, int last) {
    int from = codes.prefixBit(first);
    if (Long.bitCount(Bits.peek(codes.bytes, from)) < DENSE_ONES) {
      super.unaryTotals(codes, slots, first, last);
      return;
    }
    byte[] places = codes.scratch(last + PLACES_SLACK);
    int base = slots[first] + 1;
    for (int done = first, bit = from; done < last; bit += STRETCH_BITS, base += STRETCH_BITS) {
      int end = Math.min(last, listStretch(codes.bytes, bit, codes.limit, places, done, last));
      for (int i = done; i < end; i++) {
        slots[i + 1] = base + (places[i] & 0xFF);
      }
      done = end;
    }
  }

  @Override
  public void gammaSteps(SplitCodes codes, int[] slots, int first, int end) {
    int prefix = codes.prefixBit(first);
    int count = end - first;
    byte[] places = codes.scratch(count + PLACES_SLACK);
    byte[] bytes = codes.bytes;
    findOnes(bytes, prefix, codes.limit, places, count);
    int bit = codes.mantissaBit(first, prefix);
    int order = codes.order;
    int bias = (1 << order) - 1;
    int i = 0;
    for (; i < count; i += 4) {
      int widths = fourWidths(places, i, order);
      int length = (widths * EACH_OF_FOUR) >>> 24;
      if (length > Bits.PEEK_BITS) {
        break;
      }
      long word = Bits.peek(bytes, bit);
      bit += length;
      slots[first + i] = step(word, widths, bias);
      slots[first + i + 1] = step(word >>>= widths, widths >>>= 8, bias);
      slots[first + i + 2] = step(word >>>= widths, widths >>>= 8, bias);
      slots[first + i + 3] = step(word >>> widths, widths >>> 8, bias);
    }
    for (; i < count; i++) {
      int width = fourWidths(places, i, order) & 0xFF;
      slots[first + i] = step(Bits.peek(bytes, bit), width, bias);
      bit += width;
    }
  }

  @Override
  public void gammaTotals(SplitCodes codes, int[] slots, int base, int count) {
    byte[] places = codes.scratch(count + PLACES_SLACK);
    int mantissas = findOnes(codes.bytes, codes.prefixes, codes.limit, places, count);
    codes.setMantissas(mantissas, count);
    slots[0] = base;
    addSteps(codes.bytes, mantissas, codes.order, places, slots, count);
  }

  private static void addSteps(
      byte[] bytes, int mantissas, int order, byte[] places, int[] slots, int count) {
    int bit = mantissas;
    int bias = (1 << order) - 1;
    int total = slots[0];
    int i = 0;
    for (; i < count; i += 4) {
      int widths = fourWidths(places, i, order);
      int length = (widths * EACH_OF_FOUR) >>> 24;
      if (length > Bits.PEEK_BITS) {
        break;
      }
      long word = Bits.peek(bytes, bit);
      bit += length;
      slots[i + 1] = total += step(word, widths, bias);
      slots[i + 2] = total += step(word >>>= widths, widths >>>= 8, bias);
      slots[i + 3] = total += step(word >>>= widths, widths >>>= 8, bias);
      slots[i + 4] = total += step(word >>> widths, widths >>> 8, bias);
    }
    for (; i < count; i++) {
      int width = fourWidths(places, i, order) & 0xFF;
      slots[i + 1] = total += step(Bits.peek(bytes, bit), width, bias);
      bit += width;
    }
  }

  /**
   * Stores the places of {@code count} ones from byte 1 on, modulo 128, which is more than a valid
   * prefix's length. Byte 0 gets the place before the first bit. Returns the bit after the last
   * one.
   */
  private static int findOnes(byte[] bytes, int from, int limit, byte[] places, int count) {
    int bit = from & ~7;
    int word = (int) Bits.getLong(bytes, bit >>> 3) & -1 << (from & 7);
    places[0] = (byte) ((from & 7) - 1 & 0x7F);
    long base = 0;
    for (int at = 1; ; ) {
      Bits.setLong(places, at, base + Ones.places(word));
      Bits.setLong(
          places, at + Integer.bitCount(word << 24), base + Ones.places(word >> 8) + 8 * EACH_BYTE);
      Bits.setLong(
          places,
          at + Integer.bitCount(word << 16),
          base + Ones.places(word >> 16) + 16 * EACH_BYTE);
      Bits.setLong(
          places,
          at + Integer.bitCount(word << 8),
          base + Ones.places(word >> 24) + 24 * EACH_BYTE);
      at += Integer.bitCount(word);
      if (at > count) {
        return bit + (places[count] & 31) + 1;
      }
      base = base + Integer.SIZE * EACH_BYTE & 0x7F * EACH_BYTE;
      bit += Integer.SIZE;
      if (bit >= limit) {
        throw CorruptPageException.overrun();
      }
      word = (int) Bits.getLong(bytes, bit >>> 3);
    }
  }

  /**
   * Returns the widths of four mantissas, a byte each. Damage can only make their sum too small.
   */
  private static int fourWidths(byte[] places, int index, int order) {
    long five = Bits.getLong(places, index);
    int lengths = ((int) (five >>> 8) | EACH_OF_FOUR << 7) - (int) five;
    return lengths + (order - 1) * EACH_OF_FOUR & 0x1F * EACH_OF_FOUR;
  }

  /** Returns the step whose mantissa starts a word. Only the low five bits of the width count. */
  static int step(long word, int width, int bias) {
    int high = -1 << width;
    return ((int) word & ~high) - (high + bias);
  }
}
