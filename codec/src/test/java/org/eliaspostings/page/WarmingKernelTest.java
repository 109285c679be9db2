package org.eliaspostings.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** Runs the switch of kernels on a made-up clock, with a stand-in for the vector kernel. */
class WarmingKernelTest {
  private static final long BOXED_NANOS = 100_000;

  private long clock;
  private long practiceNanos;
  private long nanosForARun = BOXED_NANOS;
  private int loads;

  private final Kernel candidate =
      new Kernel() {
        private final Kernel scalar = new ScalarKernel();

        @Override
        public String name() {
          return "candidate";
        }

        @Override
        int spacing() {
          return 1;
        }

        @Override
        void unary(byte[] bytes, int from, int limit, int bias, int[] slots, int first, int last) {
          clock += nanosForARun;
          practiceNanos += nanosForARun;
          scalar.unary(bytes, from, limit, bias, slots, first, last);
        }

        @Override
        void join(byte[] bytes, int mantissas, int order, int[] slots, int from, int count) {
          scalar.join(bytes, mantissas, order, slots, from, count);
        }

        @Override
        void accumulate(int base, int[] slots, int count) {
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

  private Kernel decode(int runs, long nanosEach) {
    for (int run = 1; run < runs; run++) {
      clock += nanosEach;
      kernel.next();
    }
    return kernel.next();
  }

  @Test
  void aJvmThatDecodesLittleNeverLoadsVectors() {
    assertInstanceOf(ScalarKernel.class, decode(WarmingKernel.RUNS_BEFORE_REHEARSAL - 1, 1000));
    assertEquals(0, loads);
  }

  @Test
  void theCandidateTakesOverOnceItIsQuick() {
    decode(WarmingKernel.RUNS_BEFORE_REHEARSAL - 1, 0);
    assertInstanceOf(ScalarKernel.class, decode(200_000, 1000));
    assertTrue(practiceNanos > clock / 10 && practiceNanos < clock / 3, "the share of practice");
    nanosForARun = 0;
    assertSame(candidate, decode(20_000, 1000));
    assertEquals("candidate", kernel.name());
    assertEquals(1, loads);
  }

  @Test
  void aCandidateThatStaysSlowIsGivenUp() {
    nanosForARun = 100 * BOXED_NANOS;
    decode(2 * WarmingKernel.RUNS_BEFORE_REHEARSAL, 1_000_000);
    assertTrue(practiceNanos < 1.1 * Rehearsal.MAX_NANOS);
    nanosForARun = 0;
    assertInstanceOf(ScalarKernel.class, decode(20_000, 1_000_000));
    assertEquals("scalar", kernel.name());
  }
}
