package org.eliaspostings.list;

import static org.eliaspostings.list.PostingList.MAX_ID;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eliaspostings.list.format.ListDescription;
import org.junit.jupiter.api.Test;

class SetOperationsTest {
  @Test
  void agreeWithBitSets() {
    for (int seed = 0; seed < 120; seed++) {
      Random random = new Random(seed);
      List<BitSet> sets = Stream.generate(() -> draw(random)).limit(1 + seed % 5).toList();
      PostingList[] lists =
          sets.stream().map(s -> PostingList.of(s.stream().toArray())).toArray(PostingList[]::new);
      PostingList[] others = Arrays.copyOfRange(lists, 1, lists.length);
      assertFolds(sets, BitSet::and, PostingList.intersection(lists), seed);
      assertFolds(sets, BitSet::or, PostingList.union(lists), seed);
      assertFolds(sets, BitSet::andNot, PostingList.difference(lists[0], others), seed);
    }
  }

  private static BitSet draw(Random random) {
    BitSet set = new BitSet();
    for (int stretch = random.nextInt(7); stretch > 0; stretch--) {
      int id = random.nextInt(20_000);
      int maxGap = 1 << random.nextInt(8);
      for (int end = id + random.nextInt(15_000); id < end; id += 1 + random.nextInt(maxGap)) {
        set.set(id);
      }
    }
    return set;
  }

  private static void assertFolds(
      List<BitSet> sets, BiConsumer<BitSet, BitSet> operation, PostingList actual, int seed) {
    BitSet expected = (BitSet) sets.get(0).clone();
    sets.stream().skip(1).forEach(set -> operation.accept(expected, set));
    assertArrayEquals(expected.stream().toArray(), actual.toArray(), "seed " + seed);
  }

  @Test
  void takeTheLargestIdTheSameListTwiceAndNoLists() {
    PostingList ends = PostingList.of(0, MAX_ID);
    PostingList top = PostingList.of(new int[] {MAX_ID}, new int[] {7});
    assertEquals(PostingList.of(MAX_ID), PostingList.intersection(ends, top, ends));
    assertEquals(ends, PostingList.union(top, ends, ends));
    assertEquals(PostingList.of(0), PostingList.difference(ends, top));
    assertEquals(PostingList.of(), PostingList.difference(ends, ends));
    assertEquals(PostingList.of(), PostingList.union());
    assertThrows(IllegalArgumentException.class, PostingList::intersection);
  }

  /** Pages that are wiped after the list has opened would fail if they were decoded. */
  @Test
  void neverDecodeThePagesThatTheyCanSkip() {
    int[] ids = IntStream.range(0, 100 * 256).map(i -> 50 * i + i % 47).toArray();
    byte[] bytes = PostingList.of(ids).toByteArray();
    PostingList wiped = PostingList.wrap(ByteBuffer.wrap(bytes));
    ListDescription layout = new ListDescription(ByteBuffer.wrap(bytes.clone()));
    for (int number = 1; number < 99; number++) {
      ListDescription.Page page = layout.page(number);
      Arrays.fill(bytes, page.offset(), page.offset() + page.bytes(), (byte) 0);
    }
    int late = ids[ids.length - 2];
    PostingList few = PostingList.of(ids[3], late, late + 1);
    assertThrows(RuntimeException.class, wiped::toArray);
    assertEquals(PostingList.of(ids[3], late), PostingList.intersection(wiped, few));
    assertEquals(PostingList.of(late + 1), PostingList.difference(few, wiped));
    assertEquals(late, wiped.get(ids.length - 2));
    assertEquals(ids.length - 1, wiped.rank(late));
  }
}
