package org.eliaspostings.list;

import static org.eliaspostings.list.PostingList.MAX_ID;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntIterator;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Queries on one list, beside a {@link TreeSet}. A quarter of the samples end at the largest ID.
 */
class SortedSetAgreementTest {
  private static final int SEEDS = 6;

  private static TreeSet<Integer> setOf(Sample sample) {
    return new TreeSet<>(IntArrayList.wrap(sample.ids()));
  }

  /** Returns IDs at and beside the pages' edges, other members and the ends of the int range. */
  private static int[] targets(int[] ids, Random random) {
    IntStream near =
        IntStream.range(0, ids.length)
            .filter(i -> (i + 1) % 256 < 2 || i == ids.length - 1 || random.nextInt(16) == 0)
            .flatMap(i -> IntStream.of(ids[i] - 1, ids[i], ids[i] + 1));
    IntStream ends = IntStream.of(Integer.MIN_VALUE, -1, 0, MAX_ID, Integer.MAX_VALUE);
    return IntStream.concat(near, ends).toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 33, 255, 256, 257, 512, 8191, 8192, 8193})
  void findsTheNearestIds(int size) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(31L * size + seed);
      Sample sample = Sample.draw(random, size, seed % 3 == 0);
      PostingList list = Forms.any(sample, random);
      TreeSet<Integer> set = setOf(sample);
      for (int id : targets(sample.ids(), random)) {
        assertEquals(Objects.requireNonNullElse(set.ceiling(id), -1), list.ceiling(id));
        assertEquals(Objects.requireNonNullElse(set.floor(id), -1), list.floor(id));
        assertEquals(set.contains(id), list.contains(id));
      }
      for (int i = 0; i < size; i++) {
        assertEquals(sample.ids()[i], list.ceiling(i == 0 ? 0 : sample.ids()[i - 1] + 1));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 255, 256, 257, 1024, 8192, 8193, 9000})
  void cutsAndCountsRanges(int size) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(37L * size + seed);
      Sample sample = Sample.draw(random, size, seed % 3 == 0);
      PostingList list = Forms.any(sample, random);
      TreeSet<Integer> set = setOf(sample);
      int[] targets = targets(sample.ids(), random);
      for (int i = 0; i < 8; i++) {
        int one = i == 0 ? Integer.MIN_VALUE : targets[random.nextInt(targets.length)];
        int other = i < 2 ? Integer.MAX_VALUE : targets[random.nextInt(targets.length)];
        int from = Math.min(one, other);
        int to = Math.max(one, other);
        int[] ids = new IntArrayList(set.subSet(from, to)).toIntArray();
        int first = sample.ceiling(from);
        int[] freqs =
            sample.freqs() == null || ids.length == 0
                ? null
                : Arrays.copyOfRange(sample.freqs(), first, first + ids.length);
        assertEquals(ids.length, list.rangeSize(from, to));
        new Sample(ids, freqs)
            .assertHeldBy(PostingList.fromByteArray(list.range(from, to).toByteArray()));
      }
    }
  }

  @Test
  void refusesARangeThatEndsBeforeItStarts() {
    PostingList list = PostingList.of(1, 2, 3);
    assertThrows(IllegalArgumentException.class, () -> list.range(3, 2));
    assertThrows(IllegalArgumentException.class, () -> list.rangeSize(3, 2));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 255, 256, 257, 8192, 8193})
  void iteratesInBothDirections(int size) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(41L * size + seed);
      Sample sample = Sample.draw(random, size, seed % 3 == 0);
      PostingList list = Forms.any(sample, random);
      IntIterator down = list.descendingIterator();
      assertEquals(List.copyOf(setOf(sample).descendingSet()), new IntArrayList(down));
      assertThrows(NoSuchElementException.class, down::nextInt);

      IntIterator up = list.iterator();
      IntArrayList seen = new IntArrayList();
      for (int steps = Math.min(size, 254 + seed % 4) * (seed % 3) / 2; steps > 0; steps--) {
        seen.add(up.nextInt());
      }
      up.forEachRemaining((int id) -> seen.add(id));
      assertArrayEquals(sample.ids(), seen.toIntArray());
      assertFalse(up.hasNext());
    }
  }
}
