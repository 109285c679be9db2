package org.eliaspostings.page;

/** Decodes with 64-bit words, on any JVM. */
final class ScalarKernel extends Kernel {
  @Override
  public String name() {
    return KernelChoice.SCALAR;
  }

  @Override
  void unary(byte[] bytes, int from, int limit, int bias, int[] slots, int first, int last) {
    int bit = from & ~7;
    long word = Bits.getLong(bytes, bit >>> 3) & -1L << (from & 7);
    for (int slot = first; ; ) {
      int base = bias + bit;
      int end = slot + Long.bitCount(word);
      // Eight at a time, to spare branches. The next word overwrites the surplus.
      for (; word != 0; slot += 8) {
        slots[slot] = base + Long.numberOfTrailingZeros(word);
        slots[slot + 1] = base + Long.numberOfTrailingZeros(word &= word - 1);
        slots[slot + 2] = base + Long.numberOfTrailingZeros(word &= word - 1);
        slots[slot + 3] = base + Long.numberOfTrailingZeros(word &= word - 1);
        slots[slot + 4] = base + Long.numberOfTrailingZeros(word &= word - 1);
        slots[slot + 5] = base + Long.numberOfTrailingZeros(word &= word - 1);
        slots[slot + 6] = base + Long.numberOfTrailingZeros(word &= word - 1);
        slots[slot + 7] = base + Long.numberOfTrailingZeros(word &= word - 1);
        word &= word - 1;
      }
      slot = end;
      if (slot > last) {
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
  void join(byte[] bytes, int mantissas, int order, int[] slots, int from, int count) {
    int bias = (1 << order) - 1;
    int prefix = slots[from];
    int bit = mantissas + prefix + from * (order - 1);
    for (int i = from; i < count; i++) {
      int nextPrefix = slots[i + 1];
      int width = nextPrefix - prefix + order - 1;
      int one = 1 << width;
      slots[i] = ((int) Bits.peek(bytes, bit) & one - 1) + one - bias;
      prefix = nextPrefix;
      bit += width;
    }
  }

  @Override
  void accumulate(int base, int[] slots, int count) {
    int total = base;
    for (int i = 0; i <= count; i++) {
      int step = slots[i];
      slots[i] = total;
      total += step;
    }
  }
}
