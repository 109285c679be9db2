package org.eliaspostings.codes;

/** Truncated binary for M values: the first ones take floor(log2 M) bits, the rest one more. */
final class Truncated extends RangedCode {
  private final int shortWidth;
  private final long shortCount;

  Truncated(long count) {
    super("truncated:" + count, 0, count - 1);
    shortWidth = Bits.tailLength(count);
    // At a width of 62 the shift wraps, and the difference wraps back.
    shortCount = (2L << shortWidth) - count;
  }

  @Override
  int codewordLength(long value) {
    return value < shortCount ? shortWidth : shortWidth + 1;
  }

  @Override
  void writeCodeword(BitWriter out, long value) {
    out.write(value < shortCount ? value : value + shortCount, codewordLength(value));
  }

  @Override
  public long read(BitReader in) {
    long head = in.read(shortWidth);
    return head < shortCount ? head : ((head << 1) | in.read(1)) - shortCount;
  }
}
