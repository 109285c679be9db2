package org.eliaspostings.list.format;

import static org.eliaspostings.page.Layout.GROUP_PAGES;
import static org.eliaspostings.page.Layout.PAGE_SIZE;

import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.SkipTable;
import org.jspecify.annotations.Nullable;

/** Finds a list's pages by their skip pointers, and loads them into its buffer, undecoded. */
public final class PageCursor {
  private final StoredList list;
  private final PageBuffer buffer = new PageBuffer();

  /** The table of {@link #group}. A short list never needs one. */
  private @Nullable SkipTable table;

  private int group = -1;
  private int page = -1;
  private int previousId = -1;
  private int lastId = -1;

  /** Starts before the first page. */
  public PageCursor(StoredList list) {
    this.list = list;
  }

  /** Loads the next page, if there is one. */
  public boolean next() {
    if (page + 1 == list.pageCount()) {
      return false;
    }
    moveToPage(page + 1);
    return true;
  }

  /** Loads the page that reaches a target, which lies after this page and within the list. */
  public void moveToId(int target) {
    if (!list.hasSkipTables()) {
      moveToPage(0);
      return;
    }
    boolean isInGroup = table != null && target <= table.lastId();
    int from = isInGroup ? page % GROUP_PAGES + 1 : 0;
    SkipTable found = enter(isInGroup ? group : list.findGroup(group + 1, target));
    load(found, found.findPage(from, target));
  }

  /** Loads a page by its number in the list. */
  void moveToPage(int number) {
    if (list.hasSkipTables()) {
      load(enter(number / GROUP_PAGES), number % GROUP_PAGES);
    } else {
      page = 0;
      lastId = list.lastId();
      list.load(list.groupStart(0), byteLength(), buffer);
    }
  }

  private SkipTable enter(int number) {
    if (table == null) {
      table = new SkipTable();
    }
    if (number != group) {
      group = number;
      list.readTable(group, table);
    }
    return table;
  }

  private void load(SkipTable skips, int pageInGroup) {
    page = group * GROUP_PAGES + pageInGroup;
    previousId = skips.lastId(pageInGroup - 1);
    lastId = skips.lastId(pageInGroup);
    int start = list.groupStart(group) + skips.pageStart(pageInGroup);
    list.load(start, skips.pageBytes(pageInGroup), buffer);
  }

  /** Holds the current page. It is the same buffer for every page. */
  public PageBuffer buffer() {
    return buffer;
  }

  /** Returns how many of the list's IDs lie before the page. */
  public int firstIndex() {
    return page * PAGE_SIZE;
  }

  /** Returns the number of IDs in the page. */
  public int size() {
    return Math.min(PAGE_SIZE, list.size() - firstIndex());
  }

  /** Returns the ID before the page, or -1. */
  public int previousId() {
    return previousId;
  }

  public int lastId() {
    return lastId;
  }

  /** Returns where the page starts in the serial form. */
  int start() {
    return table == null
        ? list.groupStart(0)
        : list.groupStart(group) + table.pageStart(page % GROUP_PAGES);
  }

  int byteLength() {
    return table == null
        ? list.groupStart(1) - list.groupStart(0)
        : table.pageBytes(page % GROUP_PAGES);
  }
}
