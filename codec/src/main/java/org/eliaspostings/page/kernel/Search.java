package org.eliaspostings.page.kernel;

import java.util.Arrays;

/** Searches rising IDs from a slot on, in scalar code with few branches. */
public final class Search {
  private static final int[] ENDS = new int[40];

  static {
    Arrays.fill(ENDS, Integer.MAX_VALUE);
  }

  private Search() {}

  /** Fills the slots after the last with the largest int, which every search relies on. */
  public static void seal(int[] ids, int lastSlot) {
    System.arraycopy(ENDS, 0, ids, lastSlot + 1, ENDS.length);
  }

  /** Returns the first slot that reaches the target. If the IDs do not rise, it may fall short. */
  public static int firstAtLeast(int[] ids, int from, int target) {
    int slot = from;
    // The branches tell near from far, which one query tends to repeat; the rest is counted.
    if (ids[slot + 3] < target) {
      slot += 4;
      while (ids[slot + 31] < target) {
        slot += 32;
      }
      slot +=
          8
              * (below(ids[slot + 7], target)
                  + below(ids[slot + 15], target)
                  + below(ids[slot + 23], target));
      slot += 4 * below(ids[slot + 3], target);
    }
    return slot
        + below(ids[slot], target)
        + below(ids[slot + 1], target)
        + below(ids[slot + 2], target);
  }

  /** The same for a target that is expected within a few slots. It mispredicts less for those. */
  public static int firstAtLeastNearby(int[] ids, int from, int target) {
    int slot = from;
    while (ids[slot + 7] < target) {
      slot += 8;
    }
    int first = below(ids[slot], target) + below(ids[slot + 1], target);
    int second = below(ids[slot + 2], target) + below(ids[slot + 3], target);
    int third = below(ids[slot + 4], target) + below(ids[slot + 5], target);
    return (slot + below(ids[slot + 6], target) + third) + (first + second);
  }

  private static int below(int id, int target) {
    return (id - target) >>> 31;
  }
}
