package org.eliaspostings.page;

import java.util.Arrays;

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

  /** Writes the prefixes of values in gamma of an order. */
  void writePrefixes(int[] values, int from, int count, int order) {
    reserve(count * Integer.BYTES);
    byte[] bytes = this.bytes;
    long word = pending;
    int filled = pendingBits;
    int at = length;
    for (int i = from; i < from + count; i++) {
      filled += Bits.length((values[i] >>> order) + 1);
      word |= 1L << (filled - 1);
      if (filled >= Integer.SIZE) {
        Bits.setLong(bytes, at, word);
        at += Integer.BYTES;
        word >>>= Integer.SIZE;
        filled -= Integer.SIZE;
      }
    }
    resume(at, word, filled);
  }

  /** Writes the mantissas of values in gamma or delta of an order. */
  void writeMantissas(int[] values, int from, int count, int order) {
    reserve(count * Integer.BYTES);
    byte[] bytes = this.bytes;
    long word = pending;
    int filled = pendingBits;
    int at = length;
    for (int i = from; i < from + count; i++) {
      int biased = values[i] + (1 << order);
      int width = Bits.length(biased) - 1;
      word |= (long) (biased ^ 1 << width) << filled;
      Bits.setLong(bytes, at, word);
      filled += width;
      at += filled >>> 3;
      word >>>= filled & ~7;
      filled &= 7;
    }
    resume(at, word, filled);
  }

  /** Takes over from a loop that kept the sink's state in registers. */
  private void resume(int at, long word, int filled) {
    length = at;
    pending = 0;
    pendingBits = 0;
    write(word, filled);
  }

  /** Writes {@code zeros} zeros and a one. */
  void writeUnary(int zeros) {
    for (; zeros >= Bits.PEEK_BITS; zeros -= Bits.PEEK_BITS) {
      write(0, Bits.PEEK_BITS);
    }
    write(1L << zeros, zeros + 1);
  }

  /** Writes a gamma codeword of an unsigned value, where zero stands for 2^64. */
  public void writeGamma(long value) {
    int width = value == 0 ? Long.SIZE : 63 - Long.numberOfLeadingZeros(value);
    long mantissa = value ^ Long.highestOneBit(value);
    writeUnary(width);
    write(Bits.low(mantissa, Integer.SIZE), Math.min(width, Integer.SIZE));
    if (width > Integer.SIZE) {
      write(mantissa >>> Integer.SIZE, width - Integer.SIZE);
    }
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
