package org.eliaspostings.list;

import org.eliaspostings.list.format.ListWriter;
import org.eliaspostings.list.format.PageReader;
import org.eliaspostings.list.format.StoredList;

/** The pages of one list. */
final class ListBlocks extends IdBlocks {
  private final StoredList list;
  private final PageReader reader = new PageReader();
  private int nextPage;

  ListBlocks(StoredList list) {
    this.list = list;
  }

  @Override
  boolean next() {
    if (nextPage == list.pageCount()) {
      return false;
    }
    ids = reader.decode(list, nextPage);
    from = 1;
    to = 1 + list.pageSize(nextPage++);
    return true;
  }

  /** Passes over the coming pages that lie below an ID. */
  void skipPagesBelow(int id) {
    if (nextPage < list.pageCount() && list.lastId(nextPage) < id) {
      nextPage = id > list.lastId() ? list.pageCount() : list.findPage(nextPage, id);
    }
  }

  @Override
  void passPages(int bound, ListWriter writer) {
    int first = nextPage;
    skipPagesBelow(bound);
    if (nextPage > first) {
      writer.addPages(list, first, nextPage, reader);
    }
  }

  @Override
  int laterIdsFrom() {
    return nextPage == list.pageCount() ? PostingCursor.END : list.lastId(nextPage - 1) + 1;
  }
}
