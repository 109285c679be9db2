package org.eliaspostings.codes;

/**
 * Golomb: the quotient in unary, then the remainder in truncated binary. Rice has a power of two
 * for its divisor, and unary has 1.
 */
final class Golomb extends RangedCode {
  private final long divisor;
  private final Truncated remainders;

  Golomb(String name, long divisor) {
    super(name, 0, largestValue(divisor));
    this.divisor = divisor;
    this.remainders = new Truncated(divisor);
  }

  private static long largestValue(long divisor) {
    long quotients = Codes.MAX_UNARY_RUN + 1L;
    return divisor > Long.MAX_VALUE / quotients ? Long.MAX_VALUE : quotients * divisor - 1;
  }

  @Override
  int codewordLength(long value) {
    return (int) (value / divisor) + 1 + remainders.codewordLength(value % divisor);
  }

  @Override
  void writeCodeword(BitWriter out, long value) {
    out.writeUnary(value / divisor);
    remainders.writeCodeword(out, value % divisor);
  }

  @Override
  public long read(BitReader in) {
    long multiple = readUnary(in, (int) (maxValue() / divisor)) * divisor;
    long remainder = remainders.read(in);
    if (remainder > maxValue() - multiple) {
      throw tooLarge();
    }
    return multiple + remainder;
  }
}
