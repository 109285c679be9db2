package org.eliaspostings.list.format;

import java.util.concurrent.atomic.AtomicReference;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.CorruptPageException;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Run;
import org.jspecify.annotations.Nullable;

/** Decodes whole pages, one at a time. It is for one thread, and refers to no list. */
public final class PageReader {
  /** A reader's arrays outweigh a list of a thousand IDs, so one is kept between short calls. */
  private static final AtomicReference<@Nullable PageReader> SPARE = new AtomicReference<>();

  private final PageBuffer buffer = new PageBuffer();
  private final Run gaps = new Run();
  private @Nullable Run secondRun;
  private boolean areFreqsOpen;
  private int count;

  /** Returns the spare reader, or a new one if that is taken. */
  public static PageReader borrow() {
    PageReader spare = SPARE.getAndSet(null);
    return spare == null ? new PageReader() : spare;
  }

  /** Makes this the spare reader. The caller must be done with it and its arrays. */
  public void giveBack() {
    SPARE.setRelease(this);
  }

  /** Returns a page's IDs, laid out as {@link PageIds} says. They stay until the next call. */
  public int[] decode(StoredList list, int page) {
    list.load(page, buffer);
    return decodeLoaded(list, page);
  }

  private int[] decodeLoaded(StoredList list, int page) {
    count = list.pageSize(page);
    areFreqsOpen = false;
    return PageIds.decode(buffer, gaps, count, list.lastId(page - 1));
  }

  /** Returns a freq of the page that was just decoded, by its index from 0. */
  public int freq(int index) {
    Run freqs = secondRun();
    if (!areFreqsOpen) {
      freqs.open(buffer, count, 0);
      areFreqsOpen = true;
    }
    return freqs.get(index) + 1;
  }

  /** Does {@link PageIds#setBits} for a page that {@link StoredList#isBitSet}. */
  public void setBits(StoredList list, int page, int from, int to, long[] words, int offset) {
    list.load(page, buffer);
    PageIds.setBits(buffer, list.lastId(page - 1), from, to, words, offset);
  }

  /** Does {@link Rows#read} for a page. */
  public int rows(StoredList list, int page, long[] rows) {
    list.load(page, buffer);
    return Rows.read(buffer, secondRun(), gaps, list.pageSize(page), list.lastId(page - 1), rows);
  }

  /** Appends a page's bytes. */
  void copy(StoredList list, int page, BitSink out) {
    list.load(page, buffer);
    PageIds.copy(buffer, out);
  }

  private Run secondRun() {
    if (secondRun == null) {
      secondRun = new Run();
    }
    return secondRun;
  }

  /** Checks all of a page, and returns its first ID. */
  int check(StoredList list, int page) {
    list.loadUnchecked(page, buffer);
    int[] ids = decodeLoaded(list, page);
    // The sign bit gathers any ID that is negative or not above the one before it.
    int signs = 0;
    for (int i = 0; i < count; i++) {
      signs |= ids[i + 1] | (ids[i + 1] - ids[i] - 1);
    }
    if (signs < 0) {
      throw new CorruptPageException("a gap leads past the largest ID");
    }
    if (ids[count] != list.lastId(page)) {
      throw new CorruptPageException("a page does not end where its skip pointer says");
    }
    for (int i = 0; list.hasFreqs() && i < count; i++) {
      if (freq(i) < 1) {
        throw new CorruptPageException("a freq is out of range");
      }
    }
    if (buffer.bytesRead() != list.pageEnd(page) - list.pageStart(page)) {
      throw new CorruptPageException("a page is longer than its runs");
    }
    return ids[1];
  }
}
