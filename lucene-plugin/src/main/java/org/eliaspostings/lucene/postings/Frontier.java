package org.eliaspostings.lucene.postings;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.bits.Bits;

/** The (freq, norm) pairs that no other beats with a freq as high and an unsigned norm as low. */
final class Frontier {
  /** So many low bits of a step between norms, less one, are stored plainly after the rest. */
  static final int NORM_LOW_BITS = 2;

  private static final int SMALL_FREQS = 16;

  /** For each small freq that {@link #seen} has a bit for, its least norm. It spares a search. */
  private final long[] leastNorms = new long[SMALL_FREQS];

  private int seen;

  // Both rise. Every norm in this class has its top bit flipped, so that it compares as signed.
  private int[] freqs = new int[8];
  private long[] norms = new long[8];
  private int size;

  Frontier() {
    Arrays.fill(leastNorms, Long.MAX_VALUE);
  }

  void add(int freq, long norm) {
    if (freq < SMALL_FREQS) {
      leastNorms[freq] = Math.min(leastNorms[freq], norm ^ Long.MIN_VALUE);
      seen |= 1 << freq;
    } else {
      insert(freq, norm ^ Long.MIN_VALUE);
    }
  }

  void addAll(Frontier other) {
    other.insertSmallFreqs();
    for (int i = 0; i < other.size; i++) {
      insert(other.freqs[i], other.norms[i]);
    }
  }

  private void insertSmallFreqs() {
    for (; seen != 0; seen &= seen - 1) {
      int freq = Integer.numberOfTrailingZeros(seen);
      insert(freq, leastNorms[freq]);
      leastNorms[freq] = Long.MAX_VALUE;
    }
  }

  private void insert(int freq, long norm) {
    int above = size;
    while (above > 0 && freqs[above - 1] >= freq) {
      above--;
    }
    if (above < size && norms[above] <= norm) {
      return;
    }
    // The pair replaces those from first to end, which it beats.
    int end = above < size && freqs[above] == freq ? above + 1 : above;
    int first = above;
    while (first > 0 && norms[first - 1] >= norm) {
      first--;
    }
    freqs = ArrayUtil.grow(freqs, size + 1);
    norms = ArrayUtil.grow(norms, size + 1);
    System.arraycopy(freqs, end, freqs, first + 1, size - end);
    System.arraycopy(norms, end, norms, first + 1, size - end);
    freqs[first] = freq;
    norms[first] = norm;
    size += first + 1 - end;
  }

  /** Writes the pairs as steps from (0, 0), and forgets them. */
  void writeAndClear(BitSink out) {
    insertSmallFreqs();
    out.writeGamma(size);
    int freq = 0;
    long norm = Long.MIN_VALUE;
    for (int i = 0; i < size; i++) {
      out.writeGamma(freqs[i] - freq);
      long excess = norms[i] - norm - 1;
      out.writeGamma((excess >>> NORM_LOW_BITS) + 1);
      out.write(Bits.low(excess, NORM_LOW_BITS), NORM_LOW_BITS);
      freq = freqs[i];
      norm = norms[i];
    }
    size = 0;
  }
}
