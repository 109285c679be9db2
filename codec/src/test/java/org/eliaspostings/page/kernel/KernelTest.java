package org.eliaspostings.page.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.eliaspostings.Coding;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.Layout;
import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.Pages;
import org.eliaspostings.page.ValuesWriter;
import org.junit.jupiter.api.Test;

/** Holds the vector kernel to the scalar one. The build runs this once for each vector width. */
class KernelTest {
  private final StagedKernel scalar = new ScalarKernel();
  private final StagedKernel vector = new VectorKernel();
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
    StagedKernel[] kernels = {scalar, vector};
    int from = random.nextInt(count);
    for (int k = 0; k < 2; k++) {
      int[] slots = garbage(count);
      slots[0] = 0;
      kernels[k].unary(page.bytes(), lead, page.limit(), 1 - lead, slots, 1, count);
      assertEquals(mantissas - lead, slots[count]);
      int[] tail = slots.clone();
      kernels[k].join(page.bytes(), mantissas, order, slots, 0, count);
      kernels[k].join(page.bytes(), mantissas, order, tail, from, count);
      assertTrue(Arrays.equals(slots, from, count, tail, from, count));
      decoded[k] = Arrays.copyOf(slots, count);

      var codes = new SplitCodes();
      page.seek(lead);
      codes.open(page.bytes(), page.position(), page.limit(), order);
      int[] totals = garbage(count);
      kernels[k].gammaTotals(codes, totals, -1, count);
      assertEquals(mantissas, codes.mantissas);
      int[] values = Arrays.stream(decoded[k]).map(step -> step - 1).toArray();
      assertArrayEquals(Pages.totals(-1, values), Arrays.copyOf(totals, count + 1));
      int[] steps = garbage(count);
      kernels[k].gammaSteps(codes, steps, from, count);
      assertTrue(Arrays.equals(slots, from, count, steps, from, count));
    }
    assertArrayEquals(decoded[0], decoded[1], () -> count + " of width " + width + "/" + order);
  }

  @Test
  void kernelsDecodeEliasFanoOfEveryLengthAndWidth() {
    for (int count = 1; count <= Layout.PAGE_SIZE; count++) {
      for (int width = 0; width <= 31; width++) {
        int bound = (int) Math.min(Integer.MAX_VALUE, (long) count << width);
        int[] ids = random.ints(count, 0, bound).sorted().toArray();
        int lead = random.nextInt(8);
        var sink = new BitSink();
        sink.write(0, lead);
        new ValuesWriter(Coding.ADAPTIVE).writeRising(sink, ids, count, width);
        PageBuffer page = Pages.buffer(sink);
        int lows = lead + Layout.HEADER_BITS;
        for (Kernel kernel : new Kernel[] {scalar, vector}) {
          var codes = new SplitCodes();
          codes.open(page.bytes(), lows + count * width, page.limit(), width);
          int[] slots = garbage(count);
          assertEquals(sink.bitLength(), kernel.eliasFano(codes, lows, slots, 0, 0, count));
          assertArrayEquals(ids, Arrays.copyOfRange(slots, 1, count + 1));
        }
      }
    }
  }

  @Test
  void kernelsAccumulateAlike() {
    for (int count = 1; count <= Layout.PAGE_SIZE; count++) {
      int[] values = random.ints(count, 0, Integer.MAX_VALUE).toArray();
      for (Kernel kernel : new Kernel[] {scalar, vector}) {
        int[] slots = garbage(count);
        System.arraycopy(Arrays.stream(values).map(v -> v + 1).toArray(), 0, slots, 0, count);
        kernel.accumulate(-1, slots, count);
        assertArrayEquals(Pages.totals(-1, values), Arrays.copyOf(slots, count + 1));
      }
    }
  }

  @Test
  void searchFindsEverySlotFromEverySlot() {
    for (int count = 1; count <= Layout.PAGE_SIZE; count += 5) {
      int[] ids = garbage(count);
      System.arraycopy(Pages.totals(-1, random.ints(count, 0, 9).toArray()), 0, ids, 0, count + 1);
      Search.seal(ids, count);
      for (int slot = 1; slot <= count + 1; slot++) {
        for (int from = 1; from <= slot; from++) {
          for (Kernel kernel : new Kernel[] {scalar, vector}) {
            assertEquals(slot, kernel.firstAtLeast(ids, from, ids[slot]));
            assertEquals(slot, kernel.firstAtLeast(ids, from, ids[slot - 1] + 1));
          }
        }
      }
    }
  }

  private int[] garbage(int count) {
    return random.ints(count + Kernel.SLACK).toArray();
  }
}
