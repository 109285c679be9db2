package org.eliaspostings.page;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.eliaspostings.Coding;
import org.eliaspostings.page.Pages.Shape;
import org.junit.jupiter.api.Test;

class IdPageTest {
  private final Random random = new Random(3);

  @Test
  void anyMixOfMovesFollowsTheIds() {
    for (int round = 0; round < 6000; round++) {
      int count = random.nextBoolean() ? Layout.PAGE_SIZE : 1 + random.nextInt(Layout.PAGE_SIZE);
      int[] gaps = Shape.values()[round % 5].values(random, count, random.nextInt(9));
      int previous = random.nextInt(300) - 1;
      int[] ids = Arrays.copyOfRange(Pages.totals(previous, gaps), 1, count + 1);
      walk(open(round % 3, gaps, previous, ids), ids, previous, -1);
      openAtAndWalk(gaps, previous, ids);
    }
  }

  /** Opens the page behind a skip pointer, without one, or with its first ID apart. */
  private static IdPage open(int way, int[] gaps, int previous, int[] ids) {
    var sink = new BitSink();
    var writer = new RunWriter(Coding.ADAPTIVE);
    if (way < 2) {
      writer.writeForSearch(sink, gaps, gaps.length);
    } else if (gaps.length > 1) {
      writer.write(sink, gaps, 1, gaps.length - 1);
    }
    PageBuffer buffer = Pages.buffer(sink);
    var page = new IdPage(buffer);
    switch (way) {
      case 0 -> page.open(ids.length, previous, ids[ids.length - 1]);
      case 1 -> page.open(ids.length, previous, Layout.END);
      default -> page.openAfter(ids[0], ids.length);
    }
    assertEquals(sink.bitLength(), buffer.position());
    return page;
  }

  private void openAtAndWalk(int[] gaps, int previous, int[] ids) {
    var sink = new BitSink();
    new RunWriter(Coding.ADAPTIVE).writeForSearch(sink, gaps, gaps.length, random.nextInt(12));
    PageBuffer buffer = Pages.buffer(sink);
    var page = new IdPage(buffer);
    int index = random.nextBoolean() ? 0 : random.nextInt(ids.length);
    int target = (index == 0 ? previous : ids[index - 1]) + 1;
    assertEquals(ids[index], page.openAt(target, ids.length, previous, ids[ids.length - 1]));
    assertEquals(sink.bitLength(), buffer.position());
    assertEquals(index, page.index());
    walk(page, ids, previous, index);
  }

  private void walk(IdPage page, int[] ids, int previous, int start) {
    int index = start;
    while (index < ids.length - 1) {
      int to = Math.min(ids.length - 1, index + 1 + random.nextInt(random.nextBoolean() ? 3 : 99));
      int before = to == 0 ? previous : ids[to - 1];
      int target = before + 1 + random.nextInt(ids[to] - before);
      switch (random.nextInt(index < 0 ? 2 : 5)) {
        case 0 -> {
          assertTrue(page.hasDecoded() || page.decodeRest());
          assertEquals(ids[++index], page.nextDecoded());
        }
        case 2 -> {
          int[] copied = new int[Layout.PAGE_SIZE];
          int length = page.copy(target, copied, 0);
          assertArrayEquals(Arrays.copyOfRange(ids, index, to), Arrays.copyOf(copied, length));
          index = to - 1;
        }
        case 3 -> checkSetBits(page, Arrays.copyOfRange(ids, index, to), target);
        default -> {
          assertEquals(ids[to], page.advance(target));
          index = to;
        }
      }
      assertEquals(index, page.index());
    }
    assertFalse(page.decodeRest());
  }

  private void checkSetBits(IdPage page, int[] ids, int upTo) {
    int offset = ids[0] - random.nextInt(130);
    long[] words = new long[(upTo - offset + 63) / 64];
    var expected = new BitSet();
    Arrays.stream(ids).forEach(id -> expected.set(id - offset));
    page.setBits(ids[0], upTo, words, offset);
    assertEquals(expected, BitSet.valueOf(words));
  }
}
