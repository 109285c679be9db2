package org.eliaspostings.codes;

/**
 * Fields of 1, 1, 2, 4, 8, ... bits. All ones mean "go on", and any other field counts up from the
 * values that the earlier ones hold.
 */
final class Doubling extends RangedCode {
  private static final int[] WIDTHS = {1, 1, 2, 4, 8, 16, 32};

  Doubling() {
    super("doubling", 1, Long.MAX_VALUE);
  }

  @Override
  int codewordLength(long value) {
    long rest = value - 1;
    int length = 0;
    for (int width : WIDTHS) {
      length += width;
      if (rest < allOnes(width)) {
        return length;
      }
      rest -= allOnes(width);
    }
    return length + Long.SIZE;
  }

  @Override
  void writeCodeword(BitWriter out, long value) {
    long rest = value - 1;
    for (int width : WIDTHS) {
      out.write(Math.min(rest, allOnes(width)), width);
      if (rest < allOnes(width)) {
        return;
      }
      rest -= allOnes(width);
    }
    out.write(rest, Long.SIZE);
  }

  @Override
  public long read(BitReader in) {
    long value = 1;
    for (int width : WIDTHS) {
      long field = in.read(width);
      value += field;
      if (field < allOnes(width)) {
        return value;
      }
    }
    long last = in.read(Long.SIZE);
    if (last < 0 || last > Long.MAX_VALUE - value) {
      throw tooLarge();
    }
    return value + last;
  }

  private static long allOnes(int width) {
    return Bits.low(-1, width);
  }
}
