package org.eliaspostings.list;

import static org.eliaspostings.page.Layout.PAGE_SIZE;

import org.eliaspostings.list.format.PageIds;
import org.eliaspostings.list.format.PageProbe;
import org.eliaspostings.list.format.PageReader;
import org.eliaspostings.list.format.StoredList;

/** Queries for one ID or one index. Each reads one page at most. */
final class Lookups {
  private static final int NONE = -1;

  private Lookups() {}

  static int ceiling(StoredList list, int id) {
    if (id > list.lastId() || list.size() == 0) {
      return NONE;
    }
    if (id <= list.firstId()) {
      return list.firstId();
    }
    return new PageProbe(list, list.findPage(0, id)).ceiling(id);
  }

  static int floor(StoredList list, int id) {
    if (id >= list.lastId()) {
      return list.lastId();
    }
    if (id < list.firstId()) {
      return NONE;
    }
    PageReader reader = PageReader.borrow();
    int[] ids = reader.decode(list, list.findPage(0, id + 1));
    // Slot 0 has the ID before the page.
    int floor = ids[PageIds.firstAtLeast(ids, 1, id + 1) - 1];
    reader.giveBack();
    return floor;
  }

  static int rank(StoredList list, int id) {
    if (id >= list.lastId()) {
      return list.size();
    }
    if (id < list.firstId()) {
      return 0;
    }
    int page = list.findPage(0, id + 1);
    PageReader reader = PageReader.borrow();
    int inPage = PageIds.firstAtLeast(reader.decode(list, page), 1, id + 1) - 1;
    reader.giveBack();
    return page * PAGE_SIZE + inPage;
  }

  static int idAt(StoredList list, int index) {
    PageReader reader = PageReader.borrow();
    int id = reader.decode(list, index / PAGE_SIZE)[index % PAGE_SIZE + 1];
    reader.giveBack();
    return id;
  }

  static int freq(StoredList list, int id) {
    if (id < list.firstId() || id > list.lastId()) {
      return 0;
    }
    if (!list.hasFreqs()) {
      return ceiling(list, id) == id ? 1 : 0;
    }
    PageReader reader = PageReader.borrow();
    int[] ids = reader.decode(list, list.findPage(0, id));
    int slot = PageIds.firstAtLeast(ids, 1, id);
    int freq = ids[slot] == id ? reader.freq(slot - 1) : 0;
    reader.giveBack();
    return freq;
  }
}
