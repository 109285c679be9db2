package org.eliaspostings.page;

/**
 * Decodes in scalar code until the vector kernel is compiled, and in vectors from then on.
 *
 * <p>Vectors are boxed, and many times slower than scalar code, until C2 has compiled their method.
 * So a JVM that has decoded enough to repay it lends a share of its callers' time to a {@link
 * Rehearsal}, until that runs quickly. No thread is started, and no caller waits for another.
 *
 * <p>Threads race on the fields. That is harmless: the kernels have no state, and agree.
 */
final class WarmingKernel extends Kernel {
  /** A JVM that decodes fewer runs would not win back the loading of the vector classes. */
  static final int RUNS_BEFORE_REHEARSAL = 1 << 17;

  private static final int RUNS_BETWEEN_TURNS = 64;

  private final Rehearsal rehearsal;
  private Kernel current = new ScalarKernel();
  private boolean isSettled;
  private boolean searchesInVectors;
  private int runs;

  WarmingKernel(Rehearsal rehearsal) {
    this.rehearsal = rehearsal;
  }

  /** Names the kernel that a warm JVM ends up with. */
  @Override
  public String name() {
    return isSettled ? current.name() : KernelChoice.name();
  }

  /** Counts a run, and returns the kernel for it. */
  Kernel next() {
    if (!isSettled && (++runs & RUNS_BETWEEN_TURNS - 1) == 0) {
      takeTurn();
    }
    return current;
  }

  private void takeTurn() {
    Kernel winner = runs >= 0 && runs < RUNS_BEFORE_REHEARSAL ? null : rehearsal.takeTurn();
    if (winner != null) {
      current = winner;
      searchesInVectors = winner.name().equals(KernelChoice.VECTOR_512);
      isSettled = true;
    }
  }

  @Override
  int spacing() {
    return current.spacing();
  }

  @Override
  void unary(byte[] bytes, int from, int limit, int bias, int[] slots, int first, int last) {
    next().unary(bytes, from, limit, bias, slots, first, last);
  }

  @Override
  void join(byte[] bytes, int mantissas, int order, int[] slots, int from, int count) {
    current.join(bytes, mantissas, order, slots, from, count);
  }

  @Override
  void accumulate(int base, int[] slots, int count) {
    current.accumulate(base, slots, count);
  }

  @Override
  void gammaSteps(SplitCodes codes, int[] slots, int first, int end) {
    next().gammaSteps(codes, slots, first, end);
  }

  @Override
  int gammaTotals(SplitCodes codes, int base, int[] slots, int count) {
    return next().gammaTotals(codes, base, slots, count);
  }

  @Override
  int firstAtLeast(int[] ids, int from, int target) {
    return searchesInVectors
        ? current.firstAtLeast(ids, from, target)
        : Search.firstAtLeast(ids, from, target);
  }
}
