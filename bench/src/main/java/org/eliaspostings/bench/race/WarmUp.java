package org.eliaspostings.bench.race;

import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eliaspostings.bench.mix.Operation;

/**
 * Runs all classes of task mixed, so that the JIT compiles for the mix, as on a server. Each class
 * gets the same time, or the cheap ones would stay cold.
 */
final class WarmUp {
  private static final long SLICE_NANOS = 2_000_000;

  /** The JIT has settled once it compiles for less than a tenth of a second in a second. */
  private static final long WATCHED_MILLIS = 1000;

  private static final long SETTLED_COMPILING_MILLIS = 100;

  private final List<List<Operation>> classes;
  private final int[] next;
  private final long[] spentNanos;

  WarmUp(List<List<Operation>> classes) {
    this.classes = classes;
    next = new int[classes.size()];
    spentNanos = new long[classes.size()];
  }

  /** Runs for the given time, and on until the JIT has settled, but at most three times as long. */
  void run(long millis) throws IOException {
    long start = System.nanoTime();
    long elapsed = 0;
    boolean isSettled = false;
    while (elapsed < (isSettled ? millis : 3 * millis)) {
      long compiled = compilingMillis();
      mix(WATCHED_MILLIS);
      isSettled = compilingMillis() - compiled < SETTLED_COMPILING_MILLIS;
      elapsed = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }
  }

  private void mix(long millis) throws IOException {
    long nanos = TimeUnit.MILLISECONDS.toNanos(millis);
    for (long start = System.nanoTime(); System.nanoTime() - start < nanos; ) {
      int kind = 0;
      for (int other = 1; other < spentNanos.length; other++) {
        kind = spentNanos[other] < spentNanos[kind] ? other : kind;
      }
      List<Operation> tasks = classes.get(kind);
      for (long end = spentNanos[kind] + SLICE_NANOS; spentNanos[kind] < end; ) {
        spentNanos[kind] += Course.time(tasks.get(next[kind]));
        next[kind] = (next[kind] + 1) % tasks.size();
      }
    }
  }

  private static long compilingMillis() {
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    return jit == null || !jit.isCompilationTimeMonitoringSupported()
        ? 0
        : jit.getTotalCompilationTime();
  }
}
