package org.eliaspostings.list;

import static org.eliaspostings.list.PostingList.MAX_ID;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Combines so many lists that they are sorted, or swept in several windows. */
class ManyListsTest {
  /** Each list starts anywhere in the spread. Its gaps, not its start, tell how far it reaches. */
  @ParameterizedTest
  @CsvSource({
    "20, 3, 4, 1000",
    "40, 2, 28, 1",
    "600, 1, 1, 1000000000",
    "300, 300, 6, 3000000",
    "300, 300, 6, 2000000000",
    "17, 6000, 17, 1",
    "30, 4000, 8, 400000",
    "30, 4000, 1, 700000"
  })
  void agreeWithACountOfEachId(int count, int maxSize, int gapBits, int spread) {
    for (int seed = 0; seed < 4; seed++) {
      Random random = new Random(seed);
      boolean isAtTop = seed % 2 == 1;
      int[][] ids = new int[count][];
      for (int i = 0; i < count; i++) {
        ids[i] = draw(random, random.nextInt(maxSize + 1), gapBits, spread, isAtTop);
        ids[i] = i % 7 == 6 ? ids[random.nextInt(i)] : ids[i];
      }
      if (seed >= 2) {
        // One list has most of the IDs, and shares some with each other list.
        ids[0] =
            Arrays.stream(ids)
                .flatMapToInt(IntStream::of)
                .flatMap(id -> IntStream.of(id ^ 1, id ^ 2, id ^ (id % 3 == 0 ? 0 : 4)))
                .filter(id -> id <= MAX_ID)
                .sorted()
                .distinct()
                .toArray();
      }
      assertCombine(List.of(ids), random);
    }
  }

  private static int[] draw(Random random, int size, int gapBits, int spread, boolean isAtTop) {
    Shape shape = Shape.values()[random.nextInt(Shape.values().length)];
    int[] ids = new int[size];
    for (int i = 0, id = random.nextInt(spread); i < size; i++) {
      ids[isAtTop ? size - 1 - i : i] = isAtTop ? MAX_ID - id : id;
      id += shape.draw(random, gapBits);
    }
    return ids;
  }

  private static void assertCombine(List<int[]> ids, Random random) {
    Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
    ids.forEach(list -> IntStream.of(list).forEach(id -> counts.addTo(id, 1)));
    int[] all = counts.keySet().intStream().sorted().toArray();
    PostingList[] lists =
        ids.stream()
            .map(list -> Forms.any(new Sample(list, null), random))
            .toArray(PostingList[]::new);
    assertArrayEquals(all, PostingList.union(lists).toArray());
    assertEquals(all.length, PostingList.unionSize(lists));
    assertHolds(all, id -> counts.get(id) % 2 == 1, PostingList.symmetricDifference(lists));
    PostingList[] others = Arrays.copyOfRange(lists, 1, lists.length);
    assertHolds(ids.get(0), id -> counts.get(id) == 1, PostingList.difference(lists[0], others));
  }

  private static void assertHolds(int[] candidates, IntPredicate isKept, PostingList actual) {
    assertArrayEquals(IntStream.of(candidates).filter(isKept).toArray(), actual.toArray());
  }
}
