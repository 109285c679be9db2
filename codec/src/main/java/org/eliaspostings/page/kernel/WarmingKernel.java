package org.eliaspostings.page.kernel;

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
  private Kernel current = new Counting();
  private int spacing = current.spacing();
  private boolean searchesInVectors;

  WarmingKernel(Rehearsal rehearsal) {
    this.rehearsal = rehearsal;
  }

  /** Names the kernel that a warm JVM ends up with. */
  @Override
  public String name() {
    return current instanceof Counting ? KernelChoice.name() : current.name();
  }

  /** The scalar kernel, with a count of its runs. Once it is replaced, nothing is counted. */
  private final class Counting extends ScalarKernel {
    private long runs;

    private void count() {
      if (++runs % RUNS_BETWEEN_TURNS != 0 || runs < RUNS_BEFORE_REHEARSAL) {
        return;
      }
      Kernel winner = rehearsal.takeTurn();
      if (winner != null) {
        current = winner;
        spacing = winner.spacing();
        searchesInVectors = winner.name().equals(KernelChoice.VECTOR_512);
      }
    }

    @Override
    public void unaryTotals(SplitCodes codes, int[] slots, int first, int last) {
      count();
      super.unaryTotals(codes, slots, first, last);
    }

    @Override
    public void gammaSteps(SplitCodes codes, int[] slots, int first, int end) {
      count();
      super.gammaSteps(codes, slots, first, end);
    }

    @Override
    public void gammaTotals(SplitCodes codes, int[] slots, int base, int count) {
      count();
      super.gammaTotals(codes, slots, base, count);
    }

    @Override
    public int eliasFano(SplitCodes codes, int lows, int[] slots, int base, int stride, int count) {
      count();
      return super.eliasFano(codes, lows, slots, base, stride, count);
    }

    @Override
    public int riceSteps(SplitCodes codes, int lows, int[] slots, int bias, int count) {
      count();
      return super.riceSteps(codes, lows, slots, bias, count);
    }

    @Override
    public void unpack(byte[] bytes, int lows, int width, int[] slots, int bias, int count) {
      count();
      super.unpack(bytes, lows, width, slots, bias, count);
    }
  }

  @Override
  public int spacing() {
    return spacing;
  }

  @Override
  public void unaryTotals(SplitCodes codes, int[] slots, int first, int last) {
    current.unaryTotals(codes, slots, first, last);
  }

  @Override
  public void gammaSteps(SplitCodes codes, int[] slots, int first, int end) {
    current.gammaSteps(codes, slots, first, end);
  }

  @Override
  public void gammaTotals(SplitCodes codes, int[] slots, int base, int count) {
    current.gammaTotals(codes, slots, base, count);
  }

  @Override
  public void deltaSteps(SplitCodes codes, int[] slots, int first, int end) {
    current.deltaSteps(codes, slots, first, end);
  }

  @Override
  public int eliasFano(SplitCodes codes, int lows, int[] slots, int base, int stride, int count) {
    return current.eliasFano(codes, lows, slots, base, stride, count);
  }

  @Override
  public int riceSteps(SplitCodes codes, int lows, int[] slots, int bias, int count) {
    return current.riceSteps(codes, lows, slots, bias, count);
  }

  @Override
  public void unpack(byte[] bytes, int lows, int width, int[] slots, int bias, int count) {
    current.unpack(bytes, lows, width, slots, bias, count);
  }

  @Override
  public void accumulate(int base, int[] slots, int count) {
    current.accumulate(base, slots, count);
  }

  @Override
  public int firstAtLeast(int[] ids, int from, int target) {
    return searchesInVectors
        ? current.firstAtLeast(ids, from, target)
        : Search.firstAtLeast(ids, from, target);
  }
}
