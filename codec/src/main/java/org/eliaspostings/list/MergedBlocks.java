package org.eliaspostings.list;

import static org.eliaspostings.page.Layout.PAGE_SIZE;

import org.eliaspostings.list.format.ListWriter;

/** The union or the symmetric difference of two sources. A tree of these merges more. */
final class MergedBlocks extends IdBlocks {
  private final IdBlocks left;
  private final IdBlocks right;
  private final boolean keepsShared;
  private final int[] merged;

  /** The two sources have {@code size} IDs at most. */
  MergedBlocks(IdBlocks left, IdBlocks right, boolean keepsShared, long size) {
    this.left = left;
    this.right = right;
    this.keepsShared = keepsShared;
    merged = new int[(int) Math.min(size, 2 * PAGE_SIZE) + 1];
  }

  @Override
  boolean next() {
    do {
      boolean hasLeft = left.from < left.to || left.next();
      boolean hasRight = right.from < right.to || right.next();
      if (hasLeft && (!hasRight || left.ids[left.to - 1] < right.ids[right.from])) {
        takeRest(left);
      } else if (hasRight && (!hasLeft || right.ids[right.to - 1] < left.ids[left.from])) {
        takeRest(right);
      } else if (hasLeft) {
        merge();
      } else {
        return false;
      }
    } while (from == to);
    return true;
  }

  private void takeRest(IdBlocks source) {
    ids = source.ids;
    from = source.from;
    to = source.to;
    source.from = to;
  }

  /**
   * Merges up to a page of each side. The inner loops take a row of IDs at one branch miss. The
   * slot after each side's share holds END meanwhile, so that they need no other test.
   */
  private void merge() {
    int[] a = left.ids;
    int[] b = right.ids;
    int[] out = merged;
    int i = left.from;
    int j = right.from;
    int endA = Math.min(left.to, i + PAGE_SIZE);
    int endB = Math.min(right.to, j + PAGE_SIZE);
    int afterA = a[endA];
    int afterB = b[endB];
    a[endA] = PostingCursor.END;
    b[endB] = PostingCursor.END;
    int filled = 0;
    int x = a[i];
    int y = b[j];
    while (true) {
      for (; x < y; x = a[++i]) {
        out[filled++] = x;
      }
      if (i == endA) {
        break;
      }
      for (; y < x; y = b[++j]) {
        out[filled++] = y;
      }
      if (x == y) {
        out[filled] = x;
        filled += keepsShared ? 1 : 0;
        x = a[++i];
        y = b[++j];
      }
      if (j == endB) {
        break;
      }
    }
    a[endA] = afterA;
    b[endB] = afterB;
    left.from = i;
    right.from = j;
    ids = out;
    from = 0;
    to = filled;
  }

  @Override
  void passPages(int bound, ListWriter writer) {
    if (left.from == left.to) {
      left.passPages(Math.min(bound, lowest(right)), writer);
    }
    if (right.from == right.to) {
      right.passPages(Math.min(bound, lowest(left)), writer);
    }
  }

  @Override
  int laterIdsFrom() {
    return Math.min(lowest(left), lowest(right));
  }

  private static int lowest(IdBlocks source) {
    return source.from < source.to ? source.ids[source.from] : source.laterIdsFrom();
  }
}
