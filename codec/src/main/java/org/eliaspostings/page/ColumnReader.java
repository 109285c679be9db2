package org.eliaspostings.page;

import static org.eliaspostings.page.Layout.PAGE_SIZE;

import org.eliaspostings.page.bits.CorruptPageException;

/**
 * A reusable reader of what {@link ColumnWriter} wrote. Each read leaves the buffer past the whole
 * column. Damaged bytes may give negative values.
 */
public final class ColumnReader {
  /** Up to this many values are cheaper one by one than through a kernel. */
  private static final int FEW = 6;

  private final Run run = new Run();

  /** Reads a whole column. */
  public void read(PageBuffer buffer, int count, int[] into, int at) {
    read(buffer, count, 0, count, into, at);
  }

  /** Reads {@code length} values, from value {@code first} on, of a column of {@code count}. */
  public void read(PageBuffer buffer, int count, int first, int length, int[] into, int at) {
    for (int start = 0; start < count; start += PAGE_SIZE) {
      int size = Math.min(PAGE_SIZE, count - start);
      int from = Math.max(0, first - start);
      int to = Math.min(size, first + length - start);
      int base = (int) buffer.readGamma() - 1;
      int sign = base == 0 ? 0 : (int) -buffer.read(1);
      run.openFrom(buffer, from < to ? from : size, size, 0);
      int shift = at + start - first;
      if (to - from > FEW) {
        int[] steps = run.steps(from, (to - from + 15) & ~15);
        for (int i = from; i < to; i++) {
          into[shift + i] = base + (((steps[i] - 1) ^ sign) - sign);
        }
      } else {
        for (int i = from; i < to; i++) {
          into[shift + i] = base + ((run.get(i) ^ sign) - sign);
        }
      }
    }
  }

  /** Returns the value that an entry of a column of longs stands for. Call it for each in turn. */
  public static long widen(PageBuffer buffer, int entry) {
    long value = entry == Integer.MAX_VALUE ? entry + buffer.readGamma() - 1 : entry;
    if (value < 0) {
      throw new CorruptPageException("a column holds the negative value " + value);
    }
    return value;
  }
}
