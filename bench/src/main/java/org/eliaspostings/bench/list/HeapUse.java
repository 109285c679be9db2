package org.eliaspostings.bench.list;

import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eliaspostings.bench.harness.Heap;

/** Measures the heap that lists keep alive, by what a full collection leaves. */
final class HeapUse {
  /** Small sets are copied until they have this many IDs, which drowns the heap's other changes. */
  private static final int MIN_IDS = 5_000_000;

  private static final int MAX_COPIES = 200;

  private HeapUse() {}

  /** Returns the bytes that one compressed copy of a set takes. */
  static long of(ListSet set, Function<int[], Object> compress) {
    int copies = Math.min(MAX_COPIES, 1 + MIN_IDS / Math.max(1, set.idCount()));
    List<Object> kept = new ArrayList<>(copies * set.lists().size());
    // Classes and reused buffers must be there before the first reading.
    set.lists().stream().map(compress).forEach(kept::add);
    kept.clear();
    long before = liveBytes();
    for (int copy = 0; copy < copies; copy++) {
      set.lists().stream().map(compress).forEach(kept::add);
    }
    try {
      return (liveBytes() - before) / copies;
    } finally {
      Reference.reachabilityFence(kept);
    }
  }

  /**
   * A collector may leave dead objects in place, to save moving live ones, unless it runs again.
   */
  private static long liveBytes() {
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 4; round++) {
      least = Math.min(least, Heap.liveBytes());
    }
    return least;
  }
}
