package org.eliaspostings.list.format;

import static org.eliaspostings.page.Layout.PAGE_SIZE;

import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.Rows;
import org.eliaspostings.page.RunWriter;

/** Takes {@link Rows} for a list without freqs, and hands them to its writer a page at a time. */
public final class RowWriter {
  /**
   * A page goes straight into a sparse run if it has at most one row in this many IDs, and spans as
   * many times its size. No other code is then much shorter. Other pages are priced as usual.
   */
  private static final int SPARSENESS = 4;

  private final ListWriter list;
  private final RunWriter runs;
  private final BitSink page = new BitSink();

  // The page that is filling, as a sparse run has it, and the consecutive IDs at its end.
  private final int[] skips = new int[PAGE_SIZE];
  private final int[] gaps = new int[PAGE_SIZE];
  private int stored;
  private int trailing;
  private int count;

  // The ID after the last one before the page, and after the last one of all.
  private int pageStart;
  private int end;

  RowWriter(ListWriter list, RunWriter runs) {
    this.list = list;
    this.runs = runs;
  }

  /** Adds rows in the order of their starts. They may overlap each other and earlier ones. */
  public void addAll(long[] rows, int length) {
    for (int i = addWithinPage(rows, 0, length); i < length; ) {
      addAcrossPages(Rows.start(rows[i]), Rows.end(rows[i]));
      i = addWithinPage(rows, i + 1, length);
    }
  }

  /** Returns the first row that does not fit the page. The fields stay in registers meanwhile. */
  private int addWithinPage(long[] rows, int from, int to) {
    int stored = this.stored;
    int trailing = this.trailing;
    int count = this.count;
    int end = this.end;
    int i = from;
    for (; i < to; i++) {
      int start = Math.max(end, Rows.start(rows[i]));
      int length = Math.max(end, Rows.end(rows[i])) - start;
      if (length > PAGE_SIZE - count) {
        break;
      }
      if (start > end) {
        skips[stored] = trailing;
        gaps[stored++] = start - end - 1;
        trailing = -1;
      }
      trailing += length;
      count += length;
      end = start + length;
    }
    this.stored = stored;
    this.trailing = trailing;
    this.count = count;
    this.end = end;
    return i;
  }

  private void addAcrossPages(int rowStart, int rowEnd) {
    while (end < rowEnd) {
      if (count == PAGE_SIZE) {
        writePage();
      }
      int start = Math.max(end, rowStart);
      int length = Math.min(rowEnd - start, PAGE_SIZE - count);
      if (start > end) {
        skips[stored] = trailing;
        gaps[stored++] = start - end - 1;
        trailing = -1;
      }
      trailing += length;
      count += length;
      end = start + length;
    }
  }

  /** Returns the list, as {@link ListWriter#finish} does. */
  public StoredList finish() {
    // Only the list's writer knows how to end a list.
    spellOutPage();
    startPage();
    pageStart = 0;
    end = 0;
    return list.finish();
  }

  private void writePage() {
    page.clear();
    boolean isSparse = stored <= PAGE_SIZE / SPARSENESS && end - pageStart >= SPARSENESS * PAGE_SIZE;
    if ((stored == 0 || isSparse) && Rows.write(page, runs, skips, gaps, stored)) {
      int firstId = stored > 0 && skips[0] == 0 ? pageStart + gaps[0] + 1 : pageStart;
      list.addPage(page, firstId, end - 1);
    } else {
      spellOutPage();
    }
    startPage();
  }

  private void spellOutPage() {
    int id = pageStart;
    for (int i = 0; i < stored; i++) {
      list.addRow(id, skips[i]);
      id += skips[i] + gaps[i] + 1;
      list.add(id++);
    }
    list.addRow(id, trailing);
  }

  private void startPage() {
    pageStart = end;
    stored = 0;
    trailing = 0;
    count = 0;
  }
}
