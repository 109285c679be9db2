package org.eliaspostings.codes;

/** The tail after its length, in a field that grows by two bits for each 11 in front of it. */
final class Escalating extends RangedCode {
  static final int ESCAPE = 0b11;
  static final int MAX_LEVEL = level(Bits.MAX_TAIL);

  Escalating() {
    super("escalating", 1, Long.MAX_VALUE);
  }

  /** The first level whose field holds this length without starting with the escape. */
  static int level(long tailLength) {
    int level = 0;
    while (tailLength >>> (2 * level) >= ESCAPE) {
      level++;
    }
    return level;
  }

  static int fieldWidth(int level) {
    return 2 * level + 2;
  }

  @Override
  int codewordLength(long value) {
    int tailLength = Bits.tailLength(value);
    int level = level(tailLength);
    return 2 * level + fieldWidth(level) + tailLength;
  }

  @Override
  void writeCodeword(BitWriter out, long value) {
    int tailLength = Bits.tailLength(value);
    int level = level(tailLength);
    out.writeRun(true, 2L * level);
    out.write(tailLength, fieldWidth(level));
    out.writeTail(value);
  }

  @Override
  public long read(BitReader in) {
    int level = 0;
    long pair = in.read(2);
    for (; pair == ESCAPE; pair = in.read(2)) {
      if (++level > MAX_LEVEL) {
        throw tooLarge();
      }
    }
    long tailLength = (pair << (2 * level)) | in.read(2 * level);
    if (level(tailLength) != level) {
      throw noCodeword();
    }
    return readWithTail(in, tailLength);
  }
}
