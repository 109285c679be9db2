package org.eliaspostings.page;

import org.eliaspostings.page.bits.Bits;
import org.eliaspostings.page.bits.CorruptPageException;

/**
 * A heap copy of one page, with a read position in bits.
 *
 * <p>Decoders load whole vectors, so they may look past the page's end. The array has room for
 * that; what lies there is never taken as data, since each read checks the limit.
 */
public final class PageBuffer {
  private static final int SLACK = 72;
  private static final int MAX_BIT_ADDRESSED_BYTES = 1 << 27;
  private static final byte[] EMPTY = new byte[SLACK];

  byte[] bytes = EMPTY;
  int position;
  int limit;

  /** Whether another buffer reads the same array, which must then stay as it is. */
  private boolean isShared;

  /** Returns a buffer on the same page, at the given bit. Neither will overwrite that page. */
  public PageBuffer share(int bit) {
    var other = new PageBuffer();
    other.bytes = bytes;
    other.limit = limit;
    other.position = bit;
    other.isShared = true;
    isShared = true;
    return other;
  }

  /** Starts a new page, and returns the array that the caller must copy it into. */
  public byte[] prepare(int length) {
    if (length > bytes.length - SLACK || isShared) {
      isShared = false;
      bytes = new byte[Math.addExact(length, SLACK + Math.min(length >>> 2, 1024))];
    }
    position = 0;
    // Only a payload's bytes lie this far into a page, and they are not read as bits.
    limit = Math.min(length, MAX_BIT_ADDRESSED_BYTES) * Byte.SIZE;
    return bytes;
  }

  public byte[] bytes() {
    return bytes;
  }

  /** Returns the page's length in bits. */
  public int limit() {
    return limit;
  }

  public int position() {
    return position;
  }

  /** Returns the number of bytes that hold the bits before the position. */
  public int bytesRead() {
    return (position + 7) >>> 3;
  }

  public void seek(int bit) {
    if (bit < 0 || bit > limit) {
      throw CorruptPageException.overrun();
    }
    position = bit;
  }

  /** Reads up to 56 bits. */
  public long read(int width) {
    long value = Bits.low(Bits.peek(bytes, position), width);
    seek(position + width);
    return value;
  }

  /** Reads what {@link BitSink#writeGamma} wrote. */
  public long readGamma() {
    long word = Bits.peek(bytes, position);
    int width = Long.numberOfTrailingZeros(word);
    if (2 * width >= Bits.PEEK_BITS) {
      return readLongGamma();
    }
    seek(position + 2 * width + 1);
    return 1L << width | Bits.low(word >>> (width + 1), width);
  }

  private long readLongGamma() {
    int width = 0;
    while (read(1) == 0) {
      if (++width > Long.SIZE) {
        throw new CorruptPageException("a gamma codeword is longer than 64 bits");
      }
    }
    long mantissa = read(Math.min(width, Integer.SIZE));
    mantissa |= read(Math.max(0, width - Integer.SIZE)) << Integer.SIZE;
    return width == Long.SIZE ? mantissa : 1L << width | mantissa;
  }

  /** Reads what {@link BitSink#writeVarint} wrote. */
  public long readVarint() {
    long value = 0;
    for (int shift = 0; shift < 63; shift += 7) {
      long piece = read(Byte.SIZE);
      value |= (piece & 0x7F) << shift;
      if (piece <= 0x7F) {
        return value;
      }
    }
    throw new CorruptPageException("a varint is longer than nine bytes");
  }

  /** Reads a varint that must not exceed {@code max}. */
  public int readVarint(int max, String what) {
    long value = readVarint();
    if (value > max) {
      throw new CorruptPageException(what + " is " + value + ", above its limit of " + max);
    }
    return (int) value;
  }
}
