package org.eliaspostings.page.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eliaspostings.page.PageBuffer;
import org.eliaspostings.page.bits.CorruptPageException;
import org.junit.jupiter.api.Test;

/** Runs the switch of kernels on a made-up clock, with a stand-in for the vector kernel. */
class WarmingKernelTest {
  private static final long BOXED_NANOS = 100_000;

  private long clock;
  private long practiceNanos;
  private long nanosForARun = BOXED_NANOS;
  private int loads;

  private final Kernel candidate =
      new StagedKernel() {
        private final StagedKernel scalar = new ScalarKernel();

        @Override
        public String name() {
          return "candidate";
        }

        @Override
        public int spacing() {
          return 1;
        }

        @Override
        void unary(byte[] bytes, int from, int limit, int bias, int[] slots, int first, int last) {
          clock += nanosForARun;
          practiceNanos += nanosForARun;
          scalar.unary(bytes, from, limit, bias, slots, first, last);
        }

        @Override
        public int eliasFano(
            SplitCodes codes, int lows, int[] slots, int base, int stride, int count) {
          return scalar.eliasFano(codes, lows, slots, base, stride, count);
        }

        @Override
        public int riceSteps(SplitCodes codes, int lows, int[] slots, int bias, int count) {
          return scalar.riceSteps(codes, lows, slots, bias, count);
        }

        @Override
        public void unpack(byte[] bytes, int lows, int width, int[] slots, int bias, int count) {
          scalar.unpack(bytes, lows, width, slots, bias, count);
        }

        @Override
        void join(byte[] bytes, int mantissas, int order, int[] slots, int from, int count) {
          scalar.join(bytes, mantissas, order, slots, from, count);
        }

        @Override
        public void accumulate(int base, int[] slots, int count) {
          scalar.accumulate(base, slots, count);
        }
      };

  private final WarmingKernel kernel =
      new WarmingKernel(
          new Rehearsal() {
            @Override
            Kernel load() {
              loads++;
              return candidate;
            }

            @Override
            long now() {
              return clock += 100;
            }
          });

  private static SplitCodes unary(int bits) {
    var buffer = new PageBuffer();
    buffer.prepare(1)[0] = (byte) bits;
    var codes = new SplitCodes();
    codes.open(buffer.bytes(), buffer.position(), buffer.limit(), 0);
    return codes;
  }

  /** Decodes runs, and tells whether the candidate has taken over. */
  private boolean switchesWithin(int runs, long nanosEach) {
    SplitCodes codes = unary(0b100);
    int[] slots = new int[Kernel.SLACK];
    for (int run = 0; run < runs; run++) {
      clock += nanosEach;
      slots[0] = run;
      kernel.unaryTotals(codes, slots, 0, 1);
      assertEquals(run + 3, slots[1]);
    }
    return kernel.spacing() == candidate.spacing();
  }

  @Test
  void aJvmThatDecodesLittleNeverLoadsVectors() {
    assertFalse(switchesWithin(WarmingKernel.RUNS_BEFORE_REHEARSAL - 1, 1000));
    assertEquals(0, loads);
  }

  @Test
  void theCandidateTakesOverOnceItIsQuick() {
    assertFalse(switchesWithin(WarmingKernel.RUNS_BEFORE_REHEARSAL - 1, 0));
    assertFalse(switchesWithin(200_000, 1000));
    assertTrue(practiceNanos > clock / 10 && practiceNanos < clock / 3, "the first share");
    assertFalse(switchesWithin(200_000, 100_000));
    assertTrue(practiceNanos > clock / 50 && practiceNanos < clock / 20, "the later share");
    nanosForARun = 0;
    assertTrue(switchesWithin(20_000, 100_000));
    assertEquals("candidate", kernel.name());
    assertEquals(1, loads);
  }

  @Test
  void aCandidateThatStaysSlowIsGivenUp() {
    nanosForARun = 100 * BOXED_NANOS;
    assertFalse(switchesWithin(2 * WarmingKernel.RUNS_BEFORE_REHEARSAL, 10_000_000));
    assertTrue(practiceNanos < 1.1 * Rehearsal.MAX_NANOS);
    nanosForARun = 0;
    assertFalse(switchesWithin(20_000, 10_000_000));
    assertEquals("scalar", kernel.name());
  }

  @Test
  void damageIsReportedAsItself() {
    assertThrows(
        CorruptPageException.class,
        () -> kernel.unaryTotals(unary(0), new int[Kernel.SLACK], 0, 1));
  }
}
