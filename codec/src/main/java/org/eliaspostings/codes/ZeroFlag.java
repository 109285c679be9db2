package org.eliaspostings.codes;

/** A zero bit for zero, or a one and then the codeword of a positive value. */
final class ZeroFlag extends RangedCode {
  private final RangedCode positive;

  ZeroFlag(RangedCode positive) {
    super("zero-flag:" + positive.name(), 0, positive.maxValue());
    this.positive = positive;
  }

  @Override
  int codewordLength(long value) {
    return value == 0 ? 1 : 1 + positive.codewordLength(value);
  }

  @Override
  void writeCodeword(BitWriter out, long value) {
    out.writeBit(value != 0);
    if (value != 0) {
      positive.writeCodeword(out, value);
    }
  }

  @Override
  public long read(BitReader in) {
    return in.readBit() ? positive.read(in) : 0;
  }
}
