package org.eliaspostings.list.format;

import static org.eliaspostings.page.Layout.PAGE_SIZE;

import org.eliaspostings.page.Run;

/** Decodes whole pages, for the calls that need no search by ID. */
public final class ListDecoder {
  private final StoredList list;
  private final PageCursor pages;
  private final Run run = new Run();

  /** Makes a decoder for one call. */
  public ListDecoder(StoredList list) {
    this.list = list;
    pages = new PageCursor(list);
  }

  public int idAt(int index) {
    pages.moveToPage(index / PAGE_SIZE);
    openGaps();
    return run.totals()[index % PAGE_SIZE + 1];
  }

  public int[] ids() {
    int[] ids = new int[list.size()];
    while (pages.next()) {
      openGaps();
      System.arraycopy(run.totals(), 1, ids, pages.firstIndex(), pages.size());
    }
    return ids;
  }

  private void openGaps() {
    run.open(pages.buffer(), pages.size(), pages.previousId());
  }
}
