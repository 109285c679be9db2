package org.eliaspostings.list.array;

import static org.eliaspostings.list.array.ArrayLayout.WIDTH_BITS;
import static org.eliaspostings.list.array.ArrayLayout.ZEROS_BITS;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.bits.Bits;

/** Collects the gaps or the freqs of a block's pooled lists, for a {@link PoolReader}. */
final class PoolWriter {
  private final IntArrayList values = new IntArrayList();
  private int order;

  /** Adds a gap or a freq, which is at least 1. */
  void add(int step) {
    values.add(step - 1);
  }

  int size() {
    return values.size();
  }

  void clear() {
    values.clear();
  }

  /** Chooses the order, and writes it and the number of zeros in the prefixes. */
  void writeHead(BitSink out) {
    int union = 0;
    for (int i = 0; i < size(); i++) {
      union |= values.getInt(i);
    }
    // Each step down saves a bit a value, and costs two for each new zero.
    order = Bits.length(union);
    int zeros = 0;
    while (order > 0) {
      int more = zeros(order - 1);
      if (2 * (more - zeros) >= size()) {
        break;
      }
      zeros = more;
      order--;
    }
    assert zeros < 1 << ZEROS_BITS;
    out.write(order, WIDTH_BITS);
    out.write(zeros, ZEROS_BITS);
  }

  private int zeros(int trialOrder) {
    int[] elements = values.elements();
    int sum = 0;
    for (int i = 0; i < size(); i++) {
      sum += Bits.length(elements[i] + (1 << trialOrder)) - 1 - trialOrder;
    }
    return sum;
  }

  /** Writes every prefix and then every mantissa, after {@link #writeHead}. */
  void writeValues(BitSink out) {
    for (int i = 0; i < size(); i++) {
      int zeros = Bits.length(values.getInt(i) + (1 << order)) - 1 - order;
      out.write(1L << zeros, zeros + 1);
    }
    for (int i = 0; i < size(); i++) {
      int biased = values.getInt(i) + (1 << order);
      int width = Bits.length(biased) - 1;
      out.write(Bits.low(biased, width), width);
    }
  }
}
