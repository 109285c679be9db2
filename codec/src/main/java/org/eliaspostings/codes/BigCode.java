package org.eliaspostings.codes;

import java.math.BigInteger;

/**
 * A code that also takes positive integers of up to {@link Codes#MAX_BIG_INTEGER_BITS} bits. A
 * value has the same codeword as a {@code long} and as a {@code BigInteger}.
 */
public interface BigCode extends Code {
  /**
   * Returns the number of bits in a value's codeword.
   *
   * @throws IllegalArgumentException if the value is not positive, or too large
   */
  int length(BigInteger value);

  /**
   * Appends a value's codeword.
   *
   * @throws IllegalArgumentException if the value is not positive, or too large
   */
  void write(BitWriter out, BigInteger value);

  /**
   * Reads one codeword.
   *
   * @throws MalformedCodeException if the bits end early, or stand for too large a value
   */
  BigInteger readBigInteger(BitReader in);
}
