package org.eliaspostings.list.format;

import org.jspecify.annotations.Nullable;

/** Searches one page from its checkpoints, which for a few look-ups beats decoding it. */
public final class PageProbe {
  private final EncodedList list;
  private final int page;
  private final int @Nullable [] checkpoints;
  private final byte[] bytes;
  private final int start;
  private final int previousId;

  /** Starts on a page that {@link StoredList#isSearchable}. */
  public PageProbe(StoredList stored, int page) {
    list = (EncodedList) stored;
    this.page = page;
    checkpoints = list.checkpoints(page);
    bytes = list.arrayWith(page);
    start = list.startInArray(page);
    previousId = list.lastId(page - 1);
  }

  /** Returns the first ID that reaches a target within the page's span. */
  public int ceiling(int target) {
    return checkpoints == null
        ? list.ceilingByDecoding(page, target)
        : Checkpoints.ceiling(bytes, start, checkpoints, previousId, target);
  }
}
