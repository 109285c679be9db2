package org.eliaspostings.codes;

/** A prefix code for a range of integers. The codes from {@link Codes} are immutable. */
public interface Code {
  /** Returns the name by which {@link Codes#forName} finds this code. */
  String name();

  /** Returns the smallest value that has a codeword. */
  long minValue();

  /** Returns the largest {@code long} that has a codeword. */
  long maxValue();

  /**
   * Returns the number of bits in a value's codeword.
   *
   * @throws IllegalArgumentException if the value is out of range
   */
  int length(long value);

  /**
   * Appends a value's codeword.
   *
   * @throws IllegalArgumentException if the value is out of range; nothing is written then
   */
  void write(BitWriter out, long value);

  /**
   * Reads one codeword.
   *
   * @throws MalformedCodeException if the bits end early, or are no codeword of a value in range
   */
  long read(BitReader in);

  /**
   * Codes a sequence of values, with their count, so that {@link #decode} returns just these.
   *
   * @throws IllegalArgumentException if a value is out of range
   */
  default byte[] encode(long... values) {
    return Sequences.encode(this, values);
  }

  /**
   * Returns the values that {@link #encode} put into these bytes.
   *
   * @throws MalformedCodeException if the bytes are cut, run on, or hold something else
   */
  default long[] decode(byte[] bytes) {
    return Sequences.decode(this, bytes);
  }
}
