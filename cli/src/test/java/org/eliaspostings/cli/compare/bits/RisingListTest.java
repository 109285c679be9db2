package org.eliaspostings.cli.compare.bits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class RisingListTest {
  private final RisingList list = new RisingList();

  @Test
  void pricesAListThatWasWorkedOut() {
    for (int gap : new int[] {3, 5, 1, 2, 1, 1, 4}) {
      list.add(gap);
    }

    // The sums are 3 8 9 11 12 13 17, of at most 20. In coding order, as choice of choices:
    // 11 is 7 of 14, 8 is 6 of 8, 3 is 2 of 7, 9 is 0 of 2, 13 is 0 of 7, 12 is certain, and 17
    // is 3 of 7.
    assertEquals(4 + 3 + 3 + 1 + 2 + 0 + 3, list.interpolativeBits(20));
    // A low bit and a one for each value, and a zero for each of 10 buckets.
    assertEquals(7 + 7 + 10, list.eliasFanoBits(20));
  }

  @Test
  void aListOfSeveralRunsCostsLittleMoreThanItsEntropy() {
    Random random = new Random(1);
    int length = 0;
    int universe = 64 * RisingList.RUN_LENGTH;
    for (int doc = 1, previous = 0; doc <= universe; doc++) {
      if (random.nextInt(16) == 0) {
        list.add(doc - previous);
        previous = doc;
        length++;
      }
    }

    // A geometric gap with a mean of 16 holds 5.4 bits.
    assertEquals(5.7, (double) list.interpolativeBits(universe) / length, 0.3);
  }
}
