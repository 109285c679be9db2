package org.eliaspostings.page;

import static org.eliaspostings.page.Layout.PAGE_SIZE;

import org.eliaspostings.Coding;

/** Writes any number of non-negative values as runs, each measured from its least or its most. */
public final class ColumnWriter {
  private final RunWriter runs;
  private final int[] distances = new int[PAGE_SIZE];

  public ColumnWriter(Coding coding) {
    runs = new RunWriter(coding);
  }

  public void write(BitSink out, int[] values, int from, int count) {
    for (int done = 0; done < count; done += PAGE_SIZE) {
      writeRun(out, values, from + done, Math.min(PAGE_SIZE, count - done));
    }
  }

  private void writeRun(BitSink out, int[] values, int from, int count) {
    int least = Integer.MAX_VALUE;
    int most = 0;
    long sum = 0;
    for (int i = from; i < from + count; i++) {
      least = Math.min(least, values[i]);
      most = Math.max(most, values[i]);
      sum += values[i];
    }
    boolean descends = runs.isAdaptive() && 2 * sum > ((long) least + most) * count;
    // A base takes twice its length, which a few values do not win back unless it is most of them.
    boolean hasBase = descends || (runs.isAdaptive() && 2L * least * count * count > 3 * sum);
    int base = descends ? most : hasBase ? least : 0;
    out.writeGamma(base + 1L);
    if (base == 0) {
      runs.write(out, values, from, count);
      return;
    }
    out.write(descends ? 1 : 0, 1);
    for (int i = 0; i < count; i++) {
      distances[i] = Math.abs(values[from + i] - base);
    }
    runs.write(out, distances, 0, count);
  }
}
