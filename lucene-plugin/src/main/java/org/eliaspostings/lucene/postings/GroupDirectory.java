package org.eliaspostings.lucene.postings;

import static org.eliaspostings.page.Layout.GROUP_SIZE;

import java.io.IOException;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.ArrayUtil;

/**
 * The third level of skip data, after a list of many groups: the last doc of each group but the
 * last, and then where each ends. Fixed widths let {@link SkipCursor} search it in place.
 */
final class GroupDirectory {
  static final int ENTRY_BYTES = Integer.BYTES + Long.BYTES;

  /** Fewer groups are passed as fast by their headers. */
  private static final int MIN_ENTRIES = 4;

  private int[] lastDocs = {};
  private long[] ends = {};
  private int size;

  /** Returns the size of a list's directory, which is 0 if it has none. */
  static int entries(int docFreq) {
    int entries = (docFreq - 1) / GROUP_SIZE;
    return entries < MIN_ENTRIES ? 0 : entries;
  }

  void clear() {
    size = 0;
  }

  void add(int lastDoc, long end) {
    lastDocs = ArrayUtil.grow(lastDocs, size + 1);
    ends = ArrayUtil.grow(ends, size + 1);
    lastDocs[size] = lastDoc;
    ends[size++] = end;
  }

  /** Returns the number of bytes written. */
  long write(DataOutput out, int docFreq) throws IOException {
    int entries = entries(docFreq);
    for (int i = 0; i < entries; i++) {
      out.writeInt(lastDocs[i]);
    }
    for (int i = 0; i < entries; i++) {
      out.writeLong(ends[i]);
    }
    return (long) entries * ENTRY_BYTES;
  }
}
