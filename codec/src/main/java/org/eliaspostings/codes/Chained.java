package org.eliaspostings.codes;

/** The tail in pieces, each after its 2-bit length. Another piece follows one of length 3. */
final class Chained extends RangedCode {
  private static final int FULL = 3;

  Chained() {
    super("chained", 1, Long.MAX_VALUE);
  }

  @Override
  int codewordLength(long value) {
    int tailLength = Bits.tailLength(value);
    return 2 * (tailLength / FULL + 1) + tailLength;
  }

  @Override
  void writeCodeword(BitWriter out, long value) {
    int left = Bits.tailLength(value);
    int piece;
    do {
      piece = Math.min(left, FULL);
      left -= piece;
      out.write(piece, 2);
      out.write(Bits.low(value >>> left, piece), piece);
    } while (piece == FULL);
  }

  @Override
  public long read(BitReader in) {
    long value = 1;
    int piece;
    do {
      piece = (int) in.read(2);
      if (Bits.tailLength(value) + piece > Bits.MAX_TAIL) {
        throw tooLarge();
      }
      value = (value << piece) | in.read(piece);
    } while (piece == FULL);
    return value;
  }
}
