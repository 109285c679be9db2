package org.eliaspostings.list;

/** Chooses how to work out a union or a symmetric difference: by merging, or in a bit window. */
final class Union {
  /** A window pays if the lists other than the longest have an ID in this many of the span. */
  private static final int WINDOW_SPARSENESS = 128;

  /** Fewer IDs do not win back the cost of setting a window up. */
  private static final int MIN_WINDOW_IDS = 256;

  private Union() {}

  static IdBlocks of(PostingList[] lists) {
    return combine(lists, true);
  }

  /** Gives the IDs that are in an odd number of the lists. */
  static IdBlocks ofOdd(PostingList[] lists) {
    return combine(lists, false);
  }

  static int size(PostingList[] lists) {
    if (lists.length == 2) {
      return lists[0].size() - Intersection.of(lists).count() + lists[1].size();
    }
    return of(lists).count();
  }

  private static IdBlocks combine(PostingList[] lists, boolean keepsShared) {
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
    if (total == 0) {
      return IdBlocks.NONE;
    }
    int span = highest - lowest + 1;
    return total - longest >= Math.max(MIN_WINDOW_IDS, span / WINDOW_SPARSENESS)
        ? new BitWindow(lists, keepsShared, span)
        : mergeTree(lists, 0, lists.length, keepsShared);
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
