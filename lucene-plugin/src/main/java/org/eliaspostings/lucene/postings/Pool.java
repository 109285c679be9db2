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

  /** For each term, the freqs that are stored before it. */
  private int[] freqsBefore = NO_INTS;

  private int[] docFreqs = NO_INTS;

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
      column(GAPS).read(extraDocs.sum(index), gaps, into.pool, 0);
      if (wanted.freqs() && into.totalTermFreq > into.docFreq) {
        readFreqs(index, into);
      }
    }
    for (int i = 0; i < positionColumns; i++) {
      int at = into.pooledPositions() + i * positions;
      column(POSITIONS + i).read(positionsBefore(index), positions, into.pool, at);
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

  private int positionsBefore(int index) {
    return index + extraDocs.sum(index) + extraFreqs.sum(index);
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
            case GAPS -> extraDocs.sum(count);
            case FREQS -> countFreqs();
            default -> positionsBefore(count);
          };
      column.open(start, size);
      openColumns = number + 1;
    }
    return column;
  }

  /** A term stores freqs only if they are not all 1, so no sum of its statistics places them. */
  private int countFreqs() {
    freqsBefore = Values.withRoom(freqsBefore, count);
    docFreqs = Values.withRoom(docFreqs, count);
    extraDocs.steps(docFreqs);
    extraFreqs.steps(freqsBefore);
    int sum = 0;
    for (int i = 0; i < count; i++) {
      int hasFreqs = (1 - freqsBefore[i]) >> 31;
      freqsBefore[i] = sum;
      sum += (docFreqs[i] - 1) & hasFreqs;
    }
    return sum;
  }
}
