package org.eliaspostings.codes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BigCodeTest {
  private static final BigInteger TOO_LARGE = BigInteger.ONE.shiftLeft(Codes.MAX_BIG_INTEGER_BITS);

  static List<BigCode> codes() {
    return List.of(Codes.GAMMA, Codes.DELTA, Codes.OMEGA);
  }

  /** The definitions, spelled out on strings. */
  private static String expected(BigCode code, BigInteger value) {
    String binary = value.toString(2);
    BigInteger length = BigInteger.valueOf(binary.length());
    if (code.equals(Codes.GAMMA)) {
      return "0".repeat(binary.length() - 1) + binary;
    }
    if (code.equals(Codes.DELTA)) {
      return expected(Codes.GAMMA, length) + binary.substring(1);
    }
    if (binary.length() == 1) {
      return "0";
    }
    String front = expected(code, length.subtract(BigInteger.ONE));
    return front.substring(0, front.length() - 1) + binary + "0";
  }

  @ParameterizedTest
  @MethodSource("codes")
  void followsTheDefinitionAtEverySize(BigCode code) {
    Random random = new Random(3);
    for (int k = 1; k < 300; k++) {
      BigInteger power = BigInteger.ONE.shiftLeft(k);
      for (BigInteger step :
          List.of(
              BigInteger.valueOf(-1), BigInteger.ZERO, BigInteger.ONE, new BigInteger(k, random))) {
        BigInteger value = power.add(step);
        BitWriter out = new BitWriter();
        code.write(out, value);
        assertEquals(expected(code, value), out.toString());
        assertEquals(out.bitCount(), code.length(value));
        assertEquals(value, code.readBigInteger(BitReader.parse(out.toString())));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("codes")
  void takesValuesUpToTheLimit(BigCode code) {
    BigInteger largest = TOO_LARGE.subtract(BigInteger.ONE);
    BitWriter out = new BitWriter();
    code.write(out, largest);
    assertEquals(largest, code.readBigInteger(new BitReader(out.toByteArray())));
    for (BigInteger value : List.of(TOO_LARGE, BigInteger.ZERO, TOO_LARGE.negate())) {
      assertThrows(IllegalArgumentException.class, () -> code.write(out, value));
      assertThrows(IllegalArgumentException.class, () -> code.length(value));
    }
  }

  @ParameterizedTest
  @MethodSource("codes")
  void refusesBitsBeyondTheLimit(BigCode code) {
    String endless = (code.equals(Codes.OMEGA) ? "1" : "0").repeat(2 * Codes.MAX_BIG_INTEGER_BITS);
    for (String bits : List.of(expected(code, TOO_LARGE), endless)) {
      Exception e =
          assertThrows(
              MalformedCodeException.class, () -> code.readBigInteger(BitReader.parse(bits)));
      assertTrue(e.getMessage().contains("the limit is 1048576 bits"), e.getMessage());
    }
  }

  @ParameterizedTest
  @MethodSource("codes")
  void neverTruncatesToALong(BigCode code) {
    BitReader in = BitReader.parse(expected(code, BigInteger.ONE.shiftLeft(63)));
    assertThrows(MalformedCodeException.class, () -> code.read(in));
  }
}
