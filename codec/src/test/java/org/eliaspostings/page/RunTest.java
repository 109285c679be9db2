package org.eliaspostings.page;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.eliaspostings.Coding;
import org.eliaspostings.page.Pages.Shape;
import org.eliaspostings.page.bits.Bits;
import org.eliaspostings.page.bits.CorruptPageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RunTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @EnumSource
  void everyLengthAndWidthReadsBack(Coding coding) {
    var writer = new RunWriter(coding);
    var run = new Run();
    Set<String> modes = new TreeSet<>();
    for (int count = 1; count <= Layout.PAGE_SIZE; count++) {
      for (int width = 0; width <= 31; width++) {
        int[] values = Shape.values()[(count + width) % 5].values(random, count, width);
        int lead = random.nextInt(17);
        var sink = new BitSink();
        sink.write((1 << lead) - 1, lead);
        writer.write(sink, values, 0, count);
        assertTrue(sink.bitLength() - lead <= Layout.MAX_RUN_BYTES * Byte.SIZE);

        PageBuffer buffer = Pages.buffer(sink);
        buffer.seek(lead);
        modes.add(Run.describe(buffer).replaceAll(":.*", ""));
        int base = random.nextInt();
        run.open(buffer, count, base);
        assertEquals(sink.bitLength(), buffer.position());
        int[] alone = new int[count];
        Arrays.setAll(alone, run::get);
        assertArrayEquals(values, alone);
        assertArrayEquals(Pages.totals(base, values), Arrays.copyOf(run.totals(), count + 1));

        buffer.seek(lead);
        int[] atOnce = run.readTotals(buffer, count, base);
        assertArrayEquals(Pages.totals(base, values), Arrays.copyOf(atOnce, count + 1));
        assertEquals(sink.bitLength(), buffer.position());

        int from = random.nextInt(count);
        buffer.seek(lead);
        run.openFrom(buffer, from, count, base);
        assertEquals(sink.bitLength(), buffer.position());
        assertEquals(values[from], run.get(from));
        for (int i = from; i < count; i++) {
          assertEquals(values[i], run.get(i));
        }

        buffer.seek(lead);
        run.openFrom(buffer, from, count, base);
        int length = 1 + random.nextInt(24);
        for (int first = from; first < count; first += length + random.nextInt(2) * 9) {
          int[] stretch = run.steps(first, length);
          for (int i = first; i < Math.min(count, first + length); i++) {
            assertEquals(values[i] + 1, stretch[i]);
          }
        }
      }
    }
    assertEquals(
        switch (coding) {
          case ADAPTIVE -> Set.of("gamma", "delta", "equal", "unary", "sparse");
          case GAMMA -> Set.of("gamma");
          case DELTA -> Set.of("delta");
        },
        modes);
  }

  @Test
  void valuesAndTotalsCanBeReadInAnyOrder() {
    var writer = new RunWriter(Coding.ADAPTIVE);
    var run = new Run();
    for (int round = 0; round < 4000; round++) {
      int count = 1 + random.nextInt(Layout.PAGE_SIZE);
      int[] values = Shape.values()[round % 5].values(random, count, random.nextInt(10));
      var sink = new BitSink();
      writer.writeForSearch(sink, values, count);
      int[] totals = Pages.totals(round, values);
      run.open(Pages.buffer(sink), count, round);
      for (int read = 0; read < 20; read++) {
        int index = random.nextInt(count);
        if (random.nextInt(10) == 0) {
          assertEquals(totals[index + 1], run.totals()[index + 1]);
        } else {
          assertEquals(values[index], run.get(index));
        }
      }
    }
  }

  @Test
  void aLongUnaryCodewordAmongShortOnesReadsBack() {
    for (int zeros : new int[] {55, 56, 57, 126, 127, 128, 255, 256, 1000}) {
      int[] values = new int[200];
      values[100] = zeros;
      var sink = new BitSink();
      sink.write(Layout.UNARY, Layout.HEADER_BITS);
      new Codewords().writeUnary(sink, values, 0, values.length);
      var run = new Run();
      run.open(Pages.buffer(sink), values.length, 7);
      assertEquals(zeros, run.get(100));
      assertArrayEquals(Pages.totals(7, values), Arrays.copyOf(run.totals(), values.length + 1));
    }
  }

  @Test
  void randomBytesGiveValuesOrAreRefused() {
    var run = new Run();
    int refused = 0;
    for (int round = 0; round < 4000; round++) {
      var sink = new BitSink();
      int sparseness = random.nextInt(7);
      sink.write(random.nextInt(32), Layout.HEADER_BITS);
      for (int bits = random.nextInt(3000); bits > 0; bits--) {
        sink.write(random.nextInt(2 << sparseness) == 0 ? 1 : 0, 1);
      }
      PageBuffer buffer = Pages.buffer(sink);
      int count = 1 + random.nextInt(Layout.PAGE_SIZE >> sparseness);
      try {
        run.readTotals(buffer, count, 0);
      } catch (CorruptPageException e) {
        assertThrows(CorruptPageException.class, () -> run.open(Pages.buffer(sink), count, 0));
        refused++;
        continue;
      }
      int end = buffer.position();
      buffer.seek(0);
      run.open(buffer, count, 0);
      assertEquals(end, buffer.position());
      run.get(count - 1);
      run.steps(random.nextInt(count), Layout.PAGE_SIZE);
    }
    assertTrue(refused > 200 && refused < 3800, refused + " were refused");
  }

  @Test
  void gammaAndDeltaHaveTheirTextbookLengths() {
    int[] gamma = {1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25};
    int[] delta = {1, 4, 5, 8, 9, 10, 11, 14, 15, 16, 17, 18, 19};
    for (int power = 0; power < gamma.length; power++) {
      int[] values = new int[100];
      Arrays.fill(values, (1 << power) - 1);
      assertEquals(5 + 100 * gamma[power], bits(Coding.GAMMA, values));
      assertEquals(10 + 100 * delta[power], bits(Coding.DELTA, values));
    }
  }

  @Test
  void adaptiveKnowsItsLengthAndLosesToNoGammaOrder() {
    var writer = new RunWriter(Coding.ADAPTIVE);
    for (int round = 0; round < 3000; round++) {
      Shape shape = Shape.values()[round % 5];
      int[] values = shape.values(random, 1 + random.nextInt(256), random.nextInt(32));
      int bits = bits(Coding.ADAPTIVE, values);
      assertEquals(bits, writer.adaptiveBits(values, 0, values.length));
      for (int order = 0; order <= Layout.MAX_ORDER; order++) {
        int gammaBits = Layout.HEADER_BITS;
        for (int value : values) {
          gammaBits += 2 * Bits.length((value >> order) + 1) - 1 + order;
        }
        assertTrue(bits <= gammaBits, shape + " loses to order " + order);
      }
    }
  }

  @Test
  void dropsAreCountedExactlyUnderEveryOrder() {
    var counts = new PrefixCounts();
    for (int round = 0; round < 3000; round++) {
      int count = round % 3 == 0 ? Layout.PAGE_SIZE : 1 + random.nextInt(Layout.PAGE_SIZE);
      int from = random.nextInt(3);
      int[] values = Shape.values()[round % 5].values(random, from + count + 1, random.nextInt(32));
      counts.count(values, from, count);
      assertEquals(Arrays.stream(values, from, from + count).asLongStream().sum(), counts.sum);
      for (int order = 0; order < 31; order++) {
        int drops = 0;
        for (int i = from; i < from + count; i++) {
          drops +=
              Bits.length((values[i] >> order) + 1) - Bits.length((values[i] >> order + 1) + 1);
        }
        assertEquals(drops, counts.drops(order));
      }
    }
  }

  @Test
  void aCutRunIsRefused() {
    for (Shape shape : Shape.values()) {
      var sink = new BitSink();
      new RunWriter(Coding.ADAPTIVE).write(sink, shape.values(random, 256, 14), 0, 256);
      for (int length = 0; length < sink.byteLength(); length++) {
        PageBuffer buffer = Pages.buffer(sink);
        buffer.prepare(length);
        assertThrows(CorruptPageException.class, () -> new Run().open(buffer, 256, 0));
      }
    }
  }

  @Test
  void gammaCodewordsAndVarintsCoverLong() {
    var sink = new BitSink();
    for (int power = 0; power < Long.SIZE; power++) {
      for (long value = (1L << power) - 1; value != (1L << power) + 2; value++) {
        sink.clear();
        sink.writeGamma(value);
        sink.writeGamma(-value);
        sink.writeVarint(value & Long.MAX_VALUE);
        PageBuffer buffer = Pages.buffer(sink);
        assertEquals(value, buffer.readGamma());
        assertEquals(-value, buffer.readGamma());
        assertEquals(value & Long.MAX_VALUE, buffer.readVarint());
        assertEquals(sink.bitLength(), buffer.position());
      }
    }
  }

  private static int bits(Coding coding, int[] values) {
    var sink = new BitSink();
    new RunWriter(coding).write(sink, values, 0, values.length);
    return sink.bitLength();
  }
}
