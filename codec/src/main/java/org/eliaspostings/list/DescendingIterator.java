package org.eliaspostings.list;

import it.unimi.dsi.fastutil.ints.IntIterator;
import java.util.NoSuchElementException;
import org.eliaspostings.list.format.PageReader;
import org.eliaspostings.list.format.StoredList;

/** A list's IDs from the highest down. */
final class DescendingIterator implements IntIterator {
  private final StoredList list;
  private final PageReader reader = new PageReader();
  private int[] ids = {};
  private int page;
  private int slot;

  DescendingIterator(StoredList list) {
    this.list = list;
    page = list.pageCount();
  }

  @Override
  public boolean hasNext() {
    return slot > 0 || page > 0;
  }

  @Override
  public int nextInt() {
    if (slot == 0) {
      if (page == 0) {
        throw new NoSuchElementException();
      }
      ids = reader.view(list, page - 1);
      slot = list.pageSize(--page);
    }
    return ids[slot--];
  }
}
