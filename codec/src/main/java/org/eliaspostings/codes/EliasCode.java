package org.eliaspostings.codes;

import java.math.BigInteger;

/** What gamma, delta and omega share for integers that are too large for a long. */
abstract class EliasCode extends RangedCode implements BigCode {
  EliasCode(String name) {
    super(name, 1, Long.MAX_VALUE);
  }

  /** The length of the codewords of all values with a tail of this length. */
  abstract int lengthForTail(int tailLength);

  /** Writes the codeword of a value that is above every long. */
  abstract void writeLarge(BitWriter out, BigInteger value);

  @Override
  final int codewordLength(long value) {
    return lengthForTail(Bits.tailLength(value));
  }

  @Override
  public final int length(BigInteger value) {
    check(value);
    return lengthForTail(value.bitLength() - 1);
  }

  @Override
  public final void write(BitWriter out, BigInteger value) {
    check(value);
    if (value.bitLength() < Long.SIZE) {
      writeCodeword(out, value.longValue());
    } else {
      writeLarge(out, value);
    }
  }

  private void check(BigInteger value) {
    if (value.signum() <= 0) {
      throw outOfRange(value.bitLength() < Long.SIZE ? value.toString() : "a negative value", true);
    }
    if (value.bitLength() > Codes.MAX_BIG_INTEGER_BITS) {
      throw new IllegalArgumentException(
          name() + " cannot code a value of " + value.bitLength() + " bits: " + limit());
    }
  }

  static void writeBigTail(BitWriter out, BigInteger value) {
    byte[] bytes = value.toByteArray();
    int tailLength = value.bitLength() - 1;
    int wholeFrom = bytes.length - tailLength / 8;
    out.write(Bits.low(bytes[wholeFrom - 1], tailLength % 8), tailLength % 8);
    for (int i = wholeFrom; i < bytes.length; i++) {
      out.write(bytes[i] & 0xff, 8);
    }
  }

  /** Reads a tail whose length came from the bits, and puts its leading one in front. */
  final BigInteger readWithBigTail(BitReader in, long tailLength) {
    if (tailLength >= Codes.MAX_BIG_INTEGER_BITS) {
      throw tooManyBits();
    }
    in.require(tailLength);
    byte[] bytes = new byte[(int) tailLength / 8 + 1];
    bytes[0] = (byte) readWithTail(in, tailLength % 8);
    for (int i = 1; i < bytes.length; i++) {
      bytes[i] = (byte) in.read(8);
    }
    return new BigInteger(1, bytes);
  }

  /** Reads the length of a tail, which is itself a tail of this length after a leading one. */
  final long readLength(BitReader in, long tailLength) {
    if (tailLength >= Integer.SIZE) {
      throw tooManyBits();
    }
    return readWithTail(in, tailLength);
  }

  private MalformedCodeException tooManyBits() {
    return new MalformedCodeException(
        "the bits stand for too large a value in " + name() + ": " + limit());
  }

  private static String limit() {
    return "the limit is " + Codes.MAX_BIG_INTEGER_BITS + " bits";
  }
}
