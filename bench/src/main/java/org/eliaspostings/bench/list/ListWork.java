package org.eliaspostings.bench.list;

import java.util.Arrays;
import org.openjdk.jmh.annotations.CompilerControl;

/** One kind of work on every list of a set. */
final class ListWork {
  /** The kinds of work. */
  enum Kind {
    DECODE("decode, ns an ID", 0),
    ADVANCE_NEAR("`advance` by 16 IDs, ns", 16),
    ADVANCE_FAR("`advance` by 1,024 IDs, ns", 1024),
    INTERSECT("intersection, ns a pair", 0);

    final String label;
    private final int stride;

    Kind(String label, int stride) {
      this.label = label;
      this.stride = stride;
    }
  }

  private final Kind kind;
  private final ListSet set;
  private final int[][] targets;

  ListWork(Kind kind, ListSet set) {
    this.kind = kind;
    this.set = set;
    targets = kind.stride == 0 ? new int[0][] : set.targets(kind.stride);
  }

  /** Returns how many IDs, calls or pairs one run covers. */
  int units() {
    return switch (kind) {
      case DECODE -> set.idCount();
      case ADVANCE_NEAR, ADVANCE_FAR -> Arrays.stream(targets).mapToInt(t -> t.length).sum();
      case INTERSECT -> set.lists().size();
    };
  }

  /** Returns a checksum of the answers, which is the same for both sides. */
  long run(CompressedLists lists) {
    int count = set.lists().size();
    long sum = 0;
    for (int list = 0; list < count; list++) {
      sum += run(lists, list, (list + 1) % count);
    }
    return sum;
  }

  // Not inlined, so that the timed loop calls the very code that the warm-up compiled.
  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  private long run(CompressedLists lists, int list, int next) {
    return switch (kind) {
      case DECODE -> middleAndLast(lists.decode(list));
      case ADVANCE_NEAR, ADVANCE_FAR -> lists.advance(list, targets[list]);
      case INTERSECT -> lists.intersect(list, next);
    };
  }

  private static long middleAndLast(int[] ids) {
    return ids.length == 0 ? 0 : (long) ids[ids.length / 2] + ids[ids.length - 1];
  }
}
