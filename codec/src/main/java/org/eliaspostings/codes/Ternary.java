package org.eliaspostings.codes;

/** Base 3, largest digit first and two bits each, closed by the fourth pair of bits. */
final class Ternary extends RangedCode {
  private static final int END = 0b11;

  Ternary() {
    super("ternary", 0, Long.MAX_VALUE);
  }

  @Override
  int codewordLength(long value) {
    return value == 0 ? 2 : codewordLength(value / 3) + 2;
  }

  @Override
  void writeCodeword(BitWriter out, long value) {
    writeDigits(out, value);
    out.write(END, 2);
  }

  private static void writeDigits(BitWriter out, long value) {
    if (value > 0) {
      writeDigits(out, value / 3);
      out.write(value % 3, 2);
    }
  }

  @Override
  public long read(BitReader in) {
    long value = 0;
    for (long digit = in.read(2); digit != END; digit = in.read(2)) {
      if (value == 0 && digit == 0) {
        throw noCodeword();
      }
      if (value > (Long.MAX_VALUE - digit) / 3) {
        throw tooLarge();
      }
      value = 3 * value + digit;
    }
    return value;
  }
}
