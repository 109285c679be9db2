package org.eliaspostings.codes;

import java.util.Objects;

/** Reads bits from an array, most significant bit first. Not thread-safe. */
public final class BitReader {
  private final byte[] bytes;
  private final long bitCount;
  private long position;

  /** Reads all bits of an array, which is not copied. */
  public BitReader(byte[] bytes) {
    this(bytes, 8L * bytes.length);
  }

  /**
   * Reads the first {@code bitCount} bits of an array, which is not copied.
   *
   * @throws IndexOutOfBoundsException if the array has fewer bits
   */
  public BitReader(byte[] bytes, long bitCount) {
    Objects.checkFromToIndex(0, bitCount, 8L * bytes.length);
    this.bytes = bytes;
    this.bitCount = bitCount;
  }

  /**
   * Returns a reader of bits that are written as the characters 0 and 1. White space is ignored.
   *
   * @throws IllegalArgumentException at any other character
   */
  public static BitReader parse(CharSequence text) {
    BitWriter bits = new BitWriter();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '0' || c == '1') {
        bits.writeBit(c == '1');
      } else if (!Character.isWhitespace(c)) {
        throw new IllegalArgumentException(
            "bits are 0 and 1, but character " + (i + 1) + " is '" + c + "'");
      }
    }
    return new BitReader(bits.toByteArray(), bits.bitCount());
  }

  /**
   * Reads one bit, and returns true for a one.
   *
   * @throws MalformedCodeException if none is left
   */
  public boolean readBit() {
    return read(1) != 0;
  }

  /**
   * Reads an unsigned value of {@code width} bits, from 0 to 64.
   *
   * @throws MalformedCodeException if fewer are left
   */
  public long readBits(int width) {
    Bits.checkWidth(width);
    return read(width);
  }

  /** Returns the number of bits before the next one to read. */
  public long position() {
    return position;
  }

  /**
   * Moves to a position, from 0 to the number of bits.
   *
   * @throws IndexOutOfBoundsException for any other position
   */
  public void seek(long position) {
    this.position = Objects.checkIndex(position, bitCount + 1);
  }

  /** Returns the number of bits left. */
  public long remaining() {
    return bitCount - position;
  }

  /** The next {@link Bits#WINDOW} bits or more, in the high end. Any past the end mean nothing. */
  long peek() {
    int index = (int) (position >>> 3);
    long word =
        index <= bytes.length - Long.BYTES ? (long) Bits.WORD.get(bytes, index) : lastWord(index);
    return word << (position & 7);
  }

  void skip(int bits) {
    require(bits);
    position += bits;
  }

  void require(long bits) {
    if (bits > remaining()) {
      throw endsEarly();
    }
  }

  /** {@link #readBits} for a width that is known to be valid. */
  long read(int width) {
    if (width > Bits.WINDOW) {
      require(width);
      return (read(width - Integer.SIZE) << Integer.SIZE) | read(Integer.SIZE);
    }
    long word = peek();
    skip(width);
    return width == 0 ? 0 : word >>> (Long.SIZE - width);
  }

  /** Reads equal bits, up to but without the first other one, and at most {@code limit}. */
  int readRun(boolean bit, int limit) {
    int length = 0;
    int step;
    do {
      int equal = Long.numberOfLeadingZeros(bit ? ~peek() : peek());
      step = Math.min(Math.min(equal, Bits.WINDOW), limit - length);
      skip(step);
      length += step;
    } while (step == Bits.WINDOW);
    return length;
  }

  private long lastWord(int index) {
    long word = 0;
    for (int i = 0; i < bytes.length - index; i++) {
      word |= (bytes[index + i] & 0xffL) << (56 - 8 * i);
    }
    return word;
  }

  private MalformedCodeException endsEarly() {
    return new MalformedCodeException("the " + bitCount + " bits end inside a codeword");
  }
}
