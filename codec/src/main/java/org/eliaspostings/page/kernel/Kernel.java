package org.eliaspostings.page.kernel;

/**
 * Decoding and a search, in a scalar and a vector form that give the same results. Each works in
 * place on one array of slots.
 *
 * <p>A <em>step</em> is a value plus one. A <em>total</em> is a base plus the steps before its
 * slot, modulo 2^32; so for gaps, slot {@code i + 1} holds ID {@code i}.
 */
public abstract class Kernel {
  /** This JVM's kernel. */
  public static final Kernel ACTIVE = KernelChoice.create();

  /** How many slots past the last value a kernel may read or overwrite. */
  public static final int SLACK = 66;

  /** The {@link #spacing} of the vector kernels. */
  public static final int VECTOR_SPACING = 64;

  Kernel() {}

  /** Returns "scalar", "vector-256" or "vector-512". */
  public abstract String name();

  /** Returns how far apart values must lie, as measured in queries, to be cheaper found alone. */
  public abstract int spacing();

  /**
   * Decodes unary into the totals after slot {@code first}, which holds its own, up to {@code
   * last}.
   */
  public abstract void unaryTotals(SplitCodes codes, int[] slots, int first, int last);

  /** Decodes the steps of slots {@code first} to {@code end - 1}, once the mantissas are found. */
  public abstract void gammaSteps(SplitCodes codes, int[] slots, int first, int end);

  /** Finds the mantissas, and decodes all the totals. */
  public abstract void gammaTotals(SplitCodes codes, int[] slots, int base, int count);

  /** Replaces the totals of delta's prefixes with steps, once the mantissas are found. */
  public abstract void deltaSteps(SplitCodes codes, int[] slots, int first, int end);

  /**
   * Decodes the Elias-Fano layout into the slots from 1 on, and returns the bit after it. The codes
   * are its high parts, and their order is the width of the low bits, which start at bit {@code
   * lows}. Slot i gets {@code base + i * stride} added.
   */
  public abstract int eliasFano(
      SplitCodes codes, int lows, int[] slots, int base, int stride, int count);

  /**
   * Decodes a Rice code, whose parts are given as for {@link #eliasFano}, into the slots from 0 on.
   * Each gets the bias added. Returns the bit after the code.
   */
  public abstract int riceSteps(SplitCodes codes, int lows, int[] slots, int bias, int count);

  /** Decodes values of a fixed width into the slots from 0 on. Each gets the bias added. */
  public abstract void unpack(byte[] bytes, int lows, int width, int[] slots, int bias, int count);

  /** Replaces steps with the totals of slots 0 to {@code count}. */
  public abstract void accumulate(int base, int[] slots, int count);

  /**
   * Returns the first slot from {@code from} on that reaches the target, among IDs that {@link
   * Search#seal} has ended. If the IDs do not rise, it may return any slot up to the seal's end.
   */
  public int firstAtLeast(int[] ids, int from, int target) {
    return Search.firstAtLeast(ids, from, target);
  }
}
