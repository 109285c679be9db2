package org.eliaspostings.lucene.v2;

import org.apache.lucene.util.ArrayUtil;
import org.eliaspostings.lucene.postings.FieldShape;
import org.eliaspostings.lucene.postings.TermEntry;
import org.eliaspostings.page.ColumnReader;
import org.eliaspostings.page.PageBuffer;

/**
 * Reads tiny lists from the columns that they share in a block. The first term asked for is picked
 * out alone, as suits a look-up. A second one means a scan, so whole columns are then decoded.
 */
final class ColumnPool {
  private final PageBuffer buffer;
  private final ColumnReader columns;

  private long all;
  private int start;
  private boolean isScanned;

  // The columns that are decoded, end to end, and the bit where the next one starts.
  private int[] values = {};
  private int decoded;
  private int decodedEnd;

  /** While a term is read: how many values the columns before the next one have. */
  private int passed;

  ColumnPool(PageBuffer buffer, ColumnReader columns) {
    this.buffer = buffer;
    this.columns = columns;
  }

  /** Starts on the pool at the buffer's position, given the sum of its terms' shares. */
  void open(long all) {
    this.all = all;
    start = buffer.position();
    decodedEnd = start;
    decoded = 0;
    isScanned = false;
  }

  void read(long before, FieldShape wanted, TermEntry term) {
    int gaps = term.docFreq - 1;
    int freqs = term.totalTermFreq > term.docFreq ? gaps : 0;
    int positions = wanted.positions() ? (int) term.totalTermFreq : 0;
    if (gaps + positions == 0) {
      term.resizePool(0);
      return;
    }
    int at = term.pooledPositions();
    term.resizePool(at + (wanted.offsets() ? 3 : 1) * positions);
    int[] pool = term.pool;
    buffer.seek(start);
    passed = 0;
    copy(Share.gaps(all), Share.gaps(before), gaps, pool, 0);
    if (positions > 0 || (freqs > 0 && wanted.freqs())) {
      copy(Share.freqs(all), Share.freqs(before), freqs, pool, gaps);
      long last = term.totalTermFreq - term.docFreq;
      for (int i = 0; i < freqs; i++) {
        last -= pool[gaps + i];
      }
      pool[2 * gaps] = (int) last;
    }
    for (int column = 0; positions > 0 && column < (wanted.offsets() ? 3 : 1); column++) {
      copy(Share.positions(all), Share.positions(before), positions, pool, at + column * positions);
    }
    isScanned = true;
  }

  /** Copies a stretch of the next column, which has {@code count} values. */
  private void copy(int count, int first, int length, int[] into, int at) {
    if (!isScanned) {
      columns.read(buffer, count, first, length, into, at);
      return;
    }
    if (decoded < passed + count) {
      values = ArrayUtil.grow(values, passed + count);
      buffer.seek(decodedEnd);
      columns.read(buffer, count, values, passed);
      decodedEnd = buffer.position();
      decoded = passed + count;
    }
    for (int i = 0; i < length; i++) {
      into[at + i] = values[passed + first + i];
    }
    passed += count;
  }
}
