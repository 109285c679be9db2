package org.eliaspostings.terms;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.PageBuffer;
import org.junit.jupiter.api.Test;

class PlanesTest {
  @Test
  void getsSumsAndComparesAsAnArrayDoes() {
    var random = new Random(1);
    var planes = new Planes();
    for (int round = 0; round < 2000; round++) {
      int[] values = draw(random);
      var out = new BitSink();
      int lead = random.nextInt(8);
      out.write(0, lead);
      Planes.write(out, values, 0, values.length);
      PageBuffer in = Blocks.buffer(out);
      in.seek(lead);
      planes.read(in, values.length);
      assertEquals(out.bitLength(), in.position());

      for (int i = 0; i < values.length; i++) {
        assertEquals(values[i], planes.get(i));
        assertEquals(Arrays.stream(values, 0, i + 1).sum(), planes.sum(i + 1));
      }
      int near = values[random.nextInt(values.length)];
      for (int limit : new int[] {0, Math.max(0, near - 1), near, near + 1, 1 << 17}) {
        long above = 0;
        for (int i = 0; i < values.length; i++) {
          above |= values[i] > limit ? 1L << i : 0;
        }
        assertEquals(above, planes.above(limit) & -1L >>> -values.length);
      }
    }
  }

  /** A usual value, and others that are rare or common. */
  private static int[] draw(Random random) {
    int range = 1 << random.nextInt(16);
    int base = random.nextInt(1 << random.nextInt(16));
    int usual = random.nextInt(range);
    int rarity = 1 + random.nextInt(20);
    int[] values = new int[random.nextBoolean() ? 64 : 1 + random.nextInt(64)];
    Arrays.setAll(
        values, i -> base + (random.nextInt(rarity) == 0 ? random.nextInt(range) : usual));
    return values;
  }
}
