package org.eliaspostings.page;

/** Decodes with 64-bit words, on any JVM. */
final class ScalarKernel extends Kernel {
  /** How many values {@link #join} decodes between looks at its target. */
  private static final int STRIDE = 32;

  @Override
  public String name() {
    return KernelChoice.SCALAR;
  }

  @Override
  void unary(byte[] bytes, int from, int limit, int count, int[] totals) {
    int bit = from & ~7;
    long word = Bits.getLong(bytes, bit >>> 3) & -1L << (from & 7);
    // A one at bit b of the word ends a codeword whose total is base + b.
    int base = totals[0] + 1 - (from & 7);
    for (int slot = 1; ; base += Long.SIZE) {
      for (; word != 0 && slot <= count; word &= word - 1) {
        totals[slot++] = base + Long.numberOfTrailingZeros(word);
      }
      if (slot > count) {
        return;
      }
      bit += Long.SIZE;
      if (bit >= limit) {
        throw PageBuffer.overrun();
      }
      word = Bits.getLong(bytes, bit >>> 3);
    }
  }

  @Override
  int join(
      byte[] bytes,
      int mantissas,
      int[] prefixes,
      int order,
      int from,
      int count,
      long target,
      int[] totals) {
    int bias = (1 << order) - 1;
    int total = totals[from];
    int prefix = prefixes[from];
    int bit = mantissas + prefix + from * (order - 1);
    int i = from;
    do {
      for (int end = Math.min(count, i + STRIDE); i < end; i++) {
        int nextPrefix = prefixes[i + 1];
        int width = nextPrefix - prefix + order - 1;
        int one = 1 << width;
        total += (((int) Bits.peek(bytes, bit) & one - 1) | one) - bias;
        totals[i + 1] = total;
        prefix = nextPrefix;
        bit += width;
      }
    } while (i < count && total < target);
    return i;
  }

  @Override
  void accumulate(int[] totals, int count) {
    int total = totals[0];
    for (int slot = 1; slot <= count; slot++) {
      total += totals[slot] + 1;
      totals[slot] = total;
    }
  }

  @Override
  int search(int[] totals, int from, int to, int target) {
    int slot = from;
    while (slot + 8 < to && totals[slot + 7] < target) {
      slot += 8;
    }
    while (totals[slot] < target) {
      slot++;
    }
    return slot;
  }
}
