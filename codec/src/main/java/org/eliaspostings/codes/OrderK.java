package org.eliaspostings.codes;

/** A code of order K: the high part of n - 1 in that code, then the low K bits as they are. */
final class OrderK extends RangedCode {
  private final RangedCode high;
  private final int order;

  OrderK(RangedCode high, int order) {
    super(high.name() + ":" + order, 1, Long.MAX_VALUE);
    this.high = high;
    this.order = order;
  }

  @Override
  int codewordLength(long value) {
    return high.codewordLength(highPart(value)) + order;
  }

  @Override
  void writeCodeword(BitWriter out, long value) {
    high.writeCodeword(out, highPart(value));
    out.write(Bits.low(value - 1, order), order);
  }

  @Override
  public long read(BitReader in) {
    long highPart = high.read(in);
    if (highPart > highPart(Long.MAX_VALUE)) {
      throw tooLarge();
    }
    long below = ((highPart - 1) << order) | in.read(order);
    if (below == Long.MAX_VALUE) {
      throw tooLarge();
    }
    return below + 1;
  }

  private long highPart(long value) {
    return ((value - 1) >>> order) + 1;
  }
}
