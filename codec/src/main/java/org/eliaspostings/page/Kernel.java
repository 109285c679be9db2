package org.eliaspostings.page;

/**
 * The three steps of decoding, and a search, in a scalar and a vector form that give the same
 * results. Each works in place on one array of slots.
 *
 * <p>A <em>step</em> is a value plus one. A <em>total</em> is a base plus the steps before its
 * slot, modulo 2^32; so for gaps, slot {@code i + 1} holds ID {@code i}.
 */
public abstract class Kernel {
  /** This JVM's kernel. */
  public static final Kernel ACTIVE = KernelChoice.create();

  /** How many slots past the last value a kernel may read or overwrite. */
  static final int SLACK = 66;

  Kernel() {}

  /** Returns "scalar", "vector-256" or "vector-512". */
  public abstract String name();

  /** Returns how many values this decodes together in the time that one takes to find alone. */
  abstract int spacing();

  /**
   * Decodes unary codewords into the totals of slots {@code first} to {@code last}: each one among
   * the bits from {@code from} on gives the next slot {@code bias} plus its own place.
   *
   * @throws CorruptPageException if too few ones start before bit {@code limit}
   */
  abstract void unary(
      byte[] bytes, int from, int limit, int bias, int[] slots, int first, int last);

  /**
   * Replaces the prefixes' totals in slots {@code from} to {@code count - 1} with steps.
   *
   * <p>Mantissa i is {@code slots[i + 1] - slots[i] + order - 1} bits wide, and starts {@code
   * slots[i] + i * (order - 1)} bits after bit {@code mantissas}: no value waits for the one before
   * it.
   */
  abstract void join(byte[] bytes, int mantissas, int order, int[] slots, int from, int count);

  /** Replaces steps with the totals of slots 0 to {@code count}. */
  abstract void accumulate(int base, int[] slots, int count);

  /** Decodes the steps of slots {@code first} to {@code end - 1}, once the mantissas are found. */
  void gammaSteps(SplitCodes codes, int[] slots, int first, int end) {
    int bit = codes.prefixBit(first);
    slots[first] = bit - codes.prefixes;
    unary(codes.bytes, bit, codes.limit, 1 - codes.prefixes, slots, first + 1, end);
    join(codes.bytes, codes.mantissas, codes.order, slots, first, end);
  }

  /** Decodes all the totals of a run whose mantissas need not be found, and returns its end. */
  int gammaTotals(SplitCodes codes, int base, int[] slots, int count) {
    slots[0] = 0;
    unary(codes.bytes, codes.prefixes, codes.limit, 1 - codes.prefixes, slots, 1, count);
    int mantissas = codes.prefixes + slots[count];
    int end = codes.gammaEnd(mantissas, count);
    join(codes.bytes, mantissas, codes.order, slots, 0, count);
    accumulate(base, slots, count);
    return end;
  }

  /**
   * Returns the first slot from {@code from} on that reaches the target, among IDs that {@link
   * Search#seal} has ended. If the IDs do not rise, it may return any slot up to the seal's end.
   */
  int firstAtLeast(int[] ids, int from, int target) {
    return Search.firstAtLeast(ids, from, target);
  }
}
