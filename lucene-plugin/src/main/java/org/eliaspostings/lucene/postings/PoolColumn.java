package org.eliaspostings.lucene.postings;

import static org.eliaspostings.page.Layout.PAGE_SIZE;

import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Values;
import org.eliaspostings.page.bits.CorruptPageException;

/** Reads any number of values that are stored 256 at a time. It is quickest going forward. */
final class PoolColumn {
  private final PageBuffer buffer;
  private final Values values = new Values();
  private final ScannedValues scanned = new ScannedValues(values);

  private int start;
  private int size;

  /** The index of the first of the values in hand, or -1 if none are. */
  private int first;

  private int end;

  PoolColumn(PageBuffer buffer) {
    this.buffer = buffer;
  }

  void open(int start, int size) {
    if (size < 0) {
      throw new CorruptPageException("a pool's column has " + size + " values");
    }
    this.start = start;
    this.size = size;
    first = -1;
    end = size == 0 ? start : -1;
  }

  void read(int from, int length, int[] into, int at) {
    if (from < 0 || from > size - length) {
      throw new CorruptPageException("a term's postings lie outside its block's pool");
    }
    for (int i = 0; i < length; i++) {
      reach(from + i);
      into[at + i] = scanned.get(from + i - first);
    }
  }

  /** Returns the bit after the column. */
  int end() {
    if (end < 0) {
      reach(size - 1);
      end = values.end();
    }
    return end;
  }

  private void reach(int index) {
    if (first < 0 || index < first) {
      openAt(start, 0);
    }
    while (index - first >= PAGE_SIZE) {
      openAt(values.end(), first + PAGE_SIZE);
    }
  }

  private void openAt(int bit, int index) {
    first = -1;
    buffer.seek(bit);
    int count = Math.min(PAGE_SIZE, size - index);
    values.open(buffer, count);
    scanned.reset(count);
    first = index;
  }
}
