package org.eliaspostings.list;

import java.util.Arrays;
import org.eliaspostings.Coding;
import org.eliaspostings.list.format.ListWriter;
import org.eliaspostings.list.format.RowWriter;
import org.eliaspostings.list.format.Rows;
import org.eliaspostings.list.format.StoredList;
import org.eliaspostings.page.Layout;

/**
 * The union or the symmetric difference of dense lists. They all set their bits in one window of
 * IDs, which is read out and moved on, so the cost of an ID does not grow with their number.
 */
final class BitWindow extends Sweep {
  /** 16 KiB of bits, which stay in the first cache. Only many lists call for more. */
  private static final int USUAL_WORDS = 2048;

  private static final int BLOCK_IDS = 1024;

  private final boolean keepsShared;
  private final long[] words;

  /** One page's bits, before they flip those of the window. */
  private long[] flips = {};

  private long[] pageRows = {};
  private boolean isUsed;
  private int nextWord;

  /** The lists must have an ID. */
  BitWindow(PostingList[] lists, boolean keepsShared, Extent extent) {
    super(lists, wordCount(extent) > extent.span() / Long.SIZE);
    this.keepsShared = keepsShared;
    words = new long[wordCount(extent)];
    nextWord = words.length;
    ids = new int[BLOCK_IDS + 2 * Long.SIZE];
  }

  private static int wordCount(Extent extent) {
    long wanted = Math.max(USUAL_WORDS, windowLength(extent) / Long.SIZE);
    return (int) Math.min(wanted, extent.span() / Long.SIZE + 1);
  }

  @Override
  void take(int[] pageIds, int first, int end) {
    if (keepsShared) {
      set(words, offset, pageIds, first, end);
      return;
    }
    for (int i = first; i < end; i++) {
      int bit = pageIds[i] - offset;
      words[bit >>> 6] ^= 1L << bit;
    }
  }

  @Override
  boolean takeUndecoded(StoredList list, int page, int first, int last) {
    if (!list.isBitSet(page)) {
      return keepsShared && list.hasRows(page) && takeRows(list, page, first, last);
    }
    if (keepsShared) {
      reader.setBits(list, page, first, last, words, offset);
      return true;
    }
    int firstWord = (first - offset) >>> 6;
    int count = ((last - offset) >>> 6) + 1 - firstWord;
    if (flips.length < count) {
      flips = new long[2 * count];
    }
    reader.setBits(list, page, first, last, flips, offset + firstWord * Long.SIZE);
    for (int i = 0; i < count; i++) {
      words[firstWord + i] ^= flips[i];
      flips[i] = 0;
    }
    return true;
  }

  private boolean takeRows(StoredList list, int page, int first, int last) {
    if (pageRows.length == 0) {
      pageRows = new long[Layout.PAGE_SIZE + 1];
    }
    for (int i = 0, count = reader.rows(list, page, pageRows); i < count; i++) {
      int start = Math.max(first, Rows.start(pageRows[i])) - offset;
      int end = Math.min(last + 1, Rows.end(pageRows[i])) - offset;
      if (start < end) {
        long bits = -1L << start;
        int lastWord = (end - 1) >>> 6;
        for (int word = start >>> 6; word < lastWord; word++, bits = -1L) {
          words[word] |= bits;
        }
        words[lastWord] |= bits & -1L >>> -end;
      }
    }
    return true;
  }

  /** Sets bit {@code id - offset} for some IDs. */
  static void set(long[] words, int offset, int[] ids, int from, int to) {
    for (int i = from; i < to; i++) {
      int bit = ids[i] - offset;
      words[bit >>> 6] |= 1L << bit;
    }
  }

  @Override
  boolean next() {
    from = 0;
    to = 0;
    while (to == 0 && (nextWord < words.length || fill())) {
      readOut();
    }
    return to > 0;
  }

  /** Does the work of {@link #toList}, in less time if the IDs lie in long rows. */
  PostingList toListByRows() {
    RowWriter result = ListWriter.start(Coding.ADAPTIVE, false).rows();
    long[] rows = new long[ids.length / 2];
    while (fill()) {
      // Leave a one where each row starts, and one after its end.
      long carry = 0;
      for (int i = 0; i < words.length; i++) {
        long word = words[i];
        words[i] = word ^ (word << 1 | carry);
        carry = word >>> 63;
      }
      for (to = 0; nextWord < words.length; to %= 2) {
        readOut();
        for (int i = 0; i < to / 2; i++) {
          rows[i] = Rows.of(ids[2 * i], ids[2 * i + 1]);
        }
        result.addAll(rows, 0, to / 2);
        ids[0] = ids[to & ~1];
      }
    }
    return new PostingList(result.finish());
  }

  @Override
  int count() {
    int count = 0;
    while (fill()) {
      for (long word : words) {
        count += Long.bitCount(word);
      }
    }
    return count;
  }

  /** Moves the window to the lowest ID that is left, if there is one. Its last bit stays clear. */
  private boolean fill() {
    if (isUsed) {
      Arrays.fill(words, 0);
    }
    isUsed = sweep((long) words.length * Long.SIZE - 1);
    nextWord = isUsed ? 0 : words.length;
    return isUsed;
  }

  /**
   * Adds to the block, eight IDs at a time, to spare branches. The next word overwrites the
   * surplus.
   */
  private void readOut() {
    int[] out = ids;
    int filled = to;
    int index = nextWord;
    for (; index < words.length && filled < BLOCK_IDS; index++) {
      long word = words[index];
      int base = offset + index * Long.SIZE;
      int at = filled;
      filled += Long.bitCount(word);
      do {
        out[at] = base + Long.numberOfTrailingZeros(word);
        out[at + 1] = base + Long.numberOfTrailingZeros(word &= word - 1);
        out[at + 2] = base + Long.numberOfTrailingZeros(word &= word - 1);
        out[at + 3] = base + Long.numberOfTrailingZeros(word &= word - 1);
        out[at + 4] = base + Long.numberOfTrailingZeros(word &= word - 1);
        out[at + 5] = base + Long.numberOfTrailingZeros(word &= word - 1);
        out[at + 6] = base + Long.numberOfTrailingZeros(word &= word - 1);
        out[at + 7] = base + Long.numberOfTrailingZeros(word &= word - 1);
        word &= word - 1;
        at += 8;
      } while (at < filled);
    }
    nextWord = index;
    to = filled;
  }
}
