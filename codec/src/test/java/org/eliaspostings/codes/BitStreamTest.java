package org.eliaspostings.codes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BitStreamTest {
  @Test
  void putsTheMostSignificantBitFirstAndPadsWithZeros() {
    BitWriter out = new BitWriter();
    out.writeBits(-1, 64);
    out.clear();
    out.writeBits(0, 0);
    out.writeBit(true);
    out.writeBits(0b0000_0011_01, 10);
    assertArrayEquals(new byte[] {(byte) 0b1000_0001, (byte) 0b1010_0000}, out.toByteArray());
    assertEquals("10000001101", out.toString());
  }

  @Test
  void roundTripsEveryWidthAtEveryAlignment() {
    Random random = new Random(5);
    int[] widths = random.ints(20_000, 0, 65).toArray();
    long[] values =
        Arrays.stream(widths).mapToLong(w -> w == 0 ? 0 : random.nextLong() >>> (64 - w)).toArray();
    BitWriter out = new BitWriter();
    for (int i = 0; i < widths.length; i++) {
      out.writeBits(values[i], widths[i]);
    }
    BitReader in = new BitReader(out.toByteArray(), out.bitCount());
    assertArrayEquals(values, Arrays.stream(widths).mapToLong(in::readBits).toArray());
    assertThrows(MalformedCodeException.class, in::readBit);
  }

  @Test
  void refusesWhatDoesNotFit() {
    BitWriter out = new BitWriter();
    assertThrows(IllegalArgumentException.class, () -> out.writeBits(4, 2));
    assertThrows(IllegalArgumentException.class, () -> out.writeBits(-1, 63));
    assertThrows(IllegalArgumentException.class, () -> out.writeBits(0, 65));
    assertThrows(IllegalArgumentException.class, () -> BitReader.parse("012"));
    assertThrows(IllegalArgumentException.class, () -> BitReader.parse("01").readBits(-1));
    assertThrows(IndexOutOfBoundsException.class, () -> BitReader.parse("0 1").seek(3));
    assertThrows(IndexOutOfBoundsException.class, () -> new BitReader(new byte[1], 9));
  }
}
