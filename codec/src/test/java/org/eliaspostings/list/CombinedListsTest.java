package org.eliaspostings.list;

import static org.eliaspostings.list.PostingList.MAX_ID;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eliaspostings.Coding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every way of combining lists, beside a sorted map of which lists hold each ID. */
class CombinedListsTest {
  private static final int[] SIZES = {0, 1, 3, 70, 255, 256, 257, 512, 1500, 8192, 8193};

  /** The lists that hold an ID, as bits, and the sum of its freqs. */
  private record Holders(int lists, int freq) {
    Holders and(Holders other) {
      return new Holders(lists | other.lists, freq + other.freq);
    }
  }

  /** The widest gap decides between merging and bit windows, and how many windows there are. */
  @ParameterizedTest
  @ValueSource(ints = {1, 4, 7, 11, 16})
  void agreeWithASortedMap(int gapBits) {
    for (int seed = 0; seed < 24; seed++) {
      Random random = new Random(100L * gapBits + seed);
      boolean isAtTop = seed % 3 == 0;
      List<Sample> samples = new ArrayList<>();
      for (int count = seed % 2 == 0 ? 2 : 1 + random.nextInt(6); count > 0; count--) {
        samples.add(draw(random, gapBits, isAtTop, samples));
      }
      assertCombine(samples, random);
    }
  }

  /** Pairs go by rows if they are sparse, and more lists through a window that is read as rows. */
  @ParameterizedTest
  @ValueSource(ints = {3, 9, 14})
  void agreeWithASortedMapOnRowsOfIds(int gapBits) {
    for (int seed = 0; seed < 24; seed++) {
      Random random = new Random(200L * gapBits + seed);
      List<Sample> samples = new ArrayList<>();
      for (int count = seed % 4 == 0 ? 4 : 2; count > 0; count--) {
        samples.add(drawRows(random, gapBits, seed % 3 == 0));
      }
      assertCombine(samples, random);
    }
  }

  private static Sample drawRows(Random random, int gapBits, boolean isAtTop) {
    int[] ids = new int[SIZES[SIZES.length - 1 - random.nextInt(7)]];
    int rowLength = 1 << 3 + random.nextInt(7);
    int id = random.nextBoolean() ? 0 : random.nextInt(100 << gapBits);
    for (int i = 0; i < ids.length; i++) {
      ids[isAtTop ? ids.length - 1 - i : i] = isAtTop ? MAX_ID - id : id;
      // Some stretches have no rows at all.
      boolean endsRow = i / 400 % 7 == 5 || random.nextInt(rowLength) == 0;
      id += 1 + (endsRow ? random.nextInt(1 << gapBits) : 0);
    }
    return new Sample(ids, null);
  }

  /** Draws a list that may share IDs with an earlier one. At the top, it counts down from there. */
  private static Sample draw(Random random, int gapBits, boolean isAtTop, List<Sample> earlier) {
    int size = SIZES[random.nextInt(SIZES.length)];
    Shape shape = Shape.values()[random.nextInt(Shape.values().length)];
    int[] distances = new int[size];
    int start = random.nextBoolean() ? 0 : random.nextInt(2000 << gapBits);
    Arrays.setAll(distances, i -> i == 0 ? start : distances[i - 1] + shape.draw(random, gapBits));
    IntStream own = IntStream.of(distances).map(id -> isAtTop ? MAX_ID - id : id);
    int share = 1 << random.nextInt(10);
    IntStream shared =
        earlier.isEmpty() || random.nextBoolean()
            ? IntStream.empty()
            : IntStream.of(earlier.get(0).ids()).filter(id -> random.nextInt(share) == 0);
    int[] ids = IntStream.concat(own, shared).sorted().distinct().toArray();
    boolean hasFreqs = ids.length > 0 && random.nextInt(3) == 0;
    return new Sample(ids, hasFreqs ? random.ints(ids.length, 1, 1000).toArray() : null);
  }

  private static void assertCombine(List<Sample> samples, Random random) {
    TreeMap<Integer, Holders> all = new TreeMap<>();
    for (int list = 0; list < samples.size(); list++) {
      Sample sample = samples.get(list);
      for (int i = 0; i < sample.ids().length; i++) {
        all.merge(sample.ids()[i], new Holders(1 << list, sample.freq(i)), Holders::and);
      }
    }
    PostingList[] lists =
        samples.stream().map(s -> Forms.any(s, random)).toArray(PostingList[]::new);
    PostingList[] others = Arrays.copyOfRange(lists, 1, lists.length);
    Predicate<Holders> inAll = holders -> Integer.bitCount(holders.lists) == lists.length;
    Predicate<Holders> inOdd = holders -> Integer.bitCount(holders.lists) % 2 == 1;

    assertHolds(select(all, holders -> true, false), PostingList.union(lists));
    assertHolds(select(all, inAll, false), PostingList.intersection(lists));
    assertHolds(select(all, inOdd, false), PostingList.symmetricDifference(lists));
    assertHolds(select(all, h -> h.lists == 1, false), PostingList.difference(lists[0], others));
    assertHolds(select(all, holders -> true, true), PostingList.unionSummingFreqs(lists));
    assertHolds(select(all, inAll, true), PostingList.intersectionSummingFreqs(lists));
    assertEquals(all.size(), PostingList.unionSize(lists));
    assertEquals(all.values().stream().filter(inAll).count(), PostingList.intersectionSize(lists));
    for (int list = 0; list < lists.length; list++) {
      int both = 1 | 1 << list;
      assertEquals(
          all.values().stream().anyMatch(holders -> (holders.lists & both) == both),
          PostingList.intersects(lists[0], lists[list]));
    }
  }

  private static Sample select(Map<Integer, Holders> all, Predicate<Holders> test, boolean sums) {
    List<Map.Entry<Integer, Holders>> kept =
        all.entrySet().stream().filter(entry -> test.test(entry.getValue())).toList();
    int[] freqs = kept.stream().mapToInt(entry -> entry.getValue().freq).toArray();
    return new Sample(
        kept.stream().mapToInt(Map.Entry::getKey).toArray(),
        sums && !kept.isEmpty() ? freqs : null);
  }

  /** A result is also valid in its serial form, and about as small as the builder makes it. */
  private static void assertHolds(Sample expected, PostingList result) {
    expected.assertHeldBy(result);
    PostingList built = expected.build(Coding.ADAPTIVE);
    assertEquals(built, PostingList.fromByteArray(result.toByteArray()));
    assertTrue(result.serializedSize() <= built.serializedSize() * 1.03);
  }

  @Test
  void takeNoListsWhereThatHasAMeaning() {
    assertEquals(PostingList.of(), PostingList.symmetricDifference());
    assertEquals(PostingList.of(), PostingList.unionSummingFreqs());
    assertEquals(0, PostingList.unionSize());
    assertFalse(PostingList.intersects(PostingList.of(), PostingList.of()));
    assertThrows(IllegalArgumentException.class, PostingList::intersectionSize);
    assertThrows(IllegalArgumentException.class, PostingList::intersectionSummingFreqs);
  }

  @Test
  void nameTheIdWhoseFreqsOverflow() {
    PostingList most = PostingList.of(new int[] {MAX_ID}, new int[] {Integer.MAX_VALUE - 1});
    PostingList one = PostingList.of(MAX_ID);
    assertEquals(Integer.MAX_VALUE, PostingList.unionSummingFreqs(most, one).freq(MAX_ID));
    String message = "the freqs of ID 2147483646 add up to 2147483648, above 2147483647";
    assertEquals(
        message,
        assertThrows(ArithmeticException.class, () -> PostingList.unionSummingFreqs(most, one, one))
            .getMessage());
    assertThrows(
        ArithmeticException.class, () -> PostingList.intersectionSummingFreqs(most, one, one));
  }
}
