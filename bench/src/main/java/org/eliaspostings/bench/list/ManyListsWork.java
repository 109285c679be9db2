package org.eliaspostings.bench.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.eliaspostings.list.PostingList;

/** Combines many random lists, whose IDs are as dense however many there are. */
final class ManyListsWork {
  static final List<String> SHAPES = List.of("disjoint", "overlapping", "sparse");
  static final List<String> OPERATIONS =
      List.of("`union`", "`unionSize`", "`symmetricDifference`", "`difference`");

  private static final int IDS_A_LIST = 100;

  private ManyListsWork() {}

  /** Returns a task for each operation on the first shape, then on the second, and so on. */
  static List<LongSupplier> tasks(int count) {
    Random random = new Random(1);
    List<LongSupplier> tasks = new ArrayList<>();
    add(tasks, count, 10_000, list -> draw(random, IDS_A_LIST, list * 10_000, 10_000));
    add(tasks, count, 1000, list -> draw(random, IDS_A_LIST, 0, count * 1000));
    add(tasks, count, 200_000, list -> draw(random, IDS_A_LIST, 0, count * 200_000));
    return tasks;
  }

  /** The difference subtracts all the lists from one that is as long as they are together. */
  private static void add(
      List<LongSupplier> tasks, int count, int spanAList, IntFunction<PostingList> shape) {
    PostingList[] lists = IntStream.range(0, count).mapToObj(shape).toArray(PostingList[]::new);
    PostingList whole = draw(new Random(2), count * IDS_A_LIST, 0, count * spanAList);
    tasks.add(() -> PostingList.union(lists).size());
    tasks.add(() -> PostingList.unionSize(lists));
    tasks.add(() -> PostingList.symmetricDifference(lists).size());
    tasks.add(() -> PostingList.difference(whole, lists).size());
  }

  private static PostingList draw(Random random, int ids, int from, int span) {
    return PostingList.of(random.ints(ids, from, from + span).sorted().distinct().toArray());
  }
}
