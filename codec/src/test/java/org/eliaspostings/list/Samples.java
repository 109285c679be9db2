package org.eliaspostings.list;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eliaspostings.Coding;

/** An array of lists as plain arrays, to compare with. */
record Samples(List<Sample> lists) {
  private static final int[] EDGES = {31, 32, 33, 34, 100, 255, 256, 257, 600};

  /** Draws lists that are mostly tiny, of which the given percentage has freqs. */
  static Samples draw(Random random, int count, int percentWithFreqs) {
    int emptyShare = random.nextInt(3);
    return new Samples(
        Stream.generate(
                () -> {
                  int size =
                      random.nextInt(12) == 0
                          ? EDGES[random.nextInt(EDGES.length)]
                          : random.nextInt(3) < emptyShare ? 0 : 1 + random.nextInt(6);
                  return Sample.draw(random, size, random.nextInt(100) < percentWithFreqs);
                })
            .limit(count)
            .toList());
  }

  PostingListArray build() {
    PostingListArrayBuilder builder = PostingListArray.builder();
    lists.forEach(list -> builder.add(list.build(Coding.ADAPTIVE)));
    return builder.build();
  }

  /** Reads every list in order and by its number, which take different paths through a block. */
  void assertHeldBy(PostingListArray array) {
    assertEquals(lists.size(), array.size());
    Iterator<PostingList> inOrder = array.iterator();
    for (int i = 0; i < lists.size(); i++) {
      assertEquals(lists.get(i).ids().length, array.listSize(i));
      assertHeld(i, inOrder.next());
      assertHeld(i, array.get(i));
    }
    assertFalse(inOrder.hasNext());
  }

  void assertHeld(int index, PostingList list) {
    Sample sample = lists.get(index);
    assertArrayEquals(sample.ids(), list.toArray());
    assertArrayEquals(sample.freqs(), list.hasFreqs() ? list.toFreqArray() : null);
  }
}
