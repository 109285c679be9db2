package org.eliaspostings.list;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.eliaspostings.Coding;

/** A list as plain arrays, to compare with. Its freqs are null if it has none. */
record Sample(int[] ids, int[] freqs) {
  /** Draws IDs, in stretches whose shapes call for different codes. */
  static Sample draw(Random random, int size, boolean withFreqs) {
    int[] ids = values(random, size, 16);
    Arrays.parallelPrefix(ids, Math::addExact);
    int shift = random.nextInt(4) == 0 && size > 0 ? PostingList.MAX_ID - ids[size - 1] : -1;
    Arrays.setAll(ids, i -> ids[i] + shift);
    return new Sample(ids, withFreqs && size > 0 ? values(random, size, 30) : null);
  }

  private static int[] values(Random random, int size, int maxBits) {
    int[] values = new int[size];
    for (int i = 0; i < size; ) {
      Shape shape = Shape.values()[random.nextInt(Shape.values().length)];
      int bits = 1 + random.nextInt(maxBits);
      for (int end = Math.min(size, i + 1 + random.nextInt(1200)); i < end; i++) {
        values[i] = shape.draw(random, bits);
      }
    }
    return values;
  }

  PostingList build(Coding coding) {
    PostingListBuilder builder = PostingList.builder(coding);
    for (int i = 0; i < ids.length; i++) {
      if (freqs == null) {
        builder.add(ids[i]);
      } else {
        builder.add(ids[i], freqs[i]);
      }
    }
    return builder.build();
  }

  int freq(int index) {
    return freqs == null ? 1 : freqs[index];
  }

  /** Returns the index of the first ID that reaches the target. */
  int ceiling(int target) {
    int found = Arrays.binarySearch(ids, target);
    return found < 0 ? ~found : found;
  }

  int idOrEnd(int index) {
    return index < ids.length ? ids[index] : PostingCursor.END;
  }

  /** Reads a list in bulk, by steps and by jumps, which take different paths through a page. */
  void assertHeldBy(PostingList list) {
    assertEquals(ids.length, list.size());
    assertEquals(freqs != null, list.hasFreqs());
    assertArrayEquals(ids, list.toArray());
    assertArrayEquals(IntStream.range(0, ids.length).map(this::freq).toArray(), list.toFreqArray());
    assertArrayEquals(ids, list.stream().toArray());
    PostingCursor cursor = list.cursor();
    for (int i = 0; i < ids.length; i += 37) {
      assertEquals(ids[i], cursor.advance(i == 0 ? 0 : ids[i - 1] + 1));
      assertEquals(freq(i), cursor.freq());
      assertEquals(ids[i], list.get(i));
      assertEquals(i, list.rank(ids[i] - 1));
      assertEquals(freq(i), list.freq(ids[i]));
    }
  }
}
