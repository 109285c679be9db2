package org.eliaspostings.page.bits;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Word-sized access to bytes that are filled least significant bit first. */
public final class Bits {
  /** How many bits of {@link #peek} are valid, at the least. */
  public static final int PEEK_BITS = 56;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Bits() {}

  public static long getLong(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index);
  }

  public static void setLong(byte[] bytes, int index, long value) {
    LONGS.set(bytes, index, value);
  }

  /** Returns the bits from {@code bit} on, with zeros above the valid ones. */
  public static long peek(byte[] bytes, int bit) {
    return getLong(bytes, bit >>> 3) >>> (bit & 7);
  }

  /** Returns all 64 bits from {@code bit} on. */
  public static long peekWord(byte[] bytes, int bit) {
    return peek(bytes, bit) | getLong(bytes, (bit >>> 3) + 8) << 1 << (63 - (bit & 7));
  }

  /** Returns the low {@code width} bits of a word, for a width below 64. */
  public static long low(long word, int width) {
    return word & ((1L << width) - 1);
  }

  /** Returns the length of an unsigned value without its leading zeros. */
  public static int length(int value) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(value);
  }

  /** Returns a value, or 0 from {@code end} on, without a branch. */
  public static int intOrZero(int[] values, int index, int end) {
    int isInside = (index - end) >> 31;
    return values[index & isInside] & isInside;
  }
}
