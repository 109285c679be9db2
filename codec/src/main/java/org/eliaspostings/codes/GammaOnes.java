package org.eliaspostings.codes;

/** Gamma with its prefix inverted: the tail's length in unary, then the tail. */
final class GammaOnes extends RangedCode {
  GammaOnes() {
    super("gamma-ones", 1, Long.MAX_VALUE);
  }

  @Override
  int codewordLength(long value) {
    return Gamma.INSTANCE.codewordLength(value);
  }

  @Override
  void writeCodeword(BitWriter out, long value) {
    out.writeUnary(Bits.tailLength(value));
    out.writeTail(value);
  }

  @Override
  public long read(BitReader in) {
    return readWithTail(in, readUnary(in, Bits.MAX_TAIL));
  }
}
