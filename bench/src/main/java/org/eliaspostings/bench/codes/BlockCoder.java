package org.eliaspostings.bench.codes;

import java.io.IOException;

/** One library's gamma and delta, on a block of values in a heap array. */
interface BlockCoder {
  /** Returns the value that has the shortest codeword. */
  int smallestValue();

  /** Writes the values in place of the last ones, and returns the number of bits. */
  long write(int[] values, boolean delta) throws IOException;

  /** Returns a copy of what was last written. */
  byte[] written();

  /** Fills the array, and returns its last value. */
  int read(byte[] bytes, int[] values, boolean delta) throws IOException;
}
