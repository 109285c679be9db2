package org.eliaspostings.list;

import org.eliaspostings.Coding;
import org.eliaspostings.list.format.ListWriter;

/** Ascending IDs that come a block at a time. Every set operation gives its result like this. */
abstract class IdBlocks {
  private static final int[] NO_IDS = {};

  /** Has no IDs and no state, so threads can share it. */
  static final IdBlocks NONE =
      new IdBlocks() {
        @Override
        boolean next() {
          return false;
        }
      };

  // What is left of the current block. Its reader may move from, and may read slot to.
  int[] ids = NO_IDS;
  int from;
  int to;

  /** Moves to the next block, which is not empty. Returns false, then and later, at the end. */
  abstract boolean next();

  /**
   * Hands the writer any whole pages that come next and lie below a bound, since it can take those
   * faster than their IDs. The current block must be used up.
   */
  void passPages(int bound, ListWriter writer) {}

  /** Returns a number that no ID after the current block is below. */
  int laterIdsFrom() {
    return 0;
  }

  int count() {
    int count = 0;
    while (next()) {
      count += to - from;
    }
    return count;
  }

  final PostingList toList() {
    if (!next()) {
      return PostingList.EMPTY;
    }
    ListWriter writer = ListWriter.start(Coding.ADAPTIVE, false);
    do {
      writer.addAll(ids, from, to);
      passPages(PostingCursor.END, writer);
    } while (next());
    return new PostingList(writer.finish());
  }
}
