package org.eliaspostings.codes;

/** Unary below a threshold. From there on, that many ones and then another code. */
final class UnaryThen extends RangedCode {
  private final int threshold;
  private final RangedCode rest;

  UnaryThen(int threshold, RangedCode rest) {
    super("unary-then:" + threshold + ":" + rest.name(), 0, largestValue(threshold, rest));
    this.threshold = threshold;
    this.rest = rest;
  }

  private static long largestValue(int threshold, Code rest) {
    long span = rest.maxValue() - rest.minValue();
    return Math.min(span, Long.MAX_VALUE - threshold) + threshold;
  }

  @Override
  int codewordLength(long value) {
    return value < threshold ? (int) value + 1 : threshold + rest.codewordLength(shifted(value));
  }

  @Override
  void writeCodeword(BitWriter out, long value) {
    if (value < threshold) {
      out.writeUnary(value);
    } else {
      out.writeRun(true, threshold);
      rest.writeCodeword(out, shifted(value));
    }
  }

  @Override
  public long read(BitReader in) {
    int ones = in.readRun(true, threshold);
    if (ones < threshold) {
      in.skip(1);
      return ones;
    }
    long above = rest.read(in) - rest.minValue();
    if (above > maxValue() - threshold) {
      throw tooLarge();
    }
    return above + threshold;
  }

  private long shifted(long value) {
    return value - threshold + rest.minValue();
  }
}
