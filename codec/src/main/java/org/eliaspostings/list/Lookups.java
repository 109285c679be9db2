package org.eliaspostings.list;

import static org.eliaspostings.page.Layout.PAGE_SIZE;

import org.eliaspostings.list.format.PagePrefix;
import org.eliaspostings.list.format.StoredList;

/** Queries for one ID or one index. Each reads a part of one page at most. */
final class Lookups {
  private static final int NONE = -1;

  private Lookups() {}

  static int ceiling(StoredList list, int id) {
    if (id > list.lastId() || list.size() == 0) {
      return NONE;
    }
    return id <= list.firstId() ? list.firstId() : list.ceiling(id);
  }

  static int floor(StoredList list, int id) {
    if (id >= list.lastId()) {
      return list.lastId();
    }
    return id < list.firstId() ? NONE : upTo(list, list.findPage(0, id), id).lastId();
  }

  static int rank(StoredList list, int id) {
    if (id >= list.lastId()) {
      return list.size();
    }
    if (id < list.firstId()) {
      return 0;
    }
    int page = list.findPage(0, id);
    return page * PAGE_SIZE + upTo(list, page, id).count();
  }

  static int idAt(StoredList list, int index) {
    return list.prefix(index / PAGE_SIZE, list.lastId(), index % PAGE_SIZE + 1).lastId();
  }

  static int freq(StoredList list, int id) {
    if (id < list.firstId() || id > list.lastId()) {
      return 0;
    }
    if (!list.hasFreqs()) {
      return ceiling(list, id) == id ? 1 : 0;
    }
    int page = list.findPage(0, id);
    PagePrefix found = upTo(list, page, id);
    return found.lastId() == id ? list.freq(page, found.count() - 1) : 0;
  }

  private static PagePrefix upTo(StoredList list, int page, int id) {
    return list.prefix(page, id, list.pageSize(page));
  }
}
