package org.eliaspostings.lucene.postings;

import org.eliaspostings.page.Values;

/**
 * Picks out the first few values that are asked for, as suits a look-up. More mean a scan, so they
 * are then all decoded together.
 */
final class ScannedValues {
  private static final int LONE_READS = 6;
  private static final int[] NO_INTS = {};

  private final Values values;
  private int count;
  private int reads;

  // The last value that was picked out. Finding it again would search from the start.
  private int lastIndex;
  private int lastValue;

  /** Each value plus one, once more than a few have been read. */
  private int[] steps = NO_INTS;

  ScannedValues(Values values) {
    this.values = values;
  }

  /** Is called whenever the values are opened anew, or before. */
  void reset(int count) {
    this.count = count;
    reads = 0;
    lastIndex = -1;
  }

  int get(int index) {
    return reads > LONE_READS ? steps[index] - 1 : find(index);
  }

  private int find(int index) {
    if (index != lastIndex) {
      lastValue = values.get(index);
      lastIndex = index;
      if (reads == LONE_READS) {
        steps = Values.withRoom(steps, count);
        values.steps(steps);
      }
      reads++;
    }
    return lastValue;
  }
}
