package org.eliaspostings.lucene.postings;

import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Values;
import org.jspecify.annotations.Nullable;

/**
 * Reads tiny lists from the columns that they share in a block: first docs, gaps, freqs, positions,
 * start offsets and offset lengths. A term's place in each is a sum of the statistics before it.
 */
final class Pool {
  // The columns after the first docs.
  private static final int GAPS = 0;
  private static final int FREQS = 1;
  private static final int POSITIONS = 2;
  private static final int COLUMNS = 5;

  private static final int[] NO_INTS = {};

  private final PageBuffer buffer;
  private final Values extraDocs;
  private final Values extraFreqs;
  private final FirstDocsReader firstDocs = new FirstDocsReader();
  private final @Nullable PoolColumn[] columns = new PoolColumn[COLUMNS];

  private int count;
  private int columnsStart;
  private int openColumns;

  /** Whether the arrays below are filled. Each has a slot for each term, and one for the end. */
  private boolean isCounted;

  // The sums of the docFreqs, of the totalTermFreqs, and of the stored freqs before a term.
  private int[] docsBefore = NO_INTS;
  private int[] occurrencesBefore = NO_INTS;
  private int[] freqsBefore = NO_INTS;

  /**
   * Reads the pool of terms with the given statistics.
   *
   * @param extraDocs each term's docFreq, less one
   * @param extraFreqs each term's totalTermFreq, less its docFreq
   */
  Pool(PageBuffer buffer, Values extraDocs, Values extraFreqs) {
    this.buffer = buffer;
    this.extraDocs = extraDocs;
    this.extraFreqs = extraFreqs;
  }

  /** Starts on the pool of so many terms at the buffer's position. */
  void open(int count) {
    this.count = count;
    firstDocs.open(buffer, count);
    columnsStart = buffer.position();
    openColumns = 0;
    isCounted = false;
  }

  /** Gives an entry, which has its statistics, what is wanted of its postings. */
  void read(int index, FieldShape wanted, TermEntry into) {
    into.firstDoc = firstDocs.get(buffer, index);
    int gaps = into.docFreq - 1;
    int positions = wanted.positions() ? (int) into.totalTermFreq : 0;
    int positionColumns = wanted.offsets() ? 3 : wanted.positions() ? 1 : 0;
    into.resizePool(
        gaps + positions == 0 ? 0 : into.pooledPositions() + positionColumns * positions);
    if (gaps > 0) {
      column(GAPS).read(gapsBefore(index), gaps, into.pool, 0);
      if (wanted.freqs() && into.totalTermFreq > into.docFreq) {
        readFreqs(index, into);
      }
    }
    for (int i = 0; i < positionColumns; i++) {
      int at = into.pooledPositions() + i * positions;
      PoolColumn column = column(POSITIONS + i);
      column.read(occurrencesBefore[index], positions, into.pool, at);
    }
  }

  /** The last freq is not stored, since the total gives it. */
  private void readFreqs(int index, TermEntry into) {
    int stored = into.docFreq - 1;
    int at = into.pooledFreqs();
    PoolColumn column = column(FREQS);
    column.read(freqsBefore[index], stored, into.pool, at);
    long last = into.totalTermFreq - into.docFreq;
    for (int i = 0; i < stored; i++) {
      last -= into.pool[at + i];
    }
    into.pool[at + stored] = (int) last;
  }

  private int gapsBefore(int index) {
    return isCounted ? docsBefore[index] - index : extraDocs.sum(index);
  }

  /** Returns a column, which is found by opening those before it. */
  private PoolColumn column(int number) {
    PoolColumn column = columns[number];
    if (column == null) {
      column = new PoolColumn(buffer);
      columns[number] = column;
    }
    if (number >= openColumns) {
      int start = number == 0 ? columnsStart : column(number - 1).end();
      int size =
          switch (number) {
            case GAPS -> gapsBefore(count);
            case FREQS -> countAll();
            default -> occurrencesBefore[count];
          };
      column.open(start, size);
      openColumns = number + 1;
    }
    return column;
  }

  /**
   * Sums the statistics, and returns the number of stored freqs. A term stores freqs only if they
   * are not all 1, so nothing quicker places them, or the columns after them.
   */
  private int countAll() {
    docsBefore = Values.withRoom(docsBefore, count);
    occurrencesBefore = Values.withRoom(occurrencesBefore, count);
    freqsBefore = Values.withRoom(freqsBefore, count);
    extraDocs.totals(docsBefore, 0);
    extraFreqs.steps(freqsBefore);
    int freqs = 0;
    int occurrences = 0;
    for (int i = 0; i < count; i++) {
      int docFreq = docsBefore[i + 1] - docsBefore[i];
      int extra = freqsBefore[i] - 1;
      freqsBefore[i] = freqs;
      freqs += (docFreq - 1) & (-extra >> 31);
      occurrencesBefore[i + 1] = occurrences += docFreq + extra;
    }
    isCounted = true;
    return freqs;
  }
}
