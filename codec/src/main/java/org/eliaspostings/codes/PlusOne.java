package org.eliaspostings.codes;

/** Makes room for zero by coding n + 1. */
final class PlusOne extends RangedCode {
  private final RangedCode positive;

  PlusOne(RangedCode positive) {
    super("plus-one:" + positive.name(), 0, positive.maxValue() - 1);
    this.positive = positive;
  }

  @Override
  int codewordLength(long value) {
    return positive.codewordLength(value + 1);
  }

  @Override
  void writeCodeword(BitWriter out, long value) {
    positive.writeCodeword(out, value + 1);
  }

  @Override
  public long read(BitReader in) {
    return positive.read(in) - 1;
  }
}
