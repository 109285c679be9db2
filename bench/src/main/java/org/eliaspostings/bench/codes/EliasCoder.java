package org.eliaspostings.bench.codes;

import org.eliaspostings.codes.BitReader;
import org.eliaspostings.codes.BitWriter;
import org.eliaspostings.codes.Codes;

/** Our side: a call for each value, with all its checks. */
final class EliasCoder implements BlockCoder {
  private final BitWriter out = new BitWriter();

  @Override
  public int smallestValue() {
    return 1;
  }

  @Override
  public long write(int[] values, boolean delta) {
    out.clear();
    if (delta) {
      for (int value : values) {
        Codes.DELTA.write(out, value);
      }
    } else {
      for (int value : values) {
        Codes.GAMMA.write(out, value);
      }
    }
    return out.bitCount();
  }

  @Override
  public byte[] written() {
    return out.toByteArray();
  }

  @Override
  public int read(byte[] bytes, int[] values, boolean delta) {
    BitReader in = new BitReader(bytes);
    if (delta) {
      for (int i = 0; i < values.length; i++) {
        values[i] = (int) Codes.DELTA.read(in);
      }
    } else {
      for (int i = 0; i < values.length; i++) {
        values[i] = (int) Codes.GAMMA.read(in);
      }
    }
    return values[values.length - 1];
  }
}
