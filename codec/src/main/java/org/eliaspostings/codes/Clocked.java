package org.eliaspostings.codes;

/** Each bit of the tail followed by a one, then two zeros. 0 is 00, and 1 is 100. */
final class Clocked extends RangedCode {
  Clocked() {
    super("clocked", 0, Long.MAX_VALUE);
  }

  @Override
  int codewordLength(long value) {
    return value <= 1 ? (int) value + 2 : 2 * Bits.tailLength(value) + 2;
  }

  @Override
  void writeCodeword(BitWriter out, long value) {
    if (value == 1) {
      out.writeBit(true);
    }
    for (int bit = Bits.tailLength(value) - 1; bit >= 0; bit--) {
      out.write((((value >>> bit) & 1) << 1) | 1, 2);
    }
    out.write(0, 2);
  }

  @Override
  public long read(BitReader in) {
    long pair = in.read(2);
    if (pair == 0b00) {
      return 0;
    }
    if (pair == 0b10) {
      if (in.readBit()) {
        throw noCodeword();
      }
      return 1;
    }
    long value = 1;
    for (; pair != 0b00; pair = in.read(2)) {
      if (pair == 0b10) {
        throw noCodeword();
      }
      if (Bits.tailLength(value) == Bits.MAX_TAIL) {
        throw tooLarge();
      }
      value = (value << 1) | (pair >>> 1);
    }
    return value;
  }
}
