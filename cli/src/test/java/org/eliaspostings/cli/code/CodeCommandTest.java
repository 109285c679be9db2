package org.eliaspostings.cli.code;

import static org.eliaspostings.cli.Run.elias;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eliaspostings.cli.Run;
import org.eliaspostings.codes.Codes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeCommandTest {
  @ParameterizedTest
  @CsvSource({
    "gamma 1 2 5, 1 010 00101",
    "zigzag:gamma -- -1 0, 011 1",
    "zigzag:gamma -3, 00111",
    "golomb:10 21, 110001",
    "gamma --decode 10100110010000101, 1 2 3 4 5",
    "unary --decode 110 0, 2 0"
  })
  void printsOneResultALine(String args, String lines) {
    assertEquals(List.of(lines.split(" ")), code(args).out().lines().toList());
  }

  @Test
  void roundTripsAHugeValueThroughStandardInput() {
    String value = "9".repeat(100);
    byte[] bits = elias("code", "omega", value, 7).bytes();
    String out = Run.withInput(bits, "code", "omega", "--decode", "-").out();
    assertEquals(List.of(value, "7"), out.lines().toList());
  }

  @Test
  void listsTheCodes() {
    List<String> forms = elias("code").out().lines().map(line -> line.split(" ")[0]).toList();
    assertEquals(List.copyOf(Codes.catalogue().keySet()), forms);
  }

  @ParameterizedTest
  @CsvSource({
    "gamma 1 0, plus-one:gamma",
    "gamma -- -4, zigzag:gamma",
    "gamma 2.5, is not a whole number",
    "unary 9999999999, its range is 0 to 16777216",
    "fibonacci 18446744073709551617, its range is 1 to",
    "gama 1, no code is named",
    "gamma, give either values or --decode",
    "gamma 1 --decode 1, give either values or --decode",
    "--decode 1, name the code",
    "gamma --decode 100, from bit 2: the 3 bits end inside a codeword",
    "gamma --decode 12, character 2",
    "truncated:1 --decode 0, has no bits"
  })
  void refusesBadInputAndPrintsNoResults(String args, String cause) {
    Run run = code(args);
    run.assertRefused(cause);
    assertEquals(0, run.bytes().length);
  }

  private static Run code(String args) {
    return elias((Object[]) ("code " + args).split(" "));
  }
}
