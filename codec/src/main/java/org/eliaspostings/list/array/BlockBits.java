package org.eliaspostings.list.array;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.eliaspostings.page.bits.Bits;
import org.eliaspostings.page.bits.CorruptPageException;
import org.eliaspostings.page.bits.Ones;

/**
 * Reads a block where it lies, by the places of its bits. Eight more bytes always follow a block,
 * since the directory does.
 *
 * @param start the index of the block's first byte
 */
record BlockBits(ByteBuffer buffer, int start) {
  /** Unlike the buffer's own method, this stays quick in a JVM that has many kinds of buffer. */
  private static final VarHandle LONGS =
      MethodHandles.byteBufferViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  static long getLong(ByteBuffer buffer, int index) {
    return (long) LONGS.get(buffer, index);
  }

  /** Returns at least 57 bits from {@code bit} on, with zeros above them. */
  long peek(int bit) {
    return getLong(buffer, start + (bit >>> 3)) >>> (bit & 7);
  }

  /** Returns a field of up to 56 bits. */
  long field(int bit, int width) {
    return Bits.low(peek(bit), width);
  }

  /**
   * Returns the bit after {@code count} more ones from {@code from} on. It must not pass the end.
   */
  int afterOnes(int from, int count, int end) {
    if (count == 0) {
      return from;
    }
    int left = count;
    for (int bit = from; bit < end; bit += Bits.PEEK_BITS) {
      long word = field(bit, Bits.PEEK_BITS);
      int ones = Long.bitCount(word);
      if (ones >= left) {
        int found = bit + Ones.select(word, left - 1) + 1;
        if (found <= end) {
          return found;
        }
        break;
      }
      left -= ones;
    }
    throw malformed("a pool has too few values");
  }

  static CorruptPageException malformed(String fault) {
    return new CorruptPageException("the array is malformed: " + fault);
  }
}
