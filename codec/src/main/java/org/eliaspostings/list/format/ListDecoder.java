package org.eliaspostings.list.format;

import static org.eliaspostings.page.Layout.GROUP_SIZE;
import static org.eliaspostings.page.Layout.PAGE_SIZE;

import java.util.concurrent.atomic.AtomicReference;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Run;
import org.eliaspostings.page.SkipTable;
import org.jspecify.annotations.Nullable;

/** Decodes whole pages, for the calls that need no search by ID. */
public final class ListDecoder {
  /**
   * A decoder's arrays outweigh a list of a thousand IDs, so one decoder is kept between calls. It
   * refers to no list. A thread that finds it taken makes its own.
   */
  private static final AtomicReference<@Nullable ListDecoder> SPARE = new AtomicReference<>();

  private final PageBuffer pages = new PageBuffer();
  private final SkipTable table = new SkipTable();
  private final Run run = new Run();

  private ListDecoder() {}

  /** Returns the ID at an index within the list. */
  public static int idAt(StoredList list, int index) {
    PageCursor page = new PageCursor(list);
    page.moveToPage(index / PAGE_SIZE);
    Run gaps = new Run();
    gaps.open(page.buffer(), page.size(), page.previousId());
    return gaps.totals()[index % PAGE_SIZE + 1];
  }

  /** Returns all the IDs in a new array. */
  public static int[] ids(StoredList list) {
    int[] ids = new int[list.size()];
    ListDecoder spare = SPARE.getAndSet(null);
    ListDecoder decoder = spare == null ? new ListDecoder() : spare;
    for (int group = 0; group < list.groupCount(); group++) {
      decoder.decodeGroup(list, group, ids);
    }
    SPARE.setRelease(decoder);
    return ids;
  }

  /** Loads a group in one piece, which is quicker than a page at a time. */
  private void decodeGroup(StoredList list, int group, int[] ids) {
    int start = list.groupStart(group);
    list.load(start, list.groupStart(group + 1) - start, pages);
    if (!list.hasSkipTables()) {
      decodePage(-1, ids, 0);
      return;
    }
    list.readTable(group, table);
    for (int page = 0; page < table.pageCount(); page++) {
      pages.seek(table.pageStart(page) * Byte.SIZE);
      decodePage(table.lastId(page - 1), ids, group * GROUP_SIZE + page * PAGE_SIZE);
    }
  }

  private void decodePage(int previousId, int[] ids, int at) {
    int count = Math.min(PAGE_SIZE, ids.length - at);
    run.open(pages, count, previousId);
    System.arraycopy(run.totals(), 1, ids, at, count);
  }
}
