package org.eliaspostings.list;

import java.util.Arrays;

/**
 * The union or the symmetric difference of many sparse lists. Each window's IDs are gathered and
 * sorted by their digits, so the cost of an ID does not grow with the number of lists.
 */
final class SortedWindow extends Sweep {
  private static final int DIGIT_BITS = 11;
  private static final int DIGITS = 1 << DIGIT_BITS;

  /** An average window has at least this many IDs, which repay the sort's counters. */
  private static final int MIN_WINDOW_IDS = 1 << 14;

  /** Fewer IDs are sorted by comparing them. */
  private static final int MIN_DIGIT_SORT = 256;

  private final boolean keepsShared;
  private final long length;
  private int[] spare = {};
  private int[] starts = {};

  /** The lists must have an ID. */
  SortedWindow(PostingList[] lists, boolean keepsShared, Extent extent) {
    super(lists, length(extent) == extent.span());
    this.keepsShared = keepsShared;
    length = length(extent);
    ids = new int[(int) (extent.idCount() * length / extent.span()) + 1];
  }

  private static long length(Extent extent) {
    long least = (long) extent.span() * MIN_WINDOW_IDS / extent.idCount();
    return Math.min(extent.span(), Math.max(least, windowLength(extent)));
  }

  @Override
  void take(int[] pageIds, int first, int end) {
    int filled = Math.addExact(to, end - first);
    if (filled >= ids.length) {
      ids = Arrays.copyOf(ids, Math.addExact(filled, filled / 2 + 1));
    }
    System.arraycopy(pageIds, first, ids, to, end - first);
    to = filled;
  }

  @Override
  boolean next() {
    from = 0;
    to = 0;
    while (to == 0 && sweep(length)) {
      sort();
      to = keepsShared ? keepEach() : keepOdd();
    }
    return to > 0;
  }

  private void sort() {
    if (to < MIN_DIGIT_SORT) {
      Arrays.sort(ids, 0, to);
      return;
    }
    if (spare.length < ids.length) {
      spare = new int[ids.length];
      starts = new int[DIGITS + 1];
    }
    for (int shift = 0; (length - 1) >>> shift != 0; shift += DIGIT_BITS) {
      int[] source = ids;
      sortByDigit(source, spare, shift);
      ids = spare;
      spare = source;
    }
  }

  private void sortByDigit(int[] source, int[] target, int shift) {
    int[] starts = this.starts;
    Arrays.fill(starts, 0);
    for (int i = 0; i < to; i++) {
      starts[((source[i] - offset) >>> shift & DIGITS - 1) + 1]++;
    }
    for (int digit = 0; digit < DIGITS; digit++) {
      starts[digit + 1] += starts[digit];
    }
    for (int i = 0; i < to; i++) {
      target[starts[(source[i] - offset) >>> shift & DIGITS - 1]++] = source[i];
    }
  }

  /** Keeps one of each ID, and returns their number. */
  private int keepEach() {
    int kept = 0;
    for (int i = 0, previous = -1; i < to; i++) {
      int id = ids[i];
      ids[kept] = id;
      kept += (previous - id) >>> 31;
      previous = id;
    }
    return kept;
  }

  /** Lets equal IDs cancel in pairs, and returns how many are left. */
  private int keepOdd() {
    int kept = 0;
    for (int i = 0; i < to; i++) {
      if (kept > 0 && ids[kept - 1] == ids[i]) {
        kept--;
      } else {
        ids[kept++] = ids[i];
      }
    }
    return kept;
  }
}
