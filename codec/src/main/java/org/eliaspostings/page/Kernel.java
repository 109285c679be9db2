package org.eliaspostings.page;

/**
 * The inner loops of decoding, in a scalar and a vector form that give the same results.
 *
 * <p>They work on running totals: slot 0 of an array holds a base, and slot {@code i + 1} holds
 * slot {@code i} plus value {@code i} plus one. For gaps, those are the IDs. Totals may wrap
 * around.
 */
public abstract sealed class Kernel permits ScalarKernel, VectorKernel {
  /** The kernel chosen at start-up. */
  public static final Kernel ACTIVE = KernelChoice.create();

  /** How many slots past the last value a kernel may read or overwrite. */
  static final int SLACK = 66;

  Kernel() {}

  /** Returns "scalar", "vector-256" or "vector-512". */
  public abstract String name();

  /**
   * Decodes {@code count} unary codewords from bit {@code from} into totals.
   *
   * @throws CorruptPageException if too few ones start before bit {@code limit}
   */
  abstract void unary(byte[] bytes, int from, int limit, int count, int[] totals);

  /**
   * Joins prefixes and mantissas into totals, from value {@code from} on, and may stop once a total
   * has reached {@code target}.
   *
   * <p>{@code prefixes} are the totals, from zero, of the prefixes. So mantissa i is {@code
   * prefixes[i + 1] - prefixes[i] + order - 1} bits wide, and starts {@code prefixes[i] + i *
   * (order - 1)} bits after bit {@code mantissas}: no value waits for the one before it.
   *
   * @return the number of values decoded, those before {@code from} included
   */
  abstract int join(
      byte[] bytes,
      int mantissas,
      int[] prefixes,
      int order,
      int from,
      int count,
      long target,
      int[] totals);

  /** Turns the values in slots 1 to {@code count} into totals. */
  abstract void accumulate(int[] totals, int count);

  /** Returns the first slot from {@code from} that reaches the target, as slot {@code to} does. */
  abstract int search(int[] totals, int from, int to, int target);
}
