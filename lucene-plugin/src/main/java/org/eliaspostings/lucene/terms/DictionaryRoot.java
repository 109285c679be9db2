package org.eliaspostings.lucene.terms;

import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * Where one field's dictionary lies in its files.
 *
 * @param size how many terms it has, which is at least one
 * @param height the levels of its index
 * @param start where the index's top node starts; or, without levels, the only block
 * @param blockBytes the length of that only block
 * @param tables where each token table starts
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and a server holds millions.
public record DictionaryRoot(long size, int height, long start, int blockBytes, long[] tables) {
  /** Each level has at most half the entries of the one below, rounded up. */
  private static final int MAX_HEIGHT = 64;

  private static final long[] NO_TABLES = {};

  /** Writes all but the size. */
  public void write(DataOutput out) throws IOException {
    out.writeVInt(height);
    out.writeVLong(start);
    out.writeVInt(blockBytes);
    out.writeVInt(tables.length);
    for (long table : tables) {
      out.writeVLong(table);
    }
  }

  /** Reads what {@link #write} wrote, from at most {@code maxBytes} bytes. */
  public static DictionaryRoot read(DataInput in, long size, int maxBytes) throws IOException {
    int height = readUpTo(in, MAX_HEIGHT);
    long start = in.readVLong();
    int blockBytes = in.readVInt();
    int tableCount = readUpTo(in, maxBytes);
    long[] tables = tableCount == 0 ? NO_TABLES : new long[tableCount];
    for (int i = 0; i < tables.length; i++) {
      tables[i] = in.readVLong();
    }
    return new DictionaryRoot(size, height, start, blockBytes, tables);
  }

  static int readUpTo(DataInput in, int max) throws IOException {
    int value = in.readVInt();
    if (value < 0 || value > max) {
      throw new CorruptIndexException("a field's summary has " + value + ", above " + max, in);
    }
    return value;
  }
}
