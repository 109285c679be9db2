package org.eliaspostings.terms;

import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.bits.Bits;
import org.eliaspostings.page.bits.CorruptPageException;

/**
 * Up to 64 small numbers, such as a block's prefix lengths, as a base and one word for each bit of
 * what they have above it. Nothing has to be decoded: a few operations on those words compare or
 * sum all the numbers at once. A word with few ones, or few zeros, is stored as a list of them.
 */
final class Planes {
  private static final int MAX_WIDTH = 16;
  private static final int PLACE_BITS = 6;

  /** Most columns are no wider than this, and their words are fields, which need no loop. */
  private static final int FIELDS = 4;

  private static final long[] NO_WORDS = {};

  /** For each eight bits, a word with one of them in each byte. */
  private static final long[] SPREAD = new long[256];

  static {
    for (int bits = 1; bits < SPREAD.length; bits++) {
      SPREAD[bits] = SPREAD[bits >>> 1] << Byte.SIZE | (bits & 1);
    }
  }

  private int base;
  private long ones;
  private long twos;
  private long fours;
  private long eights;
  private long[] higher = NO_WORDS;
  private int higherCount;

  /** Writes values below 2^16. */
  static void write(BitSink out, int[] values, int from, int count) {
    if (count == 0) {
      return;
    }
    int least = Integer.MAX_VALUE;
    int most = 0;
    for (int i = from; i < from + count; i++) {
      least = Math.min(least, values[i]);
      most = Math.max(most, values[i]);
    }
    int width = Bits.length(most - least);
    out.writeGamma(least + 1L);
    out.writeGamma(width + 1L);
    for (int bit = 0; bit < width; bit++) {
      long word = 0;
      for (int i = from + count - 1; i >= from; i--) {
        word = word << 1 | ((values[i] - least) >>> bit & 1);
      }
      writeWord(out, word, count);
    }
  }

  private static void writeWord(BitSink out, long word, int count) {
    boolean listsZeros = 2 * Long.bitCount(word) > count;
    long listed = listsZeros ? ~word & -1L >>> -count : word;
    int size = Long.bitCount(listed);
    boolean isList = 2 * Bits.length(size + 1) + size * PLACE_BITS < count;
    out.write(isList ? 1 : 0, 1);
    if (isList) {
      out.write(listsZeros ? 1 : 0, 1);
      out.writeGamma(size + 1L);
      for (; listed != 0; listed &= listed - 1) {
        out.write(Long.numberOfTrailingZeros(listed), PLACE_BITS);
      }
    } else {
      int low = count / 2;
      out.write(Bits.low(word, low), low);
      out.write(word >>> low, count - low);
    }
  }

  /** Reads a column of at least one number. Whatever the bytes, each is below 2^17. */
  void read(PageBuffer in, int count) {
    long least = in.readGamma() - 1;
    long width = in.readGamma() - 1;
    if (least >>> MAX_WIDTH != 0 || width < 0 || width > MAX_WIDTH) {
      throw new CorruptPageException("a term is longer than any can be");
    }
    base = (int) least;
    ones = width > 0 ? readWord(in, count) : 0;
    twos = width > 1 ? readWord(in, count) : 0;
    fours = width > 2 ? readWord(in, count) : 0;
    eights = width > 3 ? readWord(in, count) : 0;
    higherCount = Math.max(0, (int) width - FIELDS);
    if (higher.length < higherCount) {
      higher = new long[higherCount + 2];
    }
    for (int i = 0; i < higherCount; i++) {
      higher[i] = readWord(in, count);
    }
  }

  private static long readWord(PageBuffer in, int count) {
    int start = in.position();
    int flags = (int) Bits.peek(in.bytes(), start);
    if ((flags & 1) == 0) {
      in.seek(start + 1 + count);
      return Bits.peekWord(in.bytes(), start + 1);
    }
    in.seek(start + 2);
    long word = -(flags >>> 1 & 1);
    for (long left = in.readGamma() - 1; left > 0; left--) {
      word ^= 1L << in.read(PLACE_BITS);
    }
    return word;
  }

  /** Returns a bound that no number exceeds. */
  int most() {
    return base + (1 << (FIELDS + higherCount)) - 1;
  }

  /** Stores 64 numbers as bytes, which they must fit. */
  void unpack(byte[] into, int from) {
    long bases = base * 0x0101010101010101L;
    for (int at = 0; at < Long.SIZE; at += Byte.SIZE) {
      long bytes =
          spread(ones, at)
              | spread(twos, at) << 1
              | spread(fours, at) << 2
              | spread(eights, at) << 3;
      for (int i = 0; i < higherCount; i++) {
        bytes |= spread(higher[i], at) << (FIELDS + i);
      }
      Bits.setLong(into, from + at, bases + bytes);
    }
  }

  private static long spread(long word, int at) {
    return SPREAD[(int) (word >>> at) & 0xFF];
  }

  int get(int index) {
    int value =
        ((int) (ones >>> index) & 1)
            + 2 * ((int) (twos >>> index) & 1)
            + 4 * ((int) (fours >>> index) & 1)
            + 8 * ((int) (eights >>> index) & 1);
    for (int i = 0; i < higherCount; i++) {
      value += ((int) (higher[i] >>> index) & 1) << (FIELDS + i);
    }
    return base + value;
  }

  /** Returns the sum of the first 1 to 64 numbers. */
  int sum(int count) {
    long wanted = -1L >>> -count;
    int sum =
        Long.bitCount(ones & wanted)
            + 2 * Long.bitCount(twos & wanted)
            + 4 * Long.bitCount(fours & wanted)
            + 8 * Long.bitCount(eights & wanted);
    for (int i = 0; i < higherCount; i++) {
      sum += Long.bitCount(higher[i] & wanted) << (FIELDS + i);
    }
    return base * count + sum;
  }

  /** Returns a bit for each number that exceeds a limit. Bits past the last mean nothing. */
  long above(int limit) {
    int rest = limit - base;
    if (rest >>> (FIELDS + higherCount) != 0) {
      return rest >> 31;
    }
    // From the lowest bit up: the numbers whose bits so far exceed the limit's.
    long above = exceed(0, ones, rest);
    above = exceed(above, twos, rest >>> 1);
    above = exceed(above, fours, rest >>> 2);
    above = exceed(above, eights, rest >>> 3);
    for (int i = 0; i < higherCount; i++) {
      above = exceed(above, higher[i], rest >>> (FIELDS + i));
    }
    return above;
  }

  private static long exceed(long above, long word, int limit) {
    return (above & word) | ((above | word) & ((limit & 1) - 1L));
  }
}
