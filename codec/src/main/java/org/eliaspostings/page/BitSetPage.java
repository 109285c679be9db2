package org.eliaspostings.page;

import java.util.Arrays;
import org.eliaspostings.page.bits.Bits;
import org.eliaspostings.page.kernel.Kernel;
import org.eliaspostings.page.kernel.SplitCodes;

/** Reads gaps in unary as what they also are: a bit set, with a one for each ID. */
public final class BitSetPage {
  /** The bits of a page of consecutive IDs, with room for word-sized reads. */
  static final byte[] ALL_ONES = new byte[Layout.PAGE_SIZE / Byte.SIZE + 2 * Long.BYTES];

  static {
    Arrays.fill(ALL_ONES, (byte) -1);
  }

  private static final int[] NO_INTS = {};

  private byte[] bytes = ALL_ONES;
  private int bitOfIdZero;

  private int firstBit;
  private int lastBit;

  /** For each word of the bytes, the IDs before it; filled by the first {@link #rank}. */
  private int[] ranks = NO_INTS;

  private boolean hasRanks;

  /** Starts on bits whose first stands for {@code firstId}. */
  public void open(byte[] bytes, int firstBit, int firstId, int lastId) {
    this.bytes = bytes;
    this.firstBit = firstBit;
    bitOfIdZero = firstBit - firstId;
    lastBit = bitOfIdZero + lastId;
    hasRanks = false;
  }

  /** Starts on a page of consecutive IDs. */
  public void openConsecutive(int firstId, int lastId) {
    open(ALL_ONES, 0, firstId, lastId);
  }

  /** Returns the first ID from {@code target} on. There must be one. */
  int next(int target) {
    int id = target;
    long word;
    while ((word = Bits.peek(bytes, bitOfIdZero + id)) == 0) {
      id += Bits.PEEK_BITS;
    }
    return id + Long.numberOfTrailingZeros(word);
  }

  /** Stores all the IDs, from slot 1 on. */
  void decode(SplitCodes codes, int[] ids, int count) {
    ids[0] = firstBit - bitOfIdZero - 1;
    codes.open(bytes, firstBit, lastBit + 1, 0);
    Kernel.ACTIVE.unaryTotals(codes, ids, 0, count);
  }

  /** Counts the page's IDs below one of them. */
  int rank(int id) {
    if (!hasRanks) {
      countRanks();
    }
    int bit = bitOfIdZero + id;
    return ranks[bit >>> 6] + onesBelow(bit);
  }

  private void countRanks() {
    int lastWord = lastBit >>> 6;
    if (ranks.length <= lastWord) {
      ranks = new int[lastWord + 16];
    }
    int rank = -onesBelow(firstBit);
    for (int word = firstBit >>> 6; word <= lastWord; word++) {
      ranks[word] = rank;
      rank += Long.bitCount(Bits.getLong(bytes, word * Long.BYTES));
    }
    hasRanks = true;
  }

  /** Counts within the bit's word. */
  private int onesBelow(int bit) {
    return Long.bitCount(Bits.low(Bits.getLong(bytes, (bit >>> 6) * Long.BYTES), bit));
  }

  /** Sets bit {@code id - offset} for each ID from {@code firstId} to {@code lastId}. */
  public void orInto(int firstId, int lastId, long[] words, int offset) {
    if (lastId < firstId) {
      return;
    }
    int first = firstId - offset;
    int last = lastId - offset;
    int from = bitOfIdZero + firstId;
    long bits = Bits.peekWord(bytes, from) << first;
    from += Long.SIZE - (first & 63);
    for (int word = first >> 6; word < last >> 6; word++, from += Long.SIZE) {
      words[word] |= bits;
      bits = Bits.peekWord(bytes, from);
    }
    words[last >> 6] |= bits & -1L >>> ~last;
  }
}
