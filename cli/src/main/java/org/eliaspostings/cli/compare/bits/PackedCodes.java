package org.eliaspostings.cli.compare.bits;

import static org.eliaspostings.cli.compare.bits.Histogram.bitLength;

import me.lemire.integercompression.IntWrapper;
import me.lemire.integercompression.OptPFD;
import me.lemire.integercompression.Simple16;
import me.lemire.integercompression.VariableByte;

/** The bits of the codes that pack values, from 0, into bytes or words. The count is not stored. */
final class PackedCodes {
  static final long OUT_OF_RANGE = -1;

  private static final int SIMPLE_16_BITS = 28;

  /** The ways to fill the 60 bits of a Simple-8b word: how many values, and how wide each is. */
  private static final int[] COUNTS = {240, 120, 60, 30, 20, 15, 12, 10, 8, 7, 6, 5, 4, 3, 2, 1};

  private static final int[] WIDTHS = {0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 30, 60};

  private final OptPFD optPFor = new OptPFD();
  private final Simple16 simple16 = new Simple16();
  private final VariableByte variableByte = new VariableByte();
  private final int[] words = new int[2 * RisingList.STRETCH];
  private final byte[] bytes = new byte[5 * 128];

  /** From one to four bytes for each value, and a byte with the lengths of every four. */
  static long streamVByte(int[] values, int count) {
    long bytes = Math.ceilDiv(count, 4);
    for (int i = 0; i < count; i++) {
      bytes += Math.ceilDiv(bitLength(values[i] | 1), Byte.SIZE);
    }
    return bytes * Byte.SIZE;
  }

  /** Each word takes as many values as fit. The last may have room to spare. */
  static long simple8b(int[] values, int count) {
    long words = 0;
    for (int start = 0; start < count; words++) {
      int way = 0;
      // What fitted a narrower way fits the wider ones, so no value is looked at again.
      for (int fit = 0; fit < COUNTS[way] && start + fit < count; ) {
        if (bitLength(values[start + fit]) <= WIDTHS[way]) {
          fit++;
        } else {
          way++;
        }
      }
      start += COUNTS[way];
    }
    return words * Long.SIZE;
  }

  /** What JavaFastPFOR writes. */
  long simple16(int[] values, int count) {
    for (int i = 0; i < count; i++) {
      if (bitLength(values[i]) > SIMPLE_16_BITS) {
        return OUT_OF_RANGE;
      }
    }
    IntWrapper written = new IntWrapper();
    simple16.headlessCompress(values, new IntWrapper(), count, words, written);
    return (long) written.get() * Integer.SIZE;
  }

  /** What JavaFastPFOR writes: blocks of 128, and the rest in variable bytes. */
  long optPFor(int[] values, int count) {
    IntWrapper read = new IntWrapper();
    IntWrapper wordCount = new IntWrapper();
    IntWrapper byteCount = new IntWrapper();
    optPFor.headlessCompress(values, read, count, words, wordCount);
    variableByte.compress(values, read, count - read.get(), bytes, byteCount);
    return (long) wordCount.get() * Integer.SIZE + (long) byteCount.get() * Byte.SIZE;
  }
}
