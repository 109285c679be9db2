package org.eliaspostings.cli.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import org.eliaspostings.codes.BigCode;
import org.eliaspostings.codes.BitReader;
import org.eliaspostings.codes.Code;
import org.eliaspostings.codes.Codes;
import org.eliaspostings.codes.MalformedCodeException;

/** An input is a code's name, a space, and a sequence of values in that code. */
final class CodesTarget implements FuzzTarget {
  @Override
  public List<byte[]> seeds() {
    return Codes.catalogue().keySet().stream()
        .map(form -> form.replace("CODE", "delta").replace("M", "100").replaceAll("[KT]", "3"))
        .map(name -> name + " " + new String(Codes.forName(name).encode(1, 2, 9, 77), ISO_8859_1))
        .map(text -> text.getBytes(ISO_8859_1))
        .toList();
  }

  @Override
  public boolean accepts(byte[] input) {
    String[] parts = new String(input, ISO_8859_1).split(" ", 2);
    Code code;
    try {
      code = Codes.forName(parts[0]);
    } catch (IllegalArgumentException noSuchCode) {
      return false;
    }
    assertEquals(code, Codes.forName(code.name()));
    byte[] bytes = parts[parts.length - 1].getBytes(ISO_8859_1);
    survives(() -> readValue(code, new BitReader(bytes)));
    if (code instanceof BigCode big) {
      survives(() -> readBigValue(big, new BitReader(bytes)));
    }
    // A sequence has one spelling, so what was accepted must be written the same again.
    return survives(() -> assertArrayEquals(bytes, code.encode(code.decode(bytes))));
  }

  private static void readValue(Code code, BitReader in) {
    long value = code.read(in);
    assertEquals(in.position(), code.length(value));
  }

  private static void readBigValue(BigCode code, BitReader in) {
    BigInteger value = code.readBigInteger(in);
    assertEquals(in.position(), code.length(value));
  }

  private static boolean survives(Runnable reading) {
    try {
      reading.run();
      return true;
    } catch (MalformedCodeException refused) {
      return false;
    }
  }
}
