package org.eliaspostings.page.kernel;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Runs the vector kernel on made-up runs, a little at a time, until the JIT has made it fast. */
class Rehearsal {
  /**
   * A boxed kernel is far slower than this many times the scalar one, and a compiled one faster.
   */
  private static final int MAX_SLOWDOWN = 2;

  /** One quick turn may only mean that the scalar kernel's was interrupted. */
  private static final int QUICK_TURNS = 3;

  /** After a turn, real work gets this many times as long. */
  private static final int REST = 3;

  /**
   * By then the kernel is only waiting for a busy compiler, and turns just keep it in the queue.
   */
  static final long EAGER_NANOS = 200_000_000L;

  private static final int LONG_REST = 40;

  /** A kernel that is still slow after this much practice will never be compiled. */
  static final long MAX_NANOS = 10_000_000_000L;

  private static final int RUNS = 8;

  private final AtomicBoolean isBusy = new AtomicBoolean();

  // Only the thread that has set isBusy touches these.
  private @Nullable Kernel candidate;
  private @Nullable Script script;
  private long restsUntil;
  private long spent;
  private int quickTurns;

  /** Returns the kernel to rehearse. */
  Kernel load() {
    try {
      return KernelChoice.load();
    } catch (LinkageError | RuntimeException refused) {
      // Nobody asked for vectors, so a sandbox that forbids them must not fail a search.
      return new ScalarKernel();
    }
  }

  long now() {
    return System.nanoTime();
  }

  /** Practises, if that is due. Returns the kernel to keep, or null while that is open. */
  final @Nullable Kernel takeTurn() {
    if (!isBusy.compareAndSet(false, true)) {
      return null;
    }
    try {
      if (candidate == null || script == null) {
        candidate = load();
        script = new Script();
        restsUntil = now();
      }
      return candidate instanceof ScalarKernel ? candidate : practise(candidate, script);
    } finally {
      isBusy.set(false);
    }
  }

  private @Nullable Kernel practise(Kernel candidate, Script script) {
    long start = now();
    if (start - restsUntil < 0) {
      return null;
    }
    Kernel scalar = new ScalarKernel();
    script.play(scalar);
    long middle = now();
    script.play(candidate);
    long end = now();
    restsUntil = end + (spent < EAGER_NANOS ? REST : LONG_REST) * (end - start);
    spent += end - start;
    quickTurns = end - middle < MAX_SLOWDOWN * (middle - start) ? quickTurns + 1 : 0;
    if (quickTurns >= QUICK_TURNS) {
      return candidate;
    }
    return spent > MAX_NANOS ? scalar : null;
  }

  /** Runs long and short, so that the compiled code expects every branch that real ones take. */
  private static final class Script {
    private static final int LONGEST = 256;

    private final byte[] bytes = new byte[LONGEST * Long.BYTES];
    private final SplitCodes codes = new SplitCodes();
    private final int[] slots = new int[LONGEST + Kernel.SLACK];

    /** Random bits are a valid gamma run of any order. */
    Script() {
      new SplittableRandom(0).nextBytes(bytes);
    }

    void play(Kernel kernel) {
      for (int run = 0; run < RUNS; run++) {
        int count = run % 2 == 0 ? LONGEST - run : run * run;
        codes.open(bytes, run, bytes.length / 2 * Byte.SIZE, run);
        codes.setMantissas(codes.skipPrefixes(count), count);
        kernel.gammaSteps(codes, slots, count / 2, count);
        kernel.eliasFano(codes, run, slots, 0, 1, count);
        kernel.riceSteps(codes, run, slots, 1, count);
        kernel.unpack(codes.bytes, run, run, slots, 1, count);
        kernel.gammaTotals(codes, slots, 0, count);
        Search.seal(slots, count);
        for (int slot = 1, move = 1; slot + move <= count; slot += move, move += 4) {
          kernel.firstAtLeast(slots, slot, slots[slot + move]);
        }
      }
    }
  }
}
