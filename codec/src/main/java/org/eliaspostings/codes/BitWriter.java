package org.eliaspostings.codes;

import java.util.Arrays;

/** Collects up to 2 GiB of bits in memory, most significant bit first. Not thread-safe. */
public final class BitWriter {
  private static final int MAX_BYTES = Integer.MAX_VALUE - 8;

  private byte[] bytes = new byte[64];
  private long bitCount;

  /** The bits written last, in the low end; those of an unfinished byte are stored again. */
  private long recent;

  /** Creates an empty writer, which grows as needed. */
  public BitWriter() {}

  /** Appends a one for true, or a zero for false. */
  public void writeBit(boolean bit) {
    append(bit ? 1 : 0, 1);
  }

  /**
   * Appends an unsigned value in exactly {@code width} bits, from 0 to 64.
   *
   * @throws IllegalArgumentException if the value needs more bits
   */
  public void writeBits(long value, int width) {
    Bits.checkWidth(width);
    if (width < Long.SIZE && value >>> width != 0) {
      throw new IllegalArgumentException(value + " does not fit in " + width + " bits");
    }
    write(value, width);
  }

  /** Returns the number of bits written. */
  public long bitCount() {
    return bitCount;
  }

  /** Forgets all bits, and keeps the memory for the next ones. */
  public void clear() {
    bitCount = 0;
  }

  /**
   * Returns a copy of the bits, with zeros to fill the last byte. Those zeros can read as values,
   * so keep {@link #bitCount} or the number of values, or use {@link Code#encode}.
   */
  public byte[] toByteArray() {
    return Arrays.copyOf(bytes, (int) ((bitCount + 7) >>> 3));
  }

  /** Returns the bits as the characters 0 and 1, which {@link BitReader#parse} reads. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(Math.toIntExact(bitCount));
    for (int i = 0; i < bitCount; i++) {
      text.append((char) ('0' + ((bytes[i >>> 3] >>> (~i & 7)) & 1)));
    }
    return text.toString();
  }

  /** {@link #writeBits} for a value that is known to fit. */
  void write(long value, int width) {
    if (width <= Bits.WINDOW) {
      append(value, width);
    } else {
      append(value >>> Integer.SIZE, width - Integer.SIZE);
      append(Bits.low(value, Integer.SIZE), Integer.SIZE);
    }
  }

  void writeTail(long positive) {
    int length = Bits.tailLength(positive);
    write(Bits.low(positive, length), length);
  }

  void writeRun(boolean bit, long length) {
    for (long left = length; left > 0; left -= Bits.WINDOW) {
      int width = (int) Math.min(left, Bits.WINDOW);
      append(bit ? Bits.low(-1, width) : 0, width);
    }
  }

  void writeUnary(long ones) {
    writeRun(true, ones);
    append(0, 1);
  }

  // Storing a whole word every time is faster than a branch on whether one is full.
  private void append(long value, int width) {
    int index = (int) (bitCount >>> 3);
    if (index > bytes.length - Long.BYTES) {
      grow();
    }
    recent = (recent << width) | value;
    Bits.WORD.set(bytes, index, recent << (Long.SIZE - width - ((int) bitCount & 7)));
    bitCount += width;
  }

  private void grow() {
    if (bytes.length == MAX_BYTES) {
      throw new IllegalStateException("a BitWriter holds at most 2 GiB");
    }
    bytes = Arrays.copyOf(bytes, (int) Math.min(2L * bytes.length, MAX_BYTES));
  }
}
