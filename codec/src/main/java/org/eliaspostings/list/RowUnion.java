package org.eliaspostings.list;

import org.eliaspostings.Coding;
import org.eliaspostings.list.format.ListWriter;
import org.eliaspostings.list.format.PageReader;
import org.eliaspostings.list.format.RowWriter;
import org.eliaspostings.list.format.Rows;
import org.eliaspostings.list.format.StoredList;

/** The union of two lists whose IDs lie in {@link Rows}, at a cost for each row and not each ID. */
final class RowUnion {
  private static final int BATCH_ROWS = 64;

  private RowUnion() {}

  static boolean suits(StoredList list, StoredList other) {
    StoredList longer = list.size() > other.size() ? list : other;
    return longer.pageCount() > 1 && RowCursor.suits(longer);
  }

  static PostingList of(StoredList list, StoredList other) {
    if (other.firstId() < list.firstId()) {
      return of(other, list);
    }
    // The pages that lie before the other list stay as they are.
    int kept = list.findPage(0, Math.min(other.firstId(), list.lastId()));
    PageReader reader = new PageReader();
    ListWriter writer = ListWriter.start(Coding.ADAPTIVE, false);
    writer.addPages(list, 0, kept, reader);
    RowWriter result = writer.rows();
    RowCursor left = new RowCursor(list, kept);
    RowCursor right = new RowCursor(other, 0);
    long[] merged = new long[BATCH_ROWS];
    while (true) {
      boolean hasLeft = left.fill(reader, 0);
      boolean hasRight = right.fill(reader, 0);
      if (!hasLeft && !hasRight) {
        break;
      }
      if (!passRest(left, right, result) && !passRest(right, left, result)) {
        result.addAll(merged, 0, merge(left, right, merged));
      }
    }
    return new PostingList(result.finish());
  }

  /** Hands over the rest of a side's page, if it all comes before the other side's next row. */
  private static boolean passRest(RowCursor side, RowCursor other, RowWriter result) {
    if (side.from == side.to || side.rows[side.to - 1] > other.rows[other.from]) {
      return false;
    }
    result.addAll(side.rows, side.from, side.to);
    side.from = side.to;
    return true;
  }

  /** Merges until a side needs its next page, with no branch on which row is lower. */
  private static int merge(RowCursor left, RowCursor right, long[] merged) {
    long[] a = left.rows;
    long[] b = right.rows;
    int i = left.from;
    int j = right.from;
    int endA = left.to;
    int endB = right.to;
    int filled = 0;
    for (; filled < merged.length && i < endA && j < endB; filled++) {
      long difference = a[i] - b[j];
      long isLeft = difference >> 63;
      merged[filled] = b[j] + (difference & isLeft);
      i -= (int) isLeft;
      j += (int) isLeft + 1;
    }
    left.from = i;
    right.from = j;
    return filled;
  }
}
