package org.eliaspostings.list;

import org.eliaspostings.list.format.PageReader;
import org.eliaspostings.list.format.Rows;
import org.eliaspostings.list.format.StoredList;
import org.eliaspostings.page.Layout;

/** The intersection of two lists whose IDs lie in {@link Rows}. */
final class RowIntersection extends IdBlocks {
  /** Beyond this ratio of sizes, searching the longer list's pages beats reading them. */
  private static final int MAX_SIZE_RATIO = 16;

  private final RowCursor left;
  private final RowCursor right;
  private final PageReader reader = new PageReader();
  private final int room;

  /** No shared ID that is still to come is below this. */
  private int lowest;

  RowIntersection(StoredList shorter, StoredList longer, int lowest) {
    left = new RowCursor(shorter, 0);
    right = new RowCursor(longer, 0);
    room = Math.min(shorter.size(), Layout.PAGE_SIZE);
    this.lowest = lowest;
  }

  static boolean suits(StoredList shorter, StoredList longer) {
    return longer.size() / MAX_SIZE_RATIO <= shorter.size()
        && RowCursor.suits(shorter)
        && RowCursor.suits(longer);
  }

  @Override
  boolean next() {
    from = 0;
    to = 0;
    while (to == 0 && fill(left) && fill(right)) {
      overlap();
    }
    return to > 0;
  }

  private boolean fill(RowCursor side) {
    if (!side.fill(reader, lowest)) {
      return false;
    }
    lowest = Math.max(lowest, Rows.start(side.rows[side.from]));
    return true;
  }

  /** Runs until a page ends, so it finds a page of IDs at most. */
  private void overlap() {
    long[] a = left.rows;
    long[] b = right.rows;
    int i = left.from;
    int j = right.from;
    int endA = left.to;
    int endB = right.to;
    while (true) {
      // Rows.END stops both of these loops.
      int start = Rows.start(b[j]);
      while (Rows.end(a[i]) <= start) {
        i++;
      }
      if (i == endA) {
        break;
      }
      start = Rows.start(a[i]);
      while (Rows.end(b[j]) <= start) {
        j++;
      }
      if (j == endB) {
        break;
      }
      if (Rows.start(b[j]) < Rows.end(a[i])) {
        add(Math.max(start, Rows.start(b[j])), Math.min(Rows.end(a[i]), Rows.end(b[j])));
        if (Rows.end(a[i]) < Rows.end(b[j]) ? ++i == endA : ++j == endB) {
          break;
        }
      }
    }
    left.from = i;
    right.from = j;
    lowest = Math.max(lowest, Rows.start(i < endA ? a[i] : b[j]));
  }

  private void add(int start, int end) {
    if (ids.length == 0) {
      ids = new int[room + 1];
    }
    for (int id = start; id < end; id++) {
      ids[to++] = id;
    }
  }
}
