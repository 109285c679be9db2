package org.eliaspostings.page;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.eliaspostings.Coding;
import org.eliaspostings.page.Pages.Shape;
import org.eliaspostings.page.ValuesWriter.Use;
import org.eliaspostings.page.bits.CorruptPageException;
import org.junit.jupiter.api.Test;

class IdPageTest {
  private final Random random = new Random(3);

  @Test
  void anyMixOfMovesFollowsTheIds() {
    Set<Long> layouts = new TreeSet<>();
    for (int round = 0; round < 12_000; round++) {
      int count = random.nextBoolean() ? Layout.PAGE_SIZE : 1 + random.nextInt(Layout.PAGE_SIZE);
      Shape shape = Shape.values()[round % Shape.values().length];
      int[] gaps = shape.values(random, count, random.nextInt(round % 9 == 0 ? 23 : 11));
      int previous = random.nextInt(300) - 1;
      int[] ids = Arrays.copyOfRange(Pages.totals(previous, gaps), 1, count + 1);
      var sink = new BitSink();
      int way = random.nextInt(6);
      IdPage page = open(way, sink, gaps, previous, ids);
      if (way > 2) {
        layouts.add(Pages.buffer(sink).read(IdPageWriter.LAYOUT_BITS));
      }
      walk(page, ids, previous);
      assertEquals(sink.bitLength(), page.end());
    }
    assertEquals(Set.of(0L, 1L, 2L, 3L), layouts);
  }

  /** Opens a run with a skip pointer or none, gaps with the first ID apart, or else any layout. */
  private static IdPage open(int way, BitSink sink, int[] gaps, int previous, int[] ids) {
    if (way < 2) {
      new RunWriter(Coding.ADAPTIVE).writeForSearch(sink, gaps, gaps.length);
    } else if (way == 2 && gaps.length > 1) {
      new ValuesWriter(Coding.ADAPTIVE).write(sink, gaps, 1, gaps.length - 1, Use.WHOLE);
    } else {
      new IdPageWriter(Coding.ADAPTIVE).write(sink, gaps, gaps.length);
    }
    PageBuffer buffer = Pages.buffer(sink);
    var page = new IdPage(buffer);
    if (way < 2) {
      page.openRun(ids.length, previous, way == 0 ? ids[ids.length - 1] : Layout.END);
    } else if (way == 2 && gaps.length > 1) {
      page.gaps().open(buffer, gaps.length - 1);
      page.openAfter(ids[0], ids.length);
    } else {
      page.open(ids.length, previous, ids[ids.length - 1]);
    }
    return page;
  }

  @Test
  void aSearchInRandomBytesEndsAndNeverFallsShort() {
    int refused = 0;
    for (int round = 0; round < 20_000; round++) {
      int sparseness = random.nextInt(7);
      var page = new IdPage(Pages.noise(random, sparseness));
      int count = 1 + random.nextInt(Layout.PAGE_SIZE >> sparseness);
      int lastId = random.nextInt(2 << random.nextInt(16));
      try {
        page.open(count, -1, lastId);
        for (long target = 0; target <= lastId; ) {
          int id = page.advance((int) target);
          assertTrue(id >= target, "advance fell short");
          assertTrue(id == Layout.END || (page.index() >= 0 && page.index() < count), "index");
          if (random.nextInt(20) == 0) {
            page.decodeRest();
          }
          target = id + 1L + random.nextInt(1 + lastId / 8);
        }
      } catch (CorruptPageException e) {
        refused++;
      }
    }
    assertTrue(refused > 1000 && refused < 19_000, refused + " were refused");
  }

  private void walk(IdPage page, int[] ids, int previous) {
    int index = -1;
    boolean onlyAdvances = random.nextBoolean();
    while (index < ids.length - 1) {
      int to = Math.min(ids.length - 1, index + 1 + random.nextInt(random.nextBoolean() ? 3 : 99));
      int before = to == 0 ? previous : ids[to - 1];
      int target = before + 1 + random.nextInt(ids[to] - before);
      // A page that is never decoded is searched in place to its end.
      switch (onlyAdvances ? 1 : random.nextInt(index < 0 ? 2 : 5)) {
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
        case 3 -> {
          checkSetBits(page, Arrays.copyOfRange(ids, index, to), target);
          assertEquals(ids[to], page.advance(target));
          index = to;
        }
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
