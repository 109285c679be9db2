package org.eliaspostings.codes;

import java.util.Arrays;

/** Fibonacci: the Zeckendorf digits, smallest first, and a closing one. */
final class Fibonacci extends RangedCode {
  /** 1, 2, 3, 5, 8, and so on: all 91 that fit a long. */
  private static final long[] WEIGHTS = new long[91];

  static {
    WEIGHTS[0] = 1;
    WEIGHTS[1] = 2;
    for (int i = 2; i < WEIGHTS.length; i++) {
      WEIGHTS[i] = Math.addExact(WEIGHTS[i - 1], WEIGHTS[i - 2]);
    }
  }

  Fibonacci() {
    super("fibonacci", 1, Long.MAX_VALUE);
  }

  @Override
  int codewordLength(long value) {
    return topDigit(value) + 2;
  }

  @Override
  void writeCodeword(BitWriter out, long value) {
    writeDigits(out, value);
    out.writeBit(true);
  }

  /** Writes the digits up to the highest one, and returns their number. */
  private static int writeDigits(BitWriter out, long value) {
    if (value == 0) {
      return 0;
    }
    int top = topDigit(value);
    out.writeRun(false, top - writeDigits(out, value - WEIGHTS[top]));
    out.writeBit(true);
    return top + 1;
  }

  @Override
  public long read(BitReader in) {
    long value = 0;
    boolean previous = false;
    for (int digit = 0; ; digit++) {
      boolean set = in.readBit();
      if (set && previous) {
        return value;
      }
      if (digit == WEIGHTS.length || (set && value > Long.MAX_VALUE - WEIGHTS[digit])) {
        throw tooLarge();
      }
      value += set ? WEIGHTS[digit] : 0;
      previous = set;
    }
  }

  private static int topDigit(long value) {
    int found = Arrays.binarySearch(WEIGHTS, value);
    return found >= 0 ? found : -found - 2;
  }
}
