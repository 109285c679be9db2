package org.eliaspostings.codes;

import static org.eliaspostings.codes.Escalating.ESCAPE;
import static org.eliaspostings.codes.Escalating.MAX_LEVEL;
import static org.eliaspostings.codes.Escalating.fieldWidth;
import static org.eliaspostings.codes.Escalating.level;

/** As {@link Escalating}, but with one escape, and a "more" flag after each bit of the field. */
final class Flagged extends RangedCode {
  Flagged() {
    super("flagged", 1, Long.MAX_VALUE);
  }

  @Override
  int codewordLength(long value) {
    int tailLength = Bits.tailLength(value);
    return 2 + (tailLength < ESCAPE ? 0 : 2 * fieldWidth(level(tailLength))) + tailLength;
  }

  @Override
  void writeCodeword(BitWriter out, long value) {
    int tailLength = Bits.tailLength(value);
    out.write(Math.min(tailLength, ESCAPE), 2);
    if (tailLength >= ESCAPE) {
      for (int bit = fieldWidth(level(tailLength)) - 1; bit >= 0; bit--) {
        out.write((tailLength >>> bit) & 1, 1);
        out.writeBit(bit > 0);
      }
    }
    out.writeTail(value);
  }

  @Override
  public long read(BitReader in) {
    long pair = in.read(2);
    return readWithTail(in, pair == ESCAPE ? readField(in) : pair);
  }

  private long readField(BitReader in) {
    long tailLength = 0;
    int width = 0;
    do {
      if (++width > fieldWidth(MAX_LEVEL)) {
        throw tooLarge();
      }
      tailLength = (tailLength << 1) | in.read(1);
    } while (in.readBit());
    if (tailLength < ESCAPE || width != fieldWidth(level(tailLength))) {
      throw noCodeword();
    }
    return tailLength;
  }
}
