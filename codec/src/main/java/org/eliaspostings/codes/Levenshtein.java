package org.eliaspostings.codes;

/** Levenshtein: the number of tails in unary, then the tails, each the length of the next. */
final class Levenshtein extends RangedCode {
  /** Six tails start at 2^65536. */
  private static final int MAX_TAILS = 5;

  Levenshtein() {
    super("levenshtein", 0, Long.MAX_VALUE);
  }

  @Override
  int codewordLength(long value) {
    if (value == 0) {
      return 1;
    }
    int tailLength = Bits.tailLength(value);
    return 1 + codewordLength(tailLength) + tailLength;
  }

  @Override
  void writeCodeword(BitWriter out, long value) {
    out.writeBit(value > 0);
    if (value > 0) {
      writeCodeword(out, Bits.tailLength(value));
      out.writeTail(value);
    }
  }

  @Override
  public long read(BitReader in) {
    long value = 0;
    for (int tails = readUnary(in, MAX_TAILS); tails > 0; tails--) {
      value = readWithTail(in, value);
    }
    return value;
  }
}
