package org.eliaspostings.codes;

/** Codes 0, 1, -1, 2, -2, ... as 1, 2, 3, 4, 5, ... */
final class ZigZag extends RangedCode {
  private static final long MAX_MAGNITUDE = Long.MAX_VALUE / 2;

  private final RangedCode positive;

  ZigZag(RangedCode positive) {
    super("zigzag:" + positive.name(), -MAX_MAGNITUDE, MAX_MAGNITUDE);
    this.positive = positive;
  }

  @Override
  int codewordLength(long value) {
    return positive.codewordLength(fold(value));
  }

  @Override
  void writeCodeword(BitWriter out, long value) {
    positive.writeCodeword(out, fold(value));
  }

  @Override
  public long read(BitReader in) {
    long folded = positive.read(in);
    return folded % 2 == 0 ? folded / 2 : -(folded / 2);
  }

  private static long fold(long value) {
    return value > 0 ? 2 * value : 1 - 2 * value;
  }
}
