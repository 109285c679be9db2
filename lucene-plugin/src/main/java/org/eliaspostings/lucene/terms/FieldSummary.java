package org.eliaspostings.lucene.terms;

import static org.eliaspostings.lucene.terms.DictionaryRoot.readUpTo;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.terms.TermBlock;

/**
 * All of a field that stays on the heap.
 *
 * @param lowest the first term; or a prefix of it, of at least {@link #BOUND_BYTES}
 * @param highest the last term, or such a prefix
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and a node holds millions.
record FieldSummary(
    int docCount,
    long sumDocFreq,
    long sumTotalTermFreq,
    byte[] lowest,
    byte[] highest,
    DictionaryRoot root) {
  static final int BOUND_BYTES = 40;

  private static final byte[] NO_BYTES = {};

  /** Cuts the first or last term of a field, but only well after it parts from the other. */
  static byte[] bound(byte[] term, byte[] other) {
    int parting = Arrays.mismatch(term, other);
    int length = parting < 0 ? BOUND_BYTES : Math.max(BOUND_BYTES, parting + Long.BYTES);
    return Arrays.copyOf(term, Math.min(term.length, length));
  }

  /** Tells whether a term lies outside the field's range, as far as the bounds show. */
  boolean excludes(BytesRef term) {
    // The first byte settles it for most words.
    int first = term.length == 0 ? -1 : term.bytes[term.offset] & 0xFF;
    if (highest.length > 0
        && first < (highest[0] & 0xFF)
        && first > (lowest.length == 0 ? -1 : lowest[0] & 0xFF)) {
      return false;
    }
    int end = term.offset + term.length;
    int cut = term.offset + Math.min(term.length, Math.max(BOUND_BYTES, highest.length));
    return Arrays.compareUnsigned(term.bytes, term.offset, cut, highest, 0, highest.length) > 0
        || Arrays.compareUnsigned(term.bytes, term.offset, end, lowest, 0, lowest.length) < 0;
  }

  void write(DataOutput out, int fieldNumber) throws IOException {
    out.writeVInt(fieldNumber);
    out.writeVLong(root.size());
    out.writeVInt(docCount);
    out.writeVLong(sumDocFreq - root.size());
    out.writeVLong(sumTotalTermFreq - sumDocFreq);
    writeBound(out, NO_BYTES, lowest);
    writeBound(out, lowest, highest);
    root.write(out);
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
    byte[] lowest = readBound(in, NO_BYTES);
    byte[] highest = readBound(in, lowest);
    var root = DictionaryRoot.read(in, size, maxBytes);
    return new FieldSummary(docCount, sumDocFreq, sumTotalTermFreq, lowest, highest, root);
  }

  private static byte[] readBound(DataInput in, byte[] before) throws IOException {
    int shared = readUpTo(in, before.length);
    byte[] bound = Arrays.copyOf(before, readUpTo(in, TermBlock.MAX_TERM_BYTES));
    in.readBytes(bound, shared, bound.length - shared);
    return bound;
  }
}
