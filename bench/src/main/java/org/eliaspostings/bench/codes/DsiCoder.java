package org.eliaspostings.bench.codes;

import it.unimi.dsi.io.InputBitStream;
import it.unimi.dsi.io.OutputBitStream;
import java.io.IOException;
import java.util.Arrays;

/** The bulk methods of dsiutils, which are its quickest. It codes n + 1. */
final class DsiCoder implements BlockCoder {
  private final byte[] buffer = new byte[CodeWork.BLOCK_VALUES * Long.BYTES];
  private int length;

  @Override
  public int smallestValue() {
    return 0;
  }

  @Override
  public long write(int[] values, boolean delta) throws IOException {
    try (OutputBitStream out = new OutputBitStream(buffer)) {
      long bits =
          delta ? out.writeDeltas(values, values.length) : out.writeGammas(values, values.length);
      out.align();
      length = (int) (out.writtenBits() / Byte.SIZE);
      return bits;
    }
  }

  @Override
  public byte[] written() {
    return Arrays.copyOf(buffer, length);
  }

  @Override
  public int read(byte[] bytes, int[] values, boolean delta) throws IOException {
    try (InputBitStream in = new InputBitStream(bytes)) {
      if (delta) {
        in.readDeltas(values, values.length);
      } else {
        in.readGammas(values, values.length);
      }
    }
    return values[values.length - 1];
  }
}
