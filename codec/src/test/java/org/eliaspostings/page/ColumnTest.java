package org.eliaspostings.page;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.eliaspostings.Coding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ColumnTest {
  private final ColumnReader reader = new ColumnReader();

  @ParameterizedTest
  @EnumSource
  void readsAnyStretchAndEndsPastTheColumn(Coding coding) {
    var random = new Random(1);
    var writer = new ColumnWriter(coding);
    for (int round = 0; round < 300; round++) {
      int base = random.nextInt(1 << random.nextInt(31));
      int top = Integer.MAX_VALUE >>> random.nextInt(31);
      boolean descends = random.nextBoolean();
      int[] values = new int[1 + random.nextInt(1 << random.nextInt(11))];
      for (int i = 0; i < values.length; i++) {
        int distance = random.nextInt(1 << random.nextInt(1 + random.nextInt(30)));
        values[i] = descends ? Math.max(0, top - distance) : base + distance;
      }
      var out = new BitSink();
      writer.write(out, values, 0, values.length);

      int first = random.nextInt(values.length);
      int[] read = new int[random.nextInt(values.length - first + 1)];
      PageBuffer in = Pages.buffer(out);
      reader.read(in, values.length, first, read.length, read, 0);
      assertArrayEquals(Arrays.copyOfRange(values, first, first + read.length), read);
      assertEquals(out.bitLength(), in.position());
    }
  }

  @Test
  void readsTheLongsOfVersion2() {
    long[] values = {0, Integer.MAX_VALUE - 1, Integer.MAX_VALUE, 5, 1L << 31, Long.MAX_VALUE};
    var out = new BitSink();
    int[] clamped =
        Arrays.stream(values).mapToInt(v -> (int) Math.min(v, Integer.MAX_VALUE)).toArray();
    new ColumnWriter(Coding.ADAPTIVE).write(out, clamped, 0, values.length);
    Arrays.stream(values)
        .filter(v -> v >= Integer.MAX_VALUE)
        .forEach(v -> out.writeGamma(v - Integer.MAX_VALUE + 1));
    PageBuffer in = Pages.buffer(out);
    int[] entries = new int[values.length];
    reader.read(in, entries.length, entries, 0);
    assertArrayEquals(
        values, Arrays.stream(entries).mapToLong(entry -> ColumnReader.widen(in, entry)).toArray());
  }
}
