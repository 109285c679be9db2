package org.eliaspostings.list;

import static org.eliaspostings.list.PostingCursor.END;
import static org.eliaspostings.list.PostingList.MAX_ID;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntIterator;
import it.unimi.dsi.fastutil.ints.IntRBTreeSet;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.eliaspostings.Coding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PostingListTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 255, 256, 257, 512, 513, 8191, 8192, 8193, 8448, 16384, 16385})
  void answersLikeAnArrayAtPageAndGroupBoundaries(int size) {
    Random random = new Random(size);
    for (Coding coding : Coding.values()) {
      for (boolean withFreqs : new boolean[] {false, true}) {
        Sample sample = Sample.draw(random, size, withFreqs);
        PostingList list = PostingList.fromByteArray(sample.build(coding).toByteArray());
        sample.assertHeldBy(list);
        IntStream.range(0, size)
            .filter(i -> (i + 1) % 256 < 2 || i == size - 1 || random.nextInt(300) == 0)
            .forEach(i -> assertLookUps(sample, list, i));
      }
    }
  }

  private static void assertLookUps(Sample sample, PostingList list, int index) {
    assertEquals(sample.ids()[index], list.get(index));
    for (int offset = -1; offset <= 1; offset++) {
      int id = sample.ids()[index] + offset;
      int found = Arrays.binarySearch(sample.ids(), id);
      assertEquals(found >= 0, list.contains(id));
      assertEquals(found >= 0 ? found + 1 : ~found, list.rank(id));
      assertEquals(found >= 0 ? sample.freq(found) : 0, list.freq(id));
    }
  }

  @Test
  void cursorFollowsAnyMixOfCalls() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      Sample sample = Sample.draw(random, random.nextInt(1 << (4 + seed % 12)), seed % 5 < 3);
      Coding coding = seed % 7 < 3 ? Coding.values()[seed % 7] : Coding.ADAPTIVE;
      walk(sample, sample.build(coding).cursor(), random, "seed " + seed);
    }
  }

  private static void walk(Sample sample, PostingCursor cursor, Random random, String seed) {
    int size = sample.ids().length;
    assertEquals(-1, cursor.id());
    assertEquals(-1, cursor.index());
    for (int index = -1, callsAtEnd = 0; callsAtEnd < 5; callsAtEnd += index == size ? 1 : 0) {
      int call = random.nextInt(8);
      if (call < 2) {
        index = Math.min(size, index + 1);
        assertEquals(sample.idOrEnd(index), cursor.next(), seed);
      } else if (call < 7) {
        int jump = random.nextInt(1 << random.nextInt(random.nextInt(30) == 0 ? 14 : 7)) - 1;
        int target = sample.idOrEnd(Math.max(0, index + jump)) - random.nextInt(3);
        index = Math.max(index, sample.ceiling(target));
        assertEquals(sample.idOrEnd(index), cursor.advance(target), seed);
      } else {
        int[] batch = new int[1 + random.nextInt(1 << random.nextInt(10))];
        int from = Math.min(size, index + 1);
        int[] expected =
            Arrays.copyOfRange(sample.ids(), from, Math.min(size, from + batch.length));
        assertArrayEquals(expected, Arrays.copyOf(batch, cursor.nextBatch(batch)), seed);
        index = Math.min(size, index + batch.length);
      }
      assertEquals(sample.idOrEnd(index), cursor.id(), seed);
      if (random.nextBoolean()) {
        assertEquals(index, cursor.index(), seed);
      }
      if (index < size && random.nextBoolean()) {
        assertEquals(sample.freq(index), cursor.freq(), seed);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Coding.class)
  void holdsExtremeIdsAndFreqs(Coding coding) {
    int[] longList = IntStream.concat(IntStream.range(0, 512), IntStream.of(MAX_ID)).toArray();
    for (int[] ids : new int[][] {{0}, {MAX_ID}, {0, MAX_ID}, {0, 1 << 30, MAX_ID}, longList}) {
      int[] freqs = IntStream.of(ids).map(id -> id % 2 == 0 ? Integer.MAX_VALUE : 1).toArray();
      Sample sample = new Sample(ids, freqs);
      PostingList list = PostingList.fromByteArray(sample.build(coding).toByteArray());
      sample.assertHeldBy(list);
      assertEquals(ids[0], list.first());
      assertEquals(ids[ids.length - 1], list.last());
      assertFalse(list.contains(END) || list.contains(-1) || list.contains(Integer.MIN_VALUE));
      assertEquals(0, list.rank(Integer.MIN_VALUE));
      assertEquals(ids.length, list.rank(END));
    }
  }

  @Test
  void isBuiltFromCollectionsAndIterators() {
    PostingList list = PostingList.of(1, 5, 9);
    assertEquals(list, PostingList.copyOf(IntArrayList.of(1, 5, 9)));
    assertEquals(list, PostingList.copyOf(new IntRBTreeSet(new int[] {9, 1, 5})));
    assertEquals(list, PostingList.copyOf(IntArrayList.of(1, 5, 9).iterator()));
    assertEquals(list, PostingList.copyOf(IntStream.of(1, 5, 9).iterator()));
    assertEquals(IntArrayList.of(1, 5, 9), new IntArrayList(list.iterator()));
    assertEquals(15, list.stream().parallel().sum());
  }

  @Test
  void comparesByContentAndNotByCoding() {
    Sample sample = Sample.draw(new Random(1), 600, true);
    assertEquals(sample.build(Coding.GAMMA), sample.build(Coding.DELTA));
    assertEquals(sample.build(Coding.GAMMA).hashCode(), sample.build(Coding.DELTA).hashCode());
    int[] ids = {3, 7};
    assertNotEquals(PostingList.of(ids), PostingList.of(3, 8));
    assertNotEquals(PostingList.of(ids), PostingList.of(ids, new int[] {1, 1}));
    assertNotEquals(PostingList.of(ids, new int[] {1, 2}), PostingList.of(ids, new int[] {1, 1}));
    assertEquals("[3:1, 7:2]", PostingList.of(ids, new int[] {1, 2}).toString());
    String text = PostingList.copyOf(IntStream.range(0, 99).iterator()).toString();
    assertTrue(text.endsWith("19, ... 79 more]"), text);
  }

  @Test
  void refusesBadIdsWithTheIndexAndTheValues() {
    assertRefused("ID 4 at index 2 is below the ID before it, 9", () -> PostingList.of(1, 9, 4));
    assertRefused("ID 9 at index 2 is a duplicate", () -> PostingList.of(1, 9, 9));
    assertRefused("ID -1 at index 0 is negative", () -> PostingList.of(-1));
    assertRefused("ID 2147483647 at index 1 is above", () -> PostingList.of(1, END));
    assertRefused("index 0 has freq 0", () -> PostingList.of(new int[] {1}, new int[] {0}));
    assertRefused("1 IDs and 0 freqs", () -> PostingList.of(new int[] {1}, new int[0]));
  }

  private static void assertRefused(String part, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(part), message);
  }

  @Test
  void builderOutlivesARefusalButNotItsList() {
    PostingListBuilder builder = PostingList.builder().add(5);
    assertThrows(IllegalArgumentException.class, () -> builder.add(5));
    assertThrows(IllegalStateException.class, () -> builder.add(6, 2));
    assertEquals(PostingList.of(5, 6), builder.add(6).build());
    assertThrows(IllegalStateException.class, () -> builder.add(7));
    assertThrows(IllegalStateException.class, builder::build);
  }

  @Test
  void refusesToReadOutsideTheList() {
    PostingList list = PostingList.of(5);
    assertThrows(IndexOutOfBoundsException.class, () -> list.get(1));
    assertThrows(IndexOutOfBoundsException.class, () -> list.get(-1));
    assertThrows(IllegalStateException.class, list.cursor()::freq);
    assertThrows(NoSuchElementException.class, PostingList.of()::first);
    assertThrows(NoSuchElementException.class, PostingList.of()::last);
    IntIterator iterator = list.iterator();
    assertEquals(5, iterator.nextInt());
    assertThrows(NoSuchElementException.class, iterator::nextInt);
  }

  @Test
  void isSharedByThreads() throws Exception {
    Sample sample = Sample.draw(new Random(2), 20_000, true);
    byte[] bytes = sample.build(Coding.ADAPTIVE).toByteArray();
    PostingList list = PostingList.wrap(ByteBuffer.allocateDirect(bytes.length).put(bytes).flip());
    Callable<byte[]> reader =
        () -> {
          sample.assertHeldBy(list);
          IntStream.range(0, 200).forEach(i -> assertLookUps(sample, list, 97 * i));
          return list.toByteArray();
        };
    try (ExecutorService threads = Executors.newFixedThreadPool(4)) {
      for (Future<byte[]> result : threads.invokeAll(Collections.nCopies(16, reader))) {
        assertArrayEquals(bytes, result.get());
      }
    }
  }
}
