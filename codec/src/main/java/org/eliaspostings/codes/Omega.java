package org.eliaspostings.codes;

import java.math.BigInteger;

/** Elias omega: groups in binary, each giving the tail length of the next, and a closing zero. */
final class Omega extends EliasCode {
  static final Omega INSTANCE = new Omega();

  private Omega() {
    super("omega");
  }

  @Override
  int lengthForTail(int tailLength) {
    return tailLength == 0 ? 1 : codewordLength(tailLength) + tailLength + 1;
  }

  @Override
  void writeCodeword(BitWriter out, long value) {
    writeGroups(out, value);
    out.writeBit(false);
  }

  private static void writeGroups(BitWriter out, long value) {
    if (value > 1) {
      int tailLength = Bits.tailLength(value);
      writeGroups(out, tailLength);
      out.write(value, tailLength + 1);
    }
  }

  @Override
  public long read(BitReader in) {
    long value = 1;
    while (in.readBit()) {
      value = readWithTail(in, value);
    }
    return value;
  }

  @Override
  void writeLarge(BitWriter out, BigInteger value) {
    writeGroups(out, value.bitLength() - 1L);
    out.writeBit(true);
    writeBigTail(out, value);
    out.writeBit(false);
  }

  @Override
  public BigInteger readBigInteger(BitReader in) {
    BigInteger value = BigInteger.ONE;
    while (in.readBit()) {
      value =
          readWithBigTail(in, value.bitLength() < Long.SIZE ? value.longValue() : Long.MAX_VALUE);
    }
    return value;
  }
}
