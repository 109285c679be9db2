package org.eliaspostings.list;

import static org.eliaspostings.list.PostingCursor.END;

import java.util.Arrays;
import org.eliaspostings.list.format.PageIds;
import org.eliaspostings.list.format.PageReader;
import org.eliaspostings.list.format.StoredList;

/**
 * Combines lists a <em>window</em>, or range of IDs, at a time. A list is visited only between its
 * first ID and its last, and windows are so long that a visit yields many IDs. So the time grows
 * with the IDs, however many lists there are.
 */
abstract class Sweep extends IdBlocks {
  /** A page that a window ends in is decoded twice, which costs little beside this many IDs. */
  private static final int IDS_A_VISIT = 1024;

  final PageReader reader = new PageReader();
  private final PostingList[] lists;

  /**
   * For each list, a number that none of its coming IDs is below, in the high half, and its index.
   * The first {@code open} lists have been visited; those from {@code waiting} on have not, and are
   * sorted.
   */
  private final long[] entries;

  private int open;
  private int waiting;

  /** The window's first ID. */
  int offset;

  Sweep(PostingList[] lists, boolean isOneWindow) {
    this.lists = lists;
    entries = new long[lists.length];
    for (int i = 0; i < lists.length; i++) {
      entries[i] = entry(lists[i].stored.firstId(), i);
    }
    if (isOneWindow) {
      open = lists.length;
      waiting = lists.length;
    } else {
      Arrays.sort(entries);
    }
  }

  /** Returns a window's length that gives the average visit enough IDs. */
  static long windowLength(Extent extent) {
    return (long) ((double) extent.sumOfSpans() * IDS_A_VISIT / extent.idCount());
  }

  private static long entry(int id, int list) {
    return (long) id << Integer.SIZE | list;
  }

  private static int id(long entry) {
    return (int) (entry >>> Integer.SIZE);
  }

  /** Takes some of the window's IDs, from one list. */
  abstract void take(int[] pageIds, int first, int end);

  /**
   * Takes the IDs from {@code first} to {@code last} of a page without decoding it, or declines.
   */
  boolean takeUndecoded(StoredList list, int page, int first, int last) {
    return false;
  }

  /** Moves the window to the IDs that are left, and takes all in it. Returns false at the end. */
  final boolean sweep(long length) {
    offset = waiting < entries.length ? id(entries[waiting]) : END;
    for (int i = 0; i < open; i++) {
      offset = Math.min(offset, id(entries[i]));
    }
    if (offset == END) {
      return false;
    }
    int upTo = (int) Math.min(END, offset + length);
    while (waiting < entries.length && id(entries[waiting]) < upTo) {
      entries[open++] = entries[waiting++];
    }
    int kept = 0;
    for (int i = 0; i < open; i++) {
      int list = (int) entries[i];
      int next = id(entries[i]);
      if (next < upTo) {
        next = visit(lists[list].stored, next, upTo);
      }
      if (next != END) {
        entries[kept++] = entry(next, list);
      }
    }
    open = kept;
    return true;
  }

  /** Takes a list's IDs in a range. Returns END, or a number that no later one is below. */
  private int visit(StoredList list, int start, int upTo) {
    int next = start;
    for (int page = list.findPage(0, start); next < upTo; page++) {
      int last = list.lastId(page);
      if (takeUndecoded(list, page, next, Math.min(last, upTo - 1))) {
        next = Math.min(last + 1, upTo);
      } else if (last < upTo && (next != start || start == list.firstId())) {
        take(reader.view(list, page), 1, 1 + list.pageSize(page));
        next = last + 1;
      } else {
        int[] pageIds = reader.decode(list, page);
        int first = PageIds.firstAtLeast(pageIds, 1, next);
        int end = PageIds.firstAtLeast(pageIds, first, upTo);
        take(pageIds, first, end);
        next = Math.min(last + 1, pageIds[end]);
      }
      if (next > list.lastId()) {
        return END;
      }
    }
    return next;
  }
}
