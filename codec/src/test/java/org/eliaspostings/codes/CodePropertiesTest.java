package org.eliaspostings.codes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every code of the catalogue, with ordinary and extreme parameters. */
class CodePropertiesTest {
  static Stream<Code> codes() {
    return Codes.catalogue().keySet().stream()
        .flatMap(form -> fill(form, "CODE", "gamma", "delta:3", "omega", "fibonacci", "doubling"))
        .flatMap(form -> fill(form, "K", "0", "1", "7", "31", "32", "62"))
        .flatMap(
            form -> fill(form, "M", "1", "2", "10", "4611686018427387905", "" + Long.MAX_VALUE))
        .flatMap(form -> fill(form, "T", "0", "3", "57", "200"))
        .flatMap(CodePropertiesTest::withOtherRanges)
        .map(Codes::forName);
  }

  private static Stream<String> fill(String form, String letter, String... choices) {
    return form.contains(letter)
        ? Arrays.stream(choices).map(choice -> form.replace(letter, choice))
        : Stream.of(form);
  }

  private static Stream<String> withOtherRanges(String name) {
    return name.matches("zigzag:gamma|truncated:1|rice:7|levenshtein")
        ? Stream.of(name, "unary-then:0:" + name, "unary-then:5:" + name)
        : Stream.of(name);
  }

  /** Each power of two with its neighbours, of both signs, and the ends of the range. */
  static long[] edges(Code code) {
    LongStream powers =
        LongStream.range(0, Long.SIZE)
            .map(k -> 1L << k)
            .flatMap(power -> LongStream.of(power - 1, power, power + 1))
            .flatMap(value -> LongStream.of(value, -value));
    return LongStream.concat(powers, LongStream.of(code.minValue(), code.maxValue()))
        .filter(value -> inRange(code, value))
        .distinct()
        .toArray();
  }

  private static boolean inRange(Code code, long value) {
    return value >= code.minValue() && value <= code.maxValue();
  }

  @ParameterizedTest
  @MethodSource("codes")
  void readsWhatItWroteAtEveryEdgeAndAlignment(Code code) {
    assertEquals(code, Codes.forName(code.name()));
    for (long value : edges(code)) {
      for (int offset = 0; offset < (code.length(value) < 1000 ? 8 : 1); offset++) {
        BitWriter out = new BitWriter();
        out.writeRun(true, offset);
        code.write(out, value);
        assertEquals(offset + code.length(value), out.bitCount(), "length of " + value);
        BitReader in = new BitReader(out.toByteArray(), out.bitCount());
        in.seek(offset);
        assertEquals(value, code.read(in));
        assertEquals(0, in.remaining());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("codes")
  void refusesValuesOutOfRangeAndWritesNothing(Code code) {
    BitWriter out = new BitWriter();
    for (long value : new long[] {code.minValue() - 1, code.maxValue() + 1, Long.MIN_VALUE}) {
      assertThrows(IllegalArgumentException.class, () -> code.write(out, value));
      assertThrows(IllegalArgumentException.class, () -> code.length(value));
    }
    assertEquals(0, out.bitCount());
  }

  @ParameterizedTest
  @MethodSource("codes")
  void refusesACodewordThatIsCut(Code code) {
    for (long value : edges(code)) {
      BitWriter out = new BitWriter();
      code.write(out, value);
      long length = out.bitCount();
      for (long kept : length == 0 ? new long[0] : new long[] {0, length / 2, length - 1}) {
        BitReader in = new BitReader(out.toByteArray(), kept);
        assertThrows(MalformedCodeException.class, () -> code.read(in));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("codes")
  void roundTripsSequencesAndRefusesCutOrLongerBytes(Code code) {
    Random random = new Random(1);
    long[] pool = LongStream.of(edges(code)).filter(value -> code.length(value) < 300).toArray();
    for (int count = 0; count < 20; count++) {
      long[] values = random.ints(count, 0, pool.length).mapToLong(i -> pool[i]).toArray();
      byte[] bytes = code.encode(values);
      assertArrayEquals(values, code.decode(bytes));
      for (int length : new int[] {bytes.length - 1, bytes.length + 1}) {
        assertThrows(MalformedCodeException.class, () -> code.decode(Arrays.copyOf(bytes, length)));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("codes")
  void readsAnyBitsAsTheirValuesOwnCodewordOrRefusesThem(Code code) {
    Random random = new Random(2);
    long[] edges = LongStream.of(edges(code)).filter(value -> code.length(value) < 300).toArray();
    int accepted = 0;
    for (int round = 0; round < 500; round++) {
      // The start of a real codeword leads to the rare branches, near the end of the range.
      long near = edges[random.nextBoolean() ? random.nextInt(edges.length) : edges.length - 1];
      String real = CodesTest.codeword(code, near);
      StringBuilder bits = new StringBuilder(real.substring(0, random.nextInt(real.length() + 1)));
      int quarters = random.nextInt(5);
      random.ints(260, 0, 4).forEach(draw -> bits.append(draw < quarters ? '1' : '0'));
      BitReader in = BitReader.parse(bits);
      long value;
      try {
        value = code.read(in);
      } catch (MalformedCodeException refused) {
        continue;
      }
      assertEquals(bits.substring(0, (int) in.position()), CodesTest.codeword(code, value));
      accepted++;
    }
    assertTrue(accepted > 0);
  }
}
