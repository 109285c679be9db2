package org.eliaspostings.codes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class CodesTest {
  static String codeword(Code code, long value) {
    BitWriter out = new BitWriter();
    code.write(out, value);
    return out.toString();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "codewords.tsv", delimiter = '\t', numLinesToSkip = 1)
  void writesAndReadsTheExpectedBits(String name, long value, String bits) {
    Code code = Codes.forName(name);
    assertEquals(bits, codeword(code, value));
    assertEquals(value, code.read(BitReader.parse(bits)));
  }

  @ParameterizedTest
  @CsvSource({
    "unary, 0, 16777216",
    "golomb:10, 0, 167772169",
    "rice:39, 0, 9223372036854775807",
    "truncated:10, 0, 9",
    "unary-then:3:truncated:10, 0, 12",
    "unary-then:0:gamma, 0, 9223372036854775806",
    "plus-one:omega, 0, 9223372036854775806",
    "zigzag:delta:3, -4611686018427387903, 4611686018427387903"
  })
  void statesItsRange(String name, long min, long max) {
    assertEquals(min, Codes.forName(name).minValue());
    assertEquals(max, Codes.forName(name).maxValue());
  }

  @ParameterizedTest
  @CsvSource({
    "gamma, 0, plus-one:gamma or zero-flag:gamma",
    "fibonacci, -1, zigzag:fibonacci",
    "unary, -1, zigzag:gamma",
    "unary, 16777217, 0 to 16777216"
  })
  void saysWhatToDoAboutAValueOutOfRange(String name, long value, String advice) {
    Exception e =
        assertThrows(IllegalArgumentException.class, () -> Codes.forName(name).length(value));
    assertTrue(e.getMessage().contains(advice), e.getMessage());
  }

  @ParameterizedTest
  @CsvSource({
    "'', the codes are gamma",
    "gama, the codes are gamma",
    "golomb, write it as golomb:M",
    "omega:2, write it as omega",
    "golomb:0, M is a number from 1",
    "golomb:9223372036854775808, M is a number from 1",
    "gamma:, K is a number from 0 to 62",
    "rice:63, K is a number from 0 to 62",
    "rice:-1, K is a number from 0 to 62",
    "rice:3:4, nothing may follow rice:3",
    "unary-then:3, it has to end in a code",
    "unary-then:16777217:gamma, T is a number from 0 to 16777216",
    "zigzag:unary, a mapping needs a code that starts at 1"
  })
  void saysWhyANameIsWrong(String name, String why) {
    Exception e = assertThrows(IllegalArgumentException.class, () -> Codes.forName(name));
    assertTrue(e.getMessage().contains(why), e.getMessage());
  }

  @Test
  void limitsTheNestingOfNames() {
    assertEquals("1".repeat(8), codeword(Codes.forName("unary-then:1:".repeat(7) + "gamma"), 7));
    for (int wrappers : new int[] {8, 1_000_000}) {
      String name = "unary-then:1:".repeat(wrappers) + "gamma";
      Exception e = assertThrows(IllegalArgumentException.class, () -> Codes.forName(name));
      assertTrue(e.getMessage().contains("at most 8 codes"), e.getMessage());
    }
  }

  @Test
  void ignoresCaseAndLeadingZerosInNames() {
    assertEquals(Codes.GAMMA, Codes.forName("Gamma"));
    assertEquals(Codes.forName("rice:3"), Codes.forName("RICE:03"));
  }

  @Test
  void storesTheCountBeforeASequence() {
    // The count is delta(3 + 1) = 01100, and the values are 1, 010 and 011.
    assertArrayEquals(new byte[] {0b0110_0101, 0b0011_0000}, Codes.GAMMA.encode(1, 2, 3));
  }

  @Test
  void refusesACountThatTheBytesCannotHold() {
    BitWriter out = new BitWriter();
    Codes.DELTA.write(out, Integer.MAX_VALUE / 2);
    for (String name : List.of("gamma", "truncated:1")) {
      assertThrows(
          MalformedCodeException.class, () -> Codes.forName(name).decode(out.toByteArray()));
    }
  }
}
