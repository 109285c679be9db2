package org.eliaspostings.list.array;

import static org.eliaspostings.list.array.ArrayLayout.BLOCK_LISTS;
import static org.eliaspostings.list.array.ArrayLayout.DISTANCE_WIDTH_BITS;
import static org.eliaspostings.list.array.ArrayLayout.GAP_COUNT_BITS;
import static org.eliaspostings.list.array.ArrayLayout.MASK_ALL;
import static org.eliaspostings.list.array.ArrayLayout.MASK_NONE;
import static org.eliaspostings.list.array.ArrayLayout.MASK_STORED;
import static org.eliaspostings.list.array.ArrayLayout.MAX_POOLED;
import static org.eliaspostings.list.array.ArrayLayout.MODE_BITS;
import static org.eliaspostings.list.array.ArrayLayout.WIDTH_BITS;
import static org.eliaspostings.page.Layout.PAGE_SIZE;

import java.io.IOException;
import org.eliaspostings.Coding;
import org.eliaspostings.list.format.PageReader;
import org.eliaspostings.list.format.StoredList;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.RunWriter;
import org.eliaspostings.page.bits.Bits;

/**
 * Writes blocks. A list that lies apart goes out at once, and the rest waits for the block's end.
 */
final class BlockWriter {
  private final BodyOutput out;
  private final PageReader reader = new PageReader();
  private final RunWriter runs = new RunWriter(Coding.ADAPTIVE);
  private final int[] values = new int[PAGE_SIZE];
  private final BitSink bits = new BitSink();

  // A bit for each list of the block.
  private long nonEmpty;
  private long apart;
  private long withFreqs;

  /** For each list that is not empty. */
  private final int[] firstIds = new int[BLOCK_LISTS];

  // For each list that lies apart.
  private final int[] apartSizes = new int[BLOCK_LISTS];
  private final long[] apartStarts = new long[BLOCK_LISTS];

  // The pool. Lists without freqs add ones, which are written only if another list has freqs.
  private final BitSink sizes = new BitSink();
  private final PoolWriter gaps = new PoolWriter();
  private final PoolWriter freqs = new PoolWriter();

  BlockWriter(BodyOutput out) {
    this.out = out;
  }

  /** Adds a valid list as the block's list number {@code index}, which must rise. */
  void add(int index, StoredList list) throws IOException {
    int size = list.size();
    if (size == 0) {
      return;
    }
    firstIds[Long.bitCount(nonEmpty)] = list.firstId();
    nonEmpty |= 1L << index;
    withFreqs |= list.hasFreqs() ? 1L << index : 0;
    if (size <= MAX_POOLED) {
      pool(list);
      return;
    }
    apartSizes[Long.bitCount(apart)] = size;
    apartStarts[Long.bitCount(apart)] = out.position();
    apart |= 1L << index;
    if (size <= PAGE_SIZE) {
      writeShort(list);
    } else {
      out.write(list.bytes());
    }
  }

  private void pool(StoredList list) {
    int[] ids = reader.view(list, 0);
    sizes.write(1L << (list.size() - 1), list.size());
    for (int i = 1; i < list.size(); i++) {
      gaps.add(ids[i + 1] - ids[i]);
    }
    for (int i = 0; i < list.size(); i++) {
      freqs.add(list.hasFreqs() ? reader.freq(i) : 1);
    }
  }

  private void writeShort(StoredList list) throws IOException {
    int[] ids = reader.view(list, 0);
    bits.clear();
    for (int i = 1; i < list.size(); i++) {
      values[i - 1] = ids[i + 1] - ids[i] - 1;
    }
    runs.write(bits, values, 0, list.size() - 1);
    if (list.hasFreqs()) {
      for (int i = 0; i < list.size(); i++) {
        values[i] = reader.freq(i) - 1;
      }
      runs.write(bits, values, 0, list.size());
    }
    out.write(bits);
  }

  /** Writes the block at the output's position, and starts the next. */
  void finish() throws IOException {
    bits.clear();
    // The bit of an empty list means nothing in the other two masks.
    long[] masks = {nonEmpty, widened(apart), widened(withFreqs)};
    for (long mask : masks) {
      bits.write(mode(mask), MODE_BITS);
    }
    int least = Integer.MAX_VALUE;
    int most = 0;
    for (int i = 0; i < Long.bitCount(nonEmpty); i++) {
      least = Math.min(least, firstIds[i]);
      most = Math.max(most, firstIds[i]);
    }
    int base = nonEmpty != 0 && Bits.length(most - least) < Bits.length(most) ? least : 0;
    int firstWidth = Bits.length(most - base);
    bits.write(Bits.length(base), WIDTH_BITS);
    bits.write(firstWidth, WIDTH_BITS);
    bits.write(gaps.size(), GAP_COUNT_BITS);
    gaps.writeHead(bits);
    for (long mask : masks) {
      if (mode(mask) == MASK_STORED) {
        bits.write(mask & 0xFFFF_FFFFL, Integer.SIZE);
        bits.write(mask >>> Integer.SIZE, Integer.SIZE);
      }
    }
    if (withFreqs != 0) {
      freqs.writeHead(bits);
    }
    if (apart != 0) {
      writeApart();
    }
    bits.write(base, Bits.length(base));
    for (int i = 0; i < Long.bitCount(nonEmpty); i++) {
      bits.write(firstIds[i] - base, firstWidth);
    }
    bits.append(sizes);
    gaps.writeValues(bits);
    if (withFreqs != 0) {
      freqs.writeValues(bits);
    }
    out.write(bits);
    clear();
  }

  private long widened(long mask) {
    return mask != 0 && mask == nonEmpty ? -1L : mask;
  }

  private static int mode(long mask) {
    return mask == 0 ? MASK_NONE : mask == -1L ? MASK_ALL : MASK_STORED;
  }

  private void writeApart() {
    int union = 0;
    for (int i = 0; i < Long.bitCount(apart); i++) {
      union |= apartSizes[i];
    }
    int distanceWidth = Long.SIZE - Long.numberOfLeadingZeros(out.position() - apartStarts[0]);
    bits.write(Bits.length(union), WIDTH_BITS);
    bits.write(distanceWidth, DISTANCE_WIDTH_BITS);
    for (int i = 0; i < Long.bitCount(apart); i++) {
      bits.write(apartSizes[i], Bits.length(union));
      bits.write(out.position() - apartStarts[i], distanceWidth);
    }
  }

  private void clear() {
    nonEmpty = 0;
    apart = 0;
    withFreqs = 0;
    sizes.clear();
    gaps.clear();
    freqs.clear();
  }
}
