package org.eliaspostings.codes;

import java.math.BigInteger;

/** Elias gamma: a zero for each bit of the tail, then the value in binary. */
final class Gamma extends EliasCode {
  static final Gamma INSTANCE = new Gamma();

  private Gamma() {
    super("gamma");
  }

  @Override
  int lengthForTail(int tailLength) {
    return 2 * tailLength + 1;
  }

  @Override
  void writeCodeword(BitWriter out, long value) {
    int tailLength = Bits.tailLength(value);
    if (tailLength < Integer.SIZE) {
      out.write(value, lengthForTail(tailLength));
    } else {
      out.write(0, tailLength);
      out.write(value, tailLength + 1);
    }
  }

  @Override
  public long read(BitReader in) {
    long word = in.peek();
    int length = lengthForTail(Long.numberOfLeadingZeros(word));
    if (length > Bits.WINDOW) {
      return readWithTail(in, readPrefix(in, Bits.MAX_TAIL));
    }
    in.skip(length);
    return word >>> (Long.SIZE - length);
  }

  @Override
  void writeLarge(BitWriter out, BigInteger value) {
    out.writeRun(false, value.bitLength() - 1);
    out.writeBit(true);
    writeBigTail(out, value);
  }

  @Override
  public BigInteger readBigInteger(BitReader in) {
    return readWithBigTail(in, readPrefix(in, Codes.MAX_BIG_INTEGER_BITS));
  }

  /** Reads the zeros and the one after them, and stops at one zero more than {@code maxZeros}. */
  static int readPrefix(BitReader in, int maxZeros) {
    int zeros = in.readRun(false, maxZeros);
    return in.readBit() ? zeros : maxZeros + 1;
  }
}
