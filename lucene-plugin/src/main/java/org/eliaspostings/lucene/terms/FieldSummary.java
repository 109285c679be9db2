package org.eliaspostings.lucene.terms;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.BytesRef;

/**
 * All of a field that stays on the heap.
 *
 * @param lowest the first term, cut at {@link #BOUND_BYTES}
 * @param highest the last term, cut in the same way
 * @param tables where each token table starts
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and a node holds millions.
record FieldSummary(
    long size,
    int docCount,
    long sumDocFreq,
    long sumTotalTermFreq,
    byte[] lowest,
    byte[] highest,
    IndexRoot root,
    long[] tables) {
  static final int BOUND_BYTES = 40;

  private static final long[] NO_TABLES = {};

  /** Tells whether a term lies outside the field's range, as far as the bounds show. */
  boolean excludes(BytesRef term) {
    // The first byte settles it for most words.
    int first = term.length == 0 ? -1 : term.bytes[term.offset] & 0xFF;
    if (highest.length > 0
        && first < (highest[0] & 0xFF)
        && first > (lowest.length == 0 ? -1 : lowest[0] & 0xFF)) {
      return false;
    }
    int end = term.offset + Math.min(term.length, BOUND_BYTES);
    return Arrays.compareUnsigned(term.bytes, term.offset, end, highest, 0, highest.length) > 0
        || Arrays.compareUnsigned(term.bytes, term.offset, end, lowest, 0, lowest.length) < 0;
  }

  void write(DataOutput out, int fieldNumber) throws IOException {
    out.writeVInt(fieldNumber);
    out.writeVLong(size);
    out.writeVInt(docCount);
    out.writeVLong(sumDocFreq - size);
    out.writeVLong(sumTotalTermFreq - sumDocFreq);
    writeBound(out, new byte[0], lowest);
    writeBound(out, lowest, highest);
    out.writeVInt(root.height());
    out.writeVLong(root.start());
    out.writeVInt(root.blockBytes());
    out.writeVInt(tables.length);
    for (long table : tables) {
      out.writeVLong(table);
    }
  }

  private static void writeBound(DataOutput out, byte[] before, byte[] bound) throws IOException {
    int mismatch = Arrays.mismatch(before, bound);
    int shared = mismatch < 0 ? bound.length : mismatch;
    out.writeVInt(shared);
    out.writeVInt(bound.length);
    out.writeBytes(bound, shared, bound.length - shared);
  }

  /** Reads what follows the field's number, from at most {@code maxBytes} bytes. */
  static FieldSummary read(DataInput in, int maxBytes) throws IOException {
    long size = in.readVLong();
    int docCount = in.readVInt();
    long sumDocFreq = size + in.readVLong();
    long sumTotalTermFreq = sumDocFreq + in.readVLong();
    byte[] lowest = readBound(in, new byte[0]);
    byte[] highest = readBound(in, lowest);
    var root = new IndexRoot(readUpTo(in, IndexRoot.MAX_HEIGHT), in.readVLong(), in.readVInt());
    int tableCount = readUpTo(in, maxBytes);
    long[] tables = tableCount == 0 ? NO_TABLES : new long[tableCount];
    for (int i = 0; i < tables.length; i++) {
      tables[i] = in.readVLong();
    }
    return new FieldSummary(
        size, docCount, sumDocFreq, sumTotalTermFreq, lowest, highest, root, tables);
  }

  private static byte[] readBound(DataInput in, byte[] before) throws IOException {
    int shared = readUpTo(in, before.length);
    byte[] bound = Arrays.copyOf(before, readUpTo(in, BOUND_BYTES));
    in.readBytes(bound, shared, bound.length - shared);
    return bound;
  }

  private static int readUpTo(DataInput in, int max) throws IOException {
    int value = in.readVInt();
    if (value < 0 || value > max) {
      throw new CorruptIndexException("a field's summary has " + value + ", above " + max, in);
    }
    return value;
  }
}
