package org.eliaspostings.list;

import static org.eliaspostings.list.PostingCursor.END;
import static org.eliaspostings.page.Layout.PAGE_SIZE;

import java.util.StringJoiner;
import org.eliaspostings.list.format.DecodedList;
import org.eliaspostings.list.format.PageReader;
import org.eliaspostings.list.format.StoredList;

/** What is worked out from all of a list: arrays, equality, a hash and text. */
final class Contents {
  private static final int SHOWN_IDS = 20;

  private Contents() {}

  static int[] ids(StoredList list) {
    if (list instanceof DecodedList decoded) {
      return decoded.ids();
    }
    int[] ids = new int[list.size()];
    PageReader reader = new PageReader();
    for (int page = 0; page < list.pageCount(); page++) {
      System.arraycopy(reader.view(list, page), 1, ids, page * PAGE_SIZE, list.pageSize(page));
    }
    return ids;
  }

  static int[] freqs(StoredList list) {
    int[] freqs = new int[list.size()];
    PostingCursor cursor = new PostingCursor(list);
    for (int i = 0; cursor.next() != END; i++) {
      freqs[i] = cursor.freq();
    }
    return freqs;
  }

  static boolean areEqual(StoredList list, StoredList other) {
    if (list.size() != other.size() || list.hasFreqs() != other.hasFreqs()) {
      return false;
    }
    if (list.pageCount() > 1 && list.bytes().equals(other.bytes())) {
      return true;
    }
    PostingCursor ours = new PostingCursor(list);
    PostingCursor theirs = new PostingCursor(other);
    while (ours.next() != END) {
      if (ours.id() != theirs.next() || ours.freq() != theirs.freq()) {
        return false;
      }
    }
    return true;
  }

  static int hash(StoredList list) {
    int hash = 1;
    for (PostingCursor cursor = new PostingCursor(list); cursor.next() != END; ) {
      hash = 31 * (31 * hash + cursor.id()) + cursor.freq();
    }
    return hash;
  }

  static String show(StoredList list) {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    PostingCursor cursor = new PostingCursor(list);
    for (int i = 0; i < Math.min(list.size(), SHOWN_IDS); i++) {
      text.add(cursor.next() + (list.hasFreqs() ? ":" + cursor.freq() : ""));
    }
    if (list.size() > SHOWN_IDS) {
      text.add("... " + (list.size() - SHOWN_IDS) + " more");
    }
    return text.toString();
  }
}
