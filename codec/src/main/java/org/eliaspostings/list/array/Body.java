package org.eliaspostings.list.array;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import org.eliaspostings.page.bits.CorruptPageException;

/**
 * The bytes of an array after its header, and which of them are known to match their checksums.
 * Places count from the body's first byte. Threads share it.
 *
 * <p>A buffer holds less than 2 GiB, so a file is mapped in overlapping <em>windows</em>. One
 * starts at each GiB, and holds any stretch of up to a GiB that starts before the next window does.
 */
final class Body {
  private static final int WINDOW_SHIFT = Integer.numberOfTrailingZeros(ArrayLayout.MAX_LIST_BYTES);

  private final ByteBuffer[] windows;
  private final int windowShift;
  private final long length;
  private final int spanShift;

  /** A bit for each span. A thread that loses another's update only verifies a span again. */
  private final int[] verified;

  private Body(ByteBuffer[] windows, int windowShift, long length) {
    this.windows = windows;
    this.windowShift = windowShift;
    this.length = length;
    spanShift = SpanSums.spanShift(length);
    verified = new int[SpanSums.spanCount(length) / Integer.SIZE + 1];
  }

  /** Takes the array at index 0 of a buffer. */
  static Body of(ByteBuffer bytes, ArrayHeader header) {
    ByteBuffer window =
        bytes.slice(ArrayHeader.BYTES, (int) header.arrayBytes() - ArrayHeader.BYTES);
    return new Body(new ByteBuffer[] {window}, Integer.SIZE - 1, header.bodyBytes());
  }

  /** Maps the array that a file holds. */
  static Body map(FileChannel file, ArrayHeader header) throws IOException {
    return map(file, header, WINDOW_SHIFT);
  }

  /** The same, with a window at every 2^{@code windowShift} bytes. */
  static Body map(FileChannel file, ArrayHeader header, int windowShift) throws IOException {
    List<ByteBuffer> windows = new ArrayList<>();
    long end = header.arrayBytes();
    for (long start = ArrayHeader.BYTES; start < end; start += 1L << windowShift) {
      long bytes = Math.min(end - start, (2L << windowShift) - 1);
      windows.add(file.map(FileChannel.MapMode.READ_ONLY, start, bytes));
    }
    return new Body(windows.toArray(ByteBuffer[]::new), windowShift, header.bodyBytes());
  }

  /** Returns the buffer that holds what starts at a place. It is read by absolute index alone. */
  ByteBuffer window(long position) {
    return windows[(int) (position >>> windowShift)];
  }

  /** Returns the index of a place in its {@link #window}. */
  int index(long position) {
    return (int) (position & ((1L << windowShift) - 1));
  }

  /** Returns a stretch of up to a GiB as it is, verified or not. */
  ByteBuffer slice(long position, int bytes) {
    return window(position).slice(index(position), bytes);
  }

  /** Verifies and returns a number of up to 8 bytes. All 8 must lie within the body. */
  long read(long position, int bytes) {
    verify(position, position + bytes);
    long word = BlockBits.getLong(window(position), index(position));
    return word & -1L >>> (Long.SIZE - Byte.SIZE * bytes);
  }

  /** Verifies the spans that a stretch of at least one byte touches, unless that has been done. */
  void verify(long from, long to) {
    assert 0 <= from && from < to && to <= length;
    int span = (int) (from >>> spanShift);
    int last = (int) ((to - 1) >>> spanShift);
    if (span != last || !isVerified(span)) {
      verifySpans(span, last);
    }
  }

  private boolean isVerified(int span) {
    return (verified[span >>> 5] >>> span & 1) != 0;
  }

  private void verifySpans(int first, int last) {
    for (int span = first; span <= last; span++) {
      if (!isVerified(span)) {
        verifySpan(span);
        verified[span >>> 5] |= 1 << span;
      }
    }
  }

  /** Verifies every span, whether or not that has been done. */
  void verifyAll() {
    for (int span = 0; span < SpanSums.spanCount(length); span++) {
      verifySpan(span);
      verified[span >>> 5] |= 1 << span;
    }
  }

  private void verifySpan(int span) {
    long start = (long) span << spanShift;
    long end = Math.min(length, start + (1L << spanShift));
    int sum = 0;
    for (long at = start; at < end; at += SpanSums.CHUNK_BYTES) {
      sum += SpanSums.term(at, slice(at, (int) Math.min(SpanSums.CHUNK_BYTES, end - at)));
    }
    ByteBuffer stored = slice(length + (long) span * Integer.BYTES, Integer.BYTES);
    if (sum != stored.order(ByteOrder.LITTLE_ENDIAN).getInt()) {
      verified[span >>> 5] &= ~(1 << span);
      throw new CorruptPageException(
          "the array is damaged: the checksum of bytes "
              + (ArrayHeader.BYTES + start)
              + " to "
              + (ArrayHeader.BYTES + end - 1)
              + " does not match");
    }
  }
}
