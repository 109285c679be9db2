package org.eliaspostings.page.kernel;

import org.eliaspostings.page.bits.CorruptPageException;

/** A kernel that decodes in three stages: prefixes, mantissas, and {@link #accumulate}. */
abstract class StagedKernel extends Kernel {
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

  @Override
  public void unaryTotals(SplitCodes codes, int[] slots, int first, int last) {
    int bit = codes.prefixBit(first);
    unary(codes.bytes, bit, codes.limit, slots[first] - bit + 1, slots, first + 1, last);
  }

  @Override
  public void gammaSteps(SplitCodes codes, int[] slots, int first, int end) {
    slots[first] = codes.prefixBit(first) - codes.prefixes;
    unaryTotals(codes, slots, first, end);
    join(codes.bytes, codes.mantissas, codes.order, slots, first, end);
  }

  @Override
  public void gammaTotals(SplitCodes codes, int[] slots, int base, int count) {
    slots[0] = 0;
    unaryTotals(codes, slots, 0, count);
    codes.setMantissas(codes.prefixes + slots[count], count);
    join(codes.bytes, codes.mantissas, codes.order, slots, 0, count);
    accumulate(base, slots, count);
  }

  @Override
  public final void deltaSteps(SplitCodes codes, int[] slots, int first, int end) {
    join(codes.bytes, codes.mantissas, codes.order, slots, first, end);
  }
}
