package org.eliaspostings.page;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.eliaspostings.Coding;
import org.eliaspostings.page.Pages.Shape;
import org.eliaspostings.page.ValuesWriter.Use;
import org.eliaspostings.page.bits.CorruptPageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ValuesTest {
  private final Random random = new Random(5);
  private final Values reader = new Values();

  private int[] draw(int round) {
    int count = random.nextBoolean() ? Layout.PAGE_SIZE : 1 + random.nextInt(Layout.PAGE_SIZE);
    int width = random.nextInt(random.nextBoolean() ? 8 : 32);
    int[] values = Shape.values()[round % Shape.values().length].values(random, count, width);
    int floor = width < 30 && random.nextInt(4) == 0 ? random.nextInt(1 << 14) : 0;
    Arrays.setAll(values, i -> values[i] + floor);
    return values;
  }

  @ParameterizedTest
  @EnumSource
  void everyLayoutReadsBackInEveryWay(Coding coding) {
    var writer = new ValuesWriter(coding);
    Set<String> layouts = new TreeSet<>();
    for (int round = 0; round < 1500; round++) {
      int[] values = draw(round);
      int lead = random.nextInt(17);
      var sink = new BitSink();
      sink.write((1 << lead) - 1, lead);
      writer.write(sink, values, 0, values.length, Use.values()[random.nextInt(5)]);
      assertTrue(sink.bitLength() - lead <= Layout.MAX_RUN_BYTES * Byte.SIZE);
      PageBuffer buffer = Pages.buffer(sink);
      buffer.seek(lead);
      layouts.add(Pages.layoutOfValues(buffer));
      for (int way = 0; way < 4; way++) {
        buffer.seek(lead);
        reader.open(buffer, values.length);
        for (int read = 0; read < 6; read++) {
          check(read < 3 ? way : random.nextInt(4), values);
        }
        assertEquals(sink.bitLength(), reader.end());
      }
    }
    assertEquals(
        switch (coding) {
          case ADAPTIVE ->
              Set.of("gamma", "delta", "sparse", "unary", "rice", "sums", "packed", "patched");
          case GAMMA -> Set.of("gamma");
          case DELTA -> Set.of("delta");
        },
        layouts);
  }

  private void check(int way, int[] values) {
    int index = random.nextInt(values.length);
    int[] slots = Values.withRoom(new int[0], values.length);
    Arrays.fill(slots, random.nextInt());
    switch (way) {
      case 0 -> {
        assertEquals(values[index], reader.get(index));
        int length = index + random.nextInt(2);
        assertEquals(Arrays.stream(values, 0, length).sum(), reader.sum(length));
      }
      case 1 -> {
        int end = reader.fewSteps(index, slots);
        assertTrue(end > index && end <= values.length);
        for (int i = index; i < end; i++) {
          assertEquals(values[i] + 1, slots[i]);
        }
      }
      case 2 -> {
        reader.steps(slots);
        int[] steps = Arrays.stream(values).map(value -> value + 1).toArray();
        assertArrayEquals(steps, Arrays.copyOf(slots, values.length));
      }
      default -> {
        int base = random.nextInt();
        reader.totals(slots, base);
        assertArrayEquals(Pages.totals(base, values), Arrays.copyOf(slots, values.length + 1));
      }
    }
  }

  /** Bit packing with seven exceptions of two bytes each is what Lucene's own format takes. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SUMMING_IN_PLACE")
  void evenlySpreadValuesTakeAboutTheirWidth(Use use) {
    var writer = new ValuesWriter(Coding.ADAPTIVE);
    for (int width = 2; width <= 23; width++) {
      for (int outliers = 0; outliers <= 7; outliers++) {
        int[] values = Shape.UNIFORM.values(random, Layout.PAGE_SIZE, width);
        for (int i = 0; i < outliers; i++) {
          values[30 * i] |= 255 << width;
        }
        var sink = new BitSink();
        writer.write(sink, values, 0, values.length, use);
        int packed = 8 + Layout.PAGE_SIZE * width + 16 * outliers;
        assertTrue(sink.bitLength() <= 1.05 * packed, sink.bitLength() + " against " + packed);
      }
    }
  }

  @Test
  void aLongUnaryCodewordAmongShortOnesReadsBack() {
    for (int zeros : new int[] {55, 56, 57, 126, 127, 128, 255, 256, 1000, 50_000}) {
      int[] values = new int[200];
      values[100] = zeros;
      var run = new BitSink();
      run.write(Layout.UNARY, Layout.HEADER_BITS);
      new Codewords().writeUnary(run, values, 0, values.length);
      var written = new BitSink();
      new ValuesWriter(Coding.ADAPTIVE).write(written, values, 0, 200, Use.SUMMING_IN_PLACE);
      for (int way = 0; way < 4; way++) {
        reader.openRun(Pages.buffer(run), values.length, 0);
        check(way, values);
        reader.open(Pages.buffer(written), values.length);
        check(way, values);
        assertEquals(zeros, reader.get(100));
      }
    }
  }

  @Test
  void randomBytesGiveValuesOrAreRefused() {
    int refused = 0;
    for (int round = 0; round < 8000; round++) {
      int sparseness = random.nextInt(7);
      PageBuffer buffer = Pages.noise(random, sparseness);
      int count = 1 + random.nextInt(Layout.PAGE_SIZE >> sparseness);
      try {
        reader.open(buffer, count);
        for (int read = 0; read < 4; read++) {
          int index = random.nextInt(count);
          int[] slots = Values.withRoom(new int[0], count);
          switch (random.nextInt(5)) {
            case 0 -> reader.get(index);
            case 1 -> reader.sum(index);
            case 2 -> reader.fewSteps(index, slots);
            case 3 -> reader.steps(slots);
            default -> reader.totals(slots, 0);
          }
        }
        assertTrue(reader.end() <= buffer.limit());
      } catch (CorruptPageException e) {
        refused++;
      }
    }
    assertTrue(refused > 400 && refused < 7600, refused + " were refused");
  }
}
