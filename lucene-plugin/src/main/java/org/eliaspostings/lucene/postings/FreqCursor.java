package org.eliaspostings.lucene.postings;

import java.io.IOException;
import org.eliaspostings.page.Pace;
import org.eliaspostings.page.Values;
import org.eliaspostings.page.bits.CorruptPageException;

/**
 * Reads the freqs of a list's page in hand, for rising indexes. It opens them on first need, and
 * finds them one by one until they are asked for densely.
 */
final class FreqCursor {
  /** Finding one freq costs about as much as decoding this many more. */
  private static final int SPACING = 16;

  private static final int[] NO_INTS = {};

  private final ListCursor list;
  private final Pace pace = new Pace(SPACING);

  /** Each freq, less one. */
  private final Values values = new Values();

  /** Positions are found by the sum of the freqs before them, so the slots then hold those sums. */
  private final boolean keepsSums;

  private int[] slots = NO_INTS;
  private boolean isOpen;
  private boolean isStored;
  private boolean isDecoded;
  private boolean sumsMayWrap;

  /** The slots serve the docs from the last one asked for up to this index. */
  private int readableEnd;

  FreqCursor(ListCursor list) {
    this.list = list;
    keepsSums = list.wanted.positions();
  }

  void leavePage() {
    isOpen = false;
    isDecoded = false;
    readableEnd = 0;
  }

  int get(int index) throws IOException {
    if (index >= readableEnd) {
      prepare(index);
    }
    return keepsSums ? slots[index + 1] - slots[index] : slots[index];
  }

  /** Returns the sum of the freqs before a doc's, for a reader of positions. */
  long sumBefore(int index) throws IOException {
    assert keepsSums;
    if (index >= readableEnd) {
      prepare(index);
    }
    return sumsMayWrap ? addUp(index) : slots[index];
  }

  /** For a term with so many positions that the sums of a page may have wrapped around. */
  private long addUp(int count) throws IOException {
    decode();
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += slots[i + 1] - slots[i];
    }
    return sum;
  }

  private void prepare(int index) throws IOException {
    try {
      open();
      pace.note(index - readableEnd);
      if (pace.isDense() || (keepsSums && !values.hasSums())) {
        decode();
        return;
      }
      if (keepsSums) {
        slots[index] = values.sum(index) + index;
        slots[index + 1] = slots[index] + values.get(index) + 1;
      } else {
        slots[index] = values.get(index) + 1;
      }
      readableEnd = index + 1;
    } catch (CorruptPageException e) {
      throw list.files.corrupt(e);
    }
  }

  private void decode() throws IOException {
    if (isDecoded) {
      return;
    }
    try {
      open();
      if (keepsSums) {
        values.totals(slots, 0);
      } else {
        values.steps(slots);
      }
    } catch (CorruptPageException e) {
      throw list.files.corrupt(e);
    }
    isDecoded = true;
    readableEnd = list.pageSize;
  }

  /** Stores so many freqs, from an index on. */
  void copy(int first, int length, float[] into) throws IOException {
    decode();
    int[] slots = this.slots;
    if (keepsSums) {
      for (int i = 0; i < length; i++) {
        into[i] = slots[first + i + 1] - slots[first + i];
      }
    } else {
      for (int i = 0; i < length; i++) {
        into[i] = slots[first + i];
      }
    }
  }

  /** Returns the highest freq from an index on, in a field without positions. */
  int highestFrom(int first) throws IOException {
    assert !keepsSums;
    decode();
    int highest = 0;
    for (int i = first; i < list.pageSize; i++) {
      highest = Math.max(highest, slots[i]);
    }
    return highest;
  }

  /** Returns the page's freqs, each less one. */
  Values open() {
    if (!isOpen) {
      locate();
      isOpen = true;
    }
    return values;
  }

  private void locate() {
    TermEntry term = list.term;
    int[] roomy = Values.withRoom(slots, list.pageSize);
    if (roomy != slots) {
      slots = roomy;
    }
    isStored = false;
    sumsMayWrap = term.totalTermFreq > Integer.MAX_VALUE;
    if (!list.wanted.freqs() || (term.totalTermFreq == term.docFreq && !term.hasSkipData())) {
      values.openEqual(0, list.pageSize);
    } else if (term.docFreq == 1) {
      values.openEqual((int) term.totalTermFreq - 1, 1);
    } else if (term.isPooled) {
      values.openListed(term.pool, term.pooledFreqs(), list.pageSize);
    } else {
      list.buffer.seek(list.docs.end());
      list.version.openFreqs(values, list.buffer, list.stored, list.pageSize);
      isStored = true;
    }
  }

  /** Returns the bit after the docs and freqs of a page that has stored docs. */
  int end() {
    open();
    return isStored ? values.end() : list.docs.end();
  }
}
