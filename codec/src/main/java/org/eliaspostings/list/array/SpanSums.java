package org.eliaspostings.list.array;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/**
 * An array's checksums. Its body is cut into <em>chunks</em> of 4 KiB, and those are grouped into
 * at most 65,536 <em>spans</em>. A span's checksum is the sum of a term for each chunk. So a writer
 * can double the spans as the body grows, and neither it nor a reader needs more memory.
 */
final class SpanSums {
  static final int CHUNK_BYTES = 1 << 12;

  private static final int CHUNK_SHIFT = Integer.numberOfTrailingZeros(CHUNK_BYTES);
  private static final int MAX_SPANS = 1 << 16;

  private final IntArrayList sums = new IntArrayList();
  private int shift = CHUNK_SHIFT;
  private long position;

  /** Returns the base-2 logarithm of the length of a body's spans. */
  static int spanShift(long bodyBytes) {
    int shift = CHUNK_SHIFT;
    while (bodyBytes > (long) MAX_SPANS << shift) {
      shift++;
    }
    return shift;
  }

  static int spanCount(long bodyBytes) {
    return (int) ((bodyBytes - 1) >> spanShift(bodyBytes)) + 1;
  }

  /**
   * Returns what the chunk at a place in the body adds to its span's checksum. An odd factor loses
   * nothing of the CRC, and tells chunks that have changed places.
   */
  static int term(long position, ByteBuffer chunk) {
    CRC32C crc = new CRC32C();
    crc.update(chunk);
    return (int) (crc.getValue() * (2 * (position >>> CHUNK_SHIFT) + 1));
  }

  /** Adds the next chunk. Only the last may be short. */
  void add(ByteBuffer chunk) {
    if (position >>> shift == MAX_SPANS) {
      for (int span = 0; span < MAX_SPANS / 2; span++) {
        sums.set(span, sums.getInt(2 * span) + sums.getInt(2 * span + 1));
      }
      sums.size(MAX_SPANS / 2);
      shift++;
    }
    int span = (int) (position >>> shift);
    if (span == sums.size()) {
      sums.add(0);
    }
    sums.set(span, sums.getInt(span) + term(position, chunk));
    position += CHUNK_BYTES;
  }

  /** Returns the checksum of each span so far. */
  int[] toArray() {
    return sums.toIntArray();
  }
}
