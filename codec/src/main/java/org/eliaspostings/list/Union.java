package org.eliaspostings.list;

/**
 * Chooses how to work out a union or a symmetric difference: by merging IDs or rows, or in a bit
 * window.
 */
final class Union {
  /** A window pays if the lists other than the longest have an ID in this many of the span. */
  private static final int WINDOW_SPARSENESS = 128;

  /** Fewer IDs do not win back the cost of setting a window up. */
  private static final int MIN_WINDOW_IDS = 256;

  /** A window is read out as rows if this many IDs lie in rows for each one that does not. */
  private static final int ROWS_MAJORITY = 4;

  private Union() {}

  static PostingList of(PostingList[] lists) {
    int span = windowSpan(lists);
    if (span > 0 && areMostlyRows(lists)) {
      return new BitWindow(lists, true, span).toListByRows();
    }
    if (span == 0 && lists.length == 2 && RowUnion.suits(lists[0].stored, lists[1].stored)) {
      return RowUnion.of(lists[0].stored, lists[1].stored);
    }
    return combine(lists, true).toList();
  }

  /** Gives the IDs that are in an odd number of the lists. */
  static PostingList ofOdd(PostingList[] lists) {
    return combine(lists, false).toList();
  }

  static int size(PostingList[] lists) {
    if (lists.length == 2) {
      return lists[0].size() - Intersection.of(lists).count() + lists[1].size();
    }
    return combine(lists, true).count();
  }

  private static IdBlocks combine(PostingList[] lists, boolean keepsShared) {
    if (lists.length == 0) {
      return IdBlocks.NONE;
    }
    int span = windowSpan(lists);
    return span > 0
        ? new BitWindow(lists, keepsShared, span)
        : mergeTree(lists, 0, lists.length, keepsShared);
  }

  /** Returns the span of the lists' IDs if they are dense enough for a window, and else 0. */
  private static int windowSpan(PostingList[] lists) {
    long total = 0;
    int longest = 0;
    int lowest = PostingCursor.END;
    int highest = -1;
    for (PostingList list : lists) {
      total += list.size();
      longest = Math.max(longest, list.size());
      lowest = Math.min(lowest, list.stored.firstId());
      highest = Math.max(highest, list.stored.lastId());
    }
    int span = highest - lowest + 1;
    return total - longest >= Math.max(MIN_WINDOW_IDS, span / WINDOW_SPARSENESS) ? span : 0;
  }

  private static boolean areMostlyRows(PostingList[] lists) {
    long balance = 0;
    for (PostingList list : lists) {
      balance += list.size() * (RowCursor.suits(list.stored) ? 1L : -ROWS_MAJORITY);
    }
    return balance > 0;
  }

  private static IdBlocks mergeTree(PostingList[] lists, int from, int to, boolean keepsShared) {
    if (to - from == 1) {
      return new ListBlocks(lists[from].stored);
    }
    long size = 0;
    for (int i = from; i < to; i++) {
      size += lists[i].size();
    }
    int middle = (from + to) >>> 1;
    return new MergedBlocks(
        mergeTree(lists, from, middle, keepsShared),
        mergeTree(lists, middle, to, keepsShared),
        keepsShared,
        size);
  }
}
