package org.eliaspostings.codes;

import java.math.BigInteger;

/** Elias delta: the value's length in gamma, then its tail. */
final class Delta extends EliasCode {
  static final Delta INSTANCE = new Delta();

  /** The length of any long is a gamma codeword with at most this many zeros. */
  private static final int MAX_ZEROS = 5;

  private Delta() {
    super("delta");
  }

  @Override
  int lengthForTail(int tailLength) {
    return Gamma.INSTANCE.codewordLength(tailLength + 1L) + tailLength;
  }

  @Override
  void writeCodeword(BitWriter out, long value) {
    int tailLength = Bits.tailLength(value);
    int length = lengthForTail(tailLength);
    if (length <= Long.SIZE) {
      // The value's leading one adds the 1 that makes its tail length its length.
      out.write(((long) tailLength << tailLength) + value, length);
    } else {
      Gamma.INSTANCE.writeCodeword(out, tailLength + 1L);
      out.writeTail(value);
    }
  }

  @Override
  public long read(BitReader in) {
    long word = in.peek();
    int zeros = Long.numberOfLeadingZeros(word);
    int headLength = 2 * zeros + 1;
    int tailLength = (int) (word >>> (Long.SIZE - headLength)) - 1;
    int length = headLength + tailLength;
    if (zeros > MAX_ZEROS || length > Bits.WINDOW) {
      return readWithTail(in, readWithTail(in, Gamma.readPrefix(in, Bits.MAX_TAIL)) - 1);
    }
    in.skip(length);
    return (word >>> (Long.SIZE - length)) - ((long) tailLength << tailLength);
  }

  @Override
  void writeLarge(BitWriter out, BigInteger value) {
    Gamma.INSTANCE.writeCodeword(out, value.bitLength());
    writeBigTail(out, value);
  }

  @Override
  public BigInteger readBigInteger(BitReader in) {
    return readWithBigTail(in, readLength(in, Gamma.readPrefix(in, Integer.SIZE)) - 1);
  }
}
