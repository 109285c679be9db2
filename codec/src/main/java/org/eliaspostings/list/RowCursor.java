package org.eliaspostings.list;

import org.eliaspostings.list.format.PageReader;
import org.eliaspostings.list.format.Rows;
import org.eliaspostings.list.format.StoredList;
import org.eliaspostings.page.Layout;

/** One list's {@link Rows}, a page at a time. */
final class RowCursor {
  private final StoredList list;
  private int nextPage;

  // What is left of the page, with Rows.END after it. Its reader moves from.
  final long[] rows;
  int from;
  int to;

  RowCursor(StoredList list, int firstPage) {
    nextPage = firstPage;
    this.list = list;
    rows = new long[Math.min(list.size(), Layout.PAGE_SIZE) + 1];
    rows[0] = Rows.END;
  }

  /** Guesses by its middle page whether a list is mostly rows. A wrong guess costs only time. */
  static boolean suits(StoredList list) {
    return list.pageCount() > 0 && list.hasRows((list.pageCount() - 1) / 2);
  }

  /**
   * Tells whether a row is at hand. If none was, it reads the next page that reaches the target.
   */
  boolean fill(PageReader reader, int target) {
    if (from == to && nextPage < list.pageCount() && target <= list.lastId()) {
      int page = list.lastId(nextPage) < target ? list.findPage(nextPage, target) : nextPage;
      to = reader.rows(list, page, rows);
      rows[to] = Rows.END;
      nextPage = page + 1;
      from = 0;
    }
    return from < to;
  }
}
