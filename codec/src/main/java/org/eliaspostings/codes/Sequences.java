package org.eliaspostings.codes;

/**
 * The bytes of {@link Code#encode}: the count plus one in delta, the codewords, and zeros to fill
 * the last byte. An empty codeword is stored as one zero, so that the bytes bound the count.
 */
final class Sequences {
  private static final int MAX_COUNT = Integer.MAX_VALUE - 8;

  private Sequences() {}

  static byte[] encode(Code code, long[] values) {
    BitWriter out = new BitWriter();
    Delta.INSTANCE.write(out, values.length + 1L);
    for (long value : values) {
      long start = out.bitCount();
      code.write(out, value);
      if (out.bitCount() == start) {
        out.writeBit(false);
      }
    }
    return out.toByteArray();
  }

  static long[] decode(Code code, byte[] bytes) {
    BitReader in = new BitReader(bytes);
    long count = Delta.INSTANCE.read(in) - 1;
    if (count > Math.min(in.remaining(), MAX_COUNT)) {
      throw new MalformedCodeException(bytes.length + " bytes cannot hold " + count + " values");
    }
    long[] values = new long[(int) count];
    for (int i = 0; i < values.length; i++) {
      long start = in.position();
      values[i] = code.read(in);
      if (in.position() == start && in.readBit()) {
        throw new MalformedCodeException("the bits are not a codeword of " + code.name());
      }
    }
    if (in.remaining() >= Byte.SIZE || in.read((int) in.remaining()) != 0) {
      throw new MalformedCodeException("more than padding follows the " + count + " values");
    }
    return values;
  }
}
