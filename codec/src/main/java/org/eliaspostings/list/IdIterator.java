package org.eliaspostings.list;

import it.unimi.dsi.fastutil.ints.IntIterator;
import java.util.NoSuchElementException;
import java.util.function.IntConsumer;
import org.eliaspostings.list.format.PageReader;
import org.eliaspostings.list.format.StoredList;
import org.eliaspostings.page.Layout;

/**
 * A list's IDs in ascending order. Its methods are small and hand {@code this} to nobody, so that
 * the JIT can keep its fields in registers.
 */
final class IdIterator implements IntIterator {
  private static final int[] NO_IDS = {};

  private final StoredList list;
  private final int size;
  private final PageReader reader = new PageReader();
  private int[] page = NO_IDS;
  private int index;

  IdIterator(StoredList list) {
    this.list = list;
    size = list.size();
  }

  @Override
  public boolean hasNext() {
    return index < size;
  }

  @Override
  public int nextInt() {
    if (index >= size) {
      throw new NoSuchElementException();
    }
    int inPage = index & Layout.PAGE_SIZE - 1;
    if (inPage == 0) {
      page = reader.view(list, index / Layout.PAGE_SIZE);
    }
    index++;
    return page[inPage + 1];
  }

  @Override
  public void forEachRemaining(IntConsumer action) {
    while (hasNext()) {
      action.accept(nextInt());
      int[] ids = page;
      int first = (index - 1) % Layout.PAGE_SIZE + 2;
      int last = list.pageSize((index - 1) / Layout.PAGE_SIZE);
      for (int slot = first; slot <= last; slot++) {
        action.accept(ids[slot]);
      }
      index += last + 1 - first;
    }
  }
}
