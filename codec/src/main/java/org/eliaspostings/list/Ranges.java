package org.eliaspostings.list;

import org.eliaspostings.Coding;
import org.eliaspostings.list.format.ListWriter;
import org.eliaspostings.list.format.PageIds;
import org.eliaspostings.list.format.PageReader;
import org.eliaspostings.list.format.StoredList;

/** The IDs of a list from one bound up to, but not including, another. */
final class Ranges {
  private Ranges() {}

  static int size(StoredList list, int from, int to) {
    checkOrder(from, to);
    return countBelow(list, to) - countBelow(list, from);
  }

  static PostingList copy(StoredList list, int from, int to) {
    checkOrder(from, to);
    int lowest = Math.max(from, list.firstId());
    int end = Math.min(to, list.lastId() + 1);
    if (lowest >= end) {
      return PostingList.EMPTY;
    }
    return list.hasFreqs() ? copyWithFreqs(list, lowest, end) : copyIds(list, lowest, end);
  }

  private static PostingList copyWithFreqs(StoredList list, int from, int to) {
    PostingListBuilder range = PostingList.builder();
    PostingCursor cursor = new PostingCursor(list);
    for (int id = cursor.advance(from); id < to; id = cursor.next()) {
      range.add(id, cursor.freq());
    }
    return range.build();
  }

  private static PostingList copyIds(StoredList list, int from, int to) {
    int first = list.findPage(0, from);
    int last = list.findPage(first, to - 1);
    ListWriter range = ListWriter.start(Coding.ADAPTIVE, false);
    PageReader reader = new PageReader();
    addPart(reader.decode(list, first), from, to, range);
    if (last > first) {
      range.addPages(list, first + 1, last, reader);
      addPart(reader.decode(list, last), from, to, range);
    }
    return new PostingList(range.finish());
  }

  private static void addPart(int[] page, int from, int to, ListWriter range) {
    range.addAll(page, PageIds.firstAtLeast(page, 1, from), PageIds.firstAtLeast(page, 1, to));
  }

  private static int countBelow(StoredList list, int bound) {
    return bound <= 0 ? 0 : Lookups.rank(list, bound - 1);
  }

  private static void checkOrder(int from, int to) {
    if (from > to) {
      throw new IllegalArgumentException("the range starts at " + from + ", after its end " + to);
    }
  }
}
