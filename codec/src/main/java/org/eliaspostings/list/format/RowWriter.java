package org.eliaspostings.list.format;

import static org.eliaspostings.page.Layout.PAGE_SIZE;

import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.RunWriter;

/** Takes {@link Rows} for a list without freqs, and hands them to its writer a page at a time. */
public final class RowWriter {
  /**
   * A page goes straight into a sparse run if it has at most one row in this many IDs, and that is
   * well below the length of its bit set. No other code is then much shorter.
   */
  private static final int MIN_IDS_A_ROW = 4;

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

  /** Goes on from the full pages that the list's writer has, which end at the given ID. */
  RowWriter after(int lastId) {
    end = lastId + 1;
    startPage();
    return this;
  }

  /** Adds rows in the order of their starts. They may overlap each other and earlier ones. */
  public void addAll(long[] rows, int from, int to) {
    for (int i = addWithinPage(rows, from, to); i < to; ) {
      addAcrossPages(Rows.start(rows[i]), Rows.end(rows[i]));
      i = addWithinPage(rows, i + 1, to);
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
    // A list's only page has a form of its own, and a short page may be best in any code.
    if (pageStart == 0 || count < PAGE_SIZE / 8) {
      spellOutPage();
    } else {
      writePage();
    }
    return list.finish();
  }

  private void writePage() {
    page.clear();
    if (stored * MIN_IDS_A_ROW <= count
        && Rows.write(page, runs, skips, gaps, stored)
        && 3L * page.bitLength() < 2L * (end - pageStart)) {
      int firstId = stored > 0 && skips[0] == 0 ? pageStart + gaps[0] + 1 : pageStart;
      list.addPage(page, count, firstId, end - 1);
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
