package org.eliaspostings.list.format;

import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Run;
import org.eliaspostings.page.bits.CorruptPageException;
import org.jspecify.annotations.Nullable;

/** Decodes and checks the pages of encoded lists. It is for one thread, and refers to no list. */
final class PageDecoder {
  private final PageBuffer buffer = new PageBuffer();
  private final Run gaps = new Run();
  private @Nullable Run secondRun;
  private boolean areFreqsOpen;
  private int count;

  /** Does {@link PageReader#decode}. A check that was put off is made on the same decoding. */
  int[] decode(EncodedList list, int page) {
    DeferredChecks deferred = list.deferredCheck(page);
    return deferred == null ? decodeUnchecked(list, page) : deferred.check(list, page, this);
  }

  private int[] decodeUnchecked(EncodedList list, int page) {
    list.load(page, buffer);
    count = list.pageSize(page);
    areFreqsOpen = false;
    return PageIds.decode(buffer, gaps, count, list.lastId(page - 1));
  }

  /** Returns a freq of the page that was just decoded, by its index from 0. */
  int freq(int index) {
    Run freqs = secondRun();
    if (!areFreqsOpen) {
      freqs.open(buffer, count, 0);
      areFreqsOpen = true;
    }
    return freqs.get(index) + 1;
  }

  /** Returns the bytes of a page, which is then known to be valid. */
  PageBuffer load(EncodedList list, int page) {
    ensureChecked(list, page);
    list.load(page, buffer);
    return buffer;
  }

  /** Checks a page, if that was put off when the list was opened. */
  void ensureChecked(EncodedList list, int page) {
    if (list.deferredCheck(page) != null) {
      decode(list, page);
    }
  }

  /** Does {@link Rows#read} for a page. */
  int rows(EncodedList list, int page, long[] rows) {
    return Rows.read(
        load(list, page), secondRun(), gaps, list.pageSize(page), list.lastId(page - 1), rows);
  }

  private Run secondRun() {
    if (secondRun == null) {
      secondRun = new Run();
    }
    return secondRun;
  }

  /** Checks all of a page, and returns its IDs. */
  int[] check(EncodedList list, int page) {
    int[] ids = decodeUnchecked(list, page);
    PageIds.checkRise(ids, count);
    if (ids[count] != list.lastId(page)) {
      throw new CorruptPageException("a page does not end where its skip pointer says");
    }
    if (list.hasFreqs()) {
      areFreqsOpen = true;
      PageIds.checkFreqs(secondRun().readTotals(buffer, count, 0), count);
    }
    if (buffer.bytesRead() != list.pageEnd(page) - list.pageStart(page)) {
      throw new CorruptPageException("a page is longer than its runs");
    }
    return ids;
  }
}
