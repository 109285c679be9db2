package org.eliaspostings.bench.race;

import java.util.Arrays;

/** The best time so far of each task of a class. Noise only adds time, so the best has least. */
final class BestTimes {
  private long[] best = {};

  /** Takes the nanoseconds of each task in one more pass. */
  void add(long[] pass) {
    if (best.length == 0) {
      best = pass.clone();
    }
    assert pass.length == best.length;
    Arrays.setAll(best, task -> Math.min(best[task], pass[task]));
  }

  /** Returns the class's time, less what reading the clock has added to each task's. */
  long sum(long clockNanos) {
    return Arrays.stream(best).map(nanos -> Math.max(1, nanos - clockNanos)).sum();
  }
}
