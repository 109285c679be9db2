package org.eliaspostings.page.bits;

/** Finds the ones of a word, with no instruction that some processors emulate slowly. */
public final class Ones {
  /** Multiplies a byte into all eight of a word. */
  public static final long EACH_BYTE = 0x0101_0101_0101_0101L;

  private static final long TOP_BITS = EACH_BYTE << 7;

  private static final long[] PLACES = new long[256];

  static {
    for (int value = 1; value < PLACES.length; value++) {
      PLACES[value] = PLACES[value & value - 1] << Byte.SIZE | Integer.numberOfTrailingZeros(value);
    }
  }

  private Ones() {}

  /** Returns the places of the ones in the low byte of {@code bits}, a byte each, lowest first. */
  public static long places(int bits) {
    return PLACES[bits & 0xFF];
  }

  /** Returns the bit after {@code count} ones, which must start before bit {@code limit}. */
  public static int after(byte[] bytes, int from, int count, int limit) {
    return count == 0 ? from : afterMarks(bytes, from, count, limit, 0);
  }

  /** The same for at least one zero. */
  public static int afterZeros(byte[] bytes, int from, int count, int limit) {
    return afterMarks(bytes, from, count, limit, -1);
  }

  private static int afterMarks(byte[] bytes, int from, int count, int limit, long flip) {
    int rank = count - 1;
    int bit = from;
    while (bit < limit) {
      long word = (Bits.getLong(bytes, bit >>> 3) ^ flip) >>> (bit & 7);
      int marks = Long.bitCount(word);
      if (marks > rank) {
        return bit + select(word, rank) + 1;
      }
      rank -= marks;
      bit = (bit & ~7) + Long.SIZE;
    }
    throw CorruptPageException.overrun();
  }

  /** Returns the place of the one that has {@code rank} ones below it. There must be one. */
  public static int select(long word, int rank) {
    long counts = word - (word >>> 1 & 0x55 * EACH_BYTE);
    counts = (counts & 0x33 * EACH_BYTE) + (counts >>> 2 & 0x33 * EACH_BYTE);
    // Byte n now counts the ones up to its end, and keeps its top bit if the rank lies beyond.
    counts = (counts + (counts >>> 4) & 0x0F * EACH_BYTE) * EACH_BYTE;
    int shift = Byte.SIZE * Long.bitCount(((rank | 0x80) * EACH_BYTE - counts) & TOP_BITS);
    int before = (int) (counts << Byte.SIZE >>> shift) & 0xFF;
    return shift + ((int) (places((int) (word >>> shift)) >>> (Byte.SIZE * (rank - before))) & 7);
  }
}
