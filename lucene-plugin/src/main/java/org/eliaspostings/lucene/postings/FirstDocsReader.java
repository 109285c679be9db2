package org.eliaspostings.lucene.postings;

import static org.eliaspostings.terms.TermBlock.MAX_TERMS;

import org.eliaspostings.page.ColumnReader;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.bits.Bits;
import org.eliaspostings.page.bits.CorruptPageException;
import org.jspecify.annotations.Nullable;

/**
 * A reusable reader of what {@link FirstDocsWriter} wrote. A doc is the last plain one up to it,
 * plus the steps since.
 */
public final class FirstDocsReader {
  private static final int[] NO_STEPS = {0};

  /** Has a bit for each doc that is plain. */
  private long plainDocs;

  /** The sum of the steps before each, and of them all. */
  private int[] sums = NO_STEPS;

  private @Nullable ColumnReader columns;
  private int width;
  private int plainStart;

  /** Opens the docs at the buffer's position, and moves the buffer past them. */
  public void open(PageBuffer buffer, int count) {
    width = (int) buffer.read(FirstDocsWriter.WIDTH_BITS);
    plainDocs = -1L >>> -count;
    if (buffer.read(1) != 0) {
      readSteps(buffer, count);
    }
    plainStart = buffer.position();
    buffer.seek(plainStart + Long.bitCount(plainDocs) * width);
  }

  private void readSteps(PageBuffer buffer, int count) {
    long far = buffer.readGamma() - 1;
    if (far < 0 || far >= count) {
      throw new CorruptPageException(far + " of a block's " + count + " first docs are far");
    }
    if (columns == null) {
      columns = new ColumnReader();
      sums = new int[MAX_TERMS];
    }
    int[] sums = this.sums;
    columns.read(buffer, (int) far, sums, 1);
    long plain = 1;
    for (int i = 1, place = 0; i <= (int) far; i++) {
      place += sums[i] + 1;
      plain |= 1L << place;
    }
    plainDocs &= plain;
    int near = count - 1 - (int) far;
    columns.read(buffer, near, sums, 1);
    for (int i = 1, sum = 0; i <= near; i++) {
      sum += (sums[i] >>> 1) ^ -(sums[i] & 1);
      sums[i] = sum;
    }
  }

  public int get(PageBuffer buffer, int index) {
    long plainUpTo = plainDocs << ~index;
    int plainBefore = Long.bitCount(plainUpTo) - 1;
    int plain = (int) Bits.low(Bits.peek(buffer.bytes(), plainStart + plainBefore * width), width);
    int steps = index - plainBefore;
    int stepsBeforePlain = steps - Long.numberOfLeadingZeros(plainUpTo);
    return (plain + sums[steps] - sums[stepsBeforePlain]) & Integer.MAX_VALUE;
  }
}
