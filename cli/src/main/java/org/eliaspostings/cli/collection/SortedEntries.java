package org.eliaspostings.cli.collection;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.OfflineSorter.ByteSequencesReader;
import org.apache.lucene.util.OfflineSorter.ByteSequencesWriter;
import org.jspecify.annotations.Nullable;

/**
 * Pairs of a key and a number, added in any order, sorted on disk, and read by key, then number.
 */
final class SortedEntries {
  private final Scratch scratch;
  private final IndexOutput unsorted;
  private final ByteSequencesWriter writer;
  private final BytesRefBuilder entry = new BytesRefBuilder();
  private @Nullable String sorted;

  SortedEntries(Scratch scratch) throws IOException {
    this.scratch = scratch;
    unsorted = scratch.create();
    writer = new ByteSequencesWriter(unsorted);
  }

  void add(BytesRef key, long value) throws IOException {
    entry.copyBytes(key);
    entry.grow(key.length + Long.BYTES);
    BitUtil.VH_LE_LONG.set(entry.bytes(), key.length, value);
    writer.write(entry.bytes(), 0, key.length + Long.BYTES);
  }

  /** A cursor before the first entry. The first call ends the adding. */
  Cursor cursor() throws IOException {
    if (sorted == null) {
      CodecUtil.writeFooter(unsorted);
      writer.close();
      sorted = scratch.sorter(SortedEntries::compare).sort(unsorted.getName());
    }
    return new Cursor(scratch.records(sorted));
  }

  private static int compare(BytesRef a, BytesRef b) {
    int byKey = Arrays.compareUnsigned(a.bytes, a.offset, keyEnd(a), b.bytes, b.offset, keyEnd(b));
    return byKey != 0 ? byKey : Long.compare(valueOf(a), valueOf(b));
  }

  private static int keyEnd(BytesRef entry) {
    return entry.offset + entry.length - Long.BYTES;
  }

  private static long valueOf(BytesRef entry) {
    return (long) BitUtil.VH_LE_LONG.get(entry.bytes, keyEnd(entry));
  }

  static final class Cursor {
    private final ByteSequencesReader reader;
    private final BytesRef key = new BytesRef();
    private long value;

    private Cursor(ByteSequencesReader reader) {
      this.reader = reader;
    }

    boolean next() throws IOException {
      BytesRef entry = reader.next();
      if (entry == null) {
        return false;
      }
      key.bytes = entry.bytes;
      key.offset = entry.offset;
      key.length = entry.length - Long.BYTES;
      value = valueOf(entry);
      return true;
    }

    /** The key, valid until the next move. */
    BytesRef key() {
      return key;
    }

    long value() {
      return value;
    }
  }
}
