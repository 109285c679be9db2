package org.eliaspostings.cli.compare.bits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RisingListTest {
  private final RisingList list = new RisingList();

  private BaselineBits price(long bound, int... values) {
    IntStream.of(values).forEach(list::add);
    BaselineBits bits = new BaselineBits();
    list.finish(bound, bits);
    return bits;
  }

  private static int[] repeat(int value, int times, int... rest) {
    return IntStream.concat(IntStream.generate(() -> value).limit(times), IntStream.of(rest))
        .toArray();
  }

  @Test
  void pricesAListThatWasWorkedOut() {
    BaselineBits bits = price(20, 3, 5, 1, 2, 1, 1, 4);
    // The sums are 3 8 9 11 12 13 17, of at most 20. In coding order, as choice of choices:
    // 11 is 7 of 14, 8 is 6 of 8, 3 is 2 of 7, 9 is 0 of 2, 13 is 0 of 7, 12 is certain, and 17
    // is 3 of 7.
    assertEquals(4 + 3 + 3 + 1 + 2 + 0 + 3, bits.of(Baseline.INTERPOLATIVE));
    // A low bit and a one for each value, and a zero for each of 10 buckets.
    assertEquals(7 + 7 + 10, bits.of(Baseline.ELIAS_FANO));
    // One chunk, which is a bitmap.
    assertEquals(1 + 20, bits.of(Baseline.PARTITIONED_ELIAS_FANO));
    // The divisor is 2. The quotients of 2 4 0 1 0 0 3 add up to 4, and each has 2 more bits.
    assertEquals(4 + 7 * 2, bits.of(Baseline.GOLOMB));
    assertEquals(64, bits.of(Baseline.SIMPLE_8B));
    assertEquals(32, bits.of(Baseline.SIMPLE_16));
    assertEquals(7 * 8, bits.of(Baseline.OPT_PFOR));
  }

  @Test
  void golombAndRiceTakeTheirDivisorFromTheList() {
    // A chance of 1 in 10 gives 7. Of 0 8 19, the quotients are 0 1 2 and the rests 0 1 5.
    BaselineBits bits = price(30, 1, 9, 20);
    assertEquals((1 + 2) + (2 + 3) + (3 + 3), bits.of(Baseline.GOLOMB));
    // Rice divides by 4.
    assertEquals((1 + 2) + (3 + 2) + (5 + 2), bits.of(Baseline.RICE));
    // A reader who knows no bound is told 30, in delta.
    assertEquals(14 + 9, price(RisingList.UNBOUNDED, 1, 9, 20).of(Baseline.GOLOMB));
    assertEquals(5, price(5, repeat(1, 5)).of(Baseline.GOLOMB));
  }

  @Test
  void streamVByteSpendsWholeBytes() {
    BaselineBits bits = price(1 << 30, 1, 256, 257, 65_537, (1 << 24) + 1);
    assertEquals(8 * (2 + 1 + 1 + 2 + 3 + 4), bits.of(Baseline.STREAM_VBYTE));
  }

  @Test
  void simple8bFillsEachWord() {
    assertEquals(64, price(1000, repeat(1, 240)).of(Baseline.SIMPLE_8B));
    assertEquals(2 * 64, price(1000, repeat(2, 61)).of(Baseline.SIMPLE_8B));
    // 120 zeros, then 8 more, and the last value, which needs 20 bits.
    assertEquals(3 * 64, price(1 << 30, repeat(1, 128, 1 << 20)).of(Baseline.SIMPLE_8B));
  }

  @Test
  void optPForPacksBlocksAndTakesAnyValue() {
    // A header and 128 values of 3 bits, and then one variable byte.
    assertEquals(32 + 128 * 3 + 8, price(10_000, repeat(8, 129)).of(Baseline.OPT_PFOR));
    BaselineBits bits = price(RisingList.UNBOUNDED, repeat(1, 127, Integer.MAX_VALUE));
    assertTrue(bits.of(Baseline.OPT_PFOR) < 128 * 8);
    assertEquals(Double.NaN, bits.of(Baseline.SIMPLE_16));
  }

  @Test
  void partitioningCutsAtAJump() {
    // The sums are 1 to 500 and 4,500 to 5,000, of at most 8,192: a chunk without holes, one of a
    // number up to 4,000, and another without holes.
    int[] gaps = repeat(1, 1001);
    gaps[500] = 4000;
    int payload = 11 + 1 + 2;
    int lastNumbers = 3 * 11 + 3 + 4;
    int starts = (2 * 8 + 2 + 4) + 7 + (2 * 2 + 2 + 4);
    assertEquals(
        3 + lastNumbers + starts + payload,
        price(8192, gaps).of(Baseline.PARTITIONED_ELIAS_FANO),
        0);
  }

  @Test
  void eliasFanoHasTheTextbookLength() {
    for (int count = 1; count < 70; count++) {
      for (int bound = count; bound < 600; bound++) {
        int low = 31 - Integer.numberOfLeadingZeros(bound / count);
        assertEquals(
            count * (low + 1) + Math.ceilDiv(bound, 1 << low), EliasFano.bits(count, bound));
      }
    }
  }

  @Test
  void aListOfSeveralStretchesCostsLittleMoreThanItsEntropy() {
    Random random = new Random(1);
    int[] gaps =
        random
            .doubles(4L * RisingList.STRETCH)
            .mapToInt(x -> 1 + (int) (Math.log(x) / Math.log(15 / 16.0)))
            .toArray();
    BaselineBits bits = price(IntStream.of(gaps).sum(), gaps);
    // A geometric gap with a mean of 16 holds 5.4 bits.
    assertEquals(5.43, bits.of(Baseline.GOLOMB) / gaps.length, 0.03);
    assertEquals(5.7, bits.of(Baseline.INTERPOLATIVE) / gaps.length, 0.3);
    assertEquals(6, bits.of(Baseline.PARTITIONED_ELIAS_FANO) / gaps.length, 0.05);
  }
}
