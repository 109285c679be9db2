package org.eliaspostings.lucene.v2;

import static org.eliaspostings.terms.TermBlock.MAX_TERMS;

import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.util.ArrayUtil;
import org.eliaspostings.lucene.postings.BlockEntries;
import org.eliaspostings.lucene.postings.FieldShape;
import org.eliaspostings.lucene.postings.FirstDocsReader;
import org.eliaspostings.lucene.postings.TermEntry;
import org.eliaspostings.page.ColumnReader;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.bits.CorruptPageException;

/**
 * Reads a block's entries, which are columns with a value for each of its terms. It reads in four
 * stages, each on first need: the statistics; the pointers; the first docs; and the {@link
 * ColumnPool pool}.
 */
final class ColumnEntries implements BlockEntries {
  private static final long[] NO_LONGS = {};

  private final FieldShape shape;
  private final int maxDoc;
  private final PageBuffer buffer;
  private final ColumnReader columns = new ColumnReader();
  private final FirstDocsReader firstDocs = new FirstDocsReader();
  private final ColumnPool pool;

  private int count;
  private boolean allOccurOnce;
  private boolean isLocated;
  private boolean hasFirstDocs;

  /** Holds each docFreq less one, and after those the entries of one column of longs. */
  private int[] ints = {};

  private long[] totalTermFreqs = NO_LONGS;

  /** For each term and for the block's end, the sum of the {@link Share}s before it. */
  private long[] shares = NO_LONGS;

  // Where the terms' stretches of each file start, and where the last ends.
  private long[] listStarts = NO_LONGS;
  private long[] positionStarts = NO_LONGS;
  private long[] extraStarts = NO_LONGS;

  ColumnEntries(FieldShape shape, int maxDoc, PageBuffer buffer) {
    this.shape = shape;
    this.maxDoc = maxDoc;
    this.buffer = buffer;
    pool = new ColumnPool(buffer, columns);
  }

  @Override
  public void open(int count) {
    this.count = count;
    isLocated = false;
    hasFirstDocs = false;
    allOccurOnce = buffer.read(1) != 0;
    if (allOccurOnce) {
      return;
    }
    if (totalTermFreqs.length == 0) {
      totalTermFreqs = new long[MAX_TERMS];
    }
    int[] ints = ints();
    columns.read(buffer, count, ints, 0);
    if (shape.freqs()) {
      columns.read(buffer, count, ints, MAX_TERMS);
    }
    for (int i = 0; i < count; i++) {
      long extra = shape.freqs() ? ColumnReader.widen(buffer, ints[MAX_TERMS + i]) : 0;
      totalTermFreqs[i] = ints[i] + 1L + extra;
      if (ints[i] < 0 || ints[i] >= maxDoc || totalTermFreqs[i] < 0) {
        throw new CorruptPageException("a term has " + (ints[i] + 1L) + " of " + maxDoc + " docs");
      }
    }
  }

  private int[] ints() {
    if (ints.length == 0) {
      ints = new int[2 * MAX_TERMS];
    }
    return ints;
  }

  @Override
  public int docFreq(int index) {
    return allOccurOnce ? 1 : ints[index] + 1;
  }

  @Override
  public long totalTermFreq(int index) {
    return allOccurOnce ? 1 : totalTermFreqs[index];
  }

  @Override
  public TermEntry snapshot(int index) {
    var entry = new TermEntry();
    read(index, PostingsEnum.ALL, entry);
    return entry;
  }

  @Override
  public void read(int index, int flags, TermEntry term) {
    if (!isLocated) {
      locate();
    }
    long before = sharesBefore(index);
    term.docFreq = docFreq(index);
    term.totalTermFreq = totalTermFreq(index);
    if (!term.hasSkipData()) {
      if (!hasFirstDocs) {
        openFirstDocs();
      }
      term.firstDoc = firstDocs.get(buffer, Share.firstDocs(before));
      if (term.firstDoc >= maxDoc) {
        throw new CorruptPageException("a term starts at doc " + term.firstDoc + " of " + maxDoc);
      }
    }
    term.isPooled = Share.lists(Share.of(shape, term.docFreq, term.totalTermFreq)) == 0;
    if (term.isPooled) {
      pool.read(before, shape.requested(flags), term);
      return;
    }
    term.listStart = listStarts[Share.lists(before)];
    term.listLength = listStarts[Share.lists(before) + 1] - term.listStart;
    if (shape.positions() && term.hasPositionPages()) {
      term.positionsStart = positionStarts[Share.pagedTerms(before)];
      term.extrasStart = shape.extras() ? extraStarts[Share.pagedTerms(before)] : 0;
    }
  }

  private long sharesBefore(int index) {
    return allOccurOnce ? index * Share.of(shape, 1, 1) : shares[index];
  }

  private void locate() {
    if (!allOccurOnce) {
      if (shares.length == 0) {
        shares = new long[MAX_TERMS + 1];
      }
      long sum = 0;
      for (int i = 0; i < count; i++) {
        sum += Share.of(shape, ints[i] + 1, totalTermFreqs[i]);
        shares[i + 1] = sum;
      }
    }
    long all = sharesBefore(count);
    listStarts = readExtents(Share.lists(all), listStarts);
    positionStarts = readExtents(Share.pagedTerms(all), positionStarts);
    extraStarts = readExtents(shape.extras() ? Share.pagedTerms(all) : 0, extraStarts);
    isLocated = true;
  }

  private void openFirstDocs() {
    long all = sharesBefore(count);
    firstDocs.open(buffer, Share.firstDocs(all));
    pool.open(all);
    hasFirstDocs = true;
  }

  private long[] readExtents(int size, long[] reuse) {
    if (size == 0) {
      return reuse;
    }
    long[] starts = ArrayUtil.grow(reuse, size + 1);
    starts[0] = buffer.readVarint();
    columns.read(buffer, size, ints(), MAX_TERMS);
    for (int i = 0; i < size; i++) {
      starts[i + 1] = starts[i] + ColumnReader.widen(buffer, ints[MAX_TERMS + i]);
    }
    return starts;
  }
}
