package org.eliaspostings.list;

import java.util.Arrays;

/**
 * Chooses how to work out a union or a symmetric difference: by merging IDs or rows, by sorting, or
 * in a bit window.
 */
final class Union {
  /** A window pays if the lists other than the longest have an ID in this many of the span. */
  private static final int WINDOW_SPARSENESS = 128;

  /** Fewer IDs do not win back the cost of setting a window up. */
  private static final int MIN_WINDOW_IDS = 256;

  /** A window is read out as rows if this many IDs lie in rows for each one that does not. */
  private static final int ROWS_MAJORITY = 4;

  /** Sorting beats a tree of merges from this many lists on. */
  private static final int MIN_SORTED_LISTS = 16;

  private Union() {}

  static PostingList of(PostingList[] lists) {
    Extent extent = Extent.of(lists);
    boolean isDense = isDense(lists, extent);
    if (isDense && areMostlyRows(lists)) {
      return new BitWindow(lists, true, extent).toListByRows();
    }
    if (!isDense && lists.length == 2 && RowUnion.suits(lists[0].stored, lists[1].stored)) {
      return RowUnion.of(lists[0].stored, lists[1].stored);
    }
    return combine(lists, true, extent).toList();
  }

  /** Gives the IDs that are in an odd number of the lists. */
  static PostingList ofOdd(PostingList[] lists) {
    return combine(lists, false, Extent.of(lists)).toList();
  }

  static int size(PostingList[] lists) {
    if (lists.length == 2) {
      return lists[0].size() - Intersection.of(lists).count() + lists[1].size();
    }
    return combine(lists, true, Extent.of(lists)).count();
  }

  private static IdBlocks combine(PostingList[] lists, boolean keepsShared, Extent extent) {
    if (extent.idCount() == 0) {
      return IdBlocks.NONE;
    }
    if (isDense(lists, extent)) {
      return new BitWindow(lists, keepsShared, extent);
    }
    if (lists.length < MIN_SORTED_LISTS) {
      return mergeTree(lists, 0, lists.length, keepsShared);
    }
    PostingList longest = lists[extent.longest()];
    if (2L * longest.size() <= extent.idCount()) {
      return new SortedWindow(lists, keepsShared, extent);
    }
    // A list with most of the IDs needs no sorting, and a merge can pass its pages on whole.
    PostingList[] rest = Arrays.copyOf(lists, lists.length);
    rest[extent.longest()] = PostingList.EMPTY;
    return new MergedBlocks(
        new ListBlocks(longest.stored),
        combine(rest, keepsShared, Extent.of(rest)),
        keepsShared,
        extent.idCount());
  }

  /** Tells whether lists are dense enough for a bit window. */
  private static boolean isDense(PostingList[] lists, Extent extent) {
    return extent.idCount() > 0
        && extent.idCount() - lists[extent.longest()].size()
            >= Math.max(MIN_WINDOW_IDS, extent.span() / WINDOW_SPARSENESS);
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
