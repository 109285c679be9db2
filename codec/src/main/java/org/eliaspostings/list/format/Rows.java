package org.eliaspostings.list.format;

import static org.eliaspostings.list.format.Checkpoints.HEADER_MASK;
import static org.eliaspostings.page.Layout.EQUAL;
import static org.eliaspostings.page.Layout.HEADER_BITS;
import static org.eliaspostings.page.Layout.SPARSE;

import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.Layout;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Run;
import org.eliaspostings.page.RunWriter;

/**
 * Reads and writes a page as <em>rows</em> of consecutive IDs, with no step for each ID. A sparse
 * run is little else: each value that it stores is the gap before a row.
 *
 * <p>A row is a long, with its first ID in the high half and the ID after its last in the low half.
 */
public final class Rows {
  /** Sorts after every row. */
  public static final long END = of(Layout.END, Layout.END);

  private Rows() {}

  public static long of(int start, int end) {
    return (long) start << Integer.SIZE | end;
  }

  public static int start(long row) {
    return (int) (row >>> Integer.SIZE);
  }

  public static int end(long row) {
    return (int) row;
  }

  /** Tells by a page's first byte whether it is sparse or has consecutive IDs. */
  public static boolean areStoredIn(byte first) {
    int header = first & HEADER_MASK;
    return header == SPARSE || (header == EQUAL && Checkpoints.isBitSet(first));
  }

  /**
   * Reads a valid page of rows into rows that ascend and may touch, and returns their number. The
   * two runs are scratch space.
   */
  public static int read(
      PageBuffer page, Run skips, Run gaps, int count, int previousId, long[] rows) {
    assert areStoredIn(page.bytes()[0]);
    if (page.read(HEADER_BITS) == EQUAL) {
      rows[0] = of(previousId + 1, previousId + 1 + count);
      return 1;
    }
    int stored = (int) page.readGamma();
    int[] indexes = skips.readTotals(page, stored, -1);
    int[] shifts = gaps.readTotals(page, stored, previousId + 1);
    int found = fromSparse(indexes, shifts, stored, count, rows);
    if (found > 0) {
      return found;
    }
    page.seek(0);
    return ofEach(gaps.readTotals(page, count, previousId), count, rows);
  }

  /** Makes a row of each ID in slots 1 to {@code count}, and returns their number. */
  static int ofEach(int[] ids, int count, long[] rows) {
    for (int i = 0; i < count; i++) {
      rows[i] = of(ids[i + 1], ids[i + 1] + 1);
    }
    return count;
  }

  /**
   * The ID at an index is that index plus the last shift at or before it. Returns 0 if the indexes
   * do not rise, which only overflowing values can cause.
   */
  private static int fromSparse(int[] indexes, int[] shifts, int stored, int count, long[] rows) {
    rows[0] = of(shifts[0], shifts[0] + indexes[1]);
    int found = indexes[1] == 0 ? 0 : 1;
    indexes[stored + 1] = count;
    int signs = 0;
    for (int i = 1; i <= stored; i++) {
      rows[found++] = of(shifts[i] + indexes[i], shifts[i] + indexes[i + 1]);
      signs |= indexes[i + 1] - indexes[i] - 1;
    }
    return signs < 0 ? 0 : found;
  }

  /**
   * Writes a page's gaps into an empty sink, from the two runs that a sparse one holds. Returns
   * false if one of those is itself best as a sparse run, which the format does not allow.
   */
  public static boolean write(BitSink out, RunWriter runs, int[] skips, int[] gaps, int stored) {
    if (stored == 0) {
      out.write(EQUAL, HEADER_BITS);
      out.writeGamma(1);
      return true;
    }
    out.write(SPARSE, HEADER_BITS);
    out.writeGamma(stored);
    return writeInner(out, runs, skips, stored) && writeInner(out, runs, gaps, stored);
  }

  private static boolean writeInner(BitSink out, RunWriter runs, int[] values, int count) {
    int bit = out.bitLength();
    runs.write(out, values, 0, count);
    byte[] bytes = out.bytes();
    int twoBytes = (bytes[bit >>> 3] & 0xFF) | (bytes[(bit >>> 3) + 1] << Byte.SIZE);
    return (twoBytes >>> (bit & 7) & HEADER_MASK) != SPARSE;
  }
}
