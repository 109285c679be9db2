package org.eliaspostings.page;

import java.util.Arrays;
import org.eliaspostings.page.bits.Bits;

/** A growing buffer of bits, least significant first. */
public final class BitSink {
  private byte[] bytes = new byte[64];
  private int length;

  // The bits of the last, unfinished byte. They are in bytes[length] too.
  private long pending;
  private int pendingBits;

  /** The bytes written so far are the first {@link #byteLength} of these. */
  public byte[] bytes() {
    return bytes;
  }

  /** Returns the length with an unfinished byte counted as whole. */
  public int byteLength() {
    return length + ((pendingBits + 7) >>> 3);
  }

  public int bitLength() {
    return length * Byte.SIZE + pendingBits;
  }

  public void clear() {
    length = 0;
    pending = 0;
    pendingBits = 0;
  }

  /** Fills the last byte with zeros. */
  public void pad() {
    length = byteLength();
    pending = 0;
    pendingBits = 0;
  }

  /** Writes a value that fits {@code width} bits, for a width of up to 56. */
  public void write(long value, int width) {
    reserve(0);
    pending |= value << pendingBits;
    Bits.setLong(bytes, length, pending);
    int filled = pendingBits + width;
    length += filled >>> 3;
    pending >>>= filled & ~7;
    pendingBits = filled & 7;
  }

  /** Writes a value that fits {@code width} bits, for a width of up to 64. */
  public void writeWide(long value, int width) {
    write(Bits.low(value, Integer.SIZE), Math.min(width, Integer.SIZE));
    if (width > Integer.SIZE) {
      write(value >>> Integer.SIZE, width - Integer.SIZE);
    }
  }

  /** Writes the bits below each word's highest one, of which there are up to 56. */
  void writeMarked(long[] words, int count) {
    reserve(count * Long.BYTES);
    byte[] bytes = this.bytes;
    long word = pending;
    int filled = pendingBits;
    int at = length;
    for (int i = 0; i < count; i++) {
      int width = 63 ^ Long.numberOfLeadingZeros(words[i]);
      word |= (words[i] ^ 1L << width) << filled;
      Bits.setLong(bytes, at, word);
      filled += width;
      at += filled >>> 3;
      word >>>= filled & ~7;
      filled &= 7;
    }
    length = at;
    pending = word;
    pendingBits = filled;
  }

  /** Writes {@code zeros} zeros and a one. */
  public void writeUnary(int zeros) {
    for (; zeros >= Bits.PEEK_BITS; zeros -= Bits.PEEK_BITS) {
      write(0, Bits.PEEK_BITS);
    }
    write(1L << zeros, zeros + 1);
  }

  /** Writes a gamma codeword of an unsigned value, where zero stands for 2^64. */
  public void writeGamma(long value) {
    int width = value == 0 ? Long.SIZE : 63 - Long.numberOfLeadingZeros(value);
    long mantissa = value ^ Long.highestOneBit(value);
    if (2 * width < Bits.PEEK_BITS) {
      write((2 * mantissa + 1) << width, 2 * width + 1);
      return;
    }
    writeUnary(width);
    writeWide(mantissa, width);
  }

  /** Writes a non-negative value seven bits a byte, low bits first. */
  public void writeVarint(long value) {
    for (; value > 0x7F; value >>>= 7) {
      write((value & 0x7F) | 0x80, Byte.SIZE);
    }
    write(value, Byte.SIZE);
  }

  /** Writes all the bits of another sink. */
  public void append(BitSink other) {
    int bits = other.bitLength();
    if (pendingBits == 0) {
      reserve(other.length);
      System.arraycopy(other.bytes, 0, bytes, length, other.length);
      length += other.length;
      write(other.pending, other.pendingBits);
      return;
    }
    other.reserve(0);
    for (int bit = 0; bit < bits; bit += Bits.PEEK_BITS) {
      int width = Math.min(Bits.PEEK_BITS, bits - bit);
      write(Bits.low(Bits.peek(other.bytes, bit), width), width);
    }
  }

  private void reserve(int more) {
    if (length + more + Long.BYTES > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (length + more + Long.BYTES));
    }
  }
}
