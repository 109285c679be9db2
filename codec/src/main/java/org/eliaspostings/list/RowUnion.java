package org.eliaspostings.list;

import org.eliaspostings.Coding;
import org.eliaspostings.list.format.ListWriter;
import org.eliaspostings.list.format.PageReader;
import org.eliaspostings.list.format.RowWriter;
import org.eliaspostings.list.format.StoredList;
import org.eliaspostings.page.Layout;
import org.eliaspostings.page.Rows;

/** The union of two lists whose IDs lie in {@link Rows}, at a cost for each row and not each ID. */
final class RowUnion {
  private RowUnion() {}

  /** One list's rows, a page at a time. {@link Rows#END} follows the page's. */
  private static final class Side {
    private final StoredList list;
    private final long[] rows;
    private int nextPage;
    private int from;
    private int to;

    Side(StoredList list) {
      this.list = list;
      rows = new long[Math.min(list.size(), Layout.PAGE_SIZE) + 1];
      rows[0] = Rows.END;
    }

    /** Returns how many rows are at hand. That is 0 only at the list's end. */
    int fill(PageReader reader) {
      if (from == to && nextPage < list.pageCount()) {
        from = 0;
        to = reader.rows(list, nextPage++, rows);
        rows[to] = Rows.END;
      }
      return to - from;
    }
  }

  /** Judges by the middle page of the longer list. A wrong guess costs only time. */
  static boolean suits(StoredList list, StoredList other) {
    StoredList longer = list.size() > other.size() ? list : other;
    return longer.pageCount() > 1 && longer.hasRows((longer.pageCount() - 1) / 2);
  }

  static PostingList of(StoredList list, StoredList other) {
    Side left = new Side(list);
    Side right = new Side(other);
    long[] merged = new long[Layout.PAGE_SIZE];
    PageReader reader = PageReader.borrow();
    RowWriter result = ListWriter.start(Coding.ADAPTIVE, false).rows();
    while (left.fill(reader) + right.fill(reader) > 0) {
      result.addAll(merged, merge(left, right, merged));
    }
    reader.giveBack();
    return new PostingList(result.finish());
  }

  /** Merges until a side needs its next page, with no branch on which row is lower. */
  private static int merge(Side left, Side right, long[] merged) {
    long[] a = left.rows;
    long[] b = right.rows;
    int i = left.from;
    int j = right.from;
    // A side that has ended never moves.
    int endA = i == left.to ? -1 : left.to;
    int endB = j == right.to ? -1 : right.to;
    int filled = 0;
    for (; filled < merged.length && i != endA && j != endB; filled++) {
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
