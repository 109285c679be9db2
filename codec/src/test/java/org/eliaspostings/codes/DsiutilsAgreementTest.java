package org.eliaspostings.codes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import it.unimi.dsi.io.OutputBitStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gamma and delta against dsiutils, which codes n as our n + 1. */
class DsiutilsAgreementTest {
  @ParameterizedTest
  @CsvSource({"gamma", "delta"})
  void writesAndReadsTheSameBytes(String name) throws IOException {
    Code code = Codes.forName(name);
    Random random = new Random(4);
    LongStream anyWidth = random.longs(20_000).map(bits -> (bits >>> random.nextInt(1, 64)) | 1);
    long[] values =
        LongStream.concat(LongStream.of(CodePropertiesTest.edges(code)), anyWidth).toArray();
    BitWriter ours = new BitWriter();
    ByteArrayOutputStream theirs = new ByteArrayOutputStream();
    try (OutputBitStream out = new OutputBitStream(theirs)) {
      for (long value : values) {
        code.write(ours, value);
        int length =
            name.equals("gamma") ? out.writeLongGamma(value - 1) : out.writeLongDelta(value - 1);
        assertEquals(length, code.length(value));
      }
    }
    assertArrayEquals(theirs.toByteArray(), ours.toByteArray());
    BitReader in = new BitReader(theirs.toByteArray());
    for (long value : values) {
      assertEquals(value, code.read(in));
    }
  }
}
