package org.eliaspostings.bench.list;

import java.util.Arrays;
import org.openjdk.jmh.annotations.CompilerControl;

/** One kind of work on every list of a set. */
final class ListWork {
  private static final int PROBES = 256;

  /** The kinds of work. */
  enum Kind {
    BUILD("build, ns an ID"),
    DECODE("decode, ns an ID"),
    ITERATE("iterate, ns an ID"),
    FOR_EACH("`forEach`, ns an ID"),
    ITERATE_DOWN("iterate down, ns an ID"),
    ADVANCE_NEAR("`advance` by 16 IDs, ns"),
    ADVANCE_FAR("`advance` by 1,024 IDs, ns"),
    CONTAINS("`contains`, ns"),
    FLOOR("`floor`, ns"),
    RANK("`rank`, ns"),
    INTERSECT("intersection, ns a pair"),
    INTERSECTION_SIZE("intersection's size, ns a pair"),
    UNITE("union, ns a pair"),
    SUBTRACT("difference, ns a pair"),
    SYMMETRIC_DIFFERENCE("symmetric difference, ns a pair"),
    UNITE_ALL("union of all, ns an ID");

    final String label;

    Kind(String label) {
      this.label = label;
    }

    boolean isBesideFastPfor() {
      return this == BUILD || this == DECODE;
    }
  }

  private final Kind kind;
  private final ListSet set;
  private final int[][] targets;

  ListWork(Kind kind, ListSet set) {
    this.kind = kind;
    this.set = set;
    targets =
        switch (kind) {
          case ADVANCE_NEAR -> set.targets(16);
          case ADVANCE_FAR -> set.targets(1024);
          case CONTAINS, FLOOR, RANK -> set.probes(PROBES);
          default -> new int[0][];
        };
  }

  /** Returns how many IDs, calls or pairs one run covers. */
  int units() {
    return switch (kind) {
      case BUILD, DECODE, ITERATE, FOR_EACH, ITERATE_DOWN, UNITE_ALL -> set.idCount();
      case ADVANCE_NEAR, ADVANCE_FAR, CONTAINS, FLOOR, RANK ->
          Arrays.stream(targets).mapToInt(t -> t.length).sum();
      case INTERSECT, INTERSECTION_SIZE, UNITE, SUBTRACT, SYMMETRIC_DIFFERENCE ->
          set.lists().size();
    };
  }

  /** Returns a checksum of the answers, which is the same for both sides. */
  long run(CompressedLists lists) {
    int count = set.lists().size();
    long sum = 0;
    for (int list = 0; list < (kind == Kind.UNITE_ALL ? 1 : count); list++) {
      sum += run(lists, list, (list + 1) % count);
    }
    return sum;
  }

  // Not inlined, so that the timed loop calls the very code that the warm-up compiled.
  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  private long run(CompressedLists lists, int list, int next) {
    return switch (kind) {
      case BUILD -> lists.build(set.lists().get(list));
      case DECODE -> middleAndLast(lists.decode(list));
      case ITERATE -> lists.iterate(list);
      case FOR_EACH -> lists.forEach(list);
      case ITERATE_DOWN -> lists.iterateDown(list);
      case ADVANCE_NEAR, ADVANCE_FAR -> lists.advance(list, targets[list]);
      case CONTAINS -> lists.contains(list, targets[list]);
      case FLOOR -> lists.floor(list, targets[list]);
      case RANK -> lists.rank(list, targets[list]);
      case INTERSECT -> lists.intersect(list, next);
      case INTERSECTION_SIZE -> lists.intersectionSize(list, next);
      case UNITE -> lists.unite(list, next);
      case SUBTRACT -> lists.subtract(list, next);
      case SYMMETRIC_DIFFERENCE -> lists.symmetricDifference(list, next);
      case UNITE_ALL -> lists.uniteAll();
    };
  }

  static long middleAndLast(int[] ids) {
    return ids.length == 0 ? 0 : (long) ids[ids.length / 2] + ids[ids.length - 1];
  }
}
