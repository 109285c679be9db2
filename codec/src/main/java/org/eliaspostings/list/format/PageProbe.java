package org.eliaspostings.list.format;

import org.jspecify.annotations.Nullable;

/** Searches one page from its checkpoints, which for a few look-ups beats decoding it. */
public final class PageProbe {
  private final StoredList list;
  private final int page;
  private final int @Nullable [] checkpoints;
  private final byte[] bytes;
  private final int start;
  private final int previousId;

  public PageProbe(StoredList list, int page) {
    this.list = list;
    this.page = page;
    checkpoints = list.checkpoints(page);
    bytes = list.arrayWith(page);
    start = list.startInArray(page);
    previousId = list.lastId(page - 1);
  }

  /** Returns the first ID that reaches a target within the page's span. */
  public int ceiling(int target) {
    if (checkpoints == null) {
      int[] ids = new PageReader().decode(list, page);
      return ids[PageIds.firstAtLeast(ids, 1, target)];
    }
    return Checkpoints.ceiling(bytes, start, checkpoints, previousId, target);
  }
}
