package org.eliaspostings.cli.code;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.codes.BigCode;
import org.eliaspostings.codes.BitReader;
import org.eliaspostings.codes.BitWriter;
import org.eliaspostings.codes.Code;
import org.eliaspostings.codes.Codes;
import org.eliaspostings.codes.MalformedCodeException;

/** Converts between decimal values and codewords as text. Nothing is passed on if any is bad. */
final class Codewords {
  private final Code code;

  Codewords(String name) {
    try {
      code = Codes.forName(name);
    } catch (IllegalArgumentException e) {
      throw refusal(e);
    }
  }

  void encode(List<String> values, Consumer<String> codewords) {
    values.forEach(this::codeword);
    values.forEach(value -> codewords.accept(codeword(value).toString()));
  }

  void decode(String bits, Consumer<String> values) {
    BitReader in;
    try {
      in = BitReader.parse(bits);
    } catch (IllegalArgumentException e) {
      throw refusal(e);
    }
    readAll(in, value -> {});
    in.seek(0);
    readAll(in, value -> values.accept(value.toString()));
  }

  private BitWriter codeword(String text) {
    if (!text.matches("[+-]?[0-9]+")) {
      throw new InputException("'" + text + "' is not a whole number");
    }
    BigInteger value = new BigInteger(text);
    BitWriter out = new BitWriter();
    try {
      if (code instanceof BigCode big) {
        big.write(out, value);
      } else if (value.bitLength() < Long.SIZE) {
        code.write(out, value.longValue());
      } else {
        throw new InputException(
            "%s cannot code %s: its range is %s to %s"
                .formatted(code.name(), text, code.minValue(), code.maxValue()));
      }
    } catch (IllegalArgumentException e) {
      throw refusal(e);
    }
    return out;
  }

  private void readAll(BitReader in, Consumer<Number> values) {
    while (in.remaining() > 0) {
      long start = in.position();
      try {
        values.accept(
            code instanceof BigCode big ? big.readBigInteger(in) : Long.valueOf(code.read(in)));
      } catch (MalformedCodeException e) {
        throw new InputException("from bit " + (start + 1) + ": " + e.getMessage(), e);
      }
      if (in.position() == start) {
        throw new InputException("the only codeword of " + code.name() + " has no bits");
      }
    }
  }

  private static InputException refusal(IllegalArgumentException e) {
    return new InputException(String.valueOf(e.getMessage()), e);
  }
}
