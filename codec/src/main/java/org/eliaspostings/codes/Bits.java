package org.eliaspostings.codes;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Bit arithmetic that the streams and the codes share. A tail is a number less its leading one. */
final class Bits {
  static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  /** So many bits lie within the eight bytes that start at their first one, at any alignment. */
  static final int WINDOW = 57;

  /** The longest tail of a positive long. */
  static final int MAX_TAIL = 62;

  private Bits() {}

  static int tailLength(long positive) {
    return 63 - Long.numberOfLeadingZeros(positive);
  }

  /** The low bits of a value, for a width from 0 to 63. */
  static long low(long value, int width) {
    return value & ~(-1L << width);
  }

  static void checkWidth(int width) {
    if (width < 0 || width > Long.SIZE) {
      throw new IllegalArgumentException("a width is from 0 to 64 bits, not " + width);
    }
  }
}
