package org.eliaspostings.list.format;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads whole pages of any list, one at a time. It is for one thread. A new one is cheap, and makes
 * its buffers when a page needs them.
 */
public final class PageReader {
  private static final int[] NO_IDS = {};

  private @Nullable PageDecoder decoder;

  /** The last list that was read, if it needed no decoding. */
  private @Nullable DecodedList plain;

  private int[] copy = NO_IDS;

  /**
   * Returns a page's IDs, laid out as {@link PageIds} says. They stay until the next call, and the
   * caller may overwrite them.
   */
  public int[] decode(StoredList list, int page) {
    int[] ids = view(list, page);
    if (list instanceof DecodedList) {
      copy = PageIds.sealedCopy(ids, copy);
      return copy;
    }
    return ids;
  }

  /** The same, for a caller that only reads the slots up to the last ID's. */
  public int[] view(StoredList list, int page) {
    if (list instanceof DecodedList decoded) {
      plain = decoded;
      return decoded.slots;
    }
    plain = null;
    return decoder().decode((EncodedList) list, page);
  }

  /** Returns a freq of the page that was just read, by its index from 0. */
  public int freq(int index) {
    return plain == null ? Objects.requireNonNull(decoder).freq(index) : plain.freq(0, index);
  }

  /** Does {@link PageIds#setBits} for a page that {@link StoredList#isBitSet}. */
  public void setBits(StoredList list, int page, int from, int to, long[] words, int offset) {
    PageIds.setBits(
        decoder().load((EncodedList) list, page), list.lastId(page - 1), from, to, words, offset);
  }

  /** Reads a page into {@link Rows} that ascend and may touch, and returns their number. */
  public int rows(StoredList list, int page, long[] rows) {
    return list.hasRows(page)
        ? decoder().rows((EncodedList) list, page, rows)
        : Rows.ofEach(view(list, page), list.pageSize(page), rows);
  }

  /** Makes any checks of a list's pages that were put off when it was opened. */
  public void checkAll(StoredList list) {
    if (list instanceof EncodedList encoded) {
      for (int page = 0; page < list.pageCount(); page++) {
        decoder().ensureChecked(encoded, page);
      }
    }
  }

  PageDecoder decoder() {
    if (decoder == null) {
      decoder = new PageDecoder();
    }
    return decoder;
  }
}
