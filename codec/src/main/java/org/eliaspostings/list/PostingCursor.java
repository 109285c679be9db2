package org.eliaspostings.list;

import org.eliaspostings.list.format.PageCursor;
import org.eliaspostings.list.format.StoredList;
import org.eliaspostings.page.IdPage;
import org.eliaspostings.page.Layout;
import org.eliaspostings.page.Run;

/**
 * Moves forward through a {@link PostingList}, and decodes only the pages that it stops in. It
 * starts before the first ID. A cursor is for one thread; a list can have any number of them.
 *
 * <pre>{@code
 * PostingCursor cursor = list.cursor();
 * for (int id = cursor.advance(1000); id != PostingCursor.END; id = cursor.next()) {
 *   System.out.println(id + " occurs " + cursor.freq() + " times");
 * }
 * }</pre>
 */
public final class PostingCursor {
  /** What a cursor gives once it is past the last ID. It is above every ID. */
  public static final int END = Layout.END;

  private final StoredList list;
  private final PageCursor pages;
  private final IdPage ids;
  private final Run freqs = new Run();
  private boolean areFreqsOpen;
  private int id = -1;

  PostingCursor(StoredList list) {
    this.list = list;
    pages = new PageCursor(list);
    ids = new IdPage(pages.buffer());
  }

  /** Returns the current ID: -1 before the first, and {@link #END} after the last. */
  public int id() {
    return id;
  }

  /** Returns the index of the current ID: -1 before the first, and the size after the last. */
  public int index() {
    if (id < 0) {
      return -1;
    }
    return id == END ? list.size() : pages.firstIndex() + ids.index();
  }

  /**
   * Returns the freq of the current ID, which is 1 in a list without freqs.
   *
   * @throws IllegalStateException if the cursor is before the first ID or after the last
   */
  public int freq() {
    if (id < 0 || id == END) {
      throw new IllegalStateException(
          "the cursor is " + (id < 0 ? "before the first ID" : "after the last ID"));
    }
    if (!list.hasFreqs()) {
      return 1;
    }
    if (!areFreqsOpen) {
      freqs.open(pages.buffer(), pages.size(), 0);
      areFreqsOpen = true;
    }
    return freqs.get(ids.index()) + 1;
  }

  /** Moves to the next ID and returns it, or returns {@link #END} if there is none. */
  public int next() {
    id = ids.hasDecoded() ? ids.nextDecoded() : decodeNext();
    return id;
  }

  /**
   * Moves to the first ID that is at least {@code target} and returns it, or returns {@link #END}
   * if there is none. A cursor never moves back: if its current ID reaches the target, it stays.
   */
  public int advance(int target) {
    int wanted = Math.max(target, 0);
    if (wanted > id) {
      id = wanted <= pages.lastId() ? ids.advance(wanted) : advancePastPage(wanted);
    }
    return id;
  }

  /**
   * Moves over as many next IDs as fit in an array, and copies them into it. The last one becomes
   * the current ID.
   *
   * @return how many were copied. That is less than the array's length only at the list's end,
   *     where the cursor is then at {@link #END}
   */
  public int nextBatch(int[] into) {
    int filled = 0;
    while (filled < into.length && next() != END) {
      filled += ids.copy(END, into, filled);
      id = into[filled - 1];
    }
    return filled;
  }

  private int decodeNext() {
    if (id >= list.lastId()) {
      return finish();
    }
    if (id == pages.lastId()) {
      pages.next();
      openPage();
    }
    ids.decodeRest();
    return ids.nextDecoded();
  }

  private int advancePastPage(int target) {
    if (target > list.lastId()) {
      return finish();
    }
    pages.moveToId(target);
    openPage();
    return ids.advance(target);
  }

  private void openPage() {
    ids.open(pages.size(), pages.previousId(), pages.lastId());
    areFreqsOpen = false;
  }

  private int finish() {
    ids.clear();
    return END;
  }
}
