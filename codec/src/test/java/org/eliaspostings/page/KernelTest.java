package org.eliaspostings.page;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds the vector kernel to the scalar one. The build runs this once for each vector width. */
class KernelTest {
  private final Kernel scalar = new ScalarKernel();
  private final Kernel vector = new VectorKernel();
  private final Random random = new Random(2);

  @Test
  void kernelsAgreeOnEveryLengthAndWidth() {
    for (int count = 1; count <= Layout.PAGE_SIZE; count++) {
      for (int width = 0; width <= 31; width++) {
        for (int order : new int[] {0, random.nextInt(width + 1), width}) {
          checkRun(count, width, order);
        }
      }
    }
  }

  /** Any bits are valid mantissas, so only the prefixes need writing. */
  private void checkRun(int count, int width, int order) {
    int lead = random.nextInt(8);
    boolean allWidest = random.nextBoolean();
    var sink = new BitSink();
    sink.write((1 << lead) - 1, lead);
    for (int i = 0; i < count; i++) {
      sink.writeUnary(allWidest ? width - order : random.nextInt(width - order + 1));
    }
    int mantissas = sink.bitLength();
    for (int i = 0; i < count; i++) {
      sink.write(random.nextInt() >>> 1, 31);
    }
    PageBuffer page = Pages.buffer(sink);

    int[][] decoded = new int[2][];
    Kernel[] kernels = {scalar, vector};
    int base = random.nextInt();
    for (int k = 0; k < 2; k++) {
      int[] prefixes = garbage(count, 0);
      kernels[k].unary(page.bytes, lead, page.limit, count, prefixes);
      assertEquals(mantissas - lead, prefixes[count]);
      int[] totals = garbage(count, base);
      int done = kernels[k].join(page.bytes, mantissas, prefixes, order, 0, count, base, totals);
      if (done < count) {
        kernels[k].join(
            page.bytes, mantissas, prefixes, order, done, count, Long.MAX_VALUE, totals);
      }
      decoded[k] = Arrays.copyOf(totals, count + 1);
    }
    assertArrayEquals(decoded[0], decoded[1], () -> count + " of width " + width + "/" + order);
  }

  @Test
  void kernelsAccumulateAndSearchAlike() {
    for (int count = 1; count <= Layout.PAGE_SIZE; count++) {
      int[] values = random.ints(count, 0, 9).toArray();
      int[] expected = Pages.totals(-1, values);
      for (Kernel kernel : new Kernel[] {scalar, vector}) {
        int[] totals = garbage(count, -1);
        System.arraycopy(values, 0, totals, 1, count);
        kernel.accumulate(totals, count);
        assertArrayEquals(expected, Arrays.copyOf(totals, count + 1));
        for (int slot = 1; slot <= count; slot++) {
          int from = 1 + random.nextInt(slot);
          assertEquals(slot, kernel.search(totals, from, count, totals[slot]));
          assertEquals(slot, kernel.search(totals, from, count, totals[slot - 1] + 1));
        }
      }
    }
  }

  private int[] garbage(int count, int base) {
    int[] slots = random.ints(count + Kernel.SLACK).toArray();
    slots[0] = base;
    return slots;
  }
}
